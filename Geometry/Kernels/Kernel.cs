using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LocationGame.Geometry;

/// <summary>Sums over points, written once for every SIMD width.</summary>
internal interface IKernel<TSums>
{
    static abstract TSums Add(in TSums a, in TSums b);

    /// <summary>The sums over at most <see cref="Kernel.Block"/> points, for one vector's worth of the lanes.</summary>
    TSums OneBlock<T>(PointRange points, int firstLane)
        where T : struct, ILanes<T>;
}

/// <summary>Runs a kernel at the widest width that the hardware has, adding its blocks pairwise.</summary>
/// <remarks>
/// Points are dealt to eight lanes whatever the width; narrower vectors take several passes. The lanes are added pairwise
/// too, so every processor rounds the same sums in the same order, and gets the same bits.
/// </remarks>
internal static class Kernel
{
    public const int Block = 512,
        Lanes = 8;

    /// <summary>From here to its double, the doubles are just the whole numbers.</summary>
    public const double TwoTo52 = 1L << 52;

    public static TSums Run<TKernel, TSums>(in TKernel kernel, PointRange points)
        where TKernel : struct, IKernel<TSums> =>
        Vector512.IsHardwareAccelerated ? Run<TKernel, TSums, Lanes512>(kernel, points)
        : Vector256.IsHardwareAccelerated ? Run<TKernel, TSums, Lanes256>(kernel, points)
        : Run<TKernel, TSums, Lanes128>(kernel, points);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static TSums Run<TKernel, TSums, T>(in TKernel kernel, PointRange points)
        where TKernel : struct, IKernel<TSums>
        where T : struct, ILanes<T>
    {
        if (points.Count <= Block)
            return AddLanes<TKernel, TSums, T>(kernel, points, 0, Lanes);
        int middle = points.Start + (points.Count / Block + 1) / 2 * Block;
        return TKernel.Add(
            Run<TKernel, TSums, T>(kernel, points with { End = middle }),
            Run<TKernel, TSums, T>(kernel, points with { Start = middle })
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TSums AddLanes<TKernel, TSums, T>(in TKernel kernel, PointRange points, int first, int count)
        where TKernel : struct, IKernel<TSums>
        where T : struct, ILanes<T> =>
        count == T.Width
            ? kernel.OneBlock<T>(points, first)
            : TKernel.Add(
                AddLanes<TKernel, TSums, T>(kernel, points, first, count / 2),
                AddLanes<TKernel, TSums, T>(kernel, points, first + count / 2, count / 2)
            );
}
