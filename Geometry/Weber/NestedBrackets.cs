using System.Numerics;

namespace LocationGame.Geometry;

/// <summary>Encloses the one minimum of a convex sum of distances by the signs of its slopes alone, with no bound on its curvature.</summary>
/// <remarks>
/// For a fixed x, the slope in y rises with y, and its zero is the best y. The least cost for each x is convex in x, and one of its
/// slopes is a subgradient's first component at that best y. So signs bracket the minimum's x, and then, over that bracket, its y.
/// </remarks>
internal abstract class NestedBrackets<T> : IFloats<T>
    where T : IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>,
        IComparisonOperators<T, T, bool>
{
    /// <summary>A wider enclosure, as in a flat valley, would leave too many customers in doubt, so more bits are tried.</summary>
    protected const double WidestLocated = 1.0 / (1L << 34);

    public abstract T Noise { get; }

    public abstract T Number(double value);

    public abstract T Sqrt(T value);

    /// <summary>The points' coordinates along an axis, in order, each within <see cref="Noise"/> of the exact one.</summary>
    protected abstract T[] Coordinates(int axis);

    /// <summary>Bounds on one component of every subgradient in a box.</summary>
    protected abstract (T Low, T High) Slope(int axis, (T Low, T High) along, (T Low, T High) across);

    /// <summary>Bounds on the minimum's coordinates, and a place within them.</summary>
    protected ((T Low, T High) X, (T Low, T High) Y, (T X, T Y) Centre) Bracket((T X, T Y) start, T weight)
    {
        ZeroSearch<T> outer = new(this, Coordinates(0), start.X, weight),
            inner = new(this, Coordinates(1), start.Y, weight);
        (T, T) BestY((T, T) x) => inner.Bracket(y => Slope(1, (y, y), x));

        (T, T) xs = outer.Bracket(x => Slope(0, (x, x), BestY((x, x))));
        return (xs, BestY(xs), (outer.Centre, inner.Centre));
    }
}
