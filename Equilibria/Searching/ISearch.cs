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

    ICaptureSearch Captures { get; }

    /// <summary>
    /// In batches, a cheapest assignment for every Nash equilibrium, up to the order of like firms; in the paper's game, for every
    /// local one too.
    /// </summary>
    IEnumerable<(IEnumerable<Subset[]> Batch, bool IsLast)> ProposeAssignments();
}

/// <summary>The search for one firm's better sites.</summary>
internal interface ICaptureSearch
{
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

/// <summary>A search for two like firms under Euclidean distance, whose customers a line separates.</summary>
internal interface IPartitionSearch : ISearch, ICaptureSearch
{
    ICaptureSearch ISearch.Captures => this;

    /// <summary>One side of every line partition whose Weber sets may hold a local equilibrium.</summary>
    IEnumerable<Subset> ProposePartitions();

    IReadOnlyCollection<Subset> ProposeDeviations(Rival rival, DoubleInterval socialCost, bool seekBest);

    IEnumerable<(IEnumerable<Subset[]> Batch, bool IsLast)> ISearch.ProposeAssignments() =>
        [(ProposePartitions().Select(side => new[] { side, side.Complement() }), true)];

    IReadOnlyCollection<Subset> ICaptureSearch.ProposeCaptures(
        Rivals rivals,
        DoubleInterval socialCost,
        bool seekBest
    ) =>
        Rival.Within(rivals, EuclideanDistance.Instance) is [Rival rival]
            ? ProposeDeviations(rival, rivals.InMoversUnits(socialCost), seekBest)
            : [rivals.Everyone];
}

/// <summary>So many customers are tied, or too nearly so for doubles, that their combinations cannot be listed.</summary>
internal sealed class TooManyTiesException() : ArithmeticException("Too many customers are all but tied.");
