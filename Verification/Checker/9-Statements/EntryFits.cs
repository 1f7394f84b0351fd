namespace LocationGame.Checker;

/// <summary>Which families the entries of one list describe. An entry is confirmed as soon as one is proved.</summary>
internal sealed class EntryFits(Market market, ListStatements list)
{
    private readonly Fit fit = new(market);
    private readonly Dictionary<(int Entry, Family Family), bool?> known = [];

    private readonly Interval[] roughCosts = Array.ConvertAll(list.Entries, entry =>
    {
        market.Ladder.StopIfCancelled();
        return new Interval(
            Interval.Of(entry.Cost.Lo / market.CostUnit).Lo,
            Interval.Of(entry.Cost.Hi / market.CostUnit).Hi
        );
    });

    /// <summary>Confirms an entry for each family during the search, so that a time limit does not lose it.</summary>
    public void ConfirmBy(IEnumerable<Family> families)
    {
        foreach (var family in families)
        {
            for (var i = 0; i < list.Entries.Length; i++)
            {
                if (list.Families[i].IsOpen && Describes(i, family) == true)
                    break;
            }
        }
    }

    public bool? Describes(int entry, Family family)
    {
        market.Ladder.StopIfCancelled();
        if (family.Cost.Rough.Hi < roughCosts[entry].Lo || family.Cost.Rough.Lo > roughCosts[entry].Hi)
            return false;
        if (
            !known.TryGetValue((entry, family), out var answer)
            && (answer = fit.Describes(list.Entries[entry], family)) != false
        )
        {
            known[(entry, family)] = answer;
        }

        // An end of a longer family is an equilibrium, but no family. It is neither refuted nor confirmed.
        if (family.IsEnd)
            return answer == false ? false : null;
        list.Families[entry].ConfirmIf(answer == true);
        return answer;
    }

    /// <summary>Whether an entry's witness, if it has one, is right for a family that it may describe.</summary>
    public bool? HasWitness(int entry, Family family) =>
        list.Entries[entry].Witness is null ? true : fit.HasWitness(list.Entries[entry], family);
}
