namespace LocationGame.Checker;

/// <summary>Compares social costs. Null means that the ladder cannot tell.</summary>
internal sealed class CostOrder(Market market, bool claimsAll)
{
    private readonly Dictionary<(Real, Real), int?> known = [];

    /// <summary>2⁻³⁰ × extent × total demand, in the market's own units.</summary>
    private Real Allowance => field ??= new Fraction(1, 1 << 30) * Real.Sum(market.Demands);

    public int? Compare(Real a, Real b)
    {
        market.Ladder.StopIfCancelled();
        if (a.Rough.Lo > b.Rough.Hi || a.Rough.Hi < b.Rough.Lo)
            return a.Rough.Lo > b.Rough.Hi ? 1 : -1;
        if (!known.TryGetValue((a, b), out var sign))
            known[(b, a)] = -(known[(a, b)] = sign = market.Ladder.TrySign(a - b));
        return sign;
    }

    /// <summary>
    /// Whether this order of two costs is proved to be wrong. A result with open questions may have misordered costs
    /// that its solver could not compare, so it is allowed a little.
    /// </summary>
    public bool Forbids(Real earlier, Real later) =>
        Compare(earlier, later) > 0 && (claimsAll || market.Ladder.TrySign(earlier - later - Allowance) >= 0);

    // The likely answer comes first, so that ties among the other costs need not be settled.
    public Real Least(IEnumerable<Real> costs) =>
        costs
            .OrderBy(cost => cost.Rough.Lo)
            .Aggregate(
                (a, b) =>
                    Compare(a, b) is { } sign
                        ? sign <= 0
                            ? a
                            : b
                        : Real.Min(a, b)
            );

    public Real Greatest(IEnumerable<Real> costs) =>
        costs
            .OrderByDescending(cost => cost.Rough.Hi)
            .Aggregate(
                (a, b) =>
                    Compare(a, b) is { } sign
                        ? sign >= 0
                            ? a
                            : b
                        : Real.Max(a, b)
            );

    /// <summary>The costs from least to greatest, or null if two cannot be compared.</summary>
    public List<Real>? Sort(IEnumerable<Real> costs)
    {
        var sorted = new List<Real>();
        foreach (var cost in costs)
        {
            var (low, high) = (0, sorted.Count);
            while (low < high)
            {
                var middle = (low + high) / 2;
                if (Compare(cost, sorted[middle]) is not { } sign)
                    return null;
                (low, high) =
                    sign == 0 ? (middle, middle)
                    : sign < 0 ? (low, middle)
                    : (middle + 1, high);
            }
            sorted.Insert(low, cost);
        }
        return sorted;
    }
}
