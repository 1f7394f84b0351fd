using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>How many digits to prove: of the market's extent for a coordinate, and of the value itself for a cost.</summary>
internal sealed class Digits
{
    public const int Default = 9, Most = 1000;

    private readonly int count;
    private readonly Rational coordinateWidth;

    public Digits(Market market, int digits)
        : this(market.Points, digits)
    {
    }

    public Digits(PointSet points, int digits)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(digits, Most);
        count = digits;
        coordinateWidth = points.Frame.Extent * Decimals.Scaled(1, digits);
    }

    // A single customer has no extent, so its coordinates are treated like costs.
    public Interval CoordinateBounds(Real value) => coordinateWidth.IsZero ? ValueBounds(value) : value.EncloseWithin(coordinateWidth);

    public Interval ValueBounds(Real value) => value.Enclose(count);

    public string Coordinate(Real value) =>
        value.Constant is { } exact && Decimals.Places(exact) is not null ? ExactNumber.Format(exact)
        : coordinateWidth.IsZero ? Value(value)
        : value.Round(Decimals.PlacesWithin(coordinateWidth));

    public string Value(Real value) => value.ToString(count + 1);

    public string Point(RealPoint point) => $"({Coordinate(point.X)}, {Coordinate(point.Y)})";

    /// <summary>A site, with a segment's ends on two lines.</summary>
    public string Site(Site site) => site.Describe(Point, "\n");
}
