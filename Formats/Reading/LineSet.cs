using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Lines given as single numbers and ranges, such as "1-3,7". A range such as "52-" runs to the end.</summary>
internal sealed class LineSet
{
    private readonly (int First, int Last)[] ranges;

    private LineSet((int First, int Last)[] ranges) => this.ranges = ranges;

    public static LineSet Empty { get; } = new([]);

    public bool IsEmpty => ranges.Length == 0;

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

    public LineSet With(IEnumerable<(int First, int Last)> more) => new([.. ranges, .. more]);

    /// <summary>The shortest list that <see cref="Parse"/> reads as these lines.</summary>
    public override string ToString()
    {
        List<(int First, int Last)> joined = [];
        foreach ((int first, int last) in ranges.Order())
        {
            if (joined.Count > 0 && first - 1 <= joined[^1].Last)
                joined[^1] = (joined[^1].First, Math.Max(last, joined[^1].Last));
            else
                joined.Add((first, last));
        }

        return string.Join(
            ',',
            joined.Select(range =>
                range.Last == int.MaxValue ? Invariant($"{range.First}-")
                : range.First == range.Last ? Invariant($"{range.First}")
                : Invariant($"{range.First}-{range.Last}")
            )
        );
    }
}
