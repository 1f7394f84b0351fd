using System.Numerics;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Two small, far towns that hold most of a thin market between them, in about equal shares. A side can then be balanced between
/// them, and its cost all but flat along the gap. Where they are taken to be only steers the search.
/// </summary>
internal sealed class TownPair
{
    // So many multiples of the step, each at most 1, add up without rounding.
    private const int MostCustomers = 1 << 23;
    private const double CoarseStep = 1.0 / (1 << 30);

    // A town is taken to be so many times as wide as the middle half of its demand, and the gap must be so many towns wide.
    private const int Margin = 8,
        LeastGap = 3;

    private readonly Clusters clusters;
    private readonly ByTown[] ofCluster;

    private TownPair(AlignedMarket market, double west, double east, double width)
    {
        (West, East, Width, clusters) = (west, east, width, market.Clusters);
        ofCluster =
        [
            .. Enumerable.Range(0, clusters.Count).Select(cluster => MomentsOf(cluster, clusters.Whole[cluster])),
        ];
        int[] positionAt = market.Clusters.PositionAt;
        (CoarseWeights, FineWeights) = (new double[market.Buffer.X.Length], new double[market.Buffer.X.Length]);
        for (int slot = 0; slot < positionAt.Length; slot++)
        {
            DoubleDouble weight = market.Points.Wide[positionAt[slot]].Weight;
            CoarseWeights[slot] = Math.Round(weight.High / CoarseStep) * CoarseStep;
            FineWeights[slot] = weight.High - CoarseWeights[slot] + weight.Low;
        }
    }

    /// <summary>The first coordinate of the town that has the lesser one.</summary>
    public double West { get; }

    public double East { get; }

    /// <summary>About the diameter of the wider town.</summary>
    public double Width { get; }

    /// <summary>The part of each slot's weight that can be summed exactly.</summary>
    public double[] CoarseWeights { get; }

    /// <summary>The rest, rounded once from about 106 bits.</summary>
    public double[] FineWeights { get; }

    public static TownPair? Of(AlignedMarket market)
    {
        if (!market.IsThin || market.Points.Count > MostCustomers)
            return null;
        (double[] along, double[] across) = (Eighths(market, market.Buffer.X), Eighths(market, market.Buffer.Y));
        double width = Margin * Math.Max(across[6] - across[2], Math.Max(along[3] - along[1], along[7] - along[5]));
        return width > 0 && along[6] - along[2] > LeastGap * width ? new(market, along[2], along[6], width) : null;
    }

    /// <summary>The moments of a set, roughly: they are only for aiming.</summary>
    public ByTown MomentsOf(ulong[] masks)
    {
        ByTown sum = default;
        for (int cluster = Clusters.Next(masks, 0); cluster < masks.Length; cluster = Clusters.Next(masks, cluster + 1))
            sum += masks[cluster] == clusters.Whole[cluster] ? ofCluster[cluster] : MomentsOf(cluster, masks[cluster]);
        return sum;
    }

    private ByTown MomentsOf(int cluster, ulong mask)
    {
        (Moments west, Moments east, Moments elsewhere) = (default, default, default);
        for (; mask != 0; mask &= mask - 1)
        {
            int slot = cluster * Clusters.Size + BitOperations.TrailingZeroCount(mask);
            (double x, double y) = (clusters.Members.X[slot], clusters.Members.Y[slot]);
            Moments own = new Moments(1, x, y, y * y) * clusters.Members.Weights[slot];
            if (Math.Abs(x - West) < 2 * Width)
                west += own;
            else if (Math.Abs(x - East) < 2 * Width)
                east += own;
            else
                elsewhere += own;
        }

        return new(west, east, elsewhere);
    }

    /// <summary>The values below which each number of eighths of the weight lies.</summary>
    private static double[] Eighths(AlignedMarket market, double[] column)
    {
        (double[] values, double[] weights) = (
            column[..market.Points.Count],
            market.Buffer.Weights[..market.Points.Count]
        );
        Array.Sort(values, weights);
        (double[] eighths, double total, double passed, int next) = (new double[8], weights.Sum(), 0, 0);
        for (int index = 0; index < values.Length; index++)
        {
            for (passed += weights[index]; next < eighths.Length && 8 * passed >= next * total; next++)
                eighths[next] = values[index];
        }

        return eighths;
    }
}
