using System.Numerics;

namespace LocationGame.Checker;

// This part takes the powers of p-norms. One with no closed form is an unknown, which equal powers share.
internal sealed partial class Tower
{
    private readonly Dictionary<(Surd, Exponent), Surd> powers = [];
    private readonly List<(Fraction Base, Exponent Exponent, Surd Power)> rationalPowers = [];

    /// <summary>x/y, for a y that is known not to be zero. A rational quotient needs no reciprocal.</summary>
    public Surd Divide(Surd x, Surd y)
    {
        var (monomial, coefficient) = y.Terms.First();
        var factor = x.Terms.GetValueOrDefault(monomial, 0) / coefficient;
        return x == Times(y, factor) ? Surd.Of(factor) : Multiply(x, Inverse(y));
    }

    /// <summary>The power of a number that is known to be positive.</summary>
    public Surd Power(Surd x, Exponent exponent)
    {
        if (powers.TryGetValue((x, exponent), out var known))
            return known;
        Surd Symbol() =>
            Unknown(new Real(double.NaN, p => x.Enclose(p).Power(exponent, p), _ => throw new NoExactFormException()));
        if (x.Terms.Count > 1 || !x.Terms.TryGetValue(Monomial.One, out var rational))
            return powers[(x, exponent)] = Symbol();

        // Two bases whose ratio has a rational root share one unknown.
        foreach (
            var (other, _, power) in rationalPowers
                .Where(p => p.Exponent == exponent)
                .Prepend((1, exponent, Surd.Of(1)))
        )
        {
            var ratio = rational / other;
            if (
                ExactPower(ratio.Numerator, exponent) is { } above
                && ExactPower(ratio.Denominator, exponent) is { } below
            )
            {
                return powers[(x, exponent)] = Times(power, new Fraction(above, below));
            }
        }
        rationalPowers.Add((rational, exponent, Symbol()));
        return powers[(x, exponent)] = rationalPowers[^1].Power;
    }

    private BigInteger? ExactPower(BigInteger n, Exponent exponent)
    {
        var precision = ladder.At((int)(n.GetBitLength() / exponent.Below) + 32);
        var near = new BigInterval(n << precision.Bits, n << precision.Bits, precision.Bits);
        var root = near.Power(exponent with { Above = 1 }, precision).Hi >> precision.Bits;
        return BigInteger.Pow(root, exponent.Below) == n ? BigInteger.Pow(root, exponent.Above) : null;
    }
}
