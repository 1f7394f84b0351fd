using System.IO.Compression;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>Excel workbooks: chooses the sheet, and leaves the rest to <see cref="TableReader"/>.</summary>
internal static class WorkbookReader
{
    // Sheets pack about tenfold, and deflate's utmost is about a thousandfold.
    private const int MostPacking = 200,
        AlwaysUnpacked = 16 << 20;

    private const int RowsToJudgeBy = 100;

    public static bool Recognises(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes is [0xd0, 0xcf, 0x11, 0xe0, ..];

    public static void Read(ArraySegment<byte> bytes, string file, RowCollector rows)
    {
        Worksheet sheet;
        List<SheetRow> filled;
        try
        {
            using IWorkbook workbook = Open(bytes, rows);
            sheet = Choose(workbook.Sheets, rows);
            filled = SheetRows.Load(sheet, rows);
        }
        catch (Exception fault) when (fault is not (MarketFileException or OutOfMemoryException))
        {
            // On a damaged file the libraries let through whatever their zip, XML and number parsers throw.
            throw rows.Refuse(
                null,
                "this is no Excel workbook, or it is damaged or has a password. Save it as .xlsx or CSV."
            );
        }

        (rows.Format, rows.Unit) = ($"workbook, sheet {Quote(sheet.Name)}", "row");
        DoubtfulCells.Settle(filled, sheet.AwaitsCalculation, file, rows);
        TableReader.Read(new SheetRows(filled), rows, mayBeTooLong: false);
    }

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4b, 3, 4, ..];

    private static IWorkbook Open(ArraySegment<byte> bytes, RowCollector rows)
    {
        if (!IsZip(bytes))
            return new BinaryWorkbook(bytes.AsStream());
        using ZipArchive zip = new(bytes.AsStream());
        string[] paths = [.. zip.Entries.Select(entry => entry.FullName.Replace('\\', '/').ToLowerInvariant())];
        if (ForeignFormats.OfZip(paths) is { } foreign)
            throw rows.Refuse(null, foreign);

        // An entry is never unpacked past its stated length, so the stated lengths bound the work.
        long most = Math.Clamp((long)MostPacking * bytes.Count, AlwaysUnpacked, MarketFile.MaxBytes);
        if (zip.Entries.Sum(entry => Math.Abs((double)entry.Length)) > most)
        {
            throw rows.Refuse(
                null,
                "the workbook unpacks to more than 512 MiB or 200 times its size. Save the sheet as CSV."
            );
        }

        if (paths.Contains("xl/workbook.bin"))
            return new BinaryWorkbook(bytes.AsStream());
        try
        {
            return new OpenXmlWorkbook(bytes.AsStream());
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // The other library finds the sheets by their usual paths, and so forgives more.
            rows.Warn(
                null,
                "the workbook does not follow its standard, so formulas with no value and error values "
                    + "are taken as empty cells. Open it in a spreadsheet and save it again."
            );
            return new BinaryWorkbook(bytes.AsStream());
        }
    }

    private static Worksheet Choose(IReadOnlyList<Worksheet> sheets, RowCollector rows)
    {
        rows.Outline.Sheets = [.. sheets.Select(sheet => sheet.Name)];
        if (sheets.Count > 1)
            rows.Note($"{Counted(sheets.Count - 1, "other sheet")} unused");
        if (rows.Options.Sheet is { } choice)
        {
            ColumnNames names = new(rows.Outline.Sheets, rows, null, "sheet");
            return sheets[names.Chosen(choice, "--sheet")];
        }

        Worksheet[] visible = [.. sheets.Where(sheet => !sheet.IsHidden)];
        if (visible is [Worksheet only])
            return only;
        Worksheet[] possible = Array.FindAll(visible, sheet => HasTable(sheet.Rows)),
            tables = Array.FindAll(possible, sheet => HasTable(sheet.Rows.Select(row => row.WithoutUnsaved())));
        if (tables.Length > 1)
        {
            throw rows.Refuse(
                null,
                $"the sheets {List(tables.Select(sheet => sheet.Name))} all hold numbers. Choose one with --sheet."
            );
        }

        Worksheet chosen = tables.Concat(possible).Concat(visible).First();
        if (Array.Find(possible, sheet => sheet != chosen) is { } other)
        {
            rows.Warn(
                null,
                $"the sheet {Quote(chosen.Name)} is read, but the formulas in {Quote(other.Name)} have no saved "
                    + "values and could make a table too. Choose one with --sheet."
            );
        }

        return chosen;
    }

    private static bool HasTable(IEnumerable<SheetRow> sheet) =>
        new SheetRows([.. sheet.Where(row => !row.IsComment).Take(RowsToJudgeBy)])
            .Sample()
            .Exists(row => row.LooksLikeData);
}
