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
        : base(terminal, "check", "Tell whether an exact pair of sites is an equilibrium, and if not, how nearly.") => AddAll(first, second);

    protected override (string Result, ExitCode Exit) Compute(Request request)
    {
        PairCheck check = ReadMarket(request).Market.Check(request.Parsed.GetValue(first), request.Parsed.GetValue(second), request.Options, request.Progress);
        return (
            request.WantsJson ? check.ToJson(Digits(request)) : check.ToReport(Digits(request)).ToString(),
            check.Nash == Verdict.No ? ExitCode.No : ExitFor(check.Nash == Verdict.Yes));
    }
}
