using System.Text.RegularExpressions;

namespace LocationGame.Formats;

/// <summary>A point in well-known text: POINT (1 2), POINT Z (1 2 3), or SRID=4326;POINT(1 2) from PostGIS.</summary>
internal sealed partial record PointText(string X, string Y, string System)
{
    public static PointText? In(ReadOnlySpan<char> cell) =>
        cell.EndsWith(')') && Pattern().Match(cell.ToString()) is { Success: true } match
            ? new(match.Groups["x"].Value, match.Groups["y"].Value, match.Groups["system"].Value)
            : null;

    public static bool IsEmpty(ReadOnlySpan<char> cell) => cell.EndsWith(" EMPTY", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the cell is the front of a point that was cut at its own semicolon.</summary>
    public static bool IsCutShort(string cell) =>
        cell.AsSpan().TrimEnd("0123456789").EndsWith("SRID=", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(
        @"^(SRID=(?<system>[0-9]{1,9}); *)?(MULTI)?POINT *(ZM|Z|M)? *\((?> *\(? *)"
            + @"(?<x>[^ (),]+) +(?<y>[^ (),]+)( +[^ (),]+){0,2}(?> *)\)( *\))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern();
}
