using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// A quadtree over the mover's site. A square is dropped when no site in it brings the social cost down to the target;
/// where it leaves few customers in doubt, its capture sets are proposed. A rival's segment is halved as needed.
/// </summary>
internal sealed class DeviationSearch(AlignedMarket market, DoubleInterval socialCost, bool seekBest)
{
    private const double U = DoubleInterval.Roundoff,
        SmallestSquare = 1.0 / (1 << 30);

    // Below this size the bound's rounding outweighs its curvature, so halving drops no more squares.
    private const double FlatSquare = 1.0 / (1 << 19);
    private const int FewInDoubt = 8;

    private readonly DoubleInterval target = socialCost * market.Scale;
    private readonly PointRange everyone = new(market.Buffer, 0, market.Points.Count);
    private readonly HashSet<Subset> proposed = [];
    private int visited;

    // Where the bound cannot tell costs apart, the squares would never end; so the more there are, the more doubt is accepted.
    private int AcceptedDoubt => visited / Math.Min(4000, 20 * everyone.Count);

    public IReadOnlyCollection<Subset> Against(Rival rival)
    {
        if (!TrySearch(new Piece(market, rival)))
        {
            (Rival first, Rival second) = rival.Halves();
            Against(first);
            Against(second);
        }

        return proposed;
    }

    /// <summary>False when the rival's piece is too long to tell its captures apart.</summary>
    private bool TrySearch(Piece piece)
    {
        double error = (SquareSums.ErrorPerWeight + piece.Slack) * market.Weight + DistanceSums.Underflow,
            ceiling = target.Upper;
        PriorityQueue<Square, double> waiting = new([(new Square(0, 0, 1), 0)]);
        List<(Square Square, double Least)> leaves = [];
        while (waiting.TryDequeue(out Square square, out double inherited) && inherited <= ceiling)
        {
            Deadline.Check();
            visited++;
            SquareSums Sums(double[] caps) =>
                SquareSums.Of(everyone, caps, square.X, square.Y, square.Half, square.Reach + piece.Reach);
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
                middle.Close <= AcceptedDoubt + (square.Half <= FlatSquare ? FewInDoubt : 0)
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
                .Select(leaf => Sort(piece, leaf.Square, leaf.Square.Reach + piece.Reach))
                .Distinct()
        )
        {
            Propose(captured, doubtful.Members());
        }

        return true;
    }

    /// <summary>Whatever is captured of the doubtful customers lies on one side of a line.</summary>
    private void Propose(Subset captured, int[] doubtful)
    {
        IEnumerable<int[]> sides = Enumerable
            .Range(0, doubtful.Length)
            .Select(pivot => new Fan(market.Points, doubtful, pivot))
            .SelectMany(fan => Enumerable.Range(0, fan.Cuts.Length).Select(cut => fan.PivotSide(cut).ToArray()))
            .Append([]);
        foreach (int[] side in sides)
        {
            Deadline.Check();
            proposed.UnionWith(
                new[] { captured.With(side), captured.With(doubtful.Except(side)) }.Where(set => set.Count > 0)
            );
        }
    }

    private (Subset Captured, Subset Doubtful) Sort(Piece piece, Square square, double reach)
    {
        Deadline.Check();
        (double[] xs, double[] ys, double[] caps) = (market.Buffer.X, market.Buffer.Y, piece.AtMiddle);
        ulong[] captured = Subset.Words(everyone.Count),
            doubtful = Subset.Words(everyone.Count);
        for (int i = 0; i < everyone.Count; i++)
        {
            double dx = square.X - xs[i],
                dy = square.Y - ys[i],
                gap = Math.Sqrt(dx * dx + dy * dy) - caps[i];
            captured[i >> 6] |= (gap < -reach ? 1UL : 0UL) << i;
            doubtful[i >> 6] |= (Math.Abs(gap) <= reach ? 1UL : 0UL) << i;
        }

        return (new Subset(everyone.Count, captured), new Subset(everyone.Count, doubtful));
    }

    private readonly record struct Square(double X, double Y, double Half)
    {
        /// <summary>More than the distance from the centre to a corner, by enough for two distances' rounding.</summary>
        public double Reach => 1.415 * Half + 128 * U;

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

    /// <summary>Each customer's distance to the middle of the rival's piece, and that distance's tangent at the two ends.</summary>
    private sealed class Piece
    {
        public Piece(AlignedMarket market, Rival rival)
        {
            // The rival is within 4 of the origin in each coordinate, so turning it and measuring from it loses under 128u.
            ((double x, double y), (double stepX, double stepY)) = (
                market.Turn(rival.MiddleX, rival.MiddleY),
                market.Turn((rival.X1 - rival.X0) / 2, (rival.Y1 - rival.Y0) / 2)
            );
            (Slack, HalfLength) = (rival.Slack + 128 * U, Doubles.Length(stepX, stepY));
            int length = market.Buffer.X.Length;
            AtMiddle = new double[length];
            Tangents = rival.IsPoint ? null : (new double[length], new double[length]);
            for (int i = 0; i < market.Points.Count; i++)
            {
                double dx = x - market.Buffer.X[i],
                    dy = y - market.Buffer.Y[i],
                    distance = AtMiddle[i] = Math.Sqrt(dx * dx + dy * dy);
                if (Tangents is (double[] start, double[] end))
                {
                    double rise = (dx * stepX + dy * stepY) / (distance + DistanceSums.Underflow);
                    (start[i], end[i]) = (distance - rise, distance + rise);
                }
            }
        }

        public double[] AtMiddle { get; }

        public (double[] Start, double[] End)? Tangents { get; }

        public double Slack { get; }

        public double HalfLength { get; }

        public double Reach => HalfLength + Slack;
    }
}
