using System.Globalization;
using System.Text;

namespace LocationGame.Formats;

/// <summary>Lays out a report for a terminal or a text file.</summary>
internal static class PlainText
{
    private const int WidestTable = 170;

    public static string Render(IEnumerable<Block> blocks)
    {
        StringBuilder text = new();
        bool apart = false;
        foreach (Block block in blocks)
        {
            string[] lines = block switch
            {
                Heading heading => [heading.Text],
                Paragraph paragraph => paragraph.Text.Split('\n'),
                Table table => [.. Lines(table)],
                _ => [],
            };
            if (lines.Length == 0)
                continue;
            text.Append(apart ? "\n" : "")
                .AppendJoin('\n', lines.Select(line => Printable(line).TrimEnd()))
                .Append('\n');
            apart = block is not Heading;
        }

        return text.ToString();
    }

    /// <summary>Replaces what a terminal would obey rather than show: control codes and changes of direction.</summary>
    public static string Printable(string text) =>
        string.Concat(
            text.Select(letter =>
                char.IsControl(letter)
                || letter is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069') or '\ufffe' or '\uffff'
                    ? '\ufffd'
                    : letter
            )
        );

    private static IEnumerable<string> Lines(Table table)
    {
        string[][] lines = [table.Columns, .. table.Rows.SelectMany(SplitCells)];
        int[] widths = [.. table.Columns.Select((_, column) => lines.Max(line => Width(line[column])))];
        if (widths.Sum() + 2 * widths.Length > WidestTable)
        {
            // Long numbers read better one below the other.
            int label = table.Columns.Max(Width);
            return table
                .Rows.SelectMany(row =>
                    row.SelectMany(
                            (cell, column) =>
                                cell.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                                    .Select((line, i) => $"{Pad(i == 0 ? table.Columns[column] : "", label)}  {line}")
                        )
                        .Prepend("")
                )
                .Skip(1);
        }

        string[] rule = Array.ConvertAll(widths, width => new string('-', width));
        return lines
            .Take(1)
            .Append(rule)
            .Concat(lines.Skip(1))
            .Select(line => string.Join("  ", line.Select((cell, column) => Pad(cell, widths[column]))));
    }

    private static IEnumerable<string[]> SplitCells(string[] row)
    {
        string[][] cells = Array.ConvertAll(row, cell => cell.Split('\n'));
        return Enumerable
            .Range(0, cells.Max(cell => cell.Length))
            .Select(line => Array.ConvertAll(cells, cell => cell.ElementAtOrDefault(line) ?? ""));
    }

    private static string Pad(string text, int width) => text + new string(' ', width - Width(text));

    private static int Width(string text) => new StringInfo(text).LengthInTextElements;
}
