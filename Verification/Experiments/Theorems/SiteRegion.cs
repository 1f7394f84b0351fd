using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>The constructors of a region in Claims.v.</summary>
internal enum RegionKind
{
    Anywhere,
    At,
    Between,
    Within,
}

/// <summary>Where a firm stands: anywhere, at a point, on a segment, or at a Weber point between two opposite corners.</summary>
internal sealed record SiteRegion(RegionKind Kind, Point From = default, Point To = default)
{
    public bool IsExact => Kind is RegionKind.At or RegionKind.Between;

    public Point[] Ends =>
        Kind switch
        {
            RegionKind.Anywhere => [],
            RegionKind.At => [From],
            RegionKind.Between => [From, To],
            _ => [From, new(To.X, From.Y), new(From.X, To.Y), To],
        };

    public Point Middle => From.Toward(To, Exact.Half);

    public CoqTerm Term =>
        Kind == RegionKind.Within
            ? new("Within", new CoqTerm("Rectangle", From.X, To.X, From.Y, To.Y))
            : new($"{Kind}", [.. Ends.Select(end => (CoqTerm)end)]);

    public static SiteRegion At(Point point) => new(RegionKind.At, point, point);

    /// <summary>The same, but for a rectangle, which grows to that many decimal places.</summary>
    public SiteRegion RoundedOutward(int places) =>
        Kind == RegionKind.Within
            ? new(
                Kind,
                new(Decimals.RoundDown(From.X, places), Decimals.RoundDown(From.Y, places)),
                new(Decimals.RoundUp(To.X, places), Decimals.RoundUp(To.Y, places))
            )
            : this;

    /// <summary>As is_part_of in Candidates.v.</summary>
    public bool IsPartOf(SiteRegion other) =>
        other.Kind switch
        {
            RegionKind.Between => IsExact
                && Ends.All(end =>
                    other.From.Minus(end) is var back
                    && other.To.Minus(end) is var ahead
                    && back.Cross(ahead).IsZero
                    && back.Dot(ahead).Sign <= 0
                ),
            RegionKind.Within => Kind == other.Kind
                && other.From.X <= From.X
                && other.From.Y <= From.Y
                && To.X <= other.To.X
                && To.Y <= other.To.Y,
            _ => this == other,
        };
}
