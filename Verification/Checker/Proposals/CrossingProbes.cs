using System.Numerics;

namespace LocationGame.Checker;

/// <summary>Proposes where to test the sign of a function next, so as to close in on its zero.</summary>
internal sealed class CrossingProbes(Fraction[] bends)
{
    private int boldness = 2;
    private BigInteger[] marks = [];
    private int markedBits;
    private BigInteger? expectedWidth;

    public Fraction[] Next(
        Fraction negative,
        BigInterval below,
        Fraction positive,
        BigInterval above,
        Precision precision
    )
    {
        var bits = precision.Bits;
        if (bits != markedBits)
        {
            marks = [.. bends.Select(bend => Mark(bend, precision)).Order()];
            (markedBits, expectedWidth) = (bits, null);
        }
        BigInteger from = negative.Floor(bits),
            to = positive.Floor(bits),
            width = BigInteger.Abs(to - from);
        if (expectedWidth is { } expected)
            boldness = width <= expected ? Math.Min(2 * boldness, bits) : Math.Max(boldness / 2, 2);

        List<BigInteger> probes = [.. NearBends(BigInteger.Min(from, to), BigInteger.Max(from, to))];
        var rise = above.Mid.Lo - below.Mid.Lo;
        if (below.IsBounded && above.IsBounded && rise.Sign > 0)
        {
            // Both sides of the secant's zero: closer after each success, but clear of the rounding errors.
            var secant = from - (to - from) * below.Mid.Lo / rise;
            var margin = (width >> boldness) + 2 * width * (below.Width.Lo + above.Width.Lo) / rise + 1;
            probes.AddRange([secant - margin, secant + margin]);
            expectedWidth = 2 * margin;
        }
        return [.. probes.Select(probe => new Fraction(probe, BigInteger.One << bits))];
    }

    private static BigInteger Mark(Fraction bend, Precision precision)
    {
        precision.StopIfCancelled();
        return bend.Floor(precision.Bits);
    }

    // A secant is useless across a bend or close to one, and the zero may be any tiny distance from it. So the bends
    // are bisected first, and then the exponent of the distance from the nearest on either side.
    private IEnumerable<BigInteger> NearBends(BigInteger lo, BigInteger hi)
    {
        BigInteger[] inside = [.. marks.Where(mark => lo < mark && mark < hi)];
        if (inside.Length > 0)
            yield return inside[inside.Length / 2];
        foreach (var mark in marks.Where(mark => mark <= lo).TakeLast(1).Concat(marks.Where(m => m >= hi).Take(1)))
        {
            long first = BigInteger.Abs(lo - mark).GetBitLength(),
                last = BigInteger.Abs(hi - mark).GetBitLength();
            if (Math.Abs(first - last) > 2)
                yield return mark + (mark <= lo ? 1 : -1) * (BigInteger.One << (int)((first + last) / 2));
        }
    }
}
