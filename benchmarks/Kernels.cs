using BenchmarkDotNet.Attributes;
using LocationGame.Geometry;

namespace LocationGame.Benchmarks;

/// <summary>The time for one customer in each kernel, at each width.</summary>
[MemoryDiagnoser]
public class Kernels
{
    private const int Count = 20_000;

    private readonly PointRange points = PointBuffer.Gather(
        Scaling.Square(Count).Points,
        [.. Enumerable.Range(0, Count)]
    );

    /// <summary>The vectors' width in bits. One that the hardware lacks is emulated.</summary>
    [Params(128, 256, 512)]
    public int Bits { get; set; }

    /// <summary>A sum of distances, with its gradient and Hessian.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public double Distance() => Run<DistanceSums.Summation, DistanceSums>(new(0.1, 0.2)).Trace;

    /// <summary>The enclosure lemma's sums.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public double Pull() => Run<PullSums.Summation, PullSums>(new(0.1, 0.2, 0.01, 1)).Gx;

    /// <summary>The bounds on one square of the quadtree.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public double Square() =>
        Run<SquareSums.Summation<EuclideanNorm>, SquareSums>(
            new(default, points.Buffer.Weights, 0.1, 0.2, 0.01, 0.02)
        ).Least;

    private TSums Run<TKernel, TSums>(TKernel kernel)
        where TKernel : struct, IKernel<TSums> =>
        Bits switch
        {
            128 => Kernel.Run<TKernel, TSums, Lanes128>(kernel, points),
            256 => Kernel.Run<TKernel, TSums, Lanes256>(kernel, points),
            _ => Kernel.Run<TKernel, TSums, Lanes512>(kernel, points),
        };
}
