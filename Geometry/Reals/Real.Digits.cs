using Rationals;

namespace LocationGame.Geometry;

// Turning a number into proved decimal digits.
public abstract partial class Real
{
    // Far beyond what 1,000 digits of any admissible input need; reaching it means that something does not converge.
    private const int MostBits = 1 << 17;

    /// <summary>Bounds with decimal ends, at most 10⁻ᵈⁱᵍⁱᵗˢ of the value apart. They are equal for a known decimal.</summary>
    /// <remarks>A number that cannot be told from zero gets tiny bounds around zero instead.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The digits are not from 1 to 10,000.</exception>
    public Interval Enclose(int digits = 9) => EncloseWithin(Unit(digits));

    /// <summary>Bounds with decimal ends, at most <paramref name="width"/> apart. They are equal for a known decimal.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The width is not positive.</exception>
    public Interval EncloseWithin(Rational width)
    {
        if (width.IsNaN || width.Sign <= 0)
            throw new ArgumentOutOfRangeException(nameof(width), "The width must be positive.");

        // Bounds narrower than a unit of the last place round outward to at most two units.
        int places = Decimals.PlacesWithin(width / 2);
        Interval bounds = Narrow(Decimals.Scaled(1, places), places);
        if (bounds.Width > width)
            places = Decimals.PlacesWithin(bounds.Width / 10);
        return bounds.Width.IsZero && Decimals.Places(bounds.Lower) is not null ? bounds : Outward(bounds, places);
    }

    /// <summary>A double near the number, for drawing and the like. It proves nothing.</summary>
    public double ToDouble() => ExactNumber.ToDouble(Middle(Enclose(12)));

    /// <summary>The number correctly rounded to nine significant digits.</summary>
    public override string ToString() => ToString(9);

    /// <summary>
    /// The number correctly rounded, so that every digit is proved. A known shorter decimal is written as it is,
    /// and a number at or very near a half-way point gets one more digit.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The digits are not from 1 to 10,000.</exception>
    public string ToString(int significantDigits) => Round(Decimals.PlacesWithin(Unit(significantDigits) * 10));

    /// <summary>The number correctly rounded to so many decimal places, as <see cref="ToString(int)"/> does it.</summary>
    internal string Round(int places)
    {
        Rational width = Decimals.Scaled(4, places + 2);
        Interval bounds = Narrow(width, places);
        if (bounds.Width > width)
        {
            // Time ran out. Write the digits that are proved, or the bounds if hardly any is.
            places = Decimals.PlacesWithin(bounds.Width * 250);
            if (bounds.Width * 1_000_000 > Exact.Max(1, Rational.Abs(bounds.Lower)))
                return Outward(bounds, places + 4).ToString();
        }

        Rational rounded = Decimals.RoundToNearest(bounds.Lower, places);
        if (rounded != Decimals.RoundToNearest(bounds.Upper, places))
            rounded = Decimals.RoundToNearest(bounds.Lower, ++places);
        return Decimals.Readable(rounded, places, trim: bounds.Width.IsZero && rounded == bounds.Lower);
    }

    /// <summary>The middle of bounds at most <paramref name="width"/> apart, as an exact stand-in for the number.</summary>
    internal Rational Approximate(Rational width) =>
        Middle(Refine((bounds, _) => bounds.Width <= width ? bounds : null));

    /// <summary>The enclosure with exact ends, from doubles when there is no precision; null while it is unbounded.</summary>
    internal virtual Interval? Bounds(Precision? precision) =>
        precision is not null ? At(precision).ToInterval()
        : Rough.IsBounded ? new Interval(ExactNumber.FromDouble(Rough.Lower), ExactNumber.FromDouble(Rough.Upper))
        : null;

    private static Interval Outward(Interval bounds, int places) =>
        new(Decimals.RoundDown(bounds.Lower, places), Decimals.RoundUp(bounds.Upper, places));

    private static Rational Middle(Interval bounds) => ((bounds.Lower + bounds.Upper) / 2).CanonicalForm;

    /// <summary>The distance from zero to the bounds; not positive when they hold it.</summary>
    private static Rational Nearest(Interval bounds) => Exact.Max(bounds.Lower, -bounds.Upper);

    /// <summary>At most 10⁻ᵈⁱᵍⁱᵗˢ of the magnitude, and about that much.</summary>
    private Rational Unit(int digits)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(digits, 10_000);
        return Magnitude() * Decimals.Scaled(1, digits);
    }

    private Rational Magnitude()
    {
        Interval bounds = Refine(
            (bounds, precision) =>
                bounds.Width * 1024 <= Nearest(bounds) ? bounds
                : precision is not null && ExactEvaluation.RationalValue(this, precision) is { IsZero: true }
                    ? new Interval(0, 0)
                : precision?.Bits > 2 * PrecisionBudget.Default && Nearest(bounds).Sign <= 0 ? bounds
                : null
        );
        return Nearest(bounds).Sign > 0 ? Nearest(bounds)
            : bounds.Width.IsZero ? Rational.One
            : bounds.Width;
    }

    /// <summary>Bounds within a width. Where they hold a decimal of that many places, the number may be just that.</summary>
    private Interval Narrow(Rational width, int places) =>
        Refine(
            (bounds, precision) =>
            {
                if (bounds.Width > width)
                    return null;
                bool mayBeDecimal = !bounds.Width.IsZero && Decimals.RoundUp(bounds.Lower, places) <= bounds.Upper;
                return mayBeDecimal && ExactEvaluation.RationalValue(this, precision) is { } value
                    ? new Interval(value, value)
                    : bounds;
            }
        );

    /// <summary>What <paramref name="accept"/> makes of the first bounds that it takes; the last reached if time runs out.</summary>
    private Interval Refine(Func<Interval, Precision?, Interval?> accept)
    {
        Interval? last = null;
        try
        {
            foreach (Precision? precision in PrecisionBudget.Steps(MostBits).Prepend(null))
            {
                if (Bounds(precision) is { } bounds && accept(last = bounds, precision) is { } accepted)
                    return accepted;
            }
        }
        catch (TimeLimitException) when (last is not null)
        {
            return last;
        }

        throw new ArithmeticException($"A number could not be enclosed as tightly as asked with {MostBits} bits.");
    }
}
