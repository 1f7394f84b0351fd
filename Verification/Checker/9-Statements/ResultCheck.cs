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
        var costs = new CostOrder(market);
        var optimum = new Optimum(market, found, costs);
        void Check(
            ListStatements list,
            EntryFits fits,
            List<Family> families,
            List<Family> optional,
            List<Assignment> unsettled
        )
        {
            var nesting = new Nesting(
                market,
                costs,
                [.. families, .. optional],
                isOfPaper: statements.Result.Firms is null
            );
            var check = new ListCheck(list, fits, nesting, nesting.Outermost(families));
            var refutation = new ListRefutation(market, check, unsettled, costs, optimum);
            refutation.Refute();
            check.Confirm(refutation.ProposeMatching(), isSettled: unsettled.Count == 0, costs, optimum);
        }

        Check(statements.Nash, nashFits, found.Nash, [], found.UnsettledNash);
        List<Assignment> unsettledLocal = [.. found.UnsettledLocal.Union(claimsAll ? [] : found.UnsettledNash)];
        if (statements.Result.Firms is null)
            Check(statements.Local, localFits, found.LocalAndCorners, OptionalLocalFamilies(), unsettledLocal);

        if (statements is { PriceOfAnarchy: { } price, Result.PriceOfAnarchy: { } bounds })
        {
            var holds = optimum.IsPriceOfAnarchy(bounds);
            if (holds == false)
                throw price.Refute("priceOfAnarchy does not contain the greatest Nash cost over the least.");
            price.ConfirmIf(holds == true);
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
            .. found.Nash.Where(family => family.Assignment.Local is not [{ IsProfile: true }]),
            .. found.Local.SelectMany(family => family.Ends),
        ];
    }
}
