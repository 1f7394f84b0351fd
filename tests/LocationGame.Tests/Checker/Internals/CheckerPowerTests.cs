using System.Numerics;

namespace LocationGame.Checker.Tests;

// An enclosure holds x^(a/b) when the bth powers of its ends are on either side of xᵃ, which integers decide.
public class CheckerPowerTests
{
    // The exponents p − 1 and 1/p of p-norms and of their duals.
    private static IEnumerable<(int Above, int Below)> Exponents =>
        from tenths in Enumerable.Range(11, 90)
        from pair in new[] { (tenths - 10, 10), (10, tenths), (10, tenths - 10), (tenths - 10, tenths) }
        let common = (int)BigInteger.GreatestCommonDivisor(pair.Item1, pair.Item2)
        select (pair.Item1 / common, pair.Item2 / common);

    [Test]
    public void DoublesEncloseEachPowerNarrowly()
    {
        Random random = new(14);
        foreach (var (a, b) in Exponents)
        {
            double small = a <= 10 || b <= 10 ? Math.ScaleB(1 + random.NextDouble(), -random.Next(400)) : 1;
            foreach (double x in new[] { 1, 2, 1 + random.NextDouble(), Math.BitDecrement(1), small })
            {
                Interval power = new Interval(x, x).Power(new Exponent(a, b), new Precision(53, default));
                double lo = power.Lo,
                    hi = power.Hi;
                AssertHolds(Scaled(lo), Scaled(hi), Scaled(x), 700, a, b);
                if (x > 1e-30)
                    Assert.That(hi - lo, Is.LessThan(1e-14 * hi + 1e-149));
            }
        }
    }

    [Test]
    public void BigIntervalsEncloseEachPowerNarrowly([Values(128, 300)] int bits)
    {
        Random random = new(14);
        foreach (var (a, b) in Exponents)
        {
            BigInteger one = BigInteger.One << bits,
                x = one + one * random.Next() / int.MaxValue,
                tiny = x >> random.Next(bits);
            foreach (var (from, to) in new[] { (x, x), (one, one), (tiny, tiny + 1), (tiny, x), (0, tiny) })
            {
                BigInterval power = new BigInterval(from, to, bits).Power(
                    new Exponent(a, b),
                    new Precision(bits, default)
                );
                BigInteger lo = power.Lo,
                    hi = power.Hi;
                AssertHolds(lo, hi, from, bits, a, b);
                AssertHolds(lo, hi, to, bits, a, b);
                if (from == to)
                    Assert.That(hi - lo, Is.LessThan((BigInteger)(1 << 20)));
            }
        }
    }

    private static void AssertHolds(BigInteger lo, BigInteger hi, BigInteger x, int bits, int a, int b)
    {
        BigInteger Raised(BigInteger end) => BigInteger.Pow(BigInteger.Max(end, 0), b) << (bits * a);
        BigInteger truth = BigInteger.Pow(x, a) << (bits * b);
        Assert.That(Raised(lo) <= truth && truth <= Raised(hi), $"({x}/2^{bits})^({a}/{b})");
    }

    private static BigInteger Scaled(double x) => new(Math.ScaleB(x, 700));
}
