using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Has a search's proposals certified, and puts the findings in order.</summary>
internal sealed class Solver(Market market, Certifier certifier, Work work)
{
    private readonly PointSet points = market.Points;
    private readonly Dictionary<(Real, Real), Sign> costOrder = [];

    public Solution Solve()
    {
        if (points.Count == 1)
        {
            Equilibrium only = Equilibrium.OfSingleCustomer(market);
            return new Solution(market, [only], [only], [], work.Ladder);
        }

        Subset[]? sides = null;
        Findings?[] examined = [];
        try
        {
            sides =
            [
                .. certifier
                    .Search.ProposePartitions()
                    .Select(side => side.Contains(0) ? side : side.Complement())
                    .Distinct()
                    .Order(Subset.Order),
            ];
            examined = new Findings?[sides.Length];
            work.Map("Certifying", sides.Length, index => examined[index] = certifier.Examine(sides[index]));
        }
        catch (TimeLimitException)
        {
            // What was examined in time is proved, and the deadline adds its own question.
        }

        Findings[] findings = [.. examined.OfType<Findings>().Where(found => !found.IsEmpty)],
            listed = InOrderOfCost(findings.Where(found => found.Local.Count > 0));
        findings = [.. listed.Union(findings)];
        Verdict noneMissed = sides is null || examined.Contains(null) ? Verdict.Undecided : Verdict.Yes;
        Dictionary<Findings, Verdict> optimal = listed
            .Where(found => found.Nash.Count > 0)
            .ToDictionary(found => found, found => Verdicts.All([IsOptimal(found, findings), noneMissed]));
        return new Solution(
            market,
            List(listed, found => found.Nash, optimal),
            List(listed, found => found.Local, optimal),
            Deadline.WithQuestion(findings.SelectMany(found => found.Open).Concat(OrderQuestions(listed))),
            work.Ladder
        )
        {
            WasSearched = sides is not null,
            Tree = sides is null ? null : (certifier.Search as PrunedSearch)?.Tree,
        };
    }

    /// <summary>A stable insertion by halving, which unlike a library's sort stays safe when some comparisons are undecided.</summary>
    private Findings[] InOrderOfCost(IEnumerable<Findings> findings)
    {
        List<Findings> sorted = [];
        foreach (Findings found in findings)
        {
            (int low, int high) = (0, sorted.Count);
            while (low < high)
            {
                int middle = (low + high) / 2;
                (low, high) = CompareCosts(found, sorted[middle]) == Sign.Negative ? (low, middle) : (middle + 1, high);
            }

            sorted.Insert(low, found);
        }

        return [.. sorted];
    }

    /// <summary>The order is a claim too. It is proved when each entry is proved to cost no more than the next.</summary>
    private IEnumerable<string> OrderQuestions(Findings[] sorted) =>
        from pair in sorted.Zip(sorted.Skip(1))
        where CompareCosts(pair.Second, pair.First).IsNotNegative() != Verdict.Yes
        select $"whether {SameCost(pair.First, pair.Second)}";

    /// <summary>
    /// Some social optimum is a Nash equilibrium (Propositions 2 and 4), so it is among the findings, proved or open.
    /// And no partition's cost is below the optimum, so comparing with one that holds no equilibrium does no harm.
    /// </summary>
    private Verdict IsOptimal(Findings candidate, Findings[] all)
    {
        Verdict verdict = Verdicts.All(all.Select(other => CompareCosts(other, candidate).IsNotNegative()));
        if (verdict == Verdict.Undecided)
        {
            candidate.Open.AddRange(
                all.Where(other => CompareCosts(other, candidate) == Sign.Undecided)
                    .Select(other => $"whether {SameCost(candidate, other)}")
            );
        }

        return verdict;
    }

    private Sign CompareCosts(Findings a, Findings b)
    {
        if (costOrder.TryGetValue((a.Cost, b.Cost), out Sign known))
            return known;
        Sign sign = costOrder[(a.Cost, b.Cost)] =
            a == b || (a.Cost.Rough - b.Cost.Rough).Sign != Sign.Undecided
                ? work.Ladder.Compare(a.Cost, b.Cost)
                : work.Ladder.SignOf(CostDifference.Of(a.First, b.First) + CostDifference.Of(a.Second, b.Second), () =>
                    SameCost(a, b)
                );
        costOrder[(b.Cost, a.Cost)] = sign switch
        {
            Sign.Negative => Sign.Positive,
            Sign.Positive => Sign.Negative,
            _ => sign,
        };
        return sign;
    }

    private string SameCost(Findings a, Findings b)
    {
        (a, b) = Subset.Compare(a.First.Members, b.First.Members) < 0 ? (a, b) : (b, a);
        return $"serving {points.Describe(a.First.Members)} apart from the rest has the same social cost as serving {points.Describe(b.First.Members)} apart";
    }

    /// <summary>Lists each family once. A pair of customers may come from several partitions, or end a longer family.</summary>
    private List<Equilibrium> List(
        Findings[] findings,
        Func<Findings, List<Family>> families,
        Dictionary<Findings, Verdict> optimal
    )
    {
        HashSet<(int, int)> covered =
        [
            .. findings
                .SelectMany(families)
                .Where(family => !family.IsPoint)
                .SelectMany(family => family.CustomerPairs),
        ];
        return
        [
            .. from found in findings
            from family in families(found)
            where !family.IsPoint || family.CustomerPairs.All(covered.Add)
            let verdict = optimal.GetValueOrDefault(found, found.Open.Count == 0 ? Verdict.No : Verdict.Undecided)
            select Equilibrium.Of(market, family, found.Cost, verdict),
        ];
    }
}
