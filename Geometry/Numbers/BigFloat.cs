using System.Collections.Concurrent;
using System.Numerics;
using PeterO.Numbers;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>A number of bits, with the contexts that round to it downward and upward.</summary>
internal sealed class Precision
{
    private static readonly ConcurrentDictionary<int, Precision> Known = new();

    private Precision(int bits)
    {
        Bits = bits;
        Down = EContext.ForPrecisionAndRounding(bits, ERounding.Floor);
        Up = EContext.ForPrecisionAndRounding(bits, ERounding.Ceiling);
    }

    public int Bits { get; }

    public EContext Down { get; }

    public EContext Up { get; }

    public static Precision Of(int bits) => Known.GetOrAdd(bits, static count => new Precision(count));
}

/// <summary>A big float for iterations that only propose, and the safe conversions and root that EFloat lacks.</summary>
internal readonly record struct BigFloat(EFloat Value, Precision Precision)
    : IAdditionOperators<BigFloat, BigFloat, BigFloat>,
        ISubtractionOperators<BigFloat, BigFloat, BigFloat>,
        IMultiplyOperators<BigFloat, BigFloat, BigFloat>,
        IDivisionOperators<BigFloat, BigFloat, BigFloat>,
        IComparisonOperators<BigFloat, BigFloat, bool>
{
    public static BigFloat operator +(BigFloat a, BigFloat b) => a.With(a.Value.Add(b.Value, a.Precision.Down));

    public static BigFloat operator -(BigFloat a, BigFloat b) => a.With(a.Value.Subtract(b.Value, a.Precision.Down));

    public static BigFloat operator *(BigFloat a, BigFloat b) => a.With(a.Value.Multiply(b.Value, a.Precision.Down));

    public static BigFloat operator /(BigFloat a, BigFloat b) => a.With(a.Value.Divide(b.Value, a.Precision.Down));

    // As with doubles, NaN fails every comparison, and so ends any loop that meets it.
    public static bool operator <(BigFloat a, BigFloat b) => Compare(a, b) < 0;

    public static bool operator >(BigFloat a, BigFloat b) => b < a;

    public static bool operator <=(BigFloat a, BigFloat b) => Compare(a, b) <= 0;

    public static bool operator >=(BigFloat a, BigFloat b) => b <= a;

    public static EInteger ToEInteger(BigInteger value) =>
        value.GetBitLength() < 63
            ? EInteger.FromInt64((long)value)
            : EInteger.FromBytes(value.ToByteArray(), littleEndian: true);

    public static Rational ToRational(EFloat value) =>
        Exact.TimesPowerOfTwo(ToBigInteger(value.Mantissa), value.Exponent.ToInt32Checked());

    /// <summary>A square root rounded down or up, from an integer root, since EFloat's own is unreliable.</summary>
    public static EFloat Sqrt(EFloat value, Precision precision, bool up)
    {
        if (!value.IsFinite)
            return value;
        if (value.Sign <= 0)
            return EFloat.Zero;
        BigInteger mantissa = ToBigInteger(value.Mantissa);
        int exponent = value.Exponent.ToInt32Checked();
        int shift = Math.Max(0, 2 * precision.Bits - (int)mantissa.GetBitLength());
        shift += (exponent - shift) & 1;
        mantissa <<= shift;
        BigInteger root = Exact.FloorSqrt(mantissa);
        if (up && root * root != mantissa)
            root++;
        return EFloat.Create(ToEInteger(root), EInteger.FromInt32((exponent - shift) / 2));
    }

    public BigFloat Sqrt() => With(Sqrt(Value, Precision, up: false));

    private static int? Compare(BigFloat a, BigFloat b) =>
        a.Value.IsNaN() || b.Value.IsNaN() ? null : a.Value.CompareToValue(b.Value);

    public static BigInteger ToBigInteger(EInteger value) => new(value.ToBytes(littleEndian: true));

    private BigFloat With(EFloat value) => new(value, Precision);
}
