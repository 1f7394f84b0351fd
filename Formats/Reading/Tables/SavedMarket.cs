using System.Globalization;
using System.Text.RegularExpressions;

namespace LocationGame.Formats;

/// <summary>A market with names, as the page saves it. A comment counts its rows, so that none of them is taken for a total.</summary>
internal static partial class SavedMarket
{
    /// <summary>The rows that it had when it was saved; null for any other table.</summary>
    public static int? RowsOf(List<SampleRow> remarks) =>
        remarks
            .SelectMany(remark => remark.Cells)
            .Select(cell => Count().Match(cell))
            .FirstOrDefault(match => match.Success)
            is { } count
            ? int.Parse(count.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;

    /// <summary>A name without the apostrophes that kept a spreadsheet from taking it for a formula.</summary>
    public static string Unguarded(string name) => Guard().Replace(name, "");

    [GeneratedRegex("^# location-game market with rows=([0-9]{1,9})$")]
    private static partial Regex Count();

    [GeneratedRegex("""(?<=^|;)'(?=[ "']*[-=+@])""")]
    private static partial Regex Guard();
}
