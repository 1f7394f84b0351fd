using System.Numerics;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// A sum Σ c·√r with at most one term in each class of radicands, and no zero coefficient.
/// So it is zero exactly when it has no terms.
/// </summary>
internal sealed class RootSum : Surd
{
    private const int FewClasses = 32;

    private RootSum((Radicand Radicand, Rational Coefficient)[] terms) => Terms = terms;

    public static RootSum Zero { get; } = new([]);

    public (Radicand Radicand, Rational Coefficient)[] Terms { get; }

    public override int Level => 0;

    public override bool IsSymbolic => false;

    public Rational? AsRational =>
        Terms switch
        {
            [] => Rational.Zero,
            [({ Value.IsOne: true }, Rational value)] => value,
            _ => null,
        };

    public static RootSum Of(Rational value) => value.IsZero ? Zero : new([(Radicand.One, value.CanonicalForm)]);

    /// <summary>The square root of a rational that is not negative.</summary>
    public static RootSum Sqrt(Rational value)
    {
        if (value.IsZero)
            return Zero;
        (BigInteger factor, Radicand core) = Radicand.Reduce(value.Numerator * value.Denominator);
        return new([(core, new Rational(factor, BigInteger.Abs(value.Denominator)).CanonicalForm)]);
    }

    /// <summary>Gathers terms by class.</summary>
    public static RootSum Collect(IEnumerable<(Radicand Radicand, Rational Coefficient)> terms)
    {
        List<(Radicand Radicand, Rational Coefficient)> classes = [];
        List<int> earlierAlike = [];
        Dictionary<ulong, int> lastAlike = [];
        foreach ((Radicand radicand, Rational coefficient) in terms)
        {
            if (classes.Count > FewClasses)
                Deadline.Check();
            int last = lastAlike.GetValueOrDefault(radicand.Fingerprint, -1),
                at = last;
            Rational? ratio = null;
            while (at >= 0 && (ratio = RootRatio(radicand, classes[at].Radicand)) is null)
                at = earlierAlike[at];
            if (ratio is { } factor)
            {
                classes[at] = (classes[at].Radicand, Exact.Add(classes[at].Coefficient, factor * coefficient));
                continue;
            }

            lastAlike[radicand.Fingerprint] = classes.Count;
            earlierAlike.Add(last);
            classes.Add((radicand, coefficient.CanonicalForm));
        }

        return new([.. classes.Where(term => !term.Coefficient.IsZero)]);
    }

    public static RootSum operator *(RootSum left, RootSum right) =>
        left.AsRational is { } leftFactor ? right.Times(leftFactor)
        : right.AsRational is { } rightFactor ? left.Times(rightFactor)
        : Collect(
            from a in left.Terms
            from b in right.Terms
            let shared = BigInteger.GreatestCommonDivisor(a.Radicand.Value, b.Radicand.Value)
            let root = Radicand.Reduce(a.Radicand.Value / shared * (b.Radicand.Value / shared))
            select (root.Core, a.Coefficient * b.Coefficient * (shared * root.Factor))
        );

    public override RootSum Times(Rational factor) =>
        factor.IsZero
            ? Zero
            : new([.. Terms.Select(term => (term.Radicand, (term.Coefficient * factor).CanonicalForm))]);

    /// <summary>
    /// The image under an automorphism that moves some term. The product with it lies in a smaller field,
    /// so repeating this rationalises a denominator.
    /// </summary>
    public RootSum Conjugate()
    {
        // The radicands are products of powers of pairwise coprime numbers. One of those is no square and occurs to
        // an odd power somewhere; changing the sign of its root is an automorphism.
        BigInteger pivot = CoprimeBase(Terms.Select(term => term.Radicand.Value))
            .First(factor => Exact.Sqrt(factor) is null && Terms.Any(term => OccursOddly(factor, term.Radicand.Value)));
        return new([
            .. Terms.Select(term =>
                OccursOddly(pivot, term.Radicand.Value) ? (term.Radicand, -term.Coefficient) : term
            ),
        ]);
    }

    public override BigInterval At(Precision precision) =>
        Terms.Aggregate(BigInterval.Of(Rational.Zero, precision), (sum, term) =>
            sum + BigInterval.Of(term.Coefficient, precision) * BigInterval.Of(term.Radicand.Value, precision).Sqrt()
        );

    private static Rational? RootRatio(Radicand a, Radicand b) =>
        a.Value == b.Value ? Rational.One : Exact.Sqrt(new Rational(a.Value, b.Value));

    private static bool OccursOddly(BigInteger factor, BigInteger value) =>
        (value % factor).IsZero && !OccursOddly(factor, value / factor);

    private static List<BigInteger> CoprimeBase(IEnumerable<BigInteger> values)
    {
        List<BigInteger> coprime = [];
        Stack<BigInteger> waiting = new(values);
        while (waiting.TryPop(out BigInteger value))
        {
            if (value.IsOne)
                continue;
            int at = coprime.FindIndex(other => !BigInteger.GreatestCommonDivisor(value, other).IsOne);
            if (at < 0)
            {
                coprime.Add(value);
                continue;
            }

            BigInteger shared = BigInteger.GreatestCommonDivisor(value, coprime[at]);
            waiting.Push(coprime[at] / shared);
            waiting.Push(value / shared);
            waiting.Push(shared);
            coprime.RemoveAt(at);
        }

        return coprime;
    }
}
