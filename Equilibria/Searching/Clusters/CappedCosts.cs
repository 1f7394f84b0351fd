using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Bounds on Σ q·min(d, cap) over squares of sites, as <see cref="SquareSums"/> gives them, that visit only the clusters that are near or
/// in doubt.
/// </summary>
/// <param name="market">The customers.</param>
/// <param name="caps">Each slot's cap.</param>
/// <param name="tilt">About the caps' gradient at a place.</param>
/// <param name="apart">Slots whose caps are 0, and which the sums leave out.</param>
internal sealed class CappedCosts(
    AlignedMarket market,
    double[] caps,
    Func<double, double, (double X, double Y)> tilt,
    int[] apart
)
{
    private const double U = DoubleInterval.Roundoff;

    private readonly Clusters clusters = market.Clusters;
    private readonly int[] stops = [.. apart.Order(), market.Points.Count];

    // The last is never set, so every run ends.
    private readonly bool[] toVisit = new bool[market.Clusters.Count + 1];

    public CapPlanes Planes { get; } = new(market, caps, tilt, apart);

    /// <summary>The sums, of which Centre is from above, and a bound on their error beyond the distance's rounding of each term.</summary>
    /// <param name="square">The square.</param>
    /// <param name="circumradius">More than the distance from its centre to a corner.</param>
    /// <param name="weight">At least the weight of the customers that are not apart.</param>
    public (SquareSums Sums, double Error) Over(Square square, double circumradius, double weight)
    {
        // An expansion's error is about the cube of the step over the distance, and should stay below the square's own.
        Expansion? near =
            market.Distance.IsIsotropic && square.Half * square.Half < clusters.TypicalVariance
                ? clusters.ExpansionNear(
                    square.X,
                    square.Y,
                    (2 * Math.ILogB(square.Half) + Math.ILogB(clusters.TypicalDistance + double.Epsilon) - 1) / 3
                )
                : null;
        Array.Clear(toVisit);
        SquareSums sums = Kernel.Run<CostSummary, SquareSums>(
            new(clusters, Planes, square, circumradius, near, toVisit),
            clusters.Centroids
        );
        int runs = 0;
        for (int from, to = 0; (from = Array.IndexOf(toVisit, true, to)) >= 0; runs++)
        {
            to = Array.IndexOf(toVisit, false, from);
            (int start, int end) = (from * Clusters.Size, Math.Min(market.Points.Count, to * Clusters.Size));
            foreach (int stop in stops)
            {
                if (stop < start || start >= end)
                    continue;
                sums += market.Distance.SquareSums(
                    new(clusters.Members, start, Math.Min(stop, end)),
                    caps,
                    square.X,
                    square.Y,
                    square.Half,
                    circumradius
                );
                start = stop + 1;
            }
        }

        // No term is larger than its value at the centre by more than a few circumradii, and each passes through so many roundings.
        return (
            sums,
            (clusters.Count / Columns.Width + runs + 256)
                * U
                * (Math.Abs(sums.Centre) + 2 * Planes.BelowZero + 4 * circumradius * weight)
        );
    }
}
