namespace LocationGame.Checker;

/// <summary>Gives as many entries as possible a family of their own, by augmenting paths.</summary>
internal static class Matching
{
    /// <summary>The family of each entry, or −1, given the families that each may have.</summary>
    public static int[] Find(int[][] options, int families, Ladder ladder)
    {
        int[] familyOf = [.. Enumerable.Repeat(-1, options.Length)],
            entryOf = [.. Enumerable.Repeat(-1, families)];
        for (var start = 0; start < options.Length; start++)
        {
            var reachedFrom = new Dictionary<int, int>();
            var waiting = new Queue<int>([start]);
            var free = -1;
            while (free < 0 && waiting.TryDequeue(out var entry))
            {
                ladder.StopIfCancelled();
                foreach (var family in options[entry].Where(family => reachedFrom.TryAdd(family, entry)))
                {
                    if (entryOf[family] < 0)
                        free = family;
                    else
                        waiting.Enqueue(entryOf[family]);
                }
            }
            while (free >= 0)
            {
                var entry = entryOf[free] = reachedFrom[free];
                (familyOf[entry], free) = (free, familyOf[entry]);
            }
        }
        return familyOf;
    }
}
