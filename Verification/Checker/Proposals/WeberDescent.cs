using System.Numerics;

namespace LocationGame.Checker;

/// <summary>A guess at the Weber point: the customer at this index of the set or, if that is −1, the point.</summary>
internal readonly record struct WeberGuess<T>(int Index, T X, T Y);

/// <summary>
/// Proposes the Weber point of customers that are not collinear, by Newton's method at one precision. The intervals
/// only tell it when rounding has drowned the slope.
/// </summary>
internal sealed class WeberDescent<T>(WeberObjective<T> objective)
    where T : struct, IEnclosure<T>
{
    private const int MostSteps = 100;
    private const int SampleSize = 32;

    private readonly T zero = T.Of(0, objective.Precision),
        two = T.Of(2, objective.Precision);
    private readonly T four = T.Of(4, objective.Precision);

    /// <summary>Customers that may be the Weber point, and a point near it. No start means the centroid.</summary>
    public IEnumerable<WeberGuess<T>> Guesses((T X, T Y)? start)
    {
        var (x, y) = start ?? Centroid();
        var at = objective.At(x.Mid, y.Mid);
        var left = new HashSet<int>();
        for (var count = 0; count < MostSteps; count++)
        {
            var settled = (four * (at.Gx.Width + at.Gy.Width) - at.SlopeBound.Mid).IsPositive;
            if (settled)
                yield return new(-1, at.X, at.Y);
            var (stepX, stepY) = NewtonStep(at);

            // Newton's method is blind to the kink at a customer. So try one that is within reach, and if it is no
            // worse than here, go there and leave it by the steepest way down.
            if ((settled || !(at.Clearance - two * T.Length(stepX, stepY)).IsPositive) && !left.Contains(at.Nearest))
            {
                var kink = objective.AtCustomer(at.Nearest);
                var pull = T.Length(kink.Gx, kink.Gy);
                var excess = pull - objective[at.Nearest].Demand;
                if (!excess.IsPositive)
                    yield return new(at.Nearest, kink.X, kink.Y);
                if (IsNoWorse(kink, at))
                {
                    left.Add(at.Nearest);
                    if (!excess.IsPositive || Leave(kink, pull, excess) is not { } beyond)
                        break;
                    at = beyond;
                    continue;
                }
            }
            if (settled)
                yield break;
            if (Advance(at, stepX, stepY) is not { } next)
                break;
            at = next;
        }
        yield return new(-1, at.X, at.Y);
    }

    private static bool IsNoWorse(Sample<T> next, Sample<T> at) => !(next.Cost - at.Cost).IsPositive;

    private static T Slope(Sample<T> at, T ux, T uy) => at.Gx * ux + at.Gy * uy;

    private static T Curvature(Sample<T> at, T ux, T uy) =>
        (at.Hxx * ux + at.Hxy * uy) * ux + (at.Hxy * ux + at.Hyy * uy) * uy;

    private static (T X, T Y) Unit(T x, T y) => ((x / T.Length(x, y).Mid).Mid, (y / T.Length(x, y).Mid).Mid);

    private Sample<T> Move(Sample<T> from, T dx, T dy) => objective.At((from.X + dx).Mid, (from.Y + dy).Mid);

    // That of a sample will do. Shares are taken first, or a tiny demand times a tiny offset would be lost.
    public (T X, T Y) Centroid()
    {
        var stride = 1 + objective.Count / SampleSize;
        var customers = Enumerable.Range(0, objective.Count / stride).Select(i => objective[i * stride]);
        var demand = customers.Aggregate(zero, (sum, c) => sum + c.Demand).Mid;
        var first = objective[0];
        return customers.Aggregate((first.X, first.Y), (sum, c) =>
            (sum.X + c.Demand.Mid / demand * (c.X - first.X), sum.Y + c.Demand.Mid / demand * (c.Y - first.Y))
        );
    }

    // Solves H·step = −g by elimination, with the greater diagonal entry as the pivot. In a valley, the other
    // coordinate runs along the floor. It stays put if its slope is lost in rounding, or the steps would never settle.
    private (T X, T Y) NewtonStep(Sample<T> at, bool acrossOnly = false)
    {
        var xFirst = (at.Hxx - at.Hyy).IsPositive;
        var (pivot, other, g, otherG) = xFirst ? (at.Hxx, at.Hyy, at.Gx, at.Gy) : (at.Hyy, at.Hxx, at.Gy, at.Gx);
        T tilt = at.Hxy / pivot,
            slope = otherG - tilt * g,
            curvature = other - tilt * at.Hxy;
        var along =
            !acrossOnly && (slope.IsPositive || (-slope).IsPositive)
                ? (-slope.Mid / (curvature.Mid + curvature.Width).Mid).Mid
                : zero;
        var across = (-g.Mid / pivot.Mid - tilt.Mid * along).Mid;
        return xFirst ? (across, along) : (along, across);
    }

    private Sample<T>? Leave(Sample<T> kink, T pull, T excess)
    {
        T ux = (-kink.Gx / pull).Mid,
            uy = (-kink.Gy / pull).Mid;
        var curvature = Curvature(kink, ux, uy);
        var length = excess.Mid / (curvature.Mid + curvature.Width + excess.Mid / two);
        return SearchLine(kink, ux, uy, length.Mid / two);
    }

    private Sample<T>? Advance(Sample<T> at, T stepX, T stepY)
    {
        var length = T.Length(stepX, stepY).Mid;
        var (ux, uy) = Unit(stepX, stepY);
        if ((two - length).IsPositive && Move(at, stepX, stepY) is var next && IsNoWorse(next, at))
        {
            // The plain step will do if it is short, or if it takes away most of the slope.
            T before = -Slope(at, ux, uy),
                after = four * Slope(next, ux, uy);
            if ((at.Clearance - four * four * length).IsPositive || T.Min(before - after, before + after).IsPositive)
                return next;
        }
        return length.IsPositive ? SearchLine(at, ux, uy, T.Min(length, two)) : null;
    }

    private Sample<T>? SearchLine(Sample<T> from, T ux, T uy, T length)
    {
        if (LastDescending(from, ux, uy, length) is not var (low, distance))
            return null;

        // The least cost may be at any tiny distance from where the line passes a customer, so search from there too.
        var ahead = ((objective[low.Nearest].X - low.X) * ux + (objective[low.Nearest].Y - low.Y) * uy).Mid;
        if (ahead.IsPositive && (two * distance - ahead).IsPositive)
        {
            var foot = Move(low, ahead * ux, ahead * uy);
            var (vx, vy) = (-Slope(foot, ux, uy)).IsPositive ? (ux, uy) : (-ux, -uy);
            if (LastDescending(foot, vx, vy, ahead) is var (other, _) && IsNoWorse(other, low))
                low = other;
        }
        return OntoValleyFloor(low);
    }

    // The farthest of the distances length·2ᵉ at which the cost still falls. The exponent gallops and is then bisected,
    // so a thousand orders of magnitude take two dozen samples.
    private (Sample<T> At, T Distance)? LastDescending(Sample<T> from, T ux, T uy, T length)
    {
        (Sample<T>, T)? last = null;
        bool IsShort(int exponent)
        {
            var power = T.Of(new Fraction(BigInteger.One << Math.Abs(exponent), 1), objective.Precision);
            var distance = (exponent < 0 ? length / power : length * power).Mid;
            var sample = Move(from, distance * ux, distance * uy);
            var slope = Slope(sample, ux, uy);
            last = (-slope).IsPositive ? (sample, distance) : last;

            // Close to a kink the slope is lost in rounding, and that must not pass for an overshoot.
            return (-slope).IsPositive || (exponent < 0 && !slope.IsPositive);
        }

        var outward = IsShort(0);
        int near = 0,
            far = outward ? 1 : -1;
        for (; Math.Abs(far) <= 2 * objective.Precision.Bits && IsShort(far) == outward; far *= 2)
            near = far;
        while (Math.Abs(far - near) > 1)
            (near, far) = (near + far) / 2 is var middle && IsShort(middle) == outward ? (middle, far) : (near, middle);
        return last;
    }

    // A long step along a narrow valley must start on its floor.
    private Sample<T> OntoValleyFloor(Sample<T> at)
    {
        var (dx, dy) = NewtonStep(at, acrossOnly: true);
        return (at.Clearance - two * T.Length(dx, dy)).IsPositive && Move(at, dx, dy) is var next && IsNoWorse(next, at)
            ? next
            : at;
    }
}
