using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A market's equilibria. All that is listed is proved, and nothing is missing unless a question is undecided.</summary>
public sealed class Solution
{
    private readonly Lazy<IReadOnlyList<Tie>> ties;

    internal Solution(
        Game game,
        List<Equilibrium> nash,
        List<Equilibrium> local,
        List<string> undecided,
        SignLadder ladder
    )
    {
        (Game, Nash, Local, Undecided) = (game, nash.AsReadOnly(), local.AsReadOnly(), undecided.AsReadOnly());
        (Rungs, Budget) = (ladder.Counts, ladder.Budget);
        ties = new(ladder.Ties);
        Entries = [.. nash, .. local.Where(entry => entry.Nash != Verdict.Yes)];
        foreach ((int index, Equilibrium entry) in Entries.Index())
            entry.Number = index + 1;
    }

    /// <summary>The game that was solved.</summary>
    public Game Game { get; }

    /// <summary>Its market.</summary>
    public Market Market => Game.Market;

    /// <summary>The Nash equilibria, in order of social cost. No entry lies inside another.</summary>
    public IReadOnlyList<Equilibrium> Nash { get; }

    /// <summary>
    /// The local equilibria, in order of social cost; the Nash equilibria lie inside them. Those that are not Nash and in
    /// which a firm serves nobody are left out. Only the paper's game lists any. One that is a Nash entry, and no region, is that same object.
    /// </summary>
    public IReadOnlyList<Equilibrium> Local { get; }

    /// <summary>Each equilibrium once, as tables and figures number them from 1: the Nash entries, then the local ones that are not all Nash.</summary>
    public IReadOnlyList<Equilibrium> Entries { get; }

    /// <summary>The questions, in words, that the precision budget or the time limit left open.</summary>
    public IReadOnlyList<string> Undecided { get; }

    /// <summary>Whether no question is open, so that both lists are complete.</summary>
    public bool IsComplete => Undecided.Count == 0;

    /// <summary>
    /// The worst Nash equilibrium's social cost over the optimum: exactly 1 when all are optima, even of cost zero.
    /// Null when a question is undecided.
    /// </summary>
    public Real? PriceOfAnarchy =>
        !IsComplete ? null
        : Nash.All(entry => entry.IsSocialOptimum) ? Real.One
        : Nash.Where(entry => !entry.IsSocialOptimum)
            .Select(entry => entry.SocialCost)
            .Aggregate(Real.Max)
            .Over(Nash.First(entry => entry.IsSocialOptimum).SocialCost);

    /// <summary>The equalities that were met on the way, each with the exact arguments that proved it.</summary>
    public IReadOnlyList<Tie> Ties => ties.Value;

    /// <summary>How the certifier's sign questions were answered.</summary>
    public LadderCounts Rungs { get; }

    /// <summary>How the search ruled out the other assignments; null if it tried them all, did not end, or kept no proof.</summary>
    internal ISearchProof? Proof { get; init; }

    /// <summary>Its open questions, and those of its entries' deviations.</summary>
    internal IReadOnlyList<string> AllQuestions =>
        [.. Undecided.Union(Nash.SelectMany(entry => entry.Margins?.Undecided ?? []))];

    /// <summary>The options that it was solved with.</summary>
    internal SolveOptions Options { get; init; } = new();

    /// <summary>The solution that a certificate should hold: this one, or that of a search whose proof can be checked.</summary>
    internal Solution ForCertificate =>
        field ??=
            WasSearched && !Searches.IsCheckable(Game.Framed, Options, Proof)
                ? Game.Solve(Options with { Method = SearchMethod.Auto, ForCertificate = true, Deviations = 0 })
                : this;

    /// <summary>Whether the search listed every assignment that needs examining before time ran out.</summary>
    internal bool WasSearched { get; init; } = true;

    /// <summary>The bits that each question was allowed.</summary>
    internal int Budget { get; }

    /// <summary>The listed Nash equilibrium that these sites, in either order, are nearest to; null if none is listed.</summary>
    /// <exception cref="ArgumentException">The game has more than two firms.</exception>
    public NearestEquilibrium? NearestNash(Point first, Point second) => NearestNash([first, second], null, default);

    /// <summary>The same for one site of each firm. Without options, distances get the budget that the game was solved with.</summary>
    /// <exception cref="ArgumentException">There is not one site for each firm.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public NearestEquilibrium? NearestNash(
        IReadOnlyList<Point> sites,
        SolveOptions? options,
        CancellationToken cancellationToken
    )
    {
        using Work work = new(options ?? new() { PrecisionBudget = Budget }, null, cancellationToken);
        return NearestEquilibrium.Of(this, [.. Game.OneForEachFirm(sites)], work.Ladder);
    }

    /// <summary>One line such as "3 Nash equilibria, 2 of them not social optima; all certified". Exchanging like firms does not count as another.</summary>
    public override string ToString()
    {
        int count = Nash.Count,
            worse = Nash.Count(equilibrium => equilibrium.SocialOptimum == Verdict.No);
        string optima = (worse, Nash.All(equilibrium => equilibrium.SocialOptimum == Verdict.Yes)) switch
        {
            (0, true) when count > 0 => count == 1 ? ", a social optimum" : ", all social optima",
            (0, _) => "",
            (1, _) => count == 1 ? ", not a social optimum" : ", 1 of them not a social optimum",
            _ => FormattableString.Invariant($", {worse} of them not social optima"),
        };
        string status = IsComplete
            ? "all certified"
            : FormattableString.Invariant(
                $"{Undecided.Count} question{(Undecided.Count == 1 ? "" : "s")} undecided, so there may be more"
            );
        return FormattableString.Invariant(
            $"{count} Nash {(count == 1 ? "equilibrium" : "equilibria")}{(IsComplete ? "" : " found")}{optima}; {status}"
        );
    }

    /// <summary>The first entry that holds sites which are proved to be Nash; null if that is undecided.</summary>
    internal Equilibrium? EntryHolding(IReadOnlyList<RealPoint> sites)
    {
        // If no entry is missing, they are in the only one that doubles do not rule out.
        SignLadder ladder = new(Budget);
        (Equilibrium Entry, Real Distance)[] near =
        [
            .. Nash.Select(entry => (entry, Distance: entry.DistanceTo(sites)))
                .Where(each => each.Distance.Rough.Lower <= 0),
        ];
        return near is [var only] && IsComplete
            ? only.Entry
            : Array.Find(near, each => ladder.SignOf(each.Distance) == Sign.Zero).Entry;
    }
}
