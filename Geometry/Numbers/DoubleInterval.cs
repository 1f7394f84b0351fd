using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// The first rung of the sign ladder. IEEE 754 rounds + − × ÷ √ to the nearest double, so stepping one double
/// outward encloses the exact result. Anything undefined becomes the whole line.
/// </summary>
internal readonly struct DoubleInterval
{
    /// <summary>The unit roundoff u = 2⁻⁵³: the largest relative error of one rounded operation.</summary>
    public const double Roundoff = 1.0 / (1L << 53);

    public DoubleInterval(double lower, double upper)
    {
        bool valid = lower <= upper;
        Lower = valid ? lower : double.NegativeInfinity;
        Upper = valid ? upper : double.PositiveInfinity;
    }

    public static DoubleInterval Whole => new(double.NegativeInfinity, double.PositiveInfinity);

    public double Lower { get; }

    public double Upper { get; }

    public bool IsBounded => double.IsFinite(Lower) && double.IsFinite(Upper);

    /// <summary>Whether it has about twelve digits, which is enough for ordinary output.</summary>
    public bool IsSharp => (Upper - Lower) * (1L << 40) < Lower;

    public double Middle => Lower / 2 + Upper / 2;

    /// <summary>At least the distance from <see cref="Middle"/> to either end.</summary>
    public double Radius => Math.BitIncrement(Math.Max(Upper - Middle, Middle - Lower));

    public Sign Sign =>
        Lower > 0 ? Sign.Positive
        : Upper < 0 ? Sign.Negative
        : Sign.Undecided;

    public static DoubleInterval Exactly(double value) => new(value, value);

    public static DoubleInterval Around(double centre, double radius) => Outward(centre - radius, centre + radius);

    public static DoubleInterval Of(Rational value)
    {
        double near = ExactNumber.ToDouble(value);
        return Outward(near, near);
    }

    public static DoubleInterval Of(Interval bounds) => new(Of(bounds.Lower).Lower, Of(bounds.Upper).Upper);

    public static DoubleInterval operator -(DoubleInterval a) => new(-a.Upper, -a.Lower);

    public static DoubleInterval operator +(DoubleInterval a, DoubleInterval b) =>
        Outward(a.Lower + b.Lower, a.Upper + b.Upper);

    public static DoubleInterval operator -(DoubleInterval a, DoubleInterval b) => a + -b;

    public static DoubleInterval operator *(DoubleInterval a, DoubleInterval b) =>
        Hull(a.Lower * b.Lower, a.Lower * b.Upper, a.Upper * b.Lower, a.Upper * b.Upper);

    public static DoubleInterval operator /(DoubleInterval a, DoubleInterval b) =>
        b.Sign == Sign.Undecided
            ? Whole
            : Hull(a.Lower / b.Lower, a.Lower / b.Upper, a.Upper / b.Lower, a.Upper / b.Upper);

    public static DoubleInterval Min(DoubleInterval a, DoubleInterval b) =>
        new(Math.Min(a.Lower, b.Lower), Math.Min(a.Upper, b.Upper));

    /// <summary>The common part of two enclosures of one number.</summary>
    public DoubleInterval Intersect(DoubleInterval other) =>
        new(Math.Max(Lower, other.Lower), Math.Min(Upper, other.Upper));

    public DoubleInterval Abs() => new(Math.Max(0, Math.Max(Lower, -Upper)), Math.Max(-Lower, Upper));

    public DoubleInterval Square()
    {
        DoubleInterval size = Abs();
        (double near, double far) = (size.Lower, size.Upper);
        return new(Math.Max(0, Math.BitDecrement(near * near)), Math.BitIncrement(far * far));
    }

    /// <summary>The roots of the part that is not negative.</summary>
    public DoubleInterval Sqrt() =>
        new(Math.Max(0, Math.BitDecrement(Math.Sqrt(Math.Max(0, Lower)))), Math.BitIncrement(Math.Sqrt(Upper)));

    private static DoubleInterval Hull(double a, double b, double c, double d) =>
        Outward(Math.Min(Math.Min(a, b), Math.Min(c, d)), Math.Max(Math.Max(a, b), Math.Max(c, d)));

    private static DoubleInterval Outward(double lower, double upper) =>
        new(Math.BitDecrement(lower), Math.BitIncrement(upper));
}
