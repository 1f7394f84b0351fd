using System.Text.RegularExpressions;

namespace LocationGame.Formats;

/// <summary>The lines that Markdown and database prompts put around a table's cells.</summary>
internal static partial class TableDrawing
{
    /// <summary>
    /// Whether the line is a rule. Single or double dashes between commas or spaces are a row of missing values.
    /// </summary>
    public static bool IsRule(ReadOnlySpan<char> line) => Rule().IsMatch(line);

    /// <summary>Whether a rule has corners, so that the rows begin and end with a bar.</summary>
    public static bool IsFrame(ReadOnlySpan<char> rule) => rule.TrimStart() is ['|' or '+' or (>= '┌' and <= '╰'), ..];

    /// <summary>Whether the line is a prompt, a code fence, a timing, or DuckDB's row of types.</summary>
    public static bool IsAside(ReadOnlySpan<char> line) => Aside().IsMatch(line);

    /// <summary>The number in a footer such as "(3 rows)"; null for any other line.</summary>
    public static int? RowsStated(ReadOnlySpan<char> line) =>
        Footer().IsMatch(line) ? ColumnNames.Number(Footer().Match(line.ToString()).Groups["rows"].Value) : null;

    [GeneratedRegex(
        @"^(?=[-=+|:,; \t─-╿]+$)(?=.*(---|===|[─━═]|-[+:]|[+:]-|\| *-|- *\|))",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Rule();

    [GeneratedRegex(
        @"^((mysql|sqlite|SQL|MariaDB \[[^\]]*\])>.*|\w+=[#>]( .*)?|```\w* *|Time: [0-9.,]+ m?s.*"
            + @"|(│ *(varchar|u?int[0-9]+|double|float|decimal\([0-9,]+\)|boolean|date|time[a-z ]*?|uuid) *)+│ *)$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Aside();

    [GeneratedRegex(
        @"^ *(\((?<rows>[0-9]+) [\p{L} ]+\)|(?<rows>[0-9]+) rows? (in set|selected).*|│ *(?<rows>[0-9]+) rows?\b[^│]*│) *$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Footer();
}
