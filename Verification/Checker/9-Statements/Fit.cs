using static LocationGame.Checker.Answers;

namespace LocationGame.Checker;

/// <summary>
/// Whether an entry describes a family. Null means that the ladder cannot tell, and the operators on bool? keep that.
/// </summary>
internal sealed class Fit(Market market, bool doublesOnly = false)
{
    // Clear misfits are ruled out first: a coordinate of the wrong site may tie with a bound, and never be settled.
    private readonly Fit? inDoubles = doublesOnly ? null : new Fit(market, doublesOnly: true);

    public bool? Describes(Entry entry, Family family) =>
        Any(Orders(entry, family), order => Describes(entry, family, order));

    /// <summary>Whether the witness's bounds hold a safe profile, in an order of like firms that fits the entry.</summary>
    public bool? HasWitness(Entry entry, Family family) =>
        Any(Orders(entry, family), order =>
            All(
                () => Describes(entry, family, order),
                () => family.Region!.HasSafeProfile([.. order.Select(place => entry.Witness![place])])
            )
        );

    /// <summary>Narrow bounds are near misses by design, which intervals settle sooner than exact arguments.</summary>
    public static long BitsToResolve(Fraction width) =>
        width.Sign == 0 ? 0 : 2 * (width.Denominator.GetBitLength() - width.Numerator.GetBitLength());

    // The family's firm k is the entry's firm order[k].
    private IEnumerable<int[]> Orders(Entry entry, Family family) =>
        entry.IsRegion != family.IsRegion || entry.Witness is null != family.Region is null
            ? []
            : market.Ladder.Polling(
                market.Firms.Orders((k, place) => inDoubles!.IsSite(entry.Sites[place], family.Sites[k]) != false)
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

    public bool? IsProfit(Bounds? bounds, Assignment assignment, Site[] sites, int firm) =>
        bounds is null ? true
        : assignment.Profit(firm, sites) is { } profit ? IsCost(bounds, profit)
        : false;

    private int? TrySign(Real value, long exactFromBits = 0) =>
        doublesOnly ? null : market.Ladder.TrySign(value, exactFromBits);

    private bool? Describes(Entry entry, Family family, int[] order) =>
        All(
            () => inDoubles?.Describes(entry, family, order) != false,
            () => IsCost(entry.Cost, family.Cost),
            () => All(order.Select((place, k) => IsSite(entry.Sites[place], family.Sites[k]))),
            () => All(order.Select((place, k) => IsProfit(entry.Profits[place], family.Assignment, family.Sites, k)))
        );

    private bool? IsSite(ClaimedSite claim, Site site) =>
        claim.Figure is not null || site.Figure is not null
            ? claim.Figure is { } claimed
                && site.Figure is { } found
                && claimed.Low == found.Low
                && claimed.High == found.High
                && (doublesOnly || (claimed.Covers(found, market.Ladder) && found.Covers(claimed, market.Ladder)))
            : Any([site, new Site(site.To, site.From, site.ToIncluded, site.FromIncluded)], way =>
                IsDirectedSite(claim, way)
            );

    private bool? IsDirectedSite(ClaimedSite claim, Site site) =>
        All(
            () => claim.FromIncluded == site.FromIncluded && claim.ToIncluded == site.ToIncluded,
            () => inDoubles?.IsDirectedSite(claim, site) != false,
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
}
