using System.Globalization;
using System.Numerics;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>Exact conversions between text, doubles and rationals: <c>0.1</c> is 1/10.</summary>
public static class ExactNumber
{
    /// <summary>The most characters that a number may have.</summary>
    public const int MaxLength = 200;

    /// <summary>The largest decimal exponent, in magnitude, that a number may be written with.</summary>
    public const int MaxExponent = 400;

    private const int DigitsInLong = 18;

    /// <summary>Reads a decimal such as <c>-2.5e-3</c>, or a fraction such as <c>1/3</c>, in any locale alike.</summary>
    /// <returns>The value in lowest terms.</returns>
    /// <exception cref="FormatException">The text is no finite number, or is past a limit.</exception>
    public static Rational Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Read(text, out Rational value) is { } fault
            ? throw new FormatException($"'{(text.Length > 40 ? text[..40] + "…" : text)}' {fault}.")
            : value;
    }

    /// <summary>The exact value of a double, so <c>0.1</c> gives 3602879701896397/2⁵⁵.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The double is NaN or infinite.</exception>
    public static Rational FromDouble(double value)
    {
        if (!double.IsFinite(value))
            throw new ArgumentOutOfRangeException(nameof(value), value, "Only a finite double has an exact value.");
        if (value == 0)
            return Rational.Zero;
        int exponent = Math.ILogB(value) - 52;
        return Exact.TimesPowerOfTwo(new BigInteger((long)Math.ScaleB(value, -exponent)), exponent);
    }

    /// <summary>The shortest decimal that rounds to a double, which is how it prints: <c>0.1</c> gives 1/10.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The double is NaN or infinite.</exception>
    public static Rational FromShortestDecimal(double value) =>
        double.IsFinite(value)
            ? Parse(value.ToString("R", CultureInfo.InvariantCulture))
            : throw new ArgumentOutOfRangeException(nameof(value), value, "Only a finite double has a decimal.");

    /// <summary>The exact value of a decimal, so <c>0.1m</c> gives 1/10.</summary>
    public static Rational FromDecimal(decimal value) => Parse(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>A double less than one unit in the last place from the value; infinite beyond the doubles' range.</summary>
    public static double ToDouble(Rational value)
    {
        BigInteger top = BigInteger.Abs(value.Numerator),
            bottom = BigInteger.Abs(value.Denominator);
        long topBits = top.GetBitLength(),
            bottomBits = bottom.GetBitLength();
        if (topBits <= 53 && bottomBits <= 53)
            return (double)(long)value.Numerator / (long)value.Denominator;

        // A quotient of 62 or 63 bits is off by 2⁻⁹ of a last place, and rounding it adds a half.
        int shift = (int)(62 - topBits + bottomBits);
        BigInteger quotient = shift >= 0 ? (top << shift) / bottom : top / (bottom << -shift);
        return value.Sign * Math.ScaleB((long)quotient, -shift);
    }

    /// <summary>Writes the value exactly: as a decimal where it has one, else as a fraction.</summary>
    public static string Format(Rational value)
    {
        value = value.CanonicalForm;
        return Decimals.Places(value) is { } places
            ? Decimals.Readable(value, places, trim: true)
            : string.Create(CultureInfo.InvariantCulture, $"{value.Numerator}/{value.Denominator}");
    }

    /// <summary>Reads a number; returns null, or else what is wrong with the text.</summary>
    internal static string? Read(ReadOnlySpan<char> text, out Rational value)
    {
        value = Rational.Zero;
        text = text.Trim();
        if (text.Length > MaxLength)
            return $"has more than {MaxLength} characters";
        int slash = text.IndexOf('/');
        if (slash < 0)
            return ReadDecimal(text, out value);

        if (ReadDecimal(text[..slash].Trim(), out Rational top) is { } topFault)
            return topFault;
        if (ReadDecimal(text[(slash + 1)..].Trim(), out Rational bottom) is { } bottomFault)
            return bottomFault;
        if (bottom.IsZero)
            return "divides by zero";
        value = (top / bottom).CanonicalForm;
        return null;
    }

    private static string? ReadDecimal(ReadOnlySpan<char> text, out Rational value)
    {
        const string NotANumber = "is not a finite number";
        value = Rational.Zero;
        bool negative = TakeSign(ref text);
        int exponent = 0,
            mark = text.IndexOfAny('e', 'E');
        ReadOnlySpan<char> body = mark < 0 ? text : text[..mark];
        int point = body.IndexOf('.');
        ReadOnlySpan<char> whole = point < 0 ? body : body[..point],
            fraction = point < 0 ? [] : body[(point + 1)..];
        if (whole.Length + fraction.Length == 0 || !AllDigits(whole) || !AllDigits(fraction))
            return NotANumber;

        if (mark >= 0)
        {
            ReadOnlySpan<char> power = text[(mark + 1)..];
            bool small = TakeSign(ref power);
            if (power.IsEmpty || !AllDigits(power))
                return NotANumber;
            if (!int.TryParse(power, CultureInfo.InvariantCulture, out exponent) || exponent > MaxExponent)
                return $"has an exponent beyond ±{MaxExponent}";
            exponent = small ? -exponent : exponent;
        }

        BigInteger digits =
            whole.Length + fraction.Length <= DigitsInLong
                ? Append(Append(0, whole), fraction)
                : BigInteger.Parse(string.Concat(whole, fraction), CultureInfo.InvariantCulture);
        value = Decimals.Scaled(negative ? -digits : digits, fraction.Length - exponent);
        return null;
    }

    private static bool TakeSign(ref ReadOnlySpan<char> text)
    {
        bool negative = text.StartsWith('-');
        if (negative || text.StartsWith('+'))
            text = text[1..];
        return negative;
    }

    private static bool AllDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');

    private static long Append(long value, ReadOnlySpan<char> digits)
    {
        foreach (char digit in digits)
            value = 10 * value + (digit - '0');
        return value;
    }
}
