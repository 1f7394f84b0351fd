using System.Numerics;

namespace LocationGame.Checker;

/// <summary>Exact products, quotients, roots and signs, in a tower of square roots that grows as needed.</summary>
internal sealed class Tower(CancellationToken cancellationToken)
{
    private readonly SquareClasses classes = new();
    private readonly List<Generator> roots = [];
    private int unknowns;
    private long work, budget;

    /// <summary>Allows so many more products of terms. Long coefficients count for more.</summary>
    public void RenewBudget(long products) => (work, budget) = (0, products);

    /// <summary>A symbol for a number with no closed form. It can only cancel.</summary>
    public Surd NewUnknown() => Surd.Nested(Surd.Zero, Surd.Of(1), new Generator(int.MaxValue - unknowns++, null));

    public Surd Multiply(Surd x, Surd y)
    {
        if (x.Rank < y.Rank)
            return Multiply(y, x);
        if (x.Top is null)
            return Surd.Flat(x.Terms.SelectMany(_ => y.Terms, Multiply));
        if (x.Rank > y.Rank)
            return Surd.Nested(Multiply(x.A, y), Multiply(x.B, y), x.Top);
        var radicand = x.Top.Radicand ?? throw new NoExactFormException();
        return Surd.Nested(
            Multiply(x.A, y.A) + Multiply(Multiply(x.B, y.B), radicand), Multiply(x.A, y.B) + Multiply(x.B, y.A),
                x.Top);
    }

    /// <summary>1/x, for an x that is known not to be zero.</summary>
    public Surd Inverse(Surd x)
    {
        if (x.Top is not null)
        {
            // If a² = b²r, then a = b√r, since a + b√r is not zero.
            var norm = Norm(x);
            return Sign(norm) == 0 ? Inverse(x.A.Times(2)) : Multiply(Surd.Nested(x.A, -x.B, x.Top), Inverse(norm));
        }

        // x / (what x began as) is always `factor`. Each conjugate should clear the radicands of one divisor.
        var factor = Surd.Of(1);
        for (var round = 0; round < 16 && !x.IsEmpty; round++)
        {
            var divisor = x.Terms.Keys.Max();
            if (divisor.IsOne)
                return factor.Times(1 / x.Terms[1]);
            foreach (var radicand in x.Terms.Keys)
                divisor = BigInteger.GreatestCommonDivisor(divisor, radicand) is { IsOne: false } gcd ? gcd : divisor;
            var conjugate = Surd.Flat(x.Terms.Select(t => (t.Key, (t.Key % divisor).IsZero ? -t.Value : t.Value)));
            (x, factor) = (Multiply(x, conjugate), Multiply(factor, conjugate));
        }
        throw new NoExactFormException();
    }

    public Surd Sqrt(Surd x)
    {
        var sign = Sign(x);
        if (sign == 0)
            return Surd.Zero;
        if (sign < 0 || x.HasUnknown)
            throw new NoExactFormException();
        if (x.Terms.TryGetValue(1, out var a) && x.Terms.Count <= 2)
        {
            if (x.Terms.Count == 1)
                return Sqrt(a);

            // When a² − b²r is a square d², √(a + b√r) = √((a + d)/2) ± √((a − d)/2), with the sign of b.
            var (r, b) = x.Terms.First(term => !term.Key.IsOne);
            var norm = a * a - b * b * new Fraction(r, 1);
            if (Integers.ExactSqrt(norm.Numerator * norm.Denominator) is { } root)
            {
                var d = new Fraction(root, norm.Denominator);
                return Sqrt((a + d) / 2) + Sqrt((a - d) / 2).Times(b.Sign);
            }
        }

        // Radicands that differ by a rational factor share a generator, so that their roots cancel term by term.
        var leading = x;
        while (leading.Top is not null)
            leading = leading.B;
        var scale = leading.Terms[leading.Terms.Keys.Min()].Abs();
        var radicand = x.Times(1 / scale);
        var generator = roots.Find(known => known.Radicand!.Rank == x.Rank
            && known.Radicand.Terms.Count == x.Terms.Count && (known.Radicand - radicand).IsEmpty);
        if (generator is null)
            roots.Add(generator = new Generator(roots.Count + 1, radicand));
        return Surd.Nested(Surd.Zero, Sqrt(scale), generator);
    }

    public int Sign(Surd x)
    {
        if (x.Top is null)
            return FlatSign(x);
        var b = Sign(x.B);
        if (b != 0 && x.HasUnknown)
            throw new NoExactFormException();
        var a = Sign(x.A);
        return a * b >= 0 ? Math.Sign(a + b) : a * Sign(Norm(x));
    }

    private static int FlatSign(Surd x)
    {
        if (x.Terms.Count <= 1)
            return x.Terms.Values.Sum(coefficient => coefficient.Sign);

        // The roots are independent, so the sum is not zero, and enough bits show its sign.
        for (var bits = Ladder.FirstBits; bits <= 4 * Ladder.LastBits; bits *= 2)
        {
            var sum = new BigInterval(0, 0, bits);
            foreach (var (radicand, coefficient) in x.Terms)
                sum += BigInterval.Of(coefficient, bits) * BigInterval.Of(new Fraction(radicand, 1), bits).Sqrt();
            if (sum.Sign is { } sign)
                return sign;
        }
        throw new NoExactFormException();
    }

    /// <summary>a² − b²r, for x = a + b√r.</summary>
    private Surd Norm(Surd x) =>
        Multiply(x.A, x.A) - Multiply(Multiply(x.B, x.B), x.Top!.Radicand ?? throw new NoExactFormException());

    private Surd Sqrt(Fraction x)
    {
        var (radicand, coefficient) = classes.Root(x.Numerator * x.Denominator);
        return Surd.Flat([(radicand, coefficient / new Fraction(x.Denominator, 1))]);
    }

    private (BigInteger, Fraction) Multiply(KeyValuePair<BigInteger, Fraction> x, KeyValuePair<BigInteger, Fraction> y)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var product = x.Value * y.Value;
        work += 1 + (product.Numerator.GetBitLength() + product.Denominator.GetBitLength()) / 128;
        if (work > budget)
            throw new NoExactFormException();
        if (x.Key.IsOne || y.Key.IsOne)
            return (x.Key * y.Key, product);
        var common = BigInteger.GreatestCommonDivisor(x.Key, y.Key);
        var (radicand, coefficient) = classes.Root(x.Key / common * (y.Key / common));
        return (radicand, product * coefficient * new Fraction(common, 1));
    }
}
