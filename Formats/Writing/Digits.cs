using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>
/// How a result's numbers are written: the digits to prove, of the market's extent for a coordinate and of the value itself
/// for a cost, and the projection that gives a site's degrees. That is the market's own, unless another is given.
/// </summary>
internal sealed class Digits
{
    public const int Default = 9,
        Most = 1000;

    private readonly int count;
    private readonly Rational coordinateWidth;

    public Digits(Game game, int digits = Default, MapProjection? projection = null)
        : this(game.Market.Extent, game.Distance, digits, projection ?? game.Market.Georeference as MapProjection) { }

    public Digits(WeberSet set, int digits, MapProjection? projection)
        : this(set.Extent, set.Distance, digits, projection ?? set.Georeference as MapProjection) { }

    private Digits(Rational extent, Distance distance, int digits, MapProjection? projection)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(digits, Most);
        (count, Projection, ArePlacesRational) = (digits, projection, distance is GridDistance);
        coordinateWidth = extent * Decimals.Scaled(1, digits);
    }

    public MapProjection? Projection { get; }

    /// <summary>Whether every place is rational, and is written exactly where there is room.</summary>
    public bool ArePlacesRational { get; }

    /// <summary>Without degrees, which nobody can prove.</summary>
    public static Digits InThePlane(Game game, int digits) => new(game.Market.Extent, game.Distance, digits, null);

    // A single customer has no extent, so its coordinates are treated like costs.
    public Interval CoordinateBounds(Real value) =>
        coordinateWidth.IsZero ? ValueBounds(value) : value.EncloseWithin(coordinateWidth);

    public Interval ValueBounds(Real value) => value.Enclose(count);

    public string Coordinate(Real value) =>
        value.Constant is { } exact && Decimals.Places(exact) is not null ? ExactNumber.Format(exact)
        : coordinateWidth.IsZero ? Value(value)
        : value.Round(Decimals.PlacesWithin(coordinateWidth));

    public string Value(Real value) => value.ToString(count + 1);

    /// <summary>A firm's profit, or its range along its rivals' sites.</summary>
    public string Profit(Firm firm, string space) =>
        firm.Profit is { } profit ? Value(profit)
        : firm.ProfitRange is var (least, greatest)
            ? $"varies from{space}{least.ToString(Math.Max(1, count - 2))} to{space}{greatest.ToString(Math.Max(1, count - 2))}"
        : "varies";

    /// <summary>A decimal in full where there is one, else rounded like any value.</summary>
    public string Exactly(Rational value) => Decimals.Places(value) is null ? Value(value) : ExactNumber.Format(value);

    /// <summary>A customer's own longitude and latitude, and any other place's to about a decimetre; nothing without a projection.</summary>
    public string[] Degrees(RealPoint point)
    {
        if (Projection is null)
            return [];
        if (point.Exact is { } place && Projection.DegreesOfCustomer(place) is { } own)
            return [OwnDegree(own.X > 180 ? own.X - 360 : own.X), OwnDegree(own.Y)];
        (double x, double y) = Kilometres(point);
        return Projection.ToDegrees(x, y) is var (longitude, latitude) && double.IsFinite(longitude + latitude)
            ? [Degree(longitude), Degree(latitude)]
            : [];
    }

    public static string Degree(double value) => Invariant($"{Math.Round(value, 6) + 0.0:F6}");

    public static (double X, double Y) Kilometres(RealPoint point)
    {
        Rational millimetre = new(1, 1_000_000);
        return (
            ExactNumber.ToDouble(point.X.Approximate(millimetre)),
            ExactNumber.ToDouble(point.Y.Approximate(millimetre))
        );
    }

    /// <summary>On a map, the degrees and under them the kilometres.</summary>
    public string Point(RealPoint point) => Placed(point, $"({Readable(point.X)}, {Readable(point.Y)})", "\n");

    /// <summary>A place that the user gave, in full.</summary>
    public string Given(RealPoint point, string between = "\n") => Placed(point, $"{point}", between);

    /// <summary>A site, with each end or corner on a line of its own.</summary>
    public string Site(Site site) => site.Describe(Point, "\n");

    /// <summary>A firm's best responses. One that gains has its length, since it may have the digits of the present site.</summary>
    public IEnumerable<string> Moves(Temptation temptation, RealPoint present, string space) =>
        temptation.BestResponse.Sites.Select(site =>
            site.Describe(Point, space)
            + (
                temptation.Exists == Verdict.Yes
                    ? $"{space}{site.DistanceTo(present).ToString(2)}{(Projection is null ? "" : " km")} away"
                    : ""
            )
        );

    private string Placed(RealPoint point, string inThePlane, string between) =>
        Degrees(point) is [string east, string north] ? $"lon {east}, lat {north}{between}{inThePlane} km" : inThePlane;

    /// <summary>A coordinate, as a fraction if that is no longer than its rounded decimal.</summary>
    private string Readable(Real value) =>
        Coordinate(value) is var rounded
        && ArePlacesRational
        && value.Constant is { } exact
        && ExactNumber.Format(exact) is var fraction
        && fraction.Length <= rounded.Length
            ? fraction
            : rounded;

    private static string OwnDegree(Rational value) =>
        Decimals.Places(value.CanonicalForm) is null ? Degree(ExactNumber.ToDouble(value)) : ExactNumber.Format(value);
}
