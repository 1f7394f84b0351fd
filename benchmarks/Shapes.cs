using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;

namespace LocationGame.Benchmarks;

/// <summary>Times the command on each shape of market.</summary>
internal static class Shapes
{
    public static string Csv(string shape, int rows) =>
        Market.Of(MarketShapes.Draw(shape, rows, StressMarkets.RandomFor(1, 0))).ToCsv();

    /// <param name="program">The published command.</param>
    /// <param name="rows">The size of each market.</param>
    /// <param name="shapes">The shapes; all if there are none.</param>
    /// <param name="verify">Whether to time the checker too, rather than report the solver's memory.</param>
    public static void PrintTable(string program, int rows, string[] shapes, bool verify)
    {
        using Command command = new(program);
        string proof = command.PathOf("proof.json");
        Console.WriteLine(
            verify ? "| shape | solve | verify |\n| --- | --- | --- |" : "| shape | solve |\n| --- | --- |"
        );
        foreach (string shape in shapes.Length > 0 ? shapes : MarketShapes.Names)
        {
            string market = command.Store(Csv(shape, rows));
            string? solved = command.Time(["solve", market], withMemory: !verify),
                verified = verify
                && solved is not null
                && command.Time(["solve", market, "--certificate", proof]) is not null
                    ? command.Time(["verify", proof])
                    : null;
            Console.WriteLine(
                $"| {shape} | {solved ?? "undecided"} |" + (verify ? $" {verified ?? "undecided"} |" : "")
            );
        }
    }
}
