namespace LocationGame.Formats;

/// <summary>Lines given as single numbers and ranges, such as "1-3,7". A range such as "52-" runs to the end.</summary>
internal sealed class LineSet
{
    private readonly (int First, int Last)[] ranges;

    private LineSet((int First, int Last)[] ranges) => this.ranges = ranges;

    public static LineSet Empty { get; } = new([]);

    /// <summary>Null if the text is no such list.</summary>
    public static LineSet? Parse(string text)
    {
        List<(int, int)> ranges = [];
        foreach (string part in text.Split(','))
        {
            string[] ends = part.Split('-', 2, StringSplitOptions.TrimEntries);
            int? first = ColumnNames.Number(ends[0]),
                last = ends is [_, ""] ? int.MaxValue : ColumnNames.Number(ends[^1]);
            if (!(first >= 1 && first <= last))
                return null;
            ranges.Add((first.Value, last.Value));
        }

        return new([.. ranges]);
    }

    public bool Contains(int line)
    {
        foreach ((int first, int last) in ranges)
        {
            if (first <= line && line <= last)
                return true;
        }

        return false;
    }
}
