using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace LocationGame.Formats;

/// <summary>An .xls or .xlsb workbook. Its library shows no formulas, and gives error values as empty cells.</summary>
internal sealed class BinaryWorkbook : IWorkbook
{
    private readonly IExcelDataReader reader;
    private int nextUnread = int.MaxValue,
        current;

    public BinaryWorkbook(Stream bytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        reader = ExcelReaderFactory.CreateReader(bytes);
        List<Worksheet> sheets = [];
        do
        {
            bool isHidden = reader.VisibleState is "hidden" or "veryhidden";
            sheets.Add(new(reader.Name ?? "", isHidden, AwaitsCalculation: false, Rows(sheets.Count)));
        } while (reader.NextResult());
        Sheets = sheets;
    }

    public IReadOnlyList<Worksheet> Sheets { get; }

    public void Dispose() => reader.Dispose();

    private static SheetCell Cell(object? value) =>
        value switch
        {
            "" => new(CellKind.EmptyOrUnsaved, null),
            double number => SheetCell.Of(number),
            int number => SheetCell.Of(number),
            DateTime date => SheetCell.Of(date),
            _ => SheetCell.Of(Convert.ToString(value, CultureInfo.InvariantCulture)),
        };

    private IEnumerable<SheetRow> Rows(int sheet)
    {
        MoveTo(sheet);
        List<SheetCell> cells = [];
        for (int line = 1; line <= MarketFile.MaxRows && reader.Read(); line++, cells.Clear())
        {
            for (int column = 0; column < reader.FieldCount; column++)
                cells.Add(Cell(reader.GetValue(column)));
            if (SheetRow.Of(line, cells) is { } row)
                yield return row;
        }
    }

    /// <summary>The library goes only forward, and scans every sheet that it passes.</summary>
    private void MoveTo(int sheet)
    {
        if (sheet < nextUnread)
        {
            reader.Reset();
            current = 0;
        }

        for (; current < sheet; current++)
            reader.NextResult();
        nextUnread = sheet + 1;
    }
}
