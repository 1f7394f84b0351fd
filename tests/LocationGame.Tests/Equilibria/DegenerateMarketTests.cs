namespace LocationGame.Tests;

public class DegenerateMarketTests
{
    /// <summary>Either firm may take the middle pair, and the two ways differ in cost by about 10⁻⁶⁰.</summary>
    internal static readonly Market NearlyEqualOptima = Market.Of(
        (-10, 1, 1),
        (-10, -1, 1),
        (-13, 0, 1),
        (0, 2, 1),
        (0, -2, 1),
        (10, 1, 1),
        (10, -1, 1),
        (13, 0, 1 + Seeded.Number("1e-60"))
    );

    /// <summary>Two optima that tie by congruence, pulled 10⁻⁶⁰ apart: too little for 64 bits, and no tie.</summary>
    private const string NearMiss = "0,1,2\n1,1,2\n0,2,1\n1e-60,0,1\n1,0,2\n-1,1,2\n-1,0,2\n";

    [Test]
    public void EveryMarketOfUpToSixUnitCustomersOnAFourByFourGridIsDecided([Range(2, 6)] int size)
    {
        static int Image(int mask, int symmetry) =>
            Enumerable
                .Range(0, 16)
                .Where(cell => (mask >> cell & 1) == 1)
                .Sum(cell =>
                {
                    (int x, int y) = (
                        (symmetry & 1) == 0 ? cell / 4 : 3 - cell / 4,
                        (symmetry & 2) == 0 ? cell % 4 : 3 - cell % 4
                    );
                    return 1 << ((symmetry & 4) == 0 ? 4 * x + y : 4 * y + x);
                });
        int[] classes =
        [
            .. Enumerable
                .Range(0, 1 << 16)
                .Where(mask =>
                    int.PopCount(mask) == size && Enumerable.Range(1, 7).All(symmetry => Image(mask, symmetry) >= mask)
                ),
        ];
        Assert.That(classes, Has.Length.EqualTo(new[] { 21, 77, 252, 567, 1051 }[size - 2]));
        foreach (int mask in classes)
        {
            Solution solution = Market
                .Of(
                    Enumerable
                        .Range(0, 16)
                        .Where(cell => (mask >> cell & 1) == 1)
                        .Select(cell => new Point(cell / 4, cell % 4))
                )
                .Solve(new() { Threads = 1 });
            Assert.That(solution.Undecided, Is.Empty, $"grid mask {mask}");
            Assert.That(solution.Nash[0].IsSocialOptimum);
        }
    }

    [Test]
    public void AMarketOnOneLineIsDecidedWithTheLeastBudget() =>
        Gen.Select(Gen.Int[0, 12], Gen.Int[-1, 1], Gen.Int[1, 3])
            .Array[2, 9]
            .ForAll(80, rows =>
            {
                Rational tiny = Seeded.Number("1e-150");
                var market = Market.Of(
                    rows.Select(row =>
                        (3 * (row.Item1 + row.Item2 * tiny), -7 * (row.Item1 + row.Item2 * tiny), (Rational)row.Item3)
                    )
                );
                Assert.That(market.Solve(new() { PrecisionBudget = PrecisionBudget.Least }).Undecided, Is.Empty);
            });

    [TestCase("0,0,1 1e-20,0,3 1,1e-20,1 0,9,1")]
    [TestCase("0,0,1 1e-20,0,1 2e-20,0,1 1,1e-20,1 0,9,1")]
    [TestCase("0,0,1 1e-30,1e-30,2 2,0,1e-30 0,9,1")]
    [TestCase("1e-30,2e-60,1e-60 3e-30,4e-60,2 2,3,1e-60 3,0,1 4e-60,4,2e-60 3e-60,0,2e-60")]
    public void ClustersAtVeryDifferentScalesAreDecided(string rows) =>
        Assert.That(CommandLine.Pipe(rows.Replace(' ', '\n'), "solve", "-").Output, Does.EndWith("all certified\n"));

    [Test]
    public void WithOneCustomerTheOtherFirmMayBeAnywhere()
    {
        var run = CommandLine.Pipe("1/3,2,5\n1/3,2,1\n", "solve", "-", "--format", "json");
        Assert.That((string)run.Json["nash"].AsArray().Single()["second"]["kind"], Is.EqualTo("anywhere"));
        Assert.That(CommandLine.Bounds(run.Json["nash"][0]["first"]["at"]["x"]).Contains(new Rational(1, 3)));
        Assert.That(CommandLine.Bounds(run.Json["local"][0]["socialCost"]), Is.EqualTo(new Interval(0, 0)));
    }

    [TestCase("equal-optima-by-congruence", TieArguments.Congruence)]
    [TestCase("bisector-of-interior-weber-point", TieArguments.RationalPoint)]
    [TestCase("pull-equals-demand", TieArguments.SumOfSquareRoots)]
    public void TheSolutionSaysWhichArgumentSettledATie(string name, TieArguments argument) =>
        Assert.That(Repository.Case(name).Solve().Ties.Any(tie => tie.Arguments.HasFlag(argument)));

    [Test]
    public void ARegionKnowsItsOwnPairs()
    {
        Equilibrium region = Market.Of(new Point[] { (0, 0), (4, 0), (0, 3), (4, 3) }).Solve().Local[^1];
        Assert.That((region.IsRegion, region.SocialCost.ToString()), Is.EqualTo((true, "8")));
        Assert.That(region.Contains((2, 3), (2, 0)), Is.EqualTo(Verdict.Yes));
        Assert.That(region.Contains((0, 0), (4, 3)), Is.EqualTo(Verdict.No));

        // (0, 3) is exactly as far from (1.25, 0) as from (3.25, 3).
        Assert.That(region.Contains(Point.Parse("1.25,0"), Point.Parse("3.25,3")), Is.EqualTo(Verdict.No));
        Assert.That(
            region.Contains(Point.Parse("1.25,0"), Point.Parse("3.249999999999999999999999999999,3")),
            Is.EqualTo(Verdict.Yes)
        );
    }

    [Test]
    public void ASmallBudgetNamesTheOpenQuestionsAndKeepsTheRest()
    {
        CommandLine small = CommandLine.Pipe(NearMiss, "solve", "-", "--format", "json", "--precision-budget", "64");
        CommandLine full = CommandLine.Pipe(NearMiss, "solve", "-", "--format", "json");
        Assert.That((small.Exit, full.Exit), Is.EqualTo((3, 0)));
        Assert.That(
            small.Json["undecided"].AsArray().Select(question => (string)question),
            Is.Not.Empty.And.All.StartsWith("whether ")
        );

        string Sites(System.Text.Json.Nodes.JsonNode entry) =>
            string.Concat(
                new[] { "first", "second" }.SelectMany(firm =>
                    new[] { "x", "y" }.Select(axis =>
                        $"{Decimals.RoundToNearest(CommandLine.Bounds((entry[firm]["at"] ?? entry[firm]["from"])[axis]).Lower, 5)} "
                    )
                )
            );
        var truth = full.Json["nash"].AsArray().ToDictionary(Sites, entry => (bool)entry["socialOptimum"]);
        Assert.That(small.Json["nash"].AsArray(), Is.Not.Empty);
        foreach (var entry in small.Json["nash"].AsArray())
            Assert.That((bool?)entry["socialOptimum"], Is.Null.Or.EqualTo(truth[Sites(entry)]));
    }

    [Test]
    public void AnUndecidedVerdictIsNeverSilentlyFalse()
    {
        Market market = NearlyEqualOptima;
        Equilibrium open = market
            .Solve(new() { PrecisionBudget = 64 })
            .Nash.First(entry => entry.SocialOptimum == Verdict.Undecided);
        Assert.That(() => open.IsSocialOptimum, Throws.InvalidOperationException);
    }
}
