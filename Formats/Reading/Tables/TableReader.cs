using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>Reads the customers in any table. Every row of data becomes a customer, a refusal, or is counted.</summary>
internal sealed class TableReader(RowCursor table, Layout layout, RowCollector rows)
{
    public static void Read(RowCursor table, RowCollector rows, bool mayBeTooLong)
    {
        rows.Outline.Table = table;
        if (!rows.Skipped.IsEmpty)
            table = new KeptRows(table, rows.Skipped);
        Layout layout = rows.Outline.Layout = Layout.Of(table, rows);
        if (mayBeTooLong && table.DataLines(layout.FirstLine).Skip(MarketFile.MaxRows).Any())
            throw rows.TooManyRows();
        new TableReader(table, layout, rows).ReadRows();
    }

    private void ReadRows()
    {
        NumberCells numbers = new(table, layout, rows);
        RowWidths widths = new(table, layout, rows);
        TotalRows totals = new(table, layout, rows);
        int commented = 0,
            firstCommented = 0,
            incomplete = 0;
        for (table.Restart(); table.Next(); )
        {
            if (table.IsComment && HidesRow() && commented++ == 0)
                firstCommented = table.Line;
            if (table.IsComment || table.Line < layout.FirstLine)
                continue;

            widths.Check();
            if (rows.Options.SkipIncomplete && numbers.AreIncomplete())
            {
                incomplete++;
                continue;
            }

            Point place = numbers.Place();
            Rational demand = numbers.Demand();
            string? name = layout.Name is int column ? table.Text(column) : null;
            rows.Add(
                place,
                demand,
                layout.SavedRows is null || name is null ? name : SavedMarket.Unguarded(name),
                table.Line
            );
            widths.Observe();
            totals.Observe();
        }

        if (rows.Options.SkipIncomplete)
            rows.NoteLeftOut(incomplete, "incomplete row", "with no x, no y or no demand");
        widths.Warn();
        if (layout.SavedRows != rows.AsRead.Count)
            totals.Check();
        PossibleDegrees.Check(layout, rows);
        if (layout.MayStartWithCount)
            CountLines.WarnIfFirstRowCounts(layout.Data, rows.AsRead.Count + incomplete - 1, rows);
        if (commented > 0)
        {
            rows.NoteLeftOut(commented, "comment", HeaderSearch.CommentMarks);
            rows.Warn(
                firstCommented,
                $"left out {Phrases.Counted(commented, "comment")} that could be data, starting here. "
                    + "To read a row whose first cell starts with # or %, put that cell in quotes."
            );
        }
    }

    private bool HidesRow() =>
        layout.HasPoints
            ? PointText.In(table[layout.X].TrimStart("#% ")) is not null
            : table.Width <= layout.Width + 1
                && table.Width > Math.Max(layout.X, layout.Y)
                && (layout.X == 0 || NumberSpelling.IsNumber(table[layout.X]))
                && (layout.Y == 0 || NumberSpelling.IsNumber(table[layout.Y]));
}
