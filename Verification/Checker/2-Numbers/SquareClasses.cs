using System.Numerics;

namespace LocationGame.Checker;

/// <summary>
/// Writes roots of integers over one radicand for each square class, with no factoring. Two integers are of one class
/// when their product is a square. Roots of different classes are linearly independent over the rationals.
/// </summary>
internal sealed class SquareClasses(Ladder ladder)
{
    private static readonly int[] Primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];

    private readonly Dictionary<BigInteger, (BigInteger, Fraction)> known = [];

    // The squares have the fingerprint 0, and are written over 1.
    private readonly Dictionary<long, List<BigInteger>> radicands = new() { [0] = [1] };

    /// <summary>√n, for a positive n, as Coefficient·√Radicand.</summary>
    public (BigInteger Radicand, Fraction Coefficient) Root(BigInteger n)
    {
        if (known.TryGetValue(n, out var root))
            return root;

        // The fingerprint is the same throughout a class: which small primes divide n an odd number of times, and
        // modulo which of them the rest of n is not a square.
        BigInteger rest = n,
            outside = 1;
        long fingerprint = 0;
        foreach (var prime in Primes)
        {
            ladder.StopIfCancelled();
            (rest, var power) = Integers.DivideOut(rest, prime);
            (outside, fingerprint) = (outside * BigInteger.Pow(prime, power / 2), 2 * fingerprint + power % 2);
        }
        foreach (var prime in Primes)
            fingerprint = 2 * fingerprint + (BigInteger.ModPow(rest, prime / 2, prime).IsOne ? 0 : 1);

        if (!radicands.TryGetValue(fingerprint, out var alike))
            radicands[fingerprint] = alike = [];
        foreach (var radicand in ladder.Polling(alike))
        {
            if (Integers.ExactSqrt(n * radicand) is { } product)
                return known[n] = (radicand, new Fraction(product, radicand));
        }
        alike.Add(n / (outside * outside));
        return known[n] = (alike[^1], new Fraction(outside, 1));
    }
}
