using Rationals;

namespace LocationGame.Geometry;

// The nodes of a Real's expression. Each says how to get its value on each of the ladder's three rungs.
internal sealed class RationalReal(Rational value) : Real(DoubleInterval.Of(value))
{
    internal override Rational? Constant => value;

    internal override Surd Evaluate(ExactEvaluation evaluation) => RootSum.Of(value);

    internal override void AddTo(FormalSum sum, Rational factor) => sum.Add(factor * value);

    internal override Interval Bounds(Precision? precision) => new(value, value);

    private protected override BigInterval Compute(Precision precision) => BigInterval.Of(value, precision);
}

internal sealed class Product(Real left, Real right)
    : Real(ReferenceEquals(left, right) ? left.Rough.Square() : left.Rough * right.Rough)
{
    internal override Surd? Evaluate(ExactEvaluation evaluation) =>
        evaluation.Value(left) is { } a && evaluation.Value(right) is { } b ? evaluation.Field.Multiply(a, b) : null;

    private protected override BigInterval Compute(Precision precision) =>
        ReferenceEquals(left, right) ? left.At(precision).Square() : left.At(precision) * right.At(precision);
}

internal sealed class Quotient(Real top, Real bottom) : Real(top.Rough / bottom.Rough)
{
    // A reciprocal's terms double with each root, so a long sum is first tested for being a multiple of the top.
    internal override Surd? Evaluate(ExactEvaluation evaluation) =>
        evaluation.Value(top) is { } a && evaluation.Value(bottom) is { } b
            ? ((a, b) is (RootSum, RootSum { Terms.Length: > 2 }) ? Guess(evaluation) : null)
                ?? evaluation.Field.Multiply(a, evaluation.Field.Invert(b))
            : Guess(evaluation);

    /// <summary>Terms with no closed form may still cancel in the top less a rational multiple of the bottom.</summary>
    private RootSum? Guess(ExactEvaluation evaluation) =>
        RationalGuess.In(Bounds(evaluation.Precision)) is { } guess
        && evaluation.Value(top - bottom * guess) is { } rest
        && evaluation.Field.SignOf(rest) == 0
            ? RootSum.Of(guess)
            : null;

    private protected override BigInterval Compute(Precision precision) => top.At(precision) / bottom.At(precision);
}

internal sealed class SquareRoot(Real radicand) : Real(radicand.Rough.Sqrt())
{
    internal override Surd? Evaluate(ExactEvaluation evaluation) =>
        evaluation.Value(radicand) is { } value ? evaluation.Field.Sqrt(value) : null;

    private protected override BigInterval Compute(Precision precision) => radicand.At(precision).Sqrt();
}

internal sealed class Minimum(Real left, Real right) : Real(DoubleInterval.Min(left.Rough, right.Rough))
{
    internal override Surd? Evaluate(ExactEvaluation evaluation)
    {
        Sign order = evaluation.Precision is { } precision ? (left - right).At(precision).Sign : Sign.Undecided;
        if (order != Sign.Undecided)
            return evaluation.Value(order == Sign.Negative ? left : right);
        if (evaluation.Value(left) is not { } a || evaluation.Value(right) is not { } b)
            return null;
        return evaluation.Field.SignOf(SurdField.Subtract(a, b)) <= 0 ? a : b;
    }

    private protected override BigInterval Compute(Precision precision) =>
        BigInterval.Min(left.At(precision), right.At(precision));
}

/// <summary>A number that exact arguments treat as a symbol.</summary>
internal sealed class Unknown(Real value) : Real(value.Rough)
{
    internal override Surd Evaluate(ExactEvaluation evaluation) => evaluation.Field.Unknown(value);

    private protected override BigInterval Compute(Precision precision) => value.At(precision);
}

/// <summary>A long expression with a known enclosure in doubles. It is built only when those do not suffice.</summary>
internal sealed class Deferred(DoubleInterval rough, Func<Real> build) : Real(rough)
{
    /// <summary>An enclosure at the first precision that spares building it, where there is one.</summary>
    public Func<Precision, BigInterval?>? Shortcut { get; init; }

    internal override Surd? Evaluate(ExactEvaluation evaluation) => evaluation.Value(build());

    internal override void AddTo(FormalSum sum, Rational factor) => build().AddTo(sum, factor);

    private protected override BigInterval Compute(Precision precision) =>
        (precision.Bits <= PrecisionBudget.FirstStep ? Shortcut?.Invoke(precision) : null) ?? build().At(precision);
}
