using System.Collections.Concurrent;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Has a search's proposals certified, and puts the findings in order.</summary>
internal sealed class Solver(Certifier certifier, Work work)
{
    // Up to here the ladder finds any congruence quickly enough.
    private const int FewCustomers = 64;

    // An assignment that holds nothing is remembered only to save examining it again.
    public const int MostRemembered = 1 << 15;

    private readonly FramedGame game = certifier.Game;
    private readonly Dictionary<(Real, Real), Sign> costOrder = [];
    private readonly List<string> open = [];

    public Solution Solve()
    {
        if (game.Game.IsPapers && game.Points.Count == 1)
        {
            Equilibrium only = Equilibrium.OfSingleCustomer(game.Game);
            return new Solution(game.Game, [only], [only], [], work.Ladder);
        }

        (Findings[] findings, bool wasSearched, bool wasExamined) = Examine();
        Findings[] listed = InOrderOfCost(findings.Where(found => found.HasFamilies));
        findings = [.. listed.Union(findings)];
        open.AddRange(wasSearched ? certifier.Search.Open : []);
        Verdict noneMissed = wasExamined && open.Count == 0 ? Verdict.Yes : Verdict.Undecided;
        Dictionary<Findings, Verdict> optimal = listed
            .Where(found => found.Nash.Count > 0)
            .ToDictionary(found => found, found => Verdicts.All([IsOptimal(found, findings), noneMissed]));
        (List<Equilibrium> nash, List<Equilibrium> local) = new Listing(certifier, work.Ladder, CompareCosts, open).Of(
            listed,
            optimal
        );
        return new Solution(
            game.Game,
            nash,
            local,
            Deadline.WithQuestion(findings.SelectMany(found => found.Open).Concat(open).Concat(OrderQuestions(listed))),
            work.Ladder
        )
        {
            WasSearched = wasSearched,
            Proof = wasSearched ? certifier.Search.Proof : null,
            Options = work.Options,
        };
    }

    /// <summary>Certifies each batch as it is proposed, so that a long search has something to show when its time is up.</summary>
    private (Findings[] Findings, bool WasSearched, bool WasExamined) Examine()
    {
        HashSet<Subset[]> seen = new(Assignments.Equality);
        ConcurrentDictionary<Subset[], Findings> findings = new(Assignments.Equality);
        List<(Subset[] Assignment, Findings Found)> played = [];
        (bool wasSearched, bool wasExamined) = (false, false);
        work.WhenSlow = () => EarlyPlay.Find(game, work, played);
        try
        {
            foreach ((IEnumerable<Subset[]> proposed, bool isLast) in certifier.Search.ProposeAssignments())
            {
                if (seen.Count > MostRemembered)
                {
                    seen.IntersectWith(findings.Keys);
                    certifier.ForgetAllBut(findings.Values.SelectMany(found => found.Sets));
                }

                Subset[][] batch = [.. proposed.Select(game.Canonical).Where(seen.Add).Order(Assignments.Order)];
                wasSearched = isLast;
                work.Map("Certifying", batch.Length, index =>
                    certifier.Examine(batch[index]) is { } found && findings.TryAdd(batch[index], found)
                );
            }

            wasExamined = true;
        }
        catch (TimeLimitException)
        {
            // What was examined in time is proved, and the deadline adds its own question.
            played.ForEach(early => findings.TryAdd(early.Assignment, early.Found));
        }

        return (
            [.. findings.OrderBy(pair => pair.Key, Assignments.Order).Select(pair => pair.Value)],
            wasSearched,
            wasExamined
        );
    }

    /// <summary>A stable insertion by halving, which unlike a library's sort stays safe when some comparisons are undecided.</summary>
    private Findings[] InOrderOfCost(IEnumerable<Findings> findings)
    {
        List<Findings> sorted = [];
        foreach (Findings found in findings)
        {
            (int low, int high) = (0, sorted.Count);
            while (low < high)
            {
                int middle = (low + high) / 2;
                (low, high) = CompareCosts(found, sorted[middle]) == Sign.Negative ? (low, middle) : (middle + 1, high);
            }

            sorted.Insert(low, found);
        }

        return [.. sorted];
    }

    /// <summary>The order is a claim too. It is proved when each entry is proved to cost no more than the next.</summary>
    private IEnumerable<string> OrderQuestions(Findings[] sorted) =>
        from pair in sorted.Zip(sorted.Skip(1))
        where CompareCosts(pair.Second, pair.First).IsNotNegative() != Verdict.Yes
        select $"whether {SameCost(pair.First, pair.Second)}";

    /// <summary>
    /// Some social optimum is a Nash equilibrium (Propositions 2 and 4), so it is among the findings, proved or open.
    /// And no assignment's cost is below the optimum, so comparing with one that holds no equilibrium does no harm.
    /// </summary>
    private Verdict IsOptimal(Findings candidate, Findings[] all)
    {
        Verdict verdict = Verdicts.All(all.Select(other => CompareCosts(other, candidate).IsNotNegative()));
        if (verdict == Verdict.Undecided)
        {
            candidate.Open.AddRange(
                all.Where(other => CompareCosts(other, candidate) == Sign.Undecided)
                    .Select(other => $"whether {SameCost(candidate, other)}")
            );
        }

        return verdict;
    }

    private Sign CompareCosts(Findings a, Findings b)
    {
        if (costOrder.TryGetValue((a.Cost, b.Cost), out Sign known))
            return known;
        Sign sign = costOrder[(a.Cost, b.Cost)] =
            a == b || (a.Cost.Rough - b.Cost.Rough).Sign != Sign.Undecided ? work.Ladder.Compare(a.Cost, b.Cost)
            : AreImages(a, b) ? work.Ladder.Tie(TieArguments.Congruence, () => SameCost(a, b))
            : work.Ladder.SignOf(
                Real.Sum(game.AllFirms.Select(firm => Difference(firm, a.Sets[firm], b.Sets[firm]))),
                () => SameCost(a, b)
            );
        costOrder[(b.Cost, a.Cost)] = sign switch
        {
            Sign.Negative => Sign.Positive,
            Sign.Positive => Sign.Negative,
            _ => sign,
        };
        return sign;
    }

    /// <summary>Whether, in some order of like firms, the market's symmetries map each firm's set onto its other one.</summary>
    private bool AreImages(Findings a, Findings b) =>
        game.Points.Count > FewCustomers
        && game.Game.Reorderings()
            .Any(order =>
                game.AllFirms.All(firm =>
                    (a.Sets[firm], b.Sets[order[firm]]) is ({ } first, { } second)
                        ? first == second || game.Points.Symmetries.Relate(first.Members, second.Members)
                        : a.Sets[firm] == b.Sets[order[firm]]
                )
            );

    private Real Difference(int firm, WeberSet? first, WeberSet? second) =>
        Deviation.WithMove(game, firm, second, first, Real.Zero, plainIfSigned: false);

    private string SameCost(Findings a, Findings b)
    {
        Subset[] Members(Findings found) => Array.ConvertAll(found.Sets, set => set?.Members ?? game.Nobody);
        (a, b) = Assignments.Order.Compare(Members(a), Members(b)) < 0 ? (a, b) : (b, a);
        return $"serving {certifier.Describe(a.Sets)} apart from the rest has the same social cost as serving {certifier.Describe(b.Sets)} apart";
    }
}
