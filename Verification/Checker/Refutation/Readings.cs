namespace LocationGame.Checker;

/// <summary>What an entry may stand for: a family, or else something in an unsettled partition.</summary>
/// <param name="Slot">No two entries may have the same slot.</param>
/// <param name="Family">The family, if it is known.</param>
/// <param name="Cost">Its social cost.</param>
/// <param name="Fits">Whether the entry is proved to describe it.</param>
/// <param name="HasWitness">Whether the entry's witness is right for it, or there is none.</param>
internal sealed record Reading(int Slot, Family? Family, CostRange Cost, bool Fits, bool? HasWitness = null);

/// <summary>Every reading of each entry of a list that is not ruled out. Wide bounds may leave several.</summary>
internal sealed class Readings
{
    private readonly Nesting nesting;
    private readonly Ladder ladder;
    private readonly List<Reading>[] rows;
    private readonly int slots;

    public Readings(Market market, ListCheck check, List<Assignment> unsettled)
    {
        var (list, fits, nesting, ladder, unsettledFit) = (
            check.List,
            check.Fits,
            check.Nesting,
            market.Ladder,
            new UnsettledFit(market)
        );
        var families = nesting.Distinct;
        (this.nesting, this.ladder, rows, slots) = (
            nesting,
            ladder,
            new List<Reading>[list.Entries.Length],
            families.Count + unsettled.Count
        );
        var most = unsettled.TrueForAll(partition => partition.HasOnlyPoints) ? slots : int.MaxValue;
        for (var i = 0; i < rows.Length; i++)
        {
            rows[i] = [];
            foreach (var (slot, family) in families.Index())
            {
                var fit = fits.Describes(i, family);
                if (fit == false)
                    continue;
                rows[i].Add(new Reading(slot, family, family.Assignment.Cost, fit == true, fits.HasWitness(i, family)));
            }

            // A partition with a segment may yield any number of families, so each entry gets a slot of its own.
            foreach (
                var (index, partition) in ladder
                    .Polling(unsettled)
                    .Index()
                    .Where(pair => unsettledFit.MayDescribe(list.Entries[i], pair.Item))
            )
            {
                var slot = partition.HasOnlyPoints ? families.Count + index : slots++;
                rows[i].Add(new Reading(slot, null, partition.Cost, Fits: false));
            }
            if (rows[i].Count == 0)
            {
                throw list.Families[i]
                    .Refute(
                        $"{list.Families[i].Label} is no {list.Name} family: none has those sites, ends, cost and profits."
                    );
            }
            if (i >= most)
            {
                throw list.NoDuplicates.Refute(
                    $"{list.Name} has more entries than the market has such families, which is at most {most}."
                );
            }
        }
    }

    public IEnumerable<Reading> All => rows.SelectMany(row => row);

    public List<Reading> Of(int entry) => rows[entry];

    /// <summary>Gives as many entries as possible an allowed reading of their own. The others get null.</summary>
    public Reading?[] Match(Func<int, Reading, bool> allowed)
    {
        int[] Slots(List<Reading> row, int entry)
        {
            ladder.StopIfCancelled();
            return [.. row.Where(reading => allowed(entry, reading)).Select(reading => reading.Slot)];
        }

        var slotOf = Matching.Find([.. rows.Select(Slots)], slots, ladder);
        return [.. rows.Select((row, entry) => row.Find(reading => reading.Slot == slotOf[entry]))];
    }

    /// <summary>One of these families that has no entry, if they cannot all have one of their own.</summary>
    public Family? Unlisted(List<Family> families)
    {
        var entriesOf = rows.SelectMany((row, entry) => row.Select(reading => (reading.Family, Entry: entry)))
            .ToLookup(pair => pair.Family, pair => pair.Entry);
        var entryOf = Matching.Find([.. families.Select(family => entriesOf[family].ToArray())], rows.Length, ladder);
        return Array.IndexOf(entryOf, -1) is >= 0 and var index ? families[index] : null;
    }

    /// <summary>The pairs of entries whose families, in this matching, may count something twice.</summary>
    public IEnumerable<(int First, int Second)> Repeats(Reading?[] matching)
    {
        var entryOf = matching
            .Index()
            .Where(pair => pair.Item?.Family is not null)
            .ToDictionary(pair => pair.Item!.Family!, pair => pair.Index);
        return from family in entryOf.Keys
            from other in nesting.Around(family)
            where entryOf.ContainsKey(other)
            select (entryOf[family], entryOf[other]);
    }
}
