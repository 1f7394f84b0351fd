using PeterO.Numbers;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// The second rung of the sign ladder: big floats, rounded outward. An interval is bounded at both ends or is
/// the whole line, which stands for anything undefined.
/// </summary>
internal sealed class BigInterval
{
    public BigInterval(EFloat lower, EFloat upper, Precision precision)
    {
        IsBounded = lower.IsFinite && upper.IsFinite;
        Lower = IsBounded ? lower : EFloat.NegativeInfinity;
        Upper = IsBounded ? upper : EFloat.PositiveInfinity;
        Precision = precision;
    }

    public EFloat Lower { get; }

    public EFloat Upper { get; }

    public Precision Precision { get; }

    public bool IsBounded { get; }

    public Sign Sign =>
        Lower.Sign > 0 ? Sign.Positive
        : Upper.Sign < 0 ? Sign.Negative
        : Sign.Undecided;

    public static BigInterval Whole(Precision precision) =>
        new(EFloat.NegativeInfinity, EFloat.PositiveInfinity, precision);

    public static BigInterval Exactly(EFloat value, Precision precision) => new(value, value, precision);

    public static BigInterval Of(DoubleInterval value, Precision precision) =>
        new(EFloat.FromDouble(value.Lower), EFloat.FromDouble(value.Upper), precision);

    public static BigInterval Of(Rational value, Precision precision)
    {
        EInteger top = BigFloat.ToEInteger(value.Numerator);
        if (value.Denominator.IsPowerOfTwo)
            return Exactly(EFloat.Create(top, EInteger.FromInt64(1 - value.Denominator.GetBitLength())), precision);
        return Exactly(EFloat.FromEInteger(top), precision)
            / Exactly(EFloat.FromEInteger(BigFloat.ToEInteger(value.Denominator)), precision);
    }

    public static BigInterval operator -(BigInterval a) => new(a.Upper.Negate(), a.Lower.Negate(), a.Precision);

    public static BigInterval operator +(BigInterval a, BigInterval b) =>
        new(a.Lower.Add(b.Lower, a.Precision.Down), a.Upper.Add(b.Upper, a.Precision.Up), a.Precision);

    public static BigInterval operator -(BigInterval a, BigInterval b) => a + -b;

    public static BigInterval operator *(BigInterval a, BigInterval b)
    {
        Precision precision = a.Precision;
        if (!a.IsBounded || !b.IsBounded)
            return Whole(precision);
        if (b.Lower.Sign >= 0)
        {
            return new(
                a.Lower.Multiply(a.Lower.Sign >= 0 ? b.Lower : b.Upper, precision.Down),
                a.Upper.Multiply(a.Upper.Sign >= 0 ? b.Upper : b.Lower, precision.Up),
                precision
            );
        }

        if (b.Upper.Sign <= 0)
            return -(a * -b);
        BigInterval low = a * Exactly(b.Lower, precision),
            high = a * Exactly(b.Upper, precision);
        return new(Least(low.Lower, high.Lower), Greatest(low.Upper, high.Upper), precision);
    }

    public static BigInterval operator /(BigInterval a, BigInterval b)
    {
        if (!a.IsBounded || b.Sign == Sign.Undecided)
            return Whole(a.Precision);
        if (b.Sign == Sign.Negative)
            return -(a / -b);
        return new(
            a.Lower.Divide(a.Lower.Sign >= 0 ? b.Upper : b.Lower, a.Precision.Down),
            a.Upper.Divide(a.Upper.Sign >= 0 ? b.Lower : b.Upper, a.Precision.Up),
            a.Precision
        );
    }

    public static BigInterval Min(BigInterval a, BigInterval b) =>
        new(Least(a.Lower, b.Lower), Least(a.Upper, b.Upper), a.Precision);

    public BigInterval Abs() =>
        new(Greatest(EFloat.Zero, Greatest(Lower, Upper.Negate())), Greatest(Lower.Negate(), Upper), Precision);

    public BigInterval Square()
    {
        BigInterval size = Abs();
        return new(
            size.Lower.Multiply(size.Lower, Precision.Down),
            size.Upper.Multiply(size.Upper, Precision.Up),
            Precision
        );
    }

    /// <summary>The roots of the part that is not negative.</summary>
    public BigInterval Sqrt() =>
        IsBounded
            ? new(BigFloat.Sqrt(Lower, Precision, up: false), BigFloat.Sqrt(Upper, Precision, up: true), Precision)
            : this;

    /// <summary>The common part of two enclosures of one number.</summary>
    public BigInterval Intersect(BigInterval other) =>
        new(Greatest(Lower, other.Lower), Least(Upper, other.Upper), Precision);

    public Interval? ToInterval() =>
        IsBounded ? new Interval(BigFloat.ToRational(Lower), BigFloat.ToRational(Upper)) : null;

    private static EFloat Least(EFloat a, EFloat b) => a.CompareToValue(b) <= 0 ? a : b;

    private static EFloat Greatest(EFloat a, EFloat b) => a.CompareToValue(b) >= 0 ? a : b;
}
