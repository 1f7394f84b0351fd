namespace LocationGame.Tests;

public class StressTests
{
    private static readonly StressCampaign Small = new()
    {
        Count = 12,
        Families = [StressFamily.Lattice, StressFamily.Cocircular],
    };

    [Test]
    public void AShortCampaignFindsNothing()
    {
        var run = CommandLine.Run("stress", "--seed", "2011", "--count", "680", "--format", "json");
        Assert.That(
            (run.Exit, (int)run.Json["markets"], (int)run.Json["failed"], (int)run.Json["undecided"]),
            Is.EqualTo((0, 680, 0, 0)),
            run.Output
        );
        Assert.That(run.Json["families"].AsArray().Select(family => (int)family["markets"]), Is.All.EqualTo(40));
    }

    [TestCase("tied", 34)]
    [TestCase("larger", 17)]
    [TestCase("p-norms", 10)]
    [TestCase("grids", 17)]
    [TestCase("many", 4)]
    public void AShortCampaignOfOtherGamesFindsNothing(string games, int count)
    {
        var run = CommandLine.Run("stress", "--games", games, "--count", $"{count}", "--format", "json");
        Assert.That((run.Exit, (int)run.Json["markets"]), Is.EqualTo((0, count)), run.Output);
    }

    [Test]
    public void DrawnGamesTakeNoFirmsOfTheUsers()
    {
        var run = CommandLine.Run("stress", "--games", "tied", "--rates", "1,2");
        Assert.That((run.Exit, run.Notes.Contains("Leave out --rates")), Is.EqualTo((2, true)), run.Notes);
    }

    [Test]
    public void ASolverThatRepeatsAnEntryOnlyWhenStoppedIsCaught()
    {
        Judge judge = new(
            (market, method) =>
                market.Solve(new SolveOptions { Method = method }) is var right && right.IsComplete
                    ? right
                    : new Solution(
                        right.Game,
                        [.. right.Nash, .. right.Nash],
                        [.. right.Local],
                        [.. right.Undecided],
                        new()
                    )
        );
        IReadOnlyList<Customer> rows = Repository.Case("grid-3x3").Customers;
        Assert.That(
            Enumerable.Range(0, 30).Select(seed => judge.Of(rows, new Random(seed)).Reason).Where(why => why != ""),
            Is.Not.Empty.And.All.StartWith("when stopped early, the checker says")
        );
    }

    [Test]
    public void WeiszfeldDoesNotStallBesideACustomer([Values(0, 1e-16, 1e-14, 3e-14, 1e-13, 1e-12)] double offset)
    {
        FloatMarket market = new(Market.Of(new Point[] { (-1, 1), (0, -3), (-3, 0) }));
        (double x, double y) = market.Leave(market.Weiszfeld([0, 1, 2], market.Spots[0] + new Spot(offset, 0), 1e-12));
        Assert.That(double.Hypot(x + 1.626445492, y + 0.030854842), Is.LessThan(1e-8));
    }

    [Test]
    public void ASolverThatDropsAnEquilibriumIsCaught()
    {
        // It keeps the optima and treats all symmetric markets alike, so only play and the checker can notice.
        StressReport report = RunWith(solution => solution.Nash.Where(entry => entry.IsSocialOptimum));
        Assert.That(report.Total.Failed, Is.Positive);
        string[] reasons = [.. report.Findings.Select(finding => finding.Reason)];
        Assert.That(reasons, Has.Some.Contains("best-response play").And.Some.Contains("nash family is missing"));
        Assert.That(reasons, Is.All.Match("best-response play|nash family is missing"));
    }

    [Test]
    public void ASolverThatInventsAnEquilibriumIsCaught()
    {
        StressReport report = RunWith(solution => solution.Local);
        Assert.That(report.Total.Failed, Is.Positive);
        Assert.That(report.Findings.Select(finding => finding.Reason), Is.All.Contains("a firm gains"));
        Assert.That(
            report.Findings.Min(finding => finding.Rows.Count),
            Is.EqualTo(3),
            "Two customers have nothing to invent, so shrinking ends at three."
        );
    }

    [Test]
    public void ASolverThatDependsOnTheCoordinatesIsCaught()
    {
        Judge judge = new(
            (market, _) =>
                market.Solve() is var right && market.Customers.All(customer => customer.Location.X.Denominator.IsOne)
                    ? right
                    : new Solution(right.Game, [.. right.Nash], [.. right.Local.SkipLast(1)], [], new())
        );
        Assert.That(
            judge.Of(Repository.Case("grid-3x3").Customers, new Random(1)).Reason,
            Is.EqualTo("the answer does not follow a translation")
        );
    }

    [Test]
    public void SearchesThatDisagreeAreCaught()
    {
        Judge judge = new(
            (market, method) =>
                market.Solve() is var right && method == SearchMethod.Sweep
                    ? right
                    : new Solution(right.Game, [.. right.Nash], [.. right.Local.SkipLast(1)], [], new())
        );
        Assert.That(
            judge.Of(Repository.Case("grid-3x3").Customers, new Random(1)).Reason,
            Is.EqualTo("the pruned search and the sweep disagree")
        );
    }

    [Test]
    public void AnUndecidedMarketIsSavedWithTheCommandThatFindsItAgain()
    {
        using ScratchFolder first = new(),
            second = new();
        var run = CommandLine.Run(
            "stress",
            "--family",
            "perturbed",
            "--count",
            "12",
            "--precision-budget",
            "64",
            "--save",
            first.Path
        );
        Assert.That(run.Exit, Is.EqualTo(3), run.Output);
        string saved = Directory.GetFiles(first.Path).Min();
        string[] command = File.ReadLines(saved).ElementAt(1).Split(' ')[2..];
        Assert.That(CommandLine.Run([.. command, "--save", second.Path]).Exit, Is.EqualTo(3));
        Assert.That(File.ReadAllText(Directory.GetFiles(second.Path).Single()), Is.EqualTo(File.ReadAllText(saved)));
        Assert.That(CommandLine.Run("solve", saved).Exit, Is.Zero);
    }

    [TestCase("paper-example-1", true)]
    [TestCase("grid-4x4", true)]
    [TestCase("two-segments-both-cut", true)]
    [TestCase("lone-point-inside-a-segment", true)]
    [TestCase("line-in-decimals-only", true)]
    [TestCase("scaled-1e200", true)]
    [TestCase("line-bent-by-1e-12", false)]
    public void TheBaselineIsRightUnlessAMissIsBelowItsTolerance(string name, bool right)
    {
        Market market = Repository.Case(name);
        Assert.That(FloatingPointBaseline.Solve(market).AgreesWith(market.Solve()), Is.EqualTo(right));
    }

    private static StressReport RunWith(Func<Solution, IEnumerable<Equilibrium>> nash) =>
        Small.Run(
            _ => new Judge(
                (market, _) =>
                    market.Solve(new() { Threads = 1 }) is var right && right.IsComplete
                        ? new Solution(right.Game, [.. nash(right)], [.. right.Local], [], new())
                        : right
            ),
            new Work(null, null, default)
        );
}
