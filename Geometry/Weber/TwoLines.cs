namespace LocationGame.Geometry;

/// <summary>
/// Points on two lines, each with half its weight on either side of where they meet. That place is the Weber point in any norm. In a p-norm
/// the cost can be flat there to a high order, so that enclosures would shrink slowly.
/// </summary>
internal static class TwoLines
{
    /// <summary>That place, in the frame, for points that are not collinear; null if there is none.</summary>
    public static Point? WeberPoint(PointSet points, Subset subset)
    {
        int[] members = subset.Members();

        // Two of any three points are on one of the lines.
        foreach (
            (int a, int b) in new[] { (members[0], members[1]), (members[0], members[2]), (members[1], members[2]) }
        )
        {
            int[] off = Array.FindAll(members, member => points.Orientation(a, b, member) != 0);
            if (off.Length < 2 || !points.AreCollinear(off))
                continue;
            (Point from, Point to, Point origin) = (points.Framed(off[0]), points.Framed(off[1]), points.Framed(a));
            Point direction = points.Framed(b).Minus(origin);
            if (direction.Cross(to.Minus(from)) is not { IsZero: false } turn)
                continue;
            Point meeting = from.Toward(to, direction.Cross(origin.Minus(from)) / turn);
            if (Pull.IsBalancedAlongOneLine(points, subset, meeting) == true)
                return meeting;
        }

        return null;
    }
}
