using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

internal sealed class WeberCommand(Terminal terminal) : MarketCommand(terminal, "weber", "Find the best site for a single facility.")
{
    protected override (string Result, ExitCode Exit) Compute(Request request)
    {
        WeberSet set = ReadMarket(request).Market.Weber(request.Options);
        return (request.WantsJson ? set.ToJson(Digits(request)) : set.ToReport(Digits(request)).ToString(), ExitFor(set.Kind != WeberKind.Undecided));
    }
}
