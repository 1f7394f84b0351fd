using System.Numerics;

namespace LocationGame.Geometry;

/// <summary>Some floating-point arithmetic.</summary>
internal interface IFloats<T>
{
    /// <summary>A little above the relative error of one evaluation.</summary>
    T Noise { get; }

    T Number(double value);

    T Sqrt(T value);
}

/// <summary>A sum of Euclidean distances in such arithmetic.</summary>
internal interface IObjective<T> : IFloats<T>
{
    Derivatives<T> At(T x, T y);

    (T X, T Y) NearestPoint(T x, T y);
}

/// <summary>
/// Proposes a Weber point by damped Newton steps. Newton's model fails at the points themselves, so it jumps to one
/// that is near and better, and leaves it along the steepest descent as Vardi and Zhang do. It proves nothing.
/// </summary>
internal struct Descent<T, TObjective>(TObjective objective, T x, T y)
    where T : IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>,
        IComparisonOperators<T, T, bool>
    where TObjective : IObjective<T>
{
    private const int TrialsPerStep = 6;

    private readonly T zero = objective.Number(0),
        one = objective.Number(1),
        two = objective.Number(2);
    private Derivatives<T> at = objective.At(x, y);
    private int trials;

    public T X { get; private set; } = x;

    public T Y { get; private set; } = y;

    /// <summary>The derivatives at the last place that was evaluated and kept.</summary>
    public readonly Derivatives<T> Last => at;

    /// <summary>With too few bits the descent can circle, so it also stops once its line searches have had their share.</summary>
    public void Run(int mostSteps)
    {
        for (int step = 0; step < mostSteps && trials < TrialsPerStep * mostSteps; step++)
        {
            if (!(at.Here > zero ? LeavePoint() : TakeNewtonStep()))
                return;
        }
    }

    private bool LeavePoint()
    {
        T pull = Length(at.Gx, at.Gy);
        if (pull <= at.Here + at.Here * objective.Noise)
        {
            (X, Y) = objective.NearestPoint(X, Y);
            return false;
        }

        T ex = at.Gx / pull,
            ey = at.Gy / pull;
        T curvature =
            at.Hxx * ex * ex + two * at.Hxy * ex * ey + at.Hyy * ey * ey + objective.Noise * (at.Hxx + at.Hyy);
        T length = (pull - at.Here) / curvature;
        return Search(length * ex, length * ey, length, (pull - at.Here) * length);
    }

    private bool TakeNewtonStep()
    {
        T trace = at.Hxx + at.Hyy;
        if (!(trace > zero) || IsNoise(at.Gx, at.Gy))
            return false;
        T ridge = objective.Noise * trace,
            a = at.Hxx + ridge,
            c = at.Hyy + ridge,
            determinant = a * c - at.Hxy * at.Hxy;
        T dx = (c * at.Gx - at.Hxy * at.Gy) / determinant,
            dy = (a * at.Gy - at.Hxy * at.Gx) / determinant;

        // Where the slope along a flat valley is lost in the rounding, only Weiszfeld's step, across it, means anything.
        (T acrossX, T acrossY) = (at.Gx / trace, at.Gy / trace);
        if (IsNoise(at.Gx - at.Hxx * acrossX - at.Hxy * acrossY, at.Gy - at.Hxy * acrossX - at.Hyy * acrossY))
            (dx, dy) = (acrossX, acrossY);
        T length = Length(dx, dy);

        // Convergence is quadratic, so one more step from here reaches the noise.
        if (length * length <= objective.Noise * at.Nearest * at.Nearest || length <= objective.Noise)
        {
            (X, Y) = (X - dx, Y - dy);
            return false;
        }

        if (two * length > at.Nearest)
        {
            (T px, T py) = objective.NearestPoint(X, Y);
            Derivatives<T> there = objective.At(px, py);
            if (there.Cost < at.Cost || Length(there.Gx, there.Gy) <= there.Here)
                return MoveTo(px, py, there);
        }

        return Search(dx, dy, length, at.Gx * dx + at.Gy * dy);
    }

    /// <summary>Moves by some multiple of −(dx, dy), along which the cost at first falls at the given rate.</summary>
    /// <remarks>
    /// The right multiple may be thousands of binary orders from 1. So the factor between trials is squared until one passes
    /// it, and then the bracket is halved on a logarithmic scale. Both take a logarithm of the precision in trials.
    /// </remarks>
    private bool Search(T dx, T dy, T length, T rate)
    {
        Ray ray = new(X, Y, dx, dy, length);
        T longest = two / length,
            first = length > two ? longest : one,
            low = first,
            high = first;
        if (TryMove(ray, first, mayBeLevel: two * length < at.Nearest))
        {
            // Beside a cluster or a near-collinear point, Newton only creeps: stride on while the fall stays steep.
            if (!(two * two * (at.Gx * dx + at.Gy * dy) > rate))
                return first * length > objective.Noise;
            for (T factor = two; (high = low * factor) < longest && TryMove(ray, high); factor *= factor)
                low = high;
            high = high < longest ? high : longest;
        }
        else
        {
            for (T factor = two; !TryMove(ray, low = high / factor); factor *= factor)
            {
                if (!(low * length > objective.Noise))
                    return false;
                high = low;
            }
        }

        while (high > (two + one) * low)
        {
            T middle = objective.Sqrt(low * high);
            (low, high) = TryMove(ray, middle) ? (middle, high) : (low, middle);
        }

        // A point just beside the ray is almost a kink in it, which halving would approach by one bit at a time.
        (T px, T py) = objective.NearestPoint(X, Y);
        T foot = ((ray.X - px) * dx + (ray.Y - py) * dy) / (length * length);
        if (low < foot && foot < high)
            TryMove(ray, foot);
        return low * length > objective.Noise;
    }

    private bool TryMove(Ray ray, T t, bool mayBeLevel = false)
    {
        trials++;
        (T toX, T toY) = (ray.X - t * ray.Dx, ray.Y - t * ray.Dy);
        Derivatives<T> there = objective.At(toX, toY);

        // By convexity, a cost that is still falling has fallen, even if too little to see.
        bool falling = there.Gx * ray.Dx + there.Gy * ray.Dy > there.Here * ray.Length;
        T noise = at.Cost * objective.Noise;
        if (falling || there.Cost < (mayBeLevel ? at.Cost + noise : at.Cost - noise))
            return MoveTo(toX, toY, there);
        if (!(t > one) || there.Here > zero)
            return false;

        // A long stride leaves the floor of a curved valley, and Weiszfeld's step goes back to it.
        (toX, toY) = (toX - there.Gx / (there.Hxx + there.Hyy), toY - there.Gy / (there.Hxx + there.Hyy));
        there = objective.At(toX, toY);
        return there.Cost < at.Cost - noise && MoveTo(toX, toY, there);
    }

    private bool MoveTo(T toX, T toY, Derivatives<T> there)
    {
        (X, Y, at) = (toX, toY, there);
        return true;
    }

    /// <summary>Whether a gradient is within its own rounding. The cost is at most three times the weight.</summary>
    private readonly bool IsNoise(T gx, T gy) =>
        Length(gx, gy) <= objective.Noise * at.Cost * objective.Number(1.0 / 32);

    private readonly T Length(T dx, T dy) => objective.Sqrt(dx * dx + dy * dy);

    /// <summary>The places (X, Y) − t·(Dx, Dy).</summary>
    private readonly record struct Ray(T X, T Y, T Dx, T Dy, T Length);
}
