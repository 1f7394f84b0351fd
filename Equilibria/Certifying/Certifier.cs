using System.Collections.Concurrent;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>What is known of one assignment's equilibria.</summary>
/// <param name="Sets">Each firm's Weber set; null for an idle firm.</param>
/// <param name="Cost">The social cost of every equilibrium of the assignment, in the frame.</param>
/// <param name="Local">In the paper's game, the local equilibria that are proved, the Nash ones among them.</param>
/// <param name="Nash">The Nash equilibria that are proved.</param>
/// <param name="Open">The questions that could add to either.</param>
internal sealed record Findings(WeberSet?[] Sets, Real Cost, List<Family> Local, List<Family> Nash, List<string> Open)
{
    public bool HasFamilies => Local.Count + Nash.Count > 0;
}

/// <summary>Decides which equilibria an assignment holds, whichever search proposed it. Threads may share it.</summary>
internal sealed class Certifier(FramedGame game, Work work)
{
    private ISearch? search;
    private object? making;
    private readonly ConcurrentDictionary<Subset, Lazy<WeberSet>> weberSets = new();

    public FramedGame Game => game;

    public SearchKind Kind { get; } = Searches.Choose(game, work.Options);

    /// <summary>Making a sweep is most of its work, so it waits for a caller that can report a time limit.</summary>
    public ISearch Search =>
        LazyInitializer.EnsureInitialized(ref search, ref making, () => Searches.Make(Kind, game, work));

    public WeberSet Weber(Subset subset) =>
        weberSets.GetOrAdd(subset, _ => new(() => game.Distance.Weber(game.Points, subset, work.Ladder))).Value;

    public void ForgetAllBut(IEnumerable<WeberSet?> kept)
    {
        foreach (Subset subset in weberSets.Keys.Except(kept.OfType<WeberSet>().Select(set => set.Members)))
        {
            weberSets.TryRemove(subset, out _);
        }
    }

    /// <summary>The captures that the search cannot rule out, in a fixed order. Null is leaving everybody to the rivals.</summary>
    public IEnumerable<WeberSet?> Captures(Rivals rivals, DoubleInterval socialCost, bool seekBest = false) =>
        (rivals.Sites.Count == 0 ? [game.Points.All] : Search.Captures.ProposeCaptures(rivals, socialCost, seekBest))
            .Order(Subset.Order)
            .Select(captured =>
            {
                Deadline.Check();
                return captured.Count == 0 ? null : Weber(captured);
            });

    /// <summary>Null when the assignment is proved to hold nothing.</summary>
    public Findings? Examine(Subset[] assignment)
    {
        WeberSet?[] sets = Array.ConvertAll(assignment, set => set.Count == 0 ? null : Weber(set));
        if (Kind is SearchKind.Sweep or SearchKind.Pruned && IsLeftToAnother(sets[0]!, sets[1]!))
            return null;
        OpenQuestions questions = new(work.Ladder);
        List<Family> local = game.Game.ListsLocal ? Local(sets[0]!, sets[1]!, questions) : [];
        bool localIsComplete = questions.Open.Count == 0;
        if (game.Game.ListsLocal ? local.Count == 0 && localIsComplete : HasClearDefector(sets))
            return null;

        // Ties are treated differently at customers, so nothing can be said while that is in doubt.
        Real cost = Real.Sum(sets.Select((set, firm) => game.Serving(firm, set)));
        if (sets.FirstOrDefault(set => set?.Kind == WeberKind.Undecided) is { } unknown)
            return new(sets, cost, [], [], [.. questions.Open, .. unknown.Undecided]);

        List<Family> nash = [];
        try
        {
            nash = game.Grid is { } grid
                ? GridNashTest.Families(game, grid, sets)
                : new NashTest(this, sets, cost, questions)
                {
                    IsCheapest =
                        localIsComplete && local is [{ IsPoint: true }] && Array.TrueForAll(sets, set => set!.IsPoint),
                }.Families();
        }
        catch (TooManyTiesException)
        {
            questions.Leave(
                $"serving {Describe(sets)} gives an equilibrium, since too many customers are all but tied"
            );
        }

        Findings found = new(sets, cost, localIsComplete || nash.Count == 0 ? local : nash, nash, [.. questions.Open]);
        return found.HasFamilies || found.Open.Count > 0 ? found : null;
    }

    /// <summary>Names an assignment by all its sets but the last.</summary>
    public string Describe(WeberSet?[] sets) =>
        string.Join(
            " and ",
            sets.SkipLast(1).Select(set => set is null ? "nobody" : game.Points.Describe(set.Members))
        );

    /// <summary>Whether doubles show that a customer is cheaper for another firm, wherever both stand in their Weber sets.</summary>
    private bool HasClearDefector(WeberSet?[] sets)
    {
        (int Firm, Whereabouts Sites)[] active =
        [
            .. game.AllFirms.Where(firm => sets[firm] is not null).Select(firm => (firm, Whereabouts.Of(sets[firm])!)),
        ];
        bool IsAmong(Func<WeberSet, int[]> customers)
        {
            foreach ((int firm, Whereabouts sites) in active)
            {
                foreach (int position in customers(sets[firm]!))
                {
                    double own = game.RoughUnitCost(firm, position, sites).Lower;
                    foreach ((int other, Whereabouts elsewhere) in active)
                    {
                        if (other != firm && game.RoughUnitCost(other, position, elsewhere).Upper < own)
                            return true;
                    }
                }
            }

            return false;
        }

        // There is usually one at a corner of a hull, and behind a straight boundary always.
        return IsAmong(set => set.Hull) || (!game.IsDividedByALine && IsAmong(set => set.Members.Members()));
    }

    /// <summary>
    /// With k customers on the bisector of two others, 2k partitions can have that pair as Weber points. If it is local, it is so for the
    /// partition that gives all k to the earlier of the two, which the search then proposes as well. So that one stands for the rest.
    /// </summary>
    private bool IsLeftToAnother(WeberSet first, WeberSet second)
    {
        if (first.Kind != WeberKind.Customer || second.Kind != WeberKind.Customer)
            return false;
        (WeberSet earlier, WeberSet later) =
            first.StartPosition < second.StartPosition ? (first, second) : (second, first);
        return Array.Exists(later.Hull, corner =>
            game.CompareCosts(
                corner,
                0,
                game.Points.Framed(earlier.StartPosition),
                1,
                game.Points.Framed(later.StartPosition)
            ) != Sign.Positive
        );
    }

    private List<Family> Local(WeberSet first, WeberSet second, OpenQuestions questions)
    {
        Subsegment x = Subsegment.Whole(first),
            y = Subsegment.Whole(second);
        if (first.Kind == WeberKind.Undecided || second.Kind == WeberKind.Undecided)
            return x.IsPoint && y.IsPoint && LocalTest.HasClearDefector(x, y) ? [] : [new(x, y)];
        if (x.IsPoint != y.IsPoint)
        {
            return x.IsPoint
                ? LocalRanges.Of(game, second, x, questions).ConvertAll(range => new Family(x, range))
                : LocalRanges.Of(game, first, y, questions).ConvertAll(range => new Family(range, y));
        }

        List<Family> corners =
        [
            .. from a in Subsegment.Ends(first)
            from b in Subsegment.Ends(second)
            where LocalTest.Holds(game, a, b, questions)
            select new Family(a, b),
        ];
        return x.IsPoint || new LocalRegion(first, second).IsProvedEmpty()
            ? corners
            : [new Family(x, y) { RegionCorners = [.. corners.SelectMany(corner => corner.CustomerPairs)] }];
    }
}
