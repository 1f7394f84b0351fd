namespace LocationGame.Tests;

/// <summary>The judge of general games passes the solver, and catches each kind of wrong one.</summary>
public class GameJudgeTests
{
    private static readonly FirmCosts[] Firms = [FirmCosts.Usual, new(new(1, 10), 1)];

    [Test]
    public void TheSolverPasses() =>
        Assert.That(Judged((solution, _) => solution.Nash).Verdict, Is.EqualTo(StressVerdict.Passed));

    [Test]
    public void AMissingOptimumIsCaught() =>
        Assert.That(
            Judged((solution, _) => solution.Nash.Where(entry => !entry.IsSocialOptimum)).Reason,
            Is.EqualTo("no Nash equilibrium is a social optimum")
        );

    [Test]
    public void AnEntryThatIsAlwaysMissingIsCaughtByTheChecker() =>
        Assert.That(
            Judged((solution, _) => solution.Nash.Where(entry => entry.IsSocialOptimum)).Reason,
            Does.StartWith("the checker says")
        );

    [Test]
    public void SearchesThatDisagreeAreCaught() =>
        Assert.That(
            Judged((solution, method) => solution.Nash.SkipLast(method == SearchMethod.Pruned ? 1 : 0)).Reason,
            Is.EqualTo("the answer changes with the box search")
        );

    [Test]
    public void ASolverThatDependsOnTheLevelOfCostsIsCaught() =>
        Assert.That(
            Judged((solution, _) => solution.Nash.SkipLast(solution.Game.Firms[0].ProductionCost.Sign)).Reason,
            Is.EqualTo("the answer changes with a constant added to every cost")
        );

    private static Judgement Judged(Func<Solution, SearchMethod, IEnumerable<Equilibrium>> nash) =>
        new GameJudge(Firms, Distance.Euclidean, (game, method) =>
            game.Solve(new() { Method = method, Threads = 1 }) is var right && right.IsComplete
                ? new Solution(game, [.. nash(right, method)], [], [], new())
                : right
        ).Of(Repository.Case("unit-square").Customers, new Random(1));
}
