using System.Text;
using System.Text.RegularExpressions;

namespace LocationGame.Formats;

/// <summary>Formats that are recognised but not read. Each method gives the cause and the cure, or else null.</summary>
internal static partial class ForeignFormats
{
    private const string Unpack = "Unpack it, and give the file inside.",
        ExportPoints = "Export the points as GeoJSON or CSV, as with ogr2ogr -f GeoJSON.",
        ExportTable = "Export the table as CSV.",
        SaveSheet = "Save it as .xlsx or CSV.",
        NumPy = "Write the array with numpy.savetxt.",
        Matlab = "Write the matrix as CSV, with writematrix.",
        R = "Write the data with write.csv.";

    private const int HeadLength = 4096;

    public static string EsriJson =>
        Named("Esri JSON", "Ask the service for f=geojson, or convert it with ogr2ogr -f GeoJSON.");

    public static string JsonFg => Named("JSON-FG with a 'place' and no 'geometry'", ExportPoints);

    public static string TopoJson => Named("TopoJSON", ExportPoints);

    public static string? OfBytes(ReadOnlySpan<byte> bytes)
    {
        // A signature of plain letters could start a table's header, so it counts only beside a zero byte.
        string head = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, HeadLength)]);
        bool isBinary = head.Contains('\0', StringComparison.Ordinal);
        bool Has(string signature, int at = 0) =>
            head.Length > at && head.AsSpan(at).StartsWith(signature, StringComparison.Ordinal);

        return 0 switch
        {
            _ when Has("%PDF-1.") || Has("%PDF-2.") => Named("a PDF document", "Copy the table into a CSV file."),
            _ when Has("BZh") && Has("1AY&SY", 4) => Named("packed with bzip2", Unpack),
            _ when Has("\u00fd7zXZ\0") => Named("packed with xz", Unpack),
            _ when Has("(\u00b5/\u00fd") => Named("packed with Zstandard", Unpack),
            _ when Has("\u0004\"M\u0018") => Named("packed with LZ4", Unpack),
            _ when Has("\u001f\u009d") => Named("packed with compress", Unpack),
            _ when Has("\u001f\u008b") => Named("gzip inside gzip", Unpack),
            _ when Has("RDA2\nA\n") || Has("RDA3\nA\n") => Named("R data", R),
            _ when !isBinary => null,
            _ when Has("7z\u00bc\u00af") => Named("a 7-Zip archive", Unpack),
            _ when Has("Rar!\u001a") => Named("a RAR archive", Unpack),
            _ when Has("ustar", 257) => Named("a tar archive", Unpack),
            _ when Has("MATLAB ") => Named("a MATLAB .mat file", Matlab),
            _ when Has("\0\0'\n") => Named("a shapefile", ExportPoints),
            _ when Has("fgb\u0003") => Named("FlatGeobuf", ExportPoints),
            _ when Has("SQLite format 3\0") && Has("GP", 68) => Named("a GeoPackage", ExportPoints),
            _ when Has("SQLite format 3\0") => Named("an SQLite database", ExportTable),
            _ when Has("PAR1") => Named("a Parquet file", ExportTable),
            _ when Has("ARROW1") || Has("FEA1") => Named("a Feather or Arrow file", ExportTable),
            _ when Has("\u0093NUMPY") => Named("a NumPy array", NumPy),
            _ when Has("RDX2\n") || Has("RDX3\n") || Has("X\n\0\0\0") => Named("R data", R),
            _ when Has("\u0089HDF") => Named("an HDF5 file", ExportTable),
            _ when Has("CDF\u0001") || Has("CDF\u0002") => Named("a NetCDF file", ExportTable),
            _ when Has("<stata_dta>") => Named("a Stata data set", ExportTable),
            _ when Has("$FL2") || Has("$FL3") => Named("an SPSS data set", ExportTable),
            _ when Has("\u0089PNG") || Has("\u00ff\u00d8\u00ff") => Named("a picture", "Give the places as CSV."),
            _ when bytes is [0x80, >= 2 and <= 5, .., (byte)'.'] => Named("a Python pickle", ExportTable),
            _ when IsDBase(bytes) => Named(
                "a dBase table",
                $"{ExportTable} Of a shapefile, export the points as GeoJSON."
            ),
            _ => null,
        };
    }

    /// <summary>Judges by the paths of the entries, in lower case; null for an Excel workbook.</summary>
    public static string? OfZip(string[] paths)
    {
        bool Has(string ending) => Array.Exists(paths, path => path.EndsWith(ending, StringComparison.Ordinal));

        return 0 switch
        {
            _ when Array.Exists(paths, path => path.StartsWith("xl/", StringComparison.Ordinal)) => null,
            _ when paths.Contains("content.xml") => Named("an OpenDocument file", SaveSheet),
            _ when Has(".iwa") => Named("an Apple Numbers file", SaveSheet),
            _ when Has("word/document.xml") => Named("a Word document", "Copy the table into a workbook."),
            _ when Has(".shp") => Named("a zipped shapefile", ExportPoints),
            _ when Has(".kml") => Named("KMZ, or zipped KML", ExportPoints),
            _ when Has(".npy") => Named("a NumPy archive", NumPy),
            _ => Named("a zip archive", Unpack),
        };
    }

    public static string? OfText(ReadOnlySpan<char> text)
    {
        // Most files are tables, and need not wait for a regular expression to start up.
        text = text.Trim();
        ReadOnlySpan<char> head = text[..Math.Min(text.Length, HeadLength)];
        if (text is ['<', .., '>'] && (text.Contains("</", StringComparison.Ordinal) || text is [.., '/', '>']))
            return OfMarkup(head.ToString());
        if (head.StartsWith("structure(", StringComparison.Ordinal))
            return Named("R code", R);
        if (!head.ContainsAny('[', '{'))
            return null;
        bool isClosed = text.TrimEnd(';') is [.., ']' or '}'];
        if (isClosed && MathematicaList().IsMatch(head))
            return Named("a Mathematica list", "Write it as CSV, with Export[\"market.csv\", list].");
        if (isClosed && PrintedArray().IsMatch(head))
            return Named("a printed NumPy array", NumPy);

        // A title such as "range = [0, 100]" is closed on its own line, and the table that follows ends the file.
        return OpenMatrix().IsMatch(head) || (isClosed && MatrixStart().IsMatch(head))
            ? Named("a matrix in MATLAB or similar code", Matlab)
            : null;
    }

    private static string Named(string format, string cure) => $"this is {format}, which is not read. {cure}";

    /// <summary>A version, a date, and the first field's type.</summary>
    private static bool IsDBase(ReadOnlySpan<byte> bytes) =>
        bytes is [3 or 4 or 0x30 or 0x31 or 0x83 or 0x8b or 0xf5, _, >= 1 and <= 12, >= 1 and <= 31, ..]
        && bytes.Length > 64
        && "CDFILMN"u8.Contains(bytes[43]);

    private static string OfMarkup(string head)
    {
        bool Has(string mark) => head.Contains(mark, StringComparison.OrdinalIgnoreCase);

        return 0 switch
        {
            _ when Has("<kml") => Named("KML", ExportPoints),
            _ when Has("<gpx") => Named("GPX", ExportPoints),
            _ when Has("opengis.net/gml") => Named("GML", ExportPoints),
            _ when Has("<office:document") => Named("an OpenDocument file", SaveSheet),
            _ when Has("<Workbook") => Named("an XML Spreadsheet 2003", SaveSheet),
            _ when Has("<html") || Has("<!DOCTYPE html") || Has("<table") => Named(
                "HTML",
                "Save its table as CSV or .xlsx, or download the raw file rather than its page."
            ),
            _ => Named("XML", ExportTable),
        };
    }

    [GeneratedRegex("""\A((?>\(\*[\s\S]*?\*\))\s*)*(\w+\s*=\s*)?\{\s*(\{\s*[-\d."{]|[-\d.])""")]
    private static partial Regex MathematicaList();

    [GeneratedRegex(@"\A\[\[ *[-+\d.e]+ +[-\d]")]
    private static partial Regex PrintedArray();

    [GeneratedRegex(@"^[ \t]*([\w.]+[ \t]*=[ \t]*\[[^\]\n]*\n|\[[-\d. \t,]+;[^\]\n]*\n)", RegexOptions.Multiline)]
    private static partial Regex OpenMatrix();

    [GeneratedRegex(@"^[ \t]*([\w.]+[ \t]*=[ \t]*\[|\[[-\d. \t,]+;)", RegexOptions.Multiline)]
    private static partial Regex MatrixStart();
}
