namespace LocationGame.Checker;

/// <summary>
/// Whether an entry describes a family. Null means that the ladder cannot tell, and the operators on bool? keep that.
/// </summary>
internal sealed class Fit(Market market, bool doublesOnly = false)
{
    // Clear misfits are ruled out first: a coordinate of the wrong site may tie with a bound, and never be settled.
    private readonly Fit? glance = doublesOnly ? null : new Fit(market, doublesOnly: true);

    public bool? Describes(Entry entry, Family family) =>
        Firms.Any(Orders(entry, family), order => Describes(entry, family, order));

    /// <summary>Whether the witness's bounds hold a safe profile, in an order of like firms that fits the entry.</summary>
    public bool? HasWitness(Entry entry, Family family) =>
        Firms.Any(Orders(entry, family), order =>
            All(
                () => Describes(entry, family, order),
                () => family.Region!.HasSafeProfile([.. order.Select(place => entry.Witness![place])])
            )
        );

    /// <summary>Whether an entry might describe some family of a partition whose families are not known.</summary>
    public bool MayDescribe(Entry entry, Unsettled partition) =>
        (
            partition.IsOfPaper
                ? MayDescribePair(entry, partition.Sides[0]!, partition.Sides[1]!)
                : MayLieIn(entry, partition.Sides)
        )
        && TrySign(partition.Cost.Greatest - entry.Cost.Lo / market.CostUnit) is not < 0
        && TrySign(partition.Cost.Least - entry.Cost.Hi / market.CostUnit) is not > 0;

    /// <summary>Narrow bounds are near misses by design, which intervals settle sooner than exact arguments.</summary>
    public static long BitsToResolve(Fraction width) =>
        width.Sign == 0 ? 0 : 2 * (width.Denominator.GetBitLength() - width.Numerator.GetBitLength());

    /// <summary>Whether all answers are true. It asks for no more after a false one.</summary>
    public static bool? All(IEnumerable<bool?> answers)
    {
        bool? all = true;
        foreach (var answer in answers)
        {
            if ((all &= answer) == false)
                break;
        }
        return all;
    }

    // The family's firm k is the entry's firm order[k].
    private IEnumerable<int[]> Orders(Entry entry, Family family) =>
        entry.IsRegion != family.IsRegion || entry.Witness is null != family.Region is null
            ? []
            : market.Ladder.Polling(
                market.Firms.Orders((k, place) => glance!.IsSite(entry.Sites[place], family.Sites[k]) != false)
            );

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

    private bool? IsProfit(Bounds? bounds, Family family, int firm) =>
        family.Assignment is null ? IsProfit(bounds, family.Sites[1 - firm], family.Cost)
        : bounds is null ? true
        : family.Assignment.Profit(firm, family.Sites) is { } profit ? IsCost(bounds, profit)
        : false;

    private int? TrySign(Real value, long exactFromBits = 0) =>
        doublesOnly ? null : market.Ladder.TrySign(value, exactFromBits);

    private bool? Describes(Entry entry, Family family, int[] order) =>
        All(
            () => glance?.Describes(entry, family, order) != false,
            () => IsCost(entry.Cost, family.Cost),
            () => All(order.Select((place, k) => IsSite(entry.Sites[place], family.Sites[k]))),
            () => All(order.Select((place, k) => IsProfit(entry.Profits[place], family, k)))
        );

    private bool? IsSite(ClaimedSite claim, Site site) =>
        claim.Figure is not null || site.Figure is not null
            ? claim.Figure is { } claimed
                && site.Figure is { } found
                && claimed.Low == found.Low
                && claimed.High == found.High
                && (doublesOnly || (claimed.Covers(found, market.Ladder) && found.Covers(claimed, market.Ladder)))
            : Either(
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

    public bool? IsPoint(ClaimedPoint? claim, Point? point) =>
        claim is null || point is null
            ? claim is null && point is null
            : All(
                () => Contains(claim.X, point.X, market.Origin.X, market.Extent),
                () => Contains(claim.Y, point.Y, market.Origin.Y, market.Extent)
            );

    private bool MayDescribePair(Entry entry, UnsettledSide left, UnsettledSide right) =>
        (!entry.IsRegion || entry.Sites.All(site => site.To is not null))
        && (MayDescribe(entry, left, right) || MayDescribe(entry, right, left));

    private bool MayLieIn(Entry entry, UnsettledSide?[] sides) =>
        sides.Length == 0
        || market
            .Firms.Orders(
                (k, place) =>
                    sides[k] is { } side ? MayLieIn(entry.Sites[place], side) : entry.Sites[place].From is null
            )
            .Any();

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
        return MayLieIn(entry.Sites[0], first)
            && MayLieIn(entry.Sites[1], second)
            && MayEarn(entry.Profits[0], entry.Sites[1], second)
            && MayEarn(entry.Profits[1], entry.Sites[0], first);
    }

    private bool MayLieIn(ClaimedSite claim, UnsettledSide side)
    {
        if (claim.From is null || (claim.To is not null && side.IsPoint))
            return false;
        if (side.Weber is { Segment: null })
            return IsPoint(claim.From, side.Weber.From) != false;
        return claim.Ends.Select(market.Corners).All(end => side.MayMeet(end.Low, end.High));
    }

    private static bool? All(params Func<bool?>[] tests) => All(tests.Select(test => test()));

    private static bool? Either(Func<bool?> first, Func<bool?> second) =>
        first() is var answer && answer == true ? true : answer | second();
}
