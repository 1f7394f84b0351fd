using System.Globalization;

namespace LocationGame.Formats;

/// <summary>What the first rows of data show about a column.</summary>
internal static class SampleColumns
{
    /// <summary>The commonest width; of equally common ones, the last.</summary>
    public static int UsualWidth(this IEnumerable<SampleRow> data) =>
        data.Reverse().CountBy(row => row.Width).MaxBy(width => width.Value).Key;

    /// <summary>Whether the column is meant as numbers, even spoilt ones.</summary>
    public static bool IsNumeric(this List<SampleRow> data, int column) =>
        data.Exists(row => NumberSpelling.IsNumber(row[column]))
        || (
            data.Exists(row => !NumberSpelling.IsMissing(row[column]) || NumberSpelling.IsMeantAsNumber(row[column]))
            && data.TrueForAll(row =>
                NumberSpelling.IsMissing(row[column])
                || NumberSpelling.IsMeantAsNumber(row[column])
                || Amount.In(row[column]) is not null
            )
        )
        || 2 * data.Count(row => Amount.In(row[column])?.After.Contains(' ') == false) >= data.Count;

    /// <summary>Whether the column counts up in ones, from any start.</summary>
    public static bool Counts(this List<SampleRow> data, int column) =>
        data.WholeNumbers(column) is { } numbers && numbers.Index().All(at => at.Item == numbers[0] + at.Index);

    public static bool CountsFromZeroOrOne(this List<SampleRow> data, int column) =>
        ColumnNames.Number(data[0][column]) <= 1 && data.Counts(column);

    /// <summary>Null unless every cell is a whole number with no sign.</summary>
    public static long[]? WholeNumbers(this List<SampleRow> data, int column) =>
        data.TrueForAll(row => row[column].Length is > 0 and <= 18 && row[column].All(char.IsAsciiDigit))
            ? [.. data.Select(row => long.Parse(row[column], CultureInfo.InvariantCulture))]
            : null;

    public static bool HasMostlyDecimals(this IEnumerable<SampleRow> data, int column) =>
        data.Sum(row => row[column].AsSpan().ContainsAny('.', ',') ? 1 : -1) > 0;
}
