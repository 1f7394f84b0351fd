using System.Globalization;
using System.Text.Json;
using static LocationGame.Formats.NamedSystem;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>GIS tools still write the "crs" member of 2008 when a layer is not in WGS 84.</summary>
internal sealed class GeoJsonSystem(string? name, RowCollector rows)
{
    // No angle is larger, in degrees or in grads, whichever axis comes first.
    private const double LargestAngle = 400;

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

    public void Inspect(GeoJsonFeature feature, int number)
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

    /// <summary>Tells the collector whether the coordinates are degrees, once every feature is inspected.</summary>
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

        if (name.Length == 0)
        {
            rows.Note("planar");
            return;
        }

        Report(name, rows);
        rows.CoordinateSystem = new(name);
    }

    private static bool IsBeyondAngles(JsonElement coordinate) =>
        double.TryParse(coordinate.Text(), CultureInfo.InvariantCulture, out double value)
        && Math.Abs(value) > LargestAngle;
}
