namespace LocationGame.Checker;

/// <summary>
/// Whether an entry describes a family. Null means that the ladder cannot tell, and the operators on bool? keep that.
/// </summary>
internal sealed class Fit(Market market)
{
    public bool? Describes(Entry entry, Family family)
    {
        if (entry.IsRegion != family.IsRegion)
            return false;
        bool? InOrder(Site first, Site second) => All(
            () => IsSite(entry.First, first), () => IsSite(entry.Second, second),
            () => IsProfit(entry.FirstProfit, second, family.Cost), () => IsProfit(entry.SecondProfit, first, family.Cost));
        return All(
            () => IsCost(entry.Cost, family.Cost),
            () => Either(() => InOrder(family.First, family.Second), () => InOrder(family.Second, family.First)));
    }

    public bool? IsCost(Bounds bounds, Real cost) => Contains(bounds, cost, 0, market.CostUnit);

    /// <summary>Whether the bounds contain origin + unit·value.</summary>
    public bool? Contains(Bounds bounds, Real value, Fraction origin, Fraction unit)
    {
        Real above = value - (bounds.Lo - origin) / unit, below = (bounds.Hi - origin) / unit - value;
        if (above.Rough.IsNegative || below.Rough.IsNegative)
            return false;
        if (bounds.Lo == bounds.Hi)
            return market.Ladder.TrySign(above) is { } sign ? sign == 0 : null;
        return All(() => IsNotNegative(above), () => IsNotNegative(below));
    }

    private bool? IsNotNegative(Real value) => market.Ladder.TrySign(value) is { } sign ? sign >= 0 : null;

    private bool? IsProfit(Bounds? bounds, Site rival, Real cost) =>
        bounds is null ? true : rival.IsPoint ? IsCost(bounds, market.Cost(market.Everybody, rival.From!) - cost) : false;

    private bool? IsSite(ClaimedSite claim, Site site)
    {
        bool? InOrder(Point? from, bool fromIncluded, Point? to, bool toIncluded) => All(
            () => claim.FromIncluded == fromIncluded && claim.ToIncluded == toIncluded,
            () => IsPoint(claim.From, from), () => IsPoint(claim.To, to));
        return Either(
            () => InOrder(site.From, site.FromIncluded, site.To, site.ToIncluded),
            () => InOrder(site.To, site.ToIncluded, site.From, site.FromIncluded));
    }

    private bool? IsPoint(ClaimedPoint? claim, Point? point) => claim is null || point is null
        ? claim is null && point is null
        : All(() => Contains(claim.X, point.X, market.Origin.X, market.Extent),
            () => Contains(claim.Y, point.Y, market.Origin.Y, market.Extent));

    private static bool? All(params Func<bool?>[] tests) =>
        tests.Aggregate((bool?)true, (soFar, test) => soFar == false ? false : soFar & test());

    private static bool? Either(Func<bool?> first, Func<bool?> second) =>
        first() is var answer && answer == true ? true : answer | second();
}
