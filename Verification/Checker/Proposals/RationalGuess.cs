using System.Numerics;

namespace LocationGame.Checker;

/// <summary>Guesses a rational number from its enclosure, by continued fractions.</summary>
internal static class RationalGuess
{
    /// <summary>The simplest fraction from lo to hi.</summary>
    public static Fraction Simplest(Fraction lo, Fraction hi, Ladder ladder)
    {
        // This is Euclid's algorithm on both ends, so their denominators fall until an integer lies between them.
        var terms = new Stack<Fraction>();
        while (new Fraction(-(-lo).Floor(0), 1) > hi)
        {
            ladder.StopIfCancelled();
            terms.Push(new Fraction(lo.Floor(0), 1));
            (lo, hi) = (1 / (hi - terms.Peek()), 1 / (lo - terms.Peek()));
        }
        return ladder.Polling(terms).Aggregate(new Fraction(-(-lo).Floor(0), 1), (rest, term) => term + 1 / rest);
    }

    /// <summary>The simplest fraction in the enclosure, if it is too simple to lie there by chance.</summary>
    public static Fraction? In(BigInterval enclosure, CancellationToken cancellationToken)
    {
        if (!enclosure.IsBounded)
            return null;
        var longest = (enclosure.Bits - (enclosure.Hi - enclosure.Lo).GetBitLength()) / 2 - 12;

        // Both ends are expanded until an integer lies between them. Denominators grow like Fibonacci numbers at least.
        BigInteger lo = enclosure.Lo,
            hi = enclosure.Hi,
            underLo = BigInteger.One << enclosure.Bits,
            underHi = underLo;
        BigInteger p = 1,
            q = 0,
            lastP = 0,
            lastQ = 1;
        while (q.GetBitLength() < longest)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var term = Integers.FloorDivide(lo, underLo);
            BigInteger restLo = lo - term * underLo,
                restHi = hi - term * underHi;
            var isLast = restLo.IsZero || restHi >= underHi;
            term += isLast && !restLo.IsZero ? 1 : 0;
            (p, q, lastP, lastQ) = (term * p + lastP, term * q + lastQ, p, q);
            if (isLast)
                return q.GetBitLength() < longest ? new Fraction(p, q) : null;
            (lo, underLo, hi, underHi) = (underHi, restHi, underLo, restLo);
        }
        return null;
    }
}
