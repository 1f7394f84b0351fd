using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>
/// An azimuthal equidistant projection of WGS 84 longitudes and latitudes to kilometres east and north of a centre.
/// It works on directions from the Earth's centre, so the poles and the antimeridian are not special.
/// </summary>
public sealed class MapProjection : IGeoreference
{
    // A grid of 0.1 m is far coarser than the last bits in which platforms' sines differ.
    private const int GridPlaces = 4;
    private const double StepsInKilometre = 1e4;
    private const double EquatorialRadius = 6378.137,
        Flattening = 1 / 298.257223563;
    private const double AxisRatioSquared = (1 - Flattening) * (1 - Flattening);

    private readonly Direction centre,
        east,
        north;
    private readonly double radius;
    private readonly Dictionary<Point, Point> customerDegrees = [];

    private MapProjection(Direction middle, Direction[] places)
    {
        (double longitude, double latitude) = middle.Degrees;
        (longitude, latitude) = (Math.Round(longitude, 2) + 0.0, Math.Round(latitude, 2) + 0.0);
        (Centre, centre) = ((longitude, latitude), Direction.Of(longitude, latitude));
        (double sin, double cos) = double.SinCosPi(longitude / 180);
        east = new(-sin, cos, 0);
        north = new(-centre.Z * cos, -centre.Z * sin, double.Hypot(centre.X, centre.Y));
        double elevation = Math.Atan2(centre.Z, north.Z);
        radius = EarthRadius(elevation);
        Description =
            Invariant($"azimuthal equidistant about longitude {longitude}, latitude {latitude} (WGS 84), ")
            + "in kilometres rounded to 0.1 m";

        // From the sphere to the plane, lengths within an angle c of the centre grow by 1 to c / sin c. From the
        // ellipsoid to the sphere they scale by the ratio of the radii, less at most f² for the surface's tilt.
        double widestAngle = Locate(places.MinBy(centre.Dot)).Angle;
        double stretch = widestAngle == 0 ? 1 : widestAngle / Math.Sin(widestAngle);
        double leastRadius = EarthRadius(Math.Min(Math.Abs(elevation) + widestAngle, Math.PI / 2));
        double mostRadius = EarthRadius(Math.Max(Math.Abs(elevation) - widestAngle, 0));
        WorstDistortion = Math.Max(
            stretch * radius / leastRadius - 1,
            1 - radius / mostRadius + Flattening * Flattening
        );
    }

    /// <summary>The kind of projection, its centre and its units, as a phrase.</summary>
    public string Description { get; }

    /// <summary>
    /// A bound on the relative error of the distance between two customers, before they are rounded to the grid:
    /// 0.01 is one per cent.
    /// </summary>
    public double WorstDistortion { get; }

    /// <summary>The projection <see cref="Around"/> this one place is the same.</summary>
    internal (double Longitude, double Latitude) Centre { get; }

    /// <summary>The place in kilometres, rounded to 0.1 m.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The longitude is not finite, or the latitude is beyond ±90.</exception>
    public Point ToPlane(double longitude, double latitude)
    {
        if (!double.IsFinite(longitude))
            throw new ArgumentOutOfRangeException(nameof(longitude), longitude, "A longitude must be finite.");
        if (!(Math.Abs(latitude) <= 90))
            throw new ArgumentOutOfRangeException(nameof(latitude), latitude, "A latitude must be from -90 to 90.");
        (double angle, double eastward, double northward) = Locate(Direction.Of(longitude, latitude));
        double steps = angle * radius * StepsInKilometre;
        return new(
            Decimals.Scaled((long)Math.Round(steps * eastward), GridPlaces),
            Decimals.Scaled((long)Math.Round(steps * northward), GridPlaces)
        );
    }

    /// <summary>The longitude, from −180 to 180, and the latitude of a place given in kilometres.</summary>
    public (double Longitude, double Latitude) ToDegrees(double x, double y)
    {
        double distance = double.Hypot(x, y);
        (double sin, double cos) = Math.SinCos(distance / radius);
        double scale = distance == 0 ? 0 : sin / distance;
        return default(Direction).Plus(centre, cos).Plus(east, x * scale).Plus(north, y * scale).Degrees;
    }

    /// <summary>Projects a customer while its market is read. Rounding loses its degrees, so they are kept.</summary>
    internal Point Admit(Point degrees)
    {
        Point place = ToPlane(ExactNumber.ToDouble(degrees.X), ExactNumber.ToDouble(degrees.Y));
        customerDegrees.TryAdd(place, degrees);
        return place;
    }

    /// <summary>The degrees that the file gave for the customer at a place; null if there is none.</summary>
    internal Point? DegreesOfCustomer(Point place) =>
        customerDegrees.TryGetValue(place, out Point degrees) ? degrees : null;

    /// <summary>Centres on the places' mean or on the middle of their box, whichever distorts less.</summary>
    internal static MapProjection Around(IEnumerable<(double Longitude, double Latitude)> degrees)
    {
        Direction[] places = [.. degrees.Select(place => Direction.Of(place.Longitude, place.Latitude))];
        double Ends(Func<Direction, double> axis) => places.Min(axis) + places.Max(axis);
        MapProjection byBox = new(new(Ends(place => place.X), Ends(place => place.Y), Ends(place => place.Z)), places);
        MapProjection byMean = new(places.Aggregate((sum, place) => sum.Plus(place, 1)), places);
        return byMean.WorstDistortion < byBox.WorstDistortion ? byMean : byBox;
    }

    /// <summary>The distance from the Earth's centre to its surface, at an angle above the equator.</summary>
    private static double EarthRadius(double elevation) =>
        EquatorialRadius / double.Hypot(Math.Cos(elevation), Math.Sin(elevation) / (1 - Flattening));

    /// <summary>The angle from the centre, and the unit bearing, which is north where any would do.</summary>
    private (double Angle, double East, double North) Locate(Direction place)
    {
        double x = east.Dot(place),
            y = north.Dot(place),
            across = double.Hypot(x, y);
        double angle = Math.Atan2(across, centre.Dot(place));
        return across < 1e-14 ? (angle, 0, 1) : (angle, x / across, y / across);
    }

    private readonly record struct Direction(double X, double Y, double Z)
    {
        public (double Longitude, double Latitude) Degrees =>
            (180 * double.Atan2Pi(Y, X), 180 * double.Atan2Pi(Z, AxisRatioSquared * double.Hypot(X, Y)));

        public static Direction Of(double longitude, double latitude)
        {
            (double sin, double cos) = double.SinCosPi(longitude / 180);
            (double up, double outward) = double.SinCosPi(latitude / 180);
            up *= AxisRatioSquared;
            double length = double.Hypot(up, outward);
            return new(cos * outward / length, sin * outward / length, up / length);
        }

        public double Dot(Direction other) => X * other.X + Y * other.Y + Z * other.Z;

        public Direction Plus(Direction other, double times) =>
            new(X + times * other.X, Y + times * other.Y, Z + times * other.Z);
    }
}
