using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>Judges a solver's answer in the paper's game on one small market, by brute force, by its other search, by its invariants and by the checker.</summary>
internal sealed class Judge(Func<Market, SearchMethod, Solution> solve) : MarketJudge
{
    private const int Plays = 6,
        MostForBruteForce = 12;

    // What Weiszfeld's iteration can be trusted with: a cost, a site, and a difference that is surely no tie.
    private const double CostSlack = 1e-6,
        SiteSlack = 1e-3,
        ClearMargin = 1e-5;

    // On a lattice this coarse, what doubles see as a tie is one.
    private const int CoarseBits = 8,
        CoarseDemand = 100;

    protected override Func<Market, Solution> AnySearch(Random random)
    {
        SearchMethod method = random.Pick(SearchMethod.Sweep, SearchMethod.Pruned);
        return market => solve(market, method);
    }

    protected override Judgement Examine(IReadOnlyList<Customer> rows, Random random, Deadline deadline)
    {
        var market = Market.Of(rows);
        FloatMarket rounded = new(market);
        Solution solution = solve(market, SearchMethod.Sweep);
        Deadline.Check();
        var answer = Answer.Of(solution, rounded, point => point, 1);
        Judgement Conclude(StressVerdict verdict, string reason, int open = 0) =>
            new(
                verdict,
                reason,
                open,
                solution.Rungs,
                verdict == StressVerdict.Passed && !FloatingPointBaseline.Solve(market).AgreesWith(solution)
            );

        Judgement Verified(Solution proved) =>
            AskTheChecker(proved, deadline) is var said && said.Verdict == StressVerdict.Passed
                ? Conclude(said.Verdict, said.Reason)
                : said with
                {
                    Rungs = solution.Rungs,
                };

        // What is listed must be right even when the list may be incomplete.
        if (answer.Nash.Exists(new ProfitProbe(rounded, random).FindsGain))
            return Conclude(StressVerdict.Failed, "a firm gains by leaving a reported Nash equilibrium");
        if (!solution.IsComplete)
            return Verified(solution);
        if (rounded.Count <= MostForBruteForce && Omission(market, rounded, answer, random) is { } omission)
            return Conclude(StressVerdict.Failed, omission);

        Solution pruned = solve(market, SearchMethod.Pruned);
        if (!pruned.IsComplete)
        {
            return Conclude(
                StressVerdict.Undecided,
                $"with the pruned search, {pruned.Undecided[0]}",
                pruned.Undecided.Count
            );
        }

        if (!Answer.Of(pruned, rounded, point => point, 1).Matches(answer))
            return Conclude(StressVerdict.Failed, "the pruned search and the sweep disagree");

        foreach (Symmetry symmetry in Symmetry.AllOf(rows, Distance.Euclidean, random))
        {
            Solution image = solve(Market.Of(symmetry.Rows), SearchMethod.Sweep);
            if (!image.IsComplete)
            {
                return Conclude(
                    StressVerdict.Undecided,
                    $"after {symmetry.Name}, {image.Undecided[0]}",
                    image.Undecided.Count
                );
            }

            if (!Answer.Of(image, rounded, symmetry.Back, symmetry.LengthScale).Matches(answer))
                return Conclude(StressVerdict.Failed, $"the answer does not follow {symmetry.Name}");
        }

        return Verified(random.Next(2) == 0 ? solution : pruned);
    }

    private static string? Omission(Market market, FloatMarket rounded, Answer answer, Random random)
    {
        BruteForceGame game = new(rounded);
        if (!answer.Nash.Exists(entry => entry.IsOptimum))
            return "no Nash equilibrium is a social optimum, against Propositions 4 and 5";
        if (answer.Nash.Exists(entry => entry.IsOptimum && Math.Abs(entry.Cost - game.Optimum) > CostSlack))
            return "a reported social optimum does not have the least social cost";
        if (
            answer
                .Nash.SelectMany(entry => entry.Samples(2))
                .Any(pair => !answer.Local.Exists(entry => entry.DistanceTo(pair.First, pair.Second) <= CostSlack))
        )
        {
            return "a Nash equilibrium is not among the local ones";
        }

        // Near a miss, play can stall at a pair that is only nearly an equilibrium, or anywhere along a nearly flat valley.
        bool coarse =
            market.Points.Frame.LatticeBits <= CoarseBits
            && market.Customers.All(customer => customer.Demand.Denominator.IsOne && customer.Demand <= CoarseDemand);
        Spot Anywhere() => new(random.NextDouble(), random.NextDouble());
        for (int play = 0; play < Plays && rounded.Count > 1; play++)
        {
            if (
                game.Play(Anywhere(), Anywhere()) is { } end
                && (coarse || end.Margin > ClearMargin)
                && !answer.Nash.Exists(entry =>
                    Math.Abs(entry.Cost - end.Cost) <= CostSlack
                    && (!coarse || entry.DistanceTo(end.First, end.Second) <= SiteSlack)
                )
            )
            {
                return $"best-response play ends at a pair that is not reported: {ApproximateEquilibrium.Describe([rounded.Leave(end.First)])} against {ApproximateEquilibrium.Describe([rounded.Leave(end.Second)])}";
            }
        }

        return null;
    }
}
