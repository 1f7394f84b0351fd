using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Finds rows longer or shorter than the rest, in which cells may have slipped into other columns.</summary>
internal sealed class RowWidths(RowCursor table, Layout layout, RowCollector rows)
{
    private const int MostListed = 20;

    private readonly List<int> uneven = [];
    private readonly int mostCells = MostCells(layout);
    private int unevenCount,
        firstCells;

    /// <summary>Refuses the current row if it does not fit the columns.</summary>
    public void Check()
    {
        // Between spaces a missing cell leaves no trace, and shifts those after it. A sheet's cells cannot shift.
        int width = table.Width;
        if (table.Delimiter == ' ' ? width != layout.Width : width > layout.Width && table.Delimiter is not null)
        {
            throw rows.Refuse(
                table.Line,
                $"{Mismatch(width)}. Name every column, quote any cell that holds the delimiter, "
                    + $"or give {rows.SkipFlag(table.Line)} if this is no customer."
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

    /// <summary>Keeps the current row for a warning, if it gave a customer from too few or too many cells.</summary>
    public void Observe()
    {
        if (table.Delimiter is null or ' ' || (table.Count >= layout.Width && table.Count <= mostCells))
            return;
        if (unevenCount++ == 0)
            firstCells = table.Count;
        if (uneven.Count < MostListed)
            uneven.Add(table.Line);
    }

    public void Warn()
    {
        if (unevenCount == 0)
            return;
        rows.Warn(
            uneven[0],
            $"{Mismatch(firstCells)}, so its numbers may have slipped"
                + (unevenCount > 1 ? Invariant($" ({unevenCount} rows are uneven)") : "")
                + $". Give every row a cell for each column, or leave it out with {rows.SkipFlag([.. uneven])}."
        );
    }

    /// <summary>Empty cells at the end hide a slip only if the last column may be empty too.</summary>
    private static int MostCells(Layout layout) =>
        layout.Data.TrueForAll(row => row.Width >= layout.Width)
            ? int.MaxValue
            : Math.Max(
                layout.Width,
                layout.Data.Where(row => row.Cells.Length >= layout.Width).Min(row => (int?)row.Cells.Length) ?? 0
            );

    private string Mismatch(int cells) =>
        Invariant($"this row has {Phrases.Counted(cells, "cell")}, but the table has {layout.Width} columns");
}
