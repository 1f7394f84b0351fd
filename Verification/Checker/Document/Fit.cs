namespace LocationGame.Checker;

/// <summary>
/// Whether an entry describes a family. Null means that the ladder cannot tell, and the operators on bool? keep that.
/// </summary>
internal sealed class Fit(Market market, bool doublesOnly = false)
{
    // Clear misfits are ruled out first: a coordinate of the wrong site may tie with a bound, and never be settled.
    private readonly Fit? glance = doublesOnly ? null : new Fit(market, doublesOnly: true);

    public bool? Describes(Entry entry, Family family) =>
        entry.IsRegion != family.IsRegion
            ? false
            : Either(
                () => Describes(entry, family.First, family.Second, family.Cost),
                () => Describes(entry, family.Second, family.First, family.Cost)
            );

    /// <summary>Whether an entry might describe some family of a partition whose families are not known.</summary>
    public bool MayDescribe(Entry entry, Unsettled partition) =>
        (!entry.IsRegion || (entry.First.To is not null && entry.Second.To is not null))
        && (MayDescribe(entry, partition.Left, partition.Right) || MayDescribe(entry, partition.Right, partition.Left))
        && TrySign(partition.Cost.Greatest - entry.Cost.Lo / market.CostUnit) is not < 0
        && TrySign(partition.Cost.Least - entry.Cost.Hi / market.CostUnit) is not > 0;

    /// <summary>Narrow bounds are near misses by design, which intervals settle sooner than exact arguments.</summary>
    public static long BitsToResolve(Fraction width) =>
        width.Sign == 0 ? 0 : 2 * (width.Denominator.GetBitLength() - width.Numerator.GetBitLength());

    private bool? IsCost(Bounds bounds, Real cost) => Contains(bounds, cost, 0, market.CostUnit);

    /// <summary>Whether the bounds contain origin + unit·value.</summary>
    private bool? Contains(Bounds bounds, Real value, Fraction origin, Fraction unit)
    {
        Real above = value - (bounds.Lo - origin) / unit,
            below = (bounds.Hi - origin) / unit - value;
        if (above.Rough.IsNegative || below.Rough.IsNegative)
            return false;
        if (bounds.Lo == bounds.Hi)
            return TrySign(above) is { } sign ? sign == 0 : null;
        var bits = BitsToResolve((bounds.Hi - bounds.Lo) / unit);
        bool? IsNotNegative(Real gap) => TrySign(gap, bits) is { } gapSign ? gapSign >= 0 : null;
        return All(() => IsNotNegative(above), () => IsNotNegative(below));
    }

    private bool? IsProfit(Bounds? bounds, Site rival, Real cost) =>
        bounds is null ? true
        : rival.IsPoint ? IsCost(bounds, (rival.CostOfEverybody ?? market.Cost(market.Everybody, rival.From!)) - cost)
        : false;

    private int? TrySign(Real value, long exactFromBits = 0) =>
        doublesOnly ? null : market.Ladder.TrySign(value, exactFromBits);

    private bool? Describes(Entry entry, Site first, Site second, Real cost) =>
        All(
            () => glance?.Describes(entry, first, second, cost) != false,
            () => IsCost(entry.Cost, cost),
            () => IsSite(entry.First, first),
            () => IsSite(entry.Second, second),
            () => IsProfit(entry.FirstProfit, second, cost),
            () => IsProfit(entry.SecondProfit, first, cost)
        );

    private bool? IsSite(ClaimedSite claim, Site site) =>
        Either(
            () => IsDirectedSite(claim, site),
            () => IsDirectedSite(claim, new Site(site.To, site.From, site.ToIncluded, site.FromIncluded))
        );

    private bool? IsDirectedSite(ClaimedSite claim, Site site) =>
        All(
            () => claim.FromIncluded == site.FromIncluded && claim.ToIncluded == site.ToIncluded,
            () => glance?.IsDirectedSite(claim, site) != false,
            () => IsPoint(claim.From, site.From),
            () => IsPoint(claim.To, site.To)
        );

    private bool? IsPoint(ClaimedPoint? claim, Point? point) =>
        claim is null || point is null
            ? claim is null && point is null
            : All(
                () => Contains(claim.X, point.X, market.Origin.X, market.Extent),
                () => Contains(claim.Y, point.Y, market.Origin.Y, market.Extent)
            );

    private bool MayDescribe(Entry entry, UnsettledSide first, UnsettledSide second)
    {
        bool MayEarn(Bounds? profit, ClaimedSite claimedRival, UnsettledSide rival) =>
            profit is null
            || (
                claimedRival.To is null
                && (
                    first.Weber is null
                    || second.Weber is null
                    || !rival.IsPoint
                    || IsProfit(profit, new Site(rival.Weber!.From), first.Weber.Cost + second.Weber.Cost) != false
                )
            );
        return MayLieIn(entry.First, first)
            && MayLieIn(entry.Second, second)
            && MayEarn(entry.FirstProfit, entry.Second, second)
            && MayEarn(entry.SecondProfit, entry.First, first);
    }

    private bool MayLieIn(ClaimedSite claim, UnsettledSide side)
    {
        if (claim.From is null || (claim.To is not null && side.IsPoint))
            return false;
        if (side.Weber is { Segment: null })
            return IsPoint(claim.From, side.Weber.From) != false;
        Place InMarket(Fraction x, Fraction y) =>
            new((x - market.Origin.X) / market.Extent, (y - market.Origin.Y) / market.Extent);
        return claim.Ends.All(end => side.MayMeet(InMarket(end.X.Lo, end.Y.Lo), InMarket(end.X.Hi, end.Y.Hi)));
    }

    private static bool? All(params Func<bool?>[] tests) =>
        tests.Aggregate((bool?)true, (soFar, test) => soFar == false ? false : soFar & test());

    private static bool? Either(Func<bool?> first, Func<bool?> second) =>
        first() is var answer && answer == true ? true : answer | second();
}
