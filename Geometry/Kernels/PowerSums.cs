using System.Runtime.CompilerServices;

namespace LocationGame.Geometry;

/// <summary>Proved bounds on f(z) = Σ q·‖z − p‖ and on its slopes in a p-norm, for exact points of a <see cref="PointSet"/>.</summary>
/// <remarks>
/// A term passes through at most 64 additions in its lane and 20 in the tree. With the weight's error and the product's, that is
/// under <see cref="Summing"/> of the sum of the terms' sizes, and leaves room for evaluating the bounds.
/// </remarks>
internal static class PowerSums
{
    private const double U = DoubleInterval.Roundoff,
        Summing = 128 * U;

    /// <summary>f over a box. An offset's coordinates are off by u, and by u of their size; a length by at most both errors together.</summary>
    public static DoubleInterval Cost(PowerNorm norm, PointRange points, DoubleInterval x, DoubleInterval y)
    {
        Totals sums = Kernel.Run<Summation<Lengths>, Totals>(new(new(norm, x.Middle, y.Middle)), points);
        return DoubleInterval.Around(
            sums.First,
            (PowerNorm.LengthError + Summing) * sums.First
                + (x.Radius + y.Radius + 2 * U) * sums.Weight * (1 + Summing)
                + DistanceSums.Underflow
        );
    }

    /// <summary>One component of every subgradient of f, over a box in the frame and the places within u of it.</summary>
    /// <param name="norm">The norm.</param>
    /// <param name="points">The points.</param>
    /// <param name="axis">0 for x, and 1 for y.</param>
    /// <param name="along">The box's range along that axis.</param>
    /// <param name="across">Its range along the other.</param>
    public static DoubleInterval Slope(
        PowerNorm norm,
        PointRange points,
        int axis,
        (double, double) along,
        (double, double) across
    )
    {
        Totals sums = Kernel.Run<Summation<Slopes>, Totals>(new(new(norm, axis, along, across)), points);
        double error = (PowerNorm.SlopeError + Summing) * sums.Weight + DistanceSums.Underflow;
        return new(-sums.Second - error, sums.First + error);
    }

    private interface ITerms
    {
        (T First, T Second) At<T>(T x, T y)
            where T : struct, ILanes<T>;
    }

    private readonly record struct Totals(double First, double Second, double Weight);

    private readonly struct Lengths(PowerNorm norm, double siteX, double siteY) : ITerms
    {
        public (T First, T Second) At<T>(T x, T y)
            where T : struct, ILanes<T> => (norm.Measure(T.All(siteX) - x, T.All(siteY) - y).Length, T.All(0));
    }

    /// <summary>The greatest slope, and the negative of the least. Near an axis a slope changes far faster than the offset, so that is widened first.</summary>
    private readonly struct Slopes(
        PowerNorm norm,
        int axis,
        (double Low, double High) along,
        (double Low, double High) across
    ) : ITerms
    {
        private const double Widening = 8 * U;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public (T First, T Second) At<T>(T x, T y)
            where T : struct, ILanes<T>
        {
            (x, y) = axis == 0 ? (x, y) : (y, x);
            T zero = T.All(0),
                above = T.All(across.High + Widening) - y,
                below = y - T.All(across.Low - Widening),
                near = T.Max(zero, zero - T.Min(above, below)),
                far = T.Max(above, below);
            return (
                norm.GreatestSlope(T.All(along.High + Widening) - x, near, far),
                norm.GreatestSlope(x - T.All(along.Low - Widening), near, far)
            );
        }
    }

    private readonly struct Summation<TTerms>(TTerms terms) : IKernel<Totals>
        where TTerms : struct, ITerms
    {
        public static Totals Add(in Totals a, in Totals b) =>
            new(a.First + b.First, a.Second + b.Second, a.Weight + b.Weight);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Totals OneBlock<T>(PointRange points, int firstLane)
            where T : struct, ILanes<T>
        {
            ReadOnlySpan<double> xs = points.Buffer.X,
                ys = points.Buffer.Y,
                weights = points.Buffer.Weights;
            T zero = T.All(0),
                first = zero,
                second = zero,
                total = zero;
            for (int slot = points.Start + firstLane; slot < points.End; slot += Kernel.Lanes)
            {
                T q = T.IfLess(T.Indices, T.All(points.End - slot), T.Load(weights[slot..]), zero);
                (T a, T b) = terms.At(T.Load(xs[slot..]), T.Load(ys[slot..]));
                (first, second, total) = (first + q * a, second + q * b, total + q);
            }

            return new(first.Sum(), second.Sum(), total.Sum());
        }
    }
}
