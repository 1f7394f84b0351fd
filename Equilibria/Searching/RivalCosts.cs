using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Bounds on what it costs a rival to serve any set of customers, wherever on its segment it stands.</summary>
/// <remarks>
/// The cost is convex along the segment. So it is at most the larger of its values at the ends, and at least the
/// smaller of the values there of its tangent at the middle.
/// </remarks>
internal sealed class RivalCosts
{
    private const double U = DoubleInterval.Roundoff;

    private readonly Sum[] costs;
    private readonly double error;

    public RivalCosts(PointSet points, Rival rival)
    {
        costs = new Sum[points.Count];
        double weight = 0,
            largest = 0;
        for (int i = 0; i < points.Count; i++)
        {
            double q = points.Weights[i],
                x = points.X[i],
                y = points.Y[i];
            double dx = rival.MiddleX - x,
                dy = rival.MiddleY - y,
                d = Math.Max(Doubles.Length(dx, dy), DistanceSums.Underflow);
            (double x0, double y0, double x1, double y1) = (rival.X0 - x, rival.Y0 - y, rival.X1 - x, rival.Y1 - y);
            costs[i] = new(
                q * (dx * x0 + dy * y0) / d,
                q * (dx * x1 + dy * y1) / d,
                q * Doubles.Length(x0, y0),
                q * Doubles.Length(x1, y1)
            );
            weight += q;
            largest += Math.Max(costs[i].AtStart, costs[i].AtEnd);
        }

        // Any vector of length at most 1 gives a lower bound, so the tangent's direction needs no accuracy. A term is off
        // by under 16u relatively, and by the slack and the input's rounding. A sum is made of up to three prefix sums.
        error =
            ((rival.Slack + 2 * U) * weight + (3.0 * points.Count + 32) * U * largest) * 1.01 + DistanceSums.Underflow;
    }

    public Sum this[int position] => costs[position];

    /// <summary>Bounds, valid all along the segment, for a sum of distinct customers' costs.</summary>
    public DoubleInterval Range(Sum sum) =>
        new(Math.Min(sum.TangentAtStart, sum.TangentAtEnd) - error, Math.Max(sum.AtStart, sum.AtEnd) + error);

    public readonly record struct Sum(double TangentAtStart, double TangentAtEnd, double AtStart, double AtEnd)
    {
        public static Sum operator +(Sum a, Sum b) =>
            new(
                a.TangentAtStart + b.TangentAtStart,
                a.TangentAtEnd + b.TangentAtEnd,
                a.AtStart + b.AtStart,
                a.AtEnd + b.AtEnd
            );

        public static Sum operator -(Sum a, Sum b) =>
            new(
                a.TangentAtStart - b.TangentAtStart,
                a.TangentAtEnd - b.TangentAtEnd,
                a.AtStart - b.AtStart,
                a.AtEnd - b.AtEnd
            );
    }
}
