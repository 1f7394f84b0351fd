using System.Diagnostics;
using LocationGame.Equilibria;
using LocationGame.Experiments;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Benchmarks;

/// <summary>Times writing theorems, and checking them. Coq checks its library only once, and that has a row of its own.</summary>
internal static class Theorems
{
    private const int Million = 1_000_000;

    /// <summary>3 to 30 customers in the unit square, with demands from 1 to 3. Every second market has unlike firms.</summary>
    public static (string Name, Game Game) Seeded(int seed, int index)
    {
        Random random = StressMarkets.RandomFor(seed, index);
        Rational Between(int low, int high) => new(random.Next(low, high + 1), Million);
        Customer Anyone() => new((Between(0, Million), Between(0, Million)), Between(Million, 3 * Million));
        var market = Market.Of([.. Enumerable.Range(0, random.Next(3, 31)).Select(_ => Anyone())]);
        FirmCosts second =
            index % 2 == 0 ? FirmCosts.Usual : new(Between(0, Million / 20), Between(850_000, 1_150_000));
        return (Invariant($"{market.Customers.Count} customers, {second}"), new(market, [FirmCosts.Usual, second]));
    }

    public static void PrintTable(IEnumerable<(string Name, Game Game)> games)
    {
        string folder = Directory.CreateTempSubdirectory().FullName;
        Market.Of((0, 0, 1)).Prove().Save(folder);
        Console.WriteLine("| market | theorem | write | check |\n| --- | --- | --- | --- |");
        Console.WriteLine($"| the library | | | {Make(folder, "library")} |");
        foreach ((string name, Game game) in games)
        {
            var clock = Stopwatch.StartNew();
            Theorem theorem = game.Prove();
            theorem.Save(folder);
            string written = Invariant($"{clock.Elapsed.TotalSeconds:F1} s"),
                kind = theorem.IsFull ? "full" : string.Join("; ", theorem.LeftOut);
            Console.WriteLine($"| {name} | {kind} | {written} | {Make(folder, "--assume-old=library")} |");
        }

        Directory.Delete(folder, recursive: true);
    }

    /// <summary>The time and the peak memory, by GNU time.</summary>
    private static string Make(string folder, string argument)
    {
        ProcessStartInfo start = new("/usr/bin/time", ["-f", "%e %M", "make", "-C", folder, argument])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process run = Process.Start(start) ?? throw new InvalidOperationException("make could not be started.");
        run.BeginOutputReadLine();
        string errors = run.StandardError.ReadToEnd().Trim();
        run.WaitForExit();
        return
            run.ExitCode == 0
            && errors.Split(' ') is [string seconds, string kibibytes]
            && int.TryParse(kibibytes, out int peak)
            ? Invariant($"{seconds} s, {peak >> 10} MiB")
            : $"refused: {errors}";
    }
}
