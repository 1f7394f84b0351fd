using System.Numerics;

namespace LocationGame.Geometry;

/// <summary>A sum of distances in some floating-point arithmetic.</summary>
internal interface IObjective<T>
{
    /// <summary>A little above the relative error of one evaluation.</summary>
    T Noise { get; }

    Derivatives<T> At(T x, T y);

    (T X, T Y) NearestPoint(T x, T y);

    T Number(double value);

    T Sqrt(T value);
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
    private readonly T zero = objective.Number(0),
        one = objective.Number(1),
        two = objective.Number(2);
    private Derivatives<T> at = objective.At(x, y);

    public T X { get; private set; } = x;

    public T Y { get; private set; } = y;

    /// <summary>The derivatives at the last place that was evaluated and kept.</summary>
    public readonly Derivatives<T> Last => at;

    public void Run(int mostSteps)
    {
        for (int step = 0; step < mostSteps && (at.Here > zero ? LeavePoint() : TakeNewtonStep()); step++) { }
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
        if (!(trace > zero))
            return false;
        T ridge = objective.Noise * trace,
            a = at.Hxx + ridge,
            c = at.Hyy + ridge,
            determinant = a * c - at.Hxy * at.Hxy;
        T dx = (c * at.Gx - at.Hxy * at.Gy) / determinant,
            dy = (a * at.Gy - at.Hxy * at.Gx) / determinant;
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
    private bool Search(T dx, T dy, T length, T rate)
    {
        (T startX, T startY) = (X, Y);
        T t = length > two ? two / length : one;
        for (int halvings = 0; halvings == 0 || t * length > objective.Noise; halvings++, t /= two)
        {
            Derivatives<T> there = objective.At(startX - t * dx, startY - t * dy);

            // By convexity, a cost that is still falling has fallen, even if too little to see.
            bool falling = there.Gx * dx + there.Gy * dy > there.Here * length;
            bool level =
                halvings == 0 && there.Cost <= at.Cost + at.Cost * objective.Noise && two * length < at.Nearest;
            if (!(falling || level || there.Cost < at.Cost))
                continue;
            MoveTo(startX - t * dx, startY - t * dy, there);

            // Beside a cluster or a near-collinear point, Newton only creeps: stride on while the fall stays steep.
            while (halvings == 0 && two * two * (at.Gx * dx + at.Gy * dy) > rate && t * length < one)
            {
                (t, rate) = (t * two, rate / two / two);
                there = objective.At(startX - t * dx, startY - t * dy);
                if (!(there.Gx * dx + there.Gy * dy > there.Here * length))
                    break;
                MoveTo(startX - t * dx, startY - t * dy, there);
            }

            return t * length > objective.Noise;
        }

        return false;
    }

    private bool MoveTo(T toX, T toY, Derivatives<T> there)
    {
        (X, Y, at) = (toX, toY, there);
        return true;
    }

    private readonly T Length(T dx, T dy) => objective.Sqrt(dx * dx + dy * dy);
}
