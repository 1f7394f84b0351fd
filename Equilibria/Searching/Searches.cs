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

    /// <exception cref="MarketTooLargeException">The method that was asked for cannot take the game.</exception>
    public static SearchKind Choose(FramedGame game, SolveOptions options)
    {
        long assignments = Enumerable
            .Repeat(game.Firms.Length, Math.Min(game.Points.Count, 23))
            .Aggregate(1L, (product, firms) => product * firms);

        // Only the paper's game has a certificate format for partitions.
        if (game.Game.IsPapers || (game.IsDividedByALine && assignments > FewAssignments && !options.ForCertificate))
            return OfPartitions(game.Points, options);
        return options.Method switch
        {
            SearchMethod.Sweep when assignments > EveryAssignment.Most => throw new MarketTooLargeException(
                "Trying every assignment takes at most 4,194,304 of them. Use the method auto or pruned."
            ),
            SearchMethod.Sweep => SearchKind.Assignments,
            SearchMethod.Auto when assignments <= FewAssignments => SearchKind.Assignments,
            _ => SearchKind.Boxes,
        };
    }

    /// <summary>Whether a certificate can hold the proof of the search that these options choose.</summary>
    public static bool IsCheckable(FramedGame game, SolveOptions options) =>
        Choose(game, options) is var kind
        && (
            game.Game.IsPapers
                ? kind == Choose(game, options with { ForCertificate = true })
                : kind is SearchKind.Assignments or SearchKind.Boxes
        );

    public static ISearch Make(SearchKind kind, FramedGame game, Work work) =>
        kind switch
        {
            SearchKind.Sweep => new SweepSearch(game.Points, work),
            SearchKind.Pruned => new PrunedSearch(game.Points, work),
            SearchKind.Assignments => new EveryAssignment(game, work),
            _ => new BoxSearch(game, work),
        };

    public static ICaptureSearch ForCaptures(FramedGame game, Work work, bool tryAll) =>
        game.Distance switch
        {
            SmoothDistance smooth => new SmoothCaptures(game, smooth, work, tryAll),
            GridDistance distance => new BestGridCaptures(game, distance.GridOf(game.Points)),
            _ => throw new UnreachableException(),
        };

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
