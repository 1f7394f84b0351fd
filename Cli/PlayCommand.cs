using System.CommandLine;
using System.Diagnostics;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

internal sealed class PlayCommand : MarketCommand
{
    private readonly Option<Point[]> site = Checked.Sites(
        "--site",
        "Where a firm starts; once for each firm, in order."
    );
    private readonly Option<int> starts = Checked.Whole(
        "--starts",
        "Play from so many seeded starts instead.",
        null,
        1,
        Basins.MostStarts
    );
    private readonly Option<int> seed = Checked.Whole(
        "--seed",
        "The same seed gives the same starts.",
        1,
        0,
        int.MaxValue
    );

    public PlayCommand(Terminal terminal)
        : base(terminal, "play", "Let the firms play best responses in turn, and name the equilibrium that they reach.")
    {
        AddSites(site);
        AddAll(starts, seed);
        AddGame();
        AddPlot();
    }

    protected override void CheckGame(ParseResult parsed, FirmCosts[] firms, Distance distance)
    {
        if ((parsed.GetValue(site)?.Length ?? 0) != (parsed.Has(starts) ? 0 : firms.Length))
        {
            throw new UsageException(
                FormattableString.Invariant(
                    $"Give either --site X,Y for each of the {firms.Length} firms, or --starts N."
                )
            );
        }
    }

    protected override Answer Ask(MarketRequest request)
    {
        var clock = Stopwatch.StartNew();
        Solution solution = request.Game.Solve(request.Options, request.Progress);
        TimeSpan? left = request.Options.TimeLimit - clock.Elapsed;
        SolveOptions options = request.Options with { TimeLimit = left < TimeSpan.Zero ? TimeSpan.Zero : left };
        if (request.Parsed.Has(starts))
        {
            Basins basins = solution.PlayFromMany(
                request.Parsed.GetValue(starts),
                request.Parsed.GetValue(seed),
                options,
                request.Progress
            );
            return new(
                () => request.WantsJson ? basins.ToJson(request.Digits) : request.Text(basins.ToReport(request.Digits)),
                ExitFor(basins.Undecided.Count == 0),
                () => basins.ToFigure()
            );
        }

        PlayRun run = solution.Play(Sites(request, site), options, request.Progress);
        return new(
            () => request.WantsJson ? run.ToJson(request.Digits) : request.Text(run.ToReport(request.Digits)),
            ExitFor(run.Entry is not null),
            () => run.Play.ToFigure()
        );
    }
}
