namespace LocationGame.Geometry;

/// <summary>Exact predicates on rational points. They always decide.</summary>
public static class Predicates
{
    /// <summary>Positive when a, b, c turn left, negative when they turn right, and zero when they are collinear.</summary>
    public static Sign Orientation(Point a, Point b, Point c) => Verdicts.ToSign(b.Minus(a).Cross(c.Minus(a)).Sign);

    /// <summary>Whether one line passes through all the points. So it is for fewer than three.</summary>
    public static bool AreCollinear(params IEnumerable<Point> points)
    {
        Point[] distinct = [.. points.Distinct()];
        return distinct.Skip(2).All(point => Orientation(distinct[0], distinct[1], point) == Sign.Zero);
    }

    /// <summary>
    /// The sign of |point − first| − |point − second|: negative when the point is nearer to the first site,
    /// and zero when it is on their bisector.
    /// </summary>
    public static Sign BisectorSide(Point point, Point first, Point second) =>
        Verdicts.ToSign(point.SquaredDistanceTo(first).CompareTo(point.SquaredDistanceTo(second)));

    /// <summary>Whether some line has one set strictly on one side and the other set strictly on the other.</summary>
    public static bool AreLineSeparable(IEnumerable<Point> first, IEnumerable<Point> second)
    {
        Point[] a = Hull(first),
            b = Hull(second);
        if (a.Length == 0 || b.Length == 0)
            return true;

        // The difference of two convex polygons is one too, with their edges as its own. If it misses the origin, an
        // edge's normal shows it; or, should the difference be flat, the direction from one hull to the other does.
        return Normals(a)
            .Concat(Normals(b))
            .Append(a[0].Minus(b[0]))
            .Any(axis => a.Max(axis.Dot) < b.Min(axis.Dot) || b.Max(axis.Dot) < a.Min(axis.Dot));
    }

    private static IEnumerable<Point> Normals(Point[] hull) =>
        hull.Select((corner, i) => corner.Minus(hull[(i + 1) % hull.Length]))
            .Select(edge => new Point(-edge.Y, edge.X));

    private static Point[] Hull(IEnumerable<Point> points) => ConvexPolygon.Around(points).Corners;
}
