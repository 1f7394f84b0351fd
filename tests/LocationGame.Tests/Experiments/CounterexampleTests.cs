namespace LocationGame.Tests;

public class CounterexampleTests
{
    [TestCase("2", 3)]
    [TestCase("1", 4)]
    public void TheSearchFindsTheSmallestMarketsAndSavesThemForSolve(string maxDemand, int customers)
    {
        using ScratchFolder folder = new();
        var run = CommandLine.Run(
            "counterexample",
            "--max-demand",
            maxDemand,
            "--save",
            folder.Path,
            "--format",
            "json"
        );
        Assert.That((run.Exit, run.Json["smallest"]["market"].AsArray().Count), Is.EqualTo((0, customers)));
        foreach (string name in new[] { "smallest", "worst" })
        {
            var solved = CommandLine.Run("solve", folder[name + ".csv"], "--format", "json");
            Assert.That(
                solved.Json["priceOfAnarchy"].ToJsonString(),
                Is.EqualTo(run.Json[name]["priceOfAnarchy"].ToJsonString())
            );
            Assert.That(CommandLine.Bounds(solved.Json["priceOfAnarchy"]).Lower, Is.GreaterThan(Rational.One));
        }
    }

    [Test]
    public void ThePriceOfAnarchyCanExceedTwo() =>
        Assert.That(Market.Of((0, 0, 5), (1, 0, 12), (2, 0, 12)).Solve().PriceOfAnarchy.ToString(9), Is.EqualTo("2.4"));

    [Test]
    public void ASeededSearchDoesNotDependOnTheThreads()
    {
        CounterexampleSearch search = new()
        {
            Seed = 5,
            Count = 150,
            GridSize = 6,
            MaxCustomers = 6,
            MaxDemand = 4,
        };
        CounterexampleReport report = search.Run(new() { Threads = 1 });
        Assert.That(search.Run(new() { Threads = 3 }).ToJson(), Is.EqualTo(report.ToJson()));
        Assert.That(
            Real.Compare(report.Worst.PriceOfAnarchy, report.Smallest.PriceOfAnarchy),
            Is.Not.EqualTo(Sign.Negative)
        );
    }

    [Test]
    public void OneMarketOfEachClassIsTried() =>
        Assert.That(
            new CounterexampleSearch { GridSize = 2, MaxDemand = 1 }
                .Run()
                .Markets,
            Is.EqualTo(2)
        );

    [Test]
    public void AHopelessExhaustiveSearchIsRefused()
    {
        var run = CommandLine.Run("counterexample", "--grid", "1000", "--max-customers", "100");
        Assert.That((run.Exit, run.Notes.Contains("give a seed", StringComparison.Ordinal)), Is.EqualTo((2, true)));
    }
}
