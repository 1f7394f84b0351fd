using System.Numerics;
using PeterO.Numbers;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>Rationals as decimals. "Places" count after the point, and are negative for tens, hundreds and so on.</summary>
internal static class Decimals
{
    private const double DigitsPerBit = 0.3010299956639812;

    private static readonly BigInteger[] SmallPowers = [.. Enumerable.Range(0, 40).Select(k => BigInteger.Pow(10, k))];

    /// <summary>The value digits × 10⁻ᵖˡᵃᶜᵉˢ.</summary>
    public static Rational Scaled(BigInteger digits, int places) =>
        places <= 0 ? digits * PowerOfTen(-places) : new Rational(digits, PowerOfTen(places)).CanonicalForm;

    /// <summary>The places that write a value in lowest terms exactly; null when its decimal never ends.</summary>
    public static int? Places(Rational value)
    {
        int twos = (int)BigInteger.TrailingZeroCount(value.Denominator),
            fives = 0;
        BigInteger rest = value.Denominator >> twos;
        for (; (rest % 5).IsZero; rest /= 5)
            fives++;
        return rest.IsOne ? Math.Max(twos, fives) : null;
    }

    /// <summary>The fewest places whose last unit is at most <paramref name="width"/>, which is positive.</summary>
    public static int PlacesWithin(Rational width)
    {
        int places = (int)Math.Floor(-Exact.BinaryCeiling(width) * DigitsPerBit) - 1;
        while (Scaled(1, places) > width)
            places++;
        return places;
    }

    public static Rational RoundDown(Rational value, int places) =>
        Scaled(Exact.Floor(value / Scaled(1, places)), places);

    public static Rational RoundUp(Rational value, int places) =>
        Scaled(Exact.Ceiling(value / Scaled(1, places)), places);

    public static Rational RoundToNearest(Rational value, int places) =>
        Scaled(Exact.Floor(value / Scaled(1, places) + Exact.Half), places);

    /// <summary>Writes a terminating decimal in full, with no exponent.</summary>
    public static string Plain(Rational value) =>
        ToEDecimal(
                value,
                Places(value.CanonicalForm) ?? throw new ArgumentException("The decimal does not end.", nameof(value))
            )
            .ToPlainString();

    /// <summary>Writes a value that has at most that many places, with an exponent where zeros would drown it.</summary>
    public static string Readable(Rational value, int places, bool trim)
    {
        EDecimal number = ToEDecimal(value, places);
        if (trim)
            number = number.Reduce(EContext.Unlimited);
        int exponent = number.Exponent.ToInt32Checked();
        int leading = exponent + number.Precision().ToInt32Checked() - 1;

        // Padding a rounded number with zeros would claim digits that are not proved.
        bool plain = leading is >= -7 and < 21 && (trim || exponent <= 0);
        return plain
            ? number.ToPlainString()
            : FormattableString.Invariant($"{number.ScaleByPowerOfTen(-leading).ToPlainString()}e{leading}");
    }

    private static EDecimal ToEDecimal(Rational value, int places) =>
        EDecimal.Create(BigFloat.ToEInteger(Exact.Floor(value / Scaled(1, places))), EInteger.FromInt32(-places));

    private static BigInteger PowerOfTen(int exponent) =>
        exponent < SmallPowers.Length ? SmallPowers[exponent] : BigInteger.Pow(10, exponent);
}
