using LocationGame.Geometry;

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
}

/// <summary>Where a firm may stand: a point, a segment, or anywhere.</summary>
public sealed class Site
{
    private readonly RealPoint? from,
        to;

    private Site(SiteKind kind, RealPoint? from, RealPoint? to, bool fromIncluded, bool toIncluded) =>
        (Kind, this.from, this.to, FromIncluded, ToIncluded) = (kind, from, to, fromIncluded, toIncluded);

    /// <summary>The site's shape.</summary>
    public SiteKind Kind { get; }

    /// <summary>The point, or a segment's lexicographically first end.</summary>
    /// <exception cref="InvalidOperationException">The site is anywhere.</exception>
    public RealPoint From => from ?? throw NoEnds();

    /// <summary>The point, or a segment's other end.</summary>
    /// <exception cref="InvalidOperationException">The site is anywhere.</exception>
    public RealPoint To => to ?? throw NoEnds();

    /// <summary>Whether <see cref="From"/> itself belongs to the site. Only a local range can lack an end.</summary>
    public bool FromIncluded { get; }

    /// <summary>Whether <see cref="To"/> itself belongs to the site.</summary>
    public bool ToIncluded { get; }

    internal static Site Anywhere { get; } = new(SiteKind.Anywhere, null, null, true, true);

    /// <summary>The site in proved digits.</summary>
    public override string ToString() => Describe(point => point.ToString());

    internal static Site At(RealPoint point) => new(SiteKind.Point, point, point, true, true);

    internal static Site Of(WeberSet set) => Of(Stretch.Whole(set));

    internal static Site Of(Stretch stretch)
    {
        Frame frame = stretch.Set.Points.Frame;
        return stretch.IsPoint
            ? At(frame.Leave(stretch.FramedFrom))
            : new(
                SiteKind.Segment,
                frame.Leave(stretch.FramedFrom),
                frame.Leave(stretch.FramedTo),
                stretch.FromIncluded,
                stretch.ToIncluded
            );
    }

    /// <summary>The distance from a place to the site's closure.</summary>
    internal Real DistanceTo(RealPoint place)
    {
        if (Kind != SiteKind.Segment)
            return Kind == SiteKind.Point ? From.DistanceTo(place) : Real.Zero;
        Real along = ((place.X - From.X) * (To.X - From.X) + (place.Y - From.Y) * (To.Y - From.Y)).Over(
            From.SquaredDistanceTo(To)
        );
        return From.Toward(To, Real.Min(Real.One, Real.Max(Real.Zero, along))).DistanceTo(place);
    }

    internal string Describe(Func<RealPoint, string> write, string space = " ") =>
        Kind switch
        {
            SiteKind.Point => write(From),
            SiteKind.Segment =>
                $"{write(From)}{(FromIncluded ? "" : " excluded")}{space}to {write(To)}{(ToIncluded ? "" : " excluded")}",
            _ => "anywhere",
        };

    private static InvalidOperationException NoEnds() => new("A site that is anywhere has no ends.");
}
