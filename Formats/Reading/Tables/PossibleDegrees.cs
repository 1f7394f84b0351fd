using LocationGame.Equilibria;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Warns of coordinates that are taken as planar, but look like longitudes and latitudes.</summary>
internal static class PossibleDegrees
{
    // Invented markets lie around the origin, where on the globe there is only sea.
    private const double NearOrigin = 10;

    public static void Check(Layout layout, RowCollector rows)
    {
        if (rows.IsGeographic || rows.Options.Planar || layout.IsOwnFormat)
            return;
        string title = layout.Titles[layout.X];
        bool isLength = Qualifier.In(title).Exists(word => word.Kind == QualifierKind.Length);
        if (isLength || ColumnNames.Key(title) is "easting")
            return;
        (double left, double right, double bottom, double top) = (360, -360, 360, -360);
        bool hasFractions = false;
        foreach (Customer row in rows.AsRead)
        {
            (double x, double y, _, _) = RowSum.Of(row);
            if (!(Math.Abs(x) <= 180 && Math.Abs(y) <= 180))
                return;
            (left, right, bottom, top) = (Math.Min(left, x), Math.Max(right, x), Math.Min(bottom, y), Math.Max(top, y));
            hasFractions |= !double.IsInteger(x) && !double.IsInteger(y);
        }

        double widest = Math.Max(-left, right),
            tallest = Math.Max(-bottom, top),
            gap = Math.Max(Math.Max(left, -right), Math.Max(bottom, -top));
        bool isDistantCluster =
            rows.AsRead.Count > 2 && gap >= Math.Max(NearOrigin, 2 * Math.Max(right - left, top - bottom));
        bool isFromGis =
            (layout.HasPoints || rows.CoordinateSystem is not null || IsGisName(title))
            && Math.Max(widest, tallest) > NearOrigin
            && tallest <= 90;
        if (!hasFractions || !(isDistantCluster || isFromGis) || (tallest > 90 && (widest > 90 || layout.HasPoints)))
            return;
        rows.Warn(
            layout.FirstLine,
            "the coordinates are taken as planar, but could be degrees. "
                + (
                    tallest <= 90
                        ? "If x is longitude and y is latitude, give --geographic"
                        : Invariant($"If latitude comes first, give --x {layout.Y + 1} --y {layout.X + 1}")
                            + (layout.Demand is int demand ? Invariant($" --demand {demand + 1}") : "")
                            + " --geographic"
                )
                + "; if they are planar, --planar."
        );
    }

    /// <summary>What GDAL, ArcGIS and QGIS call x in any system, the first of a JSON position, or a name of degrees.</summary>
    private static bool IsGisName(string title) =>
        title is "X" or "POINT_X" or "xcoord"
        || title.EndsWith(".1", StringComparison.Ordinal)
        || title.Contains('°', StringComparison.Ordinal)
        || Array.Exists(["deg", "lon", "wgs", "gps"], word => title.Contains(word, StringComparison.OrdinalIgnoreCase));
}
