using System.Numerics;

namespace LocationGame.Checker;

/// <summary>
/// Chooses where to probe a rising function, so that the signs there close in on its zero. It takes Newton's steps
/// while they shrink. At a mark the function may be flat or infinitely steep, and the zero may be at any tiny distance.
/// </summary>
internal sealed class ZeroSearch<T>(Func<T, (T Value, T Slope)> probe, T[] marks, T low, T high, Precision precision)
    where T : struct, IEnclosure<T>
{
    private const int MostSteps = 150,
        MostStalls = 1,
        MostStepsAround = 20;

    // A few units of the last place.
    private readonly T grain = T.Of(new Fraction(4, BigInteger.One << precision.Bits), precision).Mid;

    /// <summary>Probes from a guess onward, and returns a better one.</summary>
    public T From(T guess)
    {
        (low, high) = (low.Mid, high.Mid);
        var at =
            Less(guess, low) ? low
            : Less(high, guess) ? high
            : guess.Mid;
        (T At, T Step)? last = null;
        for (int count = 0, stalls = 0; count < MostSteps && Less(Times(grain, 4), high - low); count++)
        {
            var (side, value, slope) = Try(at);
            if (side == 0)
            {
                var distance = (Times(value.Width, 2) / slope.Mid + Times(grain, 2)).Mid;
                if (Surrounds(at, -1, distance) && Surrounds(at, 1, distance))
                    break;
            }

            var step = (-value.Mid / slope.Mid).Mid;
            var size = Times(step, side);
            if (last is var (lastAt, lastStep))
            {
                stalls += Less(Times(size, 3), -T.Min(lastStep, -lastStep)) ? 0 : 1;
                size = (size * Multiplicity((at - lastAt) / (lastStep - step))).Mid;
            }
            size = Less(size, grain) ? grain : size;
            (at, last, stalls) =
                side != 0 && slope.Mid.IsPositive && stalls <= MostStalls && Less(size, high - low)
                    ? ((at + Times(size, side)).Mid, (at, step), stalls)
                    : (Divide(), ((T, T)?)null, 0);
        }
        return at;
    }

    // Where the function grows like an mth power, Newton's step is 1/m of the way. Two steps give an estimate of m.
    private T Multiplicity(T estimate)
    {
        var (one, tenfold) = (grain.Whole(1), Times(estimate.Mid, 10));
        bool IsBetween(int least, int most) => Less(Times(one, least), tenfold) && Less(tenfold, Times(one, most));
        return IsBetween(0, 8) || IsBetween(12, 120) ? estimate.Mid : one;
    }

    private static bool Less(T a, T b) => (b.Mid - a.Mid).IsPositive;

    private static T Times(T a, int factor) => (a * a.Whole(factor)).Mid;

    private static T GeometricMean(T a, T b) => (a.Sqrt() * b.Sqrt()).Mid;

    // The side on which the zero lies, or 0 if the sign is not proved.
    private (int Side, T Value, T Slope) Try(T at)
    {
        var (value, slope) = probe(at);
        var side =
            value.IsPositive ? -1
            : (-value).IsPositive ? 1
            : 0;
        (low, high) = (side > 0 ? at : low, side < 0 ? at : high);
        return (side, value, slope);
    }

    // Looks for the nearest proved sign to one side of a centre that has none. It is false if the zero turns out to be
    // farther, as when a customer's kink hid the sign.
    private bool Surrounds(T centre, int side, T likely)
    {
        var near = grain;
        for (var count = 0; count < MostStepsAround; count++)
        {
            var far = (side < 0 ? centre - low : high - centre).Mid;
            if (!Less(Times(near, 8), far))
                break;
            var isLikely = count == 0 && likely.IsPositive && Less(likely, T.Min(far, grain.Sqrt()));
            var distance = isLikely ? likely : GeometricMean(near, far);
            var onward = side * Try((centre + Times(distance, side)).Mid).Side;
            if (onward > 0 || (onward < 0 && isLikely))
                return onward < 0;
            near = onward == 0 ? distance : near;
        }
        return true;
    }

    // The most central mark in the bracket. With none, this halves the exponent of the distance from a near one.
    private T Divide()
    {
        var middle = ((low + high) / low.Whole(2)).Mid;
        T Gap(T mark) => -T.Min(mark - middle, middle - mark);
        var nearest = marks.Aggregate((a, b) => Less(Gap(b), Gap(a)) ? b : a).Mid;
        if (Less(low + grain, nearest) && Less(nearest, high - grain))
            return nearest;
        var side = Less(nearest, middle) ? 1 : -1;
        T near = (Gap(nearest) - (middle - low)).Mid,
            far = (Gap(nearest) + (middle - low)).Mid;
        near = Less(near, Times(grain, 2)) ? Times(grain, 2) : near;

        // A bracket from one mark to the next does not tell which is near.
        var isBetweenMarks = marks.Any(mark =>
            Less(Times(middle - mark, side), grain) && Less(Gap(mark), middle - low + Times(grain, 2))
        );
        return !isBetweenMarks && Less(Times(near, 8), far)
            ? (nearest + Times(GeometricMean(near, far), side)).Mid
            : middle;
    }
}
