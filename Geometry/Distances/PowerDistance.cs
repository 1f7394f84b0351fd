using System.Collections.Concurrent;
using PeterO.Numbers;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>A p-norm, for a rational p above 1 and at most 11.</summary>
internal sealed class PowerDistance : SmoothDistance
{
    private static readonly ConcurrentDictionary<Rational, PowerDistance> Known = new();

    private PowerDistance(Rational p)
        : base($"l{ExactNumber.Format(p)}")
    {
        (P, Norm) = (p, new(p));
        Diagonal = Length(DoubleInterval.Exactly(1), DoubleInterval.Exactly(1)).Upper * 1.001;
    }

    public Rational P { get; }

    public PowerNorm Norm { get; }

    public override bool IsIsotropic => false;

    public override double Diagonal { get; }

    // A length below 4 is off by 160u, a plane's rise by 256u, and the input's rounding adds under 64u.
    public override double Rounding => 512 * DoubleInterval.Roundoff;

    private PowerDistance Dual => field ??= Of(P / (P - 1));

    public static PowerDistance Of(Rational p) => Known.GetOrAdd(p.CanonicalForm, exponent => new(exponent));

    public override Real Between(RealPoint a, RealPoint b) =>
        a.Exact is { } from && b.Exact is { } to ? Length(from.Minus(to)) : PowerLength.Of(this, a.X - b.X, a.Y - b.Y);

    public override Real Length(Point offset) => PowerLength.Of(this, offset);

    public override DoubleInterval Length(DoubleInterval x, DoubleInterval y) => Norm.Length(x, y);

    public override (Real X, Real Y) Gradient(Point offset) => (Slope(offset.X, offset.Y), Slope(offset.Y, offset.X));

    public override DoubleInterval Slope(DoubleInterval along, DoubleInterval across) => Norm.Slope(along, across);

    public override Real Surplus(Rational weight, Real pullX, Real pullY) =>
        weight - PowerLength.Of(Dual, pullX, pullY);

    public override DoubleInterval RoughSum(PointRange points, DoubleInterval x, DoubleInterval y) =>
        PowerSums.Cost(Norm, points, x, y);

    public override Verdict IsRoughlyBalanced(PointRange points, double x, double y, double here) =>
        PowerSums.Slope(Norm, points, 0, (x, x), (y, y)).Sign != Sign.Undecided
        || PowerSums.Slope(Norm, points, 1, (y, y), (x, x)).Sign != Sign.Undecided
            ? Verdict.No
            : Verdict.Undecided;

    public override SquareSums SquareSums(
        PointRange points,
        double[] caps,
        double x,
        double y,
        double half,
        double circumradius
    ) => Geometry.SquareSums.Of(Norm, points, caps, x, y, half, circumradius);

    public override WeberEstimate Estimate(PointRange points) => new RoughPowerSlopes(Norm, points).Estimate();

    public override WeberEnclosure Enclose(WeightedPoint[] points, Precision precision, (EFloat X, EFloat Y) start) =>
        new BigPowerSlopes(P, points, precision).Enclose(start);

    internal override Measured<Lanes512> Measure(Lanes512 x, Lanes512 y) => Norm.Measure(x, y);

    // The segment lies in its bounding box, and on its line, whose distance is a cross product over a normal's dual length.
    protected override double Nearest(DoubleInterval x, DoubleInterval y, DoubleInterval ex, DoubleInterval ey)
    {
        DoubleInterval share = new(0, 1);
        return Math.Max(
            Length(x - share * ex, y - share * ey).Lower,
            ((x * ey - y * ex) / Dual.Length(ex, ey)).Abs().Lower
        );
    }

    private Real Slope(Rational along, Rational across) =>
        along.IsZero || across.IsZero
            ? along.Sign
            : PowerSymbol.Slope(this, Rational.Abs(across / along).CanonicalForm) * along.Sign;
}
