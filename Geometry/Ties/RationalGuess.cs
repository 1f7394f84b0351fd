using System.Numerics;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>Guesses a rational from its enclosure. A guess is only ever a proposal.</summary>
internal static class RationalGuess
{
    /// <summary>
    /// The first convergent that lies in the bounds, if it is far simpler than chance would make it: any interval of
    /// width w holds fractions with denominators near 1/√w.
    /// </summary>
    public static Rational? In(Interval? bounds)
    {
        if (bounds is null)
            return null;
        Rational width = bounds.Width,
            middle = ((bounds.Lower + bounds.Upper) / 2).CanonicalForm;
        (BigInteger top, BigInteger bottom) = (middle.Numerator, middle.Denominator);
        (BigInteger p, BigInteger q, BigInteger earlierP, BigInteger earlierQ) = (1, 0, 0, 1);
        while (true)
        {
            BigInteger whole = Exact.Floor(new Rational(top, bottom));
            (top, bottom) = (bottom, top - whole * bottom);
            (p, q, earlierP, earlierQ) = (whole * p + earlierP, whole * q + earlierQ, p, q);
            if ((q * q * width.Numerator) << 12 > width.Denominator)
                return null;
            if (bounds.Contains(new Rational(p, q)))
                return new Rational(p, q);
        }
    }
}
