namespace LocationGame.Checker;

/// <summary>Compares social costs. Null means that the ladder cannot tell.</summary>
internal sealed class CostOrder(Market market)
{
    private readonly Dictionary<(Real, Real), int?> known = [];

    public int? Compare(Real a, Real b)
    {
        market.Ladder.StopIfCancelled();
        if (a.Rough.Lo > b.Rough.Hi || a.Rough.Hi < b.Rough.Lo)
            return a.Rough.Lo > b.Rough.Hi ? 1 : -1;
        if (!known.TryGetValue((a, b), out var sign))
            known[(b, a)] = -(known[(a, b)] = sign = market.Ladder.TrySign(a - b));
        return sign;
    }

    // The likely answer comes first, so that ties among the other costs need not be settled.
    public Real Least(IEnumerable<Real> costs) =>
        costs.OrderBy(cost => cost.Rough.Lo).Aggregate((a, b) => Pick(a, b, -1) ?? Real.Min(a, b));

    public Real Greatest(IEnumerable<Real> costs) =>
        costs.OrderByDescending(cost => cost.Rough.Hi).Aggregate((a, b) => Pick(a, b, 1) ?? Real.Max(a, b));

    private Real? Pick(Real a, Real b, int wanted) => Compare(a, b) is { } sign ? (sign == -wanted ? b : a) : null;
}
