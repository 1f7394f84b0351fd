namespace LocationGame.Checker;

/// <summary>
/// Numbers entries as the table of solve does: the Nash entries from 1, and then the other local ones. It goes by the
/// sites' bounds, and only names things: every entry is checked, whatever its number.
/// </summary>
internal static class EntryNumbers
{
    /// <summary>For each local entry, the number of the Nash entry that it repeats, or else one of its own.</summary>
    public static int[] OfLocal(ClaimedResult result)
    {
        var numbersAt = result
            .Nash.Index()
            .GroupBy(pair => (pair.Item.Sites[0], pair.Item.Sites[1]), pair => pair.Index + 1)
            .ToDictionary(group => group.Key, group => new Queue<int>(group));
        int? Take(ClaimedSite first, ClaimedSite second) =>
            numbersAt.TryGetValue((first, second), out var left) && left.TryDequeue(out var number) ? number : null;
        var last = result.Nash.Length;
        return Array.ConvertAll(result.Local, entry =>
            Take(entry.Sites[0], entry.Sites[1]) ?? Take(entry.Sites[1], entry.Sites[0]) ?? ++last
        );
    }
}
