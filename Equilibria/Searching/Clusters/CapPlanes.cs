using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>
/// Across a cluster the caps of <see cref="CappedCosts"/> are a plane, give or take a ripple, and so is the distance from a place. That sorts
/// most clusters into the won, whose members are all nearer than their caps, and the lost, with no visit to a member.
/// </summary>
internal sealed class CapPlanes
{
    private const double U = DoubleInterval.Roundoff;

    // A cluster of this radius is never summarised.
    private const double Opaque = 64;

    private readonly AlignedMarket market;
    private readonly Clusters clusters;
    private readonly double[] caps,
        tiltX,
        tiltY,
        middle;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CapPlanes(AlignedMarket market, double[] caps, Func<double, double, (double X, double Y)> tilt, int[] apart)
    {
        (this.market, clusters, this.caps) = (market, market.Clusters, caps);
        double[] Column() => new double[clusters.X.Length];
        (tiltX, tiltY, middle, Ripple, Total) = (Column(), Column(), Column(), Column(), Column());
        Radius = market.Distance.IsIsotropic ? [.. clusters.Radius] : Array.ConvertAll(clusters.Radius, _ => Opaque);
        foreach (int slot in apart)
            Radius[slot / Clusters.Size] = Opaque;
        PointBuffer members = clusters.Members;
        Vector512<double> negative = Vector512<double>.Zero;
        for (int cluster = 0; cluster < clusters.Count; cluster++)
        {
            (double gx, double gy) = (tiltX[cluster], tiltY[cluster]) = tilt(clusters.X[cluster], clusters.Y[cluster]);
            Vector512<double> low = Create(double.PositiveInfinity),
                high = -low,
                sum = Vector512<double>.Zero;
            for (int slot = cluster * Clusters.Size; slot < (cluster + 1) * Clusters.Size; slot += Columns.Width)
            {
                Vector512<double> cap = caps.Load(slot),
                    q = members.Weights.Load(slot),
                    rest =
                        cap
                        - gx * (members.X.Load(slot) - Create(clusters.X[cluster]))
                        - gy * (members.Y.Load(slot) - Create(clusters.Y[cluster]));
                (low, high, sum, negative) = (
                    MinNative(low, rest),
                    MaxNative(high, rest),
                    sum + q * cap,
                    negative - q * MinNative(cap, Vector512<double>.Zero)
                );
            }

            (double least, double most) = (low.Least(), -(-high).Least());
            (middle[cluster], Total[cluster]) = ((least + most) / 2, sum.Total());
            Ripple[cluster] =
                (most - least) / 2
                + 64 * U * (2 + Math.Abs(least) + Math.Abs(most) + (Math.Abs(gx) + Math.Abs(gy)) * Radius[cluster]);
        }

        BelowZero = negative.Total();
    }

    /// <summary>Each cluster's radius, or a great one if it must be visited.</summary>
    public double[] Radius { get; }

    /// <summary>How far a member's cap can be from its cluster's plane.</summary>
    public double[] Ripple { get; }

    /// <summary>Each cluster's Σ q·cap.</summary>
    public double[] Total { get; }

    /// <summary>Σ q·|cap| over the negative caps.</summary>
    public double BelowZero { get; }

    /// <summary>The masks of those whose distance from a place is more than a circumradius below their caps, and of those within it.</summary>
    public (ulong[] Won, ulong[] Doubtful) Sort(double x, double y, double circumradius)
    {
        (ulong[] won, ulong[] doubtful) = (new ulong[clusters.Whole.Length], new ulong[clusters.Whole.Length]);
        for (int cluster = 0; cluster < clusters.Count; cluster += Lanes128.Width)
        {
            // This pass is rare, so it takes the width that every processor has.
            View<Lanes128> view = ViewOf(cluster, Lanes128.All(x), Lanes128.All(y), Lanes128.All(circumradius));
            for (int lane = 0; lane < Lanes128.Width && cluster + lane < clusters.Count; lane++)
            {
                if ((view.IsWon.Bits() >> lane & 1) == 1)
                    won[cluster + lane] = clusters.Whole[cluster + lane];
                else if ((view.IsLost.Bits() >> lane & 1) == 0)
                    (won[cluster + lane], doubtful[cluster + lane]) = SortMembers(cluster + lane, x, y, circumradius);
            }
        }

        return (won, doubtful);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public View<T> ViewOf<T>(int first, T x, T y, T circumradius)
        where T : struct, ILanes<T>
    {
        T r = Radius.Load<T>(first),
            dx = x - clusters.X.Load<T>(first),
            dy = y - clusters.Y.Load<T>(first),
            d = T.Sqrt(dx * dx + dy * dy),
            inverse = T.All(1) / (d + T.All(DistanceSums.Underflow)),
            ux = dx * inverse,
            uy = dy * inverse,
            acrossX = ux + tiltX.Load<T>(first),
            acrossY = uy + tiltY.Load<T>(first),
            swing = T.Sqrt(acrossX * acrossX + acrossY * acrossY) * r + Ripple.Load<T>(first);

        // A distance is above its tangent plane by at most r²/(2(d − r)), which is under r²/d when d > 2r, and always by at most 2r.
        T gap = d - middle.Load<T>(first),
            bend = T.IfLess(r + r, d, r * r * inverse, r + r),
            isClear = T.Less(r, T.All(Opaque));
        return new(
            d,
            inverse,
            ux,
            uy,
            swing,
            T.Less(gap + swing + bend, T.All(0) - circumradius) & isClear,
            T.Less(circumradius, gap - swing) & isClear
        );
    }

    private (ulong Won, ulong Doubtful) SortMembers(int cluster, double x, double y, double circumradius)
    {
        (ulong won, ulong doubtful) = (0, 0);
        for (int member = 0; member < Clusters.Size; member += Columns.Width)
        {
            int slot = cluster * Clusters.Size + member;
            Vector512<double> gap = market.Measure(x, y, slot).Length.Value - caps.Load(slot);
            won |= LessThan(gap, Create(-circumradius)).ExtractMostSignificantBits() << member;
            doubtful |= LessThanOrEqual(Abs(gap), Create(circumradius)).ExtractMostSignificantBits() << member;
        }

        return (won & clusters.Whole[cluster], doubtful & clusters.Whole[cluster]);
    }

    /// <summary>Some clusters from a place. The swing bounds how far a member's tangent plane less its cap is from the centroid's.</summary>
    public readonly record struct View<T>(T Distance, T Inverse, T UnitX, T UnitY, T Swing, T IsWon, T IsLost);
}
