using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

internal sealed class RespondCommand : MarketCommand
{
    private readonly Option<Point> rival = Checked.Site("--rival", "The rival's exact site.");

    public RespondCommand(Terminal terminal)
        : base(terminal, "respond", "Find every best response to a rival's site.") => Add(rival);

    protected override (string Result, ExitCode Exit) Compute(Request request)
    {
        BestResponse response = ReadMarket(request).Market.RespondTo(request.Parsed.GetValue(rival), request.Options, request.Progress);
        return (request.WantsJson ? response.ToJson(Digits(request)) : response.ToReport(Digits(request)).ToString(), ExitFor(response.IsComplete));
    }
}
