using static System.FormattableString;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>Uncalculated formulas and error values. They matter only in the columns that are read.</summary>
internal sealed class DoubtfulCells(List<SheetRow> data, RowCollector rows)
{
    private const string Calculate = "Recalculate the workbook in a spreadsheet and save it";

    /// <summary>Refuses or warns, and empties the cells that the table must take as missing.</summary>
    public static void Settle(List<SheetRow> sheet, bool awaitsCalculation, string file, RowCollector rows)
    {
        LeaveOutRowsOfNoValues(sheet, rows);
        if (!sheet.Exists(row => Array.Exists(row.Cells, cell => cell.IsFormula || cell.Kind == CellKind.Error)))
            return;

        // The table's reader gives its own account of the layout, so this one is thrown away.
        List<SheetRow> kept = sheet.FindAll(row => !rows.Skipped.Contains(row.Line));
        var layout = Layout.Of(new SheetRows(kept), new RowCollector(file, rows.Options) { Unit = rows.Unit });
        List<SheetRow> data = kept.FindAll(row => row.Line >= layout.FirstLine && !row.IsComment);
        DoubtfulCells cells = new(data, rows);
        foreach (
            (int? column, string what) in new[] { (layout.X, "x"), (layout.Y, "y"), (layout.Demand, "the demand") }
        )
        {
            if (column is null)
                continue;
            cells.CheckFormulas(column.Value, what, awaitsCalculation);
            cells.CheckErrors(column.Value, what);
        }

        if (layout.Name is int name)
            cells.CheckNames(name);

        // What is left of these lies beside the table, such as the sum of an unused column.
        sheet.RemoveAll(row =>
            row.Line >= layout.FirstLine
            && Array.Exists(row.Cells, cell => cell.Kind == CellKind.Unsaved)
            && !Array.Exists(row.Cells, cell => cell.HasValue)
        );
    }

    private static void LeaveOutRowsOfNoValues(List<SheetRow> sheet, RowCollector rows)
    {
        static bool HasNoValue(SheetRow row) =>
            !Array.Exists(row.Cells, cell => cell.HasValue || cell.Kind == CellKind.Unsaved);

        // One cell of empty text is too few to hide a customer.
        List<SheetRow> lost = sheet.FindAll(row =>
            HasNoValue(row)
            && !rows.Skipped.Contains(row.Line)
            && (row.Cells[^1].Kind == CellKind.Error || row.Cells.Count(cell => !cell.IsEmpty) > 1)
        );
        sheet.RemoveAll(HasNoValue);
        if (lost is not [SheetRow first, ..])
            return;
        bool hasErrors = Array.Exists(first.Cells, cell => cell.Kind == CellKind.Error);
        string reason = "of nothing but " + (hasErrors ? "error values" : "empty text or formulas with no saved value");
        rows.NoteLeftOut(lost.Count, "row", reason);
        if (!rows.Options.SkipIncomplete)
        {
            rows.Warn(
                first.Line,
                $"left out {Counted(lost.Count, "row")} {reason}, starting here. "
                    + $"{(hasErrors ? "Mend them" : Calculate)}, or give --skip-incomplete."
            );
        }
    }

    private static string Address(SheetRow row, int column)
    {
        string letters = "";
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26)
            letters = (char)('A' + (rest - 1) % 26) + letters;
        return Invariant($"{letters}{row.Line}");
    }

    private void CheckFormulas(int column, string what, bool awaitsCalculation)
    {
        List<SheetRow> formulas = data.FindAll(row => row[column].IsFormula);
        if (formulas.Find(row => row[column].Kind == CellKind.Unsaved) is { } unsaved)
        {
            throw rows.Refuse(
                unsaved.Line,
                $"{what} in {Address(unsaved, column)} is a formula with no saved value. "
                    + $"{Calculate}, or leave out the row with {rows.SkipFlag(unsaved.Line)}."
            );
        }

        if (formulas is not [SheetRow first, ..])
            return;

        // Libraries that cannot calculate save 0, and ask the spreadsheet to calculate when it opens the file.
        bool areZero = formulas.TrueForAll(row => row[column].Text == "0");
        string cell = $"{what} in {Address(first, column)} is a formula";
        if (awaitsCalculation && areZero)
            throw rows.Refuse(first.Line, $"{cell} that was never calculated, and saved as 0. {Calculate}.");
        if (awaitsCalculation)
            rows.Warn(first.Line, $"{cell}, and the workbook says that its values are out of date. {Calculate}.");
        else if (areZero && formulas.Count == data.Count && data.Count > 1)
            rows.Warn(first.Line, $"{cell} saved as 0, like all below it, so perhaps never calculated. {Calculate}.");
    }

    private void CheckErrors(int column, string what)
    {
        List<SheetRow> errors = data.FindAll(row => row[column].Kind == CellKind.Error);
        bool someAreSound = data.Exists(row => row[column].HasValue);
        if (errors is [SheetRow first, ..] && !(rows.Options.SkipIncomplete && someAreSound))
        {
            throw rows.Refuse(
                first.Line,
                $"{what} in {Address(first, column)} is the error value {Quote(first[column].Text)}. "
                    + (someAreSound ? "Mend it, or give --skip-incomplete to leave out such rows." : "Mend the column.")
            );
        }

        errors.ForEach(row => row.Cells[column] = default);
    }

    private void CheckNames(int column)
    {
        List<SheetRow> nameless = data.FindAll(row => row[column].Kind is CellKind.Error or CellKind.Unsaved);
        if (nameless is [SheetRow first, ..])
        {
            rows.Warn(
                first.Line,
                $"the name in {Address(first, column)} is an error value or a formula with no saved value, "
                    + "so it is left out. Mend it, or give --name none."
            );
        }

        nameless.ForEach(row => row.Cells[column] = default);
    }
}
