using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using LocationGame.Benchmarks;

switch (args)
{
    case []:
        Scaling.PrintTable();
        return 0;
    case ["kernels"]:
        BenchmarkRunner.Run<Kernels>(
            DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
        );
        return 0;
    case ["one", string method, string count]:
        Scaling.RunOne(method, int.Parse(count, System.Globalization.CultureInfo.InvariantCulture));
        return 0;
    default:
        Console.Error.WriteLine("Give no argument to compare the methods, or 'kernels' to time the SIMD kernels.");
        return 2;
}
