using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace LocationGame.Checker;

/// <summary>Reads an exact number: a decimal with an optional exponent, or a fraction of two integers.</summary>
internal static partial class Numeral
{
    private const int TooManyCharacters = 100_000;
    private const int MostExponent = 5000;

    /// <summary>The number, or a refusal that names its source.</summary>
    public static Fraction Parse(string text, string source = "certificate")
    {
        RefusalException Refusal(string fault) => new($"The {source}'s number {Quotation.Of(text)} {fault}.");
        if (text.Length >= TooManyCharacters)
            throw Refusal("has 100,000 characters or more");
        var match = Pattern().Match(text);
        if (!match.Success)
            throw Refusal("is not a decimal or a fraction");
        string Part(string name) => match.Groups[name].Value;
        static BigInteger Whole(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);
        var numerator = Whole(Part("sign") + Part("whole") + Part("decimals"));
        var denominator = Part("over") == "" ? 1 : Whole(Part("over"));
        var exponent = Part("exponent") == "" ? 0 : Whole(Part("exponent"));
        if (denominator.IsZero)
            throw Refusal("has the denominator 0");
        if (BigInteger.Abs(exponent) > MostExponent)
            throw Refusal("has an exponent of more than 5,000 in size");
        var shift = (int)exponent - Part("decimals").Length;
        return new Fraction(
            numerator * BigInteger.Pow(10, Math.Max(shift, 0)),
            denominator * BigInteger.Pow(10, Math.Max(-shift, 0))
        );
    }

    [GeneratedRegex(
        @"\A(?<sign>[+-]?)(?:(?<whole>[0-9]+)/(?<over>[+-]?[0-9]+)"
            + @"|(?=\.?[0-9])(?<whole>[0-9]*)(?:\.(?<decimals>[0-9]*))?(?:[eE](?<exponent>[+-]?[0-9]+))?)\z"
    )]
    private static partial Regex Pattern();
}
