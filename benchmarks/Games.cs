using LocationGame.Equilibria;
using LocationGame.Formats;
using static System.FormattableString;

namespace LocationGame.Benchmarks;

/// <summary>Times the command on games other than the paper's.</summary>
internal static class Games
{
    private static readonly (string Shape, int Rows, string Flags)[] Cases =
    [
        ("square", 5000, "--costs 0,100"),
        ("square", 1000, "--firms 3"),
        ("towns", 1000, "--firms 3"),
        ("square", 1000, "--distance manhattan"),
        ("square", 1000, "--distance chebyshev"),
        ("square", 1000, "--distance l1.5"),
        ("grid", 144, "--distance manhattan"),
        ("grid", 144, "--distance chebyshev"),
    ];

    public static void PrintTable(string program)
    {
        using Command command = new(program);
        Console.WriteLine("| market | flags | solve |\n| --- | --- | --- |");
        foreach ((string shape, int rows, string flags) in Cases)
        {
            string market = command.Store(shape == "grid" ? Grid((int)Math.Sqrt(rows)) : Shapes.Csv(shape, rows));
            string time = command.Time(["solve", market, .. flags.Split(' ')]) ?? "undecided";
            Console.WriteLine(Invariant($"| {shape}, {rows:N0} | `{flags}` | {time} |"));
        }
    }

    private static string Grid(int side) =>
        Market.Of(Enumerable.Range(0, side * side).Select(k => new Customer((k / side, k % side), 1))).ToCsv();
}
