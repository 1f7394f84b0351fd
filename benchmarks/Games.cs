using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;
using static System.FormattableString;

namespace LocationGame.Benchmarks;

/// <summary>Times one or more builds of the command side by side, on many kinds of game.</summary>
internal static class Games
{
    private static readonly (string Shape, int Rows, string Flags)[] Cases =
    [
        ("example", 15, ""),
        ("square", 100_000, ""),
        ("towns", 100_000, ""),
        ("square", 5000, "--costs 0,100"),
        ("square", 1000, "--firms 3"),
        ("towns", 1000, "--firms 3"),
        ("square", 12, "--firms 6"),
        ("square", 20, "--firms 5"),
        ("grid", 16, "--firms 4"),
        ("dominant", 30, "--firms 4"),
        ("square", 30, "--firms 4 --certificate proof.json"),
        ("square", 1000, "--distance manhattan"),
        ("square", 1000, "--distance chebyshev"),
        ("square", 1000, "--distance l1.5"),
        ("grid", 144, "--distance manhattan"),
        ("grid", 144, "--distance chebyshev"),
    ];

    public static void PrintTable(int seed, string[] programs, string only = "")
    {
        using Command command = new();
        Console.WriteLine(
            $"| market | flags | {string.Join(" | ", programs)} |\n| --- | --- |{string.Concat(programs.Select(_ => " --- |"))}"
        );
        foreach (
            (string shape, int rows, string flags) in Cases.Where(game =>
                game.Flags.Contains(only, StringComparison.Ordinal)
            )
        )
        {
            string market = command.Store(Draw(shape, rows, seed).ToCsv());
            IEnumerable<string> times = programs.Select(program =>
                command.Time(
                    program,
                    ["solve", market, .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)],
                    withMemory: true
                ) ?? "undecided"
            );
            Console.WriteLine(
                Invariant($"| {shape}, {rows:N0} | {(flags == "" ? "" : $"`{flags}`")} | {string.Join(" | ", times)} |")
            );
        }
    }

    /// <summary>Times <c>vary</c> on the second firm's cost: for Example 1, for 300 customers over a tenth of their extent, and for a file up to some cost.</summary>
    public static void Vary(int seed, string program, string[] fileAndCost)
    {
        using Command command = new();
        string Time(string market, string to) =>
            command.Time(program, ["vary", market, "--cost", "2", "--to", to], withMemory: true) ?? "undecided";
        Console.WriteLine("| market | cost up to | vary |\n| --- | --- | --- |");
        foreach ((string shape, int rows, string to) in new[] { ("example", 15, "3"), ("square", 300, "100") })
        {
            Console.WriteLine(
                Invariant($"| {shape}, {rows} | {to} | {Time(command.Store(Draw(shape, rows, seed).ToCsv()), to)} |")
            );
        }

        if (fileAndCost is [string file, string cost])
            Console.WriteLine($"| {Path.GetFileName(file)} | {cost} | {Time(Path.GetFullPath(file), cost)} |");
    }

    public static void Study(int seed, string program)
    {
        using Command command = new();
        Console.WriteLine("| customers | markets of each | study |\n| --- | --- | --- |");
        foreach ((string sizes, string count) in new[] { ("5,10,20,50", "200"), ("5", "10000"), ("5", "100000") })
        {
            string? time = command.Time(
                program,
                [
                    "study",
                    "--family",
                    "square",
                    "--customers",
                    sizes,
                    "--count",
                    count,
                    "--seed",
                    Invariant($"{seed}"),
                    "--output",
                    "rows.csv",
                ],
                withMemory: true
            );
            Console.WriteLine($"| {sizes} | {count} | {time ?? "undecided"} |");
        }
    }

    /// <summary>Times the command against another solver of the paper's game, whose one argument is a market.</summary>
    public static void Race(int seed, string program, string other)
    {
        using Command command = new();
        Console.WriteLine($"| market | {program} | {other} |\n| --- | --- | --- |");
        foreach (string shape in (string[])["square", "towns"])
        {
            string market = command.Store(Draw(shape, 100_000, seed).ToCsv());
            Console.WriteLine(
                $"| {shape}, 100,000 | {command.Time(program, ["solve", market])} | {command.Time(other, [market], limited: false)} |"
            );
        }
    }

    private static Market Draw(string shape, int rows, int seed) =>
        shape switch
        {
            "example" => PaperExamples.One,
            "grid" when (int)Math.Sqrt(rows) is var side => Market.Of(
                Enumerable.Range(0, rows).Select(k => new Customer((k / side, k % side), 1))
            ),
            "dominant" => Market.Random(rows, seed, mostDemand: 9).WithDemand(0, 1_000_000),
            _ => Shapes.Draw(shape, rows, seed),
        };
}
