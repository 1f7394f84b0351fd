namespace LocationGame.Formats;

/// <summary>A sheet as a table, all of whose rows have the same number of cells.</summary>
internal sealed class SheetRows(List<SheetRow> filled) : RowCursor
{
    private const int MostCells = 50_000_000;

    private readonly int columns = filled.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
    private SheetRow row = new(0, []);
    private int next;

    public override ReadOnlySpan<char> this[int column] => row[column].Text;

    public static List<SheetRow> Load(Worksheet sheet, RowCollector rows)
    {
        List<SheetRow> filled = [];
        long columns = 0;
        foreach (SheetRow row in sheet.Rows)
        {
            filled.Add(row);
            columns = Math.Max(columns, row.Cells.Length);
            if (filled.Count > MarketFile.MaxRows)
                throw rows.TooManyRows();
            if (columns * filled.Count > MostCells)
            {
                throw rows.Refuse(
                    null,
                    "the cells in use span more than 50,000,000. Copy the table to a new workbook."
                );
            }
        }

        return filled;
    }

    public override bool IsTypedNumber(int column) => row[column].Kind == CellKind.Number;

    public override void Restart() => next = 0;

    public override bool Next()
    {
        if (next == filled.Count)
            return false;
        row = filled[next++];
        (Line, Count, IsComment) = (row.Line, columns, row.IsComment);
        return true;
    }
}
