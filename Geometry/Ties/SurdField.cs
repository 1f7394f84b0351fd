using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// Exact arithmetic and signs in one tower of square roots and unknowns. The tower need not be minimal: no step assumes
/// that a generator lies outside the levels below it.
/// </summary>
/// <param name="precision">The enclosures of unknowns to use.</param>
/// <param name="precisionBudget">The most bits for the sign of a sum of roots that is proved not to be zero.</param>
internal sealed class SurdField(Precision precision, int precisionBudget)
{
    // The work grows exponentially with the tower. Past this many term products, weighted by size, we give up.
    private const long MostWork = 400_000;

    // Most symbolic questions are near misses, which more bits settle sooner, so the early attempts are short.
    private const long SymbolicWorkPerBit = 40;

    private readonly List<Generator> tower = [];
    private long work;

    /// <summary>Whether the tower has needed an unknown.</summary>
    public bool HasUnknowns { get; private set; }

    /// <summary>Whether the tower has needed a root of an irrational number.</summary>
    public bool HasNestedRoots { get; private set; }

    /// <summary>Whether the tower has needed an irrational root of a rational.</summary>
    public bool HasRoots { get; private set; }

    public static Surd Add(Surd x, Surd y)
    {
        if (x is RootSum left && y is RootSum right)
        {
            return left.Terms.Length == 0 ? y
                : right.Terms.Length == 0 ? x
                : RootSum.Collect([.. left.Terms, .. right.Terms]);
        }

        Generator top = Top(x, y);
        ((Surd a, Surd b), (Surd c, Surd d)) = (Split(x, top), Split(y, top));
        return Join(top, Add(a, c), Add(b, d));
    }

    public static Surd Subtract(Surd x, Surd y) => Add(x, y.Times(-1));

    public static Surd Sum(IReadOnlyList<Surd> terms) =>
        terms
            .OfType<NestedSurd>()
            .Aggregate<Surd, Surd>(RootSum.Collect(terms.OfType<RootSum>().SelectMany(sum => sum.Terms)), Add);

    public Surd Multiply(Surd x, Surd y)
    {
        if (x is RootSum left && y is RootSum right)
        {
            Spend(Size(left) * Size(right));
            return left * right;
        }

        if (x is RootSum { Terms: [] } || y is RootSum { Terms: [] })
            return RootSum.Zero;

        Generator top = Top(x, y);
        ((Surd a, Surd b), (Surd c, Surd d)) = (Split(x, top), Split(y, top));
        Surd mixed = Add(Multiply(a, d), Multiply(b, c));
        return top is Generator.Root root
            ? Join(top, Add(Multiply(a, c), Multiply(Multiply(b, d), root.Radicand)), mixed)
            : Join(top, Multiply(a, c), Add(mixed, Join(top, RootSum.Zero, Multiply(b, d))));
    }

    /// <summary>A new symbol for a number with no closed form.</summary>
    public Surd Unknown(Real value)
    {
        HasUnknowns = true;
        return Adjoin(new Generator.Unknown(tower.Count + 1, value));
    }

    /// <summary>The reciprocal of a number that is not zero. Each step lowers the level, or the degree over the rationals.</summary>
    public Surd Invert(Surd x)
    {
        if (x.IsSymbolic)
        {
            return tower.OfType<Generator.Reciprocal>().FirstOrDefault(known => AreAlike(x, known.Divisor))?.AsSurd
                ?? Adjoin(new Generator.Reciprocal(tower.Count + 1, x));
        }

        if (x is NestedSurd { Generator: Generator.Root root } nested)
        {
            // A zero norm means that B·√r = A, since their sum is not zero.
            Surd norm = Norm(nested, root);
            return SignOf(norm) == 0
                ? Invert(nested.A.Times(2))
                : Multiply(new NestedSurd(root, nested.A, nested.B.Times(-1)), Invert(norm));
        }

        var sum = (RootSum)x;
        if (sum.AsRational is { } value)
            return RootSum.Of(1 / value);
        RootSum conjugate = sum.Conjugate();
        return Multiply(conjugate, Invert(Multiply(sum, conjugate)));
    }

    /// <summary>The square root of a number that is not negative.</summary>
    public Surd Sqrt(Surd x)
    {
        if (x is RootSum { AsRational: { } value })
        {
            RootSum root = RootSum.Sqrt(value);
            HasRoots |= root.AsRational is null;
            return root;
        }

        HasNestedRoots = true;
        if (SignOf(x) == 0)
            return RootSum.Zero;
        if (Denest(x) is { } flat)
            return flat;

        // √x = √(x·r)·√r / r reuses the level of r, which keeps the tower low.
        foreach (Generator.Root root in tower.OfType<Generator.Root>())
        {
            Surd known = root.Radicand;
            if (AreAlike(x, known))
                return root.AsSurd;
            if (
                x is RootSum { Terms.Length: <= 2 }
                && known is RootSum { Terms.Length: <= 2 }
                && Denest(Multiply(x, known)) is { } product
            )
            {
                return new NestedSurd(root, RootSum.Zero, Multiply(product, Invert(known)));
            }
        }

        return Adjoin(new Generator.Root(tower.Count + 1, x));
    }

    /// <summary>−1, 0 or 1.</summary>
    public int SignOf(Surd x)
    {
        if (x is not NestedSurd nested)
            return SignOf((RootSum)x);
        if (x.IsSymbolic && x.At(precision).Sign is not Sign.Undecided and var sign)
            return sign == Sign.Positive ? 1 : -1;
        switch (nested.Generator)
        {
            case Generator.Root root:
                // Where A and B·√r disagree in sign, the larger square wins.
                int a = SignOf(nested.A),
                    b = SignOf(nested.B);
                return a * b >= 0 ? Math.Sign(a + b) : a * SignOf(Norm(nested, root));
            case Generator.Reciprocal { Divisor: var divisor }:
                // Σ cₖ/pᵏ is Σ cₖ·pⁿ⁻ᵏ over pⁿ.
                Surd[] coefficients = [.. nested.Coefficients];
                return SignOf(coefficients.Aggregate((sum, next) => Add(Multiply(sum, divisor), next)))
                    * (coefficients.Length % 2 == 0 ? SignOf(divisor) : 1);
            default:
                // Whatever the unknown is, a polynomial in it is its constant term if the other coefficients vanish.
                return nested.Coefficients.Skip(1).All(coefficient => SignOf(coefficient) == 0)
                    ? SignOf(nested.A)
                    : throw new TooHardException();
        }
    }

    private int SignOf(RootSum sum)
    {
        if (sum.Terms is [])
            return 0;
        int first = sum.Terms[0].Coefficient.Sign;
        if (sum.Terms.All(term => term.Coefficient.Sign == first))
            return first;
        if (sum.Terms is [var a, var b])
        {
            return first
                * (a.Coefficient * a.Coefficient * a.Radicand.Value).CompareTo(
                    b.Coefficient * b.Coefficient * b.Radicand.Value
                );
        }

        foreach (Precision step in PrecisionBudget.Steps(precisionBudget))
        {
            Deadline.Check();
            Sign sign = sum.At(step).Sign;
            if (sign != Sign.Undecided)
                return sign == Sign.Positive ? 1 : -1;
        }

        throw new TooHardException();
    }

    private Surd Norm(NestedSurd x, Generator.Root root) =>
        Subtract(Multiply(x.A, x.A), Multiply(Multiply(x.B, x.B), root.Radicand));

    /// <summary>Whether two numbers are written the same, which proves them equal.</summary>
    public bool AreAlike(Surd x, Surd y)
    {
        Spend(1);
        return x.Level == y.Level && Subtract(x, y) is RootSum { Terms: [] };
    }

    private Surd Adjoin(Generator generator)
    {
        tower.Add(generator);
        return generator.AsSurd;
    }

    private void Spend(long products)
    {
        Deadline.Check();
        work += products;
        if (work > (HasUnknowns && precision.Bits < precisionBudget ? SymbolicWorkPerBit * precision.Bits : MostWork))
            throw new TooHardException();
    }

    /// <summary>√(a + b√d) = √((a + n)/2) ± √((a − n)/2) for a positive radicand, when n = √(a² − b²d) is rational.</summary>
    private static Surd? Denest(Surd x)
    {
        if (x is RootSum { AsRational: { } value })
            return RootSum.Sqrt(value);
        if (x is not RootSum { Terms: [var first, var second] })
            return null;
        (var plain, var root) = first.Radicand.Value.IsOne ? (first, second) : (second, first);
        Rational a = plain.Coefficient,
            b = root.Coefficient;
        if (!plain.Radicand.Value.IsOne || Exact.Sqrt(a * a - b * b * root.Radicand.Value) is not { } n)
            return null;
        return Add(RootSum.Sqrt((a + n) / 2), RootSum.Sqrt((a - n) / 2).Times(b.Sign));
    }

    private static Generator Top(Surd x, Surd y) => ((NestedSurd)(x.Level > y.Level ? x : y)).Generator;

    private static (Surd A, Surd B) Split(Surd x, Generator top) =>
        x is NestedSurd nested && nested.Generator == top ? (nested.A, nested.B) : (x, RootSum.Zero);

    private static Surd Join(Generator top, Surd a, Surd b) =>
        b is RootSum { Terms: [] } ? a : new NestedSurd(top, a, b);

    private static long Size(RootSum sum) =>
        sum.Terms.Sum(term =>
            1 + (term.Coefficient.Numerator.GetBitLength() + term.Radicand.Value.GetBitLength()) / 2048
        );

    /// <summary>Unwinds an exact argument that has outgrown its budget, or depends on an unknown's value. It never leaves <see cref="ExactEvaluation"/>.</summary>
    internal sealed class TooHardException : Exception;
}
