using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

internal sealed class WeberCommand : MarketCommand
{
    public WeberCommand(Terminal terminal)
        : base(terminal, "weber", "Find the best site for a single facility.") => AddDistance();

    protected override Answer Ask(MarketRequest request)
    {
        WeberSet set = request.Game.Market.WeberUnder(request.Game.Distance, request.Options);
        return new(
            () => request.WantsJson ? set.ToJson(request.Digits) : request.Text(set.ToReport(request.Digits)),
            ExitFor(set.Kind != WeberKind.Undecided)
        );
    }
}
