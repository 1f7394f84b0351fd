using Rationals;

namespace LocationGame.Geometry;

/// <summary>The cost f(z) = Σ q·|z − p| of serving a subset from z, in the frame.</summary>
internal static class DistanceSum
{
    // Up to here the terms are as cheap as the kernel, and rational ones fold into a constant.
    private const int FewPoints = 4;

    public static Real Of(SmoothDistance distance, PointSet points, Subset subset, RealPoint at) =>
        subset.Count <= FewPoints
            ? Terms(distance, points, subset, at)
            : new Deferred(Rough(distance, points, subset, at), () => Terms(distance, points, subset, at));

    /// <summary>The same for collinear members and one of them. All the distances are then multiples of one root.</summary>
    public static Real AlongLine(SmoothDistance distance, PointSet points, Subset subset, int position)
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
            return distance.Length(direction)
                * (steps / along(direction) / (points.Frame.Scale * points.Frame.WeightScale));
        });
        return subset.Count <= FewPoints
            ? Terms(distance, points, subset, points[position])
            : new Deferred(Rough(distance, points, subset, points[position]), () => exact.Value);
    }

    /// <summary>Whether the kernels' error bounds cover this place.</summary>
    private static bool IsInRange(RealPoint at) =>
        at.RoughSquaredDistanceTo(default(Point)).Upper < Math.ScaleB(1, 200);

    private static Real Terms(SmoothDistance distance, PointSet points, Subset subset, RealPoint at) =>
        LinearCombination.Of(
            subset
                .Members()
                .Select(
                    (member, index) =>
                    {
                        if (index > FewPoints)
                            Deadline.Check();
                        return (points.Weight(member), distance.Between(points[member], at));
                    }
                )
        );

    private static DoubleInterval Rough(SmoothDistance distance, PointSet points, Subset subset, RealPoint at) =>
        IsInRange(at)
            ? distance.RoughSum(PointBuffer.Gather(points, subset.Members()), at.X.Rough, at.Y.Rough)
            : DoubleInterval.Whole;
}
