namespace LocationGame.Checker;

/// <summary>
/// The only zero of a function between a point where it is negative and one where it is positive. Only a proved sign
/// moves an end of that bracket, so it is right whenever the work is broken off.
/// </summary>
internal sealed class Crossing
{
    private readonly Func<Real, Real> function;
    private readonly CrossingProbes probes;
    private (Fraction At, Real Value) negative,
        positive;

    private Crossing(Func<Real, Real> function, Fraction negative, Fraction positive, CrossingProbes probes)
    {
        (this.function, this.probes) = (function, probes);
        (this.negative, this.positive) = ((negative, function(negative)), (positive, function(positive)));
    }

    private Fraction Width => (positive.At - negative.At).Abs();

    /// <summary>The zero. Bends are where the function may turn sharply. They only speed the search.</summary>
    public static Real Between(
        Func<Real, Real> function,
        Fraction negative,
        Fraction positive,
        Fraction[] bends,
        Ladder ladder
    )
    {
        var crossing = new Crossing(function, negative, positive, new CrossingProbes([.. bends]));
        return new Real(crossing.Enclose(ladder.At(Ladder.FirstBits)).Rough, crossing.Enclose, crossing.Exact);
    }

    private Surd Exact(Tower tower)
    {
        var guess = RationalGuess.In(Enclose(tower.Precision), tower.Precision.Token);
        return guess is not null && IsInside(guess) && tower.Sign(function(guess).Exact(tower)) == 0
            ? Surd.Of(guess)
            : throw new NoExactFormException();
    }

    // A round that does not take a quarter off the bracket is the last, so there are at most three for each bit.
    private BigInterval Enclose(Precision precision)
    {
        while (Width.Floor(precision.Bits) >= 16)
        {
            var goal = 3 * Width / 4;
            var proposed = probes.Next(
                negative.At,
                negative.Value.Enclose(precision),
                positive.At,
                positive.Value.Enclose(precision),
                precision
            );
            foreach (var t in proposed)
                Narrow(t, precision);

            // The zero may hide the sign at one of the thirds, but at both only if the bits are spent.
            if (Width > goal)
                Narrow((2 * negative.At + positive.At) / 3, precision);
            if (Width > goal)
                Narrow((negative.At + 2 * positive.At) / 3, precision);
            if (Width > goal)
                break;
        }
        var (lo, hi) = negative.At < positive.At ? (negative.At, positive.At) : (positive.At, negative.At);
        return new BigInterval(lo.Floor(precision.Bits), hi.Floor(precision.Bits) + 1, precision.Bits);
    }

    private bool IsInside(Fraction t) => t.CompareTo(negative.At) * t.CompareTo(positive.At) < 0;

    private void Narrow(Fraction near, Precision precision)
    {
        var t = BigInterval.Of(near, precision.Bits).Lower;
        if (!IsInside(t))
            return;
        var value = function(t);
        if (value.Enclose(precision).Sign is { } sign)
            (negative, positive) = sign < 0 ? ((t, value), positive) : (negative, (t, value));
    }
}
