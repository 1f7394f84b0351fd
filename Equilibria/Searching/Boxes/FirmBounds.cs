using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>One firm's costs at each customer, over one rectangle. It is all that the box tests know of the distance.</summary>
/// <remarks>The cost is at most 8, the rate at most 1 and a distance at most 4, so every cost here is off by under 256u.</remarks>
internal abstract class FirmBounds(int length, double cost, double rate)
{
    /// <summary>Widening a rectangle by this much turns each direction further than rounding can.</summary>
    protected const double Widening = 1.0 / (1L << 39);

    private Rectangle? known;

    public double Cost => cost;

    public double Rate => rate;

    public double[] Low { get; } = new double[length];

    public double[] High { get; } = new double[length];

    /// <summary>A plane below the cost: its height at the centre, and its rise from there to the right edge and to the top.</summary>
    public (double[] Centre, double[] Right, double[] Up) Tangent { get; } =
        (new double[length], new double[length], new double[length]);

    /// <summary>The distance's gradient at the centre, but less or nothing where it changes sign over the rectangle.</summary>
    public (double[] X, double[] Y) Gradient { get; } = (new double[length], new double[length]);

    public static FirmBounds Under(Distance distance, double[] xs, double[] ys, double cost, double rate) =>
        distance is SmoothDistance { IsIsotropic: true }
            ? new DiscBounds(xs, ys, cost, rate)
            : new CornerBounds(distance, xs, ys, cost, rate);

    public void Measure(Rectangle sites)
    {
        if (known != sites)
        {
            Measure(
                (sites.Left + sites.Right) / 2,
                (sites.Bottom + sites.Top) / 2,
                (sites.Right - sites.Left) / 2,
                (sites.Top - sites.Bottom) / 2
            );
        }

        known = sites;
    }

    /// <summary>Each customer's distance from a site.</summary>
    public abstract void DistancesFrom(double x, double y, double[] distances);

    /// <summary>Each distance's least slope along a vector, as the gradient swings over the rectangle.</summary>
    public abstract void LeastSlopes(double x, double y, double[] slopes);

    protected abstract void Measure(double x, double y, double halfWidth, double halfHeight);
}
