namespace LocationGame.Geometry;

/// <summary>What doubles can prove of a Weber point in a p-norm.</summary>
internal sealed class RoughPowerSlopes(PowerNorm norm, PointRange points) : NestedBrackets<double>
{
    public override double Noise => 16 * DoubleInterval.Roundoff;

    public override double Number(double value) => value;

    public override double Sqrt(double value) => Math.Sqrt(value);

    public WeberEstimate Estimate()
    {
        var (xs, ys, (x, y)) = Bracket(
            points.Centroid(),
            points.Buffer.Weights[points.Start..points.End].Sum() + DistanceSums.Underflow
        );
        (DoubleInterval dx, DoubleInterval dy) = (
            new DoubleInterval(xs.Low, xs.High) - DoubleInterval.Exactly(x),
            new DoubleInterval(ys.Low, ys.High) - DoubleInterval.Exactly(y)
        );

        // The cost is above its tangent plane.
        DoubleInterval cost = PowerSums.Cost(norm, points, DoubleInterval.Exactly(x), DoubleInterval.Exactly(y)),
            fall =
                PowerSums.Slope(norm, points, 0, (x, x), (y, y)) * dx
                + PowerSums.Slope(norm, points, 1, (y, y), (x, x)) * dy;
        double radius = (dx.Abs() + dy.Abs()).Upper;
        int nearest = points.NearestSlot(x, y);
        bool isLocated =
            radius < WidestLocated
            && Doubles.Length(points.Buffer.X[nearest] - x, points.Buffer.Y[nearest] - y) > 2 * (radius + Noise);
        return new(x, y, isLocated ? radius : double.PositiveInfinity, -1, new((cost + fall).Lower, cost.Upper))
        {
            NearRadius = radius < WidestLocated ? radius : null,
        };
    }

    protected override double[] Coordinates(int axis) =>
        [.. (axis == 0 ? points.Buffer.X : points.Buffer.Y)[points.Start..points.End].Order()];

    protected override (double Low, double High) Slope(
        int axis,
        (double Low, double High) along,
        (double Low, double High) across
    )
    {
        DoubleInterval slope = PowerSums.Slope(norm, points, axis, along, across);
        return (slope.Lower, slope.Upper);
    }
}
