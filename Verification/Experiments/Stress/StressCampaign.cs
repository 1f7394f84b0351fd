using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>A seeded run of degenerate markets, each solved and then judged, both by separate code and by the solver's agreement with itself.</summary>
public sealed record StressCampaign
{
    // Shrinking is slow, and a solver that fails often is shown as well by its first few failures.
    private const int MostFindings = 25,
        MostDraws = 50;

    // Small markets are searched by trying every set. Coprime to the number of families, so that each gets its large ones.
    private const int OneLargeIn = 7,
        LayersOfALargeMarket = 4;

    private const int FewestInALargerGame = 10,
        MostInALargerGame = 40;

    /// <summary>The seed. A market depends only on this, its index and its family.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The number of markets.</summary>
    public int Count { get; init; } = 200;

    /// <summary>The index of the first market, to repeat part of a campaign.</summary>
    public int Start { get; init; }

    /// <summary>The firms that compete; by default, the paper's two.</summary>
    public IReadOnlyList<FirmCosts> Firms { get; init; } = Game.PapersFirms;

    /// <summary>The distance; by default, the paper's.</summary>
    public Distance Distance { get; init; } = Distance.Euclidean;

    /// <summary>The families, which take turns; by default, all of them.</summary>
    public IReadOnlyList<StressFamily> Families { get; init; } = Enum.GetValues<StressFamily>();

    /// <summary>The kind of game. Any but the default draws firms and a distance for each market, and ignores those above.</summary>
    public StressGames Games { get; init; }

    /// <summary>
    /// Runs the campaign, with both searches whatever the options say. Their time limit is for each market, checks included,
    /// and is a minute by default. Unless it is reached, the report does not depend on the number of threads.
    /// </summary>
    /// <exception cref="InvalidOperationException">There is no market or no family, or the start is negative.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public StressReport Run(
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        using Work work = new(options with { TimeLimit = null }, progress, cancellationToken);
        TimeSpan limit = options.TimeLimit ?? MarketJudge.UsualTimeLimit;
        Solution Solve(Game game, SearchMethod method) =>
            game.Solve(work.Options with { Threads = 1, Method = method }, null, cancellationToken);
        return Run(
            rules =>
                Games == StressGames.Varied
                    ? new BranchJudge(rules.Firms, rules.Distance, Solve, work.Options with { Threads = 1 })
                    {
                        TimeLimit = limit,
                        Cancellation = cancellationToken,
                    }
                : rules.IsPapers
                    ? new Judge((market, method) => Solve(market.PapersGame, method))
                    {
                        TimeLimit = limit,
                        Cancellation = cancellationToken,
                    }
                : new GameJudge(rules.Firms, rules.Distance, Solve)
                {
                    TimeLimit = limit,
                    Cancellation = cancellationToken,
                },
            work
        );
    }

    internal StressReport Run(Func<Game, MarketJudge> judgeOf, Work work)
    {
        if (Count < 1 || Start < 0 || Families.Count == 0)
        {
            throw new InvalidOperationException(
                "A campaign needs at least one market, at least one family, and a start of 0 or more."
            );
        }

        Judgement[] judgements = work.Map("Judging markets", Count, offset =>
        {
            (List<Customer> rows, Game rules) = Draw(Start + offset);
            return Of(judgeOf(rules), rows, Start + offset);
        });
        int[] notable =
        [
            .. Enumerable
                .Range(0, Count)
                .Where(offset => judgements[offset].Verdict != StressVerdict.Passed)
                .OrderBy(offset => judgements[offset].Verdict != StressVerdict.Failed)
                .Take(MostFindings),
        ];
        return new StressReport(
            [
                .. judgements
                    .Select((judgement, offset) => (Family: FamilyAt(Start + offset), judgement))
                    .GroupBy(entry => entry.Family, entry => entry.judgement)
                    .OrderBy(family => family.Key)
                    .Select(family => new StressTally(family.Key, [.. family])),
            ],
            work.Map("Shrinking", notable.Length, k =>
                Shrink(judgeOf, Start + notable[k], judgements[notable[k]], work.Options.PrecisionBudget)
            )
        )
        {
            HasBaseline = Games == StressGames.Given && Rules(Firms, Distance).IsPapers,
        };
    }

    /// <summary>The firms and the distance, in a market that does not matter.</summary>
    private static Game Rules(IEnumerable<FirmCosts> firms, Distance distance) =>
        new(Market.Of(new Customer(default, 1)), firms, distance);

    /// <summary>Markets with one row fewer, or with one demand made 1.</summary>
    internal static IEnumerable<List<Customer>> Simpler(List<Customer> rows) =>
        rows.Select((_, gone) => rows.Where((_, i) => i != gone).ToList())
            .Where(fewer => fewer.Count > 0)
            .Concat(
                rows.Index()
                    .Where(row => !row.Item.Demand.IsOne)
                    .Select(heavy =>
                        rows.Select((row, i) => i == heavy.Index ? new Customer(row.Location, 1) : row).ToList()
                    )
            );

    internal StressFamily FamilyAt(int index) => Families[index % Families.Count];

    internal (List<Customer> Rows, Game Rules) Draw(int index)
    {
        Random random = StressMarkets.RandomFor(Seed, index);
        if (Games == StressGames.Given)
        {
            Game given = Rules(Firms, Distance);
            return (DrawMarket(index, given.IsPapers ? null : Firms.Count, random), given);
        }

        (int firms, Distance distance) = (StressFirms.Count(Games, random), StressFirms.Distance(Games, random));
        List<Customer> rows = DrawMarket(index, firms, random);
        return (rows, Rules(StressFirms.Draw(firms, rows, distance, random), distance));
    }

    /// <summary>Draws again while the market's size is wrong, since cutting it would spoil its family; but not for ever.</summary>
    /// <param name="index">Its place in the campaign.</param>
    /// <param name="firms">The number of firms; null in the paper's game, whose checks can afford any size.</param>
    /// <param name="random">The market's own generator.</param>
    private List<Customer> DrawMarket(int index, int? firms, Random random)
    {
        (StressMarkets markets, StressFamily family) = (new(random), FamilyAt(index));
        static int Places(List<Customer> rows) => rows.DistinctBy(row => row.Location).Count();
        List<Customer> Large(int most) =>
            [.. markets.Draw(family, LayersOfALargeMarket).DistinctBy(row => row.Location).Take(most)];
        List<Customer> FirstThat(Func<List<Customer>> draw, Func<List<Customer>, bool> fits) =>
            Enumerable
                .Range(1, MostDraws)
                .Select(_ => draw())
                .Where((rows, k) => fits(rows) || k == MostDraws - 1)
                .First();

        if (Games == StressGames.Larger)
        {
            int size = random.Next(FewestInALargerGame, MostInALargerGame + 1);
            return FirstThat(() => Large(size), rows => rows.Count >= FewestInALargerGame);
        }

        // The shapes of real data are awkward only in numbers. In the paper's game, a seed keeps the other families' markets.
        int? mostIfLarge = firms switch
        {
            null when family > StressFamily.Extreme => int.MaxValue,
            2 => 32,
            3 => 12,
            _ => null,
        };
        if (mostIfLarge is int limit && index % OneLargeIn == OneLargeIn - 1)
            return Large(limit);
        int most = firms is int count ? GameJudge.MostPlaces(count) : int.MaxValue;
        List<Customer> small = FirstThat(() => markets.Draw(family), rows => Places(rows) <= most);
        return Places(small) > most ? small[..most] : small;
    }

    private Judgement Of(MarketJudge judge, List<Customer> rows, int index) =>
        judge.Of(rows, StressMarkets.RandomFor(~Seed, index));

    private StressFinding Shrink(Func<Game, MarketJudge> judgeOf, int index, Judgement judgement, int budget)
    {
        (List<Customer> rows, Game rules) = Draw(index);
        MarketJudge judge = judgeOf(rules);
        (StressVerdict, bool) kind = (judgement.Verdict, judgement.TimedOut);

        // Each step removes a row, or a demand other than 1.
        while (
            Simpler(rows)
                .Select(simpler => (Rows: simpler, Judgement: Of(judge, simpler, index)))
                .FirstOrDefault(trial => (trial.Judgement.Verdict, trial.Judgement.TimedOut) == kind)
                is { Rows: not null } smaller
        )
        {
            (rows, judgement) = smaller;
        }

        return new StressFinding(this, index, FamilyAt(index), (budget, judge.TimeLimit), rules, judgement, rows);
    }
}
