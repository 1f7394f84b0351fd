namespace LocationGame.Checker;

/// <summary>Finds the local and Nash families of one partition of the paper's game, or records what stays unsettled.</summary>
internal sealed class PartitionTest
{
    private readonly Assignment assignment;
    private readonly PartitionMemory memory;
    private readonly LocalTest localTest;
    private readonly NashTest nashTest;
    private readonly Findings found = new();

    public PartitionTest(Market market, (int[] Left, int[] Right) sides, PartitionMemory memory)
    {
        // The first firm has a segment only if the second has one too.
        var shares = new[] { sides.Left, sides.Right }
            .Select(set => (Set: set, Weber: market.Weber(set)))
            .OrderBy(side => side.Weber?.Segment is not null);
        assignment = new(market, [.. shares.Select((side, k) => new Share(market, k, side.Set, side.Weber))]);
        (this.memory, localTest, nashTest) = (memory, new(assignment), new(assignment, []));
    }

    private bool IsPair => assignment.IsSettled && assignment.HasOnlyPoints;

    /// <summary>
    /// Exact numbers keep caches, so they stay on one thread, and in one order. The workers do ahead of it the long
    /// passes that need only doubles.
    /// </summary>
    public static IEnumerable<Findings> RunAll(PartitionTest[] tests, Workers workers)
    {
        var searches = Array.ConvertAll(tests, test =>
            (Test: test, Deviations: test.IsPair ? test.nashTest.Deviations : null)
        );
        return workers.Map(searches, search => search.Test.SearchAhead(search.Deviations)).Select(test => test.Run());
    }

    public Findings Run()
    {
        var (x, y) = IsPair ? (assignment.Shares[0].Weber.From, assignment.Shares[1].Weber.From) : (null, null);
        var pair = Family.Pair(x?.Customer ?? -1, y?.Customer ?? -1);
        if (memory.TiedPairs.Contains(pair))
            return found;

        // A Nash equilibrium is local, so a partition with no local pair has none.
        if (MayBeLocal())
        {
            var image = memory.Image(assignment);
            assignment.Cost = image.Cost;
            if (!IsPair || !memory.IsNash.TryGetValue(image, out var isNash))
                nashTest.AddTo(found);
            else if (isNash)
                found.Nash.Add(new Family(assignment, [new Site(x), new Site(y)]));
            if (IsPair && found.UnsettledNash is [])
                memory.IsNash[image] = found.Nash is not [];
        }

        if (IsPair && localTest.TestedShares && found.OpenQuestions is [])
            memory.TiedPairs.Add(pair);
        return found;
    }

    private PartitionTest SearchAhead(Deviations? deviations)
    {
        if (deviations is not null && localTest.IsClearlyLocal)
            deviations.SearchAhead();
        return this;
    }

    private bool MayBeLocal()
    {
        try
        {
            return localTest.AddTo(found);
        }
        catch (UndecidedException)
        {
            found.UnsettledLocal.Add(assignment);
            found.OpenQuestions.Add($"The checker could not settle the local equilibria when {assignment}.");
            return true;
        }
    }
}
