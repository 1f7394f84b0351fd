using Rationals;

namespace LocationGame.Geometry;

/// <summary>The one zero of a continuous function that is negative before it and positive after it, within a bracket.</summary>
internal sealed class Crossing : Real
{
    private readonly Func<Rational, Real> function;
    private readonly Interval bracket;

    private Crossing(Func<Rational, Real> function, Interval bracket)
        : base(DoubleInterval.Of(bracket))
    {
        this.function = function;
        this.bracket = bracket;
    }

    public static Real Of(Func<Rational, Real> function, Rational from, Rational to) =>
        new Crossing(function, Narrow(function, new Interval(from, to), null));

    internal override Surd? Evaluate(ExactEvaluation evaluation)
    {
        if (RationalGuess.In(Bounds(evaluation.Precision)) is not { } guess || !bracket.Contains(guess))
            return null;
        if (evaluation.Value(function(guess)) is not { } value || evaluation.Field.SignOf(value) != 0)
            return null;
        evaluation.Note(TieArguments.RationalPoint);
        return RootSum.Of(guess);
    }

    private protected override BigInterval Compute(Precision precision)
    {
        Interval narrow = Narrow(function, bracket, precision);
        return new(
            BigInterval.Of(narrow.Lower, precision).Lower,
            BigInterval.Of(narrow.Upper, precision).Upper,
            precision
        );
    }

    /// <summary>
    /// Abbott's quadratic interval refinement: test either side of the secant's zero, twice as close in bits after
    /// each success, and fall back to thirds. An end moves only where the function's sign is proved.
    /// </summary>
    /// <remarks>Each round takes a quarter or more off the bracket, or halves the gain; with no gain left to halve, it stops.</remarks>
    private static Interval Narrow(Func<Rational, Real> function, Interval bracket, Precision? precision)
    {
        const int Thirds = 2;
        (Rational from, Rational to) = (bracket.Lower, bracket.Upper);
        Interval? atFrom = function(from).Bounds(precision),
            atTo = function(to).Bounds(precision);
        int bits = precision?.Bits ?? 50;
        for (int gain = Thirds; Exact.BinaryCeiling(to - from) is var size && size > -bits; )
        {
            Deadline.Check();
            Rational width = to - from,
                share = Exact.Half,
                step = gain == Thirds ? width / 6 : Exact.TimesPowerOfTwo(width, -gain - 1);
            if (gain > Thirds && atFrom is not null && atTo is not null && atFrom.Lower < atTo.Upper)
                share = atFrom.Lower / (atFrom.Lower - atTo.Upper);
            int grid = gain + 5 - size;
            Rational guess = from + share * width;
            foreach (Rational near in new[] { guess - step, guess + step })
            {
                Rational probe = Exact.TimesPowerOfTwo(Exact.Floor(Exact.TimesPowerOfTwo(near, grid)), -grid);
                Interval? value = from < probe && probe < to ? function(probe).Bounds(precision) : null;
                if (value?.Upper.Sign < 0)
                    (from, atFrom) = (probe, value);
                else if (value?.Lower.Sign > 0)
                    (to, atTo) = (probe, value);
            }

            if (gain == Thirds && 4 * (to - from) > 3 * width)
                break;
            gain = gain == Thirds || to - from <= 3 * step ? Math.Min(2 * gain, bits) : Math.Max(Thirds, gain / 2);
        }

        return new Interval(from, to);
    }
}
