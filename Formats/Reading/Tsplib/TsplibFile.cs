using System.Text.RegularExpressions;

namespace LocationGame.Formats;

/// <summary>A TSPLIB file's keywords, and where the lines of its sections lie.</summary>
internal sealed partial class TsplibFile
{
    public const string Coordinates = "NODE_COORD_SECTION",
        Display = "DISPLAY_DATA_SECTION",
        Demands = "DEMAND_SECTION";

    private readonly string text;
    private readonly Dictionary<string, (string Value, int Line)> keywords = [];
    private readonly Dictionary<string, List<(Range Text, int Line)>> sections = [];

    public TsplibFile(string text, RowCollector rows)
    {
        this.text = text;
        List<(Range, int)>? section = null;
        int line = 0;
        foreach (ReadOnlySpan<char> raw in text.AsSpan().EnumerateLines())
        {
            line++;
            ReadOnlySpan<char> content = raw.Trim();
            bool isSkipped = rows.Skipped.Contains(line);
            if (content.IsEmpty)
                continue;
            SkippedLines += isSkipped ? 1 : 0;
            if (content.Equals("EOF", StringComparison.OrdinalIgnoreCase))
            {
                if (isSkipped)
                    continue;
                break;
            }

            if (char.IsAsciiLetter(content[0]) && Heading().Match(content.ToString()) is { Success: true } heading)
            {
                section = isSkipped ? null : Open(heading, line, rows);
                continue;
            }

            text.AsSpan().Overlaps(content, out int start);
            section?.Add((start..(start + content.Length), line));
            if (section?.Count > MarketFile.MaxRows)
                throw rows.TooManyRows();
            if (start + content.Length == text.Length)
                UnendedLine = line;
        }
    }

    public int SkippedLines { get; }

    /// <summary>The last line, if it holds data and nothing at all follows it.</summary>
    public int? UnendedLine { get; }

    /// <summary>A keyword's value in upper case; empty, at line 0, if the file lacks it.</summary>
    public (string Value, int Line) this[string keyword] => keywords.GetValueOrDefault(keyword, ("", 0));

    public static bool Recognises(string text)
    {
        // Most files are tables, and need not wait for a regular expression to start up.
        ReadOnlySpan<char> head = text.AsSpan(0, Math.Min(text.Length, 1 << 16));
        return (
                head.Contains("_SECTION", StringComparison.OrdinalIgnoreCase)
                || head.Contains("EDGE_WEIGHT_TYPE", StringComparison.OrdinalIgnoreCase)
            ) && Signature().IsMatch(head);
    }

    public bool Has(string section) => sections.ContainsKey(section);

    /// <summary>The words of each line, including those of skipped lines.</summary>
    public IEnumerable<(string[] Cells, int Line)> Lines(string section) =>
        sections
            .GetValueOrDefault(section, [])
            .Select(line => (text[line.Text].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), line.Line));

    [GeneratedRegex(
        @"(^|\r)[ \t]*((NODE_COORD|DISPLAY_DATA|EDGE_WEIGHT)_SECTION|EDGE_WEIGHT_TYPE([ \t]+\w+)?)[ \t]*(:|\r|$)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex Signature();

    /// <summary>With no colon, only a keyword of the specification can be told from the name of a node.</summary>
    [GeneratedRegex(
        @"^((?<key>[A-Z_]+)\s*:|(?<key>[A-Z_]+_SECTION)$"
            + @"|(?<key>NAME|COMMENT|TYPE|DIMENSION|CAPACITY|[A-Z_]+_(TYPE|FORMAT))\s)\s*(?<value>.*)",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Heading();

    private List<(Range, int)>? Open(Match heading, int line, RowCollector rows)
    {
        string key = heading.Groups["key"].Value.ToUpperInvariant(),
            value = heading.Groups["value"].Value.ToUpperInvariant();
        if (key is "DIMENSION" or "EDGE_WEIGHT_TYPE" && this[key].Line > 0 && this[key].Value != value)
            throw rows.Refuse(line, $"{key} is given twice, differently. Leave one out with --skip-lines.");
        keywords[key] = (value, line);
        if (key is not (Coordinates or Display or Demands))
            return null;
        sections.TryAdd(key, []);
        return sections[key];
    }
}
