namespace LocationGame.Checker;

/// <summary>What earlier partitions spare later ones.</summary>
internal sealed class PartitionMemory(Market market)
{
    // Similar sets settle the ties of a smaller market soon enough.
    private const int FewestForSymmetry = 100;

    private readonly List<Assignment> partitions = [];

    /// <summary>
    /// Decided pairs of customers with others on their bisector, the lesser first. Many partitions yield such a pair.
    /// </summary>
    public HashSet<(int, int)> TiedPairs { get; } = [];

    /// <summary>Whether the Weber points of a partition are Nash. That holds for its images too.</summary>
    public Dictionary<Assignment, bool> IsNash { get; } = [];

    private int[][] Isometries =>
        field ??= [
            .. new Shape(
                market,
                [.. market.Places.Zip(market.ExactDemands, (at, q) => new Customer(at, q))]
            ).Isometries(),
        ];

    /// <summary>
    /// The first partition that a symmetry of the market maps to this one. The two can share one object for their cost,
    /// so their tie needs no arithmetic.
    /// </summary>
    public Assignment Image(Assignment partition)
    {
        if (market.Everybody.Length < FewestForSymmetry)
            return partition;
        var cost = partition.Cost.Least.Rough;
        var image = market
            .Ladder.Polling(partitions)
            .FirstOrDefault(known =>
                known.Cost.Least.Rough.Lo <= cost.Hi
                && cost.Lo <= known.Cost.Least.Rough.Hi
                && partition.Shares.Any(share => AreImages(share.Set, known.Shares[0].Set))
            );
        if (image is null)
            partitions.Add(partition);
        return image ?? partition;
    }

    private bool AreImages(int[] set, int[] other) =>
        set.Length == other.Length && Isometries.Any(image => other.ToHashSet().SetEquals(set.Select(i => image[i])));
}
