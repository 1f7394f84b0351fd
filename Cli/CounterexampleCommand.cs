using System.CommandLine;
using LocationGame.Experiments;
using LocationGame.Formats;

namespace LocationGame.Cli;

internal sealed class CounterexampleCommand : ResultCommand
{
    private static readonly CounterexampleSearch Usual = new();

    private readonly Option<int> grid = Checked.Whole(
        "--grid",
        "Points on each side of the grid.",
        Usual.GridSize,
        2,
        1000
    );
    private readonly Option<int> customers = Checked.Whole(
        "--max-customers",
        "The most customers in a market.",
        Usual.MaxCustomers,
        3,
        100
    );
    private readonly Option<int> demand = Checked.Whole(
        "--max-demand",
        "The largest demand; 1 searches without weights.",
        Usual.MaxDemand,
        1,
        1_000_000
    );
    private readonly Option<int> seed = Checked.Whole(
        "--seed",
        "Try random markets from this seed, rather than all.",
        1,
        0,
        int.MaxValue
    );
    private readonly Option<int> count = Checked.Whole(
        "--count",
        "Try this many random markets, rather than all.",
        Usual.Count,
        1,
        CounterexampleSearch.MostMarkets
    );
    private readonly Option<string> save = Checked.Folder(
        "The folder for smallest.csv and worst.csv.",
        "counterexamples"
    );

    private readonly GameOptions game = new();

    public CounterexampleCommand(Terminal terminal)
        : base(
            terminal,
            "counterexample",
            "Search small lattice markets for Nash equilibria that are not social optima."
        ) => AddAll([grid, customers, demand, seed, count, save, .. game.All]);

    protected override (string? Result, ExitCode Exit) Compute(Request request)
    {
        ParseResult parsed = request.Parsed;
        CounterexampleSearch search = new()
        {
            GridSize = parsed.GetValue(grid),
            MaxCustomers = parsed.GetValue(customers),
            MaxDemand = parsed.GetValue(demand),
            Seed = parsed.Has(seed) || parsed.Has(count) ? parsed.GetValue(seed) : null,
            Firms = game.Firms(parsed),
            Distance = game.Distance(parsed),
            Count = parsed.GetValue(count),
        };
        if (search.Fault is { } fault)
            throw new UsageException($"{fault} See --help.");

        CounterexampleReport report = search.Run(request.Options, request.Progress);
        if (report is { Smallest: { } smallest, Worst: { } worst })
        {
            SavedMarkets.Save(
                parsed.GetRequiredValue(save),
                [("smallest.csv", smallest.Market.ToCsv()), ("worst.csv", worst.Market.ToCsv())],
                request,
                Terminal
            );
        }

        return (request.WantsJson ? report.ToJson() : request.Text(report.ToReport()), ExitFor(report.Undecided == 0));
    }
}
