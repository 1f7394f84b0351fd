using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

internal sealed class CheckCommand : MarketCommand
{
    private readonly Option<Point[]> first = Checked.Sites(
        "--first",
        "The first firm's exact site, if there are two firms."
    );
    private readonly Option<Point[]> second = Checked.Sites(
        "--second",
        "The second firm's exact site, if there are two firms."
    );
    private readonly Option<Point[]> site = Checked.Sites("--site", "An exact site; once for each firm, in order.");

    public CheckCommand(Terminal terminal)
        : base(terminal, "check", "Tell whether exact sites are an equilibrium, and if not, how nearly.")
    {
        AddSites(first, second, site);
        AddGame();
        AddDeviations();
    }

    protected override void CheckGame(ParseResult parsed, FirmCosts[] firms, Distance distance)
    {
        int Count(Option<Point[]> option) => parsed.GetValue(option)?.Length ?? 0;
        if (
            (Count(first), Count(second), Count(site), firms.Length) is not (1, 1, 0, 2)
            && (Count(first) + Count(second) > 0 || Count(site) != firms.Length)
        )
        {
            throw new UsageException(
                FormattableString.Invariant(
                    $"There are {firms.Length} firms, so give --site X,Y {firms.Length} times{(firms.Length == 2 ? ", or --first and --second once each" : "")}. --firms changes their number."
                )
            );
        }
    }

    protected override Answer Ask(MarketRequest request)
    {
        PairCheck check = request.Game.Check(
            [.. Sites(request, first), .. Sites(request, second), .. Sites(request, site)],
            request.Options,
            request.Progress
        );
        return new(
            () =>
                request.WantsJson
                    ? check.ToJson(request.Digits)
                    : request.Text(
                        new CheckOutput(check, new(request.Game, request.Digits)).ToReport(
                            Typed(request, first, second, site)
                        )
                    ),
            check.Nash == Verdict.No
                ? ExitCode.No
                : ExitFor(check.Nash == Verdict.Yes && check.Margins?.IsComplete != false)
        );
    }
}
