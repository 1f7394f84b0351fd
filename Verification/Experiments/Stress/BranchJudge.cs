using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>Judges the branches of a parameter by solving the game at each rational threshold, and between thresholds.</summary>
internal sealed class BranchJudge(
    IReadOnlyList<FirmCosts> firms,
    Distance distance,
    Func<Game, SearchMethod, Solution> solve,
    SolveOptions options
) : MarketJudge
{
    private const int Samples = 6,
        FewCustomers = 6;

    protected override Func<Market, Solution> AnySearch(Random random) =>
        market => solve(new(market, firms, distance), SearchMethod.Auto);

    protected override Judgement Examine(IReadOnlyList<Customer> rows, Random random, Deadline deadline)
    {
        int firm = random.Next(2);
        Game game = new(Market.Of(rows), random.Next(2) == 0 ? firms : Game.PapersFirms, distance);
        Rational rate = game.Firms[1 - firm].TransportRate;
        Variation variation =
            random.Next(3) == 0
                ? game.VaryRate(firm, rate / 2, 3 * rate, options, null, Cancellation)
                : game.VaryCost(firm, null, null, options, null, Cancellation);
        if (!variation.IsComplete)
            return new(StressVerdict.Undecided, variation.Undecided[0], variation.Undecided.Count);

        Rational[] marks =
        [
            variation.Parameter.From,
            .. variation.Thresholds.Select(threshold => threshold.Value.Enclose(30).Lower),
            variation.Parameter.To,
        ];
        IEnumerable<Rational> between = marks
                .Zip(marks.Skip(1))
                .Where(gap => gap.First < gap.Second)
                .OrderBy(_ => random.Next())
                .Take(Samples)
                .Select(gap => Exact.SimplestBetween(gap.First, gap.Second)),
            exact = variation
                .Thresholds.Select(threshold => ExactEvaluation.RationalValue(threshold.Value, Precision.Of(256)))
                .OfType<Rational>();
        return exact
            .Concat(between)
            .Append(marks[0])
            .Append(marks[^1])
            .Distinct()
            .Select(value => At(variation, value))
            .FirstOrDefault(judgement => judgement.Verdict != StressVerdict.Passed, new(StressVerdict.Passed, ""));
    }

    private Judgement At(Variation variation, Rational value)
    {
        // A common cost changes no equilibrium, and keeps the game from being the paper's, whose entries leave out tied customers.
        Parameter parameter = variation.Parameter;
        Game game = new(
            variation.Market,
            variation.Game.Firms.Select(
                (costs, firm) =>
                    firm != parameter.Firm ? new FirmCosts(costs.ProductionCost + 1, costs.TransportRate)
                    : parameter.Kind == ParameterKind.Cost ? new(value + 1, costs.TransportRate)
                    : new(costs.ProductionCost + 1, value)
            ),
            distance
        );
        Judgement Conclude(StressVerdict verdict, string reason) =>
            new(
                verdict,
                $"with {parameter} at {ExactNumber.Format(value)}, {reason}",
                verdict == StressVerdict.Undecided ? 1 : 0
            );
        Solution solution = solve(game, SearchMethod.Auto);
        using Work work = new(options with { Method = SearchMethod.Pruned, ForCertificate = true }, null, Cancellation);
        OpenQuestions questions = new(work.Ladder);
        bool Holds(Real from, Real to) =>
            new[] { (Real)value - from, to - value }.All(gap =>
                questions.Compare(gap, Real.Zero, () => "it is a threshold") != Sign.Negative
            );
        Branch[] present = [.. variation.Branches.Where(branch => Holds(branch.From, branch.To))];
        Subset FirstSet(Branch branch) => branch.Sets[0]?.Members ?? game.Framed.Nobody;
        HashSet<Subset> claimed = [.. present.Select(FirstSet)];

        int count = game.Market.Customers.Count;
        Certifier certifier = new(game.Framed, work);
        IEnumerable<Subset> others =
            count <= FewCustomers
                ? Enumerable.Range(0, 1 << count).Select(mask => new Subset(count, [(ulong)mask]))
                : [];
        (Subset First, Findings? Found)[] examined =
        [
            .. claimed.Union(others).Select(first => (first, certifier.Examine([first, first.Complement()]))),
        ];
        Branch? misjudged = Array.Find(present, branch =>
            solution.IsComplete
            && questions.Compare(
                branch.SocialCost.At(value) + game.Market.TotalDemand,
                solution.Nash[0].SocialCost,
                () => "a branch is optimal"
            )
                is var excess
            && (
                excess == Sign.Negative
                || (excess == Sign.Zero) != (branch.Optimal is var (from, to) && Holds(from, to))
            )
        );
        return solution
                .Undecided.Concat(questions.Open)
                .Concat(examined.SelectMany(each => each.Found?.Open ?? []))
                .FirstOrDefault()
                is { } open
                ? Conclude(StressVerdict.Undecided, open)
            : claimed.Count < present.Length ? Conclude(StressVerdict.Failed, "two branches of one assignment overlap")
            : solution.Nash.Any(entry =>
                !game.Reorderings().All(order => claimed.Contains(entry.Firms[order[0]].Served))
            )
                ? Conclude(StressVerdict.Failed, "an equilibrium is on no branch")
            : examined.Any(each => each.Found is { Nash: [_, ..] } != claimed.Contains(each.First))
                ? Conclude(StressVerdict.Failed, "the branches and the Nash test disagree on an assignment")
            : misjudged is not null ? Conclude(StressVerdict.Failed, "a branch's cost or optimality is wrong")
            : new(StressVerdict.Passed, "");
    }
}
