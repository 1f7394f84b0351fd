namespace LocationGame.Checker;

/// <summary>What earlier partitions spare later ones.</summary>
internal sealed class PartitionMemory(Market market)
{
    // Similar sets settle the ties of a smaller market soon enough.
    private const int FewestForSymmetry = 100;

    private readonly List<(int[] Side, Real Cost)> costs = [];

    /// <summary>
    /// Decided pairs of customers with others on their bisector, the lesser first. Many partitions yield such a pair.
    /// </summary>
    public HashSet<(int, int)> TiedPairs { get; } = [];

    /// <summary>Whether a pair of points is Nash, by the object that is its cost. So it holds for its images too.</summary>
    public Dictionary<Real, bool> IsNash { get; } = [];

    private int[][] Isometries =>
        field ??= [
            .. new Shape(
                market,
                [.. market.Places.Zip(market.ExactDemands, (at, q) => new Customer(at, q))]
            ).Isometries(),
        ];

    /// <summary>
    /// A partition's social cost. If a symmetry of the market maps it to an earlier one, this is the very same object,
    /// so their tie needs no arithmetic.
    /// </summary>
    public Real Cost(WeberSet left, WeberSet right)
    {
        var cost = left.Cost + right.Cost;
        if (market.Everybody.Length < FewestForSymmetry)
            return cost;
        foreach (var (side, known) in market.Ladder.Polling(costs))
        {
            if (
                known.Rough.Lo <= cost.Rough.Hi
                && cost.Rough.Lo <= known.Rough.Hi
                && (AreImages(left.Members, side) || AreImages(right.Members, side))
            )
            {
                return known;
            }
        }
        costs.Add((left.Members, cost));
        return cost;
    }

    private bool AreImages(int[] set, int[] other) =>
        set.Length == other.Length && Isometries.Any(image => other.ToHashSet().SetEquals(set.Select(i => image[i])));
}
