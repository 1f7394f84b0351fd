using System.Globalization;
using System.Numerics;
using static System.FormattableString;

namespace LocationGame.Checker;

/// <summary>Writes numbers briefly. Bounds are only ever rounded outward.</summary>
internal static class Decimals
{
    public const int MostDigits = 20;

    public static string Down(Fraction value, int digits = MostDigits)
    {
        if (value.Sign == 0)
            return "0";
        var places = digits - 1 - Magnitude(value);
        return Spell(FloorTimesPowerOfTen(value, places), places);
    }

    public static string Up(Fraction value, int digits = MostDigits) =>
        value.Sign == 0 ? "0"
        : value.Sign > 0 ? Down(-value, digits)[1..]
        : "-" + Down(-value, digits);

    /// <summary>A single number only if both bounds are exactly that.</summary>
    public static string Of(Bounds bounds) =>
        (Down(bounds.Lo), Up(bounds.Hi)) is var (lo, hi) && lo == hi ? lo : $"[{lo}, {hi}]";

    /// <summary>The exact number where that is short, and else its leading digits.</summary>
    public static string Of(Fraction value) =>
        Down(value) == Up(value) ? Down(value)
        : value.Numerator.GetBitLength() + value.Denominator.GetBitLength() <= 128
            ? Invariant($"{value.Numerator}/{value.Denominator}")
        : $"about {Down(value)}";

    public static string Exactly(Fraction value) =>
        Down(value) == Up(value) ? Down(value) : Invariant($"{value.Numerator}/{value.Denominator}");

    public static string Of(Place place) => $"({Of(place.X)}, {Of(place.Y)})";

    /// <summary>Roughly where a family is.</summary>
    public static string Of(Family family, Market market)
    {
        string Near(Real value, Fraction origin) =>
            value.Enclose(Ladder.FirstBits) is { IsBounded: true } near
                ? Up(origin + market.Extent * near.Lower, 9)
                : "?";
        string At(Point p) =>
            p.Customer >= 0
                ? $"customer {p.Customer + 1}"
                : $"({Near(p.X, market.Origin.X)}, {Near(p.Y, market.Origin.Y)})";
        string Describe(Site site) =>
            site.From is null ? "anywhere"
            : site.Figure is { } figure ? Of(figure)
            : site.To is null ? At(site.From)
            : $"{At(site.From)} to {At(site.To)}";
        return string.Join(" against ", family.Sites.Select(Describe));
    }

    /// <summary>The corners of a convex figure, or the bounding box of one with many.</summary>
    public static string Of(Figure figure) =>
        figure.Low == figure.High ? Of(figure.Low)
        : figure.Parts is [{ Corners: { Length: <= 6 } corners }] ? string.Join(" to ", corners.Select(Of))
        : $"a set between {Of(figure.Low)} and {Of(figure.High)}";

    /// <summary>About the power of ten of the first digit. An error costs a digit, not a bound.</summary>
    public static int Magnitude(Fraction value) =>
        (int)Math.Floor(BigInteger.Log10(BigInteger.Abs(value.Numerator)) - BigInteger.Log10(value.Denominator) + 1e-9);

    public static BigInteger FloorTimesPowerOfTen(Fraction value, int power) =>
        Integers.FloorDivide(
            value.Numerator * BigInteger.Pow(10, Math.Max(power, 0)),
            value.Denominator * BigInteger.Pow(10, Math.Max(-power, 0))
        );

    /// <summary>The number units / 10^places.</summary>
    public static string Spell(BigInteger units, int places)
    {
        var all = BigInteger.Abs(units).ToString(CultureInfo.InvariantCulture);
        var (digits, whole) = (all.TrimEnd('0'), all.Length - places);
        return (units.Sign < 0 ? "-" : "")
            + (
                units.IsZero ? "0"
                : whole is < -4 or > MostDigits ? Invariant($"{digits.Insert(1, ".").TrimEnd('.')}e{whole - 1}")
                : whole <= 0 ? $"0.{new string('0', -whole)}{digits}"
                : digits.PadRight(whole, '0').Insert(whole, ".").TrimEnd('.')
            );
    }
}
