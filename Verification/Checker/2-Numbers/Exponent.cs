using System.Numerics;

namespace LocationGame.Checker;

/// <summary>A positive fraction in lowest terms, of at most 10, whose terms are at most 100.</summary>
internal readonly record struct Exponent(int Above, int Below)
{
    /// <summary>2⁻¹⁰⁰. Its tenth power is still a normal double.</summary>
    public const double SmallestBase = 1.0 / (1L << 50) / (1L << 50);

    /// <summary>Bounds the relative error of <see cref="Raise"/>, which is at most (3 + Above/Below)·2⁻⁵³.</summary>
    public const double Error = 1.0 / (1L << 49);

    public static Exponent Of(Fraction value) => new((int)value.Numerator, (int)value.Denominator);

    /// <summary>The power of numbers from <see cref="SmallestBase"/> up.</summary>
    /// <remarks>
    /// For the fractional part a/b and any guess w, the power is w·ρ^(1/b) with ρ = xᵃ/wᵇ. Fewer than a + b roundings
    /// go into ρ, and the root divides their effect by b. Within 2⁻³⁰ of 1, that root is 1 + (ρ − 1)/b to 2⁻⁶².
    /// </remarks>
    public Vector<double> Raise(Vector<double> x)
    {
        var one = Vector<double>.One;
        var whole = Repeat(x, Above / Below);
        if (Below == 1)
            return whole;
        var guess = PowerGuess.Of(x, (double)(Above % Below) / Below);
        var power = Repeat(x, Above % Below);
        var excess = power / Repeat(guess, Below) - one;
        var isProved =
            Vector.LessThanAll(Vector.Abs(excess), one / (1 << 30))
            && Vector.GreaterThanAll(Vector.MinNative(guess, power), new Vector<double>(1e-305));
        return isProved ? whole * (guess + guess * excess / Below) : throw new UndecidedException();
    }

    // By repeated squaring, whose rounding errors come to those of count − 1 products.
    private static Vector<double> Repeat(Vector<double> x, int count)
    {
        for (var product = Vector<double>.One; ; x *= x)
        {
            product = count % 2 == 1 ? product * x : product;
            if ((count /= 2) == 0)
                return product;
        }
    }
}
