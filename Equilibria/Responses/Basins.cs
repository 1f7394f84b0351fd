using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Equilibria;

/// <summary>One run of best-response play, and where it ended.</summary>
public sealed class PlayRun
{
    internal PlayRun(BestResponsePlay play, Solution solution) =>
        (Play, Entry) = (play, play.ReachedEquilibrium ? solution.EntryHolding(play.Steps[^1].Sites) : null);

    /// <summary>The moves.</summary>
    public BestResponsePlay Play { get; }

    /// <summary>The Nash entry that holds the last sites, or the first of several; null if that is undecided.</summary>
    public Equilibrium? Entry { get; }

    /// <summary>The entry, and how play got there.</summary>
    public override string ToString() =>
        Entry is null ? $"{Play}; its entry is undecided" : Invariant($"{Play}; this is entry {Entry.Number}");
}

/// <summary>Where best-response play ends from many seeded starts. Each run is proved, but the shares are those of a sample.</summary>
public sealed class Basins
{
    /// <summary>The most starts.</summary>
    public const int MostStarts = 100_000;

    internal Basins(Solution solution, (Point Start, Equilibrium? Entry)[] runs, List<string> undecided) =>
        (Solution, Runs, Undecided) = (solution, runs.AsReadOnly(), undecided.AsReadOnly());

    /// <summary>The equilibria.</summary>
    public Solution Solution { get; }

    /// <summary>Each run's first site, and the entry that it reached; null if that is undecided.</summary>
    public IReadOnlyList<(Point Start, Equilibrium? Entry)> Runs { get; }

    /// <summary>The questions, in words, that were left open.</summary>
    public IReadOnlyList<string> Undecided { get; }

    /// <summary>How many runs ended in an entry.</summary>
    public int RunsReaching(Equilibrium entry) => Runs.Count(run => run.Entry == entry);

    /// <summary>The totals in one line.</summary>
    public override string ToString() =>
        Invariant(
            $"{Runs.Count(run => run.Entry is not null)} of {Runs.Count} runs ended, in {Solution.Nash.Count(entry => RunsReaching(entry) > 0)} of {Solution.Nash.Count} Nash entries; "
        )
        + (
            Undecided.Count == 0 ? "each run is certified, and the shares are a sample" : "some questions are undecided"
        );
}

/// <summary>Plays best responses, and tells at which of a solution's entries they end.</summary>
public static class Playing
{
    /// <summary>Plays from these sites, the first firm first.</summary>
    /// <exception cref="ArgumentException">There is not one point for each firm.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static PlayRun Play(
        this Solution solution,
        IReadOnlyList<Point> sites,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => new(solution.Game.PlayBestResponses(sites, options, progress, cancellationToken), solution);

    /// <summary>Plays from sites that are uniform in the customers' bounding box. The second firm moves first, so that the first site matters.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The starts are not from 1 to 100,000.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Basins PlayFromMany(
        this Solution solution,
        int starts,
        int seed,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(starts);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(starts, Basins.MostStarts);
        using Work work = new(options, progress, cancellationToken);
        (Game game, Random random) = (solution.Game, new(seed));
        Point[] places = [.. game.Market.Customers.Select(customer => customer.Location)];
        Point low = new(places.Min(at => at.X), places.Min(at => at.Y)),
            size = new Point(places.Max(at => at.X), places.Max(at => at.Y)).Minus(low);
        Rational Share() => Decimals.Scaled(random.Next(10_001), 4);
        Point[][] sites =
        [
            .. Enumerable
                .Range(0, starts)
                .Select(_ =>
                    game.Firms.Select(_ => new Point(low.X + Share() * size.X, low.Y + Share() * size.Y)).ToArray()
                ),
        ];
        var ends = new Equilibrium?[starts];
        try
        {
            work.Map("Playing", starts, run => ends[run] = EndOf(sites[run], solution, work));
        }
        catch (TimeLimitException)
        {
            // The runs that ended in time stand, and the deadline adds its own question.
        }

        IEnumerable<string> open = ends.Contains(null)
            ? [Invariant($"where {ends.Count(end => end is null)} of the runs end")]
            : [];
        return new(
            solution,
            [.. sites.Zip(ends, (start, end) => (start[0], end))],
            Deadline.WithQuestion(solution.Undecided.Concat(open))
        );
    }

    private static Equilibrium? EndOf(Point[] sites, Solution solution, Work work)
    {
        // Each run has its own ladder and Weber sets, so that they go when it ends.
        using Work own = new(
            work.Options with
            {
                Threads = 1,
                Method = SearchMethod.Pruned,
                TimeLimit = null,
            },
            null,
            work.Cancellation
        );
        try
        {
            return new PlayRun(
                new(solution.Game.OutcomeAt(sites), Responder.For(solution.Game.Framed, own), firstMover: 1),
                solution
            ).Entry;
        }
        catch (ArithmeticException)
        {
            // It is undecided which firm is cheapest for some customer.
            return null;
        }
    }
}
