using System.Numerics;

namespace LocationGame.Checker;

// This part takes roots and reciprocals, and adjoins a generator only where it knows no simpler form.
internal sealed partial class Tower
{
    private const int MostConjugates = 16;

    private readonly Dictionary<Real, Generator> unknowns = [];
    private readonly Dictionary<(GeneratorKind, Surd), Generator> adjoined = [];

    private int NextRank => unknowns.Count + adjoined.Count;

    /// <summary>The symbol for a number. Only the number's enclosures are used.</summary>
    public Surd Unknown(Real value)
    {
        if (!unknowns.TryGetValue(value, out var unknown))
            unknowns[value] = unknown = new Generator(NextRank, GeneratorKind.Unknown, Surd.Zero, value.Enclose);
        return Surd.Of(unknown);
    }

    /// <summary>1/x, for an x that is known not to be zero.</summary>
    public Surd Inverse(Surd x)
    {
        // The inverse is always factor / x. Each conjugate should clear one root from x.
        var factor = Surd.Of(1);
        for (var round = 0; !x.IsEmpty; round++)
        {
            if (x.Terms.Count == 1 && x.Terms.TryGetValue(Monomial.One, out var rational))
                return Times(factor, 1 / rational);
            if (round == MostConjugates || x.HasUnknown || Conjugate(x) is var conjugate && Sign(conjugate) == 0)
            {
                var scale = Scale(x);
                return Multiply(Times(factor, 1 / scale), Adjoin(GeneratorKind.Reciprocal, Times(x, 1 / scale)));
            }
            (x, factor) = (Multiply(x, conjugate), Multiply(factor, conjugate));
        }
        throw new NoExactFormException();
    }

    public Surd Sqrt(Surd x)
    {
        if (x.IsEmpty)
            return x;
        if (RootOfQuadratic(x) is { } linear)
            return linear;
        var sign = Sign(x);
        if (sign <= 0)
            return sign == 0 ? Surd.Zero : throw new NoExactFormException();
        if (x.IsFlat && x.Terms.Count <= 2 && x.Terms.TryGetValue(Monomial.One, out var a))
        {
            if (x.Terms.Count == 1)
                return Sqrt(a);

            // When a² − b²r is a square d², √(a + b√r) = √((a + d)/2) ± √((a − d)/2), with the sign of b.
            var (r, b) = x.Terms.First(term => !term.Key.Radicand.IsOne);
            var norm = a * a - b * b * new Fraction(r.Radicand, 1);
            if (Integers.ExactSqrt(norm.Numerator * norm.Denominator) is { } root)
            {
                var d = new Fraction(root, norm.Denominator);
                return Sum([Sqrt((a + d) / 2), Times(Sqrt((a - d) / 2), b.Sign)]);
            }
        }
        var scale = Scale(x);
        return Multiply(Sqrt(scale), Adjoin(GeneratorKind.Root, Times(x, 1 / scale)));
    }

    // √(a·t² + b·t + c) = √a·|t + b/2a| when b² = 4ac. So any number of customers on a mirror axis add no generator.
    private Surd? RootOfQuadratic(Surd x)
    {
        if (
            x.Generators.Take(2).ToArray() is not [{ Kind: GeneratorKind.Unknown } t]
            || x.Coefficients(t) is not [var c, var b, { Terms.Count: 1 } leading]
            || !leading.Terms.TryGetValue(Monomial.One, out var a)
            || a.Sign < 0
            || Multiply(b, b) != Times(c, 4 * a)
        )
        {
            return null;
        }
        var linear = Sum([Surd.Of(t), Times(b, 1 / (2 * a))]);
        return Multiply(Sqrt(a), Times(linear, Sign(linear)));
    }

    private Surd Sqrt(Fraction positive)
    {
        var (radicand, outside) = classes.Root(positive.Numerator * positive.Denominator);
        return Surd.Of(new Monomial(radicand, []), outside / new Fraction(positive.Denominator, 1));
    }

    // Negates the terms that hold the top generator or, in a flat number, the root of one divisor of the radicands.
    private Surd Conjugate(Surd x)
    {
        var top = x.Generators.MaxBy(generator => generator.Rank);
        var divisor = x.Terms.Keys.Max(monomial => monomial.Radicand);
        foreach (var (radicand, _) in ladder.Polling(x.Terms.Keys))
            divisor = BigInteger.GreatestCommonDivisor(divisor, radicand) is { IsOne: false } gcd ? gcd : divisor;
        bool Flips(Monomial monomial) => top is null ? (monomial.Radicand % divisor).IsZero : monomial.Degree(top) > 0;
        return Collect(x.Terms.Select(term => (term.Key, Flips(term.Key) ? -term.Value : term.Value)));
    }

    // Arguments are divided by this, so that rational multiples share a generator and cancel term by term.
    private Fraction Scale(Surd x) => ladder.Polling(x.Terms.Values).Max(coefficient => coefficient.Abs())!;

    private Surd Adjoin(GeneratorKind kind, Surd argument)
    {
        BigInterval Enclose(Precision precision) =>
            kind == GeneratorKind.Root
                ? argument.Enclose(precision).Sqrt()
                : BigInterval.Of((Fraction)1, precision.Bits) / argument.Enclose(precision);
        if (!adjoined.TryGetValue((kind, argument), out var generator))
            adjoined[(kind, argument)] = generator = new Generator(NextRank, kind, argument, Enclose);
        return Surd.Of(generator);
    }
}
