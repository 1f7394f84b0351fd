using System.Numerics;

namespace LocationGame.Checker;

/// <summary>
/// A number adjoined to the tower: the root of a positive radicand of lower rank or, with no radicand, an unknown.
/// </summary>
internal sealed class Generator(int rank, Surd? radicand)
{
    public int Rank { get; } = rank;
    public Surd? Radicand { get; } = radicand;
}

/// <summary>
/// An exact number. It is either flat, Σ c·√r over integers r of different square classes, or A + B·Top, where A and B
/// hold only generators of lower rank. Unknowns rank above all roots.
/// </summary>
internal sealed class Surd
{
    public static readonly Surd Zero = new([]);

    private Surd(Dictionary<BigInteger, Fraction> terms) => (Terms, A, B) = (terms, this, this);
    private Surd(Surd a, Surd b, Generator top) => (Terms, A, B, Top) = ([], a, b, top);

    /// <summary>The coefficient of each radicand of a flat number. None is zero.</summary>
    public Dictionary<BigInteger, Fraction> Terms { get; }

    public Surd A { get; }
    public Surd B { get; }
    public Generator? Top { get; }
    public int Rank => Top?.Rank ?? 0;
    public bool HasUnknown => Top is { Radicand: null };

    /// <summary>Whether all terms have cancelled. A nested number can be zero without that.</summary>
    public bool IsEmpty => Top is null && Terms.Count == 0;

    public static Surd Of(Fraction value) => Flat([(1, value)]);
    public static Surd Nested(Surd a, Surd b, Generator top) => b.IsEmpty ? a : new(a, b, top);

    public static Surd Flat(IEnumerable<(BigInteger Radicand, Fraction Coefficient)> terms)
    {
        var sum = new Dictionary<BigInteger, Fraction>();
        foreach (var (radicand, coefficient) in terms)
        {
            var total = sum.Remove(radicand, out var earlier) ? earlier + coefficient : coefficient;
            if (total.Sign != 0)
                sum[radicand] = total;
        }
        return new(sum);
    }

    public static Surd Sum(IEnumerable<Surd> summands)
    {
        Surd[] all = [.. summands];
        var flat = Flat(all.SelectMany(x => x.Terms).Select(term => (term.Key, term.Value)));
        return all.Where(x => x.Top is not null).Aggregate(flat, (sum, x) => sum + x);
    }

    public static Surd operator -(Surd x) => x.Times(-1);
    public static Surd operator -(Surd x, Surd y) => x + -y;

    public static Surd operator +(Surd x, Surd y) =>
        x.Rank < y.Rank ? y + x
        : x.Top is null ? Flat(x.Terms.Concat(y.Terms).Select(term => (term.Key, term.Value)))
        : x.Rank > y.Rank ? Nested(x.A + y, x.B, x.Top)
        : Nested(x.A + y.A, x.B + y.B, x.Top);

    public Surd Times(Fraction factor) => Top is null
        ? Flat(Terms.Select(term => (term.Key, term.Value * factor)))
        : Nested(A.Times(factor), B.Times(factor), Top);
}
