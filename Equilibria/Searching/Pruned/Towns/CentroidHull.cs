using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>
/// Boxes whose convex hull holds a side's Weber points. By Weiszfeld's equation such a point is a customer, or the mean of all of them weighted by
/// demand over distance. Seen from afar a town's distances are nearly alike, so its share of that mean is near its centroid.
/// </summary>
internal sealed class CentroidHull
{
    /// <summary>The least radius that a certificate allows, so that coordinates resolve it.</summary>
    public const double LeastRadius = 1.0 / (1 << 25);

    // The margin covers a coordinate's error of 8u over the least radius, times the 8 of 1/(1 − r/R), and a checker's 2⁻²⁰.
    private const double MemberShare = 7.0 / 8,
        WellInside = 0.8,
        WeightMargin = 1.0 / (1 << 18),
        Widening = 1.0 / (1L << 39),
        LeastWeight = 1e-100;

    private readonly Rectangle[] boxes;

    private CentroidHull(Rectangle[] boxes) => this.boxes = boxes;

    public Rectangle Bounds =>
        new(
            boxes.Min(box => box.Left),
            boxes.Max(box => box.Right),
            boxes.Min(box => box.Bottom),
            boxes.Max(box => box.Top)
        );

    /// <summary>For Weber points outside two disjoint discs. Null if a disc has none of the side's own, or a customer's group is in doubt.</summary>
    public static CentroidHull? Of(Clusters clusters, SideLanes lanes, Disc[] towns)
    {
        if (MeanBox(clusters, lanes, towns[0]) is not { } first || MeanBox(clusters, lanes, towns[1]) is not { } second)
            return null;
        Rectangle[] boxes = OthersBox(clusters, lanes, towns) is { } others ? [first, second, others] : [first, second];
        return new(
            Array.ConvertAll(boxes, box => new Rectangle(
                box.Left - Widening,
                box.Right + Widening,
                box.Bottom - Widening,
                box.Top + Widening
            ))
        );
    }

    /// <summary>The least value of dx·x + dy·y, and where it is reached.</summary>
    public (double Value, double X, double Y) Least(double dx, double dy)
    {
        (double Value, double X, double Y) least = (double.PositiveInfinity, 0, 0);
        foreach (Rectangle box in boxes)
        {
            (double x, double y) = (dx > 0 ? box.Left : box.Right, dy > 0 ? box.Bottom : box.Top);
            if (dx * x + dy * y < least.Value)
                least = (dx * x + dy * y, x, y);
        }

        return least;
    }

    /// <summary>A member r from the centre weighs between q/(1 + r/R) and q/(1 − r/R), or nothing if it is undecided and stays out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Rectangle? MeanBox(Clusters clusters, SideLanes lanes, Disc town)
    {
        Vector512<double> zero = Vector512<double>.Zero,
            one = Vector512<double>.One,
            edge = Create(MemberShare),
            doubt = Create(WeightMargin + Widening / town.Radius),
            least = zero,
            middleX = zero,
            middleY = zero,
            slackX = zero,
            slackY = zero,
            inDoubt = zero;
        MeanSums whole = default;
        while (lanes.MoveNext())
        {
            if (Summary(clusters, lanes, town) is { } summary)
            {
                whole += summary;
                lanes.SkipCluster();
                continue;
            }

            Vector512<double> dx = clusters.Members.X.Load(lanes.Slot) - Create(town.X),
                dy = clusters.Members.Y.Load(lanes.Slot) - Create(town.Y),
                isOwn = lanes.IsOwn,
                counts = isOwn | lanes.IsOpen,
                share = Sqrt(dx * dx + dy * dy) * (1 / town.Radius),
                common =
                    clusters.Members.Weights.Load(lanes.Slot) / (one - share * share) & LessThan(share, edge) & counts,
                low = common * (one - share) * (1 - WeightMargin) & isOwn,
                high = common * (one + share) * (1 + WeightMargin),
                middle = 0.5 * (high + low),
                slack = 0.5 * (high - low);
            (least, middleX, middleY) = (least + low, middleX + middle * dx, middleY + middle * dy);
            (slackX, slackY) = (slackX + slack * Abs(dx), slackY + slack * Abs(dy));
            inDoubt |= LessThan(Abs(share - edge), doubt) & counts;
        }

        double total = least.Total() + whole.Least;
        double Offset(double middle, double slack) =>
            Math.Max(0, middle + slack + DistanceSums.Underflow) / total * Territory.Widening;
        (double x, double y) = (middleX.Total() + whole.X, middleY.Total() + whole.Y);
        (double wide, double tall) = (slackX.Total() + whole.SlackX, slackY.Total() + whole.SlackY);
        return total > LeastWeight && inDoubt.AsUInt64() == Vector512<ulong>.Zero
            ? new(
                town.X - Offset(-x, wide),
                town.X + Offset(x, wide),
                town.Y - Offset(-y, tall),
                town.Y + Offset(y, tall)
            )
            : null;
    }

    /// <summary>The sums of a cluster that needs no visit: it is outside the town, or wholly the side's own and small for its distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static MeanSums? Summary(Clusters clusters, in SideLanes lanes, Disc town)
    {
        int cluster = lanes.Cluster;
        (double dx, double dy, double radius) = (
            clusters.X[cluster] - town.X,
            clusters.Y[cluster] - town.Y,
            clusters.Radius[cluster]
        );
        if (Math.Abs(dx) > town.Radius + radius)
            return default(MeanSums);
        if (lanes.Own != clusters.Whole[cluster])
            return null;
        double distance = Math.Sqrt(dx * dx + dy * dy),
            share = (distance + radius) / town.Radius,
            weight = clusters.Weight[cluster],
            swing = weight * (share / (1 - share) + 8 * WeightMargin);
        return share < WellInside && 6 * radius < distance
            ? new(
                weight * (1 - 2 * WeightMargin) / (1 + share),
                weight * dx,
                weight * dy,
                swing * (Math.Abs(dx) + clusters.HalfWidth[cluster]),
                swing * (Math.Abs(dy) + clusters.HalfHeight[cluster])
            )
            : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Rectangle? OthersBox(Clusters clusters, SideLanes lanes, Disc[] towns)
    {
        Vector512<double> none = Create(double.PositiveInfinity),
            left = none,
            right = none,
            bottom = none,
            top = none;
        bool IsWellInside(int cluster, Disc town) =>
            Math.Abs(clusters.X[cluster] - town.X) + Math.Abs(clusters.Y[cluster] - town.Y) + clusters.Radius[cluster]
            < WellInside * town.Radius;

        while (lanes.MoveNext())
        {
            if (IsWellInside(lanes.Cluster, towns[0]) || IsWellInside(lanes.Cluster, towns[1]))
            {
                lanes.SkipCluster();
                continue;
            }

            Vector512<double> x = clusters.Members.X.Load(lanes.Slot),
                y = clusters.Members.Y.Load(lanes.Slot),
                isOther = lanes.IsOwn | lanes.IsOpen;
            foreach ((double centreX, double centreY, double radius) in towns)
            {
                (Vector512<double> dx, Vector512<double> dy) = (x - Create(centreX), y - Create(centreY));
                isOther &= GreaterThan(dx * dx + dy * dy, Create(MemberShare * radius * MemberShare * radius));
            }

            if (isOther.AsUInt64() == Vector512<ulong>.Zero)
                continue;
            (left, right, bottom, top) = (
                Min(left, ConditionalSelect(isOther, x, none)),
                Min(right, ConditionalSelect(isOther, -x, none)),
                Min(bottom, ConditionalSelect(isOther, y, none)),
                Min(top, ConditionalSelect(isOther, -y, none))
            );
        }

        return left == none ? null : new(left.Least(), -right.Least(), bottom.Least(), -top.Least());
    }

    /// <summary>The least weight of some members, and their weighted offsets, each give or take its slack.</summary>
    private readonly record struct MeanSums(double Least, double X, double Y, double SlackX, double SlackY)
    {
        public static MeanSums operator +(in MeanSums a, in MeanSums b) =>
            new(a.Least + b.Least, a.X + b.X, a.Y + b.Y, a.SlackX + b.SlackX, a.SlackY + b.SlackY);
    }
}
