using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

internal sealed class CheckCommand : MarketCommand
{
    private readonly Option<Point> first = Checked.Site("--first", "The first firm's exact site.");
    private readonly Option<Point> second = Checked.Site("--second", "The second firm's exact site.");

    public CheckCommand(Terminal terminal)
        : base(terminal, "check", "Tell whether an exact pair of sites is an equilibrium, and if not, how nearly.") =>
        AddSites(first, second);

    protected override Answer Ask(MarketRequest request)
    {
        PairCheck check = request.Market.Check(
            Site(request, first),
            Site(request, second),
            request.Options,
            request.Progress
        );
        return new(
            () =>
                request.WantsJson
                    ? check.ToJson(request.Digits, request.Projection)
                    : check.ToReport(request.Digits, request.Projection).ToString(),
            check.Nash == Verdict.No ? ExitCode.No : ExitFor(check.Nash == Verdict.Yes)
        );
    }
}
