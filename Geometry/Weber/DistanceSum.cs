using Rationals;

namespace LocationGame.Geometry;

/// <summary>The cost f(z) = Σ q·|z − p| of serving a subset from z, in the frame.</summary>
internal static class DistanceSum
{
    // Up to here the terms are as cheap as the kernel, and rational ones fold into a constant.
    private const int FewPoints = 4;

    public static Real Of(PointSet points, Subset subset, RealPoint at) =>
        subset.Count <= FewPoints
            ? Terms(points, subset, at)
            : new Deferred(Rough(points, subset, at), () => Terms(points, subset, at));

    /// <summary>The same for collinear members and one of them. All the distances are then multiples of one root.</summary>
    public static Real AlongLine(PointSet points, Subset subset, int position)
    {
        Lazy<Real> exact = new(() =>
        {
            int[] members = subset.Members();
            Point site = points.Original(position),
                direction = points.Original(members[^1]).Minus(points.Original(members[0]));
            Func<Point, Rational> along = direction.X.IsZero ? point => point.Y : point => point.X;
            Rational steps = Exact.Sum(
                members.Select(member =>
                    points.OriginalWeight(member) * Rational.Abs(along(points.Original(member)) - along(site))
                )
            );
            return Real.Of(direction.Dot(direction)).Root()
                * (steps / along(direction) / (points.Frame.Scale * points.Frame.WeightScale));
        });
        return subset.Count <= FewPoints
            ? Terms(points, subset, points[position])
            : new Deferred(Rough(points, subset, points[position]), () => exact.Value);
    }

    /// <summary>Whether the kernels' error bounds cover this place.</summary>
    private static bool IsInRange(RealPoint at) =>
        at.RoughSquaredDistanceTo(default(Point)).Upper < Math.ScaleB(1, 200);

    private static Real Terms(PointSet points, Subset subset, RealPoint at) =>
        LinearCombination.Of(
            subset
                .Members()
                .Select(
                    (member, index) =>
                    {
                        if (index > FewPoints)
                            Deadline.Check();
                        return (points.Weight(member), points[member].DistanceTo(at));
                    }
                )
        );

    private static DoubleInterval Rough(PointSet points, Subset subset, RealPoint at)
    {
        if (!IsInRange(at))
            return DoubleInterval.Whole;
        DistanceSums sums = DistanceSums.At(
            PointBuffer.Gather(points, subset.Members()),
            at.X.Rough.Middle,
            at.Y.Rough.Middle
        );

        // f changes by at most its weight times the distance moved.
        double moved =
            (at.X.Rough.Radius + at.Y.Rough.Radius) * (sums.Weight + DistanceSums.Underflow) * (1 + 2 * sums.Relative);
        return DoubleInterval.Around(sums.Values.Cost, sums.CostError + moved);
    }
}
