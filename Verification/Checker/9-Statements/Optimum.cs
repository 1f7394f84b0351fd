namespace LocationGame.Checker;

/// <summary>
/// The least and greatest Nash costs, as far as they are known once every partition is examined. No partition costs
/// less than the social optimum, which is Nash. So an unsettled partition bounds it too, Nash or not.
/// </summary>
internal sealed class Optimum(Market market, Findings found, CostOrder costs)
{
    private readonly CostRange[] ranges =
    [
        .. found.Nash.Select(family => family.Assignment.Cost),
        .. found.UnsettledNash.Select(partition => partition.Cost),
    ];

    private Real AtLeast => field ??= costs.Least(ranges.Select(range => range.Least));
    private Real AtMost => field ??= costs.Least(ranges.Select(range => range.Greatest));

    /// <summary>Whether an entry's socialOptimum, if it has one, is right for a family of this cost.</summary>
    public bool? IsVerdictRight(Entry entry, CostRange cost) =>
        entry.SocialOptimum is { } claimed ? !(IsAttainedBy(cost) ^ claimed) : true;

    private bool? IsAttainedBy(CostRange cost) =>
        costs.Compare(cost.Least, AtMost) > 0 ? false
        : costs.Compare(cost.Greatest, AtLeast) <= 0 ? true
        : null;

    public bool? IsPriceOfAnarchy(Bounds bounds)
    {
        if (ranges.Length == 0)
            return null;

        // A ratio is tested as a difference, in which unknown costs can cancel.
        var bits = Fit.BitsToResolve(bounds.Hi - bounds.Lo);
        int? Compare((Real Worst, Real Best) ratio, Fraction bound) =>
            costs.Compare(ratio.Worst, ratio.Best) == 0
                ? (1 - bound).Sign
                : market.Ladder.TrySign(ratio.Worst - bound * ratio.Best, bits);
        var low = (costs.Greatest(found.Nash.Select(family => family.Cost).DefaultIfEmpty(AtMost)), AtMost);
        var high = (costs.Greatest(ranges.Select(range => range.Greatest)), AtLeast);
        return Compare(low, bounds.Lo) >= 0 && Compare(high, bounds.Hi) <= 0 ? true
            : Compare(low, bounds.Hi) > 0 || Compare(high, bounds.Lo) < 0 ? false
            : null;
    }
}
