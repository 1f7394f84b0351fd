using System.Text;

namespace LocationGame.Formats;

/// <summary>Lays out a report for a terminal or a text file.</summary>
internal static class PlainText
{
    public const int UsualWidth = 80,
        LeastWidth = 20;

    public static string Render(IReadOnlyList<Block> blocks, int width)
    {
        StringBuilder text = new();
        bool apart = false;
        foreach (Block block in blocks)
        {
            string[] lines = block switch
            {
                Heading heading => [.. Wrapping.Prose(heading.Text, width)],
                Paragraph { IsWrapped: false } whole => whole.Text.Split('\n'),
                Paragraph paragraph when paragraph.Text.Split('\n') is var all => ReferenceEquals(block, blocks[^1])
                    ? [.. all[..^1].SelectMany(line => Wrapping.Prose(line, width)), all[^1]]
                    : [.. all.SelectMany(line => Wrapping.Prose(line, width))],
                Table table => [.. TextTable.Lines(table, width)],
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
}
