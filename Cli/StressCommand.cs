using System.CommandLine;
using System.Text.Json;
using LocationGame.Experiments;

namespace LocationGame.Cli;

internal sealed class StressCommand : ResultCommand
{
    private static readonly Dictionary<string, StressFamily> FamilyNames = Names<StressFamily>();
    private static readonly Dictionary<string, StressGames> GameNames = Names<StressGames>();

    private readonly Option<int> seed = Checked.Whole(
        "--seed",
        "The same seed gives the same markets.",
        1,
        0,
        int.MaxValue
    );
    private readonly Option<int> count = Checked.Whole("--count", "How many markets to judge.", 200, 1, 10_000_000);
    private readonly Option<int> start = Checked.Whole(
        "--start",
        "The index of the first market.",
        0,
        0,
        1_000_000_000
    );
    private readonly Option<string> family = Checked.Choice(
        "--family",
        "The kind of market.",
        ["all", .. FamilyNames.Keys]
    );
    private readonly Option<string> games = Checked.Choice(
        "--games",
        "The kind of game. All but the first draw firms that force ties, anew for each market.",
        [.. GameNames.Keys]
    );
    private readonly Option<string> save = Checked.Folder(
        "The folder for shrunk markets that fail or stay undecided.",
        "stress-findings"
    );

    private readonly Option<string> export = new("--export")
    {
        Description = "Also write the markets, their certified answers and an index into this new folder.",
        HelpName = "DIR",
    };
    private readonly GameOptions game = new();

    public StressCommand(Terminal terminal)
        : base(terminal, "stress", "Solve seeded degenerate markets, and put each answer to several checks.")
    {
        AddAll([seed, count, start, family, games, save, export, .. game.All]);
        AddTimeLimit("A market that takes longer, checks included, has failed. [default: 60]");
    }

    protected override (string? Result, ExitCode Exit) Compute(Request request)
    {
        ParseResult parsed = request.Parsed;
        StressCampaign campaign = new()
        {
            Seed = parsed.GetValue(seed),
            Count = parsed.GetValue(count),
            Firms = game.Firms(parsed),
            Distance = game.Distance(parsed),
            Start = parsed.GetValue(start),
            Games = GameNames[parsed.GetRequiredValue(games)],
        };
        if (campaign.Games != StressGames.Given && game.All.FirstOrDefault(parsed.Has) is { } given)
        {
            throw new UsageException($"--games draws its own firms and distance. Leave out {given.Name}, or --games.");
        }

        if (FamilyNames.TryGetValue(parsed.GetRequiredValue(family), out StressFamily only))
            campaign = campaign with { Families = [only] };
        string? suite = parsed.GetValue(export);
        if (suite is not null && Suite.Refusal(suite) is { } refusal)
            throw new UsageException(refusal);
        StressReport report = campaign.Run(request.Options, request.Progress);
        if (suite is not null)
        {
            Terminal.Notes.WriteLine(
                FormattableString.Invariant(
                    $"Exported {campaign.Export(suite, request.Options, request.Progress)} markets into {suite}; see its index.csv."
                )
            );
        }

        SavedMarkets.Save(
            parsed.GetRequiredValue(save),
            [.. report.Findings.Select(finding => (finding.FileName, finding.ToCsv()))],
            request,
            Terminal
        );
        return (
            request.WantsJson ? report.ToJson() : request.Text(report.ToReport()),
            report.Total.Failed > 0 ? ExitCode.No : ExitFor(report.Total.Undecided == 0)
        );
    }

    private static Dictionary<string, T> Names<T>()
        where T : struct, Enum =>
        Enum.GetValues<T>().ToDictionary(value => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()));
}
