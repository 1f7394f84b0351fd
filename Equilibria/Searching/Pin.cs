using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Finds a customer that is a firm's Weber point whichever of some doubtful customers join it.</summary>
/// <remarks>
/// The pull on it along a unit vector u is at most h(u) = Σ q·u·n over the sure customers, plus Σ q·max(0, u·n) over the doubtful.
/// That is the support function of a convex set, so its maximum is at most that over a ring of directions, over the cosine of half
/// their widest gap. The gaps here are under 1/64, which makes that factor less than 1 + 2⁻¹⁴.
/// </remarks>
internal static class Pin
{
    private const int StepsOnEachSide = 128,
        MostTried = 3;
    private const double TooNear = 1.0 / (1 << 29),
        Spare = 1.0 / (1 << 11);

    private static readonly (double X, double Y)[] Directions =
    [
        .. from step in Enumerable.Range(0, StepsOnEachSide)
        let across = 2.0 * step / StepsOnEachSide - 1
        let length = Doubles.Length(1, across)
        from turned in new[] { (1, across), (-across, 1), (-1, -across), (across, -1.0) }
        select (turned.Item1 / length, turned.Item2 / length),
    ];

    /// <summary>Tries the heaviest of the sure customers, and the one nearest to their own Weber point.</summary>
    public static int? Find(PointSet points, int[] sure, int[] doubtful)
    {
        if (sure.Length == 0)
            return null;
        PointRange range = PointBuffer.Gather(points, sure);
        var estimate = WeberEstimate.Of(range, range.Centroid());
        return sure.OrderByDescending(position => points.Weights[position])
            .Take(MostTried)
            .Prepend(sure[range.NearestSlot(estimate.X, estimate.Y)])
            .Select(position => (int?)position)
            .FirstOrDefault(position => Holds(points, position!.Value, sure, doubtful));
    }

    // A direction is off by under 2⁻²¹ beyond TooNear, so half of Spare covers all errors, and the rest is the checker's.
    private static bool Holds(PointSet points, int site, int[] sure, int[] doubtful)
    {
        (double total, double near) = (DistanceSums.Underflow / Spare, 0);
        (double X, double Y) Pull(int position)
        {
            double dx = points.X[position] - points.X[site],
                dy = points.Y[position] - points.Y[site],
                length = Doubles.Length(dx, dy),
                weight = points.Weights[position];
            total += weight;
            near += length < TooNear && position != site ? weight : 0;
            return length < TooNear ? (0, 0) : (weight * dx / length, weight * dy / length);
        }

        (double x, double y) = sure.Select(Pull).Aggregate((a, b) => (a.X + b.X, a.Y + b.Y));
        (double X, double Y)[] others = Array.ConvertAll(doubtful, Pull);
        double room = points.Weights[site] - near - Spare * total;
        return Directions.All(u =>
            u.X * x + u.Y * y + others.Sum(pull => Math.Max(0, u.X * pull.X + u.Y * pull.Y)) < room
        );
    }
}
