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

    // Below this size the bound's rounding outweighs its curvature, so halving drops no more squares. A crowd curves more.
    private const double FlatSquare = 1.0 / (1 << 22);

    // A greater blur that leaves many in doubt is better halved by the caller.
    private const double SmallBlur = 1.0 / (1 << 12);

    private readonly HashSet<Subset> proposed = [];
    private int visited;

    // Where the bound cannot tell costs apart, the squares would never end; so the more there are, the more doubt is accepted.
    private int AcceptedDoubt =>
        Math.Min(visited / Math.Min(4000, 20 * market.Points.Count), rule.MostInDoubt - CaptureRule.FewInDoubt);

    /// <exception cref="TooManyTiesException">A square that cannot be dropped leaves too many customers in doubt.</exception>
    public IReadOnlyCollection<Subset> Against(Rival[] rivals)
    {
        WinningRadii piece = new(market, rivals);
        if (!TrySearch(piece, rivals.Max(rival => rival.Blur)))
        {
            (Rival first, Rival second) = rivals[piece.Longest].Halves();
            foreach (Rival half in new[] { first, second })
                Against([.. rivals[..piece.Longest], half, .. rivals[(piece.Longest + 1)..]]);
        }

        return proposed;
    }

    /// <summary>False when a rival's piece is too long to tell its captures apart.</summary>
    private bool TrySearch(WinningRadii piece, double blur)
    {
        DoubleInterval target = socialCost * market.Scale + piece.Shortfall;
        double error = (2 * market.Distance.Rounding + piece.Slack) * piece.Weight + DistanceSums.Underflow,
            ceiling = target.Upper;

        // A dear mover's production cost is taken off, so costs here may be negative.
        PriorityQueue<Square, double> waiting = new([(new Square(0, 0, 1), double.NegativeInfinity)]);
        List<(Square Square, double Least)> leaves = [];
        while (waiting.TryDequeue(out Square square, out double inherited) && inherited <= ceiling)
        {
            Deadline.Check();
            if (++visited > rule.MostSquares)
                throw new TooManyTiesException();
            (SquareSums Sums, double Error) Over(CappedCosts costs) =>
                costs.Over(square, Circumradius(square) + piece.Uncertainty, piece.Weight);
            static double Least((SquareSums Sums, double Error) bounds) => bounds.Sums.Least - bounds.Error;

            (SquareSums middle, double summing) = Over(piece.AtMiddle);
            double least =
                    (
                        piece.Tangents is var (start, end)
                            ? Math.Min(Least(Over(start)), Least(Over(end)))
                            : middle.Least - summing
                    ) - error,
                most = middle.Centre + summing + error + piece.HalfLength * piece.Weight;
            if (double.IsNaN(least + most))
                throw new TooManyTiesException();
            if (most < target.Lower && !seekBest)
            {
                proposed.Add(market.Clusters.ToSubset(piece.AtMiddle.Planes.Sort(square.X, square.Y, 0).Won));
                return true;
            }

            ceiling = Math.Min(ceiling, most);
            if (least > ceiling)
                continue;
            if (
                middle.Close
                    <= AcceptedDoubt
                        + (
                            square.Half <= FlatSquare * Math.Sqrt(market.Core) ? CaptureRule.FewInDoubt
                            : square.Half > blur ? 0
                            : blur < SmallBlur ? CaptureRule.FewInDoubt
                            : 3
                        )
                || square.Half <= SmallestSquare
            )
            {
                leaves.Add((square, least));
            }
            else if (square.Half < piece.HalfLength / 2)
            {
                return false;
            }
            else if (square.Half < blur / 4)
            {
                throw new TooManyTiesException();
            }
            else
            {
                waiting.EnqueueRange(square.Quarters(), least);
            }
        }

        HashSet<(Subset, Subset)> sorted = [];
        foreach ((Square square, _) in leaves.Where(leaf => leaf.Least <= ceiling))
        {
            // Many squares sort the customers alike, which is cheaper to see before their order is restored.
            Deadline.Check();
            (ulong[] won, ulong[] doubtful) = piece.AtMiddle.Planes.Sort(
                square.X,
                square.Y,
                Circumradius(square) + piece.Uncertainty
            );
            if (!sorted.Add((new(0, won), new(0, doubtful))))
                continue;
            foreach (
                Subset capture in rule.Captures(
                    market.Clusters.ToSubset(won),
                    market.Clusters.ToSubset(doubtful).Members()
                )
            )
            {
                Deadline.Check();
                proposed.Add(capture);
            }
        }

        return true;
    }

    /// <summary>More than the distance from the centre to a corner, by enough for two distances' rounding.</summary>
    private double Circumradius(Square square) => market.Distance.Diagonal * square.Half + 2 * market.Distance.Rounding;
}

/// <summary>A square of sites, by its centre and half its side.</summary>
internal readonly record struct Square(double X, double Y, double Half)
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
