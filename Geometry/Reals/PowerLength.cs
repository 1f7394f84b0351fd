using Rationals;

namespace LocationGame.Geometry;

/// <summary>The length of an offset in a p-norm.</summary>
internal sealed class PowerLength : Real
{
    private readonly PowerDistance distance;
    private readonly Real x,
        y;

    private PowerLength(PowerDistance distance, Real x, Real y)
        : base(distance.Length(x.Rough, y.Rough)) => (this.distance, this.x, this.y) = (distance, x, y);

    public static Real Of(PowerDistance distance, Real x, Real y) =>
        x.Constant is { } a && y.Constant is { } b ? Of(distance, new Point(a, b)) : new PowerLength(distance, x, y);

    /// <summary>The longer side times a number that depends only on the ratio of the sides.</summary>
    public static Real Of(PowerDistance distance, Point offset)
    {
        (Rational x, Rational y) = (Rational.Abs(offset.X), Rational.Abs(offset.Y));
        (Rational shorter, Rational longer) = (Exact.Min(x, y), Exact.Max(x, y));
        return shorter.IsZero ? longer : PowerSymbol.ByRadicand(distance, (shorter / longer).CanonicalForm) * longer;
    }

    internal override Surd? Evaluate(ExactEvaluation evaluation)
    {
        Surd? Size(Real side) =>
            evaluation.Value(side) is { } value ? value.Times(evaluation.Field.SignOf(value)) : null;

        if (Size(x) is not { } a || Size(y) is not { } b)
            return null;
        return (a, b) switch
        {
            (RootSum { Terms: [] }, _) => b,
            (_, RootSum { Terms: [] }) => a,
            (RootSum { AsRational: { } first }, RootSum { AsRational: { } second }) => evaluation.Value(
                Of(distance, new Point(first, second))
            ),
            _ when evaluation.Field.AreAlike(a, b) => evaluation.Field.Multiply(
                a,
                evaluation.Value(Of(distance, new Point(1, 1)))!
            ),
            _ => evaluation.Length(distance, a, b, this),
        };
    }

    private protected override BigInterval Compute(Precision precision) =>
        BigPowerNorm.Length(distance.P, x.At(precision), y.At(precision));
}
