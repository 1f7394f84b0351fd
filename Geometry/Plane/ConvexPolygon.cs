using Rationals;

namespace LocationGame.Geometry;

/// <summary>A closed convex polygon with exact corners. It may be a segment or a point.</summary>
internal sealed class ConvexPolygon
{
    private ConvexPolygon(Point[] corners) => Corners = corners;

    /// <summary>Counter-clockwise from the lexicographically first, and no three on a line.</summary>
    public Point[] Corners { get; }

    public bool IsPoint => Corners.Length == 1;

    public Rational Area => (Exact.Sum(Edges.Select(edge => edge.From.Cross(edge.To))) / 2).CanonicalForm;

    private IEnumerable<(Point From, Point To)> Edges =>
        Corners.Select((corner, k) => (corner, Corners[(k + 1) % Corners.Length]));

    /// <summary>The convex hull of some points.</summary>
    public static ConvexPolygon Around(IEnumerable<Point> points)
    {
        Point[] sorted = [.. points.Distinct().Order(Point.Order)];
        return new(ConvexHull.Of(sorted, (a, b, c) => b.Minus(a).Cross(c.Minus(a)).Sign));
    }

    // Points on a segment's line are in lexicographic order, which tells whether they are between its ends.
    public bool Contains(Point place) =>
        Edges.All(edge => edge.To.Minus(edge.From).Cross(place.Minus(edge.From)).Sign >= 0)
        && (Corners.Length > 2 || (Point.Compare(Corners[0], place) <= 0 && Point.Compare(place, Corners[^1]) <= 0));

    public bool Contains(ConvexPolygon other) => Array.TrueForAll(other.Corners, Contains);

    /// <summary>The part where a linear function is not negative; null if there is none.</summary>
    public ConvexPolygon? Clip(Func<Point, Rational> linear)
    {
        Rational[] values = Array.ConvertAll(Corners, corner => linear(corner));
        List<Point> kept = [.. Corners.Where((_, k) => values[k].Sign >= 0)];
        for (int k = 0; k < values.Length; k++)
        {
            int next = (k + 1) % values.Length;
            if (values[k].Sign * values[next].Sign < 0)
                kept.Add(Corners[k].Toward(Corners[next], values[k] / (values[k] - values[next])));
        }

        return kept.Count == 0 ? null : Around(kept);
    }
}
