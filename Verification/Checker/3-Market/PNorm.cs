using System.Numerics;

namespace LocationGame.Checker;

/// <summary>
/// The length (|x|ᵖ + |y|ᵖ)^(1/p). Let m be the major coordinate's size, and r the other's over it. With t = rᵖ⁻¹,
/// s = 1 + t·r and the stretch φ = s^(1/p), the length is m·φ, and the gradient's components have the sizes φ/s and
/// t·φ/s. Doubles, intervals and exact numbers all follow these formulas.
/// </summary>
internal sealed class PNorm(string name, Fraction p) : SmoothNorm(name)
{
    private readonly Exponent lessOne = Exponent.Of(p - 1),
        inverse = Exponent.Of(1 / p);

    public override bool IsRound => false;

    /// <summary>
    /// In units of 2⁻⁵³, t·r has a relative error of at most 2p + 4, so s has p + 3. With 3 for the root and 1 for the
    /// product, a length has less than 8. It is below 8, so it adds 64 units to the 56 of any cost.
    /// </summary>
    public override double CostError => 1.0 / (1L << 46);

    private PNorm Dual => field ??= new PNorm(Name, p / (p - 1));

    public override Real Length(Point offset) => Measured(offset, 0);

    public override Point Pull(Point offset, Real demand) =>
        demand * new Point(Measured(offset, 1), Measured(offset, 2));

    protected override Real Spare(Real demand, Point pull) => demand - Dual.Length(pull);

    public override Term<T> At<T>(T x, T y, T demand, Precision precision)
    {
        var (length, gx, gy) = Measure(x, y, precision);
        var bend = demand * gx * gy * x.Whole(lessOne.Above) / (length * x.Whole(lessOne.Below));
        return new(length, demand * gx, demand * gy, bend * y / x, -bend, bend * x / y);
    }

    public override Vector<double> Length(Vector<double> x, Vector<double> y) => Measure(x, y).Length;

    protected override (Vector<double> X, Vector<double> Y) Gradient(Vector<double> x, Vector<double> y)
    {
        var (_, major, minor) = Measure(x, y);
        var isSteep = Vector.GreaterThan(Vector.Abs(y), Vector.Abs(x));
        return (
            Vector.CopySign(Vector.ConditionalSelect(isSteep, minor, major), x),
            Vector.CopySign(Vector.ConditionalSelect(isSteep, major, minor), y)
        );
    }

    private (Vector<double> Length, Vector<double> Major, Vector<double> Minor) Measure(
        Vector<double> x,
        Vector<double> y
    )
    {
        var (major, smallest) = (
            Vector.MaxNative(Vector.Abs(x), Vector.Abs(y)),
            new Vector<double>(Exponent.SmallestBase)
        );

        // The ratio is NaN at the zero offset, and so counts as zero.
        var ratio = Vector.MinNative(Vector.Abs(x), Vector.Abs(y)) / major;
        var counts = Vector.GreaterThanOrEqual(ratio, smallest);
        ratio = Vector.ConditionalSelect(counts, ratio, Vector<double>.One);
        var tilt = Vector.ConditionalSelect(counts, lessOne.Raise(ratio), Vector<double>.Zero);
        var sum = Vector<double>.One + tilt * ratio;
        var stretch = inverse.Raise(sum);
        var slope = stretch / sum;
        return (major * stretch, slope, tilt * slope);
    }

    // The formulas hold whichever coordinate is called the major one, unless that is zero.
    private (T Length, T X, T Y) Measure<T>(T x, T y, Precision precision)
        where T : struct, IEnclosure<T>
    {
        T zero = x.Whole(0),
            one = x.Whole(1);
        T Size(T value) => -T.Min(T.Min(value, -value), zero);
        static T Signed(T size, T like) =>
            like.IsPositive ? size
            : (-like).IsPositive ? -size
            : T.Hull(-size, size);
        var isSteep = (Size(y) - Size(x)).Mid.IsPositive;
        var (major, minor) = isSteep ? (Size(y), Size(x)) : (Size(x), Size(y));
        var ratio = minor / major;
        if (!(one + one - ratio).IsPositive)
            return (T.Hull(major, major + minor), Signed(T.Hull(zero, one), x), Signed(T.Hull(zero, one), y));
        var tilt = ratio.Power(lessOne, precision);
        var sum = one + tilt * ratio;
        var stretch = sum.Power(inverse, precision);
        var slope = stretch / sum;
        return (major * stretch, Signed(isSteep ? tilt * slope : slope, x), Signed(isSteep ? slope : tilt * slope, y));
    }

    // Part 0 is the length, and parts 1 and 2 are the gradient.
    private Real Measured(Point offset, int part)
    {
        T Part<T>((T, T, T) all) =>
            part switch
            {
                0 => all.Item1,
                1 => all.Item2,
                _ => all.Item3,
            };
        return new Real(
            Part(Measure(offset.X.Rough, offset.Y.Rough, default)),
            precision => Part(Measure(offset.X.Enclose(precision), offset.Y.Enclose(precision), precision)),
            tower => Exactly(offset.X.Exact(tower), offset.Y.Exact(tower), part, tower)
        );
    }

    private Surd Exactly(Surd x, Surd y, int part, Tower tower)
    {
        var (signX, signY) = (tower.Sign(x), tower.Sign(y));
        (x, y) = (tower.Times(x, signX), tower.Times(y, signY));
        if (signX == 0 || signY == 0)
            return part == 0 ? tower.Sum([x, y]) : Surd.Of(part == 1 ? signX : signY);
        var isSteep = tower.Sign(tower.Subtract(y, x)) > 0;
        var ratio = isSteep ? tower.Divide(x, y) : tower.Divide(y, x);
        var tilt = tower.Power(ratio, lessOne);
        var sum = tower.Sum([Surd.Of(1), tower.Multiply(tilt, ratio)]);
        var stretch = tower.Power(sum, inverse);
        if (part == 0)
            return tower.Multiply(isSteep ? y : x, stretch);
        var size = tower.Divide(isSteep == (part == 1) ? tower.Multiply(tilt, stretch) : stretch, sum);
        return tower.Times(size, part == 1 ? signX : signY);
    }
}
