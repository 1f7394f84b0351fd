using System.Text;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Text and tables for LaTeX. They need no package, and users' text cannot become a command.</summary>
internal static partial class Latex
{
    // The letters of Latin-1 and Latin Extended-A that LaTeX's default fonts lack, and two signs among them.
    private const string MissingLetters = "Ðð×÷ÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

    /// <summary>A fragment to \input, which is also a whole document when it is compiled alone.</summary>
    public static string File(string body, string? package = null)
    {
        // LaTeX makes \@nodocument harmless at \begin{document}, which tells a whole file from one that is read into another.
        const string UnlessInADocument =
            @"\csname @\expandafter\ifx\csname @nodocument\endcsname\relax gobble\else firstofone\fi\endcsname";

        // Alone, the body is boxed and shipped out on a page of its own size, so that none of it can run off.
        const string OnItsOwnPage =
            @"\def\LocationGameEnd{\egroup\paperwidth=\dimexpr\wd0+8pt\relax\paperheight=\dimexpr\ht0+\dp0+8pt\relax"
            + @"\csname\ifdefined\pdfpagewidth pdf\fi pagewidth\endcsname=\paperwidth"
            + @"\csname\ifdefined\pdfpageheight pdf\fi pageheight\endcsname=\paperheight"
            + @"\hoffset=\dimexpr4pt-1in\relax\voffset=\hoffset\shipout\box0\end{document}}";
        string use = package is null ? "" : $@"\usepackage{{{package}}}";
        return string.Join(
            '\n',
            $@"% For \input{(package is null ? "" : $", after {use}")}. The first and last lines of code also let it compile alone.",
            UnlessInADocument
                + @"{\documentclass{article}"
                + use
                + OnItsOwnPage
                + @"\begin{document}\setbox0=\hbox\bgroup}%",
            body + "%",
            @"\ifdefined\LocationGameEnd\expandafter\LocationGameEnd\fi",
            ""
        );
    }

    public static string Text(string text)
    {
        StringBuilder escaped = new();
        foreach (Rune letter in MinusSign().Replace(PlainText.Printable(text), "−").EnumerateRunes())
        {
            escaped.Append(
                letter.Value switch
                {
                    '#' or '$' or '%' or '&' or '_' or '{' or '}' => $"\\{letter}",
                    '\\' => @"\textbackslash{}",
                    '^' => @"\textasciicircum{}",
                    '~' => @"\textasciitilde{}",
                    '<' => @"\textless{}",
                    '>' => @"\textgreater{}",
                    '|' => @"\textbar{}",
                    '"' => @"\texttt{\char34}",

                    // These would form ligatures, or be read as an argument of the line break before them.
                    '-' or '`' or '\'' or '[' or ']' or '*' => $"{{}}{letter}{{}}",
                    '−' => "$-$",
                    '°' => @"$^\circ$",
                    '·' => @"$\cdot$",
                    '…' => @"\ldots{}",
                    < 0x80 => $"{letter}",
                    >= 0xC0 and < 0x180 when !MissingLetters.Contains((char)letter.Value, StringComparison.Ordinal) =>
                        $"{letter}",

                    // pdflatex stops at a letter that it lacks, so only a Unicode engine is given one.
                    _ => Invariant($@"\ifdefined\Umathcode {letter}\else{{[U+{letter.Value:X4}]}}\fi{{}}"),
                }
            );
        }

        return escaped.ToString();
    }

    /// <summary>A table with its last column folded, and lines of text under it.</summary>
    public static string Tabular(Table table, IEnumerable<string> notes)
    {
        const int LongestFolded = 54,
            LongestNote = 84;
        int count = table.Columns.Length - 1,
            under = table.FoldsUnder ?? 0;
        static string Row(IEnumerable<string> cells) => $"{string.Join(" & ", cells)} \\\\";
        string Across(int from, string text) =>
            Invariant($@"\multicolumn{{{count - from}}}{{{(from == 0 ? "@{}" : "")}l@{{}}}}{{{Text(text)}}}");
        IEnumerable<string> Lines(string[] row)
        {
            string[][] cells = Array.ConvertAll(row[..count], cell => cell.Split('\n'));
            List<string> folded = Wrapping.Lines(table.Folded(row), LongestFolded);
            int free = cells[under..].Max(cell => cell.Length);
            return
            [
                .. row[0].Length > 0 ? [@"\hline"] : Array.Empty<string>(),
                .. from line in Enumerable.Range(0, Math.Max(cells.Max(cell => cell.Length), free + folded.Count))
                let own = cells.Select(cell => Text(cell.ElementAtOrDefault(line) ?? ""))
                select Row(
                    folded.ElementAtOrDefault(line - free) is { } text ? [.. own.Take(under), Across(under, text)] : own
                ),
            ];
        }

        return string.Join(
            '\n',
            [
                $@"{{\footnotesize\setlength\tabcolsep{{4pt}}\renewcommand\arraystretch{{1.1}}\begin{{tabular}}{{@{{}}{new string('l', count)}@{{}}}}",
                @"\hline",
                Row(table.Columns[..count].Select(Text)),
                .. table.Rows.SelectMany(Lines),
                @"\hline",
                .. notes.SelectMany(note => Wrapping.Lines(note, LongestNote)).Select(line => Row([Across(0, line)])),
                @"\end{tabular}}",
            ]
        );
    }

    [GeneratedRegex(@"(?<=^|[ (]|[0-9]e)-(?=[0-9])")]
    private static partial Regex MinusSign();
}
