using System.Globalization;
using System.Numerics;
using Rationals;

namespace LocationGame.Geometry;

// .NET's format strings, with every digit proved.
public abstract partial class Real : IFormattable
{
    private const int MostPlaces = 10_000,
        DecimalDigits = 27;

    /// <summary>
    /// The number in one of .NET's formats, such as <c>F2</c>, <c>E3</c> or <c>0.00</c>, correctly rounded. As for <see cref="decimal"/>,
    /// a half-way value rounds away from zero. Without a format, or with <c>G</c>, it is <see cref="ToString()"/>.
    /// </summary>
    /// <exception cref="FormatException">The format is not one for numbers.</exception>
    /// <exception cref="InvalidOperationException">
    /// The rounding is undecided. Only <c>F</c> can prove any number of digits; the others are sure of about 25, or of 13 for a number
    /// beyond the range of <see cref="decimal"/>.
    /// </exception>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var culture = NumberFormatInfo.GetInstance(formatProvider);
        return format switch
        {
            null or "" or "G" or "g" => ToString(),
            "F" or "f" => Fixed(culture.NumberDecimalDigits, culture),
            ['F' or 'f', .. string rest]
                when int.TryParse(rest, NumberStyles.None, null, out int places) && places <= MostPlaces => Fixed(
                places,
                culture
            ),
            _ => LikeItsBounds(format, culture),
        };
    }

    private string Fixed(int places, NumberFormatInfo culture)
    {
        Rational unit = Decimals.Scaled(1, places);
        Interval bounds = EncloseWithin(unit / 16);
        BigInteger units = Exact.Floor(bounds.Upper / unit + Exact.Half);
        Rational halfWay = ((units - Exact.Half) * unit).CanonicalForm;
        if (
            bounds.Lower <= halfWay
            && Order(this, halfWay) is var side
            && (side < 0 || (side == 0 && halfWay.Sign < 0))
        )
        {
            units--;
        }

        string digits = BigInteger.Abs(units).ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        return (units.Sign < 0 ? culture.NegativeSign : "")
            + (places == 0 ? digits : digits.Insert(digits.Length - places, culture.NumberDecimalSeparator));
    }

    /// <summary>Rounding is monotone, so what a format makes of both bounds it makes of the number.</summary>
    private string LikeItsBounds(string format, NumberFormatInfo culture)
    {
        Interval bounds = Enclose(DecimalDigits + 2);
        int places = Math.Min(
            DecimalDigits + 1,
            Decimals.PlacesWithin(
                Exact.Max(1, Exact.Max(-bounds.Lower, bounds.Upper)) * Decimals.Scaled(1, DecimalDigits)
            )
        );
        string OfDecimal(Rational value) =>
            decimal.Parse(Decimals.Plain(value), CultureInfo.InvariantCulture).ToString(format, culture);
        if (
            places >= 0
            && OfDecimal(Decimals.RoundDown(bounds.Lower, places)) is var text
            && text == OfDecimal(Decimals.RoundUp(bounds.Upper, places))
        )
        {
            return text;
        }

        text = Math.BitDecrement(ExactNumber.ToDouble(bounds.Lower)).ToString(format, culture);
        return text == Math.BitIncrement(ExactNumber.ToDouble(bounds.Upper)).ToString(format, culture)
            ? text
            : throw new InvalidOperationException(
                $"It is undecided how the format '{format}' rounds this number. The format F, and ToString(digits), prove any number of digits."
            );
    }
}
