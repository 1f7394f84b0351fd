using System.Numerics;

namespace LocationGame.Checker;

/// <summary>A rational number in lowest terms, with a positive denominator.</summary>
internal sealed record Fraction : IComparable<Fraction>
{
    public Fraction(BigInteger numerator, BigInteger denominator)
    {
        var common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        (Numerator, Denominator) = (numerator / common, denominator / common);
    }

    public BigInteger Numerator { get; }
    public BigInteger Denominator { get; }
    public int Sign => Numerator.Sign;
    public Fraction Abs() => Sign < 0 ? -this : this;

    public static implicit operator Fraction(int value) => new(value, 1);
    public static Fraction operator -(Fraction a) => new(-a.Numerator, a.Denominator);

    public static Fraction operator +(Fraction a, Fraction b) =>
        new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    public static Fraction operator -(Fraction a, Fraction b) =>
        new(a.Numerator * b.Denominator - b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    public static Fraction operator *(Fraction a, Fraction b) =>
        new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Fraction operator /(Fraction a, Fraction b) =>
        new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    public static bool operator <(Fraction a, Fraction b) => a.CompareTo(b) < 0;
    public static bool operator >(Fraction a, Fraction b) => a.CompareTo(b) > 0;
    public int CompareTo(Fraction? other) => (Numerator * other!.Denominator).CompareTo(other.Numerator * Denominator);

    /// <summary>The floor of this times 2^bits.</summary>
    public BigInteger Floor(int bits) =>
        Integers.FloorDivide(Numerator << Math.Max(bits, 0), Denominator << Math.Max(-bits, 0));

    /// <summary>For a number in [−1, 1], a double within 2⁻⁵³ of it.</summary>
    public double ToGrid() => Math.ScaleB((long)Floor(53), -53);

    /// <summary>A guess: a fraction in the enclosure that is too simple to lie there by chance.</summary>
    public static Fraction? Guess(BigInterval enclosure)
    {
        if (!enclosure.IsBounded)
            return null;
        var (rest, divisor) = (enclosure.Mid.Lo, BigInteger.One << enclosure.Bits);
        BigInteger p = 1, q = 0, lastP = 0, lastQ = 1;
        while (!divisor.IsZero && q.GetBitLength() < enclosure.Bits / 3)
        {
            var term = Integers.FloorDivide(rest, divisor);
            (rest, divisor) = (divisor, rest - term * divisor);
            (p, q, lastP, lastQ) = (term * p + lastP, term * q + lastQ, p, q);
            if (enclosure.Lo * q <= p << enclosure.Bits && p << enclosure.Bits <= enclosure.Hi * q)
                return q.GetBitLength() < enclosure.Bits / 3 ? new Fraction(p, q) : null;
        }
        return null;
    }
}
