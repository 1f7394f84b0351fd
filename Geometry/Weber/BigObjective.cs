using PeterO.Numbers;

namespace LocationGame.Geometry;

/// <summary>A Weber point's enclosure at one precision.</summary>
/// <param name="Centre">Where the descent ended.</param>
/// <param name="Nearest">The index, among the points, of the one nearest to the centre.</param>
/// <param name="IsInterior">Whether the enclosure proves that the Weber point is none of the points.</param>
/// <param name="X">Bounds on its first coordinate.</param>
/// <param name="Y">Bounds on its second coordinate.</param>
/// <param name="Cost">Bounds on the least cost.</param>
internal sealed record WeberEnclosure(
    (EFloat X, EFloat Y) Centre,
    int Nearest,
    bool IsInterior,
    BigInterval X,
    BigInterval Y,
    BigInterval Cost
)
{
    /// <summary>The indices of the points that a narrow enclosure may hold; null if it is wide, or they are not known.</summary>
    public int[]? Touched { get; init; }
}

/// <summary>A sum of distances in big floats: approximate for the descent, and in intervals for the proof.</summary>
internal sealed class BigObjective(IEnumerable<WeightedPoint> source, Precision precision) : IObjective<BigFloat>
{
    // The next precision goes on from where this one stops.
    private const int MostSteps = 100;

    private readonly (BigInterval X, BigInterval Y, BigInterval Weight)[] points =
    [
        .. source.Select(point =>
        {
            Deadline.Check();
            return (
                BigInterval.Of(point.Location.X, precision),
                BigInterval.Of(point.Location.Y, precision),
                BigInterval.Of(point.Weight, precision)
            );
        }),
    ];

    public BigFloat Noise { get; } = new(EFloat.Create(1, 8 - precision.Bits), precision);

    public WeberEnclosure Enclose((EFloat X, EFloat Y) start)
    {
        Descent<BigFloat, BigObjective> descent = new(this, new(start.X, precision), new(start.Y, precision));
        descent.Run(MostSteps);
        return Prove(descent.X, descent.Y);
    }

    public Derivatives<BigFloat> At(BigFloat x, BigFloat y)
    {
        BigFloat zero = Number(0),
            cost = zero,
            gx = zero,
            gy = zero,
            hxx = zero,
            hxy = zero,
            hyy = zero,
            here = zero;
        BigFloat nearest = Number(double.MaxValue);
        foreach ((BigInterval px, BigInterval py, BigInterval weight) in points)
        {
            Deadline.Check();
            BigFloat q = Near(weight),
                dx = x - Near(px),
                dy = y - Near(py),
                squared = dx * dx + dy * dy,
                d = squared.Sqrt();
            nearest = d < nearest ? d : nearest;
            if (d <= Noise)
            {
                here += q;
                continue;
            }

            BigFloat pull = q / d,
                bend = pull / squared,
                bendX = bend * dx;
            (cost, gx, gy) = (cost + q * d, gx + pull * dx, gy + pull * dy);
            (hxx, hxy, hyy) = (hxx + bend * dy * dy, hxy - bendX * dy, hyy + bendX * dx);
        }

        return new(cost, gx, gy, hxx, hxy, hyy, here, nearest);
    }

    public (BigFloat X, BigFloat Y) NearestPoint(BigFloat x, BigFloat y)
    {
        int nearest = NearestIndex(x, y);
        return (Near(points[nearest].X), Near(points[nearest].Y));
    }

    public BigFloat Number(double value) => new(EFloat.FromDouble(value), precision);

    public BigFloat Sqrt(BigFloat value) => value.Sqrt();

    /// <summary>The same proof as <see cref="WeberEstimate"/>'s, with an interval for each operation.</summary>
    private WeberEnclosure Prove(BigFloat x, BigFloat y)
    {
        int nearest = NearestIndex(x, y);
        BigFloat dx = x - Near(points[nearest].X),
            dy = y - Near(points[nearest].Y);
        bool onPoint = dx * dx + dy * dy <= Noise * Noise;
        (BigInterval zx, BigInterval zy) = onPoint
            ? (points[nearest].X, points[nearest].Y)
            : (BigInterval.Exactly(x.Value, precision), BigInterval.Exactly(y.Value, precision));
        Derivatives<BigInterval> at = Bound(zx, zy, onPoint ? nearest : -1);
        BigInterval slope = (at.Gx.Square() + at.Gy.Square()).Sqrt() - at.Here,
            farthest = Exactly(3);
        bool interior = false;
        if (slope.Sign == Sign.Negative)
        {
            farthest = Exactly(0);
        }
        else
        {
            // The smaller eigenvalue is at least the determinant over the trace. A point at the centre resists any move
            // with its whole weight, so the lemma holds there too, and encloses a point whose pull ties with its weight.
            BigInterval curvature = (at.Hxx * at.Hyy - at.Hxy.Square()) / (at.Hxx + at.Hyy);
            BigInterval radius = slope / (curvature * Exactly(WeberEstimate.CurvatureShare));
            bool holds =
                curvature.Sign == Sign.Positive
                && (at.Nearest * Exactly(WeberEstimate.TrustedShare) - radius).Sign == Sign.Positive;
            (farthest, interior) = (holds ? radius : farthest, holds && !onPoint);
        }

        BigInterval spread = new(farthest.Upper.Negate(), farthest.Upper, precision);
        if (!interior && !onPoint && !IsInFrame(x, y))
            spread = BigInterval.Whole(precision);
        return new((x.Value, y.Value), nearest, interior, zx + spread, zy + spread, at.Cost + slope * spread);
    }

    private Derivatives<BigInterval> Bound(BigInterval x, BigInterval y, int standingOn)
    {
        BigInterval zero = Exactly(0),
            cost = zero,
            gx = zero,
            gy = zero,
            hxx = zero,
            hxy = zero,
            hyy = zero;
        BigInterval nearest = Exactly(double.MaxValue);
        foreach ((BigInterval px, BigInterval py, BigInterval q) in points.Where((_, index) => index != standingOn))
        {
            Deadline.Check();
            BigInterval dx = x - px,
                dy = y - py,
                dxx = dx.Square(),
                dyy = dy.Square(),
                squared = dxx + dyy;
            BigInterval d = squared.Sqrt(),
                pull = q / d,
                bend = pull / squared;
            (cost, gx, gy) = (cost + q * d, gx + dx * pull, gy + dy * pull);
            (hxx, hxy, hyy) = (hxx + dyy * bend, hxy - dx * dy * bend, hyy + dxx * bend);
            nearest = BigInterval.Min(nearest, d);
        }

        return new(cost, gx, gy, hxx, hxy, hyy, standingOn < 0 ? zero : points[standingOn].Weight, nearest);
    }

    private int NearestIndex(BigFloat x, BigFloat y) =>
        Enumerable
            .Range(0, points.Length)
            .MinBy(index =>
            {
                Deadline.Check();
                BigFloat dx = x - Near(points[index].X),
                    dy = y - Near(points[index].Y);
                return (dx * dx + dy * dy).Value;
            });

    private bool IsInFrame(BigFloat x, BigFloat y) => x * x <= Number(1) && y * y <= Number(1);

    private BigFloat Near(BigInterval value) => new(value.Lower, precision);

    private BigInterval Exactly(double value) => BigInterval.Exactly(EFloat.FromDouble(value), precision);
}
