using System.Text.RegularExpressions;

namespace LocationGame.Tests;

public class ClaimWordingTests
{
    [TestCase("0,0", "3", true)]
    [TestCase("0,1e-9", "6", false)]
    [TestCase("0,1,0", "", true)]
    public void ACountSaysWhetherLikeFirmsMayBeExchanged(string costs, string count, bool areAlike)
    {
        Solution solution = new Game(
            PaperExamples.One,
            costs.Split(',').Select(cost => new FirmCosts(ExactNumber.Parse(cost), 1))
        ).Solve();
        Assert.That($"{solution}", Does.StartWith(count));
        Assert.That(
            new[]
            {
                $"{solution.ToReport()}".Split('\n')[^3],
                solution.ToReport().ToHtml(),
                solution.ToLatex(),
                solution.ToFigure().Svg,
                solution.Verify().Message,
            }.Select(text => text.Contains("ike firms may be exchanged", StringComparison.Ordinal)),
            Is.All.EqualTo(areAlike)
        );
    }

    [Test]
    public void NoLineCallsAnEntryAnOptimumWhileThatIsUndecided()
    {
        // What a time limit leaves: a proved Nash entry, and assignments that were never examined.
        Game game = new(Market.Of((0, 0, 9), (4, 0, 1), (9, 3, 2), (9, 8, 3), (1, 7, 1)), 4);
        using Work work = new(null, null, default);
        Certifier certifier = new(game.Framed, work);
        Findings found = certifier
            .Search.ProposeAssignments()
            .SelectMany(batch => batch.Item1)
            .Select(certifier.Examine)
            .First(findings => findings?.Nash.Count > 0);
        var entry = Equilibrium.Of(game.Framed, found.Nash[0], (found.Cost, 0), Verdict.Undecided);
        Solution solution = new(game, [entry], [], [Deadline.Question], work.Ladder);
        Report report = solution.ToReport();
        string[] outputs =
        [
            .. Enumerable.Range(20, 100).Select(report.ToText),
            report.ToHtml(),
            solution.ToLatex(),
            solution.ToFigure().WithWidth(5).Tikz,
        ];
        Assert.That(outputs, Has.All.Contain("optimality").And.None.Match("optimum|anarchy|certified"));
        Assert.That($"{solution}", Does.StartWith("1 Nash equilibrium found;"));
    }

    [Test]
    public void AWordStaysOnTheLineOfWhatLimitsIt() =>
        Assert.That(
            Wrapping.Lines("2 of them not social optima; so partly Nash, and then local (region)", 20),
            Is.EqualTo(["2 of them", "not social optima;", "so partly Nash, and", "then local (region)"])
        );

    [Test]
    public void AnUndecidedBestResponseIsNotInTheLegend()
    {
        BestResponse response = Market.Random(300, 1).RespondTo((0, 0), new() { TimeLimit = TimeSpan.Zero });
        using Deadline deadline = new(TimeSpan.Zero);
        Assert.That(
            response.ToFigure().Svg,
            Does.Contain("the best site is undecided").And.Not.Contain(">best response<")
        );
    }

    [Test]
    public void AWideFigureHasNoMoreMarksThanTexCanHold()
    {
        var market = Market.Random(60_000, 1);
        string tikz = market.ToFigure().WithWidth(Figure.MaxWidth).Tikz;
        Assert.That(Regex.Count(tikz, @"\+\(0,0\)"), Is.InRange(10_000, 25_000));
        Assert.That(tikz, Does.Contain(@"\shipout\box0"));
    }
}
