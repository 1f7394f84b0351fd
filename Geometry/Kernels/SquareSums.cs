using System.Runtime.CompilerServices;

namespace LocationGame.Geometry;

/// <summary>
/// Σ q·min(|x − p|, r) for x in a square, where each point p has its own cap r. With each distance replaced by its tangent
/// plane at the centre, the sum is concave and no larger, so its value at the four corners bounds it from below.
/// </summary>
/// <remarks>
/// Take exact points within 8u of the given ones, and coordinates within 1. Any vector of dual length at most 1
/// gives a valid plane, so a term's error does not grow near a point: it is under the distance's rounding. A term then passes through
/// fewer than 128 roundings.
/// </remarks>
/// <param name="Centre">The sum at the centre.</param>
/// <param name="NorthEast">The tangent sum at the corner (+, +).</param>
/// <param name="NorthWest">The same at (−, +).</param>
/// <param name="SouthEast">The same at (+, −).</param>
/// <param name="SouthWest">The same at (−, −).</param>
/// <param name="Close">The number of points whose distance from the centre is within the circumradius of their cap.</param>
internal readonly record struct SquareSums(
    double Centre,
    double NorthEast,
    double NorthWest,
    double SouthEast,
    double SouthWest,
    double Close
)
{
    public double Least => Math.Min(Math.Min(NorthEast, NorthWest), Math.Min(SouthEast, SouthWest));

    public static SquareSums operator +(in SquareSums a, in SquareSums b) =>
        new(
            a.Centre + b.Centre,
            a.NorthEast + b.NorthEast,
            a.NorthWest + b.NorthWest,
            a.SouthEast + b.SouthEast,
            a.SouthWest + b.SouthWest,
            a.Close + b.Close
        );

    public static SquareSums Of<TNorm>(
        TNorm norm,
        PointRange points,
        double[] caps,
        double x,
        double y,
        double half,
        double circumradius
    )
        where TNorm : struct, INorm =>
        Kernel.Run<Summation<TNorm>, SquareSums>(new(norm, caps, x, y, half, circumradius), points);

    internal readonly struct Summation<TNorm>(
        TNorm norm,
        double[] caps,
        double x,
        double y,
        double half,
        double circumradius
    ) : IKernel<SquareSums>
        where TNorm : struct, INorm
    {
        public static SquareSums Add(in SquareSums a, in SquareSums b) => a + b;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public SquareSums OneBlock<T>(PointRange points, int firstLane)
            where T : struct, ILanes<T>
        {
            ReadOnlySpan<double> xs = points.Buffer.X,
                ys = points.Buffer.Y,
                weights = points.Buffer.Weights,
                limits = caps;
            T zero = T.All(0),
                one = T.All(1),
                cx = T.All(x),
                cy = T.All(y),
                h = T.All(half),
                band = T.All(circumradius * circumradius);
            T centre = zero,
                northEast = zero,
                northWest = zero,
                southEast = zero,
                southWest = zero,
                close = zero;
            T remaining = T.All(points.Count - firstLane) - T.Indices,
                stride = T.All(Kernel.Lanes);
            for (int slot = points.Start + firstLane; slot < points.End; slot += Kernel.Lanes, remaining -= stride)
            {
                T live = T.IfLess(zero, remaining, one, zero),
                    q = live * T.Load(weights[slot..]),
                    cap = T.Load(limits[slot..]);
                (T d, T gx, T gy) = norm.Measure(cx - T.Load(xs[slot..]), cy - T.Load(ys[slot..]));
                T rising = (gx + gy) * h,
                    falling = (gx - gy) * h,
                    gap = d - cap;
                centre += q * T.Min(d, cap);
                northEast += q * T.Min(d + rising, cap);
                southWest += q * T.Min(d - rising, cap);
                southEast += q * T.Min(d + falling, cap);
                northWest += q * T.Min(d - falling, cap);
                close += T.IfLess(band, gap * gap, zero, live);
            }

            return new(centre.Sum(), northEast.Sum(), northWest.Sum(), southEast.Sum(), southWest.Sum(), close.Sum());
        }
    }
}
