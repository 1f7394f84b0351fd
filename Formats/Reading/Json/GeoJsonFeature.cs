using System.Text.Json;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>A feature, or a bare geometry taken as one with no properties. It lives as long as its document.</summary>
internal sealed class GeoJsonFeature
{
    private static readonly string[] Defined = ["type", "id", "bbox", "crs", "geometry", "geometries", "coordinates"];

    private readonly JsonElement feature,
        geometry;
    private readonly RowCollector rows;
    private readonly int number;

    public GeoJsonFeature(JsonElement feature, int number, RowCollector rows)
    {
        (this.feature, this.number, this.rows) = (feature, number, rows);
        bool isBare = feature.Member("type").Text() is var type && type != "Feature" && IsType(type);
        geometry = isBare ? feature : feature.Member("geometry");
        if (geometry.ValueKind != JsonValueKind.Object && feature.Member("place").Member("type").Text().Length > 0)
            throw rows.Refuse(number, ForeignFormats.JsonFg);
        AddPositions(geometry);
    }

    /// <summary>Empty if the geometry is null or empty, which RFC 7946 allows for a feature with no place.</summary>
    public List<JsonElement> Positions { get; } = [];

    /// <summary>Whether a point lacks a coordinate.</summary>
    public bool IsIncomplete { get; private set; }

    /// <summary>With no member for them, any members that the standard does not define.</summary>
    public List<(string Key, JsonElement Value)> Properties =>
        field ??= feature.Member("properties") is { ValueKind: not JsonValueKind.Undefined } properties
            ? properties.Fields()
            : feature.Fields().FindAll(member => !Defined.Contains(member.Key.Split('.')[0]));

    public string Id => feature.Member("id").Text();

    /// <summary>PostGIS names the system in each geometry.</summary>
    public string? System => GeoJsonSystem.Name(geometry.Member("crs")) ?? GeoJsonSystem.Name(feature.Member("crs"));

    public JsonElement this[string key] => Properties.Find(property => property.Key == key).Value;

    public static bool IsType(string type) =>
        type
            is "Feature"
                or "FeatureCollection"
                or "GeometryCollection"
                or "Point"
                or "MultiPoint"
                or "LineString"
                or "MultiLineString"
                or "Polygon"
                or "MultiPolygon";

    private void AddPositions(JsonElement part)
    {
        JsonElement coordinates = part.Member("coordinates");
        switch (part.Member("type").Text())
        {
            case "GeometryCollection":
                foreach (JsonElement member in part.Member("geometries").Items())
                    AddPositions(member);
                break;
            case "FeatureCollection":
                throw rows.Refuse(number, "this is a whole FeatureCollection. Put all the features in one collection.");
            case "" when part.ValueKind == JsonValueKind.Null:
            case "Point" or "MultiPoint" when coordinates.ValueKind == JsonValueKind.Array && coordinates.Length() == 0:
                break;
            case "MultiPoint" when coordinates.Length() > 0:
                foreach (JsonElement position in coordinates.Items())
                    AddPosition(position);
                break;
            case "Point" or "MultiPoint" or "":
                AddPosition(coordinates);
                break;
            case var type:
                throw rows.Refuse(
                    number,
                    $"the geometry is a {Quote(type)}, not a point. Export centroids, "
                        + $"or give {rows.SkipFlag(number)}."
                );
        }
    }

    private void AddPosition(JsonElement position)
    {
        const string Cause = "there is no point with two coordinates. Give it one, or give --skip-incomplete.";
        if (position.Length() >= 2 && position[0].Text().Length > 0 && position[1].Text().Length > 0)
            Positions.Add(position);
        else if (rows.Options.SkipIncomplete)
            IsIncomplete = true;
        else
            throw rows.Refuse(number, Cause);
    }
}
