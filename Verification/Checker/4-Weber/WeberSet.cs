namespace LocationGame.Checker;

/// <summary>The best sites for a set of customers: the point From, or a segment between two customers, or a block.</summary>
internal sealed class WeberSet(Point from, Segment? segment, Func<Real> cost)
{
    public Point From { get; } = from;
    public Segment? Segment { get; } = segment;

    /// <summary>The other end of the segment, or the opposite corner of the block.</summary>
    public Point To { get; init; } = segment?.To ?? from;

    public Real Cost => field ??= cost();

    /// <summary>The Weber set of a nonempty set, or null if it is not settled.</summary>
    public static WeberSet? Of(Market market, int[] set)
    {
        if (market.Grid is { } grid)
            return grid.Weber(set);
        WeberSet Between((int First, int Last) ends) =>
            new(
                market.Points[ends.First],
                ends.First == ends.Last ? null : new Segment(market, ends.First, ends.Last),
                () => market.Cost(set, market.Points[ends.First])
            );
        if (market.AreCollinear(set))
            return Between(new Medians(market, market.InOrder(set)).OfAll);
        var search = new WeberSearch(market, set);
        return search.First() is not { } rough ? null
            : rough.Customer < 0 ? new InteriorPoint(market, set, search, rough).WeberSet
            : Between((rough.Customer, rough.Customer));
    }
}
