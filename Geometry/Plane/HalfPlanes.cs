namespace LocationGame.Geometry;

/// <summary>The points that half planes around a site can hold. Of points on a line, these are its prefixes and suffixes.</summary>
internal static class HalfPlanes
{
    public static IEnumerable<int[]> Around(PointSet points, Subset among, Point site)
    {
        static bool IsLater(Point offset) => Point.Compare(offset, default) > 0;
        Comparer<Point> byAngle = Comparer<Point>.Create(
            (a, b) => IsLater(a) != IsLater(b) ? (IsLater(a) ? -1 : 1) : b.Cross(a).Sign
        );
        (int Position, Point Offset)[] around =
        [
            .. among
                .Members()
                .Select(position => (position, Offset: points.Framed(position).Minus(site)))
                .Where(customer => customer.Offset != default)
                .OrderBy(customer => customer.Offset, byAngle),
        ];
        int[] twice = [.. around.Concat(around).Select(customer => customer.Position)];
        if (around.Length == 0)
            yield return [];

        // Each half plane starts just past one customer's direction, or is what such a one leaves.
        for (int last = 0, end = 0; last < around.Length; last++)
        {
            Point edge = around[last].Offset;
            if (last + 1 < around.Length && byAngle.Compare(edge, around[last + 1].Offset) == 0)
                continue;
            bool IsInside(Point offset) =>
                edge.Cross(offset).Sign is var side && (side > 0 || (side == 0 && edge.Dot(offset).Sign < 0));
            for (end = Math.Max(end, last + 1); IsInside(around[end % around.Length].Offset); )
                end++;
            yield return twice[(last + 1)..end];
            yield return twice[end..(last + 1 + around.Length)];
        }
    }
}
