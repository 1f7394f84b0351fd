using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Formats;

namespace LocationGame.Cli;

internal sealed class SolveCommand(Terminal terminal)
    : MarketCommand(terminal, "solve", "Find every Nash and local equilibrium, and tell which are social optima.")
{
    protected override (string Result, ExitCode Exit) Compute(ParseResult parsed, string format)
    {
        Solution solution = ReadMarket(parsed).Market.Solve(SolveOptions(parsed));
        return (
            format == "json" ? solution.ToJson(Digits(parsed)) : solution.ToReport(Digits(parsed)).ToString(),
            solution.IsComplete ? ExitCode.Decided : ExitCode.Undecided);
    }
}
