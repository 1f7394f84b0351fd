using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>One thread's <see cref="PullSums"/> of a set of customers, which visit only the clusters that are near or divided.</summary>
internal sealed class ClusterPulls(AlignedMarket market)
{
    private readonly Clusters clusters = market.Clusters;
    private readonly bool[] toVisit = new bool[market.Clusters.Count];
    private readonly PointBuffer gathered = new(Kernel.Block);
    private ulong[] masks = [];
    private PointBuffer loose = new(0);
    private int? looseCount;

    /// <summary>Turns to another set. Its masks must not change while it is in use.</summary>
    public void Select(ulong[] set) => (masks, looseCount) = (set, null);

    /// <param name="x">The place's first coordinate.</param>
    /// <param name="y">Its second.</param>
    /// <param name="radius">The lemma's radius.</param>
    /// <param name="tolerance">The most that a cluster's pull may be off, as a share of its weight. The result bounds the total.</param>
    public PullSums At(double x, double y, double radius, double tolerance)
    {
        // An expansion is used once centroids would fail over much of the market. Its anchor is about as near as the tolerance needs.
        double typical = clusters.TypicalDistance;
        Expansion? near =
            tolerance * typical * typical < 3 * clusters.TypicalVariance
                ? clusters.ExpansionNear(x, y, Math.ILogB(Math.Sqrt(tolerance) * typical + double.Epsilon))
                : null;
        Array.Clear(toVisit);
        PullSums far = Kernel.Run<PullSummary, PullSums>(
            new(market, masks, (x, y), radius, tolerance, near, toVisit),
            clusters.Centroids
        );
        looseCount ??= GatherLoose();
        return far + Visit(x, y, radius) + SumsOf(loose, looseCount.Value, x, y, radius);
    }

    /// <summary>Roughly the sums of any set, with a cluster's members at its centroid if they are many. It is only for aiming.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PullSums Guess(ulong[] set, double x, double y, double radius)
    {
        (PullSums sums, int filled) = (default, 0);
        void Add(double atX, double atY, double weight) =>
            (gathered.X[filled], gathered.Y[filled], gathered.Weights[filled++]) = (atX, atY, weight);

        for (int cluster = Clusters.Next(set, 0), next; cluster < set.Length; cluster = next)
        {
            (ulong mask, next) = (set[cluster], Clusters.Next(set, cluster + 1));
            if (
                BitOperations.PopCount(mask) > 4
                && Math.Abs(x - clusters.X[cluster]) + Math.Abs(y - clusters.Y[cluster]) > 6 * clusters.Radius[cluster]
            )
            {
                Add(clusters.X[cluster], clusters.Y[cluster], clusters.RoughWeight(cluster, mask));
                mask = 0;
            }

            for (; mask != 0; mask &= mask - 1)
            {
                int slot = cluster * Clusters.Size + BitOperations.TrailingZeroCount(mask);
                Add(clusters.Members.X[slot], clusters.Members.Y[slot], clusters.Members.Weights[slot]);
            }

            if (filled > Kernel.Block - Clusters.Size || next == set.Length)
                (sums, filled) = (sums + SumsOf(gathered, filled, x, y, radius), 0);
        }

        return sums;
    }

    /// <summary>The slots of a set's customers within some distance of a place, and perhaps some more.</summary>
    public IEnumerable<int> Near(double x, double y, double distance) =>
        Enumerable
            .Range(0, clusters.Count)
            .Where(cluster =>
                masks[cluster] != 0
                && Doubles.Length(x - clusters.X[cluster], y - clusters.Y[cluster])
                    <= 2 * (clusters.Radius[cluster] + distance)
            )
            .SelectMany(cluster => Clusters.Slots(cluster, masks[cluster]));

    private PullSums SumsOf(PointBuffer buffer, int count, double x, double y, double radius) =>
        PullSums.At(new(buffer, 0, count), x, y, radius, market.Magnitude(x, y));

    /// <summary>Sums the marked clusters. They are copied together, since a call of the kernel for each would cost more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PullSums Visit(double x, double y, double radius)
    {
        PointBuffer members = clusters.Members;
        (PullSums sums, int filled) = (default, 0);
        for (int cluster = Array.IndexOf(toVisit, true), next; cluster >= 0; cluster = next)
        {
            next = Array.IndexOf(toVisit, true, cluster + 1);
            for (
                int slot = cluster * Clusters.Size, end = slot + Clusters.Size;
                slot < end;
                slot += Columns.Width, filled += Columns.Width
            )
            {
                gathered.X.Store(filled, members.X.Load(slot));
                gathered.Y.Store(filled, members.Y.Load(slot));
                gathered.Weights.Store(filled, members.Weights.Load(slot));
            }

            if (filled == Kernel.Block || next < 0)
                (sums, filled) = (sums + SumsOf(gathered, filled, x, y, radius), 0);
        }

        return sums;
    }

    /// <summary>Copies the set's members of the clusters that it divides, once for all places. It returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int GatherLoose()
    {
        (ulong[] whole, int count) = (clusters.Whole, 0);
        (double[] xs, double[] ys, double[] weights) = (
            clusters.Members.X,
            clusters.Members.Y,
            clusters.Members.Weights
        );
        for (int cluster = 0; cluster < masks.Length; cluster++)
        {
            if (
                cluster % Columns.Width == 0
                && Create(masks, cluster) is var eight
                && (eight == Vector512<ulong>.Zero || eight == Create(whole, cluster))
            )
            {
                cluster += Columns.Width - 1;
                continue;
            }

            ulong mask = masks[cluster];
            if (mask == 0 || mask == whole[cluster])
                continue;
            if (loose.X.Length < count + Clusters.Size + Columns.Width)
                loose = loose.Grown(2 * count + Clusters.Size);
            (double[] toX, double[] toY, double[] toWeights) = (loose.X, loose.Y, loose.Weights);
            for (; mask != 0; mask &= mask - 1, count++)
            {
                int slot = cluster * Clusters.Size + BitOperations.TrailingZeroCount(mask);
                (toX[count], toY[count], toWeights[count]) = (xs[slot], ys[slot], weights[slot]);
            }
        }

        return count;
    }
}
