namespace LocationGame.Tests;

/// <summary>Markets that are thin, crowded, mirrored or lopsided. Counts of work stand in for times.</summary>
public class AwkwardShapeTests
{
    [Test]
    public void BothSearchesAgreeAndTheCheckerAccepts(
        [ValueSource(typeof(MarketShapes), nameof(MarketShapes.Names))] string shape
    )
    {
        var market = Market.Of(MarketShapes.Draw(shape, 90, new Random(11)));
        Solution pruned = market.Solve(new() { Method = SearchMethod.Pruned }),
            swept = market.Solve(new() { Method = SearchMethod.Sweep });
        Assert.That(
            pruned.Local.Concat(pruned.Nash).Select(entry => entry.ToString()),
            Is.EqualTo(swept.Local.Concat(swept.Nash).Select(entry => entry.ToString())).AsCollection
        );
        Assert.That(pruned.Verify().Status, Is.EqualTo(CheckStatus.Accepted));
    }

    // Enough customers for expansions, whose bounds the checker then confirms without them.
    [TestCase("towns", 1)]
    [TestCase("stray", 3)]
    [TestCase("spur", 3)]
    [TestCase("mirror", 1)]
    public void ALargeMarketNeedsFewCellsAndNoBigFloats(string shape, int format)
    {
        Solution solution = Market.Of(MarketShapes.Draw(shape, 4200, new Random(12))).Solve();
        Assert.That(((SearchTree)solution.Proof).Roots.Sum(Cells), Is.LessThan(40_000));
        Assert.That(solution.Rungs.BigFloats, Is.Zero);
        Assert.That(solution.ToCertificate(), Does.StartWith($"{{\n  \"formatVersion\": {format},"));
        Assert.That(solution.Verify().Status, Is.EqualTo(CheckStatus.Accepted));
    }

    [Test]
    public void NewtonsStepsDoNotCircleAHeavyCustomer()
    {
        var market = Market.Of([
            .. MarketShapes.Draw("square", 3000, new Random(2)),
            new Customer((270, 520), 150),
            new Customer((760, 470), 150),
        ]);
        Assert.That(((SearchTree)market.Solve().Proof).Roots.Sum(Cells), Is.LessThan(15_000));
    }

    [TestCase("slow-120-on-bisector", "(-50, 0) against (50, 0)")]
    [TestCase("slow-one-heavy", "(3000, 4000)")]
    [TestCase("slow-outlier", "(10000000000000000, 4000)")]
    public void ALopsidedMarketNeedsFewHardSigns(string name, string site)
    {
        Solution solution = MarketFile.Read(Repository.Fault($"markets/{name}.csv")).Market.Solve();
        Assert.That(solution.Nash[0].ToString(), Does.Contain(site));
        Assert.That(solution.Rungs.BigFloats + solution.Rungs.Exact, Is.LessThan(100));
        Assert.That(solution.Verify().Status, Is.EqualTo(CheckStatus.Accepted));
    }

    [TestCase(30, "sweep")]
    [TestCase(60, "pruned")]
    public void ACertificateHoldsTheProofThatIsQuickerToCheck(int customers, string search)
    {
        Solution swept = Market
            .Of(MarketShapes.Draw("square", customers, new Random(4)))
            .Solve(new() { Method = SearchMethod.Sweep });
        Assert.That(swept.ToCertificate(), Does.Contain($"\"search\": \"{search}\""));
        Assert.That(swept.Verify().Status, Is.EqualTo(CheckStatus.Accepted));
    }

    // The undecided's spread is the square of their weight, so its determinant underflows when they weigh about 1e-81.
    [TestCase(1, 1)]
    [TestCase(1e79, 4.41e-162)]
    [TestCase(1e-30, 1e-135)]
    public void TheBoundOnAnEigenvalueSurvivesUnderflow(double inverse, double spread) =>
        Assert.That(
            new Symmetric(inverse, 0, inverse).LargestEigenvalueOfProduct(new(0.85 * spread, 0, 0.15 * spread))
                / inverse
                / spread,
            Is.InRange(0.85, 1.01)
        );

    private static int Cells(CellNode node) =>
        1 + (node.Split is { } split ? Cells(split.Left) + Cells(split.Right) : 0);
}
