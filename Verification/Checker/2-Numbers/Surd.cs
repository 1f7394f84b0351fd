using System.Numerics;

namespace LocationGame.Checker;

/// <summary>The root of an integer, times some generators. These are in order of rank, and repeat for powers.</summary>
internal readonly record struct Monomial(BigInteger Radicand, Generator[] Factors)
{
    public static readonly Monomial One = new(1, []);

    public int Degree(Generator generator) => Factors.Count(factor => factor == generator);

    /// <summary>This with so many factors of a generator taken out.</summary>
    public Monomial Without(Generator generator, int count)
    {
        var first = count == 0 ? 0 : Array.IndexOf(Factors, generator);
        return this with { Factors = [.. Factors[..first], .. Factors[(first + count)..]] };
    }

    public bool Equals(Monomial other) => Radicand == other.Radicand && Factors.SequenceEqual(other.Factors);

    public override int GetHashCode() =>
        Factors.Aggregate(Radicand.GetHashCode(), (hash, factor) => HashCode.Combine(hash, factor.Rank));
}

/// <summary>
/// An exact number: a sum of monomials with rational coefficients, none of them zero. Radicands are of different square
/// classes or equal, and no root is squared. Equal sums are equal numbers; the converse holds for flat ones.
/// </summary>
internal sealed record Surd(IReadOnlyDictionary<Monomial, Fraction> Terms)
{
    public static readonly Surd Zero = new(new Dictionary<Monomial, Fraction>());

    /// <summary>Whether all terms have cancelled. A number that is not flat can be zero without that.</summary>
    public bool IsEmpty => Terms.Count == 0;

    /// <summary>Whether it is Σ c·√r over integers r, with no generator.</summary>
    public bool IsFlat => Terms.Keys.All(monomial => monomial.Factors.Length == 0);

    public IEnumerable<Generator> Generators => Terms.Keys.SelectMany(monomial => monomial.Factors).Distinct();

    public bool HasUnknown =>
        !IsFlat && Generators.Any(g => g.Kind == GeneratorKind.Unknown || g.InnerUnknowns.Count > 0);

    public static Surd Of(Fraction value) => Of(Monomial.One, value);

    public static Surd Of(Generator generator) => Of(new Monomial(1, [generator]), 1);

    public static Surd Of(Monomial monomial, Fraction coefficient) =>
        coefficient.Sign == 0 ? Zero : new(new Dictionary<Monomial, Fraction> { [monomial] = coefficient });

    /// <summary>The coefficients of this as a polynomial in one generator, from the constant upward.</summary>
    public Surd[] Coefficients(Generator generator)
    {
        var byDegree = Terms.ToLookup(term => term.Key.Degree(generator));
        return
        [
            .. Enumerable
                .Range(0, byDegree.Max(group => group.Key) + 1)
                .Select(degree => new Surd(
                    byDegree[degree].ToDictionary(term => term.Key.Without(generator, degree), term => term.Value)
                )),
        ];
    }

    public BigInterval Enclose(Precision precision) => Enclose(precision, 0);

    /// <summary>The sign, if an enclosure shows it. A small number is scaled up first, to save bits.</summary>
    public int? EvidentSign(Precision precision)
    {
        var exponent = Terms.Max(term => term.Value.Exponent + (int)term.Key.Radicand.GetBitLength() / 2);
        return Enclose(precision, Math.Max(-exponent, 0)).Sign;
    }

    public bool Equals(Surd? other) =>
        other?.Terms.Count == Terms.Count && Terms.All(term => other.Terms.GetValueOrDefault(term.Key) == term.Value);

    public override int GetHashCode() => Terms.Aggregate(0, (hash, t) => hash ^ HashCode.Combine(t.Key, t.Value));

    private BigInterval Enclose(Precision precision, int doublings)
    {
        var sum = new BigInterval(0, 0, precision.Bits);
        foreach (var ((radicand, factors), coefficient) in Terms)
        {
            precision.StopIfCancelled();

            // A radicand may be huge and its coefficient tiny, so their product is rounded as one number.
            var (above, below) = (coefficient.Numerator, coefficient.Denominator);
            var square = ((above * above * radicand) << (2 * (precision.Bits + doublings))) / (below * below);
            precision.StopIfCancelled();
            var floor = Integers.FloorSqrt(square);
            var term = factors.Aggregate(new BigInterval(floor, floor + 1, precision.Bits), (product, g) =>
                product * g.Enclose(precision)
            );
            sum += coefficient.Sign > 0 ? term : -term;
        }
        return sum;
    }
}
