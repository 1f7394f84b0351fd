namespace LocationGame.Geometry;

/// <summary>What doubles can prove about a Weber set.</summary>
/// <param name="X">The first coordinate of the approximate Weber point.</param>
/// <param name="Y">Its second coordinate.</param>
/// <param name="Radius">The Weber set is one point within this distance; infinite when that is not proved.</param>
/// <param name="Slot">The slot of the point that is proved to be the Weber point, or −1.</param>
/// <param name="Cost">Bounds on the least cost, which always hold.</param>
internal readonly record struct WeberEstimate(double X, double Y, double Radius, int Slot, DoubleInterval Cost)
{
    /// <summary>
    /// The enclosure lemma in its simplest form. Within an eighth of the nearest point's distance, each weight
    /// (2d + ρ)/(2(d + ρ)²) is above 0.83/d, so this share of the Hessian at z is a safe lower bound.
    /// </summary>
    public const double CurvatureShare = 0.75;

    /// <summary>The share of the nearest point's distance within which <see cref="CurvatureShare"/> holds.</summary>
    public const double TrustedShare = 0.125;

    private const int MostSteps = 40;
    private const double U = DoubleInterval.Roundoff;

    /// <summary>The frame that the place, the radius and the cost are in; null for the market's.</summary>
    public LocalFrame? Frame { get; init; }

    /// <summary>A small radius that holds the Weber point, but may hold some of the points too; else null.</summary>
    public double? NearRadius { get; init; }

    public bool IsLocated => double.IsFinite(Radius);

    public static WeberEstimate Of(PointRange points, (double X, double Y) start)
    {
        Descent<double, Objective> descent = new(new Objective(points), start.X, start.Y);
        descent.Run(MostSteps);
        return Math.Abs(descent.X) <= 1 && Math.Abs(descent.Y) <= 1
            ? Prove(points, descent.X, descent.Y)
            : Prove(points, points.Buffer.X[points.Start], points.Buffer.Y[points.Start]);
    }

    /// <summary>The estimate in the frame of a crowd of the members; null if there is none, or it does not hold the Weber point.</summary>
    public static WeberEstimate? InCrowd(PointSet points, int[] members) =>
        LocalFrame.OfCrowd(points, members) is { } crowd
        && Of(crowd.Gather(members), (0, 0)) is { Radius: < 1, X: >= -1 and <= 1, Y: >= -1 and <= 1 } estimate
            ? estimate with
            {
                Frame = crowd,
            }
            : null;

    private static WeberEstimate Prove(PointRange points, double x, double y)
    {
        DistanceSums sums = DistanceSums.At(points, x, y);
        double slope = sums.PullBound,
            radius = double.PositiveInfinity;
        int slot = -1;
        if (sums.Values.Nearest >= DistanceSums.HereRadius)
        {
            double curvature = CurvatureShare * sums.LeastCurvature;
            if (slope < curvature * TrustedShare * sums.Values.Nearest)
                radius = slope / curvature;
        }
        else
        {
            // A point exactly at z cancels up to its weight of the pull; any others that near may add theirs.
            int nearest = points.NearestSlot(x, y);
            double own =
                points.Buffer.X[nearest] == x && points.Buffer.Y[nearest] == y ? points.Buffer.Weights[nearest] : 0;
            slope = (slope + sums.HereBound) * (1 + 4 * U) - 2 * own * (1 - 4 * U);
            if (slope < 0)
                (slope, radius, slot) = (0, 2 * U, nearest);
        }

        // By convexity the cost falls by at most the slope times the distance, and the frame is less than 3 across.
        DoubleInterval cost = DoubleInterval.Around(sums.Values.Cost, sums.CostError);
        return new(x, y, radius, slot, cost - new DoubleInterval(0, slope * Math.Min(2 * radius, 3)));
    }

    private readonly struct Objective(PointRange points) : IObjective<double>
    {
        public double Noise => 16 * U;

        public Derivatives<double> At(double x, double y) => DistanceSums.At(points, x, y).Values;

        public (double X, double Y) NearestPoint(double x, double y)
        {
            int slot = points.NearestSlot(x, y);
            return (points.Buffer.X[slot], points.Buffer.Y[slot]);
        }

        public double Number(double value) => value;

        public double Sqrt(double value) => Math.Sqrt(value);
    }
}
