using System.Globalization;
using System.Text.RegularExpressions;

namespace LocationGame.Formats;

/// <summary>Breaks text into lines, never inside a word or a number.</summary>
internal static partial class Wrapping
{
    public static int Width(string text) => new StringInfo(text).LengthInTextElements;

    /// <summary>The pieces that are best not broken: words, points, bounds, and a word with what denies or limits it.</summary>
    public static IEnumerable<string> Phrases(string line) => Phrase().Matches(line).Select(match => match.Value);

    /// <summary>A line of a paragraph. An item of a list hangs under its dash.</summary>
    public static IEnumerable<string> Prose(string line, int width) =>
        line.StartsWith("- ", StringComparison.Ordinal)
            ? Lines(line[2..], width - 2).Select((part, index) => (index == 0 ? "- " : "  ") + part)
            : Lines(line, width);

    /// <summary>As many phrases on each line as fit. One that is too wide even alone is broken at its spaces.</summary>
    public static List<string> Lines(string line, int width)
    {
        if (Width(line) <= width)
            return [line];
        List<string> lines = [];
        foreach (
            string piece in Phrases(line).SelectMany(phrase => Width(phrase) <= width ? [phrase] : phrase.Split(' '))
        )
        {
            if (lines.Count > 0 && Width(lines[^1]) + 1 + Width(piece) <= width)
                lines[^1] += $" {piece}";
            else
                lines.Add(piece);
        }

        return lines.Count > 0 ? lines : [""];
    }

    [GeneratedRegex(
        @"(to )?([(\[][^ ]+, [^ ]+( km)?|lon [^ ]+ lat [^ ]+)|(not (a )?(social )?|partly )?[^ ]+( \(region\),?)?",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Phrase();
}
