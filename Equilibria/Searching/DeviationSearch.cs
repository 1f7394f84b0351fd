using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// A quadtree over the mover's site. A square is dropped when no site in it brings the social cost down to the target;
/// where it leaves few customers in doubt, its capture sets are proposed. Rivals' segments are halved as needed,
/// and costs are in units of the mover's rate, less its production cost.
/// </summary>
internal sealed class DeviationSearch(AlignedMarket market, DoubleInterval socialCost, bool seekBest)
{
    private const double U = DoubleInterval.Roundoff,
        SmallestSquare = 1.0 / (1 << 30);

    // Below this size the bound's rounding outweighs its curvature, so halving drops no more squares.
    private const double FlatSquare = 1.0 / (1 << 19);
    private const int FewInDoubt = 8,
        MostInDoubt = 12,
        MostSquares = 4_000_000;

    private readonly PointRange everyone = new(market.Buffer, 0, market.Points.Count);
    private readonly HashSet<Subset> proposed = [];
    private int visited;

    // Where the bound cannot tell costs apart, the squares would never end; so the more there are, the more doubt is accepted.
    private int AcceptedDoubt =>
        Math.Min(
            visited / Math.Min(4000, 20 * everyone.Count),
            CompareFromCustomer is null ? int.MaxValue / 2 : MostInDoubt - FewInDoubt
        );

    /// <summary>
    /// For firms that are unlike or many, whose captures no line separates: the sign of the mover's cost from one customer at another,
    /// less its rivals'. Null in the paper's game.
    /// </summary>
    public Func<int, int, Sign>? CompareFromCustomer { get; init; }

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
            if (++visited > MostSquares && CompareFromCustomer is not null)
                throw new TooManyTiesException();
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
            if (CompareFromCustomer is { } compare)
                ProposeSubsets(captured, doubtful.Members(), compare);
            else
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

    /// <summary>Any of the doubtful customers may be captured. If one customer is the Weber point whichever are, that settles which.</summary>
    private void ProposeSubsets(Subset captured, int[] doubtful, Func<int, int, Sign> compare)
    {
        if (doubtful.Length > FewInDoubt && Pin.Find(market.Points, captured.Members(), doubtful) is int site)
        {
            ILookup<Sign, int> signs = doubtful.ToLookup(customer => compare(site, customer));
            (captured, doubtful) = (captured.With(signs[Sign.Negative]), [.. signs[Sign.Undecided]]);
        }

        if (doubtful.Length > MostInDoubt)
            throw new TooManyTiesException();
        for (int chosen = 0; chosen < 1 << doubtful.Length; chosen++)
        {
            Deadline.Check();
            proposed.Add(captured.With(doubtful.Where((_, index) => (chosen >> index & 1) == 1)));
        }
    }

    private (Subset Captured, Subset Doubtful) Sort(WinningRadii piece, Square square, double reach)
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
}
