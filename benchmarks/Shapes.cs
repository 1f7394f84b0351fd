using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;

namespace LocationGame.Benchmarks;

/// <summary>Times the command on each shape of market.</summary>
internal static class Shapes
{
    public static Market Draw(string shape, int rows, int seed = 1) => MarketFamilies.Draw(shape, rows, seed);

    /// <param name="program">The published command.</param>
    /// <param name="rows">The size of each market.</param>
    /// <param name="shapes">The shapes; all if there are none.</param>
    /// <param name="verify">Whether to time the checker too, rather than report the solver's memory.</param>
    public static void PrintTable(string program, int rows, string[] shapes, bool verify)
    {
        using Command command = new();
        string proof = command.PathOf("proof.json");
        Console.WriteLine(
            verify ? "| shape | solve | verify |\n| --- | --- | --- |" : "| shape | solve |\n| --- | --- |"
        );
        foreach (string shape in shapes.Length > 0 ? shapes : MarketShapes.Names)
        {
            string market = command.Store(Draw(shape, rows).ToCsv());
            string? solved = command.Time(program, ["solve", market], withMemory: !verify),
                verified = verify
                && solved is not null
                && command.Time(program, ["solve", market, "--certificate", proof]) is not null
                    ? command.Time(program, ["verify", proof])
                    : null;
            Console.WriteLine(
                $"| {shape} | {solved ?? "undecided"} |" + (verify ? $" {verified ?? "undecided"} |" : "")
            );
        }
    }
}
