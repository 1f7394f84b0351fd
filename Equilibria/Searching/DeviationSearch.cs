using System.Runtime.Intrinsics;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// A quadtree over the mover's site. A square is dropped when no site in it brings the social cost down to the target;
/// where it leaves few customers in doubt, its capture sets are proposed. Rivals' segments are halved as needed,
/// and costs are in units of the mover's rate, less its production cost.
/// </summary>
internal sealed class DeviationSearch(AlignedMarket market, CaptureRule rule, DoubleInterval socialCost, bool seekBest)
{
    private const double SmallestSquare = 1.0 / (1 << 30);

    // Below this size the bound's rounding outweighs its curvature, so halving drops no more squares.
    private const double FlatSquare = 1.0 / (1 << 19);

    private readonly PointRange everyone = new(market.Buffer, 0, market.Points.Count);
    private readonly HashSet<Subset> proposed = [];
    private int visited;

    // Where the bound cannot tell costs apart, the squares would never end; so the more there are, the more doubt is accepted.
    private int AcceptedDoubt =>
        Math.Min(visited / Math.Min(4000, 20 * everyone.Count), rule.MostInDoubt - CaptureRule.FewInDoubt);

    /// <exception cref="TooManyTiesException">A square that cannot be dropped leaves too many customers in doubt.</exception>
    public IReadOnlyCollection<Subset> Against(Rival[] rivals)
    {
        WinningRadii piece = new(market, rivals);
        if (!TrySearch(piece))
        {
            (Rival first, Rival second) = rivals[piece.Longest].Halves();
            foreach (Rival half in new[] { first, second })
                Against([.. rivals[..piece.Longest], half, .. rivals[(piece.Longest + 1)..]]);
        }

        return proposed;
    }

    /// <summary>False when a rival's piece is too long to tell its captures apart.</summary>
    private bool TrySearch(WinningRadii piece)
    {
        DoubleInterval target = socialCost * market.Scale + piece.Shortfall;
        double error = (SquareSums.ErrorPerWeight + piece.Slack) * market.Weight + DistanceSums.Underflow,
            ceiling = target.Upper;

        // A dear mover's production cost is taken off, so costs here may be negative.
        PriorityQueue<Square, double> waiting = new([(new Square(0, 0, 1), double.NegativeInfinity)]);
        List<(Square Square, double Least)> leaves = [];
        while (waiting.TryDequeue(out Square square, out double inherited) && inherited <= ceiling)
        {
            Deadline.Check();
            if (++visited > rule.MostSquares)
                throw new TooManyTiesException();
            SquareSums Sums(double[] caps) =>
                market.Distance.SquareSums(
                    everyone,
                    caps,
                    square.X,
                    square.Y,
                    square.Half,
                    Reach(square) + piece.Reach
                );
            SquareSums middle = Sums(piece.AtMiddle);
            double least =
                (
                    piece.Tangents is (double[] start, double[] end)
                        ? Math.Min(Sums(start).Least, Sums(end).Least)
                        : middle.Least
                ) - error;
            double most = middle.Centre + error + piece.HalfLength * market.Weight;
            if (most < target.Lower && !seekBest)
            {
                proposed.Add(Sort(piece, square, 0).Captured);
                return true;
            }

            ceiling = Math.Min(ceiling, most);
            if (least > ceiling)
                continue;
            if (
                middle.Close <= AcceptedDoubt + (square.Half <= FlatSquare ? CaptureRule.FewInDoubt : 0)
                || square.Half <= SmallestSquare
            )
            {
                leaves.Add((square, least));
            }
            else if (square.Half < piece.HalfLength / 2)
            {
                return false;
            }
            else
            {
                waiting.EnqueueRange(square.Quarters(), least);
            }
        }

        foreach (
            (Subset captured, Subset doubtful) in leaves
                .Where(leaf => leaf.Least <= ceiling)
                .Select(leaf => Sort(piece, leaf.Square, Reach(leaf.Square) + piece.Reach))
                .Distinct()
        )
        {
            foreach (Subset capture in rule.Captures(captured, doubtful.Members()))
            {
                Deadline.Check();
                proposed.Add(capture);
            }
        }

        return true;
    }

    /// <summary>More than the distance from the centre to a corner, by enough for two distances' rounding.</summary>
    private double Reach(Square square) => market.Distance.Diagonal * square.Half + 2 * market.Distance.Rounding;

    private (Subset Captured, Subset Doubtful) Sort(WinningRadii piece, Square square, double reach)
    {
        Deadline.Check();
        ulong[] captured = Subset.Words(everyone.Count),
            doubtful = Subset.Words(everyone.Count);
        for (int i = 0; i < everyone.Count; i += Columns.Width)
        {
            Vector512<double> gap = market.Measure(square.X, square.Y, i).Length.Value - piece.AtMiddle.Load(i),
                band = Vector512.Create(reach);
            ulong live = (1UL << Math.Min(Columns.Width, everyone.Count - i)) - 1;
            captured[i >> 6] |= (Vector512.LessThan(gap, -band).ExtractMostSignificantBits() & live) << i;
            doubtful[i >> 6] |=
                (Vector512.LessThanOrEqual(Vector512.Abs(gap), band).ExtractMostSignificantBits() & live) << i;
        }

        return (new Subset(everyone.Count, captured), new Subset(everyone.Count, doubtful));
    }

    private readonly record struct Square(double X, double Y, double Half)
    {
        public Square[] Quarters()
        {
            double half = Half / 2;
            return
            [
                new(X - half, Y - half, half),
                new(X + half, Y - half, half),
                new(X - half, Y + half, half),
                new(X + half, Y + half, half),
            ];
        }
    }
}
