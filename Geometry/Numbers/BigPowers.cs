using System.Numerics;
using PeterO.Numbers;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>Rational powers of big floats, rounded down or up. A root is proved by raising it to a whole power.</summary>
internal static class BigPowers
{
    private const int GuardBits = 24,
        BitsOfAGuess = 40;

    /// <summary>The power of a finite number that is not negative, for a positive exponent in lowest terms.</summary>
    public static EFloat Of(EFloat value, Rational exponent, Precision precision, bool up)
    {
        if (value.IsZero)
            return value;
        int bits = precision.Bits + GuardBits;
        Dyadic power = new Dyadic(BigFloat.ToBigInteger(value.Mantissa), value.Exponent.ToInt64Checked()).Power(
                (int)exponent.Numerator,
                bits,
                up
            ),
            root = exponent.Denominator.IsOne ? power : Root(power, (int)exponent.Denominator, bits, up);
        return EFloat.Create(BigFloat.ToEInteger(root.Mantissa), EInteger.FromInt64(root.Exponent));
    }

    private static Dyadic Root(Dyadic value, int degree, int bits, bool up)
    {
        Dyadic near = Newton(value, degree, bits);

        // The margin grows until the bound is proved, which at the latest it is for a mantissa of 0 or one without limit.
        for (BigInteger margin = 64; ; margin <<= 8)
        {
            Dyadic bound = near with
            {
                Mantissa = up ? near.Mantissa + margin : BigInteger.Max(0, near.Mantissa - margin),
            };
            if (bound.Mantissa.IsZero || Dyadic.Compare(bound.Power(degree, bits, !up), value) * (up ? 1 : -1) >= 0)
                return bound;
        }
    }

    /// <summary>A proposal with a mantissa of about so many bits. Each step nearly doubles those that are right.</summary>
    private static Dyadic Newton(Dyadic value, int degree, int bits)
    {
        if (bits <= BitsOfAGuess)
        {
            Dyadic leading = value.Rounded(53, up: false);
            (long whole, long rest) = Math.DivRem(value.Size, degree);
            var fraction = Lanes128.All(
                Math.ScaleB((double)leading.Mantissa, (int)(leading.Exponent - value.Size + rest))
            );
            return new(
                (long)Math.ScaleB(Powers.Of(fraction, 1.0 / degree).Lane(0), BitsOfAGuess),
                whole - BitsOfAGuess
            );
        }

        Dyadic guess = Newton(value, degree, bits / 2 + 8);
        int more = bits - (int)guess.Mantissa.GetBitLength();
        guess = new(guess.Mantissa << more, guess.Exponent - more);
        Dyadic power = guess.Power(degree - 1, bits, up: false);
        BigInteger quotient =
            (value.Mantissa << (int)(value.Exponent - power.Exponent - guess.Exponent)) / power.Mantissa;
        return guess with { Mantissa = guess.Mantissa + (quotient - guess.Mantissa) / degree };
    }

    /// <summary>A positive number, Mantissa·2^Exponent.</summary>
    private readonly record struct Dyadic(BigInteger Mantissa, long Exponent)
    {
        /// <summary>The least e for which it is below 2ᵉ.</summary>
        public long Size => Mantissa.GetBitLength() + Exponent;

        public static int Compare(Dyadic a, Dyadic b) =>
            a.Size != b.Size ? a.Size.CompareTo(b.Size)
            : a.Exponent < b.Exponent ? -Compare(b, a)
            : (a.Mantissa << (int)(a.Exponent - b.Exponent)).CompareTo(b.Mantissa) switch
            {
                < 0 => -1,
                0 => 0,
                _ => 1,
            };

        public Dyadic Rounded(int bits, bool up) =>
            (int)Mantissa.GetBitLength() - bits is > 0 and var excess
                ? new((Mantissa >> excess) + (up ? 1 : 0), Exponent + excess)
                : this;

        public Dyadic Power(int degree, int bits, bool up) =>
            degree == 1 ? this
            : degree % 2 == 0 ? Times(this, bits, up).Power(degree / 2, bits, up)
            : Times(Power(degree - 1, bits, up), bits, up);

        private Dyadic Times(Dyadic other, int bits, bool up) =>
            new Dyadic(Mantissa * other.Mantissa, Exponent + other.Exponent).Rounded(bits, up);
    }
}
