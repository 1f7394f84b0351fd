using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

internal sealed class RespondCommand : MarketCommand
{
    private readonly Option<Point> rival = Checked.Site("--rival", "The rival's exact site.");

    public RespondCommand(Terminal terminal)
        : base(terminal, "respond", "Find every best response to a rival's site.")
    {
        AddSites(rival);
        AddPlot();
    }

    protected override string[] Lists => ["responses"];

    protected override Answer Ask(MarketRequest request)
    {
        BestResponse response = request.Market.RespondTo(Site(request, rival), request.Options, request.Progress);
        return new(
            () =>
                request.WantsJson
                    ? response.ToJson(request.Digits, request.Projection)
                    : response.ToReport(request.Digits, request.Projection).ToString(),
            ExitFor(response.IsComplete),
            () => response.ToFigure(request.Projection)
        );
    }
}
