using System.Runtime.CompilerServices;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>The third rung of the sign ladder: one attempt to write a number in radicals.</summary>
/// <param name="precision">The enclosures that guesses are taken from; doubles when null.</param>
/// <param name="budget">The most bits for the sign of a sum of roots that is proved not to be zero.</param>
internal sealed class ExactEvaluation(Precision? precision, int budget)
{
    private const int FewTerms = 32;

    private readonly Dictionary<Real, Surd?> values = [];
    private readonly List<(WeberPoint Point, RealPoint Site)> symbolicSites = [];
    private readonly List<(Distance Distance, Surd A, Surd B, Surd Length)> lengths = [];
    private TieArguments noted;

    public SurdField Field { get; } = new(precision ?? Precision.Of(PrecisionBudget.FirstStep), budget);

    public Precision? Precision => precision;

    /// <summary>Whether the attempt ran out of work, so that a higher precision will not help it.</summary>
    public bool GaveUp { get; private set; }

    public TieArguments Arguments =>
        noted
        | (Field.HasRoots ? TieArguments.SumOfSquareRoots : 0)
        | (Field.HasNestedRoots ? TieArguments.NestedSquareRoots : 0)
        | (symbolicSites.Count > 0 ? TieArguments.Identity : 0);

    /// <summary>The value, if it can be proved rational.</summary>
    public static Rational? RationalValue(Real number, Precision? precision)
    {
        ExactEvaluation evaluation = new(precision, PrecisionBudget.Default);
        return evaluation.Attempt(() => (evaluation.Value(number) as RootSum)?.AsRational);
    }

    public Sign SignOf(Real number) =>
        Attempt<Sign>(() => Value(number) is { } value ? Verdicts.ToSign(Field.SignOf(value)) : null) ?? Sign.Undecided;

    public void Note(TieArguments argument) => noted |= argument;

    public Surd? Value(Real number)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (!values.TryGetValue(number, out Surd? value))
            values[number] = value = number.Evaluate(this);
        return value;
    }

    /// <summary>A power that is taken as an unknown.</summary>
    public Surd Symbol(Real power)
    {
        Note(TieArguments.EqualPowers);
        return Field.Unknown(power);
    }

    /// <summary>An unknown for the length of (a, b) in a p-norm, which it shares with (b, a). Neither side is negative.</summary>
    public Surd Length(Distance distance, Surd a, Surd b, Real length)
    {
        int known = lengths.FindIndex(other =>
            other.Distance == distance
            && (
                (Field.AreAlike(a, other.A) && Field.AreAlike(b, other.B))
                || (Field.AreAlike(a, other.B) && Field.AreAlike(b, other.A))
            )
        );
        if (known < 0)
            lengths.Add((distance, a, b, Symbol(length)));
        return lengths[known < 0 ? ^1 : known].Length;
    }

    /// <summary>
    /// A Weber point with no closed form, in unknowns. It is the only one of its set, so a similarity that maps one set onto
    /// another maps it too. Similar sets therefore share their unknowns, and a set with a mirror axis needs only one.
    /// </summary>
    public RealPoint InUnknowns(WeberPoint point, RealPoint site)
    {
        foreach ((WeberPoint known, RealPoint symbolic) in symbolicSites)
        {
            if (known == point)
                return symbolic;
        }

        RealPoint? image = symbolicSites
            .Select(known => point.Likeness(known.Point, precision)?.Map.Apply(known.Site))
            .FirstOrDefault(mapped => mapped is not null);
        if (image is null && point.Shape.MirrorAxis is { } axis)
        {
            Point centre = point.Shape.Centre;
            Real along = new Unknown(
                ((site.X - centre.X) * axis.X + (site.Y - centre.Y) * axis.Y).Over(axis.Dot(axis))
            );
            image = new(centre.X + along * axis.X, centre.Y + along * axis.Y);
        }

        symbolicSites.Add((point, image ?? new(new Unknown(site.X), new Unknown(site.Y))));
        return symbolicSites[^1].Site;
    }

    /// <summary>A sum's value. Terms that cancel, and Weber costs of similar sets, need no closed form.</summary>
    public Surd? Sum(Real number)
    {
        FormalSum sum = new();
        number.AddTo(sum, Rational.One);
        if (sum.HasPowers)
            Note(TieArguments.EqualPowers);
        List<(Surd Factor, Real Term)> terms = [];
        List<(Surd Factor, WeberCost Cost)> costs = [];
        foreach ((Real term, Rational factor) in sum.Terms)
        {
            if (term is WeberCost cost)
                Merge(costs, terms, factor, cost);
            else
                terms.Add((RootSum.Of(factor), term));
        }

        // Costs go first: they are the likeliest to have no closed form.
        List<Surd> parts = [RootSum.Of(sum.Constant)];
        foreach ((Surd factor, Real term) in costs.Select(cost => (cost.Factor, (Real)cost.Cost)).Concat(terms))
        {
            if (parts.Count > FewTerms)
                Deadline.Check();
            if (factor is RootSum { Terms: [] })
                continue;
            if (Value(term) is not { } value)
                return null;
            parts.Add(factor is RootSum { AsRational: { } plain } ? value.Times(plain) : Field.Multiply(factor, value));
        }

        return SurdField.Sum(parts);
    }

    private void Merge(
        List<(Surd Factor, WeberCost Cost)> costs,
        List<(Surd Factor, Real Term)> terms,
        Rational factor,
        WeberCost cost
    )
    {
        for (int i = 0; i < costs.Count; i++)
        {
            if (cost.Point.Likeness(costs[i].Cost.Point, precision) is not { } like)
                continue;
            Note(TieArguments.Congruence);
            RootSum scaled = RootSum.Sqrt(like.SquaredRatio).Times(factor);
            costs[i] = (SurdField.Add(costs[i].Factor, scaled), costs[i].Cost);
            terms.AddRange((RootSum.Of(factor), like.Offset), (scaled.Times(-1), like.OtherOffset));
            return;
        }

        costs.Add((RootSum.Of(factor), cost));
    }

    private T? Attempt<T>(Func<T?> argument)
        where T : struct
    {
        try
        {
            return argument();
        }
        catch (SurdField.TooHardException)
        {
            // An unknown may yet turn out to be rational, or be enclosed well enough.
            GaveUp = !Field.HasUnknowns;
            return null;
        }
    }
}

/// <summary>A sum opened up into its terms, with each term's factors added together.</summary>
internal sealed class FormalSum
{
    private readonly OrderedDictionary<Real, Rational> factors = [];

    public Rational Constant { get; private set; } = Rational.Zero;

    public IEnumerable<KeyValuePair<Real, Rational>> Terms => factors.Where(term => !term.Value.IsZero);

    public bool HasPowers => factors.Keys.Any(term => term is PowerSymbol);

    public void Add(Rational constant) => Constant = Exact.Add(Constant, constant);

    public void Add(Rational factor, Real term) =>
        factors[term] = factors.TryGetValue(term, out Rational known) ? Exact.Add(known, factor) : factor;
}
