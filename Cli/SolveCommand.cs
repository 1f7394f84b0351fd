using LocationGame.Equilibria;
using LocationGame.Formats;

namespace LocationGame.Cli;

internal sealed class SolveCommand(Terminal terminal)
    : MarketCommand(terminal, "solve", "Find every Nash and local equilibrium, and tell which are social optima.")
{
    protected override (string Result, ExitCode Exit) Compute(Request request)
    {
        Solution solution = ReadMarket(request).Market.Solve(request.Options, request.Progress);
        return (request.WantsJson ? solution.ToJson(Digits(request)) : solution.ToReport(Digits(request)).ToString(), ExitFor(solution.IsComplete));
    }
}
