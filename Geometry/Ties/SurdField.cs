using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// Exact arithmetic and signs in one tower of square roots. The tower need not be minimal: no step assumes that a
/// nested root lies outside the levels below it.
/// </summary>
internal sealed class SurdField(int precisionBudget)
{
    // The work grows exponentially with the tower. Past this many term products, weighted by size, we give up.
    private const long MostWork = 400_000;

    private readonly List<Surd> radicands = [];
    private long work;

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

        int level = Math.Max(x.Level, y.Level);
        ((Surd a, Surd b), (Surd c, Surd d)) = (Split(x, level), Split(y, level));
        return Join(level, Add(a, c), Add(b, d));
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
            work += Size(left) * Size(right);
            return work > MostWork ? throw new TooHardException() : left * right;
        }

        int level = Math.Max(x.Level, y.Level);
        ((Surd a, Surd b), (Surd c, Surd d)) = (Split(x, level), Split(y, level));
        return Join(
            level,
            Add(Multiply(a, c), Multiply(Multiply(b, d), radicands[level - 1])),
            Add(Multiply(a, d), Multiply(b, c))
        );
    }

    /// <summary>The reciprocal of a number that is not zero.</summary>
    public Surd Invert(Surd x)
    {
        if (x is NestedSurd nested)
        {
            // A zero norm means that B·√r = A, since their sum is not zero.
            Surd norm = Norm(nested);
            return SignOf(norm) == 0
                ? Invert(nested.A.Times(2))
                : Multiply(new NestedSurd(x.Level, nested.A, nested.B.Times(-1)), Invert(norm));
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
        for (int level = 1; level <= radicands.Count; level++)
        {
            Surd known = radicands[level - 1];
            if (Subtract(x, known) is RootSum { Terms: [] })
                return new NestedSurd(level, RootSum.Zero, RootSum.Of(1));
            if (
                x is RootSum { Terms.Length: <= 2 }
                && known is RootSum { Terms.Length: <= 2 }
                && Denest(Multiply(x, known)) is { } product
            )
            {
                return new NestedSurd(level, RootSum.Zero, Multiply(product, Invert(known)));
            }
        }

        radicands.Add(x);
        return new NestedSurd(radicands.Count, RootSum.Zero, RootSum.Of(1));
    }

    /// <summary>−1, 0 or 1. Where A and B·√r disagree in sign, the larger square wins.</summary>
    public int SignOf(Surd x)
    {
        if (x is not NestedSurd nested)
            return SignOf((RootSum)x);
        int a = SignOf(nested.A),
            b = SignOf(nested.B);
        return a * b >= 0 ? Math.Sign(a + b) : a * SignOf(Norm(nested));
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

        foreach (Precision precision in PrecisionBudget.Steps(precisionBudget))
        {
            Sign sign = sum.At(precision).Sign;
            if (sign != Sign.Undecided)
                return sign == Sign.Positive ? 1 : -1;
        }

        throw new TooHardException();
    }

    private Surd Norm(NestedSurd x) =>
        Subtract(Multiply(x.A, x.A), Multiply(Multiply(x.B, x.B), radicands[x.Level - 1]));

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

    private static (Surd A, Surd B) Split(Surd x, int level) =>
        x is NestedSurd nested && nested.Level == level ? (nested.A, nested.B) : (x, RootSum.Zero);

    private static Surd Join(int level, Surd a, Surd b) => b is RootSum { Terms: [] } ? a : new NestedSurd(level, a, b);

    private static long Size(RootSum sum) =>
        sum.Terms.Sum(term =>
            1 + (term.Coefficient.Numerator.GetBitLength() + term.Radicand.Value.GetBitLength()) / 2048
        );

    /// <summary>Unwinds an exact argument that has outgrown its budget. It never leaves <see cref="ExactEvaluation"/>.</summary>
    internal sealed class TooHardException : Exception;
}
