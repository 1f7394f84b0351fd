using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LocationGame.Geometry;

/// <summary>Sums over points, written once for every SIMD width.</summary>
internal interface IKernel<TSums>
{
    static abstract TSums Add(in TSums a, in TSums b);

    /// <summary>The sums over at most <see cref="Kernel.Block"/> points.</summary>
    TSums OneBlock<T>(PointRange points)
        where T : struct, ILanes<T>;
}

/// <summary>Runs a kernel at the widest width that the hardware has, adding its blocks pairwise.</summary>
internal static class Kernel
{
    public const int Block = 512;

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
            return kernel.OneBlock<T>(points);
        int middle = points.Start + (points.Count / Block + 1) / 2 * Block;
        return TKernel.Add(
            Run<TKernel, TSums, T>(kernel, points with { End = middle }),
            Run<TKernel, TSums, T>(kernel, points with { Start = middle })
        );
    }
}
