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

    // The room covers a coordinate's error of 8u over the least radius, times the 8 of 1/(1 − r/R), and a checker's 2⁻²⁰.
    private const double MemberShare = 7.0 / 8,
        WeightRoom = 1.0 / (1 << 18),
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
    public static CentroidHull? Of(AlignedMarket market, SideLanes lanes, Disc[] towns)
    {
        if (MeanBox(market, lanes, towns[0]) is not { } first || MeanBox(market, lanes, towns[1]) is not { } second)
            return null;
        Rectangle[] boxes = OthersBox(market, lanes, towns) is { } others ? [first, second, others] : [first, second];
        return new(
            Array.ConvertAll(
                boxes,
                box => new Rectangle(box.Left - Widening, box.Right + Widening, box.Bottom - Widening, box.Top + Widening)
            )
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
    private static Rectangle? MeanBox(AlignedMarket market, SideLanes lanes, Disc town)
    {
        Vector512<double> zero = Vector512<double>.Zero,
            one = Vector512<double>.One,
            edge = Create(MemberShare),
            doubt = Create(WeightRoom + Widening / town.Radius),
            least = zero,
            middleX = zero,
            middleY = zero,
            slackX = zero,
            slackY = zero,
            inDoubt = zero;
        while (lanes.MoveNext())
        {
            Vector512<double> dx = market.Buffer.X.Load(lanes.Slot) - Create(town.X),
                dy = market.Buffer.Y.Load(lanes.Slot) - Create(town.Y);
            if (GreaterThanAll(Abs(dx), Create(town.Radius)))
                continue;
            Vector512<double> isOwn = lanes.IsOwn,
                counts = isOwn | lanes.IsOpen,
                share = Sqrt(dx * dx + dy * dy) * (1 / town.Radius),
                common = market.Buffer.Weights.Load(lanes.Slot) / (one - share * share) & LessThan(share, edge) & counts,
                low = common * (one - share) * (1 - WeightRoom) & isOwn,
                high = common * (one + share) * (1 + WeightRoom),
                middle = 0.5 * (high + low),
                slack = 0.5 * (high - low);
            (least, middleX, middleY) = (least + low, middleX + middle * dx, middleY + middle * dy);
            (slackX, slackY) = (slackX + slack * Abs(dx), slackY + slack * Abs(dy));
            inDoubt |= LessThan(Abs(share - edge), doubt) & counts;
        }

        double total = least.Total();
        double Reach(double middle, Vector512<double> slack) =>
            Math.Max(0, middle + slack.Total() + DistanceSums.Underflow) / total * Territory.Room;
        (double x, double y) = (middleX.Total(), middleY.Total());
        return total > LeastWeight && inDoubt.AsUInt64() == Vector512<ulong>.Zero
            ? new(
                town.X - Reach(-x, slackX),
                town.X + Reach(x, slackX),
                town.Y - Reach(-y, slackY),
                town.Y + Reach(y, slackY)
            )
            : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Rectangle? OthersBox(AlignedMarket market, SideLanes lanes, Disc[] towns)
    {
        Vector512<double> none = Create(double.PositiveInfinity),
            left = none,
            right = none,
            bottom = none,
            top = none;
        while (lanes.MoveNext())
        {
            Vector512<double> x = market.Buffer.X.Load(lanes.Slot),
                y = market.Buffer.Y.Load(lanes.Slot),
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
}
