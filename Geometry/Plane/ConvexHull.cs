namespace LocationGame.Geometry;

/// <summary>Exact convex hulls by Andrew's monotone chain, in linear time since a point set is sorted.</summary>
internal static class ConvexHull
{
    /// <summary>The corners, counter-clockwise: one for a single point, and two for collinear points.</summary>
    public static int[] Of(PointSet points, Subset subset) =>
        Of(Outermost(points, subset.Members()), points.Orientation);

    /// <summary>The same for distinct points in lexicographic order, given the sign of the turn at the second of three.</summary>
    public static T[] Of<T>(T[] sorted, Func<T, T, T, int> orientation) =>
        sorted.Length <= 2
            ? sorted
            : [.. Chain(sorted, orientation, 1).SkipLast(1), .. Chain(sorted, orientation, -1).Skip(1).Reverse()];

    /// <summary>Leaves out each point that has a clearly higher and a clearly lower one on both sides, and so is inside their hull.</summary>
    private static int[] Outermost(PointSet points, int[] members)
    {
        const double Clearly = 4 * DoubleInterval.Roundoff;
        bool[] kept = new bool[members.Length];
        foreach ((int first, int step) in (ReadOnlySpan<(int, int)>)[(0, 1), (members.Length - 1, -1)])
        {
            (double low, double high) = (double.PositiveInfinity, double.NegativeInfinity);
            for (int k = first; k >= 0 && k < members.Length; k += step)
            {
                double y = points.Y[members[k]];
                kept[k] |= y <= low + Clearly || y >= high - Clearly;
                (low, high) = (double.MinNative(low, y), double.MaxNative(high, y));
            }
        }

        List<int> outermost = [];
        for (int k = 0; k < members.Length; k++)
        {
            if (kept[k])
                outermost.Add(members[k]);
        }

        return [.. outermost];
    }

    private static List<T> Chain<T>(T[] sorted, Func<T, T, T, int> orientation, int turn)
    {
        List<T> chain = [];
        foreach (T point in sorted)
        {
            while (chain.Count >= 2 && orientation(chain[^2], chain[^1], point) != turn)
                chain.RemoveAt(chain.Count - 1);
            chain.Add(point);
        }

        return chain;
    }
}
