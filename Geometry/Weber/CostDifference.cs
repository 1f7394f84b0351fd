namespace LocationGame.Geometry;

/// <summary>
/// The difference of two Weber costs. Under Euclidean distance, large sets that differ in a few points have costs that agree to more digits than doubles
/// hold; summing each point's own difference avoids that cancellation, and with it the big floats.
/// </summary>
internal static class CostDifference
{
    private const double U = DoubleInterval.Roundoff;
    private const int ManyPoints = 256;

    /// <summary>The first set's cost less the second's, in the frame.</summary>
    public static Real Of(WeberSet first, WeberSet second)
    {
        Real plain = first.FramedCost - second.FramedCost;
        if (second.Members.Count < ManyPoints || first.Distance != Distance.Euclidean)
            return plain;

        // With a and b the approximate Weber points of A and B: f_A(a) − f_B(b) = f_B(a) − f_B(b) + f_{A∖B}(a) − f_{B∖A}(a).
        PointSet points = first.Points;
        PointRange shared = PointBuffer.Gather(points, second.Members.Members());
        (double X, double Y) a = Middle(first),
            b = Middle(second);
        RealPoint atA = new Point(ExactNumber.FromDouble(a.X), ExactNumber.FromDouble(a.Y));
        DoubleInterval tight =
            Change(shared, a, b)
            + first.Distance.Sum(points, first.Members.Except(second.Members), atA).Rough
            - first.Distance.Sum(points, second.Members.Except(first.Members), atA).Rough
            - Excess(first, PointBuffer.Gather(points, first.Members.Members()))
            + Excess(second, shared);
        return new Deferred(tight.Intersect(plain.Rough), () => plain);
    }

    private static (double X, double Y) Middle(WeberSet set) => (set.Start.X.Rough.Middle, set.Start.Y.Rough.Middle);

    /// <summary>How much dearer the approximate Weber point is than the true one: at most its slope times their distance.</summary>
    private static DoubleInterval Excess(WeberSet set, PointRange members)
    {
        var sums = DistanceSums.At(members, Middle(set).X, Middle(set).Y);
        return new(0, 2 * (sums.PullBound + sums.HereBound) * (set.Start.X.Rough.Radius + set.Start.Y.Rough.Radius));
    }

    /// <summary>f(a) − f(b), from |a − p| − |b − p| = (a − b)·(a + b − 2p) / (|a − p| + |b − p|).</summary>
    /// <remarks>
    /// The fraction is a vector of length at most 1. Rounding the input moves each offset by under 2u, and so that vector by
    /// under 8u over the denominator; the arithmetic adds under 16u, and summing in turn u for each term.
    /// </remarks>
    private static DoubleInterval Change(PointRange range, (double X, double Y) a, (double X, double Y) b)
    {
        (double[] xs, double[] ys, double[] weights) = (range.Buffer.X, range.Buffer.Y, range.Buffer.Weights);
        double stepX = a.X - b.X,
            stepY = a.Y - b.Y,
            sum = 0,
            weight = 0,
            stiffness = 0;
        for (int slot = range.Start; slot < range.End; slot++)
        {
            double ax = a.X - xs[slot],
                ay = a.Y - ys[slot],
                bx = b.X - xs[slot],
                by = b.Y - ys[slot];
            double lengths = Math.Sqrt(ax * ax + ay * ay) + Math.Sqrt(bx * bx + by * by),
                share = weights[slot] / (lengths + DistanceSums.Underflow);
            (sum, weight, stiffness) = (
                sum + share * (stepX * (ax + bx) + stepY * (ay + by)),
                weight + weights[slot],
                stiffness + share
            );
        }

        return DoubleInterval.Around(
            sum,
            2 * Doubles.Length(stepX, stepY) * U * (8 * stiffness + (range.Count + 16) * weight)
                + DistanceSums.Underflow
        );
    }
}
