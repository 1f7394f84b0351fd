using System.Numerics;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>A power that a p-norm makes of one rational. Equal ones are equal objects, so they cancel in sums.</summary>
internal sealed class PowerSymbol : Real
{
    private static readonly int[] SmallPrimes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61];

    private readonly (PowerDistance Distance, Kind Kind, Rational Argument) key;
    private readonly Func<Precision, BigInterval> enclose;

    private PowerSymbol((PowerDistance, Kind, Rational) key, DoubleInterval rough, Func<Precision, BigInterval> enclose)
        : base(rough) => (this.key, this.enclose) = (key, enclose);

    private enum Kind
    {
        Length,
        Radicand,
        Slope,
    }

    /// <summary>The length of (1, ratio), for a positive ratio of at most 1.</summary>
    public static PowerSymbol Length(PowerDistance distance, Rational ratio) =>
        Length((distance, Kind.Length, ratio), ratio, 1);

    /// <summary>
    /// The same, in a form that lengths share when their radicands 1 + ratioᵖ are whole numbers that differ by a small perfect power.
    /// </summary>
    public static Real ByRadicand(PowerDistance distance, Rational ratio)
    {
        (int top, int bottom) = ((int)distance.P.Numerator, (int)distance.P.Denominator);
        if (
            Exact.WholeRoot(ratio.Numerator, bottom) is not { } small
            || Exact.WholeRoot(ratio.Denominator, bottom) is not { } large
        )
        {
            return Length(distance, ratio);
        }

        // With p = a/b, the length of (Xᵇ, Yᵇ) is (Xᵃ + Yᵃ)^(b/a).
        (BigInteger radicand, BigInteger factor) = (BigInteger.Pow(small, top) + BigInteger.Pow(large, top), 1);
        foreach (int prime in SmallPrimes)
        {
            for (var power = BigInteger.Pow(prime, top); (radicand % power).IsZero; radicand /= power)
                factor *= BigInteger.Pow(prime, bottom);
        }

        // The symbol is scaled by a power of two that depends on the radicand alone, to keep it in the range of doubles.
        Rational scale = Exact.TimesPowerOfTwo(
            new(ratio.Denominator, factor),
            -(int)(radicand.GetBitLength() * bottom / top)
        );
        return Length((distance, Kind.Radicand, radicand), ratio, scale) * (1 / scale);
    }

    /// <summary>The gradient's first component at (1, ratio), for a positive ratio.</summary>
    public static PowerSymbol Slope(PowerDistance distance, Rational ratio) =>
        new(
            (distance, Kind.Slope, ratio),
            distance.Slope(DoubleInterval.Of(1 / (1 + ratio)), DoubleInterval.Of(ratio / (1 + ratio))),
            precision =>
                BigPowerNorm.Slope(
                    distance.P,
                    BigInterval.Of(Rational.One, precision),
                    BigInterval.Of(ratio, precision)
                )
        );

    public override bool Equals(object? obj) => obj is PowerSymbol other && key == other.key;

    public override int GetHashCode() => key.GetHashCode();

    internal override Surd Evaluate(ExactEvaluation evaluation) => evaluation.Symbol(this);

    private protected override BigInterval Compute(Precision precision) => enclose(precision);

    private static PowerSymbol Length((PowerDistance Distance, Kind, Rational) key, Rational ratio, Rational scale) =>
        new(key, key.Distance.Length(DoubleInterval.Of(scale), DoubleInterval.Of(scale * ratio)), precision =>
            BigPowerNorm.Length(
                key.Distance.P,
                BigInterval.Of(scale, precision),
                BigInterval.Of((scale * ratio).CanonicalForm, precision)
            )
        );
}
