using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

internal sealed class WeberCommand(Terminal terminal)
    : MarketCommand(terminal, "weber", "Find the best site for a single facility.")
{
    protected override Answer Ask(MarketRequest request)
    {
        WeberSet set = request.Market.Weber(request.Options);
        return new(
            () =>
                request.WantsJson
                    ? set.ToJson(request.Digits, request.Projection)
                    : set.ToReport(request.Digits, request.Projection).ToString(),
            ExitFor(set.Kind != WeberKind.Undecided)
        );
    }
}
