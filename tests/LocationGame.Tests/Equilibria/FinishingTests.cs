namespace LocationGame.Tests;

/// <summary>Markets whose scales are far apart must end in an answer or an open question.</summary>
public class FinishingTests
{
    [Test]
    public void APullThatEqualsTheDemandIsFoundAmongCloseRivals(
        [Values("weber-crash-budget-64", "weber-stalls")] string name,
        [Values("64", "8192")] string budget
    )
    {
        var run = CommandLine.Run(
            "weber",
            Repository.Fault($"markets/{name}.csv"),
            "--precision-budget",
            budget,
            "--format",
            "json"
        );
        Assert.That(run.Exit, Is.Zero, run.Notes);
        Assert.That(
            new[] { "x", "y" }.Select(axis => CommandLine.Bounds(run.Json["site"]["at"][axis])),
            Is.All.EqualTo(new Interval(0, 0))
        );
    }

    [Test]
    public void APullThatTiesIsEnclosedEvenWhenTheTieIsNotSettled()
    {
        PointSet points = Market.Of((0, 0, 5), (-1, 0, 3), (0, 1, 4)).Points;
        WeberEnclosure enclosure = new BigObjective(
            points.All.Members().Select(i => new WeightedPoint(points.Framed(i), points.Weight(i) / 3)),
            Precision.Of(256)
        ).Enclose((PeterO.Numbers.EFloat.Zero, PeterO.Numbers.EFloat.Zero));
        Interval x = enclosure.X.ToInterval();
        Assert.That(x.Contains(points.Frame.Enter((0, 0)).X) && x.Width < Seeded.Number("1e-30"), x.ToString());
    }

    [Test]
    public void AGradientOfExactlyZeroProvesAnInteriorPoint()
    {
        // Dyadic places make every big float exact, and the far customer makes the cluster too small for doubles.
        Rational unit = Exact.TimesPowerOfTwo(1, -45);
        PointSet points = Market.Of(new Point[] { (-unit, 0), (0, -unit), (0, unit), (unit, 0), (1, 1) }).Points;
        Assert.That(
            Distance.Euclidean.Weber(points, Subset.Of(5, [0, 1, 2, 3]), new SignLadder()).Kind,
            Is.EqualTo(WeberKind.Interior)
        );
    }

    [TestCase("-3,0,1 -3,-3e-400,1e-400 0,2e-400,1e-400 1,0,1")]
    [TestCase("3e-150,-3e-150,1 2e-150,0,4 2,-3,2 -2,0,2 -1,3e-150,3")]
    [TestCase("-2,-3e-60,1 2,2e-60,1 -3,1e-60,2 1,-2e-60,1 -3,3e-60,2 -2,0,1 -3,0,1")]
    public void TheDescentGetsThroughFlatValleysAndOutOfClusters(string rows) =>
        Assert.That(CommandLine.Pipe(rows.Replace(' ', '\n'), "weber", "-").Output, Does.EndWith("; certified\n"));

    [Test]
    public void MarketsOfMixedScalesAreDecidedAndWritten() =>
        Gen.Select(Gen.Int[-3, 3], Gen.Int[-3, 3], Gen.Int[1, 5], Gen.Int[0, 7])
            .Array[3, 6]
            .ForAll(40, rows =>
            {
                static string Scale(int bits, int bit) => (bits >> bit & 1) == 1 ? "e-25" : "";
                string text =
                    "x,y,demand\n"
                    + string.Concat(
                        rows.Select(row =>
                            $"{row.Item1}{Scale(row.Item4, 0)},{row.Item2}{Scale(row.Item4, 1)},{row.Item3}{Scale(row.Item4, 2)}\n"
                        )
                    );
                Assert.That(CommandLine.Pipe(text, "solve", "-").Exit, Is.Zero, text);
                Assert.That(
                    CommandLine.Pipe(text, "solve", "-", "--precision-budget", "64").Exit,
                    Is.AnyOf(0, 3),
                    text
                );
                Assert.That(
                    CommandLine.Pipe(text, "weber", "-", "--precision-budget", "64").Exit,
                    Is.AnyOf(0, 3),
                    text
                );
            });

    [TestCase("misordered-budget-64", 64)]
    [TestCase("misordered-default-budget", 8192)]
    public void AnOrderThatIsNotProvedIsAnOpenQuestion(string name, int budget)
    {
        Solution solution = MarketFile
            .Read(Repository.Fault($"markets/{name}.csv"))
            .Market.Solve(new() { PrecisionBudget = budget });
        Assert.That(solution.Undecided, Is.Not.Empty.And.All.Contains("the same social cost"));
    }

    [Test]
    public void WithEnoughBitsTheOrderIsRight()
    {
        Solution solution = MarketFile.Read(Repository.Fault("markets/misordered-budget-64.csv")).Market.Solve();
        Assert.That(solution.Undecided, Is.Empty);
        Assert.That(
            solution.Local.Zip(solution.Local.Skip(1), (a, b) => Real.Compare(a.SocialCost, b.SocialCost)),
            Is.All.AnyOf(Sign.Negative, Sign.Zero)
        );
    }

    [Test]
    public void TheNearestEquilibriumSaysWhenAnotherMayBeNearer()
    {
        // The sites are mirror images of each other. So are two equilibria: exactly, and then but for 10⁻⁶⁰.
        Point[] wing = [(9, 1), (10, -2), (13, 0), (11, 3), (8, -1)];
        Solution Solve(Rational shift) =>
            Market
                .Of([(0, 0), .. wing, (-9 - shift, 1), .. wing[1..].Select(place => new Point(-place.X, place.Y))])
                .Solve();
        (Point first, Point second) = ((-10, 1), (10, 1));
        Assert.That(Solve(0).NearestNash([first, second], new() { PrecisionBudget = 64 }, default).Undecided, Is.Empty);
        Solution solution = Solve(Seeded.Number("1e-60"));
        Assert.That(solution.NearestNash(first, second).Undecided, Is.Empty);
        Assert.That(
            solution.NearestNash([first, second], new() { PrecisionBudget = 64 }, default).Undecided,
            Has.Some.Contains("is nearer than")
        );
        Assert.That(
            () => solution.NearestNash([first, second], null, new CancellationToken(true)),
            Throws.InstanceOf<OperationCanceledException>()
        );
    }
}
