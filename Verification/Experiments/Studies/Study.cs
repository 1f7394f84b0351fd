using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>Many markets to solve in one game. Each is made only when its turn comes.</summary>
public sealed record Study
{
    private const int MarketsInARound = 4096;

    private readonly int count;
    private readonly Func<int, (string Name, int? Size, Func<Market> Make)> marketAt;

    private Study(int count, Func<int, (string, int?, Func<Market>)> marketAt)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        (this.count, this.marketAt) = (count, marketAt);
    }

    /// <summary>The firms; by default, the paper's two.</summary>
    public IReadOnlyList<FirmCosts> Firms { get; init; } = Game.PapersFirms;

    /// <summary>The distance; by default, the paper's.</summary>
    public Distance Distance { get; init; } = Distance.Euclidean;

    private Market? Original { get; init; }

    /// <summary>A study of these markets, under these names.</summary>
    public static Study Of(params IReadOnlyList<(string Name, Market Market)> markets) =>
        new(markets.Count, index => (markets[index].Name, null, () => markets[index].Market));

    /// <summary>A study of files. One that cannot be read gives a marked row.</summary>
    public static Study OfFiles(IReadOnlyList<string> paths, ReadOptions? options = null) =>
        new(paths.Count, index => (paths[index], null, () => MarketFile.Read(paths[index], options).Market));

    /// <summary>So many markets of each size from one of the <see cref="MarketFamilies"/>, with names such as square-10-3.</summary>
    /// <exception cref="ArgumentException">There is no such family, or it has no market of one of the sizes.</exception>
    public static Study OfFamily(string family, IReadOnlyList<int> sizes, int count, int seed)
    {
        int[] distinct = [.. sizes.Distinct()];
        foreach (
            int size in distinct.Where(size =>
                size is < 1 or > MarketFile.MaxRows || !MarketShapes.Names.Contains(family)
            )
        )
        {
            MarketFamilies.Draw(family, size, seed);
        }

        return new(checked(distinct.Length * count), index =>
            (distinct[index / count], index % count + 1) is var (size, number)
                ? (Invariant($"{family}-{size}-{number}"), size, () => MarketFamilies.Draw(family, size, seed, number))
                : default
        );
    }

    /// <summary>Copies of a market, named copy-1 and so on, with each coordinate moved uniformly by up to the noise, in millionths of it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The noise is negative.</exception>
    public static Study Around(Market market, Rational noise, int count, int seed)
    {
        if (noise.IsNaN || noise.Sign < 0)
            throw new ArgumentOutOfRangeException(nameof(noise), "The noise cannot be negative.");
        Market Copy(Random random)
        {
            Rational Moved(Rational coordinate) =>
                coordinate + noise * Decimals.Scaled(random.Next(-1_000_000, 1_000_001), 6);
            return Market.Of(
                market.Customers.Select(customer => new Customer(
                    new(Moved(customer.Location.X), Moved(customer.Location.Y)),
                    customer.Demand,
                    customer.Name
                ))
            );
        }

        return new(count, index =>
            (Invariant($"copy-{index + 1}"), market.Customers.Count, () => Copy(StressMarkets.RandomFor(seed, index)))
        )
        {
            Original = market,
        };
    }

    /// <summary>The market of a row.</summary>
    /// <exception cref="ArgumentException">No row has that name.</exception>
    public Market MarketOf(string name) =>
        Enumerable.Range(0, count).Select(marketAt).FirstOrDefault(market => market.Name == name).Make?.Invoke()
        ?? throw new ArgumentException($"This study has no market '{name}'. Its first is '{marketAt(0).Name}'.");

    /// <summary>Solves the markets on all threads. The time limit is for each market. Unless it is reached, the report does not depend on the threads.</summary>
    /// <param name="options">How to compute.</param>
    /// <param name="progress">Hears how far the call has come.</param>
    /// <param name="onRow">Gets each row, in order, as soon as it is known. The report then keeps only its first rows, so that memory does not grow.</param>
    /// <param name="digits">The digits to prove of each price of anarchy.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public StudyReport Run(
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        Action<StudyRow>? onRow = null,
        int digits = Digits.Default,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        using Work work = new(options with { TimeLimit = null }, null, cancellationToken);
        Solution? original = Original is null
            ? null
            : new Game(Original, Firms, Distance).Solve(options, null, cancellationToken);
        SolveOptions each = options with { Threads = Math.Max(1, options.Threads / count) };
        StudyReport report = new(original, digits, keepsAllRows: onRow is null);
        for (int first = 0; first < count; first += MarketsInARound)
        {
            var rows = new StudyRow?[Math.Min(MarketsInARound, count - first)];
            int passedOn = 0;
            work.Map("", rows.Length, index =>
            {
                StudyRow row = Solve(first + index, original, each, digits, cancellationToken);
                lock (rows)
                {
                    for (rows[index] = row; passedOn < rows.Length && rows[passedOn] is { } next; passedOn++)
                    {
                        report.Add(next);
                        onRow?.Invoke(next);
                    }

                    progress?.Report(new("Solving markets", (double)(first + passedOn) / count));
                }

                return true;
            });
        }

        return report;
    }

    private StudyRow Solve(
        int index,
        Solution? original,
        SolveOptions options,
        int digits,
        CancellationToken cancellation
    )
    {
        (string name, int? size, Func<Market> make) = marketAt(index);
        try
        {
            using Deadline deadline = new(options.TimeLimit, cancellation);
            Game game = new(make(), Firms, Distance);
            Solution solution = game.Solve(options with { TimeLimit = deadline.Remaining }, null, cancellation);
            return new(name, size, solution, digits)
            {
                Survivors =
                [
                    .. original?.Nash.Select(entry => Survives(entry, game.Market, options, cancellation)) ?? [],
                ],
            };
        }
        catch (Exception failure)
            when (failure
                    is MarketFileException
                        or MarketTooLargeException
                        or TimeoutException
                        or ArgumentException
                        or ArithmeticException
            )
        {
            return new(name, size, failure.Message);
        }
    }

    private Verdict Survives(Equilibrium entry, Market copy, SolveOptions options, CancellationToken cancellation)
    {
        if (copy.Customers.Count < entry.Market.Customers.Count)
            return Verdict.Undecided;

        // A common cost changes no equilibrium, and lets the test take any assignment, whether or not a line divides it.
        Game game = new(
            copy,
            Firms.Select(firm => new FirmCosts(firm.ProductionCost + 1, firm.TransportRate)),
            Distance
        );
        using Work work = new(
            options with
            {
                Method = SearchMethod.Pruned,
                ForCertificate = true,
                TimeLimit = null,
            },
            null,
            cancellation
        );
        Subset Moved(Subset set) =>
            set.Members().Select(position => entry.Market.Points.SourceIndex[position]).ToHashSet() is var indices
                ? game.Framed.Nobody.With(
                    copy.Points.All.Members().Where(position => indices.Contains(copy.Points.SourceIndex[position]))
                )
                : set;
        return new Certifier(game.Framed, work).Examine(Array.ConvertAll(entry.Assignment, Moved)) switch
        {
            { Nash: [_, ..] } => Verdict.Yes,
            null => Verdict.No,
            _ => Verdict.Undecided,
        };
    }
}
