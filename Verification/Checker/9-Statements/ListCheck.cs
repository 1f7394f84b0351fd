namespace LocationGame.Checker;

/// <summary>Confirms the statements of one list that hold under one matching of its entries to families.</summary>
/// <param name="List">What the list says.</param>
/// <param name="Fits">Which families its entries describe.</param>
/// <param name="Nesting">The families that it may have.</param>
/// <param name="Complete">Those that a complete list has, as far as they are known.</param>
internal sealed record ListCheck(ListStatements List, EntryFits Fits, Nesting Nesting, List<Family> Complete)
{
    /// <summary>Tests a proposed family for each entry. Completeness needs every assignment settled.</summary>
    public void Confirm(Family?[] matching, bool isSettled, CostOrder costs, Optimum optimum)
    {
        List<Family> listed = [];
        foreach (var (i, entry) in List.Entries.Index())
        {
            if (matching[i] is not { } family || Fits.Describes(i, family) != true)
                continue;
            listed.Add(family);
            List.Verdicts[i]?.ConfirmIf(optimum.IsVerdictRight(entry, family.Assignment.Cost) == true);
            List.Witnesses[i]?.ConfirmIf(Fits.HasWitness(i, family) == true);
        }

        if (listed.Count < List.Entries.Length)
            return;
        var all = listed.ToHashSet();
        List.NoDuplicates.ConfirmIf(all.Count == listed.Count && !listed.SelectMany(Nesting.Around).Any(all.Contains));
        List.Order.ConfirmIf(
            listed.Zip(listed.Skip(1)).All(pair => costs.Compare(pair.First.Cost, pair.Second.Cost) <= 0)
        );
        List.Completeness?.ConfirmIf(
            isSettled && Complete.Except(listed).All(family => Nesting.IsInsideAny(family, all))
        );
    }
}
