namespace LocationGame.Checker;

/// <summary>Compares what the result claims with what the checker finds.</summary>
internal sealed class ResultCheck(Market market, Statements statements)
{
    private readonly bool claimsAll = statements.Result.ClaimsAll;
    private readonly EntryFits nashFits = new(market, statements.Nash),
        localFits = new(market, statements.Local);
    private readonly Findings found = new();

    /// <summary>Takes in one partition, and confirms the entries that describe its families.</summary>
    public void Add(Findings partition)
    {
        found.Add(partition);
        nashFits.ConfirmBy(partition.Nash);
        localFits.ConfirmBy([.. partition.LocalAndCorners, .. partition.EmptyRegions]);
        if (!claimsAll)
            localFits.ConfirmBy(partition.Nash);
    }

    /// <summary>Judges the rest, once every partition that the proof does not rule out is taken in.</summary>
    public void Finish()
    {
        var costs = new CostOrder(market, claimsAll);
        var optimum = new Optimum(market, found, costs);
        if (statements.Result.Firms is null)
            CheckBothLists(costs, optimum);
        else
            CheckGeneralList(costs, optimum);
        if (statements is { PriceOfAnarchy: { } price, Result.PriceOfAnarchy: { } bounds })
        {
            var holds = optimum.IsPriceOfAnarchy(bounds);
            if (holds == false)
                throw price.Refute("priceOfAnarchy does not contain the greatest Nash cost over the least.");
            price.ConfirmIf(holds == true);
        }
    }

    private void CheckGeneralList(CostOrder costs, Optimum optimum)
    {
        var (families, unsettled) = (new Nesting(market, costs).Distinct(found.Nash), found.UnsettledNash);
        var readings = new Readings(statements.Nash, nashFits, families, unsettled, market.Ladder);
        var check = new ListCheck(market, statements.Nash, readings, Nesting.Outermost(families), costs, optimum);

        // A family need not be listed if it may be inside another, which an unsettled assignment of its cost may have.
        bool MayCost(CostRange range, Real cost) =>
            !(cost - range.Least).Rough.IsNegative && !(cost - range.Greatest).Rough.IsPositive;
        check.Refute(family => family.Outer.Count > 0 || unsettled.Exists(other => MayCost(other.Cost, family.Cost)));
        check.Confirm(isSettled: unsettled.Count == 0);
    }

    private void CheckBothLists(CostOrder costs, Optimum optimum)
    {
        void Check(
            ListStatements list,
            EntryFits fits,
            List<Family> families,
            List<Family> optional,
            List<Unsettled> unsettled
        )
        {
            // A result with open questions may lack the longer family that would have stood for a pair of customers.
            var complete = Family.WithoutRepeats(families);
            var seen = new HashSet<(int, int)>();
            List<Family> allowed =
            [
                .. (claimsAll ? complete : families)
                    .Concat(optional)
                    .Where(family => !family.IsPair || family.CustomerPairs.All(seen.Add)),
            ];
            var readings = new Readings(list, fits, allowed, unsettled, market.Ladder);
            var check = new ListCheck(market, list, readings, complete, costs, optimum);

            // A pair need not be listed if an unsettled partition, or an empty region that is listed, may have it.
            var ends = unsettled.SelectMany(partition => partition.Ends).ToHashSet();
            var corners = optional
                .Intersect(readings.All.Select(reading => reading.Family))
                .SelectMany(family => family!.CustomerPairs)
                .ToHashSet();
            bool IsExempt((int, int) pair) =>
                ends.Contains(pair.Item1) || ends.Contains(pair.Item2) || corners.Contains(pair);
            check.Refute(family => family.IsPair && family.CustomerPairs.Any(IsExempt));
            check.Confirm(isSettled: unsettled.Count == 0);
        }

        Check(statements.Nash, nashFits, found.Nash, [], found.UnsettledNash);
        Check(
            statements.Local,
            localFits,
            found.LocalAndCorners,
            OptionalLocalFamilies(),
            [.. found.UnsettledLocal.Union(claimsAll ? [] : found.UnsettledNash)]
        );
    }

    private List<Family> OptionalLocalFamilies()
    {
        // A complete result has room for an empty region only if it lists more regions than it must.
        var listedRegions = statements.Local.Entries.Count(entry => entry.IsRegion);
        if (claimsAll)
            return listedRegions > found.Local.Count(family => family.IsRegion) ? found.EmptyRegions : [];

        // A solver that cannot settle a local family may list a Nash family within it, or just an end.
        return
        [
            .. found.EmptyRegions,
            .. found.Nash.Where(family => family.LocalFamilies is not [{ IsPair: true }]),
            .. found.Local.SelectMany(family => family.Ends),
        ];
    }
}
