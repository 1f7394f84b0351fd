using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>A p-norm in doubles, for p from 1.1 to 11.</summary>
/// <remarks>
/// With r the shorter side over the longer, m = rᵖ⁻¹ and φ = (1 + m·r)^(1/p), the length is the longer side times φ. The gradient is
/// φ/(1 + m·r) along that side, and m times that along the other. By the bound of <see cref="Powers"/>, and as |t|·2^−|t| is below 0.54,
/// m is off by 12u, and by 10u more for r's own rounding; raising r to 2⁻¹⁰⁰⁰ adds 2⁻¹⁰⁰. So 1 + m·r is off by 25u relatively, φ by 38u, the
/// larger component by 64u and the smaller by 87u.
/// </remarks>
internal readonly struct PowerNorm(Rational p) : INorm
{
    /// <summary>A bound on a length's relative error, apart from underflow.</summary>
    public const double LengthError = 40 * DoubleInterval.Roundoff;

    /// <summary>A bound on the error of a gradient's component.</summary>
    public const double SlopeError = 128 * DoubleInterval.Roundoff;

    private readonly double lessOne = ExactNumber.ToDouble((p - 1).CanonicalForm),
        inverse = ExactNumber.ToDouble(Rational.Invert(p));

    // Where p − 1 is a number of halves, m is quicker, and at least as exact, by products and a square root.
    private readonly int halves = (2 * (p - 1)).CanonicalForm is { Denominator.IsOne: true } whole
        ? (int)whole.Numerator
        : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Measured<T> Measure<T>(T x, T y)
        where T : struct, ILanes<T>
    {
        T zero = T.All(0),
            ax = T.Max(x, zero - x),
            ay = T.Max(y, zero - y),
            longer = T.Max(ax, ay),
            ratio = T.Min(ax, ay) / T.IfLess(zero, longer, longer, T.All(1)),
            share = halves > 0 ? Powers.OfHalves(ratio, halves) : Powers.Of(ratio, lessOne),
            sum = T.All(1) + share * ratio,
            factor = Powers.Of(sum, inverse),
            major = factor / sum,
            minor = share * major;
        return new(
            longer * factor,
            Signs.Copy(T.IfLess(ax, ay, minor, major), x),
            Signs.Copy(T.IfLess(ax, ay, major, minor), y)
        );
    }

    /// <summary>
    /// The greatest first component of a gradient at the offsets whose first coordinate is at most <paramref name="along"/>, and whose
    /// second is from <paramref name="near"/> to <paramref name="far"/> in size. At zero every subgradient counts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T GreatestSlope<T>(T along, T near, T far)
        where T : struct, ILanes<T>
    {
        T zero = T.All(0),
            across = T.IfLess(along, zero, far, near);
        return T.IfLess(zero, across, Measure(along, across).Gx, T.IfLess(along, zero, T.All(-1), T.All(1)));
    }

    public DoubleInterval Length(DoubleInterval x, DoubleInterval y)
    {
        if (!x.IsBounded || !y.IsBounded)
            return new(Math.Max(x.Abs().Lower, y.Abs().Lower), double.PositiveInfinity);
        Lanes128 lengths = Measure(Ends(x.Abs()), Ends(y.Abs())).Length;
        return new(
            Math.Max(0, Math.Min(lengths.Lane(0), double.MaxValue) * (1 - 2 * LengthError) - Powers.Least),
            lengths.Lane(1) * (1 + 2 * LengthError) + Powers.Least
        );
    }

    public DoubleInterval Slope(DoubleInterval along, DoubleInterval across)
    {
        if (!along.IsBounded || !across.IsBounded)
            return new(-1, 1);
        Lanes128 ends = GreatestSlope(
            new(Vector128.Create(-along.Lower, along.Upper)),
            Lanes128.All(across.Abs().Lower),
            Lanes128.All(across.Abs().Upper)
        );
        return new(-ends.Lane(0) - SlopeError, ends.Lane(1) + SlopeError);
    }

    private static Lanes128 Ends(DoubleInterval bounds) => new(Vector128.Create(bounds.Lower, bounds.Upper));
}
