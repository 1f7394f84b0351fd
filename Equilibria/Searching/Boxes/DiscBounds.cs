using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>Euclidean bounds, in which a direction swings as far as the disc around the rectangle allows.</summary>
internal sealed class DiscBounds(BoxCustomers customers, double cost, double rate) : FirmBounds(customers, cost, rate)
{
    private readonly double[] sines = new double[customers.X.Length],
        cosines = new double[customers.X.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void DistancesFrom(double x, double y, double[] distances)
    {
        for (int i = 0; i < Customers.Length; i += Columns.Width)
        {
            Vector512<double> dx = Create(x) - Customers.X.Load(i),
                dy = Create(y) - Customers.Y.Load(i);
            distances.Store(i, Sqrt(dx * dx + dy * dy));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void LeastSlopes(double x, double y, double[] slopes)
    {
        Vector512<double> vx = Create(x),
            vy = Create(y),
            downhill = Create(-Doubles.Length(x, y));
        for (int i = 0; i < Customers.Length; i += Columns.Width)
        {
            Vector512<double> ux = Gradient.X.Load(i),
                uy = Gradient.Y.Load(i),
                sine = sines.Load(i),
                cosine = cosines.Load(i),
                along = ux * vx + uy * vy;
            slopes.Store(
                i,
                ConditionalSelect(
                    LessThan(sine, Vector512<double>.One) & GreaterThan(along, downhill * cosine),
                    along * cosine - Abs(ux * vy - uy * vx) * sine,
                    downhill
                )
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Measure(double x, double y, double halfWidth, double halfHeight)
    {
        double radius = Doubles.Length(halfWidth, halfHeight);
        Vector512<double> hx = Create(halfWidth),
            hy = Create(halfHeight),
            c = Create(Cost),
            t = Create(Rate),
            wide = Create(Rectangle.Widened(radius)),
            zero = Vector512<double>.Zero,
            one = Vector512<double>.One,
            tiny = Create(DistanceSums.Underflow);
        for (int i = 0; i < Customers.Length; i += Columns.Width)
        {
            Vector512<double> dx = Create(x) - Customers.X.Load(i),
                dy = Create(y) - Customers.Y.Load(i),
                ax = Abs(dx),
                ay = Abs(dy),
                nearX = MaxNative(zero, ax - hx),
                nearY = MaxNative(zero, ay - hy),
                farX = ax + hx,
                farY = ay + hy,
                distance = Sqrt(dx * dx + dy * dy),
                inverse = one / (distance + tiny),
                sine = MinNative(one, wide * inverse),
                outside = inverse & LessThan(sine, one),
                scale = t * MinNative(inverse, Create(1 / (radius + DistanceSums.Underflow)));
            Low.Store(i, c + t * Sqrt(nearX * nearX + nearY * nearY));
            High.Store(i, c + t * Sqrt(farX * farX + farY * farY));
            Gradient.X.Store(i, dx * outside);
            Gradient.Y.Store(i, dy * outside);
            Tangent.Centre.Store(i, c + scale * distance * distance);
            Tangent.Right.Store(i, scale * dx * hx);
            Tangent.Up.Store(i, scale * dy * hy);
            sines.Store(i, sine);
            cosines.Store(i, Sqrt(one - sine * sine));
        }
    }
}
