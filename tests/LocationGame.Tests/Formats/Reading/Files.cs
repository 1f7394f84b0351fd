using System.IO.Compression;
using System.Text;

namespace LocationGame.Tests;

/// <summary>One small market, and ways to write and read files in memory.</summary>
internal static class Files
{
    public const string Clean = "x,y,demand\n1.5,-2,1200\n3,4.25,7\n5,6,2\n";

    public static readonly (Point, Rational)[] CleanRows =
    [
        (Point.Parse("1.5,-2"), 1200),
        (Point.Parse("3,4.25"), 7),
        (Point.Parse("5,6"), 2),
    ];

    public static MarketFile Read(string text, ReadOptions options = null) =>
        Read(Encoding.UTF8.GetBytes(text), options);

    public static MarketFile Read(byte[] bytes, ReadOptions options = null) =>
        MarketFile.Read(new MemoryStream(bytes), "file", options);

    /// <summary>Reads JSON that is written with single quotes.</summary>
    public static MarketFile ReadJson(string text, ReadOptions options = null) =>
        Read(text.Replace('\'', '"'), options);

    public static (Point, Rational)[] Rows(this MarketFile file) =>
        [.. file.Market.Customers.Select(row => (row.Location, row.Demand))];

    public static string[] Names(this MarketFile file) => [.. file.Market.Customers.Select(row => row.Name)];

    public static string Refusal(Func<MarketFile> read) => Assert.Throws<MarketFileException>(() => read()).Message;

    public static string GeoJson(params (string Coordinates, string Properties)[] points) =>
        """{"type":"FeatureCollection","features":["""
        + string.Join(
            ",\n",
            points.Select(point =>
                $$"""{"type":"Feature","geometry":{"type":"Point","coordinates":[{{point.Coordinates}}]},"""
                + $$""" "properties":{ {{point.Properties}} } }"""
            )
        )
        + "]}";

    /// <summary>
    /// A workbook whose sheets are given as lines of cells between bars. A cell that starts with ' is text, =5 is a
    /// formula saved as 5, = is one with no value, and " s='1'>…" is the rest of the cell's XML.
    /// </summary>
    public static byte[] Workbook(params (string Name, string Cells)[] sheets) => Zip(WorkbookParts(sheets));

    public static (string Path, string Text)[] WorkbookParts(params (string Name, string Cells)[] sheets)
    {
        const string Schemas = "http://schemas.openxmlformats.org",
            Main = $"xmlns='{Schemas}/spreadsheetml/2006/main'";
        const string Relations = $"{Schemas}/officeDocument/2006/relationships";
        string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, sheets.Length).Select(part));
        const string Types = "application/vnd.openxmlformats-officedocument.spreadsheetml";
        return
        [
            (
                "[Content_Types].xml",
                $"<Types xmlns='{Schemas}/package/2006/content-types'>"
                    + "<Default Extension='rels' "
                    + "ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                    + $"<Default Extension='xml' ContentType='{Types}.worksheet+xml'/>"
                    + $"<Override PartName='/xl/workbook.xml' ContentType='{Types}.sheet.main+xml'/>"
                    + $"<Override PartName='/xl/styles.xml' ContentType='{Types}.styles+xml'/>"
                    + $"<Override PartName='/xl/strings.xml' ContentType='{Types}.sharedStrings+xml'/></Types>"
            ),
            (
                "_rels/.rels",
                $"<Relationships xmlns='{Schemas}/package/2006/relationships'>"
                    + $"<Relationship Id='w' Type='{Relations}/officeDocument' Target='xl/workbook.xml'/>"
                    + "</Relationships>"
            ),
            (
                "xl/styles.xml",
                $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='General'/></numFmts>"
                    + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>"
            ),
            ("xl/strings.xml", $"<sst {Main}></sst>"),
            (
                "xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Relations}'><sheets>"
                    + Each(n => $"<sheet name='{sheets[n - 1].Name}' sheetId='{n}' r:id='s{n}'/>")
                    + "</sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='{Schemas}/package/2006/relationships'>"
                    + Each(n =>
                        $"<Relationship Id='s{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>"
                    )
                    + $"<Relationship Id='f' Type='{Relations}/styles' Target='styles.xml'/>"
                    + $"<Relationship Id='t' Type='{Relations}/sharedStrings' Target='strings.xml'/>"
                    + "</Relationships>"
            ),
            .. sheets.Select(
                (sheet, index) =>
                    (
                        $"xl/worksheets/sheet{index + 1}.xml",
                        $"<worksheet {Main}><sheetData>"
                            + string.Concat(sheet.Cells.Split('\n').Select(Row))
                            + "</sheetData></worksheet>"
                    )
            ),
        ];
    }

    public static byte[] ZipWith(this (string Path, string Text)[] parts, string old, string replacement) =>
        Zip(parts.Select(part => (part.Path, part.Text.Replace(old, replacement))));

    public static MarketFile ReadFault(string name, ReadOptions options = null) =>
        Read(File.ReadAllBytes(Repository.Fault($"files/{name}")), options);

    public static byte[] Gzip(byte[] content, CompressionLevel level = CompressionLevel.Optimal)
    {
        using MemoryStream bytes = new();
        using (GZipStream packer = new(bytes, level))
            packer.Write(content);
        return bytes.ToArray();
    }

    public static byte[] Zip(IEnumerable<(string Path, string Text)> parts)
    {
        using MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            foreach ((string path, string text) in parts)
            {
                ZipArchiveEntry entry = zip.CreateEntry(path);
                entry.LastWriteTime = new DateTime(2000, 1, 1);
                using StreamWriter writer = new(entry.Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    private static string Row(string line, int row) =>
        $"<row r='{row + 1}'>"
        + string.Concat(
            line.Split('|')
                .Select(
                    (cell, column) =>
                        $"<c r='{(char)('A' + column)}{row + 1}'"
                        + cell switch
                        {
                            "" => "/>",
                            ['=', .. var saved] => $"><f>A1</f><v>{saved}</v></c>",
                            [' ', ..] when cell.EndsWith('>') => $"{cell}</c>",
                            ['#', ..] => $" t='e'><v>{cell}</v></c>",
                            ['-' or (>= '0' and <= '9'), ..] => $"><v>{cell}</v></c>",
                            _ => $" t='inlineStr'><is><t>{cell.TrimStart('\'')}</t></is></c>",
                        }
                )
        )
        + "</row>";
}
