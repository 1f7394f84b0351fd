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
            check.Refute(pair => ends.Contains(pair.Item1) || ends.Contains(pair.Item2) || corners.Contains(pair));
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
        if (statements is { PriceOfAnarchy: { } price, Result.PriceOfAnarchy: { } bounds })
        {
            price.ConfirmIf(
                optimum.IsPriceOfAnarchy(bounds) switch
                {
                    false => throw price.Refute(
                        "priceOfAnarchy does not contain the greatest Nash cost over the least."
                    ),
                    var holds => holds == true,
                }
            );
        }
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
