using System.Runtime.CompilerServices;

namespace LocationGame.Geometry;

/// <summary>f(z) = Σ q·|z − p| and its derivatives at one z. Points that stand at z count only in Cost and Here.</summary>
/// <param name="Cost">f(z).</param>
/// <param name="Gx">The gradient's first component.</param>
/// <param name="Gy">The gradient's second component.</param>
/// <param name="Hxx">The Hessian's first diagonal entry.</param>
/// <param name="Hxy">The Hessian's off-diagonal entry.</param>
/// <param name="Hyy">The Hessian's second diagonal entry.</param>
/// <param name="Here">The weight that stands at z.</param>
/// <param name="Nearest">The distance to the nearest point, which may be one that stands at z.</param>
internal readonly record struct Derivatives<T>(T Cost, T Gx, T Gy, T Hxx, T Hxy, T Hyy, T Here, T Nearest);

/// <summary>The SIMD kernel for <see cref="Derivatives{T}"/>, with proved bounds on its rounding errors.</summary>
/// <remarks>
/// The bounds hold against the exact points of a <see cref="PointSet"/>, and any exact z within u = 2⁻⁵³ of the given
/// one in each coordinate, with |z| ≤ 2¹⁰⁰. The offset z − p is then off by at most 3u + u·d, where d = |z − p|.
/// In a <see cref="LocalFrame"/> a point is off by u of its own size, which is one more rounding of the offset while |z| ≤ 1 on each axis.
/// One term takes at most 16 roundings, the weight's among them. A lane adds at most a block's terms in turn, and the
/// lanes and blocks are added in a tree at most 20 deep; <see cref="Relative"/> covers all of these, with room for
/// second-order terms and for evaluating the bounds themselves in doubles.
/// </remarks>
internal readonly record struct DistanceSums(Derivatives<double> Values, double Weight, double Relative)
{
    /// <summary>Nearer points count as standing at z, so that any other's direction is known to 2⁻¹⁰.</summary>
    public const double HereRadius = 1.0 / (1L << 40);

    /// <summary>Covers all underflow: of weights, and of squared distances, whose roots then lose at most 2⁻⁵³⁷.</summary>
    public static readonly double Underflow = Math.ScaleB(1, -500);

    private const double U = DoubleInterval.Roundoff;

    public double Trace => Values.Hxx + Values.Hyy;

    /// <summary>A distance is 1-Lipschitz in the offset, so the offset's error of 3u adds 3u for each unit of weight.</summary>
    public double CostError => 4 * U * Weight + Relative * Values.Cost + Underflow;

    /// <summary>A bound on the length of the gradient's error. A unit vector moves by at most 2·3u/d, and Σ q/d is the trace.</summary>
    public double GradientError => 8 * U * Trace + 2 * Relative * Weight + Underflow;

    /// <summary>At least the length of the exact gradient.</summary>
    public double PullBound => Doubles.Length(Values.Gx, Values.Gy) * (1 + 8 * U) + GradientError;

    /// <summary>At least the exact weight of the points that count as standing at z.</summary>
    public double HereBound => Values.Here * (1 + Relative) + Underflow;

    /// <summary>
    /// At most the Hessian's smaller eigenvalue, when no point stands at z. The matrix nnᵀ/d changes by at most
    /// 3/d² for a unit change of the offset, which gives 9u/d of each term q/d; the entries' own errors count twice.
    /// </summary>
    public double LeastCurvature =>
        (Trace - Doubles.Length(Values.Hxx - Values.Hyy, 2 * Values.Hxy)) / 2
        - Trace * (16 * U / Values.Nearest + 3 * Relative)
        - Underflow;

    public static DistanceSums At(PointRange points, double x, double y) =>
        Kernel.Run<Summation, DistanceSums>(new(x, y), points);

    internal readonly struct Summation(double x, double y) : IKernel<DistanceSums>
    {
        public static DistanceSums Add(in DistanceSums a, in DistanceSums b) => a.Plus(b);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public DistanceSums OneBlock<T>(PointRange points, int firstLane)
            where T : struct, ILanes<T>
        {
            ReadOnlySpan<double> xs = points.Buffer.X,
                ys = points.Buffer.Y,
                weights = points.Buffer.Weights;
            T zero = T.All(0),
                one = T.All(1),
                zx = T.All(x),
                zy = T.All(y),
                hereRadius = T.All(HereRadius);
            T cost = zero,
                gx = zero,
                gy = zero,
                hxx = zero,
                hxy = zero,
                hyy = zero,
                here = zero,
                total = zero;
            T nearest = T.All(double.PositiveInfinity),
                remaining = T.All(points.Count - firstLane) - T.Indices,
                stride = T.All(Kernel.Lanes);
            for (int slot = points.Start + firstLane; slot < points.End; slot += Kernel.Lanes, remaining -= stride)
            {
                T q = T.IfLess(zero, remaining, T.Load(weights[slot..]), zero);
                T dx = zx - T.Load(xs[slot..]),
                    dy = zy - T.Load(ys[slot..]);
                T d = T.Sqrt(dx * dx + dy * dy);
                T inverse = T.IfLess(d, hereRadius, zero, one / d);
                T ux = dx * inverse,
                    uy = dy * inverse,
                    curvature = q * inverse;
                cost += q * d;
                gx += q * ux;
                gy += q * uy;
                hxx += curvature * uy * uy;
                hxy -= curvature * ux * uy;
                hyy += curvature * ux * ux;
                here += T.IfLess(d, hereRadius, q, zero);
                total += q;
                nearest = T.IfLess(zero, remaining, T.IfLess(d, nearest, d, nearest), nearest);
            }

            double least = double.PositiveInfinity;
            for (int lane = 0; lane < T.Width; lane++)
                least = Math.Min(least, nearest.Lane(lane));
            return new(
                new(cost.Sum(), gx.Sum(), gy.Sum(), hxx.Sum(), hxy.Sum(), hyy.Sum(), here.Sum(), least),
                total.Sum(),
                (points.Count / Kernel.Lanes + 48) * U
            );
        }
    }

    private DistanceSums Plus(in DistanceSums other)
    {
        (Derivatives<double> a, Derivatives<double> b) = (Values, other.Values);
        return new(
            new(
                a.Cost + b.Cost,
                a.Gx + b.Gx,
                a.Gy + b.Gy,
                a.Hxx + b.Hxx,
                a.Hxy + b.Hxy,
                a.Hyy + b.Hyy,
                a.Here + b.Here,
                Math.Min(a.Nearest, b.Nearest)
            ),
            Weight + other.Weight,
            Math.Max(Relative, other.Relative)
        );
    }
}
