using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>
/// Each cluster's sum of Euclidean distances from one anchor, with its gradient and Hessian. Near the anchor these bound the sum without
/// a visit to the members. They mean nothing for a cluster whose radius reaches the anchor.
/// </summary>
internal sealed class Expansion
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Expansion(Clusters clusters, double x, double y)
    {
        (X, Y) = (x, y);
        double[] Column() => new double[clusters.X.Length];
        (Cost, Gx, Gy, Hxx, Hxy, Hyy) = (Column(), Column(), Column(), Column(), Column(), Column());
        PointBuffer members = clusters.Members;
        for (int cluster = 0; cluster < clusters.Count; cluster++)
        {
            Vector512<double> cost = Vector512<double>.Zero,
                gx = cost,
                gy = cost,
                hxx = cost,
                hxy = cost,
                hyy = cost;
            for (int slot = cluster * Clusters.Size; slot < (cluster + 1) * Clusters.Size; slot += Columns.Width)
            {
                Vector512<double> q = members.Weights.Load(slot),
                    dx = Create(x) - members.X.Load(slot),
                    dy = Create(y) - members.Y.Load(slot),
                    distance = Sqrt(dx * dx + dy * dy),
                    inverse = Vector512<double>.One / (distance + Create(DistanceSums.Underflow)),
                    ux = dx * inverse,
                    uy = dy * inverse,
                    bend = q * inverse;
                (cost, gx, gy) = (cost + q * distance, gx + q * ux, gy + q * uy);
                (hxx, hxy, hyy) = (hxx + bend * uy * uy, hxy - bend * ux * uy, hyy + bend * ux * ux);
            }

            (Cost[cluster], Gx[cluster], Gy[cluster]) = (cost.Total(), gx.Total(), gy.Total());
            (Hxx[cluster], Hxy[cluster], Hyy[cluster]) = (hxx.Total(), hxy.Total(), hyy.Total());
        }
    }

    public double X { get; }

    public double Y { get; }

    public double[] Cost { get; }

    private double[] Gx { get; }

    private double[] Gy { get; }

    private double[] Hxx { get; }

    private double[] Hxy { get; }

    private double[] Hyy { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T X, T Y) Gradient<T>(int first)
        where T : struct, ILanes<T> => (Gx.Load<T>(first), Gy.Load<T>(first));

    /// <summary>Some clusters' Hessians times a step from the anchor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T X, T Y) Bend<T>(int first, T dx, T dy)
        where T : struct, ILanes<T>
    {
        T mixed = Hxy.Load<T>(first);
        return (Hxx.Load<T>(first) * dx + mixed * dy, mixed * dx + Hyy.Load<T>(first) * dy);
    }
}
