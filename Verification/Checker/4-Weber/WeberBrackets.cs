namespace LocationGame.Checker;

/// <summary>
/// Encloses the one Weber point of a set by convexity alone, for a norm whose curvature may be zero or infinite. The
/// best y for any x is in the set's bounding box, and so is the Weber point. Only a proved sign narrows that.
/// </summary>
internal sealed class WeberBrackets<T>(WeberObjective<T> objective)
    where T : struct, IEnclosure<T>
{
    private readonly T[] columns = [.. Enumerable.Range(0, objective.Count).Select(i => objective[i].X)],
        rows = [.. Enumerable.Range(0, objective.Count).Select(i => objective[i].Y)];

    /// <summary>A box that holds the Weber point, which may be a customer, and its cost. The guess only saves time.</summary>
    public Located<T> Around(T guessX, T guessY)
    {
        // Holds the best y for every x in a range.
        T BestY(T x)
        {
            (T, T) Rise(T y)
            {
                var at = objective.At(x, y);
                return (at.Gy, at.Hyy);
            }
            (var bracket, guessY) = Zero(rows, guessY, Rise);
            return bracket;
        }

        // The least cost for each x is convex in x, and has a slope among the values of g_x at the best y.
        (T, T) Slope(T x)
        {
            var at = objective.At(x, BestY(x));
            return (at.Gx, NewtonStart.ValleyCurvature(at));
        }
        (var boxX, guessX) = Zero(columns, guessX, Slope);
        BestY(guessX);
        var near = objective.At(guessX.Mid, guessY.Mid);
        var boxY = BestY(boxX);

        // The cost is at most that at any point, and at least that of the tangent plane there.
        var fall = near.Gx * (boxX - near.X) + near.Gy * (boxY - near.Y);
        return new(-1, boxX, boxY, T.Hull(near.Cost, near.Cost + fall));
    }

    // Brackets where a convex function is least, given its slope. The second result is a guess at that place.
    private (T Bracket, T Guess) Zero(T[] marks, T guess, Func<T, (T Slope, T Curvature)> function)
    {
        T low = marks.Aggregate(T.Min),
            high = marks.Aggregate((a, b) => -T.Min(-a, -b));
        (T, T) Probe(T at)
        {
            var (slope, curvature) = function(at);
            (low, high) = ((-slope).IsPositive ? -T.Min(-low, -at) : low, slope.IsPositive ? T.Min(high, at) : high);
            return (slope, curvature);
        }
        guess = new ZeroSearch<T>(Probe, marks, low, high, objective.Precision).From(guess);
        return (T.Hull(low, high), guess);
    }
}
