using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// A search only proposes. It may propose too much, since the certifier examines all that it is given,
/// but whatever it leaves out it must have ruled out by a proved bound.
/// </summary>
internal interface ISearch
{
    /// <summary>The questions that the search for assignments had to leave open.</summary>
    IReadOnlyList<string> Open => [];

    /// <summary>Once the search for assignments has ended, its proof. With none, a checker must examine every assignment.</summary>
    ISearchProof? Proof => null;

    /// <summary>
    /// In batches, a cheapest assignment for every Nash equilibrium, up to the order of like firms; in the paper's game, for every
    /// local one too.
    /// </summary>
    IEnumerable<(IEnumerable<Subset[]> Batch, bool IsLast)> ProposeAssignments();

    /// <summary>
    /// Sets J that a firm might capture. The social cost is then its least cost for J plus the rivals' for the rest, and the
    /// firm earns what that saves. Wherever the rivals are, either some proposed set is sure to cost less than
    /// <paramref name="socialCost"/>, or each site that costs least, and no more than that, is a Weber point of a proposed set that
    /// does. With <paramref name="seekBest"/> the caller would rather have the best set than the first that pays.
    /// </summary>
    /// <exception cref="TooManyTiesException">There are too many to list.</exception>
    IReadOnlyCollection<Subset> ProposeCaptures(Rivals rivals, DoubleInterval socialCost, bool seekBest);
}

/// <summary>How a search ruled out what it did not propose, as a certificate records it.</summary>
internal interface ISearchProof;

/// <summary>A search of the paper's game, in which a line separates the firms' customers.</summary>
internal interface IPartitionSearch : ISearch
{
    /// <summary>One side of every line partition whose Weber sets may hold a local equilibrium.</summary>
    IEnumerable<Subset> ProposePartitions();

    IReadOnlyCollection<Subset> ProposeDeviations(Rival rival, DoubleInterval socialCost, bool seekBest);

    IEnumerable<(IEnumerable<Subset[]> Batch, bool IsLast)> ISearch.ProposeAssignments() =>
        [(ProposePartitions().Select(side => new[] { side, side.Complement() }), true)];

    IReadOnlyCollection<Subset> ISearch.ProposeCaptures(Rivals rivals, DoubleInterval socialCost, bool seekBest) =>
        Rival.Within(rivals) is [Rival rival] ? ProposeDeviations(rival, socialCost, seekBest) : [rivals.Everyone];
}

/// <summary>Chooses the search for a game.</summary>
internal static class Searches
{
    // Up to here, trying every assignment is quicker than the boxes of several firms.
    private const int FewAssignments = 5000;

    /// <exception cref="MarketTooLargeException">The method that was asked for cannot take the game.</exception>
    public static Func<ISearch> For(FramedGame game, Work work)
    {
        if (game.Game.IsPapers)
        {
            return work.Options.Sweeps(game.Points)
                ? () => new SweepSearch(game.Points, work)
                : () => new PrunedSearch(game.Points, work);
        }

        long assignments = Enumerable
            .Repeat(game.Firms.Length, Math.Min(game.Points.Count, 23))
            .Aggregate(1L, (product, firms) => product * firms);
        return work.Options.Method switch
        {
            SearchMethod.Sweep when assignments > EveryAssignment.Most => throw new MarketTooLargeException(
                "Trying every assignment takes at most 4,194,304 of them. Use the method auto or pruned."
            ),
            SearchMethod.Sweep => () => new EveryAssignment(game, work),
            SearchMethod.Auto when assignments <= FewAssignments => () => new EveryAssignment(game, work),
            _ => () => new BoxSearch(game, work),
        };
    }
}

/// <summary>So many customers are tied, or too nearly so for doubles, that their combinations cannot be listed.</summary>
internal sealed class TooManyTiesException() : ArithmeticException("Too many customers are all but tied.");
