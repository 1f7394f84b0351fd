using System.Diagnostics;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

internal enum SearchKind
{
    Sweep,
    Pruned,
    Assignments,
    Boxes,
}

/// <summary>Chooses the search for a game.</summary>
internal static class Searches
{
    // Up to these sizes the plainer search is the quicker to run, or to check.
    private const int MostSwept = 100,
        MostSweptToCheck = 40,
        FewAssignments = 5000;

    // The checker's limit on assignments, and as many sets as two firms then have.
    private const int MostAssignments = 1 << 22;

    /// <summary>The most shares that a table keeps in memory.</summary>
    public const int MostShares = 1 << 18;

    /// <exception cref="MarketTooLargeException">The method that was asked for cannot take the game.</exception>
    public static SearchKind Choose(FramedGame game, SolveOptions options)
    {
        long assignments = CountAssignments(game);

        // Only the paper's game has a certificate format for partitions.
        if (game.Game.IsPapers || (game.IsDividedByALine && assignments > FewAssignments && !options.ForCertificate))
            return OfPartitions(game.Points, options);
        return options.Method switch
        {
            SearchMethod.Pruned => SearchKind.Boxes,
            SearchMethod.Sweep when ServableSets.Of(game, MostSets(game)) is null => throw new MarketTooLargeException(
                "Trying every assignment takes at most 4,194,304 of them, or for more than two firms 262,144 sets of customers. Use the method auto or pruned."
            ),
            _ when options.ForCertificate && assignments > MostAssignments => SearchKind.Boxes,

            // The checker finds the Weber set of every set, convex or not.
            SearchMethod.Auto when options.ForCertificate && 1L << game.Points.Count > SetsWorthTrying(game) =>
                SearchKind.Boxes,
            SearchMethod.Auto when ServableSets.Of(game, SetsWorthTrying(game)) is null => SearchKind.Boxes,
            _ => SearchKind.Assignments,
        };
    }

    /// <summary>Whether a certificate can hold the proof of the search that these options choose.</summary>
    public static bool IsCheckable(FramedGame game, SolveOptions options, ISearchProof? proof) =>
        Choose(game, options) is var kind
        && kind == Choose(game, options with { ForCertificate = true })
        && (kind != SearchKind.Boxes || proof is not null);

    public static ISearch Make(SearchKind kind, FramedGame game, Work work) =>
        kind switch
        {
            SearchKind.Sweep => new SweepSearch(game.Points, work),
            SearchKind.Pruned => new PrunedSearch(game.Points, work),
            SearchKind.Assignments => new SetSearch(game, ServableSets.Of(game, MostSets(game))!, work),
            _ => new BoxSearch(game, work),
        };

    public static ICaptureSearch ForCaptures(FramedGame game, Work work, Lazy<Share[][]>? table = null) =>
        game.Distance switch
        {
            SmoothDistance smooth => new SmoothCaptures(game, smooth, work, table),
            GridDistance distance => new BestGridCaptures(game, distance.GridOf(game.Points)),
            _ => throw new UnreachableException(),
        };

    private static long CountAssignments(FramedGame game) =>
        Enumerable
            .Repeat(game.Firms.Length, Math.Min(game.Points.Count, 23))
            .Aggregate(1L, (product, firms) => product * firms);

    private static int MostSets(FramedGame game) =>
        game.Firms.Length == 2 ? MostAssignments : MostShares / game.Firms.Distinct().Count();

    /// <summary>About as many sets as take the time of the box search, by the measurements in docs/reference/performance.md.</summary>
    private static int SetsWorthTrying(FramedGame game)
    {
        int sets = game.Firms.Length switch
        {
            2 => 1 << 9,
            3 => 1 << 13,
            4 => 1 << 17,
            _ => 1 << 22,
        };
        return Math.Min(MostSets(game), game.Distance is PowerDistance ? sets / 8 : sets);
    }

    private static SearchKind OfPartitions(PointSet points, SolveOptions options) =>
        options.Method switch
        {
            _ when points.IsCollinear => SearchKind.Sweep,
            SearchMethod.Sweep when points.Count > SolveOptions.MaxSweepCustomers =>
                throw new MarketTooLargeException(),
            _ when options.ForCertificate && points.Count > MostSweptToCheck => SearchKind.Pruned,
            SearchMethod.Sweep => SearchKind.Sweep,
            SearchMethod.Auto when points.Count <= MostSwept => SearchKind.Sweep,
            _ => SearchKind.Pruned,
        };
}
