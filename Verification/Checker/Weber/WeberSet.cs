namespace LocationGame.Checker;

/// <summary>The best sites for a set of customers: the point From, or a segment between two customers, or a block.</summary>
internal sealed class WeberSet(int[] members, Point from, Segment? segment, Func<Real> cost)
{
    public int[] Members { get; } = members;
    public Point From { get; } = from;
    public Segment? Segment { get; } = segment;

    /// <summary>The other end of the segment, or the opposite corner of the block.</summary>
    public Point To { get; init; } = segment?.To ?? from;

    public Real Cost => field ??= cost();

    public static WeberSet Of(Market market, int[] set)
    {
        if (market.Grid is { } grid)
            return grid.Weber(set);
        if (market.AreCollinear(set))
            return Median(market, set);
        var search = new WeberSearch(market, set);
        var rough = search.First();
        if (rough.Customer < 0)
            return new InteriorPoint(market, set, search, rough).WeberSet;
        var site = market.Points[rough.Customer];
        return new WeberSet(set, site, null, () => market.Cost(set, site));
    }

    private static WeberSet Median(Market market, int[] set)
    {
        int[] sorted = [.. set.Order(Comparer<int>.Create(market.Compare))];
        var half = market.Ladder.Polling(sorted).Aggregate((Fraction)0, (sum, i) => sum + market.ExactDemands[i]) / 2;
        var (median, reached) = (0, market.ExactDemands[sorted[0]]);
        for (; reached < half; market.Ladder.StopIfCancelled())
            reached += market.ExactDemands[sorted[++median]];
        var site = market.Points[sorted[median]];
        var segment = reached == half ? new Segment(market, sorted[median], sorted[median + 1]) : null;
        return new WeberSet(set, site, segment, () => market.Cost(set, site));
    }
}
