using System.Collections.Concurrent;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>Has the box search's proposals tested over a parameter's range, and puts the branches and their thresholds in order.</summary>
internal sealed class BranchSolver(VariedGame game, SmoothDistance distance, Work work)
{
    private readonly Certifier certifier = new(game.Framed, work);
    private readonly AlignedMarket market = new(game.Framed.Points, distance);
    private readonly ConcurrentDictionary<
        Subset[],
        (WeberSet?[] Sets, List<Stretch> Safe, IReadOnlyList<string> Open)
    > found = new(Assignments.Equality);
    private readonly OpenQuestions questions = new(work.Ladder);

    /// <param name="endsWhenIdle">Whether to end the range at a round number past the last branch in which the varied firm is active.</param>
    public Variation Solve(bool endsWhenIdle)
    {
        List<string> open = Search();
        var assignments = found.OrderBy(pair => pair.Key, Assignments.Order).Select(pair => pair.Value).ToArray();
        open = Deadline.WithQuestion(open.Concat(assignments.SelectMany(each => each.Open)));
        (WeberSet?[] Sets, Stretch Safe)[] all =
        [
            .. assignments.SelectMany(each => each.Safe, (each, safe) => (each.Sets, safe)),
        ];

        VariedGame shown = endsWhenIdle && open.Count == 0 ? UntilIdle(all) : game;
        Limit last = new(shown.To);
        Branch[] branches =
        [
            .. all.Select(each => new Branch(
                shown,
                each.Sets,
                shown != game && each.Sets[game.Parameter.Firm] is null ? each.Safe with { To = last } : each.Safe
            )),
        ];
        MarkOptima(branches, areAllFound: open.Count == 0);

        List<(Real Value, List<(Branch Branch, bool IsStart)> Ends)> values = InOrder(
            branches.SelectMany(branch => new[] { (branch, true), (branch, false) })
        );
        var rank = values
            .Index()
            .SelectMany(value => value.Item.Ends, (value, end) => (end, value.Index))
            .ToDictionary();
        List<Branch> sorted = [.. branches.OrderBy(branch => (rank[(branch, true)], rank[(branch, false)]))];
        foreach ((int index, Branch branch) in sorted.Index())
            branch.Number = index + 1;
        IEnumerable<Threshold> thresholds =
            from value in values
            let ends = value
                .Ends.Where(end => (end.IsStart ? end.Branch.PaysBelow : end.Branch.PaysAbove) is not null)
                .OrderBy(end => end.Branch.Number)
                .ToLookup(end => end.IsStart, end => end.Branch)
            where ends.Count > 0
            select new Threshold(value.Value, [.. ends[true]], [.. ends[false]]);
        return new(
            game.Framed.Game,
            shown.Parameter,
            sorted,
            [.. thresholds],
            Deadline.WithQuestion(open.Concat(questions.Open))
        );
    }

    private List<string> Search()
    {
        BoxSearch search = new(game.Framed, work, game);
        (Subset nobody, Subset everybody) = (game.Framed.Nobody, game.Framed.Points.All);
        HashSet<Subset[]> seen = new(Assignments.Equality);
        try
        {
            foreach (
                IEnumerable<Subset[]> proposed in search
                    .ProposeAssignments()
                    .Select(round => round.Batch)
                    .Prepend([
                        [everybody, nobody],
                        [nobody, everybody],
                    ])
            )
            {
                if (seen.Count > Solver.MostRemembered)
                {
                    // Equal thresholds are quickest to recognise if they are made of the same numbers.
                    seen.IntersectWith(found.Keys);
                    certifier.ForgetAllBut(
                        found.Values.SelectMany(each =>
                            each.Sets.Concat(
                                each.Safe.SelectMany(safe => new[] { safe.From.Reason?.Set, safe.To.Reason?.Set })
                            )
                        )
                    );
                }

                Subset[][] batch = [.. proposed.Where(seen.Add)];
                work.Map("Finding thresholds", batch.Length, index => Examine(batch[index]));
            }
        }
        catch (TimeLimitException)
        {
            // What was examined in time is proved, and the deadline adds its own question.
        }

        return [.. search.Open];
    }

    private bool Examine(Subset[] assignment)
    {
        WeberSet?[] sets = Array.ConvertAll(assignment, set => set.Count == 0 ? null : certifier.Weber(set));
        OpenQuestions asked = new(work.Ladder);
        List<Stretch> safe = new BranchTest(game, certifier, market, sets, asked).Run();
        return safe.Count + asked.Open.Count > 0 && found.TryAdd(assignment, (sets, safe, asked.Open));
    }

    private VariedGame UntilIdle((WeberSet?[] Sets, Stretch Safe)[] all)
    {
        (ParameterKind kind, int firm, Rational from) = (game.Parameter.Kind, game.Parameter.Firm, game.Parameter.From);
        Rational[] ends =
        [
            .. all.Where(each => each.Sets[firm] is not null)
                .Select(each => game.Leave(each.Safe.To.Value).Enclose().Upper),
        ];
        Rational last = ends.Aggregate(from, Exact.Max),
            step = Decimals.Scaled(1, Decimals.PlacesWithin((last > from ? last - from : 1) / 10));
        return new(game.Framed.Game, new(kind, firm, from, ends is [] ? from : step * (Exact.Floor(last / step) + 1)));
    }

    /// <summary>Some optimum is Nash at every value, and no assignment costs less than it. So the optimum is the least of the branches' lines.</summary>
    private void MarkOptima(Branch[] branches, bool areAllFound)
    {
        foreach (Branch branch in branches)
        {
            int asked = questions.Open.Count;
            DoubleInterval range = new(branch.From.Rough.Lower, branch.To.Rough.Upper);
            DoubleInterval Excess(Branch other) =>
                other.SocialCost.Intercept.Rough
                - branch.SocialCost.Intercept.Rough
                + (other.SocialCost.Slope.Rough - branch.SocialCost.Slope.Rough) * range;
            Stretch? optimal = branches.Any(other => Excess(other).Sign == Sign.Negative)
                ? null
                : new Stretches(questions, () =>
                    $"the optimal part of the branch in which firm 1 serves {certifier.Describe(branch.Sets)}"
                ).Where(
                    new(new(branch.From), new(branch.To)),
                    from other in branches
                    where other.Sets != branch.Sets && Excess(other).Sign != Sign.Positive
                    let excess = other.SocialCost.Minus(branch.SocialCost)
                    select (excess.Intercept, excess.Slope, (Capture?)null)
                );
            branch.SocialOptimum =
                questions.Open.Count > asked ? Verdict.Undecided
                : optimal is null ? Verdict.No
                : areAllFound ? Verdict.Yes
                : Verdict.Undecided;
            branch.Optimal = branch.SocialOptimum == Verdict.Yes ? (optimal!.From.Value, optimal.To.Value) : null;
        }
    }

    /// <summary>Whether a symmetry of the market maps one's assignment onto the other's, which has no second branch.</summary>
    private bool AreImages(Branch a, Branch b) =>
        (a.From.Rough - b.From.Rough).Sign == Sign.Undecided
        && (a.Sets, b.Sets) is ([{ } first, { } second], [{ } image, _])
        && found[[first.Members, second.Members]].Safe.Count == 1
        && game.Framed.Points.Symmetries.Relate(first.Members, image.Members);

    /// <summary>The distinct values of some ends. It inserts by halving, which stays safe when a comparison is undecided.</summary>
    private List<(Real Value, List<(Branch Branch, bool IsStart)> Ends)> InOrder(
        IEnumerable<(Branch Branch, bool IsStart)> ends
    )
    {
        List<(Real Value, List<(Branch Branch, bool IsStart)> Ends)> values = [];
        Stretches stretches = new(questions, () => "a branch");
        static Limit LimitOf((Branch Branch, bool IsStart) end) =>
            end.IsStart ? end.Branch.Stretch.From : end.Branch.Stretch.To;
        foreach ((Branch Branch, bool IsStart) end in ends)
        {
            Real value = end.IsStart ? end.Branch.From : end.Branch.To;
            (int low, int high, Sign order) = (0, values.Count, Sign.Undecided);
            while (low < high && order != Sign.Zero)
            {
                int middle = (low + high) / 2;
                order = values[middle]
                    .Ends.Exists(other => other.IsStart == end.IsStart && AreImages(other.Branch, end.Branch))
                    ? Sign.Zero
                    : stretches.Compare(LimitOf(end), LimitOf(values[middle].Ends[0]), () =>
                        $"two thresholds near {value.ToString(9)} are equal"
                    );
                (low, high) = order switch
                {
                    Sign.Negative => (low, middle),
                    Sign.Zero => (middle, middle),
                    _ => (middle + 1, high),
                };
            }

            if (order == Sign.Zero)
                values[low] = (value.Constant is null ? values[low].Value : value, [.. values[low].Ends, end]);
            else
                values.Insert(low, (value, [end]));
        }

        return values;
    }
}
