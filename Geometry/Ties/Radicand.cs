using System.Numerics;

namespace LocationGame.Geometry;

/// <summary>
/// A positive integer under a root sign. Two radicands are of one class when their product is a perfect square;
/// the roots of different classes are linearly independent over the rationals (Besicovitch).
/// </summary>
internal readonly record struct Radicand(BigInteger Value, ulong Fingerprint)
{
    private static readonly int[] Primes = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61];

    // For each prime, bit r is set when r is a square modulo the prime.
    private static readonly ulong[] Squares =
    [
        .. Primes.Select(prime =>
            Enumerable.Range(1, prime - 1).Aggregate(0UL, (bits, k) => bits | 1UL << (k * k % prime))
        ),
    ];

    public static Radicand One { get; } = Reduce(1).Core;

    /// <summary>
    /// Writes √value as factor·√core. The fingerprint records, for some small primes, whether each divides the core
    /// and whether what remains is a square modulo it. That is the same throughout a class, so it finds the few
    /// radicands worth comparing without any factoring.
    /// </summary>
    public static (BigInteger Factor, Radicand Core) Reduce(BigInteger value)
    {
        int halfTwos = (int)BigInteger.TrailingZeroCount(value) / 2;
        BigInteger factor = BigInteger.One << halfTwos;
        value >>= 2 * halfTwos;
        ulong fingerprint = value.IsEven ? 1UL : 0UL;
        for (int i = 0; i < Primes.Length; i++)
        {
            int prime = Primes[i],
                residue;
            while ((residue = (int)(value % (prime * prime))) == 0)
            {
                value /= prime * prime;
                factor *= prime;
            }

            bool divides = residue % prime == 0;
            ulong isSquare = Squares[i] >> (divides ? residue / prime : residue % prime) & 1;
            fingerprint = fingerprint << 2 | (divides ? 2UL : 0UL) | isSquare;
        }

        BigInteger root = Exact.FloorSqrt(value);
        return root * root == value ? (factor * root, new(1, fingerprint)) : (factor, new(value, fingerprint));
    }
}
