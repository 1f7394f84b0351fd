using System.Buffers;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>
/// Splits text into cells in place, as RFC 4180 has it, but with any delimiter and any line ends. A space as the
/// delimiter stands for any run of blanks. A quote that does not enclose a whole cell is an ordinary character.
/// </summary>
internal sealed class DelimitedRows(string text, int start, char delimiter, RowCollector rows) : RowCursor
{
    private const int LongestRow = 1_000_000,
        MostCells = 16_384;

    private static readonly SearchValues<char> LineEnds = SearchValues.Create("\n\r\u0085\u2028");

    private (int Start, int Length, bool IsQuoted)[] cells = new (int, int, bool)[16];
    private int position,
        nextLine,
        rowStart;

    // The last rule that was drawn above the rows, which shows their frame or their columns.
    private string rule = "";

    public override char? Delimiter => delimiter;

    public override bool StartsWithLabel => cells[0].IsQuoted && !cells[Count - 1].IsQuoted;

    public override bool IsIndented => text[rowStart] == ' ';

    /// <summary>The line below which a # that starts a word is part of a cell, as in "#1001".</summary>
    public int HashesAreTextBelow { get; private set; } = int.MaxValue;

    /// <summary>A footer's count of the rows, if no row has followed it.</summary>
    public (int Line, int Rows)? Footer { get; private set; }

    /// <summary>The first line where a quoted cell took in a line break and delimiters, and so perhaps a row.</summary>
    public int? LineOfRunOnQuote { get; private set; }

    public override ReadOnlySpan<char> this[int column] =>
        column < Count ? text.AsSpan(cells[column].Start, cells[column].Length).Trim() : [];

    public override string Text(int column) =>
        column < Count && cells[column].IsQuoted
            ? base.Text(column).Replace("\"\"", "\"", StringComparison.Ordinal)
            : base.Text(column);

    public override void Restart() => (position, nextLine) = (start, 1);

    /// <summary>
    /// The sample, after learning from it how to split: a rule shows the frame of the header above it, and a header
    /// over nothing but comments shows that those are rows.
    /// </summary>
    public List<SampleRow> SettledSample()
    {
        List<SampleRow> sample = Sample();
        SampleRow? header = sample.FindLast(row => !row.IsComment && row.Numbers == 0);
        if (header is not null && !sample.Exists(row => row.LooksLikeData))
            HashesAreTextBelow = header.Line;
        return rule.Length > 0 || HashesAreTextBelow < int.MaxValue ? Sample() : sample;
    }

    public override bool Next()
    {
        while (position < text.Length)
        {
            // A line that is left out may hold anything, such as a stray quote.
            ReadOnlySpan<char> line = text.AsSpan(position);
            line = line.IndexOfAny(LineEnds) is int end and >= 0 ? line[..end] : line;
            if (rows.Skipped.Contains(nextLine) || TakeDrawing(line))
            {
                position += line.Length;
                nextLine++;
                PassLineEnd();
                continue;
            }

            SplitRow();
            if (Width > 0)
            {
                Footer = IsComment ? Footer : null;
                return true;
            }
        }

        return false;
    }

    private static bool IsLineEnd(char letter) => letter is '\n' or '\r' or '\u0085' or '\u2028';

    /// <summary>
    /// Whether what follows a # makes it a spreadsheet's error, in any language: #N/A, #DIV/0!, #WERT!.
    /// </summary>
    private static bool IsErrorValue(ReadOnlySpan<char> rest)
    {
        int end = 0;
        while (end < rest.Length && (char.IsUpper(rest[end]) || rest[end] is '/' or '0' or '¡' or '¿'))
            end++;
        return rest[..end] is "N/A" or "N/D" or "NV" || (end > 1 && rest[end..] is ['!' or '?', ..]);
    }

    private bool TakeDrawing(ReadOnlySpan<char> line)
    {
        if (TableDrawing.IsRule(line))
            rule = line.ToString();
        else if (TableDrawing.RowsStated(line) is int stated)
            Footer = (nextLine, stated);
        else
            return TableDrawing.IsAside(line);
        return true;
    }

    private void SplitRow()
    {
        rowStart = position;
        (Line, Count) = (nextLine++, 0);
        SkipBlanks();
        IsComment =
            text.AsSpan(position) is ['#' or '%', .. var rest]
            && !IsErrorValue(rest)
            && !(Line > HashesAreTextBelow && rest is [not (' ' or '#'), ..]);
        bool isFramed =
            delimiter is '|' or '│' && TableDrawing.IsFrame(rule) && text.AsSpan(position).StartsWith(delimiter);
        if (isFramed)
            TakeDelimiter();
        do
        {
            if (Count == MostCells)
            {
                throw rows.Refuse(
                    Line,
                    "there are more than 16,384 cells in this line. Put each customer on a line of its own."
                );
            }

            if (Count == cells.Length)
                Array.Resize(ref cells, 2 * Count);
            cells[Count++] = QuotedCell() ?? PlainCell();
            if (position - rowStart > LongestRow)
            {
                throw rows.Refuse(
                    Line,
                    Invariant($"this line has more than {LongestRow:N0} characters. Remove unused columns.")
                );
            }
        } while (TakeDelimiter());

        Count -= isFramed && Count > 1 && this[Count - 1].IsEmpty ? 1 : 0;
        PassLineEnd();
    }

    private void PassLineEnd() => position += text.AsSpan(position).StartsWith("\r\n") ? 2 : 1;

    private (int, int, bool) PlainCell()
    {
        int from = position,
            to = position;
        while (!EndsCell(to) || IsInsideRuledColumn(from, to))
            to++;
        position = to;
        return (from, to - from, false);
    }

    /// <summary>Under a rule such as "------ --- ---", one space between words does not end the cell.</summary>
    private bool IsInsideRuledColumn(int from, int at) =>
        delimiter == ' '
        && at + 1 - rowStart < rule.Length
        && text.AsSpan(at) is [' ', > ' ', ..]
        && char.IsLetter(text[from])
        && rule.AsSpan(at - rowStart).StartsWith("--")
        && rule.AsSpan().Trim().Contains(' ');

    private (int, int, bool)? QuotedCell()
    {
        if (position == text.Length || text[position] != '"')
            return null;
        int from = position + 1,
            to = from,
            breaks = 0;
        for (; to < text.Length; to++)
        {
            if (text[to] == '"' && (++to == text.Length || text[to] != '"'))
                return Close(from, to - 1, breaks);
            if (!IsLineEnd(text[to]))
                continue;
            if (IsComment)
                break;
            breaks += text[to] == '\n' && text[to - 1] == '\r' ? 0 : 1;
        }

        return null;
    }

    private (int, int, bool)? Close(int from, int quote, int breaks)
    {
        int end = quote + 1;
        while (!EndsCell(end) && IsBlank(text[end]))
            end++;
        if (!EndsCell(end))
            return null;
        if (breaks > 0 && text.AsSpan(from, quote - from).Count(delimiter) >= 2)
            LineOfRunOnQuote ??= Line;
        position = end;
        nextLine += breaks;
        return (from, quote - from, true);
    }

    private bool TakeDelimiter()
    {
        if (position == text.Length || IsLineEnd(text[position]))
            return false;
        position++;
        SkipBlanks();
        return delimiter != ' ' || !EndsCell(position);
    }

    private bool EndsCell(int at) =>
        at == text.Length || text[at] == delimiter || IsLineEnd(text[at]) || (delimiter == ' ' && text[at] == '\t');

    private bool IsBlank(char letter) => letter == ' ' || (letter == '\t' && delimiter != '\t');

    private void SkipBlanks()
    {
        while (position < text.Length && IsBlank(text[position]))
            position++;
    }
}
