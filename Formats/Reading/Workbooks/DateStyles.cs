using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace LocationGame.Formats;

/// <summary>A date is stored as a number of days, and only its cell's style tells it from a number.</summary>
internal sealed partial class DateStyles
{
    private const int DaysFrom1900To1904 = 1462;

    // The range of DateTime.FromOADate.
    private const double FirstDay = -657_434,
        LastDay = 2_958_465;

    private readonly bool[] showsDate;
    private readonly int firstDay;

    public DateStyles(XElement? styles, bool countsFrom1904)
    {
        firstDay = countsFrom1904 ? DaysFrom1900To1904 : 0;
        Dictionary<uint, string> codes = [];
        foreach (XElement format in styles?.Children("numFmts", "numFmt") ?? [])
            codes[(uint?)format.Attribute("numFmtId") ?? 0] = (string?)format.Attribute("formatCode") ?? "";
        showsDate =
        [
            .. (styles?.Children("cellXfs", "xf") ?? [])
                .Select(style => (uint?)style.Attribute("numFmtId") ?? 0)
                .Select(id => codes.TryGetValue(id, out string? code) ? IsDateCode(code) : IsBuiltInDate(id)),
        ];
    }

    /// <summary>Null if the style shows a number.</summary>
    public DateTime? Date(double days, int style) =>
        showsDate.ElementAtOrDefault(style) && days + firstDay is >= FirstDay and <= LastDay
            ? DateTime.FromOADate(days + firstDay)
            : null;

    /// <summary>ECMA-376, part 1, 18.8.30: the Western formats, then those of East Asia and Thailand.</summary>
    private static bool IsBuiltInDate(uint id) =>
        id is (>= 14 and <= 22) or (>= 45 and <= 47) or (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81);

    private static bool IsDateCode(string code)
    {
        string fields = Decoration().Replace(code, "").Split(';')[0].ToLowerInvariant();
        return fields.AsSpan().ContainsAny("dmyhs") && !fields.AsSpan().ContainsAny("0#?");
    }

    /// <summary>Literal text, padding, colours, locales, conditions, and the decimals of a second.</summary>
    [GeneratedRegex(
        """
            "[^"]*"|[\\_*].|\[(?![hms]+\])[^\[\]]*\]|(?<=s\]?)\.0+
            """,
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Decoration();
}
