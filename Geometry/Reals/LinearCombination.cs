using Rationals;

namespace LocationGame.Geometry;

/// <summary>A rational constant plus rational multiples of other numbers.</summary>
internal sealed class LinearCombination : Real
{
    private const int FewTerms = 32;

    private readonly Rational constant;
    private readonly (Rational Factor, Real Term)[] terms;

    private LinearCombination(Rational constant, (Rational Factor, Real Term)[] terms)
        : base(RoughSum(constant, terms))
    {
        this.constant = constant;
        this.terms = terms;
    }

    public static Real Of(IEnumerable<(Rational Factor, Real Term)> terms)
    {
        Rational constant = Rational.Zero;
        List<(Rational Factor, Real Term)> open = [];
        foreach ((Rational factor, Real term) in terms)
        {
            if (term.Constant is { } value)
                constant += factor.IsOne ? value : factor * value;
            else if (!factor.IsZero)
                open.Add((factor, term));
            constant = constant.CanonicalForm;
        }

        return open switch
        {
            [] => new RationalReal(constant),
            [({ IsOne: true }, Real only)] when constant.IsZero => only,
            _ => new LinearCombination(constant, [.. open]),
        };
    }

    internal override Surd? Evaluate(ExactEvaluation evaluation) => evaluation.Sum(this);

    internal override void AddTo(FormalSum sum, Rational factor)
    {
        sum.Add(factor * constant);
        foreach ((Rational inner, Real term) in terms)
            term.AddTo(sum, (factor * inner).CanonicalForm);
    }

    // A shift and a scale are applied exactly, so that a market far from the origin needs no more bits than any other.
    internal override Interval? Bounds(Precision? precision)
    {
        if (terms is not [(Rational factor, Real term)])
            return base.Bounds(precision);
        if (term.Bounds(precision) is not { } inner)
            return null;
        Rational a = constant + factor * inner.Lower,
            b = constant + factor * inner.Upper;
        return factor.Sign > 0 ? new Interval(a, b) : new Interval(b, a);
    }

    private protected override BigInterval Compute(Precision precision)
    {
        BigInterval sum = BigInterval.Of(constant, precision);
        foreach ((Rational factor, Real term) in terms)
        {
            if (terms.Length > FewTerms)
                Deadline.Check();
            BigInterval value = term.At(precision);
            sum +=
                factor.IsOne ? value
                : (-factor).IsOne ? -value
                : value * BigInterval.Of(factor, precision);
        }

        return sum;
    }

    private static DoubleInterval RoughSum(Rational constant, (Rational Factor, Real Term)[] terms)
    {
        DoubleInterval sum = DoubleInterval.Of(constant);
        foreach ((Rational factor, Real term) in terms)
            sum += DoubleInterval.Of(factor) * term.Rough;
        return sum;
    }
}
