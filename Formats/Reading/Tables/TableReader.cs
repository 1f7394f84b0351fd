using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Reads the customers in delimited text or a sheet. Every row of data becomes a customer or a refusal.</summary>
internal sealed class TableReader(RowCursor table, Layout layout, RowCollector rows)
{
    public static void Read(RowCursor table, RowCollector rows, bool mayBeTooLong)
    {
        TableReader reader = new(table, Layout.Of(table, rows), rows);
        if (mayBeTooLong && reader.DataLines().Skip(MarketFile.MaxRows).Any())
            throw rows.TooManyRows();
        reader.ReadRows();
    }

    private static bool IsTotal(ReadOnlySpan<char> cell) =>
        cell.Length is >= 3 and <= 12
        && char.IsLetter(cell[0])
        && ColumnNames.Key(cell.ToString())
            is "total"
                or "totals"
                or "grandtotal"
                or "subtotal"
                or "sum"
                or "average"
                or "mean";

    private IEnumerable<int> DataLines()
    {
        for (table.Restart(); table.Next();)
        {
            if (table.Line >= layout.FirstLine && !table.IsComment)
                yield return table.Line;
        }
    }

    private void ReadRows()
    {
        NumberCells numbers = new(table, DataLines(), layout, rows);
        int commented = 0,
            firstCommented = 0;
        int? total = null;
        for (table.Restart(); table.Next();)
        {
            if (table.IsComment && HidesRow() && commented++ == 0)
                firstCommented = table.Line;
            if (table.IsComment || table.Line < layout.FirstLine)
                continue;

            CheckWidth();
            Point place = new(numbers.Read(layout.X, "x"), numbers.Read(layout.Y, "y"));
            Rational demand = layout.Demand is int column ? numbers.Read(column, "the demand") : Rational.One;
            rows.Add(place, demand, layout.Name is int name ? table.Text(name) : null, table.Line);
            total = IsTotal(table[layout.Name ?? 0]) || IsTotal(table[0]) ? table.Line : null;
        }

        if (total is not null)
        {
            throw rows.Refuse(
                total,
                "the last row looks like a total, not a customer. Remove it, or give it another name."
            );
        }

        if (commented > 0)
        {
            rows.Warn(
                firstCommented,
                $"left out {Phrases.Counted(commented, "comment")} that could be data, starting here. "
                    + "To read a row whose first cell starts with # or %, put that cell in quotes."
            );
        }
    }

    private bool HidesRow() =>
        table.Width <= layout.Width + 1
        && table.Width > Math.Max(layout.X, layout.Y)
        && (layout.X == 0 || NumberSpelling.IsNumber(table[layout.X]))
        && (layout.Y == 0 || NumberSpelling.IsNumber(table[layout.Y]));

    private void CheckWidth()
    {
        // Between spaces a missing cell leaves no trace, and shifts those after it. A sheet's cells cannot shift.
        int width = table.Width;
        if (table.Delimiter == ' ' ? width != layout.Width : width > layout.Width && table.Delimiter is not null)
        {
            throw rows.Refuse(
                table.Line,
                $"this row has {Phrases.Counted(width, "cell")}, "
                    + Invariant($"but the table has {layout.Width} columns. ")
                    + "Name every column, quote any cell that holds the delimiter, or give --delimiter."
            );
        }

        bool isUnnamed = width > layout.Width && layout.Demand is null && rows.Options.Demand is null;
        foreach (int column in layout.Blank)
            isUnnamed |= !table[column].IsEmpty;
        if (isUnnamed)
        {
            throw rows.Refuse(
                table.Line,
                "this row fills a column that has no name. Name it, or give --x, --y and --demand."
            );
        }
    }
}
