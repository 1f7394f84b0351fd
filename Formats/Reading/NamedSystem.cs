using LocationGame.Geometry;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>The coordinate system that a file's planar coordinates were in, such as "urn:ogc:def:crs:EPSG::25832".</summary>
internal sealed record NamedSystem(string Name) : IGeoreference
{
    // WGS 84, and the European and North American datums, which lie within metres of it.
    private static readonly string[] InDegrees = ["CRS84", "CRS84h", "4326", "4979", "4258", "4269"];

    // Web Mercator under its many codes, Mercator, plate carrée, and equal-area maps.
    private static readonly string[] WorldMaps = (
        "3857 3785 900913 102100 102113 3395 3832 3994 41001 53004 54004 4087 4088 32662 32663 54001 "
        + "6933 8857 54008 54009 54030"
    ).Split(' ');

    public static string Code(string name) => name.Split(':', '/', '#')[^1];

    public static bool IsInDegrees(string name) => InDegrees.Contains(Code(name));

    public static bool IsWorldMap(string name) => WorldMaps.Contains(Code(name));

    /// <summary>Gives an account of the system that a file names for coordinates that are taken as planar.</summary>
    public static void Report(string name, RowCollector rows)
    {
        rows.Note($"planar, in {Quote(name)}");
        if (IsWorldMap(name))
        {
            rows.Warn(
                null,
                $"{Quote(name)} is a map of the world, such as Mercator's, which distorts distances. "
                    + "Export the points in WGS 84, or in a local system such as UTM."
            );
        }
    }

    /// <summary>The same for a table, which gives an EPSG code alone. The code 0 is no system.</summary>
    public static void ReportCode(string code, RowCollector rows)
    {
        int? number = ColumnNames.Number(code);
        if (number is null or 0 || (IsInDegrees(code) && (rows.IsGeographic || rows.Options.Planar)))
            return;

        // The codes from 4000 to 4999 are mostly angles, on one datum or another.
        bool isAngular = number is >= 4000 and <= 4999;
        if (rows.IsGeographic)
        {
            rows.Warn(null, $"'EPSG:{code}' is read as degrees of WGS 84. If it is far from that, convert the points.");
            return;
        }

        Report($"EPSG:{code}", rows);
        if (!isAngular)
            rows.CoordinateSystem = new($"urn:ogc:def:crs:EPSG::{code}");
        else if (!rows.Options.Planar && !IsWorldMap(code))
            rows.Warn(null, $"'EPSG:{code}' is taken as planar, but may be degrees. Give --geographic or --planar.");
    }
}
