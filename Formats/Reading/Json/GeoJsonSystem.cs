using System.Globalization;
using System.Text.Json;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>GIS tools still write the "crs" member of 2008 when a layer is not in WGS 84.</summary>
internal sealed class GeoJsonSystem(string? name, RowCollector rows)
{
    // No angle is larger, in degrees or in grads, whichever axis comes first.
    private const double LargestAngle = 400;

    // WGS 84, and the European and North American datums, which lie within metres of it.
    private static readonly string[] InDegrees = ["CRS84", "CRS84h", "4326", "4979", "4258", "4269"];

    // Maps of the whole world: Web Mercator under its many codes, Mercator, plate carrée, and equal-area ones.
    private static readonly string[] Distorting =
        "3857 3785 900913 102100 102113 3395 3832 54004 4087 32662 32663 54001 6933 8857 54008 54009 54030".Split(' ');

    private string? name = name;
    private int points,
        beyondAngles;

    /// <summary>Null if there is no such member, and empty if it gives no name.</summary>
    public static string? Name(JsonElement crs) =>
        crs.ValueKind switch
        {
            JsonValueKind.String => crs.Text(),
            JsonValueKind.Object when crs.Member("properties").Member("code").Text() is { Length: > 0 } code =>
                $"{crs.Member("type").Text()}:{code}",
            JsonValueKind.Object => crs.Member("properties").Member("name").Text(),
            _ => null,
        };

    public void Survey(GeoJsonFeature feature, int number)
    {
        if (feature.System is { } own && Code(name ??= own) != Code(own) && !(IsInDegrees(name) && IsInDegrees(own)))
        {
            throw rows.Refuse(
                number,
                $"its coordinate system is {Quote(own)}, not {Quote(name)}. Export all the points in one system."
            );
        }

        points += feature.Positions.Count;
        beyondAngles += feature.Positions.Count(position => IsBeyondAngles(position[0]) || IsBeyondAngles(position[1]));
        if (points > MarketFile.MaxRows)
            throw rows.TooManyRows();
    }

    /// <summary>Tells the collector whether the coordinates are degrees, once every feature is surveyed.</summary>
    public void Settle()
    {
        rows.ExpectDegrees(name is null || IsInDegrees(name));
        if (name is null || IsInDegrees(name) || rows.IsGeographic)
            return;

        // One slip of the hand must not turn a layer of degrees into a plane.
        if (!rows.Options.Planar && 2 * beyondAngles <= points)
        {
            throw rows.Refuse(
                null,
                $"the coordinate system is {Quote(name)}. "
                    + "Give --planar if it is projected, or --geographic if it is in degrees."
            );
        }

        rows.Note(name.Length > 0 ? $"planar, in {Quote(name)}" : "planar");
        rows.CoordinateSystem = name.Length > 0 ? new NamedSystem(name) : null;
        if (Distorting.Contains(Code(name)))
        {
            rows.Warn(
                null,
                $"{Quote(name)} is a map of the world, which distorts distances. "
                    + "Export the points in WGS 84, or in a local system such as UTM."
            );
        }
    }

    private static string Code(string name) => name.Split(':', '/', '#')[^1];

    private static bool IsInDegrees(string name) => InDegrees.Contains(Code(name));

    private static bool IsBeyondAngles(JsonElement coordinate) =>
        double.TryParse(coordinate.Text(), CultureInfo.InvariantCulture, out double value)
        && Math.Abs(value) > LargestAngle;
}
