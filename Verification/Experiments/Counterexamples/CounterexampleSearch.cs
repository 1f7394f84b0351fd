using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>A search of small lattice markets for Nash equilibria that are not social optima.</summary>
public sealed record CounterexampleSearch
{
    /// <summary>The most markets that one search may cover, counted before symmetry.</summary>
    public const int MostMarkets = 5_000_000;

    /// <summary>The customers stand on a grid with this many points a side, from 2 to 1,000.</summary>
    public int GridSize { get; init; } = 3;

    /// <summary>The most customers in a market, from 3 to 100. Two always have only the optimum.</summary>
    public int MaxCustomers { get; init; } = 4;

    /// <summary>Demands are whole numbers from 1 to this, at most 1,000,000.</summary>
    public int MaxDemand { get; init; } = 2;

    /// <summary>With a seed, <see cref="Count"/> random markets are tried; without one, all of them, one of each symmetry class.</summary>
    public int? Seed { get; init; }

    /// <summary>The firms that compete; by default, the paper's two.</summary>
    public IReadOnlyList<FirmCosts> Firms { get; init; } = Game.PapersFirms;

    /// <summary>The distance; by default, the paper's.</summary>
    public Distance Distance { get; init; } = Distance.Euclidean;

    /// <summary>How many random markets to try.</summary>
    public int Count { get; init; } = 2000;

    /// <summary>Why these settings cannot be run; null when they can.</summary>
    public string? Fault =>
        GridSize is < 2 or > 1000
        || MaxCustomers is < 3 or > 100
        || MaxDemand is < 1 or > 1_000_000
        || Count is < 1 or > MostMarkets
            ? "The grid size, the customers, the demand or the count is outside its documented range."
        : Seed is null && Lattice.Count > MostMarkets
            ? "There are more than 5,000,000 such markets. Ask for fewer, or give a seed to try random ones."
        : null;

    private LatticeMarkets Lattice => new(GridSize, Math.Min(MaxCustomers, GridSize * GridSize), MaxDemand);

    /// <summary>Runs the search. The report does not depend on the number of threads.</summary>
    /// <exception cref="InvalidOperationException">The settings have a <see cref="Fault"/>.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public CounterexampleReport Run(
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        if (Fault is { } fault)
            throw new InvalidOperationException(fault);

        LatticeMarkets lattice = Lattice;
        using Work work = new(options, progress, cancellationToken);
        LatticeMarket[] all = Seed is null ? [.. lattice.OneOfEachClass(cancellationToken)] : [];
        LatticeMarket MarketAt(int index) =>
            Seed is { } seed ? lattice.Draw(StressMarkets.RandomFor(seed, index)) : all[index];
        Solution Solve(int index) =>
            new Game(MarketAt(index).ToMarket(), Firms, Distance).Solve(
                work.Options with
                {
                    Threads = 1,
                },
                null,
                cancellationToken
            );

        // Only bounds are kept; the few markets that they leave in the running are solved again.
        (bool IsComplete, DoubleInterval? Anarchy)[] results = work.Map(
            "Solving markets",
            Seed is null ? all.Length : Count,
            index =>
                Solve(index) is var solution
                && solution.PriceOfAnarchy is { } ratio
                && solution.Nash.Any(entry => entry.SocialOptimum == Verdict.No)
                    ? (true, ratio.Rough)
                    : (solution.IsComplete, (DoubleInterval?)null)
        );
        (int Index, DoubleInterval Anarchy)[] found =
        [
            .. from result in results.Index()
            where result.Item.Anarchy is not null
            orderby MarketAt(result.Index).Size
            select (result.Index, result.Item.Anarchy.GetValueOrDefault()),
        ];
        double reached = found.Select(entry => entry.Anarchy.Lower).DefaultIfEmpty().Max();
        Solution? worst = found
            .Where(entry => entry.Anarchy.Upper >= reached)
            .Select(entry => Solve(entry.Index))
            .Aggregate((Solution?)null, (best, next) =>
                best?.PriceOfAnarchy is { } known
                && next.PriceOfAnarchy is { } ratio
                && work.Ladder.Compare(ratio, known) != Sign.Positive
                    ? best
                    : next
            );
        return new(
            results.Length,
            found.Length,
            results.Count(result => !result.IsComplete),
            found.Length == 0 ? null : Solve(found[0].Index),
            worst
        );
    }
}
