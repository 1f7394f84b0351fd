using System.Numerics;

namespace LocationGame.Checker;

/// <summary>A rational number in lowest terms, with a positive denominator.</summary>
internal sealed record Fraction : IComparable<Fraction>
{
    public Fraction(BigInteger numerator, BigInteger denominator)
    {
        (Numerator, Denominator) = (numerator, denominator);
        if (denominator.IsOne)
            return;

        if (numerator.GetBitLength() < 63 && denominator.GetBitLength() < 63)
        {
            var (divisor, rest) = ((long)numerator, (long)denominator);
            while (rest != 0)
                (divisor, rest) = (rest, divisor % rest);
            divisor = Math.Abs(divisor) * denominator.Sign;
            (Numerator, Denominator) = ((long)numerator / divisor, (long)denominator / divisor);
            return;
        }

        // The ends of enclosures are long and over a power of two, and Euclid's algorithm takes quadratic time.
        var twos = (int)BigInteger.TrailingZeroCount(denominator);
        var shift = numerator.IsZero ? twos : Math.Min(twos, (int)BigInteger.TrailingZeroCount(numerator));
        var common = BigInteger.GreatestCommonDivisor(numerator, denominator >> twos) * denominator.Sign;
        (Numerator, Denominator) = ((numerator >> shift) / common, (denominator >> shift) / common);
    }

    public BigInteger Numerator { get; private init; }
    public BigInteger Denominator { get; }
    public int Sign => Numerator.Sign;

    /// <summary>The bits of the numerator and the denominator together.</summary>
    public long Length => Numerator.GetBitLength() + Denominator.GetBitLength();

    /// <summary>Unless this is zero, its size is between half and twice 2^Exponent.</summary>
    public int Exponent => (int)(Numerator.GetBitLength() - Denominator.GetBitLength());

    public Fraction Abs() => Sign < 0 ? -this : this;

    /// <summary>The exact value of a finite double.</summary>
    public static Fraction Of(double value)
    {
        var bits = value == 0 ? 0 : 52 - Math.ILogB(value);
        return new(new BigInteger(Math.ScaleB(value, bits)) << Math.Max(-bits, 0), BigInteger.One << Math.Max(bits, 0));
    }

    public static implicit operator Fraction(int value) => new(value, 1);

    public static Fraction operator -(Fraction a) => a with { Numerator = -a.Numerator };

    public static Fraction operator +(Fraction a, Fraction b) =>
        a.Denominator == b.Denominator
            ? new(a.Numerator + b.Numerator, a.Denominator)
            : new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    public static Fraction operator -(Fraction a, Fraction b) =>
        a.Denominator == b.Denominator
            ? new(a.Numerator - b.Numerator, a.Denominator)
            : new(a.Numerator * b.Denominator - b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    public static Fraction operator *(Fraction a, Fraction b) =>
        new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Fraction operator /(Fraction a, Fraction b) =>
        new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    public static bool operator <(Fraction a, Fraction b) => a.CompareTo(b) < 0;

    public static bool operator >(Fraction a, Fraction b) => a.CompareTo(b) > 0;

    public int CompareTo(Fraction? other) =>
        Denominator == other!.Denominator
            ? Numerator.CompareTo(other.Numerator)
            : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <summary>The floor of this times 2^bits.</summary>
    public BigInteger Floor(int bits) =>
        Integers.FloorDivide(Numerator << Math.Max(bits, 0), Denominator << Math.Max(-bits, 0));

    /// <summary>The nearest double to this times 2^bits, unless that underflows. It never reverses an order.</summary>
    /// <remarks>The floor has 61 bits or more. With its last bit set, it is never halfway between two doubles.</remarks>
    public double ToDouble(int bits = 0) =>
        Sign == 0 ? 0 : Math.ScaleB((long)Floor(61 - Exponent) | 1, bits + Exponent - 61);

    /// <summary>Rounds down to a multiple of 2⁻ᵇⁱᵗˢ. That multiple must be at most 2⁵³ in size.</summary>
    public double ToGrid(int bits) => Math.ScaleB((long)Floor(bits), -bits);
}
