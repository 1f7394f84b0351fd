using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>The shapes that a firm's set of sites can have.</summary>
public enum SiteKind
{
    /// <summary>One point.</summary>
    Point,

    /// <summary>A segment of positive length, with or without each end.</summary>
    Segment,

    /// <summary>The whole plane. It is the site of an idle firm, which can win nobody.</summary>
    Anywhere,

    /// <summary>A closed convex polygon of positive area. It occurs only under Manhattan and Chebyshev distances.</summary>
    Polygon,

    /// <summary>A connected union of polygons and segments that is not convex. It occurs only under those distances too.</summary>
    Union,
}

/// <summary>Where a firm may stand: a point, a segment, a polygon, a union of those, or anywhere.</summary>
public sealed class Site
{
    private Site(SiteKind kind, RealPoint[] corners, Site[]? parts = null) =>
        (Kind, Corners, Parts) = (kind, corners.AsReadOnly(), (parts ?? [this]).AsReadOnly());

    /// <summary>The site's shape.</summary>
    public SiteKind Kind { get; }

    /// <summary>The point, a segment's ends, or a polygon's corners counter-clockwise, from the lexicographically first; else none.</summary>
    public IReadOnlyList<RealPoint> Corners { get; }

    /// <summary>A union's segments and polygons, whose insides do not overlap. Any other site is its own one part.</summary>
    public IReadOnlyList<Site> Parts { get; }

    /// <summary>The point, or the lexicographically first end or corner.</summary>
    /// <exception cref="InvalidOperationException">The site is anywhere.</exception>
    public RealPoint From => Kind == SiteKind.Anywhere ? throw NoEnds() : Parts[0].Corners[0];

    /// <summary>The point, a segment's other end, or the lexicographically last corner.</summary>
    /// <exception cref="InvalidOperationException">The site is anywhere.</exception>
    public RealPoint To =>
        Kind switch
        {
            SiteKind.Anywhere => throw NoEnds(),
            SiteKind.Point or SiteKind.Segment => Corners[^1],
            _ => Parts.SelectMany(part => part.Corners).MaxBy(corner => corner.Exact!.Value, Point.Order)!,
        };

    /// <summary>Whether <see cref="From"/> itself belongs to the site. Only a local range can lack an end.</summary>
    public bool FromIncluded { get; private init; } = true;

    /// <summary>Whether <see cref="To"/> itself belongs to the site.</summary>
    public bool ToIncluded { get; private init; } = true;

    internal static Site Anywhere { get; } = new(SiteKind.Anywhere, []);

    /// <summary>The site that is this one point.</summary>
    public static implicit operator Site(RealPoint point) => At(point);

    /// <summary>The site that is this one point.</summary>
    public static implicit operator Site(Point point) => At(point);

    /// <summary>Lets a pair such as <c>(1, 2)</c> stand for a site.</summary>
    public static implicit operator Site((Rational X, Rational Y) pair) => At(new Point(pair.X, pair.Y));

    /// <summary>The exact point a share of the way from <see cref="From"/> to <see cref="To"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The share is not from 0 to 1.</exception>
    /// <exception cref="InvalidOperationException">The site is anywhere, or a union, which that point may leave.</exception>
    public RealPoint Along(Rational share) =>
        share.IsNaN || share < 0 || share > 1
            ? throw new ArgumentOutOfRangeException(nameof(share), "A share is from 0 to 1.")
        : Kind == SiteKind.Union
            ? throw new InvalidOperationException("A union is not convex. Choose one of its Parts.")
        : Kind == SiteKind.Point || share.IsZero ? From
        : share.IsOne ? To
        : From.Toward(To, share);

    /// <summary>The site in proved digits.</summary>
    public override string ToString() => Describe(point => point.ToString());

    internal static Site At(RealPoint point) => new(SiteKind.Point, [point]);

    internal static Site Between(RealPoint from, RealPoint to, bool fromIncluded, bool toIncluded) =>
        new(SiteKind.Segment, [from, to]) { FromIncluded = fromIncluded, ToIncluded = toIncluded };

    internal static Site Of(WeberSet set) => WeberPart.AllOf(set).ToSite();

    internal static Site Of(PolygonUnion framed, Frame frame)
    {
        Site[] parts = Array.ConvertAll(framed.Parts, part => new Site(
            part.Corners.Length switch
            {
                1 => SiteKind.Point,
                2 => SiteKind.Segment,
                _ => SiteKind.Polygon,
            },
            Array.ConvertAll(part.Corners, corner => frame.Leave(corner))
        ));
        return parts is [Site only] ? only : new(SiteKind.Union, [], parts);
    }

    /// <summary>The straight-line distance from a place to the site's closure.</summary>
    internal Real DistanceTo(RealPoint place) =>
        Kind switch
        {
            SiteKind.Point => From.DistanceTo(place),
            SiteKind.Segment => DistanceFromSegment(place, From, To),
            SiteKind.Union => Parts.Select(part => part.DistanceTo(place)).Aggregate(Real.Min),
            SiteKind.Polygon
                when !ConvexPolygon
                    .Around(Corners.Select(corner => corner.Exact!.Value))
                    .Contains(place.Exact!.Value) => Corners
                .Select((corner, k) => DistanceFromSegment(place, corner, Corners[(k + 1) % Corners.Count]))
                .Aggregate(Real.Min),
            _ => Real.Zero,
        };

    /// <param name="write">Writes a point.</param>
    /// <param name="space">What stands between a segment's ends, a polygon's corners and a union's parts.</param>
    internal string Describe(Func<RealPoint, string> write, string space = " ") =>
        Kind switch
        {
            SiteKind.Point => write(From),
            SiteKind.Segment =>
                $"{write(From)}{(FromIncluded ? "" : " excluded")}{space}to {write(To)}{(ToIncluded ? "" : " excluded")}",
            SiteKind.Polygon => $"polygon {string.Join(space, Corners.Select(write))}",
            SiteKind.Union => string.Join($"{space}and ", Parts.Select(part => part.Describe(write, space))),
            _ => "anywhere",
        };

    private static Real DistanceFromSegment(RealPoint place, RealPoint from, RealPoint to)
    {
        Real along = ((place.X - from.X) * (to.X - from.X) + (place.Y - from.Y) * (to.Y - from.Y)).Over(
            from.SquaredDistanceTo(to)
        );
        return from.Toward(to, Real.Min(Real.One, Real.Max(Real.Zero, along))).DistanceTo(place);
    }

    private static InvalidOperationException NoEnds() => new("A site that is anywhere has no ends.");
}
