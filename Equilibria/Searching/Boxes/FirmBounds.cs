using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>One firm's costs at each customer, over one rectangle. It is all that the box tests know of the distance.</summary>
/// <remarks>The cost is at most 8, the rate at most 1 and a distance at most 4, so every cost here is off by under 256u.</remarks>
internal abstract class FirmBounds(BoxCustomers customers, double cost, double rate)
{
    private Rectangle? known;

    protected BoxCustomers Customers => customers;

    public double Cost { get; private set; } = cost;

    public double Rate { get; private set; } = rate;

    public double[] Low { get; } = new double[customers.X.Length];

    public double[] High { get; } = new double[customers.X.Length];

    /// <summary>A plane below the cost: its height at the centre, and its rise from there to the right edge and to the top.</summary>
    public (double[] Centre, double[] Right, double[] Up) Tangent { get; } =
        (new double[customers.X.Length], new double[customers.X.Length], new double[customers.X.Length]);

    /// <summary>The distance's gradient at the centre, but less or nothing where it changes sign over the rectangle.</summary>
    public (double[] X, double[] Y) Gradient { get; } =
        (new double[customers.X.Length], new double[customers.X.Length]);

    public static FirmBounds Under(Distance distance, BoxCustomers customers, double cost, double rate) =>
        distance is SmoothDistance { IsIsotropic: true }
            ? new DiscBounds(customers, cost, rate)
            : new CornerBounds(distance, customers, cost, rate);

    /// <summary>For when the customers in the columns have changed.</summary>
    public void Forget() => known = null;

    public void Reprice(double cost, double rate)
    {
        known = (cost, rate) == (Cost, Rate) ? known : null;
        (Cost, Rate) = (cost, rate);
    }

    public bool Knows(Rectangle sites) => known == sites;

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
