using Rationals;

namespace LocationGame.Geometry;

/// <summary>The cost f(z) = Σ q·|z − p| of serving a subset from z, in the frame.</summary>
internal static class DistanceSum
{
    // Up to here the terms are as cheap as the kernel, and rational ones fold into a constant.
    private const int FewPoints = 4;
    private const double FarFromACrowd = 1L << 40;

    public static Real Of(SmoothDistance distance, PointSet points, Subset subset, RealPoint at) =>
        subset.Count <= FewPoints
            ? Terms(distance, points, subset, at)
            : new Deferred(Rough(distance, points, subset, at), () => Terms(distance, points, subset, at))
            {
                Shortcut = WideObjective.Suits(distance, subset)
                    ? precision => new WideObjective(points, subset).Cost(at, precision)
                    : null,
            };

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

    private static DoubleInterval Rough(SmoothDistance distance, PointSet points, Subset subset, RealPoint at)
    {
        if (!IsInRange(at))
            return DoubleInterval.Whole;
        int[] members = subset.Members();
        PointRange range = PointBuffer.Gather(points, members);
        DoubleInterval sum = distance.RoughSum(range, at.X.Rough, at.Y.Rough);
        if (sum.IsSharp)
            return sum;

        // The error is in proportion to the weight times the market's extent. A heavy customer at the site need add none, nor a crowd much.
        int nearest = members[range.NearestSlot(at.X.Rough.Middle, at.Y.Rough.Middle)];
        if (at.Exact == points.Framed(nearest))
        {
            members = Array.FindAll(members, member => member != nearest);
            sum = sum.Intersect(distance.RoughSum(PointBuffer.Gather(points, members), at.X.Rough, at.Y.Rough));
        }

        return
            distance.IsIsotropic
            && LocalFrame.Around(points, nearest, members) is { } crowd
            && crowd.Enter(at) is var (x, y)
            && (x.Abs() + y.Abs()).Upper < FarFromACrowd
            ? sum.Intersect(crowd.LeaveCost(distance.RoughSum(crowd.Gather(members), x, y)))
            : sum;
    }
}
