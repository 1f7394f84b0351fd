using System.Numerics;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>Exact operations that Rationals and BigInteger lack. Rational results are in lowest terms.</summary>
internal static class Exact
{
    public static readonly Rational Half = new(1, 2);

    /// <summary>Refuses NaN, which is what <c>default(Rational)</c> is, and reduces anything else.</summary>
    public static Rational Require(Rational value, string name) =>
        value.IsNaN
            ? throw new ArgumentException("The value is NaN; note that default(Rational) is NaN.", name)
            : value.CanonicalForm;

    public static Rational TimesPowerOfTwo(Rational value, int exponent) =>
        (
            exponent >= 0
                ? new Rational(value.Numerator << exponent, value.Denominator)
                : new Rational(value.Numerator, value.Denominator << -exponent)
        ).CanonicalForm;

    /// <summary>An exponent e with 2ᵉ⁻² &lt; |value| &lt; 2ᵉ.</summary>
    public static int BinaryCeiling(Rational value) =>
        (int)(BigInteger.Abs(value.Numerator).GetBitLength() - BigInteger.Abs(value.Denominator).GetBitLength()) + 1;

    public static BigInteger Floor(Rational value)
    {
        (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(value.Numerator, value.Denominator);
        return value.Sign < 0 && !remainder.IsZero ? quotient - 1 : quotient;
    }

    public static BigInteger Ceiling(Rational value) => -Floor(-value);

    public static Rational Min(Rational a, Rational b) => a <= b ? a : b;

    public static Rational Max(Rational a, Rational b) => a >= b ? a : b;

    public static Rational Sum(IEnumerable<Rational> values) => values.Aggregate(Rational.Zero, Add);

    public static Rational Add(Rational a, Rational b) =>
        a.Denominator.IsOne && b.Denominator.IsOne ? a.Numerator + b.Numerator : (a + b).CanonicalForm;

    public static BigInteger CommonMultiple(BigInteger a, BigInteger b) =>
        (a % b).IsZero ? a : a / BigInteger.GreatestCommonDivisor(a, b) * b;

    /// <summary>The least one, of values in lowest terms.</summary>
    public static BigInteger CommonDenominator(IEnumerable<Rational> values) =>
        values.Aggregate(BigInteger.One, (common, value) => CommonMultiple(common, value.Denominator));

    /// <summary>A fraction of least denominator strictly between two numbers, by continued fractions.</summary>
    public static Rational SimplestBetween(Rational low, Rational high)
    {
        Rational whole = Floor(low);
        return (
            whole + 1 < high ? whole + 1
            : low == whole ? whole + new Rational(1, Floor(1 / (high - whole)) + 1)
            : whole + 1 / SimplestBetween(1 / (high - whole), 1 / (low - whole))
        ).CanonicalForm;
    }

    /// <summary>The largest integer whose square is at most <paramref name="value"/>, which is not negative.</summary>
    public static BigInteger FloorSqrt(BigInteger value)
    {
        int bits = (int)value.GetBitLength();
        if (bits <= 52)
            return (long)Math.Sqrt((long)value);

        // Newton's iteration falls to the floor of the root from any start above it.
        int shift = bits / 4;
        BigInteger root = (FloorSqrt(value >> (2 * shift)) + 1) << shift;
        do root = (root + value / root) >> 1;
        while (root * root > value);
        return root;
    }

    /// <summary>The whole root of a positive number, where there is one.</summary>
    public static BigInteger? WholeRoot(BigInteger value, int degree)
    {
        // Newton's iteration falls to the floor of the root from any start above it.
        BigInteger root = degree == 1 ? value : BigInteger.One << (int)(value.GetBitLength() / degree + 1);
        while (BigInteger.Pow(root, degree) > value)
            root = ((degree - 1) * root + value / BigInteger.Pow(root, degree - 1)) / degree;
        return BigInteger.Pow(root, degree) == value ? root : null;
    }

    /// <summary>The rational square root, where there is one.</summary>
    public static Rational? Sqrt(Rational value)
    {
        if (value.Sign < 0)
            return null;
        BigInteger product = value.Numerator * value.Denominator,
            root = FloorSqrt(product);
        return root * root == product ? new Rational(root, BigInteger.Abs(value.Denominator)).CanonicalForm : null;
    }
}
