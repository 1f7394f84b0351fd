using System.Diagnostics;
using LocationGame.Equilibria;
using LocationGame.Experiments;
using static System.FormattableString;

namespace LocationGame.Benchmarks;

/// <summary>Times the three methods as the market grows. Each run is a process of its own, so that its peak memory is too.</summary>
internal static class Scaling
{
    private static readonly int[] Sizes = [20, 100, 300, 1000, 10_000, 100_000];
    private static readonly (string Name, int Largest)[] Methods =
    [
        ("floating", 300),
        ("sweep", 1000),
        ("pruned", int.MaxValue),
    ];

    public static void PrintTable()
    {
        Console.WriteLine("| customers | Algorithm 1 in doubles | sweep | pruned |\n| --- | --- | --- | --- |");
        foreach (int size in Sizes)
        {
            Console.WriteLine(
                Invariant(
                    $"| {size:N0} | {string.Join(" | ", Methods.Select(method => size <= method.Largest ? Measure(method.Name, size) : ""))} |"
                )
            );
        }
    }

    public static void RunOne(string method, int count)
    {
        Market market = Square(count);
        var clock = Stopwatch.StartNew();
        int found =
            method == "floating"
                ? FloatingPointBaseline.Solve(market).Nash.Count
                : market.Solve(new() { Method = Enum.Parse<SearchMethod>(method, ignoreCase: true) }).Nash.Count;
        Console.Write(
            Invariant(
                $"{clock.Elapsed.TotalSeconds:F2} s, {Process.GetCurrentProcess().PeakWorkingSet64 >> 20} MiB, {found} Nash"
            )
        );
    }

    public static Market Square(int count) =>
        Market.Of(MarketShapes.Draw("square", count, StressMarkets.RandomFor(1, 0)));

    private static string Measure(string method, int size)
    {
        ProcessStartInfo start = new("dotnet", [typeof(Scaling).Assembly.Location, "one", method, Invariant($"{size}")])
        {
            RedirectStandardOutput = true,
        };
        using Process run = Process.Start(start)
            ?? throw new InvalidOperationException("The benchmark could not start itself.");
        string result = run.StandardOutput.ReadToEnd();
        run.WaitForExit();
        return run.ExitCode == 0 ? result : "failed";
    }
}
