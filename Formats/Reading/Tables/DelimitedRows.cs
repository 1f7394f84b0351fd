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

    private (int Start, int Length, bool IsQuoted)[] cells = new (int, int, bool)[16];
    private int position,
        nextLine;

    public override char? Delimiter => delimiter;

    public override bool StartsWithLabel => cells[0].IsQuoted && !cells[Count - 1].IsQuoted;

    /// <summary>The first line where a quoted cell took in a line break and delimiters, and so perhaps a row.</summary>
    public int? LineOfRunOnQuote { get; private set; }

    public override ReadOnlySpan<char> this[int column] =>
        column < Count ? text.AsSpan(cells[column].Start, cells[column].Length).Trim() : [];

    public override string Text(int column) =>
        column < Count && cells[column].IsQuoted
            ? base.Text(column).Replace("\"\"", "\"", StringComparison.Ordinal)
            : base.Text(column);

    public override void Restart() => (position, nextLine) = (start, 1);

    public override bool Next()
    {
        while (position < text.Length)
        {
            // A line that is left out may hold anything, such as a stray quote.
            if (rows.Skipped.Contains(nextLine))
            {
                while (position < text.Length && !IsLineEnd(text[position]))
                    position++;
                nextLine++;
                PassLineEnd();
                continue;
            }

            SplitRow();
            if (Width > 0)
                return true;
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

    private void SplitRow()
    {
        int rowStart = position;
        (Line, Count) = (nextLine++, 0);
        SkipBlanks();
        IsComment = text.AsSpan(position) is ['#' or '%', .. var rest] && !IsErrorValue(rest);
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

        PassLineEnd();
    }

    private void PassLineEnd() => position += text.AsSpan(position).StartsWith("\r\n") ? 2 : 1;

    private (int, int, bool) PlainCell()
    {
        int from = position,
            to = position;
        while (!EndsCell(to))
            to++;
        position = to;
        return (from, to - from, false);
    }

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
