namespace LocationGame.Checker;

/// <summary>The ways to choose one item from each of several lists.</summary>
internal static class Choices
{
    public static double Count<T>(IEnumerable<IReadOnlyList<T>> lists) =>
        lists.Aggregate(1.0, (count, list) => count * list.Count);

    public static IEnumerable<T[]> Of<T>(IReadOnlyList<IReadOnlyList<T>> lists)
    {
        // Counts upward, with a digit for each list, until the last digit carries.
        var digits = new int[lists.Count];
        for (var more = lists.All(list => list.Count > 0); more; )
        {
            yield return [.. lists.Select((list, place) => list[digits[place]])];
            more = false;
            for (var place = 0; place < digits.Length && !more; place++)
                more = (digits[place] = (digits[place] + 1) % lists[place].Count) > 0;
        }
    }

    /// <summary>The items whose places are the bits of a mask.</summary>
    public static int[] Subset(IReadOnlyList<int> items, int mask)
    {
        var subset = new int[int.PopCount(mask)];
        for (var i = 0; i < subset.Length; i++, mask &= mask - 1)
            subset[i] = items[int.TrailingZeroCount(mask)];
        return subset;
    }
}
