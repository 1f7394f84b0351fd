namespace LocationGame.Experiments;

/// <summary>
/// The paper's Algorithm 1 in doubles, as a careful programmer would write it: every comparison allows a tolerance,
/// collinear sets get their median segments, and the case of two segments, which the paper leaves to a remark, is covered.
/// </summary>
internal sealed class AlgorithmOne(FloatMarket market, double tolerance, CancellationToken cancellation)
{
    // Sites must be known better than the tolerance that compares what they earn.
    private const double StepShare = 1e-3;
    private const int SearchSteps = 40;

    public List<Sketch> Solve()
    {
        if (market.Count == 1)
            return [new(Run.At(market.Spots[0]), Run.At(default), 0, true)];
        (Side Left, Side Right)[] partitions = [.. Partitions()];
        (Side Captured, int[] Others)[] moves =
        [
            .. partitions.SelectMany(pair =>
                new[] { (pair.Left, pair.Right.Members), (pair.Right, pair.Left.Members) }
            ),
            (WeberOf([.. Enumerable.Range(0, market.Count)]), []),
        ];
        double optimum = partitions.Select(pair => pair.Left.Cost + pair.Right.Cost).DefaultIfEmpty().Min();

        List<Sketch> nash = [];
        foreach ((Side left, Side right) in partitions.Where(pair => MayBeLocal(pair.Left, pair.Right)))
        {
            cancellation.ThrowIfCancellationRequested();
            double cost = left.Cost + right.Cost;
            List<Run> xs = Safe(left.Weber, cost, moves),
                ys = xs.Count == 0 ? [] : Safe(right.Weber, cost, moves);
            nash.AddRange(from x in xs from y in ys select new Sketch(x, y, cost, cost <= optimum + tolerance));
        }

        // A pair with customers on its bisector is found from several partitions.
        bool Inside(Sketch inner, Sketch outer) =>
            inner.Samples(1).All(pair => outer.DistanceTo(pair.First, pair.Second) <= Math.Sqrt(tolerance));
        return
        [
            .. nash.Where(
                    (entry, i) =>
                        !nash.Where((other, j) => j != i && Inside(entry, other) && (j < i || !Inside(other, entry)))
                            .Any()
                )
                .OrderBy(entry => entry.Cost),
        ];
    }

    private IEnumerable<(Side Left, Side Right)> Partitions()
    {
        Spot[] spots = market.Spots;
        for (int a = 0; a < spots.Length; a++)
        {
            for (int b = a + 1; b < spots.Length; b++)
            {
                cancellation.ThrowIfCancellationRequested();
                Spot origin = spots[a],
                    direction = spots[b] - origin;
                ILookup<bool, int> sides = Enumerable
                    .Range(0, spots.Length)
                    .ToLookup(i =>
                        direction.Cross(spots[i] - origin) is var across
                        && Math.Abs(across) > tolerance * direction.Length
                            ? across > 0
                            : direction.Dot(spots[i] - origin) <= 0
                    );
                if (sides.Count == 2)
                    yield return (WeberOf([.. sides[true]]), WeberOf([.. sides[false]]));
            }
        }
    }

    private Side WeberOf(int[] members)
    {
        Spot origin = market.Spots[members[0]],
            direction = members.Select(i => market.Spots[i] - origin).MaxBy(offset => offset.Length);
        Run weber;
        if (members.All(i => Math.Abs(direction.Cross(market.Spots[i] - origin)) <= tolerance * direction.Length))
        {
            int[] line = [.. members.OrderBy(i => direction.Dot(market.Spots[i]))];
            double half = line.Sum(i => market.Demands[i]) / 2,
                passed = market.Demands[line[0]];
            int median = 0;
            while (passed < half * (1 - tolerance))
                passed += market.Demands[line[++median]];
            bool even = median + 1 < line.Length && passed <= half * (1 + tolerance);
            weber = new(market.Spots[line[median]], market.Spots[line[even ? median + 1 : median]], IsSegment: even);
        }
        else
        {
            weber = Run.At(market.Weiszfeld(members, null, tolerance * StepShare));
        }

        return new(members, weber, market.Cost(members, weber.From));
    }

    // Segments go straight to the Nash test, which implies the local one.
    private bool MayBeLocal(Side left, Side right) =>
        left.Weber.IsSegment || right.Weber.IsSegment || (Keeps(left, right) && Keeps(right, left));

    private bool Keeps(Side own, Side other) =>
        own.Members.All(i =>
            market.Spots[i].DistanceTo(own.Weber.From) <= market.Spots[i].DistanceTo(other.Weber.From) + tolerance
        );

    /// <summary>The parts of a rival's Weber set at which no move gains more than the tolerance.</summary>
    private List<Run> Safe(Run rival, double cost, (Side Captured, int[] Others)[] moves)
    {
        List<(double From, double To)> ranges = [(0, 1)];
        foreach ((Side captured, int[] others) in moves.TakeWhile(_ => ranges.Count > 0))
        {
            double Lead(double t) => captured.Cost + market.Cost(others, rival.Along(t)) - cost + tolerance;
            double lowest = rival.IsSegment ? Lowest(Lead) : 0;
            if (Lead(lowest) >= 0)
                continue;
            double from = Lead(0) < 0 ? -1 : Zero(Lead, 0, lowest),
                to = Lead(1) < 0 ? 2 : Zero(Lead, 1, lowest);
            ranges =
            [
                .. ranges
                    .SelectMany(range =>
                        new[] { (range.From, To: Math.Min(range.To, from)), (From: Math.Max(range.From, to), range.To) }
                    )
                    .Where(range => range.From <= range.To),
            ];
        }

        return ranges.ConvertAll(range => new Run(
            rival.Along(range.From),
            rival.Along(range.To),
            IsSegment: rival.IsSegment
        ));
    }

    private static double Lowest(Func<double, double> convex)
    {
        double low = 0,
            high = 1;
        for (int step = 0; step < SearchSteps; step++)
        {
            double middle = (low + high) / 2,
                probe = (high - low) / 16;
            (low, high) =
                convex(middle - probe) < convex(middle + probe) ? (low, middle + probe) : (middle - probe, high);
        }

        return low;
    }

    private static double Zero(Func<double, double> function, double positive, double negative)
    {
        for (int step = 0; step < SearchSteps; step++)
        {
            double middle = (positive + negative) / 2;
            (positive, negative) = function(middle) < 0 ? (positive, middle) : (middle, negative);
        }

        return positive;
    }

    private sealed record Side(int[] Members, Run Weber, double Cost);
}
