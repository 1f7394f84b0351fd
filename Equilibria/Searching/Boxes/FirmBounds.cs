using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>
/// One firm's Euclidean costs at each customer, over one rectangle. It is all that the box search knows of the distance.
/// </summary>
/// <remarks>The cost is at most 8 and the rate at most 1, so every cost here is off by under 64u.</remarks>
internal sealed class FirmBounds(double[] xs, double[] ys, double cost, double rate)
{
    // Widening the radius by this much turns each direction further than rounding can.
    private const double WiderBy = 1 + 1.0 / (1 << 19),
        WiderStill = 1.0 / (1L << 39);

    private readonly double[] distances = new double[xs.Length],
        unitX = new double[xs.Length],
        unitY = new double[xs.Length],
        sines = new double[xs.Length];
    private Rectangle? known;
    private double x,
        y,
        halfWidth,
        halfHeight,
        radius;

    public double Cost => cost;

    public double Rate => rate;

    public double[] Low { get; } = new double[xs.Length];

    public double[] High { get; } = new double[xs.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(Rectangle sites)
    {
        if (known == sites)
            return;
        known = sites;
        (x, y, halfWidth, halfHeight) = (
            (sites.Left + sites.Right) / 2,
            (sites.Bottom + sites.Top) / 2,
            (sites.Right - sites.Left) / 2,
            (sites.Top - sites.Bottom) / 2
        );
        radius = Doubles.Length(halfWidth, halfHeight);
        Vector512<double> cx = Create(x),
            cy = Create(y),
            hx = Create(halfWidth),
            hy = Create(halfHeight),
            c = Create(cost),
            t = Create(rate),
            wide = Create(radius * WiderBy + WiderStill),
            zero = Vector512<double>.Zero,
            one = Vector512<double>.One,
            tiny = Create(DistanceSums.Underflow);
        for (int i = 0; i < xs.Length; i += Columns.Width)
        {
            Vector512<double> dx = cx - xs.Load(i),
                dy = cy - ys.Load(i),
                ax = Abs(dx),
                ay = Abs(dy),
                nearX = MaxNative(zero, ax - hx),
                nearY = MaxNative(zero, ay - hy),
                farX = ax + hx,
                farY = ay + hy,
                distance = Sqrt(dx * dx + dy * dy),
                inverse = one / (distance + tiny);
            Low.Store(i, c + t * Sqrt(nearX * nearX + nearY * nearY));
            High.Store(i, c + t * Sqrt(farX * farX + farY * farY));
            distances.Store(i, distance);
            unitX.Store(i, dx * inverse);
            unitY.Store(i, dy * inverse);
            sines.Store(i, MinNative(one, wide * inverse));
        }
    }

    /// <summary>The gradient at the centre, but nothing for a customer so near that its direction could be any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector512<double> X, Vector512<double> Y) Gradient(int i)
    {
        Vector512<double> far = LessThan(sines.Load(i), Vector512<double>.One);
        return (unitX.Load(i) & far, unitY.Load(i) & far);
    }

    /// <summary>The least slope of the distance along a vector, as the direction swings over the rectangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> LeastSlope(int i, Vector512<double> vx, Vector512<double> vy, Vector512<double> length)
    {
        Vector512<double> ux = unitX.Load(i),
            uy = unitY.Load(i),
            sine = sines.Load(i),
            one = Vector512<double>.One,
            cosine = Sqrt(one - sine * sine),
            along = ux * vx + uy * vy;
        return ConditionalSelect(
            LessThan(sine, one) & GreaterThan(along, -length * cosine),
            along * cosine - Abs(ux * vy - uy * vx) * sine,
            -length
        );
    }

    /// <summary>A plane below the cost: its height at the centre, and its rise from there to the right edge and to the top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector512<double> Centre, Vector512<double> Right, Vector512<double> Up) Tangent(int i)
    {
        Vector512<double> distance = distances.Load(i),
            scale = Create(rate) * distance / MaxNative(distance, Create(radius + DistanceSums.Underflow));
        return (Create(cost) + scale * distance, scale * unitX.Load(i) * halfWidth, scale * unitY.Load(i) * halfHeight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> DistanceFrom(int i, Vector512<double> siteX, Vector512<double> siteY)
    {
        Vector512<double> dx = siteX - xs.Load(i),
            dy = siteY - ys.Load(i);
        return Sqrt(dx * dx + dy * dy);
    }
}
