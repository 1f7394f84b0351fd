using System.Text;

namespace LocationGame.Formats;

/// <summary>Tells GeoJSON from a table in JSON, whether it is one value or a sequence of them.</summary>
internal static class JsonReader
{
    // RFC 8142 puts this before each text of a sequence.
    private const byte RecordSeparator = 0x1e;

    private static readonly string[] GeoJsonMembers =
    [
        "geometry",
        "coordinates",
        "geometries",
        "features",
        "properties",
    ];

    private static ReadOnlySpan<byte> Blanks => " \t\r\n\u001e"u8;

    public static bool MayStart(string text) => text.AsSpan().TrimStart() is ['{' or '[' or (char)RecordSeparator, ..];

    /// <summary>Brackets also start titles, pairs in a table, and the lists of other languages.</summary>
    public static bool Recognises(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> text = bytes[ByteOrderMark(bytes)..].TrimStart(Blanks);
        while (text.StartsWith("//"u8) && text.IndexOf((byte)'\n') is int end and >= 0)
            text = text[end..].TrimStart(Blanks);
        if (text is not [(byte)'{' or (byte)'[', not 0, ..])
            return false;
        ReadOnlySpan<byte> inside = text[1..].TrimStart(Blanks);
        return (text[0], inside.IsEmpty ? default : (char)inside[0]) switch
        {
            ((byte)'{', char next) => next != '{' && !StartsNumber(next),
            (_, '{') => true,
            (_, '[') => !IsPartedBySpaces(inside[1..]),
            (_, char next) => (next is '"' or ']' || StartsNumber(next)) && IsRowOnItsOwn(inside),
        };
    }

    public static void Read(ArraySegment<byte> bytes, RowCollector rows)
    {
        const byte DosEndOfFile = 0x1a;
        bytes = bytes[ByteOrderMark(bytes)..bytes.AsSpan().TrimEnd(DosEndOfFile).Length];
        bytes.AsSpan().Replace(RecordSeparator, (byte)' ');
        try
        {
            Read(new JsonText(bytes, rows), rows);
        }
        catch (InvalidOperationException)
        {
            // A string with half a surrogate pair parses, and fails only when it is read.
            throw rows.Refuse(
                null,
                "this is not valid JSON: a string has half a character. Mend it, or export it again."
            );
        }
    }

    private static void Read(JsonText json, RowCollector rows)
    {
        List<JsonSlice> items = json.TopValues();
        List<JsonSlice> members = items is [{ IsObject: true } root] ? json.Children(root) : [];
        if (
            items is [{ IsArray: true } array]
            && json.Children(array) is ([] or [{ IsContainer: true }, ..]) and var inner
        )
        {
            items = inner;
        }

        bool isCollection = members.Member("features").IsArray;
        if (isCollection)
            items = json.Children(members.Member("features"));
        if (items.Count == 0)
            throw rows.NoCustomers();

        List<JsonSlice> first =
            members.Count > 0 && !isCollection ? members
            : items[0].IsObject ? json.Children(items[0])
            : [];
        string type = first.Member("type") is { Length: > 0, IsContainer: false } stated ? json.Text(stated) : "";
        bool Has(string key) => first.Member(key).Length > 0;
        if (type == "Topology")
            throw rows.Refuse(null, ForeignFormats.TopoJson);
        if (type != "Feature" && Has("attributes") && (isCollection || Has("geometry")))
            throw rows.Refuse(null, ForeignFormats.EsriJson);

        bool hasGeoJsonMember = first.Exists(member => GeoJsonMembers.Contains(member.Key));
        if (isCollection || (GeoJsonFeature.IsType(type) && hasGeoJsonMember))
            new GeoJsonReader(json, items, rows).Read(isCollection ? members.Member("crs") : default);
        else if (members.Count > 0)
            JsonTable.ReadObject(json, items[0], members, rows);
        else
            JsonTable.ReadRows(json, items, rows);
    }

    private static int ByteOrderMark(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;

    private static bool StartsNumber(char letter) => char.IsAsciiDigit(letter) || letter is '-' or '.';

    /// <summary>As in "[[2 14]", which is how NumPy prints an array.</summary>
    private static bool IsPartedBySpaces(ReadOnlySpan<byte> row) =>
        row.IndexOfAny(",]\"[{"u8) is int end and >= 0 && row[..end].Trim(Blanks).Contains((byte)' ');

    /// <summary>Whether a bracket holds a list with commas, and at most a line of the same kind follows.</summary>
    private static bool IsRowOnItsOwn(ReadOnlySpan<byte> inside) =>
        inside.IndexOf((byte)']') is int end and >= 0
        && !inside[..end].Contains((byte)';')
        && !IsPartedBySpaces(inside)
        && inside[(end + 1)..].TrimStart(" \t"u8) is [] or [(byte)'\r' or (byte)'\n', ..]
        && inside[(end + 1)..].TrimStart(Blanks) is [] or [(byte)'[', ..];
}
