using System.Runtime.CompilerServices;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// A market, the firms that compete for it, and the distance that they pay for. It is immutable and safe to share between
/// threads. Firms are numbered from 0, and a list of sites has one for each firm, in order.
/// </summary>
public sealed class Game
{
    /// <summary>The most firms in a game.</summary>
    public const int MaxFirms = 6;

    private readonly Lazy<FramedGame> framed;

    /// <summary>A game of firms like the paper's. With two, it is the paper's game.</summary>
    /// <exception cref="ArgumentException">There are fewer than 2 firms, or more than 6.</exception>
    public Game(Market market, int firms = 2)
        : this(market, Enumerable.Repeat(FirmCosts.Usual, Math.Clamp(firms, 0, MaxFirms + 1))) { }

    /// <summary>A game of these firms; the distance is Euclidean unless one is given.</summary>
    /// <exception cref="ArgumentException">There are fewer than 2 firms or more than 6, or more than 2 under Manhattan or Chebyshev distance.</exception>
    public Game(Market market, IEnumerable<FirmCosts> firms, Distance? distance = null)
    {
        ArgumentNullException.ThrowIfNull(market);
        (Market, Firms, Distance) = (market, firms.ToList().AsReadOnly(), distance ?? Distance.Euclidean);
        if (Firms.Count is < 2 or > MaxFirms)
            throw new ArgumentException("A game has from 2 to 6 firms.", nameof(firms));
        if (Firms.Count > MostFirmsUnder(Distance))
            throw new ArgumentException($"A game with {Distance} distance has 2 firms.", nameof(firms));
        IsPapers = Firms.SequenceEqual(PapersFirms) && Distance == Distance.Euclidean;
        framed = new(() => new FramedGame(this));
    }

    /// <summary>A game of the paper's two firms, under a given distance.</summary>
    public Game(Market market, Distance distance)
        : this(market, PapersFirms, distance) { }

    /// <summary>The customers.</summary>
    public Market Market { get; }

    /// <summary>Each firm's costs.</summary>
    public IReadOnlyList<FirmCosts> Firms { get; }

    /// <summary>The distance.</summary>
    public Distance Distance { get; }

    /// <summary>Whether this is the paper's game: two firms of cost 0 and rate 1, and Euclidean distance.</summary>
    public bool IsPapers { get; }

    internal static IReadOnlyList<FirmCosts> PapersFirms { get; } = [FirmCosts.Usual, FirmCosts.Usual];

    /// <summary>Whether a solution has the local equilibria too. They are found from line partitions.</summary>
    internal bool ListsLocal => IsPapers;

    internal FramedGame Framed => framed.Value;

    /// <summary>The most firms that a game with this distance may have.</summary>
    public static int MostFirmsUnder(Distance distance) => distance is GridDistance ? 2 : MaxFirms;

    /// <summary>Finds and certifies every Nash equilibrium, and in the paper's game every local one.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Solution Solve(
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        using Work work = new(options, progress, cancellationToken);
        Solution solution = new Solver(new(Framed, work), work).Solve();
        if (work.Options.Deviations == 0)
            return solution;
        Margins MarginsOf(Equilibrium entry) =>
            entry.Margins ??= entry.ClosestDeviations(work.Options.Deviations, new(Framed, work), work.Ladder.Budget);
        try
        {
            work.Map("Finding deviations", solution.Nash.Count, index => MarginsOf(solution.Nash[index]));
        }
        catch (TimeLimitException)
        {
            // Each of the rest then says at once that its search was not finished.
            foreach (Equilibrium entry in solution.Nash)
                MarginsOf(entry);
        }

        return solution;
    }

    /// <summary>Tells whether exact sites are an equilibrium. If they are not, the game is solved to find the nearest.</summary>
    /// <inheritdoc cref="OutcomeAt(IReadOnlyList{Site})" path="/exception"/>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public PairCheck Check(
        IReadOnlyList<Site> sites,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => Check(sites, findNearest: true, options, progress, cancellationToken);

    /// <inheritdoc cref="Check(IReadOnlyList{Site}, SolveOptions?, IProgress{StageProgress}?, CancellationToken)"/>
    [OverloadResolutionPriority(1)]
    public PairCheck Check(
        IReadOnlyList<Point> sites,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => Check(AsSites(sites), options, progress, cancellationToken);

    /// <summary>Finds every best response of one firm. It is also where one more facility lowers the social cost most.</summary>
    /// <param name="rivals">The exact sites of the other firms, in order.</param>
    /// <param name="firm">The firm that moves.</param>
    /// <param name="options">How to compute.</param>
    /// <param name="progress">Hears how far the call has come.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="ArgumentException">There is no such firm, or not one point for each other firm.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public BestResponse RespondTo(
        IReadOnlyList<Site> rivals,
        int firm = 0,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegative(firm);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(firm, Firms.Count);
        if (rivals.Count != Firms.Count - 1)
            throw new ArgumentException("Give one site for each firm but the one that moves.", nameof(rivals));
        RealPoint[] points = PointsOf(rivals);
        using Work work = new(options, progress, cancellationToken);
        return new(
            this,
            firm,
            points,
            Responder.For(Framed, work).Against(firm, Array.ConvertAll(points, Market.Points.Frame.Enter)),
            work.Ladder.Budget
        );
    }

    /// <inheritdoc cref="RespondTo(IReadOnlyList{Site}, int, SolveOptions?, IProgress{StageProgress}?, CancellationToken)"/>
    [OverloadResolutionPriority(1)]
    public BestResponse RespondTo(
        IReadOnlyList<Point> rivals,
        int firm = 0,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => RespondTo(AsSites(rivals), firm, options, progress, cancellationToken);

    /// <summary>Lets the firms play best responses in turn from these sites, until none wants to move.</summary>
    /// <inheritdoc cref="OutcomeAt(IReadOnlyList{Site})" path="/exception"/>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public BestResponsePlay PlayBestResponses(
        IReadOnlyList<Site> sites,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        using Work work = new(options, progress, cancellationToken);
        return new(OutcomeAt(sites), Responder.For(Framed, work));
    }

    /// <inheritdoc cref="PlayBestResponses(IReadOnlyList{Site}, SolveOptions?, IProgress{StageProgress}?, CancellationToken)"/>
    [OverloadResolutionPriority(1)]
    public BestResponsePlay PlayBestResponses(
        IReadOnlyList<Point> sites,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => PlayBestResponses(AsSites(sites), options, progress, cancellationToken);

    /// <summary>The equilibrium prices, the profits and the social cost when the firms stand at these sites, which may be irrational.</summary>
    /// <exception cref="ArgumentException">There is not one point for each firm.</exception>
    /// <exception cref="ArithmeticException">It is undecided which firm is cheapest for some customer.</exception>
    public Outcome OutcomeAt(params IReadOnlyList<Site> sites) => new(this, PointsOf(OneForEachFirm(sites)));

    /// <inheritdoc cref="OutcomeAt(IReadOnlyList{Site})"/>
    [OverloadResolutionPriority(1)]
    public Outcome OutcomeAt(params IReadOnlyList<Point> sites) => OutcomeAt(AsSites(sites));

    /// <summary>The firms and the market, in one line.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{Firms.Count} firms ({string.Join("; ", Firms.Distinct().Count() == 1 ? Firms.Take(1) : Firms)}) and {Market}{(Distance == Distance.Euclidean ? "" : $", under {Distance} distance")}"
        );

    internal PairCheck Check(
        IReadOnlyList<Site> sites,
        bool findNearest,
        SolveOptions? options,
        IProgress<StageProgress>? progress,
        CancellationToken cancellation
    )
    {
        using Work work = new(options, progress, cancellation);
        Certifier certifier = new(Framed, work);
        PairCheck check = new(
            OutcomeAt(sites),
            new Responder(certifier, work),
            findNearest ? new Solver(certifier, work).Solve : null,
            work.Ladder
        );
        check.Margins =
            work.Options.Deviations > 0
                ? check.ClosestDeviations(work.Options.Deviations, options, cancellation)
                : null;
        return check;
    }

    internal T[] OneForEachFirm<T>(IReadOnlyList<T> sites) =>
        sites.Count == Firms.Count
            ? [.. sites]
            : throw new ArgumentException("Give one site for each firm.", nameof(sites));

    /// <summary>Each way to reorder the firms that swaps only like ones, starting with the present order.</summary>
    internal IEnumerable<int[]> Reorderings() =>
        Firms.Aggregate(
            (IEnumerable<int[]>)
                [
                    [],
                ],
            (orders, costs) =>
                from order in orders
                from firm in Enumerable.Range(0, Firms.Count).Except(order)
                where Firms[firm] == costs
                select (int[])[.. order, firm]
        );

    private static Site[] AsSites(IReadOnlyList<Point> points) => [.. points];

    private RealPoint[] PointsOf(IEnumerable<Site> sites) =>
        [
            .. sites.Select(site =>
                site.Kind != SiteKind.Point
                    ? throw new ArgumentException(
                        $"A firm stands at one point, but this site is {site}. Choose one, such as site.From or site.Along(share).",
                        nameof(sites)
                    )
                : Distance is GridDistance && site.From.Exact is null
                    ? throw new ArgumentException($"Under {Distance} distance a site must be rational.", nameof(sites))
                : site.From
            ),
        ];
}
