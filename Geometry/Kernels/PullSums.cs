using System.Runtime.CompilerServices;

namespace LocationGame.Geometry;

/// <summary>
/// The sums of the enclosure lemma at z for a radius ρ: g = Σ q·u and H = Σ q·nnᵀ/(d + 2ρ), a weight that is at most the
/// lemma's own. Points within <see cref="HereRadius"/> times the magnitude of z count only in Cost, Here and Weight.
/// </summary>
/// <remarks>
/// The magnitude m is at least each of z's coordinates. The bounds hold against exact points whose coordinates are within 8u·(m + d) of
/// the given ones. An offset is then off by at most 12u·m + 13u·d, a unit vector by 24u·m/d + 28u, and nnᵀ by twice that.
/// <see cref="Relative"/> is far more than the sums' rounding, which is under 2¹³u. It costs the search nothing,
/// and leaves room for a checker that adds two million terms one by one. Omitted bounds what a caller's summaries of far points add to g's error.
/// </remarks>
internal readonly record struct PullSums(
    double Cost,
    double Gx,
    double Gy,
    double Hxx,
    double Hxy,
    double Hyy,
    double Here,
    double Weight,
    double Stiffness,
    double Magnitude,
    double Omitted
)
{
    public const double Relative = 1.0 / (1 << 27);

    /// <summary>Twice the distance within which a certificate has a customer stand at a probe, so that Here shows any doubt.</summary>
    public const double HereRadius = 2 * DistanceSums.HereRadius;

    /// <summary>A bound on the length of g's error. Stiffness is Σ q/d.</summary>
    public double GradientError =>
        96 * DoubleInterval.Roundoff * Magnitude * Stiffness + Relative * Weight + Omitted + DistanceSums.Underflow;

    public static PullSums operator +(in PullSums a, in PullSums b) =>
        new(
            a.Cost + b.Cost,
            a.Gx + b.Gx,
            a.Gy + b.Gy,
            a.Hxx + b.Hxx,
            a.Hxy + b.Hxy,
            a.Hyy + b.Hyy,
            a.Here + b.Here,
            a.Weight + b.Weight,
            a.Stiffness + b.Stiffness,
            Math.Max(a.Magnitude, b.Magnitude),
            a.Omitted + b.Omitted
        );

    public static PullSums At(PointRange points, double x, double y, double radius, double magnitude) =>
        Kernel.Run<Summation, PullSums>(new(x, y, radius, magnitude), points);

    /// <summary>H less this multiple of the identity is below the exact H for a radius that is 8u·m smaller.</summary>
    public double CurvatureError(double radius) =>
        (96 * DoubleInterval.Roundoff * Magnitude * Stiffness + DistanceSums.Underflow) / radius
        + Relative * (Hxx + Hyy);

    internal readonly struct Summation(double x, double y, double radius, double magnitude) : IKernel<PullSums>
    {
        public static PullSums Add(in PullSums a, in PullSums b) => a + b;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public PullSums OneBlock<T>(PointRange points, int firstLane)
            where T : struct, ILanes<T>
        {
            ReadOnlySpan<double> xs = points.Buffer.X,
                ys = points.Buffer.Y,
                weights = points.Buffer.Weights;
            T zero = T.All(0),
                one = T.All(1),
                zx = T.All(x),
                zy = T.All(y),
                diameter = T.All(2 * radius),
                hereRadius = T.All(HereRadius * magnitude);
            T cost = zero,
                gx = zero,
                gy = zero,
                hxx = zero,
                hxy = zero,
                hyy = zero,
                here = zero,
                total = zero,
                stiffness = zero;
            T remaining = T.All(points.Count - firstLane) - T.Indices,
                stride = T.All(Kernel.Lanes);

            // Each root is taken a step ahead, so that it overlaps the division which waits for the last one.
            T ahead = Length(
                zx - T.Load(xs[(points.Start + firstLane)..]),
                zy - T.Load(ys[(points.Start + firstLane)..])
            );
            for (int slot = points.Start + firstLane; slot < points.End; slot += Kernel.Lanes, remaining -= stride)
            {
                int next = Math.Min(slot + Kernel.Lanes, points.End);
                T d = ahead,
                    widened = d + diameter;
                ahead = Length(zx - T.Load(xs.Slice(next, T.Width)), zy - T.Load(ys.Slice(next, T.Width)));
                T q = T.IfLess(zero, remaining, T.Load(weights.Slice(slot, T.Width)), zero),
                    dx = zx - T.Load(xs.Slice(slot, T.Width)),
                    dy = zy - T.Load(ys.Slice(slot, T.Width));

                // One division yields both 1/d and 1/(d + 2ρ).
                T both = T.IfLess(d, hereRadius, zero, one / (d * widened));
                T inverse = both * widened,
                    ux = dx * inverse,
                    uy = dy * inverse,
                    curvature = q * both * d,
                    bentX = curvature * ux;
                cost += q * d;
                gx += q * ux;
                gy += q * uy;
                hxx += curvature * uy * uy;
                hxy -= bentX * uy;
                hyy += bentX * ux;
                here += T.IfLess(d, hereRadius, q, zero);
                total += q;
                stiffness += q * inverse;
            }

            return new(
                cost.Sum(),
                gx.Sum(),
                gy.Sum(),
                hxx.Sum(),
                hxy.Sum(),
                hyy.Sum(),
                here.Sum(),
                total.Sum(),
                stiffness.Sum(),
                magnitude,
                0
            );
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T Length<T>(T dx, T dy)
            where T : struct, ILanes<T> => T.Sqrt(dx * dx + dy * dy);
    }
}
