using PeterO.Numbers;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>The unevaluated sum of two doubles, of which the second is at most u of the first.</summary>
/// <remarks>
/// Each operation finds its leading part's rounding error exactly, and rounds at most five terms that are each within 3u of the result, or of
/// the operands of a sum. So apart from underflow it is off by under <see cref="Error"/> of that: 5·3u², and u² for a neglected product,
/// which a quotient and a root may double.
/// </remarks>
internal readonly record struct DoubleDouble(double High, double Low)
{
    public const double Error = 64 * DoubleInterval.Roundoff * DoubleInterval.Roundoff;

    public static DoubleDouble Of(Rational value) =>
        ExactNumber.ToDouble(value) is var high
        && value.Denominator.IsPowerOfTwo
        && value.Numerator.GetBitLength() <= 53
            ? new(high, 0)
            : Sum(high, ExactNumber.ToDouble((value - ExactNumber.FromDouble(high)).CanonicalForm));

    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        DoubleDouble sum = Sum(a.High, b.High);
        return Sum(sum.High, sum.Low + (a.Low + b.Low));
    }

    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + new DoubleDouble(-b.High, -b.Low);

    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        double product = a.High * b.High;
        return Sum(product, Math.FusedMultiplyAdd(a.High, b.High, -product) + (a.High * b.Low + a.Low * b.High));
    }

    public static DoubleDouble operator /(DoubleDouble a, DoubleDouble b)
    {
        double quotient = a.High / b.High;
        return Sum(quotient, (Math.FusedMultiplyAdd(-quotient, b.High, a.High) + (a.Low - quotient * b.Low)) / b.High);
    }

    /// <summary>Knuth's exact sum.</summary>
    public static DoubleDouble Sum(double a, double b)
    {
        double sum = a + b,
            fromB = sum - a;
        return new(sum, a - (sum - fromB) + (b - fromB));
    }

    public DoubleDouble Sqrt()
    {
        double root = Math.Sqrt(High);
        return root > 0 ? Sum(root, (Math.FusedMultiplyAdd(-root, root, High) + Low) / (2 * root)) : default;
    }

    public EFloat ToBig() => EFloat.FromDouble(High).Add(EFloat.FromDouble(Low));

    /// <summary>All numbers within a radius of it.</summary>
    public BigInterval Around(double radius, Precision precision) =>
        BigInterval.Exactly(ToBig(), precision) + BigInterval.Of(new DoubleInterval(-radius, radius), precision);
}
