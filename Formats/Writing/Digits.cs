using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>How many digits to prove: of the market's extent for a coordinate, and of the value itself for a cost.</summary>
internal sealed class Digits
{
    public const int Default = 9,
        Most = 1000;

    private readonly int count;
    private readonly Rational coordinateWidth;

    public Digits(PointSet points, int digits = Default, MapProjection? projection = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(digits, Most);
        (count, Projection) = (digits, projection);
        coordinateWidth = points.Frame.Extent * Decimals.Scaled(1, digits);
    }

    public MapProjection? Projection { get; }

    // A single customer has no extent, so its coordinates are treated like costs.
    public Interval CoordinateBounds(Real value) =>
        coordinateWidth.IsZero ? ValueBounds(value) : value.EncloseWithin(coordinateWidth);

    public Interval ValueBounds(Real value) => value.Enclose(count);

    public string Coordinate(Real value) =>
        value.Constant is { } exact && Decimals.Places(exact) is not null ? ExactNumber.Format(exact)
        : coordinateWidth.IsZero ? Value(value)
        : value.Round(Decimals.PlacesWithin(coordinateWidth));

    public string Value(Real value) => value.ToString(count + 1);

    /// <summary>A decimal in full where there is one, else rounded like any value.</summary>
    public string Exactly(Rational value) => Decimals.Places(value) is null ? Value(value) : ExactNumber.Format(value);

    /// <summary>Longitude and latitude to about a decimetre, by floating point; nothing without a projection.</summary>
    public string[] Degrees(RealPoint point) =>
        Projection?.ToDegrees(Kilometres(point.X), Kilometres(point.Y)) is var (longitude, latitude)
        && double.IsFinite(longitude + latitude)
            ? [Invariant($"{longitude:F6}"), Invariant($"{latitude:F6}")]
            : [];

    public string Point(RealPoint point) =>
        $"({Coordinate(point.X)}, {Coordinate(point.Y)})"
        + (Degrees(point) is [string east, string north] ? $"\nlon {east}, lat {north}" : "");

    /// <summary>A site, with a segment's ends on two lines.</summary>
    public string Site(Site site) => site.Describe(Point, "\n");

    private static double Kilometres(Real value) => ExactNumber.ToDouble(value.Approximate(new Rational(1, 1_000_000)));
}
