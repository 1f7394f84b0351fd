using PeterO.Numbers;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>A p-norm and its gradient over boxes of offsets, in big floats. Both are monotone in the size of each coordinate.</summary>
internal static class BigPowerNorm
{
    public static BigInterval Length(Rational p, BigInterval x, BigInterval y)
    {
        Precision precision = x.Precision;
        if (!x.IsBounded || !y.IsBounded)
            return BigInterval.Whole(precision);
        EFloat Bound(EFloat a, EFloat b, bool up) =>
            BigPowers.Of(
                BigPowers.Of(a, p, precision, up).Add(BigPowers.Of(b, p, precision, up), Toward(precision, up)),
                Rational.Invert(p),
                precision,
                up
            );

        (x, y) = (x.Abs(), y.Abs());
        return new(Bound(x.Lower, y.Lower, up: false), Bound(x.Upper, y.Upper, up: true), precision);
    }

    /// <summary>The gradient's component along one axis; at the zero offset, that of every subgradient.</summary>
    public static BigInterval Slope(Rational p, BigInterval along, BigInterval across)
    {
        Precision precision = along.Precision;
        Rational exponent = new(p.Numerator - p.Denominator, p.Numerator);

        // Its size is (1 + (b/a)ᵖ)^−(p − 1)/p.
        EFloat Size(EFloat a, EFloat b, bool up)
        {
            if (b.IsZero || a.IsZero)
                return b.IsZero ? EFloat.One : EFloat.Zero;
            EContext opposite = Toward(precision, !up);
            EFloat sum = BigPowers.Of(b.Divide(a, opposite), p, precision, !up).Add(EFloat.One, opposite);
            return EFloat.One.Divide(BigPowers.Of(sum, exponent, precision, !up), Toward(precision, up));
        }

        BigInterval off = across.Abs();
        EFloat Greatest(EFloat end) =>
            end.Sign >= 0 ? Size(end, off.Lower, up: true) : Size(end.Negate(), off.Upper, up: false).Negate();

        return new(Greatest(along.Lower.Negate()).Negate(), Greatest(along.Upper), precision);
    }

    private static EContext Toward(Precision precision, bool up) => up ? precision.Up : precision.Down;
}
