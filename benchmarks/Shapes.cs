using System.Diagnostics;
using System.Globalization;
using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;
using static System.FormattableString;

namespace LocationGame.Benchmarks;

/// <summary>Times the whole command, reading and writing included, on each shape of market.</summary>
internal static class Shapes
{
    private const int MostSeconds = 120;

    public static string Csv(string shape, int rows) =>
        Market.Of(MarketShapes.Draw(shape, rows, StressMarkets.RandomFor(1, 0))).ToCsv();

    /// <param name="program">The published command.</param>
    /// <param name="rows">The size of each market.</param>
    /// <param name="shapes">The shapes; all if there are none.</param>
    public static void PrintTable(string program, int rows, string[] shapes)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        (string market, string proof) = (
            Path.Combine(folder.FullName, "market.csv"),
            Path.Combine(folder.FullName, "proof.json")
        );
        Console.WriteLine("| shape | solve | verify |\n| --- | --- | --- |");
        foreach (string shape in shapes.Length > 0 ? shapes : MarketShapes.Names)
        {
            File.WriteAllText(market, Csv(shape, rows));
            string? solved = Time(program, "solve", market),
                verified = solved is not null && Time(program, "solve", market, "--certificate", proof) is not null
                    ? Time(program, "verify", proof)
                    : null;
            Console.WriteLine($"| {shape} | {solved ?? "undecided"} | {verified ?? "undecided"} |");
        }

        folder.Delete(recursive: true);
    }

    /// <summary>Null unless everything was decided in time.</summary>
    private static string? Time(string program, params string[] arguments)
    {
        ProcessStartInfo start = new(
            program,
            [.. arguments, "--time-limit", MostSeconds.ToString(CultureInfo.InvariantCulture)]
        )
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var clock = Stopwatch.StartNew();
        using Process run = Process.Start(start)
            ?? throw new InvalidOperationException($"{program} could not be started.");
        run.BeginErrorReadLine();
        run.StandardOutput.ReadToEnd();
        run.WaitForExit();
        return run.ExitCode == 0 ? Invariant($"{clock.Elapsed.TotalSeconds:F1} s") : null;
    }
}
