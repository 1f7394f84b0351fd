namespace LocationGame.Geometry;

/// <summary>
/// A large sum of Euclidean distances in double-doubles. It stands in for the first precision of big floats, with some 80 bits, at a
/// thousandth of their cost.
/// </summary>
/// <remarks>
/// With ε the error of one operation, an offset within the frame is off by under 6ε in length, a distance by 3ε of itself more, and a unit
/// vector by 12ε/d + 8ε. Adding n terms in turn adds 2nε of their sizes' sum.
/// </remarks>
internal sealed class WideObjective(PointSet points, Subset subset)
{
    // Below this many points, big floats are quick enough.
    private const int FewestPoints = 64;

    private const double Epsilon = DoubleDouble.Error;
    private const int MostSteps = 4;

    private readonly int[] members = subset.Members();

    private double Summing => 2 * (members.Length + 8.0) * Epsilon;

    public static bool Suits(SmoothDistance distance, Subset subset) =>
        distance.IsIsotropic && subset.Count >= FewestPoints;

    /// <summary>The sum at a place; null unless that is in the frame.</summary>
    public BigInterval? Cost(RealPoint at, Precision precision)
    {
        if (
            at.X.At(precision).ToInterval() is not { } x
            || at.Y.At(precision).ToInterval() is not { } y
            || !IsInFrame(x)
            || !IsInFrame(y)
        )
        {
            return null;
        }

        (DoubleDouble cost, _, _, double weight) = At(DoubleDouble.Of(x.Lower), DoubleDouble.Of(y.Lower));
        return cost.Around(
            CostError(cost, weight) + 2 * weight * DoubleInterval.Of(x.Width + y.Width).Upper,
            precision
        );
    }

    /// <summary>The enclosure lemma with a wide gradient and the Hessian of doubles; null where that Hessian proves too little.</summary>
    public WeberEnclosure? Enclose(double startX, double startY, Precision precision)
    {
        PointRange range = PointBuffer.Gather(points, members);
        (DoubleDouble x, DoubleDouble y) = (new(startX, 0), new(startY, 0));
        for (int step = 0; step < MostSteps && Math.Abs(x.High) <= 1 && Math.Abs(y.High) <= 1; step++)
        {
            var rough = DistanceSums.At(range, x.High, y.High);
            (Derivatives<double> at, double curvature) = (
                rough.Values,
                WeberEstimate.CurvatureShare * rough.LeastCurvature
            );
            if (!(curvature > 0 && at.Nearest >= DistanceSums.HereRadius))
                return null;
            (DoubleDouble cost, DoubleDouble gx, DoubleDouble gy, double weight) = At(x, y);
            double error = 32 * Epsilon * rough.Trace + 2 * Summing * weight + DistanceSums.Underflow,
                pull = Doubles.Length(gx.High, gy.High),
                slope = 2 * (pull + error),
                radius = slope / curvature;
            if (pull <= error || step == MostSteps - 1)
            {
                return radius < WeberEstimate.TrustedShare * at.Nearest / 2
                    ? new(
                        (x.ToBig(), y.ToBig()),
                        range.NearestSlot(x.High, y.High),
                        true,
                        x.Around(radius, precision),
                        y.Around(radius, precision),
                        cost.Around(CostError(cost, weight) + 2 * slope * radius, precision)
                    )
                    : null;
            }

            double determinant = at.Hxx * at.Hyy - at.Hxy * at.Hxy;
            x -= new DoubleDouble((at.Hyy * gx.High - at.Hxy * gy.High) / determinant, 0);
            y -= new DoubleDouble((at.Hxx * gy.High - at.Hxy * gx.High) / determinant, 0);
        }

        return null;
    }

    private static bool IsInFrame(Interval bounds) => bounds.Lower >= -1 && bounds.Upper <= 1;

    private double CostError(DoubleDouble cost, double weight) =>
        16 * Epsilon * weight + Summing * cost.High + DistanceSums.Underflow;

    private (DoubleDouble Cost, DoubleDouble Gx, DoubleDouble Gy, double Weight) At(DoubleDouble x, DoubleDouble y)
    {
        Deadline.Check();
        (DoubleDouble cost, DoubleDouble gx, DoubleDouble gy, double total) = (default, default, default, 0);
        (DoubleDouble X, DoubleDouble Y, DoubleDouble Weight)[] wide = points.Wide;
        foreach (int member in members)
        {
            (DoubleDouble dx, DoubleDouble dy, DoubleDouble weight) = (
                x - wide[member].X,
                y - wide[member].Y,
                wide[member].Weight
            );
            DoubleDouble distance = (dx * dx + dy * dy).Sqrt(),
                pull = distance.High < DistanceSums.HereRadius / 2 ? default : weight / distance;
            (cost, gx, gy, total) = (cost + weight * distance, gx + pull * dx, gy + pull * dy, total + weight.High);
        }

        return (cost, gx, gy, total);
    }
}
