namespace LocationGame.Checker;

/// <summary>The only zero of a function that is negative at one point and positive at another.</summary>
internal sealed class Crossing
{
    private readonly Func<Real, Real> function;
    private Fraction negative, positive;

    private Crossing(Func<Real, Real> function, Fraction negative, Fraction positive) =>
        (this.function, this.negative, this.positive) = (function, negative, positive);

    public static Real Between(Func<Real, Real> function, Fraction negative, Fraction positive)
    {
        var crossing = new Crossing(function, negative, positive);
        return new Real(crossing.Enclose(Ladder.FirstBits).Rough, crossing.Enclose, crossing.Exact);
    }

    private Surd Exact(Tower tower, int bits)
    {
        var guess = Fraction.Guess(Enclose(bits));
        return guess is not null && IsInside(guess) && tower.Sign(function(guess).Exact(tower, bits)) == 0
            ? Surd.Of(guess)
            : throw new NoExactFormException();
    }

    // Probes on both sides of the secant's zero, more boldly after each success. Only proved signs move the bracket.
    private BigInterval Enclose(int bits)
    {
        for (var boldness = 2; ;)
        {
            var (from, to) = (BigInterval.Of(negative, bits), BigInterval.Of(positive, bits));
            var (below, above) = (function(negative).Enclose(bits).Mid, function(positive).Enclose(bits).Mid);
            var secant = (from + (to - from) * (below / (below - above))).Mid;
            var width = (positive - negative).Abs();
            var margin = new BigInterval(0, (width.Floor(bits) >> boldness) + 1, bits);
            var probes = secant.Widen(margin);
            if (probes.IsBounded && (Narrow(probes.Lower, bits) & Narrow(probes.Upper, bits)))
                boldness = Math.Min(2 * boldness, bits);
            else if (boldness > 2)
                boldness /= 2;
            else if (!Narrow((2 * negative + positive) / 3, bits) && !Narrow((negative + 2 * positive) / 3, bits))
                break;
            if ((positive - negative).Abs().Floor(bits) < 16)
                break;
        }
        var (lo, hi) = negative < positive ? (negative, positive) : (positive, negative);
        return new BigInterval(lo.Floor(bits), hi.Floor(bits) + 1, bits);
    }

    private bool IsInside(Fraction t) => (t - negative).Sign * (t - positive).Sign < 0;

    private bool Narrow(Fraction near, int bits)
    {
        var t = BigInterval.Of(near, bits).Lower;
        if (!IsInside(t) || function(t).Enclose(bits).Sign is not { } sign)
            return false;
        (negative, positive) = sign < 0 ? (t, positive) : (negative, t);
        return true;
    }
}
