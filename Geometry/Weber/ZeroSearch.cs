using System.Numerics;

namespace LocationGame.Geometry;

/// <summary>
/// Brackets the zero of a rising function, of which only bounds are known. An end moves only where a sign is proved, so the secant
/// and all other guesses here affect only how narrow the bracket gets. It remembers its last zero and slope for the next function.
/// </summary>
/// <param name="numbers">The arithmetic.</param>
/// <param name="kinks">In order, the places where the function may not be smooth. The zero is among them or between them.</param>
/// <param name="guess">Where to start.</param>
/// <param name="steepness">A guess of the slope.</param>
internal sealed class ZeroSearch<T>(IFloats<T> numbers, T[] kinks, T guess, T steepness)
    where T : IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>,
        IComparisonOperators<T, T, bool>
{
    // The secant converges slowly at a kink, so after its first few steps it takes turns with bisection.
    private const int SecantSteps = 5,
        MostSteps = 120;

    private readonly T zero = numbers.Number(0),
        two = numbers.Number(2),
        four = numbers.Number(4),
        resolution = numbers.Noise;
    private T low = guess,
        high = guess;

    /// <summary>A place in the last bracket.</summary>
    public T Centre { get; private set; } = guess;

    public (T Low, T High) Bracket(Func<T, (T Low, T High)> function)
    {
        (low, high) = (kinks[0] - resolution, kinks[^1] + resolution);
        List<(T At, T Value)> best = [];
        T at = Holds(Centre) ? Centre : (low + high) / two;
        for (int step = 0; step < MostSteps && high - low > four * resolution; step++)
        {
            (T Low, T High) value = function(Centre = at);
            if (!Narrow(at, value))
            {
                if (CloseAround(at, value.High - value.Low, function))
                    break;
                at = Bisect(at, step);
                continue;
            }

            best = [.. best.Append((At: at, Value: (value.Low + value.High) / two)).Order(NearerToZero()).Take(2)];
            if (
                best is [var first, var second]
                && (first.Value - second.Value) / (first.At - second.At) is var secant
                && secant > zero
            )
            {
                steepness = secant;
            }

            T move = best[0].Value / steepness;
            at =
                best[0].At
                - (
                    Size(move) > resolution ? move
                    : move > zero ? resolution
                    : zero - resolution
                );
            if (!Holds(at) || (step >= SecantSteps && step % 2 == 1))
                at = Bisect(best[0].At, step);
        }

        return (low, high);
    }

    private bool Holds(T at) => low < at && at < high;

    private T Size(T value) => value < zero ? zero - value : value;

    private static T AtLeast(T value, T least) => value > least ? value : least;

    private Comparer<(T At, T Value)> NearerToZero() =>
        Comparer<(T At, T Value)>.Create(
            (a, b) =>
                Size(a.Value) < Size(b.Value) ? -1
                : Size(a.Value) > Size(b.Value) ? 1
                : 0
        );

    private bool Narrow(T at, (T Low, T High) value)
    {
        (low, high) = (value.High < zero ? at : low, value.Low > zero ? at : high);
        return value.High < zero || value.Low > zero;
    }

    /// <summary>Looks for the nearest proved signs on both sides of a place that has none. False if the zero proves to be elsewhere.</summary>
    private bool CloseAround(T at, T noise, Func<T, (T Low, T High)> function)
    {
        T sixteen = four * four,
            nearEnough = numbers.Number(1024) * resolution;
        foreach (bool above in (ReadOnlySpan<bool>)[false, true])
        {
            T unproved = resolution / two,
                step = AtLeast(two * noise / steepness, resolution);
            T Proved() => above ? high - at : at - low;

            // After the first two trials, each halves the logarithm of the ratio between the two distances.
            for (int trial = 0; Proved() > AtLeast(sixteen * unproved, nearEnough); trial++)
            {
                if (trial > 1 || !(unproved < step && step < Proved()))
                    step = numbers.Sqrt(unproved * Proved());
                T probe = above ? at + step : at - step;
                bool isSigned = Narrow(probe, function(probe));
                if (!Holds(at))
                    return false;
                (unproved, step) = isSigned ? (unproved, step / (two * four)) : (step, step * two * four);
            }
        }

        return true;
    }

    /// <summary>A kink inside the bracket; or else its middle, on a logarithmic scale if a kink is just outside one end.</summary>
    private T Bisect(T near, int step)
    {
        (int first, int end) = (CountKinks(kink => kink <= low), CountKinks(kink => kink < high));
        if (first < end)
        {
            int next = Math.Clamp(CountKinks(kink => kink < near), first, end - 1),
                nearest = next > first && near - kinks[next - 1] < kinks[next] - near ? next - 1 : next;
            return kinks[step <= SecantSteps ? nearest : (first + end) / 2];
        }

        T width = high - low,
            before = first > 0 ? AtLeast(low - kinks[first - 1], resolution) : width,
            after = end < kinks.Length ? AtLeast(kinks[end] - high, resolution) : width;
        return (four * before < width, four * after < width) switch
        {
            (true, false) => low - before + numbers.Sqrt(before * (before + width)),
            (false, true) => high + after - numbers.Sqrt(after * (after + width)),
            _ => (low + high) / two,
        };
    }

    private int CountKinks(Func<T, bool> isEarly)
    {
        (int from, int to) = (0, kinks.Length);
        while (from < to)
            (from, to) = (from + to) / 2 is var middle && isEarly(kinks[middle]) ? (middle + 1, to) : (from, middle);
        return from;
    }
}
