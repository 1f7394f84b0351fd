namespace LocationGame.Checker;

/// <summary>The best sites for a set of customers: the point From, or a segment between two customers.</summary>
internal sealed class WeberSet(int[] members, Point from, Segment? segment, Func<Real> cost)
{
    public int[] Members { get; } = members;
    public Point From { get; } = from;
    public Segment? Segment { get; } = segment;
    public Real Cost => field ??= cost();

    public static WeberSet Of(Market market, int[] set)
    {
        if (market.AreCollinear(set))
            return Median(market, set);
        var tested = new Dictionary<int, bool>();
        bool IsWeberPoint(int i) =>
            tested.TryGetValue(i, out var known) ? known : tested[i] = market.IsWeberPoint(i, set);

        var rough = new WeberSearch<Interval>(market, set, 53, IsWeberPoint).FromCentroid();
        Located<BigInterval>? fine = null;
        for (var bits = Ladder.FirstBits; rough is null; bits *= 2)
        {
            if (bits > Ladder.LastBits)
                throw new UndecidedException();
            fine = new WeberSearch<BigInterval>(market, set, bits, IsWeberPoint).FromCentroid();
            rough = fine is null ? null : new(fine.Customer, fine.X.Rough, fine.Y.Rough, fine.Cost.Rough);
        }
        if (rough.Customer < 0)
            return new InteriorPoint(market, set, fine).AsWeberSet(rough);
        var site = market.Points[rough.Customer];
        return new WeberSet(set, site, null, () => market.Cost(set, site));
    }

    private static WeberSet Median(Market market, int[] set)
    {
        int[] sorted = [.. set.Order(Comparer<int>.Create(market.Compare))];
        var half = sorted.Aggregate((Fraction)0, (sum, i) => sum + market.ExactDemands[i]) / 2;
        var (median, reached) = (0, market.ExactDemands[sorted[0]]);
        while (reached < half)
            reached += market.ExactDemands[sorted[++median]];
        var site = market.Points[sorted[median]];
        var segment = reached == half ? new Segment(market, sorted[median], sorted[median + 1]) : null;
        return new WeberSet(set, site, segment, () => market.Cost(set, site));
    }
}
