using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// The customers turned so that the market's long axis is horizontal, which lets upright rectangles fit a thin market.
/// The turn is the exact similarity (x, y) → (Cos·x + Sin·y, Cos·y − Sin·x), and the game does not notice it. Under a distance that
/// would, the market is only halved.
/// A turned coordinate is below 1, and within 4u of the exact one.
/// </summary>
internal sealed class AlignedMarket
{
    // Small enough that the frame's corners stay inside the frame.
    private const double Shrink = 0.7,
        AngleGrid = 1 << 20;

    public AlignedMarket(PointSet points, SmoothDistance distance)
    {
        (Points, Distance) = (points, distance);
        (Cos, Sin) = distance.IsIsotropic ? AlongLongAxis(points) : (0.5, 0);
        Buffer = new PointBuffer(points.Count);
        for (int i = 0; i < points.Count; i++)
            ((Buffer.X[i], Buffer.Y[i]), Buffer.Weights[i]) = (Turn(points.X[i], points.Y[i]), points.Weights[i]);
        Weight = points.Weights.Sum() * (1 + PullSums.Relative);
    }

    public PointSet Points { get; }

    public SmoothDistance Distance { get; }

    public double Cos { get; }

    public double Sin { get; }

    /// <summary>The turned customers, each in the slot of its position.</summary>
    public PointBuffer Buffer { get; }

    /// <summary>At least the total weight.</summary>
    public double Weight { get; }

    /// <summary>The factor by which the turn scales lengths and costs.</summary>
    public DoubleInterval Scale => (DoubleInterval.Exactly(Cos).Square() + DoubleInterval.Exactly(Sin).Square()).Sqrt();

    public (double X, double Y) Turn(double x, double y) => (Cos * x + Sin * y, Cos * y - Sin * x);

    /// <summary>The distances of a place from the eight customers that start at a slot, and their gradients.</summary>
    public Measured<Lanes512> Measure(double x, double y, int slot) =>
        Distance.Measure(
            Lanes512.All(x) - new Lanes512(Buffer.X.Load(slot)),
            Lanes512.All(y) - new Lanes512(Buffer.Y.Load(slot))
        );

    /// <summary>At least the length of an offset, and zero for none.</summary>
    public double Length(double x, double y) =>
        x == 0 && y == 0 ? 0 : Distance.Length(DoubleInterval.Exactly(x), DoubleInterval.Exactly(y)).Upper;

    /// <summary>The line through two customers, positive on its left. X and Y are off by at most 12u, and Offset by 24u.</summary>
    public (double X, double Y, double Offset) LineThrough(int from, int to)
    {
        (double[] x, double[] y) = (Buffer.X, Buffer.Y);
        return (y[from] - y[to], x[to] - x[from], x[from] * y[to] - y[from] * x[to]);
    }

    private static (double Cos, double Sin) AlongLongAxis(PointSet points)
    {
        (double meanX, double meanY, double difference, double product) = (
            points.X.Average(),
            points.Y.Average(),
            0,
            0
        );
        for (int i = 0; i < points.Count; i++)
        {
            (double dx, double dy) = (points.X[i] - meanX, points.Y[i] - meanY);
            (difference, product) = (difference + dx * dx - dy * dy, product + 2 * dx * dy);
        }

        // The long axis is at half the angle of (difference, product).
        double length = Doubles.Length(difference, product),
            doubledCos = length > 0 ? Math.Clamp(difference / length, -1, 1) : 1;
        (double cos, double sin) = (
            Math.Sqrt((1 + doubledCos) / 2),
            Math.CopySign(Math.Sqrt((1 - doubledCos) / 2), product)
        );
        return (Math.Round(Shrink * cos * AngleGrid) / AngleGrid, Math.Round(Shrink * sin * AngleGrid) / AngleGrid);
    }
}
