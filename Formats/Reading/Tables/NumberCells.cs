using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>Reads a table's numbers with one decimal mark, which the first cell that fits only one of the two settles.</summary>
internal sealed class NumberCells
{
    private const string Cure = "Give --decimal point or --decimal comma.";

    private readonly RowCursor table;
    private readonly RowCollector rows;
    private readonly char[] buffer = new char[ExactNumber.MaxLength];
    private readonly char mark;
    private string evidence = "";
    private bool hasNotedGroups;

    /// <summary>Looks through the rows that <paramref name="lines"/> steps the table to, as far as it needs.</summary>
    public NumberCells(RowCursor table, IEnumerable<int> lines, Layout layout, RowCollector rows)
    {
        (this.table, this.rows) = (table, rows);
        int[] columns = layout.Demand is int demand ? [layout.X, layout.Y, demand] : [layout.X, layout.Y];
        mark = rows.Options.DecimalMark ?? FindMark(lines, columns);
        if (mark == ',')
            rows.Note("decimal commas");
    }

    public Rational Read(int column, string what)
    {
        ReadOnlySpan<char> text = table[column];
        if ((mark == '.' && NumberSpelling.IsPlain(text)) || table.IsTypedNumber(column))
            return rows.Number(text, what, table.Line);

        ReadOnlySpan<char> plain = NumberSpelling.Respell(text, mark, buffer);
        if (plain.IsEmpty && NumberSpelling.IsNumber(text))
        {
            throw rows.Refuse(
                table.Line,
                $"{what} {Quote(text)} does not fit the decimal {(mark == '.' ? "point" : "comma")}"
                    + $"{evidence}. Write every number with the same mark, the one that any --decimal gives."
            );
        }

        if (ExactNumber.Read(plain.IsEmpty ? text : plain, out Rational value) is { } fault)
            throw rows.BadNumber(text, what, fault, table.Line);
        if (plain.Length < text.Length && !hasNotedGroups)
        {
            hasNotedGroups = true;
            rows.Note($"{Quote(text)} read as {plain}");
        }

        return value;
    }

    private char FindMark(IEnumerable<int> lines, int[] columns)
    {
        (string Text, int Line)? withComma = null,
            withPoint = null;
        foreach (int line in lines)
        {
            foreach (int column in columns)
            {
                ReadOnlySpan<char> text = table[column];
                if (!text.ContainsAny('.', ',') || table.IsTypedNumber(column))
                    continue;
                bool point = NumberSpelling.Fits(text, '.'),
                    comma = NumberSpelling.Fits(text, ',');
                if (point != comma)
                {
                    evidence = Invariant($" of {Quote(text)} in {rows.Unit} {line}");
                    return point ? '.' : ',';
                }

                if (point && text.Contains(','))
                    withComma ??= (text.ToString(), line);
                else if (point)
                    withPoint ??= (text.ToString(), line);
            }
        }

        // Semicolons come from the locales where a point groups thousands, and commas from those where it does not.
        if ((withComma ?? (table.Delimiter == ';' ? withPoint : null)) is { } open)
        {
            throw rows.Refuse(
                open.Line,
                $"the mark in {Quote(open.Text)} could start decimals or group thousands. {Cure}"
            );
        }

        if (withPoint is { } likely && table.Delimiter is not (',' or ' '))
        {
            rows.Warn(
                likely.Line,
                $"{Quote(likely.Text)} is read as a decimal. If the point groups thousands, give --decimal comma."
            );
        }

        return '.';
    }
}
