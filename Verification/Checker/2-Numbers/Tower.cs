using System.Numerics;

namespace LocationGame.Checker;

/// <summary>
/// Exact arithmetic in a tower of roots, reciprocals and unknowns that grows as needed. This part adds and multiplies.
/// An attempt may be broken off anywhere: numbers are immutable, and a generator is recorded only when it is complete.
/// </summary>
internal sealed partial class Tower(Ladder ladder)
{
    private readonly SquareClasses classes = new(ladder);
    private long productsLeft;

    /// <summary>The precision of the enclosures that guesses and the signs of unknowns draw on.</summary>
    public Precision Precision { get; private set; }

    /// <summary>Allows so many more products of terms. Long terms count for more.</summary>
    public void BeginAttempt(Precision precision, long products) => (Precision, productsLeft) = (precision, products);

    public Surd Sum(IEnumerable<Surd> summands) =>
        Collect(summands.SelectMany(x => x.Terms).Select(term => (term.Key, term.Value)));

    public Surd Subtract(Surd x, Surd y) => Sum([x, Times(y, -1)]);

    public Surd Times(Surd x, Fraction factor) => Collect(x.Terms.Select(term => (term.Key, term.Value * factor)));

    public Surd Multiply(Surd x, Surd y)
    {
        // Each round replaces the square of a root by its argument, which is of lower rank, and spends some budget.
        var product = Expand(x, y);
        while (product.Terms.Keys.SelectMany(SquaredRoots).MaxBy(root => root.Rank) is { } root)
        {
            Spend(product.Terms.Count / 4);
            var hasSquare = product.Terms.ToLookup(term => term.Key.Degree(root) >= 2);
            var quotient = Collect(hasSquare[true].Select(term => (term.Key.Without(root, 2), term.Value)));
            product = Sum([new Surd(hasSquare[false].ToDictionary()), Expand(quotient, root.Argument)]);
        }
        return product;
    }

    private static IEnumerable<Generator> SquaredRoots(Monomial monomial) =>
        monomial.Factors.Where((g, i) => g.Kind == GeneratorKind.Root && i > 0 && monomial.Factors[i - 1] == g);

    private Surd Expand(Surd x, Surd y)
    {
        // Paying first ends a hopeless product before it starts.
        static long Length(Surd z) => z.Terms.Sum(term => 64L * term.Key.Factors.Length + term.Value.Length);
        Spend((long)x.Terms.Count * y.Terms.Count + (Length(x) * y.Terms.Count + Length(y) * x.Terms.Count) / 128);
        return Collect(x.Terms.SelectMany(_ => y.Terms, (a, b) => Product(a.Key, b.Key, a.Value * b.Value)));
    }

    private (Monomial, Fraction) Product(Monomial a, Monomial b, Fraction coefficient)
    {
        var factors =
            a.Factors.Length == 0 ? b.Factors
            : b.Factors.Length == 0 ? a.Factors
            : [.. a.Factors.Concat(b.Factors).OrderBy(factor => factor.Rank)];
        if (a.Radicand.IsOne || b.Radicand.IsOne)
            return (new Monomial(a.Radicand * b.Radicand, factors), coefficient);
        Spend((a.Radicand.GetBitLength() + b.Radicand.GetBitLength()) / 128);
        var common = BigInteger.GreatestCommonDivisor(a.Radicand, b.Radicand);
        var (radicand, outside) = classes.Root(a.Radicand / common * (b.Radicand / common));
        return (new Monomial(radicand, factors), coefficient * outside * new Fraction(common, 1));
    }

    private Surd Collect(IEnumerable<(Monomial, Fraction)> terms)
    {
        var sum = new Dictionary<Monomial, Fraction>();
        foreach (var (monomial, coefficient) in terms)
        {
            ladder.StopIfCancelled();
            var total = sum.Remove(monomial, out var earlier) ? earlier + coefficient : coefficient;
            if (total.Sign != 0)
                sum[monomial] = total;
        }
        return new Surd(sum);
    }

    private void Spend(long products)
    {
        ladder.StopIfCancelled();
        productsLeft -= products;
        if (productsLeft < 0)
            throw new NoExactFormException();
    }
}
