using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>Bounds under any norm that grows with the size of each coordinate, from the rectangle's corners.</summary>
/// <remarks>
/// The gradient turns as the direction does. So its slope along v is least for the direction −v if the rectangle holds that, and
/// otherwise at one of the two corners that bound the rectangle as the customer sees it.
/// </remarks>
internal sealed class CornerBounds(Distance distance, BoxCustomers customers, double cost, double rate)
    : FirmBounds(customers, cost, rate)
{
    private readonly Corner clockwise = new(customers.X.Length),
        counterClockwise = new(customers.X.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void DistancesFrom(double x, double y, double[] distances)
    {
        for (int i = 0; i < Customers.Length; i += Columns.Width)
            distances.Store(i, At(Create(x) - Customers.X.Load(i), Create(y) - Customers.Y.Load(i)).Length.Value);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void LeastSlopes(double x, double y, double[] slopes)
    {
        Vector512<double> vx = Create(x),
            vy = Create(y),
            downhill = -At(vx, vy).Length.Value;
        for (int i = 0; i < Customers.Length; i += Columns.Width)
        {
            Vector512<double> holdsTheOpposite =
                LessThanOrEqual(clockwise.X.Load(i) * vy, clockwise.Y.Load(i) * vx)
                & GreaterThanOrEqual(counterClockwise.X.Load(i) * vy, counterClockwise.Y.Load(i) * vx);
            slopes.Store(
                i,
                ConditionalSelect(
                    holdsTheOpposite,
                    downhill,
                    MinNative(clockwise.Slope(i, vx, vy), counterClockwise.Slope(i, vx, vy))
                )
            );
        }
    }

    // In one method, these would be more than the compiler inlines where it must split each vector in two.
    protected override void Measure(double x, double y, double halfWidth, double halfHeight)
    {
        MeasureCosts(x, y, halfWidth, halfHeight);
        MeasureTangents(x, y, halfWidth, halfHeight);
        FindCorner(clockwise, 1, x, y, halfWidth + Rectangle.Widening, halfHeight + Rectangle.Widening);
        FindCorner(counterClockwise, -1, x, y, halfWidth + Rectangle.Widening, halfHeight + Rectangle.Widening);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureCosts(double x, double y, double halfWidth, double halfHeight)
    {
        Vector512<double> hx = Create(halfWidth),
            hy = Create(halfHeight),
            c = Create(Cost),
            t = Create(Rate),
            zero = Vector512<double>.Zero;
        for (int i = 0; i < Customers.Length; i += Columns.Width)
        {
            Vector512<double> ax = Abs(Create(x) - Customers.X.Load(i)),
                ay = Abs(Create(y) - Customers.Y.Load(i));
            Low.Store(i, c + t * At(MaxNative(zero, ax - hx), MaxNative(zero, ay - hy)).Length.Value);
            High.Store(i, c + t * At(ax + hx, ay + hy).Length.Value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureTangents(double x, double y, double halfWidth, double halfHeight)
    {
        Vector512<double> hx = Create(halfWidth),
            hy = Create(halfHeight),
            t = Create(Rate),
            one = Vector512<double>.One,
            tiny = Create(DistanceSums.Underflow);
        for (int i = 0; i < Customers.Length; i += Columns.Width)
        {
            Vector512<double> dx = Create(x) - Customers.X.Load(i),
                dy = Create(y) - Customers.Y.Load(i);

            // A component fades as its axis crosses the rectangle, so that rounding cannot flip it.
            Measured<Lanes512> centre = At(dx, dy);
            Vector512<double> gx = centre.Gx.Value * MinNative(one, Abs(dx) / (hx + tiny)),
                gy = centre.Gy.Value * MinNative(one, Abs(dy) / (hy + tiny));
            Gradient.X.Store(i, gx);
            Gradient.Y.Store(i, gy);
            Tangent.Centre.Store(i, Create(Cost) + t * (gx * dx + gy * dy));
            Tangent.Right.Store(i, t * gx * hx);
            Tangent.Up.Store(i, t * gy * hy);
        }
    }

    /// <summary>An outermost corner, clockwise for a turn of 1. For a customer inside the rectangle it is zero, which holds every direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindCorner(Corner corner, double turn, double x, double y, double halfWidth, double halfHeight)
    {
        Vector512<double> hx = Create(halfWidth),
            hy = Create(halfHeight);
        for (int i = 0; i < Customers.Length; i += Columns.Width)
        {
            Vector512<double> dx = Create(x) - Customers.X.Load(i),
                dy = Create(y) - Customers.Y.Load(i),
                beside = GreaterThan(Abs(dx), hx),
                level = LessThanOrEqual(Abs(dy), hy),
                outside = beside | ~level,
                across = dx + ConditionalSelect(level, -CopySign(hx, dx), CopySign(hx, dy) * turn) & outside,
                up = dy + ConditionalSelect(beside, CopySign(hy, dx) * -turn, -CopySign(hy, dy)) & outside;
            corner.X.Store(i, across);
            corner.Y.Store(i, up);
        }

        MeasureGradients(corner);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureGradients(Corner corner)
    {
        for (int i = 0; i < Customers.Length; i += Columns.Width)
        {
            Measured<Lanes512> there = At(corner.X.Load(i), corner.Y.Load(i));
            corner.Gx.Store(i, there.Gx.Value);
            corner.Gy.Store(i, there.Gy.Value);
        }
    }

    private Measured<Lanes512> At(Vector512<double> x, Vector512<double> y) => distance.Measure(new(x), new(y));

    /// <summary>For each customer, the offset of one corner and the gradient there.</summary>
    private sealed class Corner(int length)
    {
        public double[] X { get; } = new double[length];

        public double[] Y { get; } = new double[length];

        public double[] Gx { get; } = new double[length];

        public double[] Gy { get; } = new double[length];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector512<double> Slope(int i, Vector512<double> vx, Vector512<double> vy) =>
            Gx.Load(i) * vx + Gy.Load(i) * vy;
    }
}
