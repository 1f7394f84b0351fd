namespace LocationGame.Checker;

/// <summary>
/// Whether an entry describes a family. Null means that the ladder cannot tell, and the operators on bool? keep that.
/// </summary>
internal sealed class Fit(Market market, bool doublesOnly = false)
{
    // Clear misfits are ruled out first: a coordinate of the wrong site may tie with a bound, and never be settled.
    private readonly Fit? glance = doublesOnly ? null : new Fit(market, doublesOnly: true);

    public bool? Describes(Entry entry, Family family) => entry.IsRegion != family.IsRegion ? false : Either(
        () => Describes(entry, family.First, family.Second, family.Cost),
        () => Describes(entry, family.Second, family.First, family.Cost));

    public bool? IsCost(Bounds bounds, Real cost) => Contains(bounds, cost, 0, market.CostUnit);

    /// <summary>Whether the bounds contain origin + unit·value.</summary>
    public bool? Contains(Bounds bounds, Real value, Fraction origin, Fraction unit)
    {
        Real above = value - (bounds.Lo - origin) / unit, below = (bounds.Hi - origin) / unit - value;
        if (above.Rough.IsNegative || below.Rough.IsNegative)
            return false;
        if (bounds.Lo == bounds.Hi)
            return TrySign(above) is { } sign ? sign == 0 : null;

        // Narrow bounds are near misses by design, which intervals settle far sooner than exact arguments do.
        var width = (bounds.Hi - bounds.Lo) / unit;
        var bits = 2 * (width.Denominator.GetBitLength() - width.Numerator.GetBitLength());
        bool? IsNotNegative(Real gap) => TrySign(gap, bits) is { } gapSign ? gapSign >= 0 : null;
        return All(() => IsNotNegative(above), () => IsNotNegative(below));
    }

    private bool? IsProfit(Bounds? bounds, Site rival, Real cost) =>
        bounds is null ? true : rival.IsPoint ? IsCost(bounds, market.Cost(market.Everybody, rival.From!) - cost)
            : false;

    private int? TrySign(Real value, long exactFromBits = 0) =>
        doublesOnly ? null : market.Ladder.TrySign(value, exactFromBits);

    private bool? Describes(Entry entry, Site first, Site second, Real cost) => All(
        () => glance?.Describes(entry, first, second, cost) != false,
        () => IsCost(entry.Cost, cost), () => IsSite(entry.First, first), () => IsSite(entry.Second, second),
        () => IsProfit(entry.FirstProfit, second, cost), () => IsProfit(entry.SecondProfit, first, cost));

    private bool? IsSite(ClaimedSite claim, Site site) => Either(
        () => IsDirectedSite(claim, site),
        () => IsDirectedSite(claim, new Site(site.To, site.From, site.ToIncluded, site.FromIncluded)));

    private bool? IsDirectedSite(ClaimedSite claim, Site site) => All(
        () => claim.FromIncluded == site.FromIncluded && claim.ToIncluded == site.ToIncluded,
        () => glance?.IsDirectedSite(claim, site) != false,
        () => IsPoint(claim.From, site.From), () => IsPoint(claim.To, site.To));

    private bool? IsPoint(ClaimedPoint? claim, Point? point) => claim is null || point is null
        ? claim is null && point is null
        : All(() => Contains(claim.X, point.X, market.Origin.X, market.Extent),
            () => Contains(claim.Y, point.Y, market.Origin.Y, market.Extent));

    private static bool? All(params Func<bool?>[] tests) =>
        tests.Aggregate((bool?)true, (soFar, test) => soFar == false ? false : soFar & test());

    private static bool? Either(Func<bool?> first, Func<bool?> second) =>
        first() is var answer && answer == true ? true : answer | second();
}
