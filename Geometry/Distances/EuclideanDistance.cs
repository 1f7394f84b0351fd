using PeterO.Numbers;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>The straight-line distance, whose numbers are square roots.</summary>
internal sealed class EuclideanDistance : SmoothDistance
{
    private EuclideanDistance()
        : base("euclidean") { }

    public static EuclideanDistance Instance { get; } = new();

    public override bool IsIsotropic => true;

    public override double Diagonal => 1.415;

    public override double Rounding => 64 * DoubleInterval.Roundoff;

    public override Real Between(RealPoint a, RealPoint b) => a.DistanceTo(b);

    public override Real Length(Point offset) => Real.Of(offset.Dot(offset)).Root();

    public override DoubleInterval Length(DoubleInterval x, DoubleInterval y) => (x.Square() + y.Square()).Sqrt();

    public override (Real X, Real Y) Gradient(Point offset)
    {
        Rational squared = offset.Dot(offset);
        Real length = Real.Of(squared).Root();
        return (length * (offset.X / squared), length * (offset.Y / squared));
    }

    public override DoubleInterval Slope(DoubleInterval along, DoubleInterval across) =>
        (along / Length(along, across)).Intersect(new(-1, 1));

    public override Real Surplus(Rational weight, Real pullX, Real pullY) =>
        weight * weight - (pullX.Square() + pullY.Square());

    public override DoubleInterval RoughSum(PointRange points, DoubleInterval x, DoubleInterval y)
    {
        var sums = DistanceSums.At(points, x.Middle, y.Middle);

        // The sum changes by at most its weight times the distance moved.
        double moved = (x.Radius + y.Radius) * (sums.Weight + DistanceSums.Underflow) * (1 + 2 * sums.Relative);
        return DoubleInterval.Around(sums.Values.Cost, sums.CostError + moved);
    }

    public override Verdict IsRoughlyBalanced(PointRange points, double x, double y, double here)
    {
        const double Up = 1 + 8 * DoubleInterval.Roundoff;
        var sums = DistanceSums.At(points, x, y);

        // Any others that count as standing there may pull with their whole weight.
        return Doubles.Length(sums.Values.Gx, sums.Values.Gy) - 2 * sums.GradientError > sums.HereBound ? Verdict.No
            : (sums.PullBound + sums.HereBound) * Up < 2 * here ? Verdict.Yes
            : Verdict.Undecided;
    }

    public override SquareSums SquareSums(
        PointRange points,
        double[] caps,
        double x,
        double y,
        double half,
        double circumradius
    ) => Geometry.SquareSums.Of(default(EuclideanNorm), points, caps, x, y, half, circumradius);

    public override WeberEstimate Estimate(PointRange points) => WeberEstimate.Of(points, points.Centroid());

    public override WeberEnclosure Enclose(WeightedPoint[] points, Precision precision, (EFloat X, EFloat Y) start) =>
        new BigObjective(points, precision).Enclose(start);

    internal override Measured<Lanes512> Measure(Lanes512 x, Lanes512 y) => default(EuclideanNorm).Measure(x, y);

    internal override Sign Compare(Point first, Point second, Rational excess)
    {
        // √a against √b + δ, squared twice.
        static int Against(Rational a, Rational b, Rational delta) =>
            delta.Sign < 0 ? -Against(b, a, -delta)
            : a - b - delta * delta is var rest && rest.Sign < 0 ? -1
            : (rest * rest - 4 * delta * delta * b).Sign;

        return Verdicts.ToSign(Against(first.Dot(first), second.Dot(second), excess));
    }

    // The nearest point is the foot of the perpendicular, moved onto the segment.
    protected override double Nearest(DoubleInterval x, DoubleInterval y, DoubleInterval ex, DoubleInterval ey)
    {
        DoubleInterval foot = (x * ex + y * ey) / (ex.Square() + ey.Square()),
            share = new(Math.Clamp(foot.Lower, 0, 1), Math.Clamp(foot.Upper, 0, 1));
        return Length(x - share * ex, y - share * ey).Lower;
    }
}
