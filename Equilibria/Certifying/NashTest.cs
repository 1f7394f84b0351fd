using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Proposition 11 for one assignment: the profiles from its Weber sets at which no deviation pays.</summary>
/// <param name="certifier">Proposes captures, and finds their Weber sets.</param>
/// <param name="sets">Each firm's Weber set; null for an idle firm.</param>
/// <param name="cost">The assignment's social cost, in the frame.</param>
/// <param name="questions">Collects the questions that are left open.</param>
internal sealed class NashTest(Certifier certifier, WeberSet?[] sets, Real cost, OpenQuestions questions)
{
    // Customers who can change between rivals on segments multiply the deviations. Past this we give up.
    private const int MostDeviations = 200_000;

    private readonly FramedGame game = certifier.Game;
    private readonly Whereabouts?[] sites = Array.ConvertAll(sets, Whereabouts.Of);
    private readonly int[] segments =
    [
        .. Enumerable.Range(0, sets.Length).Where(firm => sets[firm]?.Kind == WeberKind.Segment),
    ];
    private readonly Subset[] assignment = Array.ConvertAll(sets, set => set?.Members ?? certifier.Game.Nobody);
    private readonly DeviationMaker maker = new(certifier.Game, sets);
    private int tried;

    /// <summary>Whether the firms are at points, and each customer is known to be with a cheapest. A firm then gains nothing where it stands.</summary>
    public bool IsCheapest { get; init; }

    public List<Family> Families()
    {
        int asked = questions.Open.Count;
        List<Family>? families = Decide();
        if (families is null)
            questions.ForgetSince(asked);
        return families ?? [];
    }

    /// <summary>Null when the assignment is refuted, whatever the open questions may be.</summary>
    private List<Family>? Decide()
    {
        int asked = questions.Open.Count;
        List<Deviation> alongSegments = [];

        // Rivals at points are the cheaper to rule out, so their movers go first.
        int[] movers =
        [
            .. game
                .AllFirms.Where(firm => sets[firm] is not null)
                .Reverse()
                .OrderBy(firm => segments.Count(other => other != firm)),
        ];
        foreach (Deviation deviation in Undercuts().Concat(movers.SelectMany(MovesOf)))
        {
            if (deviation.Terms.Length == 0)
            {
                if (
                    questions.Compare(deviation.Constant, Real.Zero, () =>
                        deviation.Equality(DescribeRivals(deviation.Mover))
                    ) == Sign.Negative
                )
                {
                    return null;
                }

                continue;
            }

            Sign throughout = deviation.Rough(_ => (0, 1)).Sign;
            if (throughout == Sign.Negative)
                return null;
            if (throughout == Sign.Undecided)
                alongSegments.Add(deviation);
        }

        bool isCertain = questions.Open.Count == asked;
        List<Family>? families =
            segments.Length >= 2 && movers.Length >= 3 ? Region(alongSegments) : Product(alongSegments);
        return isCertain || families is null ? families : [];
    }

    /// <summary>Each deviation depends on one segment at most, so the equilibria are a product of what remains of each.</summary>
    private List<Family>? Product(List<Deviation> deviations)
    {
        IEnumerable<Subsegment?[]> products =
        [
            [],
        ];
        foreach ((int firm, WeberSet? set) in sets.Index())
        {
            int asked = questions.Open.Count;
            List<Subsegment?> safe = segments.Contains(firm)
                ? [.. NashRanges.Of(set!, deviations.Where(deviation => deviation.Terms[0].Firm == firm), questions)]
                : [set is null ? null : Subsegment.Whole(set)];
            if (safe.Count == 0 && questions.Open.Count == asked)
                return null;
            products = products.SelectMany(_ => safe, (earlier, next) => (Subsegment?[])[.. earlier, next]);
        }

        return [.. products.Select(subsegments => new Family(subsegments) { IsNash = true })];
    }

    /// <summary>The whole product of the Weber sets: as it is if all of it is safe, and else with a witness.</summary>
    private List<Family>? Region(List<Deviation> deviations)
    {
        int asked = questions.Open.Count;
        Family whole = new([.. sets.Select(set => set is null ? null : Subsegment.Whole(set))]) { IsNash = true };
        WitnessSearch search = new(sets, segments, deviations, questions.Ladder);
        if (search.RefutesQuickly())
            return null;
        if (!deviations.Exists(PaysSomewhere))
            return questions.Open.Count == asked ? [whole] : [];
        questions.ForgetSince(asked);
        switch (search.Find(out Real?[] witness))
        {
            case Verdict.Yes:
                return
                [
                    whole with
                    {
                        Witness =
                        [
                            .. sets.Select(
                                (set, firm) => set is null ? null : Subsegment.Point(set, witness[firm] ?? Real.Zero)
                            ),
                        ],
                    },
                ];
            case Verdict.No:
                return null;
            default:
                questions.Leave(
                    $"some profile on {string.Join(" and ", segments.Select(firm => sets[firm]!.Segment))} is a Nash equilibrium"
                );
                return [];
        }
    }

    /// <summary>The least value of a sum of functions of separate positions is the sum of theirs.</summary>
    private bool PaysSomewhere(Deviation deviation)
    {
        string Equality() => deviation.Equality("rivals at the worst places on their segments");
        Dictionary<int, Real?> lowest = deviation.Terms.ToDictionary(
            term => term.Firm,
            term => term.Lead.Lowest(questions, Equality)
        );
        return deviation.Fixing(firm => lowest[firm]) is { Terms: [] } least
            && questions.Compare(least.Constant, Real.Zero, Equality) == Sign.Negative;
    }

    /// <summary>An idle firm can win somebody just when it can win one customer by standing there. The farthest will do.</summary>
    private IEnumerable<Deviation> Undercuts() =>
        from idle in game
            .AllFirms.Where(firm => sets[firm] is null)
            .OrderBy(firm => game.Firms[firm].ProductionCost)
            .Take(1)
        from position in sets.OfType<WeberSet>().SelectMany(set => set.Hull)
        let captured = game.Nobody.With([position])
        select maker.Of(
            idle,
            certifier.Weber(captured),
            [.. sets.Select(set => set?.Members.Except(captured) ?? captured)]
        );

    /// <summary>
    /// A rival keeps each customer that the mover does not take. That is cheapest unless some firm has a customer who is cheaper
    /// for another; and then it pays that firm to give up just that one, which is tried too.
    /// </summary>
    private IEnumerable<Deviation> MovesOf(int mover)
    {
        Rivals rivals = new(game, mover, sites, questions.Ladder);
        IEnumerable<WeberSet?> givingUpOne =
            from position in rivals.Sites.Count > 1 ? assignment[mover].Members() : []
            where rivals.RoughPrice(position).Lower <= game.RoughUnitCost(mover, position, sites[mover]!).Upper
            let rest = assignment[mover].Except(game.Nobody.With([position]))
            select rest.Count == 0 ? null : certifier.Weber(rest);
        foreach (WeberSet? captured in certifier.Captures(rivals, cost.Rough).Union(givingUpOne))
        {
            if (
                captured?.Members.Equals(assignment[mover]) == true
                || (rivals.Sites.Count > 1 && ClearlyLoses(rivals, captured))
            )
            {
                continue;
            }

            if (
                IsCheapest
                && captured is { Kind: WeberKind.Customer }
                && captured.StartPosition == sets[mover]!.StartPosition
            )
            {
                continue;
            }

            foreach (Subset[] after in rivals.AssignmentsAfter(assignment, captured?.Members ?? game.Nobody))
            {
                if (++tried > MostDeviations)
                    throw new TooManyTiesException();
                yield return maker.Of(mover, captured, after);
            }
        }
    }

    /// <summary>Whether doubles show that a capture adds to the cost, whoever gets the customers that it gives up.</summary>
    private bool ClearlyLoses(Rivals rivals, WeberSet? captured)
    {
        (int mover, Subset taken) = (rivals.Mover, captured?.Members ?? game.Nobody);
        DoubleInterval lead = game.Serving(mover, captured).Rough - game.Serving(mover, sets[mover]).Rough;
        foreach (int firm in game.AllFirms)
        {
            foreach (
                int position in assignment[firm]
                    .Members()
                    .Where(position => taken.Contains(position) != (firm == mover))
            )
            {
                lead +=
                    game.RoughWeight(position)
                    * (firm == mover ? rivals.RoughPrice(position) : -game.RoughUnitCost(firm, position, sites[firm]!));
            }
        }

        return lead.Sign == Sign.Positive;
    }

    private string DescribeRivals(int mover) =>
        string.Join(
            " and ",
            sets.Where((_, firm) => firm != mover)
                .OfType<WeberSet>()
                .Select(set =>
                    set.Kind == WeberKind.Segment ? set.Segment.ToString() : LocalTest.Describe(Subsegment.Whole(set))
                )
        );
}
