namespace LocationGame.Checker;

/// <summary>Finds the families of one partition, or records what stays unsettled about it.</summary>
internal sealed class PartitionTest(Market market, int[] leftSide, int[] rightSide, PartitionMemory memory)
{
    private readonly Findings found = new();

    private (WeberSet? Left, WeberSet? Right)? weberSets;
    private (NashTest OfLeft, NashTest OfRight)? nashTests;
    private bool isClearlyLocal;

    /// <summary>
    /// Exact numbers keep caches, so they stay on one thread, and in one order. The workers do ahead of it the long
    /// passes that need only doubles.
    /// </summary>
    public static IEnumerable<Findings> RunAll(PartitionTest[] tests, Workers workers)
    {
        Array.ForEach(tests, test => test.Prepare());
        return workers.Map(tests, test => test.SearchAhead()).Select(test => test.Run());
    }

    public Findings Run()
    {
        var (left, right) = weberSets ?? Locate();
        Real? cost = null;
        Real Cost() => cost ??= memory.Cost(left!, right!);
        Unsettled Unsettled() =>
            new(
                new(market, left?.Members ?? leftSide, left),
                new(market, right?.Members ?? rightSide, right),
                left is null || right is null ? null : Cost()
            );

        if (left is null || right is null)
        {
            found.UnsettledNash.Add(Unsettled());
            found.UnsettledLocal.Add(found.UnsettledNash[0]);
            return found;
        }
        (left, right) = left.Segment is null ? (left, right) : (right, left);
        var pair = (
            Math.Min(left.From.Customer, right.From.Customer),
            Math.Max(left.From.Customer, right.From.Customer)
        );
        if (right.Segment is null && memory.TiedPairs.Contains(pair))
            return found;

        // A Nash equilibrium is local, so a partition with no local pair has none.
        var (test, mayBeNash) = (new LocalTest(market, left, right), true);
        if (!Settle("local equilibria", () => mayBeNash = AddLocal(test, left, right, Cost)))
            found.UnsettledLocal.Add(Unsettled());
        if (mayBeNash && !Settle("Nash equilibria", () => AddNash(left, right, Cost())))
            found.UnsettledNash.Add(Unsettled());
        if (right.Segment is null && test.TestedShares && found.OpenQuestions.Count == 0)
            memory.TiedPairs.Add(pair);
        return found;
    }

    private (WeberSet? Left, WeberSet? Right) Locate()
    {
        WeberSet? left = null,
            right = null;
        Settle("Weber points", () => left = market.Weber(leftSide));
        Settle("Weber points", () => right = market.Weber(rightSide));
        return (left, right);
    }

    private void Prepare()
    {
        weberSets = Locate();
        if (weberSets is ({ Segment: null } left, { Segment: null } right))
            nashTests = (new(market, left, right), new(market, right, left));
    }

    private PartitionTest SearchAhead()
    {
        if (nashTests is var (ofLeft, ofRight) && weberSets is ({ } left, { } right))
        {
            isClearlyLocal = new LocalTest(market, left, right).InDoubt(left.From, right.From) is [];
            if (isClearlyLocal && !ofRight.SearchAhead())
                ofLeft.SearchAhead();
        }
        return this;
    }

    private bool Settle(string subject, Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (UndecidedException)
        {
            var side = (leftSide.Length < rightSide.Length ? leftSide : rightSide).Order();
            found.OpenQuestions.Add(
                $"The checker could not settle the {subject} when one firm serves customers "
                    + $"{string.Join(", ", side.Take(12))}{(side.Count() > 12 ? ", …" : "")}."
            );
            return false;
        }
    }

    // The left side has a segment only if the right has one too. Returns whether any pair may be local.
    private bool AddLocal(LocalTest test, WeberSet left, WeberSet right, Func<Real> cost)
    {
        if (left.Segment is null)
        {
            var sites =
                right.Segment is not null ? test.LocalParts(right.Segment)
                : isClearlyLocal || test.IsLocal(left.From, right.From) ? [new Site(right.From)]
                : [];
            found.Local.AddRange(sites.Select(site => new Family(new Site(left.From), site, cost())));
            return sites.Count > 0;
        }

        var corners =
            from x in new[] { left.Segment.From, left.Segment.To }
            from y in new[] { right.Segment!.From, right.Segment.To }
            where test.IsLocal(x, y)
            select new Family(new Site(x), new Site(y), cost());
        var region = new Family(left.Segment.Whole, right.Segment!.Whole, cost(), true) { Corners = [.. corners] };
        var empty = test.IsRegionEmpty();
        (empty ? found.EmptyRegions : found.Local).Add(region);
        return !empty || region.Corners.Count > 0;
    }

    private void AddNash(WeberSet left, WeberSet right, Real cost)
    {
        static List<Site>? SafeSites(NashTest test)
        {
            try
            {
                return test.SafeSites();
            }
            catch (UndecidedException)
            {
                return null;
            }
        }

        if (memory.IsNash.TryGetValue(cost, out var isNash))
        {
            found.AddNash([new Site(left.From)], isNash ? [new Site(right.From)] : [], cost);
            return;
        }

        // Doubt about one firm does not matter if the other has no safe site.
        var (ofLeft, ofRight) = nashTests ?? (new(market, left, right), new(market, right, left));
        var firsts = SafeSites(ofRight);
        var seconds = firsts is [] ? [] : SafeSites(ofLeft);
        if (seconds is not [])
            found.AddNash(firsts ?? throw new UndecidedException(), seconds ?? throw new UndecidedException(), cost);
        if (right.Segment is null)
            memory.IsNash[cost] = seconds is not [];
    }
}
