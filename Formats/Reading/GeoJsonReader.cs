using System.Text.Json;
using LocationGame.Geometry;
using Rationals;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>GeoJSON (RFC 7946) whose features are points. Their properties play the part of columns.</summary>
internal static class GeoJsonReader
{
    private const int MostProperties = 16_384;

    // WGS 84, and the European and North American datums, which lie within metres of it.
    private static readonly string[] SystemsInDegrees = ["CRS84", "4326", "4258", "4269"];

    public static bool Recognises(string text) => text.AsSpan().TrimStart() is ['{', ..];

    public static void Read(string text, RowCollector rows)
    {
        rows.Format = "GeoJSON";
        try
        {
            JsonDocumentOptions lenient = new()
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                AllowDuplicateProperties = false,
            };
            using var document = JsonDocument.Parse(text, lenient);
            ReadFeatures(document.RootElement, rows);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            // A string with half a surrogate pair parses, and fails only when it is read.
            int? line = (int?)(fault as JsonException)?.LineNumber + 1;
            throw rows.Refuse(line, "this is not valid JSON, or it repeats a key. Mend it, or export it again.");
        }
    }

    private static void ReadFeatures(JsonElement root, RowCollector rows)
    {
        if (rows.Options is not { X: null, Y: null })
            throw rows.Refuse(null, "in GeoJSON the geometry gives the place. Leave out --x and --y.");
        JsonElement[] features = Features(root, rows);
        rows.Unit = "feature";
        rows.ExpectDegrees(IsInDegrees(root, rows));

        OrderedDictionary<string, bool> isNumeric = Properties(features, rows);
        string[] properties = [.. isNumeric.Keys];
        ColumnNames names = new(properties, rows, null, "property");
        string? demand = names.Demand() is int demandAt ? properties[demandAt] : null;
        string? name = names.Name() is int nameAt ? properties[nameAt] : null;
        rows.Note(
            (demand is null ? "every demand 1" : $"demand = {Quote(demand)}")
                + (name is null ? "" : $", name = {Quote(name)}")
        );
        bool IsUnusedNumber(int at) => isNumeric.GetAt(at).Value && properties[at] != name;
        if (demand is null)
            names.WarnOfUnusedNumbers(Enumerable.Range(0, properties.Length).Where(IsUnusedNumber));

        string what = $"the demand property {Quote(demand)}";
        for (int index = 0; index < features.Length; index++)
        {
            JsonElement values = Member(features[index], "properties");
            Point place = Place(Member(features[index], "geometry"), rows, index + 1);
            Rational amount = demand is null ? 1 : rows.Number(Text(Member(values, demand)), what, index + 1);
            rows.Add(place, amount, name is null ? null : Text(Member(values, name)), index + 1);
        }
    }

    private static JsonElement[] Features(JsonElement root, RowCollector rows)
    {
        if (Text(Member(root, "type")) == "Feature")
            return [root];
        if (Member(root, "features") is not { ValueKind: JsonValueKind.Array } features)
            throw rows.Refuse(null, "this JSON is no GeoJSON FeatureCollection. Export the points as GeoJSON or CSV.");
        return features.GetArrayLength() > MarketFile.MaxRows
            ? throw rows.TooManyRows()
            : [.. features.EnumerateArray()];
    }

    /// <summary>GIS tools still write the "crs" member of 2008 when a layer is not in WGS 84.</summary>
    private static bool IsInDegrees(JsonElement root, RowCollector rows)
    {
        if (Member(root, "crs") is not { ValueKind: JsonValueKind.Object } system)
            return true;
        string name = Text(Member(Member(system, "properties"), "name"));
        if (SystemsInDegrees.Contains(name.Split(':', '/')[^1]))
            return true;
        return rows.Options.Planar || rows.Options.Geographic
            ? false
            : throw rows.Refuse(
                null,
                $"the coordinate system is {Quote(name)}. Give --planar if it is projected, or --geographic if it is in degrees."
            );
    }

    private static OrderedDictionary<string, bool> Properties(JsonElement[] features, RowCollector rows)
    {
        OrderedDictionary<string, bool> isNumeric = [];
        foreach (JsonElement feature in features)
        {
            if (Member(feature, "properties") is not { ValueKind: JsonValueKind.Object } values)
                continue;
            foreach (JsonProperty property in values.EnumerateObject())
            {
                string name = property.Name;
                if (!isNumeric.GetValueOrDefault(name))
                    isNumeric[name] = property.Value.ValueKind == JsonValueKind.Number;
            }

            if (isNumeric.Count > MostProperties)
                throw rows.Refuse(null, "there are more than 16,384 different properties. Remove the unused ones.");
        }

        return isNumeric;
    }

    private static Point Place(JsonElement geometry, RowCollector rows, int feature)
    {
        string type = Text(Member(geometry, "type"));
        JsonElement position = Member(geometry, "coordinates");
        if (type == "MultiPoint" && Length(position) == 1)
            (type, position) = ("Point", position[0]);
        if (type is not ("Point" or ""))
        {
            throw rows.Refuse(
                feature,
                $"the geometry is a {Quote(type)}, not a point. Export centroids or single points."
            );
        }

        if (Length(position) < 2)
            throw rows.Refuse(feature, "there is no point with two coordinates. Give it one, or remove the feature.");
        return new(rows.Number(Text(position[0]), "x", feature), rows.Number(Text(position[1]), "y", feature));
    }

    private static int Length(JsonElement array) => array.ValueKind == JsonValueKind.Array ? array.GetArrayLength() : 0;

    private static JsonElement Member(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out JsonElement member)
            ? member
            : default;

    private static string Text(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Undefined or JsonValueKind.Null => "",
            JsonValueKind.String => value.GetString()!,
            _ => value.GetRawText(),
        };
}
