using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>Excel workbooks. A formula gives the value that was saved with it.</summary>
internal static class WorkbookReader
{
    private const int MostCells = 50_000_000,
        MostColumns = 16_384;

    // Sheets pack about tenfold, and deflate's utmost is about a thousandfold.
    private const int MostPacking = 200,
        AlwaysUnpacked = 16 << 20;

    public static bool Recognises(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes is [0xd0, 0xcf, 0x11, 0xe0, ..];

    public static void Read(ArraySegment<byte> bytes, RowCollector rows)
    {
        SheetRows sheet;
        try
        {
            sheet = Load(bytes, rows);
            (rows.Format, rows.Unit) = ($"workbook, sheet {Quote(sheet.Name)}", "row");
            if (IsZip(bytes) && sheet.EmptyLines.Count > 0 && FirstWithError(bytes, sheet.EmptyLines) is int line)
            {
                rows.Warn(
                    line,
                    "this row was left out as empty, but seems to hold error values such as #N/A. Mend them."
                );
            }
        }
        catch (Exception fault) when (fault is not MarketFileException)
        {
            // On a damaged file the library lets through whatever its zip, XML and number parsers throw.
            throw rows.Refuse(
                null,
                "this is no Excel workbook, or it is damaged or has a password. Save it as .xlsx or CSV."
            );
        }

        TableReader.Read(sheet, rows, mayBeTooLong: false);
    }

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4b, 3, 4, ..];

    private static MemoryStream Open(ArraySegment<byte> bytes) =>
        new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    private static SheetRows Load(ArraySegment<byte> bytes, RowCollector rows)
    {
        if (IsZip(bytes))
            CheckUnpackedSize(bytes, rows);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(Open(bytes));
        List<string> names = [];
        do names.Add(reader.Name ?? "");
        while (reader.NextResult());

        int? chosen = rows.Options.Sheet is { } choice
            ? new ColumnNames(names, rows, null, "sheet").Chosen(choice, "--sheet")
            : null;
        List<SheetRows> sheets = [];
        long cells = 0;
        reader.Reset();
        for (int index = 0; index < names.Count; index++, reader.NextResult())
        {
            if (chosen is null ? reader.VisibleState is "hidden" or "veryhidden" : index != chosen)
                continue;
            if (reader.RowCount > MarketFile.MaxRows)
                throw rows.TooManyRows();
            cells += (long)reader.RowCount * Math.Max(reader.FieldCount, 1);
            if (cells > MostCells || reader.FieldCount > MostColumns)
            {
                throw rows.Refuse(
                    null,
                    "the cells in use span more than 50,000,000. Copy the table to a new workbook."
                );
            }

            sheets.Add(new SheetRows(reader));
        }

        List<SheetRows> tables = sheets.FindAll(sheet => sheet.Sample().Exists(row => row.LooksLikeData));
        if (tables.Count > 1)
        {
            throw rows.Refuse(
                null,
                $"the sheets {List(tables.Select(sheet => sheet.Name))} all hold numbers. Choose one with --sheet."
            );
        }

        if (names.Count > 1)
            rows.Note($"{Counted(names.Count - 1, "other sheet")} unused");
        return tables.Concat(sheets).First();
    }

    /// <summary>An entry is never unpacked past its stated length, so the stated lengths bound the work.</summary>
    private static void CheckUnpackedSize(ArraySegment<byte> bytes, RowCollector rows)
    {
        using ZipArchive zip = new(Open(bytes));
        long most = Math.Clamp((long)MostPacking * bytes.Count, AlwaysUnpacked, MarketFile.MaxBytes);
        if (zip.Entries.Sum(entry => Math.Abs((double)entry.Length)) > most)
        {
            throw rows.Refuse(
                null,
                "the workbook unpacks to more than 512 MiB or 200 times its size. Save the sheet as CSV."
            );
        }
    }

    /// <summary>The first of these rows with an error value in any sheet. The library gives errors as empty cells.</summary>
    private static int? FirstWithError(ArraySegment<byte> bytes, HashSet<int> lines)
    {
        using ZipArchive zip = new(Open(bytes));
        foreach (ZipArchiveEntry entry in zip.Entries)
        {
            if (
                !entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal)
                || Path.GetExtension(entry.Name) != ".xml"
            )
            {
                continue;
            }

            using var xml = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
            for (int line = 0; xml.Read();)
            {
                if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
                    line = ColumnNames.Number(xml.GetAttribute("r")) ?? line + 1;
                else if (xml.LocalName == "c" && lines.Contains(line) && xml.GetAttribute("t") == "e")
                    return line;
            }
        }

        return null;
    }

    private sealed class SheetRows : RowCursor
    {
        private readonly List<(int Line, object?[] Cells)> filled = [];
        private object?[] cells = [];
        private int next;

        public SheetRows(IExcelDataReader reader)
        {
            Name = reader.Name ?? "";
            for (int line = 1; line <= MarketFile.MaxRows && reader.Read(); line++)
            {
                object?[] values = new object?[reader.FieldCount];
                for (int column = 0; column < values.Length; column++)
                    values[column] = Spell(reader.GetValue(column));
                if (Array.Exists(values, value => value is not (null or "")))
                    filled.Add((line, values));
                else
                    EmptyLines.Add(line);
            }
        }

        public string Name { get; }

        public HashSet<int> EmptyLines { get; } = [];

        public override ReadOnlySpan<char> this[int column] => column < Count ? cells[column]?.ToString() : "";

        public override bool IsTypedNumber(int column) => column < Count && cells[column] is TypedNumber;

        public override void Restart() => next = 0;

        public override bool Next()
        {
            if (next == filled.Count)
                return false;
            (Line, cells) = filled[next++];
            Count = cells.Length;
            IsComment = this[0] is ['#', ..] && Width == 1;
            return true;
        }

        /// <summary>A double becomes the shortest decimal that gives it back, which is the one that was typed.</summary>
        private static object? Spell(object? value) =>
            value switch
            {
                null => null,
                double or int => new TypedNumber(Convert.ToString(value, CultureInfo.InvariantCulture)!),
                DateTime date => date.ToString("s", CultureInfo.InvariantCulture),
                _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim(),
            };
    }

    private sealed record TypedNumber(string Text)
    {
        public override string ToString() => Text;
    }
}
