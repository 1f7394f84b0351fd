using System.Globalization;
using System.IO.Packaging;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace LocationGame.Formats;

/// <summary>
/// An .xlsx workbook, Transitional or Strict. It is read by the local names that both kinds share. Cells and
/// shared strings are streamed, since they may number millions.
/// </summary>
internal sealed class OpenXmlWorkbook : IWorkbook
{
    private const int MostColumns = 16_384;

    private readonly Package package;
    private readonly List<string> sharedStrings;
    private readonly DateStyles dates;
    private readonly bool awaitsCalculation;

    public OpenXmlWorkbook(Stream bytes)
    {
        package = Package.Open(bytes, FileMode.Open, FileAccess.Read);
        PackagePart part = Target(package.GetRelationships(), "officeDocument") ?? throw new InvalidDataException();
        XElement workbook = Load(part) is { Name.LocalName: "workbook" } root ? root : throw new InvalidDataException();
        bool? Setting(string element, string name) =>
            (bool?)workbook.Children(element).FirstOrDefault()?.Attribute(name);
        sharedStrings = Target(part.GetRelationships(), "sharedStrings") is { } strings ? SharedStrings(strings) : [];
        dates = new(
            Target(part.GetRelationships(), "styles") is { } styles ? Load(styles) : null,
            Setting("workbookPr", "date1904") == true
        );
        awaitsCalculation =
            Setting("calcPr", "fullCalcOnLoad") == true
            || Setting("calcPr", "calcCompleted") == false
            || (
                Setting("calcPr", "calcOnSave") == false
                && workbook.Children("calcPr").Any(settings => (string?)settings.Attribute("calcMode") == "manual")
            );
        Sheets =
        [
            .. from sheet in workbook.Children("sheets", "sheet")
            let id = sheet.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value
            select new Worksheet(
                (string?)sheet.Attribute("name") ?? "",
                (string?)sheet.Attribute("state") is "hidden" or "veryHidden",
                awaitsCalculation,
                Rows(part, id)
            ),
        ];
    }

    public IReadOnlyList<Worksheet> Sheets { get; }

    public void Dispose() => package.Close();

    private static XmlReader Xml(PackagePart part) =>
        XmlReader.Create(part.GetStream(FileMode.Open, FileAccess.Read), new() { CloseInput = true });

    private static XElement Load(PackagePart part)
    {
        using XmlReader xml = Xml(part);
        return XElement.Load(xml);
    }

    /// <summary>The part that a link of some type leads to; null if there is no such link.</summary>
    private static PackagePart? Target(IEnumerable<PackageRelationship> links, string type) =>
        links.FirstOrDefault(link => link.RelationshipType.EndsWith($"/{type}", StringComparison.Ordinal)) is { } found
            ? found.Package.GetPart(PackUriHelper.ResolvePartUri(found.SourceUri, found.TargetUri))
            : null;

    /// <summary>Steps to the next element just inside the one at this depth, or else to that one's end.</summary>
    private static bool NextChild(XmlReader xml, int depth)
    {
        if (xml.Depth == depth && xml.IsEmptyElement)
            return false;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1)
                return true;
        }

        return false;
    }

    private static string Content(XmlReader xml)
    {
        string text = "";
        for (int depth = xml.Depth; !xml.IsEmptyElement && xml.Read() && xml.Depth > depth; )
            text += xml.Value;
        return text;
    }

    /// <summary>The runs of a string, without its phonetic guide.</summary>
    private static string RichText(XmlReader xml, bool isRun = false)
    {
        StringBuilder text = new();
        for (int depth = xml.Depth; NextChild(xml, depth); )
        {
            if (xml.LocalName == "t")
                text.Append(XmlConvert.DecodeName(Content(xml)));
            else if (xml.LocalName == "r" && !isRun)
                text.Append(RichText(xml, isRun: true));
        }

        return text.ToString();
    }

    private static List<string> SharedStrings(PackagePart part)
    {
        List<string> strings = [];
        using XmlReader xml = Xml(part);
        for (xml.MoveToContent(); NextChild(xml, 0); )
        {
            if (xml.LocalName == "si")
                strings.Add(RichText(xml));
        }

        return strings;
    }

    private static int Column(string address)
    {
        int number = 0;
        for (int at = 0; at < address.Length && char.IsAsciiLetter(address[at]) && number <= MostColumns; at++)
            number = 26 * number + char.ToUpperInvariant(address[at]) - 'A' + 1;
        return number - 1;
    }

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private IEnumerable<SheetRow> Rows(PackagePart workbook, string? id)
    {
        if (string.IsNullOrEmpty(id) || Target([workbook.GetRelationship(id)], "worksheet") is not { } part)
            yield break;
        using XmlReader xml = Xml(part);
        List<SheetCell> cells = [];
        for (int line = 0; xml.Read(); )
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "row", Depth: 2 })
                continue;
            int stated = xml.GetAttribute("r") is { } number ? Whole(number) : line + 1;
            line = stated > line ? stated : throw new InvalidDataException();
            ReadCells(xml, cells);
            if (SheetRow.Of(line, cells) is { } row)
                yield return row;
        }
    }

    private void ReadCells(XmlReader xml, List<SheetCell> cells)
    {
        cells.Clear();
        for (int depth = xml.Depth, column = -1; NextChild(xml, depth); )
        {
            if (xml.LocalName != "c")
                continue;
            column = xml.GetAttribute("r") is { } address ? Column(address) : column + 1;
            if (Cell(xml) is not { IsEmpty: false } cell)
                continue;
            if (column >= MostColumns)
                throw new InvalidDataException();
            while (cells.Count <= column)
                cells.Add(default);
            cells[column] = cells[column].IsEmpty ? cell : throw new InvalidDataException();
        }
    }

    private SheetCell Cell(XmlReader xml)
    {
        string? type = xml.GetAttribute("t"),
            style = xml.GetAttribute("s"),
            value = null;
        bool isFormula = false;
        for (int depth = xml.Depth; NextChild(xml, depth); )
        {
            isFormula |= xml.LocalName == "f";
            if (xml.LocalName is "v" or "is")
                value = xml.LocalName == "v" ? Content(xml) : RichText(xml);
        }

        if (string.IsNullOrEmpty(value))
        {
            bool gaveEmptyText = value is not null && type is "str" or "inlineStr" && !awaitsCalculation;
            return isFormula && !gaveEmptyText ? SheetCell.Unsaved : default;
        }

        SheetCell cell = type switch
        {
            "s" => SheetCell.Of(sharedStrings[Whole(value)]),
            "b" => SheetCell.Of(value is "1" or "true" ? bool.TrueString : bool.FalseString),
            "e" => new(CellKind.Error, value),
            null
            or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                dates.Date(number, style is null ? 0 : Whole(style)) is { } date
                    ? SheetCell.Of(date)
                    : SheetCell.Of(number),
            _ => SheetCell.Of(value),
        };
        return cell with { IsFormula = isFormula };
    }
}

internal static class LocalNames
{
    /// <summary>The elements at the end of a path of local names.</summary>
    public static IEnumerable<XElement> Children(this XElement parent, params string[] path) =>
        path.Aggregate((IEnumerable<XElement>)[parent], (elements, name) =>
            elements.Elements().Where(child => child.Name.LocalName == name)
        );
}
