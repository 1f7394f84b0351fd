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
        MostStepsAround = 20;

    // A few units of the last place.
    private readonly T grain = T.Of(new Fraction(4, BigInteger.One << precision.Bits), precision).Mid;

    /// <summary>Probes from a guess onward, and returns a better one.</summary>
    public T From(T guess)
    {
        (low, high) = (low.Mid, high.Mid);
        T at = Less(guess, low) ? low
            : Less(high, guess) ? high
            : guess.Mid,
            lastSize = Times(high - low, 2);
        for (var count = 0; count < MostSteps && Less(Times(grain, 4), high - low); count++)
        {
            var (value, slope) = probe(at);
            if (!value.IsPositive && !(-value).IsPositive)
            {
                var reach = (Times(value.Width, 2) / slope.Mid + Times(grain, 2)).Mid;
                Surround(at, -1, (at - low).Mid, reach);
                Surround(at, 1, (high - at).Mid, reach);
                break;
            }

            var side = value.IsPositive ? -1 : 1;
            (low, high) = side < 0 ? (low, at) : (at, high);
            var size = (Times(value.Mid, -side) / slope.Mid).Mid;
            size = Less(size, grain) ? grain : size;
            (at, lastSize) =
                Less(size, high - low) && Less(Times(size, 2), lastSize)
                    ? ((at + Times(size, side)).Mid, size)
                    : (Divide(), high - low);
        }
        return at;
    }

    private static bool Less(T a, T b) => (b.Mid - a.Mid).IsPositive;

    private static T Times(T a, int factor) => (a * a.Whole(factor)).Mid;

    private static T GeometricMean(T a, T b) => (a.Sqrt() * b.Sqrt()).Mid;

    // Rounding has drowned the value at the centre. This looks for the nearest place to one side where it has not.
    private void Surround(T centre, int side, T far, T likely)
    {
        var near = grain;
        for (var count = 0; count < MostStepsAround && Less(Times(near, 8), far); count++)
        {
            var isLikely = count == 0 && likely.IsPositive && Less(likely, T.Min(far, grain.Sqrt()));
            var distance = isLikely ? likely : GeometricMean(near, far);
            var value = probe((centre + Times(distance, side)).Mid).Value;
            if (!(side < 0 ? -value : value).IsPositive)
                near = distance;
            else if (isLikely)
                return;
            else
                far = distance;
        }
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
