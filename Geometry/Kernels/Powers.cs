using System.Runtime.CompilerServices;

namespace LocationGame.Geometry;

/// <summary>xʸ as 2^(y·log₂ x), from correctly rounded operations alone, so its error is known and the same everywhere.</summary>
/// <remarks>
/// The logarithm. Write x = m·2ᵉ with m² in [½, 2], and s = (m − 1)/(m + 1), which is off by 2u. Then ln m = 2s·Σ s²ᵏ/(2k + 1), with
/// s² below 0.03, so eleven terms leave under u/100. The terms after the first add up to at most 0.011, so the sum is off by under 2u.
/// The constant, two products and adding e, which cannot lessen the size, bring the relative error to 8u. So t = y·log₂ x is off by 10u·|t|.
///
/// The exponential. Write t = k + f/ln 2 with k whole and |f| ≤ 0.35, where f is off by u. Fourteen terms of eᶠ leave under u/10. All but
/// the first add up to at most 0.42 and are off by 6u of that, against a sum of at least 0.7.
///
/// So the power's relative error is under (7·|t| + 8)·u.
/// </remarks>
internal static class Powers
{
    /// <summary>2⁻¹⁰⁰⁰. A smaller argument or result is raised to this.</summary>
    public const double Least = 9.332636185032189e-302;

    private const double Ln2 = 0.6931471805599453,
        Root2 = 1.4142135623730951;

    /// <summary>For 0 ≤ x ≤ 2²⁰⁰ and a result below 2¹⁰⁰⁰, where y may itself be rounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Of<T>(T x, double y)
        where T : struct, ILanes<T>
    {
        x = T.Max(x, T.All(Least));
        T one = T.All(1),
            e = T.Exponent(x * T.All(Root2)),
            m = x * T.PowerOfTwo(T.All(0) - e),
            s = (m - one) / (m + one),
            z = s * s,
            zz = z * z;

        // Odd and even terms are summed apart, which halves the chain of operations that wait for each other.
        T odd =
                T.All(1.0 / 3)
                + zz * (T.All(1.0 / 7) + zz * (T.All(1.0 / 11) + zz * (T.All(1.0 / 15) + zz * T.All(1.0 / 19)))),
            even =
                T.All(1.0 / 5)
                + zz * (T.All(1.0 / 9) + zz * (T.All(1.0 / 13) + zz * (T.All(1.0 / 17) + zz * T.All(1.0 / 21)))),
            t = T.Max(T.All(-1000), T.All(y) * (e + T.All(2 / Ln2) * s * (one + (z * odd + zz * even))));

        // Adding 1.5·2⁵² rounds to a whole number.
        T k = t + T.All(1.5 * Kernel.TwoTo52) - T.All(1.5 * Kernel.TwoTo52),
            f = (t - k) * T.All(Ln2),
            ff = f * f;
        odd = T.All(1.0 / 362880) + ff * (T.All(1.0 / 39916800) + ff * T.All(1.0 / 6227020800));
        odd = one + ff * (T.All(1.0 / 6) + ff * (T.All(1.0 / 120) + ff * (T.All(1.0 / 5040) + ff * odd)));
        even = T.All(1.0 / 40320) + ff * (T.All(1.0 / 3628800) + ff * T.All(1.0 / 479001600));
        even = T.All(1.0 / 2) + ff * (T.All(1.0 / 24) + ff * (T.All(1.0 / 720) + ff * even));
        return (one + (f * odd + ff * even)) * T.PowerOfTwo(k);
    }

    /// <summary>x^(halves/2), with one rounding for each whole power and one for the root.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T OfHalves<T>(T x, int halves)
        where T : struct, ILanes<T>
    {
        T power = halves % 2 == 1 ? T.Sqrt(x) : T.All(1);
        for (int whole = halves / 2; whole > 0; whole--)
            power *= x;
        return power;
    }
}
