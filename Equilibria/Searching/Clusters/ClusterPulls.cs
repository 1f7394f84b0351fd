using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>One thread's <see cref="PullSums"/> of a set of customers, which visit only the clusters that are near or cut.</summary>
/// <remarks>
/// Let a whole cluster of weight W, radius r and variance v have its centroid at distance d. A unit vector's second derivative is at most
/// 2/(√3·D²) at distance D. So the centroid's pull is off by under 0.58·W·v/(d − r)², and that of an expansion δ away by under
/// 0.58·W·δ²/(d − r − δ)². For H, a member adds q·c²/w, where c is linear in its place and w = D²(D + 2ρ). By Cauchy–Schwarz the cluster
/// adds at least the centroid's c² times W over the mean of w, which is at most d³ + 3(d + r)·v + 2ρ(d² + v).
/// </remarks>
internal sealed class ClusterPulls(AlignedMarket market)
{
    private readonly Clusters clusters = market.Clusters;
    private readonly List<int> toVisit = [];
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
        PullSums far = Summarised(x, y, radius, tolerance, near);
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

    /// <summary>Sums the whole clusters that need no visit, and lists the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PullSums Summarised(double x, double y, double radius, double tolerance, Expansion? near)
    {
        toVisit.Clear();
        double magnitude = market.Magnitude(x, y),
            step = near is null ? 0 : Doubles.Length(x - near.X, y - near.Y);
        Vector512<double> zero = Vector512<double>.Zero,
            one = Vector512<double>.One,
            third = Create(0.58),
            allowed = Create(tolerance),
            stepX = Create(x - (near?.X ?? x)),
            stepY = Create(y - (near?.Y ?? y)),
            clear = Create(4 * PullSums.HereRadius * magnitude),
            cost = zero,
            gx = zero,
            gy = zero,
            hxx = zero,
            hxy = zero,
            hyy = zero,
            weight = zero,
            stiffness = zero,
            error = zero;
        for (int first = 0; first < masks.Length; first += Columns.Width)
        {
            Vector512<ulong> mask = Create(masks, first),
                present =
                    ~Vector512.Equals(mask, Vector512<ulong>.Zero)
                    & Vector512.Equals(mask, Create(clusters.Whole, first));
            if (present == Vector512<ulong>.Zero)
                continue;
            Vector512<double> r = clusters.Radius.Load(first),
                v = clusters.Variance.Load(first),
                dx = Create(x) - clusters.X.Load(first),
                dy = Create(y) - clusters.Y.Load(first),
                squared = dx * dx + dy * dy,
                d = Sqrt(squared),
                isFar = present.AsDouble() & GreaterThan(d, 3 * r + clear),
                gap = d - r,
                off = third * v / (gap * gap),
                inverse = one / d & isFar,
                ux = dx * inverse,
                uy = dy * inverse,
                w = clusters.Weight.Load(first),
                pullX = w * ux,
                pullY = w * uy;
            if (near is not null)
            {
                Vector512<double> closest = gap - Create(step),
                    expandedOff = third * Create(step * step) / (closest * closest),
                    isBetter = LessThan(expandedOff, off) & GreaterThan(d, 3 * (r + Create(step)));
                ((Vector512<double> atX, Vector512<double> atY), (Vector512<double> moreX, Vector512<double> moreY)) = (
                    near.Gradient(first),
                    near.Bend(first, stepX, stepY)
                );
                (pullX, pullY, off) = (
                    ConditionalSelect(isBetter, atX + moreX, pullX),
                    ConditionalSelect(isBetter, atY + moreY, pullY),
                    ConditionalSelect(isBetter, expandedOff, off)
                );
            }

            Vector512<double> taken = isFar & LessThanOrEqual(off, allowed),
                spread = v * inverse * inverse,
                bend = w / (d + 3 * (d + r) * spread + 2 * radius * (one + spread)) & taken;
            w &= taken;
            (cost, gx, gy) = (cost + w * d * (one + 0.25 * spread), gx + (pullX & taken), gy + (pullY & taken));
            (hxx, hxy, hyy) = (hxx + bend * uy * uy, hxy - bend * ux * uy, hyy + bend * ux * ux);
            (weight, stiffness, error) = (weight + w, stiffness + w * inverse, error + (w * off & taken));
            for (ulong rest = (present & ~taken.AsUInt64()).ExtractMostSignificantBits(); rest != 0; rest &= rest - 1)
                toVisit.Add(first + BitOperations.TrailingZeroCount(rest));
        }

        return new(
            cost.Total(),
            gx.Total(),
            gy.Total(),
            hxx.Total(),
            hxy.Total(),
            hyy.Total(),
            0,
            weight.Total(),
            stiffness.Total(),
            magnitude,
            error.Total()
        );
    }

    /// <summary>Sums the listed clusters. They are copied together, since a call of the kernel for each would cost more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PullSums Visit(double x, double y, double radius)
    {
        PointBuffer members = clusters.Members;
        (PullSums sums, int filled) = (default, 0);
        for (int index = 0; index < toVisit.Count; index++)
        {
            for (
                int slot = toVisit[index] * Clusters.Size, end = slot + Clusters.Size;
                slot < end;
                slot += Columns.Width, filled += Columns.Width
            )
            {
                gathered.X.Store(filled, members.X.Load(slot));
                gathered.Y.Store(filled, members.Y.Load(slot));
                gathered.Weights.Store(filled, members.Weights.Load(slot));
            }

            if (filled == Kernel.Block || index == toVisit.Count - 1)
                (sums, filled) = (sums + SumsOf(gathered, filled, x, y, radius), 0);
        }

        return sums;
    }

    /// <summary>Copies the set's members of the clusters that it cuts, once for all places. It returns their number.</summary>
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
