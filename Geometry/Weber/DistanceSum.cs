namespace LocationGame.Geometry;

/// <summary>The cost f(z) = Σ q·|z − p| of serving a subset from z, in the frame.</summary>
internal static class DistanceSum
{
    // Up to here the terms are as cheap as the kernel, and rational ones fold into a constant.
    private const int FewPoints = 4;

    public static Real Of(PointSet points, Subset subset, RealPoint at) => subset.Count <= FewPoints
        ? Terms(points, subset, at)
        : new Deferred(Rough(points, subset, at), () => Terms(points, subset, at));

    /// <summary>Whether the kernels' error bounds cover this place.</summary>
    public static bool IsInRange(RealPoint at) => at.RoughSquaredDistanceTo(default(Point)).Upper < Math.ScaleB(1, 200);

    private static Real Terms(PointSet points, Subset subset, RealPoint at) =>
        LinearCombination.Of(subset.Members().Select(member => (points.Weight(member), points[member].DistanceTo(at))));

    private static DoubleInterval Rough(PointSet points, Subset subset, RealPoint at)
    {
        if (!IsInRange(at))
            return DoubleInterval.Whole;
        DistanceSums sums = DistanceSums.At(PointBuffer.Gather(points, subset.Members()), at.X.Rough.Middle, at.Y.Rough.Middle);

        // f changes by at most its weight times the distance moved.
        double moved = (at.X.Rough.Radius + at.Y.Rough.Radius) * (sums.Weight + DistanceSums.Underflow) * (1 + 2 * sums.Relative);
        return DoubleInterval.Around(sums.Values.Cost, sums.CostError + moved);
    }
}
