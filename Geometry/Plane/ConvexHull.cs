namespace LocationGame.Geometry;

/// <summary>Exact convex hulls by Andrew's monotone chain, in linear time since a point set is sorted.</summary>
internal static class ConvexHull
{
    /// <summary>The corners, counter-clockwise: one for a single point, and two for collinear points.</summary>
    public static int[] Of(PointSet points, Subset subset)
    {
        int[] members = subset.Members();
        if (members.Length <= 2)
            return members;
        return [.. Chain(points, members, 1).SkipLast(1), .. Chain(points, members, -1).Skip(1).Reverse()];
    }

    private static List<int> Chain(PointSet points, int[] members, int turn)
    {
        List<int> chain = [];
        foreach (int member in members)
        {
            while (chain.Count >= 2 && points.Orientation(chain[^2], chain[^1], member) != turn)
                chain.RemoveAt(chain.Count - 1);
            chain.Add(member);
        }

        return chain;
    }
}
