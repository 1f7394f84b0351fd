namespace LocationGame.Tests;

public class ResponseTests
{
    private static readonly Rational Hair = Seeded.Number("1e-30");

    [Test]
    public void TheThreePointFamilyIsNashExactlyBetweenItsEnds()
    {
        Market market = Repository.Case("three-point-counterexample");
        Interval top = ((Real.Sqrt((Rational)7) + (Rational)2) / (Rational)3).EncloseWithin(Hair);
        Rational bottom = new(3, 2);
        Assert.That(
            new[]
            {
                1,
                bottom - Hair,
                bottom,
                bottom + Hair,
                top.Lower - Hair,
                top.Lower,
                top.Upper,
                top.Upper + Hair,
                2,
            }.Select(y => market.Check((1, 2), (2, y)).IsNash),
            Is.EqualTo(new[] { false, false, true, true, true, true, false, false, false })
        );
    }

    [Test]
    public void RoundedCoordinatesAreAnEpsilonEquilibriumNearACertifiedOne()
    {
        var run = CommandLine.Run(
            "check",
            Repository.CasePath("paper-example-1"),
            "--first",
            "3.1027,1.6252",
            "--second",
            "1.3162,2.8870",
            "--format",
            "json"
        );
        Assert.That(
            (run.Exit, (bool)run.Json["nash"], (bool)run.Json["local"], (int)run.Json["nearest"]["index"]),
            Is.EqualTo((1, false, false, 1))
        );
        Interval epsilon = CommandLine.Bounds(run.Json["epsilon"]);
        Assert.That(epsilon.Lower > 0 && epsilon.Upper < Seeded.Number("1e-8"));
        Assert.That(CommandLine.Bounds(run.Json["nearest"]["distance"]).Upper, Is.LessThan(Seeded.Number("1e-4")));
        Assert.That(
            run.Json["customers"].AsArray().Count(customer => (string)customer["supplier"] == "second"),
            Is.EqualTo(6)
        );
    }

    [Test]
    public void ALocalPairThatIsNotNashGetsItsBetterMoveAndGain()
    {
        PairCheck check = Repository.Case("local-but-not-nash").Check((0, 0), (1, 0));
        Assert.That((check.Local, check.Nash), Is.EqualTo((Verdict.Yes, Verdict.No)));
        Assert.That(
            (check.First.BestResponse.Sites.Single().ToString(), check.First.Gain.ToString()),
            Is.EqualTo(("(100, 0)", "96"))
        );
        Assert.That(check.ToReport().ToString(), Does.Contain("ε = 96"));
    }

    [TestCase("1,0", "-1e300,7", Verdict.Yes)]
    [TestCase("1,0", "1,0", Verdict.No)]
    [TestCase("1/2,0", "9,9", Verdict.No)]
    public void IdleAndCoincidentFirmsAreNeverNashAmongSeveralCustomers(string first, string second, Verdict local)
    {
        PairCheck check = Market
            .Of(new Point[] { (0, 0), (1, 0), (2, 0) })
            .Check(Point.Parse(first), Point.Parse(second));
        Assert.That((check.Local, check.Nash), Is.EqualTo((local, Verdict.No)));
        Assert.That(check.ToJson() + check.ToReport(), Does.Contain("nearest"));
    }

    [Test]
    public void WithOneCustomerAnyPairThatHoldsItIsNash()
    {
        var market = Market.Of((1, 1, 3));
        Assert.That(new Point[] { (1, 1), (5, 5) }.Select(other => market.Check(other, (1, 1)).IsNash), Is.All.True);
        Assert.That(market.Check((0, 0), (5, 5)).Nearest.Distance.ToString(), Is.EqualTo("1.41421356"));
        Assert.That(market.RespondTo((1, 1)).Sites.Single().Kind, Is.EqualTo(SiteKind.Anywhere));
        Assert.That(market.PlayBestResponses((0, 0), (5, 5)).Steps, Has.Count.EqualTo(2));
    }

    [Test]
    public void CheckAgreesWithSolveOnLatticeAndHalfLatticePairs() =>
        Gen.Select(Seeded.Lattice(3, 2, 5), Gen.Int[0, 4].Array[4].Array[12])
            .ForAll(40, sample =>
            {
                var market = Market.Of(sample.Item1);
                Solution solution = market.Solve();
                IEnumerable<(Point, Point)> halves = sample.Item2.Select(k =>
                    (new Point(new(k[0], 2), new(k[1], 2)), new Point(new(k[2], 2), new(k[3], 2)))
                );
                foreach (
                    (Point x, Point y) in halves.Concat(
                        sample.Item1.SelectMany((a, i) => sample.Item1.Take(i).Select(b => (a, b)))
                    )
                )
                {
                    PairCheck check = market.Check(x, y);
                    Assert.That(
                        check.IsNash,
                        Is.EqualTo(solution.Nash.Any(entry => entry.Contains(x, y) == Verdict.Yes))
                    );
                    bool bothServe = check.Outcome.Division is { First.Count: > 0, Second.Count: > 0 };
                    Assert.That(
                        check.Local == Verdict.Yes && bothServe,
                        Is.EqualTo(solution.Local.Any(entry => entry.Contains(x, y) == Verdict.Yes))
                    );
                }
            });

    [Test]
    public void TiedResponsesAreAllListed()
    {
        var run = CommandLine.Pipe("-1,0\n1,0\n", "respond", "-", "--rival", "0,0", "--format", "json");
        Assert.That(
            run.Json["responses"].AsArray().Select(site => (string)site["at"]["x"][0]),
            Is.EqualTo(new[] { "-1", "1" })
        );
        Assert.That(CommandLine.Bounds(run.Json["profit"]), Is.EqualTo(new Interval(1, 1)));
    }

    [Test]
    public void AResponseCanBeASegment() =>
        Assert.That(
            Market.Of(new Point[] { (-4, 0), (-3, 0) }).RespondTo((0, 0)).ToString(),
            Is.EqualTo("(-4, 0) to (-3, 0) earns 6 against (0, 0)")
        );

    [Test]
    public void PlayLowersTheSocialCostUntilItReachesAListedEquilibrium(
        [Values("paper-example-1", "grid-3x3", "two-segments-both-cut", "line-weighted")] string name
    )
    {
        Market market = Repository.Case(name);
        BestResponsePlay play = market.PlayBestResponses((-3, 7), (2, -5));
        Assert.That(play.ReachedEquilibrium);
        Assert.That(
            play.Steps.Zip(play.Steps.Skip(1), (before, after) => Real.Compare(after.SocialCost, before.SocialCost)),
            Is.Not.Empty.And.All.EqualTo(Sign.Negative)
        );
        Point Rounded(RealPoint site) => new(site.X.Approximate(Hair), site.Y.Approximate(Hair));
        Real distance = market
            .Solve()
            .NearestNash(Rounded(play.Steps[^1].First), Rounded(play.Steps[^1].Second))
            .Distance;
        Assert.That(Real.Compare(distance, 2 * Hair), Is.EqualTo(Sign.Negative));
    }

    [Test]
    public void WeberEnclosesAnIrrationalPointToTwoHundredDigits()
    {
        var run = CommandLine.Pipe(
            "0,0\n6,0\n-2,1\n-2,-1\n-2,0\n",
            "weber",
            "-",
            "--digits",
            "200",
            "--format",
            "json"
        );
        Interval x = CommandLine.Bounds(run.Json["site"]["at"]["x"]);
        Assert.That(
            3 * Rational.Pow(x.Lower + 2, 2) < 1
                && 3 * Rational.Pow(x.Upper + 2, 2) > 1
                && x.Width <= Seeded.Number("8e-200")
        );
        Assert.That(CommandLine.Bounds(run.Json["site"]["at"]["y"]).Contains(0));
    }

    [Test]
    public void TheCandidateSitesAreBothSidesOfEachPartitionAndTheWhole() =>
        Assert.That(PaperExamples.Two.CandidateSites(), Has.Count.EqualTo(2 * 190 + 1));

    [TestCase("three-point-counterexample", "2")]
    [TestCase("two-points", "1")]
    public void ThePriceOfAnarchyIsTheWorstCostOverTheBest(string name, string ratio) =>
        Assert.That(Repository.Case(name).Solve().PriceOfAnarchy.ToString(), Is.EqualTo(ratio));

    [Test]
    public void APriceOfAnarchyThatIsARatioOfLongSumsOfRootsIsExact()
    {
        // Either firm serves the town from its heavy customer, and the other serves the stray.
        Market market = Market.Of(
            Enumerable
                .Range(1, 12)
                .Select(k => new Customer((k, 20 - k * k % 7), 1))
                .Append(new((0, 0), 20))
                .Append(new((90_000, 0), 1))
        );
        Assert.That($"{new Game(market, [new(0, 2), new(0, 3)]).Solve().PriceOfAnarchy}", Is.EqualTo("1.5"));
    }
}
