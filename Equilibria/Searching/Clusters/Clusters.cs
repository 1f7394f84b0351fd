using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Customers in compact clusters of 64, the leaves of a k-d tree. A search can then treat a far or settled cluster as a whole, and visit
/// only the members of the near and the doubtful. A set of customers is a mask for each cluster, and a slot is a place in this order.
/// </summary>
/// <remarks>A centroid is within 128u of the radius, plus u of its own size, of that of the rounded members.</remarks>
internal sealed class Clusters
{
    public const int Size = 64;

    // Fewer clusters are as quick to visit as to expand.
    private const int FewestToExpand = 64;
    private const int MostCachedClusters = 1 << 20;

    private readonly ConcurrentDictionary<(double X, double Y), Expansion> expansions = new();

    public Clusters((double X, double Y)[] places, double[] weights)
    {
        PositionAt = KdOrder.Of(places, Size);
        (SlotOf, Count) = (new int[places.Length], (places.Length + Size - 1) / Size);
        Members = new(Count * Size);
        for (int slot = 0; slot < Count * Size; slot++)
        {
            // The last cluster is filled with weightless copies of its last member.
            int position = PositionAt[Math.Min(slot, places.Length - 1)];
            (Members.X[slot], Members.Y[slot]) = places[position];
            if (slot < places.Length)
                (Members.Weights[slot], SlotOf[position]) = (weights[position], slot);
        }

        double[] Column() => Columns.Padded(new double[Count], 0);
        Centroids = new(new(Count), 0, Count);
        (X, Y, Weight) = (Centroids.Buffer.X, Centroids.Buffer.Y, Centroids.Buffer.Weights);
        (Radius, Variance, HalfWidth, HalfHeight) = (Column(), Column(), Column(), Column());
        (Whole, Heaviest) = (new ulong[Radius.Length], new int[Count]);
        for (int cluster = 0; cluster < Count; cluster++)
            Summarise(cluster, Math.Min(Size, places.Length - cluster * Size));

        double Median(IEnumerable<double> values) => values.Take(Count).Order().ElementAt(Count / 2);
        (double x, double y) = (Median(X), Median(Y));
        (TypicalDistance, TypicalVariance) = (
            Median(X.Zip(Y, (a, b) => Doubles.Length(a - x, b - y))),
            Median(Variance)
        );
    }

    public int Count { get; }

    public PointBuffer Members { get; }

    public int[] PositionAt { get; }

    public int[] SlotOf { get; }

    /// <summary>The masks of all customers. Like the other columns, it is padded with zeros.</summary>
    public ulong[] Whole { get; }

    public int[] Heaviest { get; }

    /// <summary>The clusters as weighted points, for a kernel to run over.</summary>
    public PointRange Centroids { get; }

    /// <summary>The centroids' first coordinates.</summary>
    public double[] X { get; }

    public double[] Y { get; }

    public double[] Weight { get; }

    /// <summary>At least each member's distance from the centroid.</summary>
    public double[] Radius { get; }

    /// <summary>At least the weighted mean of their squares.</summary>
    public double[] Variance { get; }

    /// <summary>The same as the radius, along one axis.</summary>
    public double[] HalfWidth { get; }

    public double[] HalfHeight { get; }

    /// <summary>How far most clusters are from the middle. It only steers the choice between centroids and expansions.</summary>
    public double TypicalDistance { get; }

    public double TypicalVariance { get; }

    /// <summary>The first cluster from a given one that holds any of a set; the number of masks if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next(ulong[] masks, int from) =>
        from < masks.Length && masks[from] != 0 ? from
        : masks.AsSpan(from).IndexOfAnyExcept(0UL) is >= 0 and var skipped ? from + skipped
        : masks.Length;

    /// <summary>Sets the marks of the clusters that some bits name, counting from a given one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Mark(bool[] marks, int first, ulong bits)
    {
        for (; bits != 0; bits &= bits - 1)
            marks[first + BitOperations.TrailingZeroCount(bits)] = true;
    }

    public static IEnumerable<int> Slots(int cluster, ulong mask)
    {
        for (; mask != 0; mask &= mask - 1)
            yield return cluster * Size + BitOperations.TrailingZeroCount(mask);
    }

    /// <summary>About the weight of some of a cluster's members: the heaviest counts as itself, and the others alike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RoughWeight(int cluster, ulong mask)
    {
        if (mask == 0 || mask == Whole[cluster])
            return mask == 0 ? 0 : Weight[cluster];
        (int hasHeaviest, double most) = ((int)(mask >> Heaviest[cluster] & 1), Members.Weights[Heaviest[cluster]]);
        return hasHeaviest * most
            + (BitOperations.PopCount(mask) - hasHeaviest) * Math.Max(0, Weight[cluster] - most) * (1.0 / (Size - 1));
    }

    public Subset ToSubset(ulong[] masks)
    {
        ulong[] words = Subset.Words(PositionAt.Length);
        for (int cluster = 0; cluster < Count; cluster++)
        {
            for (ulong mask = masks[cluster]; mask != 0; mask &= mask - 1)
            {
                int position = PositionAt[cluster * Size + BitOperations.TrailingZeroCount(mask)];
                words[position >> 6] |= 1UL << position;
            }
        }

        return new(PositionAt.Length, words);
    }

    /// <summary>The expansion at the nearest point of a lattice with a step of 2^exponent. Which were cached does not affect it. Null if there are few clusters.</summary>
    public Expansion? ExpansionNear(double x, double y, int exponent)
    {
        double Snap(double value) => Math.ScaleB(Math.Round(Math.ScaleB(value, -exponent)), exponent) + 0.0;

        if (Count < FewestToExpand || exponent < -1000)
            return null;
        (double, double) anchor = (Snap(x), Snap(y));
        if (expansions.TryGetValue(anchor, out Expansion? known))
            return known;
        if ((long)expansions.Count * Count > MostCachedClusters)
            expansions.Clear();
        return expansions.GetOrAdd(anchor, at => new(this, at.X, at.Y));
    }

    private void Summarise(int cluster, int members)
    {
        const double Up = 1 + 1024 * DoubleInterval.Roundoff;
        int first = cluster * Size,
            heaviest = first;
        (double[] xs, double[] ys, double[] weights) = (Members.X, Members.Y, Members.Weights);
        (double weight, double x, double y) = (0, 0, 0);
        for (int slot = first; slot < first + members; slot++)
            heaviest = weights[slot] > weights[heaviest] ? slot : heaviest;

        // Shares of the heaviest weight cannot underflow to nothing, however light the cluster is.
        double Share(int slot) => weights[heaviest] > 0 ? weights[slot] / weights[heaviest] : 1;
        for (int slot = first; slot < first + members; slot++)
        {
            (weight, x, y) = (
                weight + Share(slot),
                x + Share(slot) * (xs[slot] - xs[first]),
                y + Share(slot) * (ys[slot] - ys[first])
            );
        }

        (x, y) = (xs[first] + x / weight, ys[first] + y / weight);

        (double squares, double farthest, double wide, double tall) = (0, 0, 0, 0);
        for (int slot = first; slot < first + members; slot++)
        {
            double dx = Math.Abs(xs[slot] - x),
                dy = Math.Abs(ys[slot] - y),
                squared = dx * dx + dy * dy;
            (squares, farthest, wide, tall) = (
                squares + Share(slot) * squared,
                Math.Max(farthest, squared),
                Math.Max(wide, dx),
                Math.Max(tall, dy)
            );
        }

        (X[cluster], Y[cluster], Weight[cluster]) = (x, y, weight * weights[heaviest]);
        (Radius[cluster], Variance[cluster]) = (
            Math.Sqrt(farthest) * Up + DistanceSums.Underflow,
            squares / weight * Up
        );
        (HalfWidth[cluster], HalfHeight[cluster]) = (wide * Up, tall * Up);
        (Whole[cluster], Heaviest[cluster]) = (ulong.MaxValue >> (Size - members), heaviest);
    }
}
