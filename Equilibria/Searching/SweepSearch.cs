using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Visits every line partition, in O(n³) time and O(n²) memory, and keeps bounds on both sides' Weber costs.
/// With those, the deviations against one rival take O(n²).
/// </summary>
internal sealed class SweepSearch : IPartitionSearch
{
    private const double U = DoubleInterval.Roundoff;

    // These only balance the filter's work against the certifier's: a segment is halved while it has many threats.
    private const int FewThreats = 6,
        MostHalvings = 8;

    private readonly PointSet points;
    private readonly Turn[] turns;
    private readonly DoubleInterval wholeCost;

    public SweepSearch(PointSet points, Work work)
    {
        this.points = points;
        int[] everyone = points.All.Members();
        turns = points.IsCollinear
            ? [LineSweep.Of(points)]
            : work.Map("Sweeping", points.Count - 1, pivot => Sweep(new Fan(points, everyone, pivot)));
        PointRange whole = PointBuffer.Gather(points, everyone);
        wholeCost = WeberEstimate.Of(whole, whole.Centroid()).Cost;
    }

    public IEnumerable<Subset> ProposePartitions() =>
        turns.SelectMany(turn => turn.Plausible.Select(split => Subset.Of(points.Count, turn.Fan.PivotSide(split))));

    public IReadOnlyCollection<Subset> ProposeDeviations(Rival rival, DoubleInterval socialCost, bool seekBest) =>
        [.. Threats(rival, socialCost, 0).Distinct().Select(Members)];

    /// <summary>Whether some customer is certainly nearer to the other side's Weber point than to its own.</summary>
    private static bool Defects(PointRange side, in WeberEstimate own, in WeberEstimate other)
    {
        // Each distance is below 3, and so is off by less than 16u.
        double margin = (own.Radius + other.Radius + 32 * U) * (1 + 8 * U);
        for (int slot = side.Start; slot < side.End && double.IsFinite(margin); slot++)
        {
            double x = side.Buffer.X[slot],
                y = side.Buffer.Y[slot];
            if (Doubles.Length(x - own.X, y - own.Y) - Doubles.Length(x - other.X, y - other.Y) > margin)
                return true;
        }

        return false;
    }

    private Turn Sweep(Fan fan)
    {
        // Written out twice, the circular order makes each side one run of slots.
        int others = fan.Order.Length;
        PointBuffer buffer = new(2 * others);
        for (int slot = 0; slot < 2 * others; slot++)
            buffer.Set(slot, points, fan.Order[slot % others]);

        Turn turn = new(fan, new (DoubleInterval, DoubleInterval)[fan.Splits.Length], []);
        WeberEstimate near = default,
            far = default;
        for (int split = 0; split < fan.Splits.Length; split++)
        {
            Deadline.Check();

            // The pivot takes the slot of a point that has just left its side for good.
            (int start, int end) = fan.Splits[split];
            buffer.Set(start - 1, points, fan.Pivot);
            PointRange nearSide = new(buffer, start - 1, end),
                farSide = new(buffer, end, others + start);
            near = WeberEstimate.Of(nearSide, split == 0 ? nearSide.Centroid() : (near.X, near.Y));
            far = WeberEstimate.Of(farSide, split == 0 ? farSide.Centroid() : (far.X, far.Y));
            turn.Costs[split] = (near.Cost, far.Cost);
            if (!Defects(nearSide, near, far) && !Defects(farSide, far, near))
                turn.Plausible.Add(split);
        }

        return turn;
    }

    private List<Capture> Threats(Rival rival, DoubleInterval socialCost, int halvings)
    {
        RivalCosts costs = new(points, rival);
        List<Capture> possible = [];
        (Capture Capture, double Cost) best = (default, double.PositiveInfinity);
        void Consider(Capture capture, DoubleInterval weberCost, RivalCosts.Sum rest)
        {
            DoubleInterval cost = weberCost + costs.Range(rest);
            if (cost.Lower <= socialCost.Upper && best.Cost >= socialCost.Lower)
                possible.Add(capture);
            if (cost.Upper < best.Cost)
                best = (capture, cost.Upper);
        }

        Consider(Capture.Everyone, wholeCost, default);
        var prefix = new RivalCosts.Sum[points.Count];
        for (int pivot = 0; pivot < turns.Length; pivot++)
        {
            Deadline.Check();
            (Fan fan, var weberCosts, _) = turns[pivot];
            for (int i = 0; i < fan.Order.Length; i++)
                prefix[i + 1] = prefix[i] + costs[fan.Order[i]];
            for (int split = 0; split < fan.Splits.Length; split++)
            {
                RivalCosts.Sum run = prefix[fan.Splits[split].End] - prefix[fan.Splits[split].Start];
                Consider(new(pivot, split, true), weberCosts[split].PivotSide, prefix[^1] - run);
                Consider(new(pivot, split, false), weberCosts[split].OtherSide, run + costs[fan.Pivot]);
            }
        }

        if (best.Cost < socialCost.Lower)
            return [best.Capture];
        if (rival.IsPoint || possible.Count <= FewThreats || halvings == MostHalvings)
            return possible;
        (Rival first, Rival second) = rival.Halves();
        return [.. Threats(first, socialCost, halvings + 1), .. Threats(second, socialCost, halvings + 1)];
    }

    private Subset Members(Capture capture)
    {
        if (capture == Capture.Everyone)
            return points.All;
        Subset side = Subset.Of(points.Count, turns[capture.Pivot].Fan.PivotSide(capture.Split));
        return capture.IsPivotSide ? side : side.Complement();
    }

    /// <summary>A fan, bounds on the Weber costs of its partitions' sides, and those partitions that may be local equilibria.</summary>
    internal sealed record Turn(
        Fan Fan,
        (DoubleInterval PivotSide, DoubleInterval OtherSide)[] Costs,
        List<int> Plausible
    );

    private readonly record struct Capture(int Pivot, int Split, bool IsPivotSide)
    {
        public static Capture Everyone => new(-1, 0, false);
    }
}
