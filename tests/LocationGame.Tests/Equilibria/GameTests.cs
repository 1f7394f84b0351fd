namespace LocationGame.Tests;

/// <summary>Unlike firms, and more than two.</summary>
public class GameTests
{
    private static readonly SearchMethod[] BothSearches = [SearchMethod.Sweep, SearchMethod.Pruned];

    [TestCase("2.610832", true)]
    [TestCase("2.610833", false)]
    public void InExampleOneTheDearerFirmCanBeActiveUpToItsThreshold(string cost, bool canBeActive)
    {
        Game game = new(PaperExamples.One, [FirmCosts.Usual, new FirmCosts(ExactNumber.Parse(cost), 1)]);
        Assert.That(game.Solve().Nash.Any(entry => entry.Second.Customers.Count > 0), Is.EqualTo(canBeActive));
    }

    [Test]
    public void ACommonCostLeavesThePapersEquilibriaAsTheyAre(
        [Values(
            "three-point-counterexample",
            "two-segments-both-cut",
            "lone-point-inside-a-segment",
            "unit-square",
            "customer-on-bisector"
        )]
            string name,
        [ValueSource(nameof(BothSearches))] SearchMethod method
    )
    {
        Market market = Repository.Case(name);
        Solution paper = market.Solve(),
            dearer = Of(market, "3,1 3,1").Solve(new() { Method = method });
        static string Sites(Equilibrium entry) =>
            string.Join(" / ", entry.Firms.Select(firm => $"{firm}").Order(StringComparer.Ordinal))
            + entry.SocialOptimum;
        Assert.That(dearer.Undecided, Is.Empty);
        Assert.That(dearer.Nash.Select(Sites), Is.EquivalentTo(paper.Nash.Select(Sites)));
        Assert.That(
            Real.Compare(dearer.Nash[0].SocialCost, paper.Nash[0].SocialCost + 3 * market.TotalDemand),
            Is.EqualTo(Sign.Zero)
        );
    }

    [Test]
    public void ExampleOneHasSixEquilibriaWhenOneFirmIsDearer()
    {
        Solution solution = Of(PaperExamples.One, "0,1 0.3,1").Solve();
        Assert.That(solution.ToString(), Is.EqualTo("6 Nash equilibria, 5 of them not social optima; all certified"));
    }

    [Test]
    public void AFirmThatIsTooDearIsIdle([ValueSource(nameof(BothSearches))] SearchMethod method)
    {
        // The first firm's dearest delivery costs 5.
        var market = Market.Of((0, 0, 2), (3, 4, 1));
        Equilibrium idle = Of(market, "0,1 5,1").Solve(new() { Method = method }).Nash.Single();
        Assert.That((idle.ToString(), idle.IsRegion), Is.EqualTo(("(0, 0) against anywhere, social cost 5", true)));
        Assert.That(idle.Contains([(0, 0), (100, 100)]), Is.EqualTo(Verdict.Yes));
        Assert.That(idle.Contains([(1, 0), (100, 100)]), Is.EqualTo(Verdict.No));
        Assert.That(
            Of(market, "0,1 4.9,1").Solve(new() { Method = method }).Nash.Select(entry => $"{entry}"),
            Is.EqualTo(new[] { "(0, 0) against (3, 4), social cost 4.9" })
        );
    }

    [Test]
    public void FirmsBeyondTheNumberOfCustomersAreIdle() =>
        Assert.That(
            new Game(Market.Of((0, 0, 1), (1, 0, 1)), 4).Solve().Nash.Single().ToString(),
            Is.EqualTo("(0, 0) against (1, 0) against anywhere against anywhere, social cost 0")
        );

    [Test]
    public void EveryEntryAgreesWithTheCheckOfItsProfiles()
    {
        int witnesses = 0,
            profiles = 0;
        Gen.Select(Seeded.Lattice(4, 4, 6), Any("0,1 0,1 0,1", "0,1 0.5,1 0,1", "0,1 1,1", "0,2 1,1", "0,1 0,1.5 0,1"))
            .ForAll(40, sample =>
            {
                Game game = Of(Market.Of(sample.Item1), sample.Item2);
                Solution solution = game.Solve(new() { Threads = 1 });
                Assert.That(solution.Undecided, Is.Empty);
                foreach (Equilibrium entry in solution.Nash)
                {
                    Point?[] sites =
                    [
                        .. entry.Firms.Select(
                            (firm, k) =>
                                firm.Site.Kind == SiteKind.Anywhere
                                    ? new Point(999, 999)
                                    : (entry.Witness?[k] ?? firm.Site.To).Exact
                        ),
                    ];
                    if (sites.Contains(null))
                        continue;
                    PairCheck check = game.Check([.. sites.Select(site => site.Value)], new() { Threads = 1 });
                    Assert.That(check.IsNash, $"{game}: {entry}");
                    Assert.That(Real.Compare(check.Outcome.SocialCost, entry.SocialCost), Is.EqualTo(Sign.Zero));
                    (profiles, witnesses) = (profiles + 1, witnesses + (entry.Witness is null ? 0 : 1));
                }
            });
        Assert.That((profiles > 40, witnesses > 0), Is.EqualTo((true, true)), $"{profiles} and {witnesses}");
    }

    [Test]
    public void ARivalsCustomerInsideASegmentMakesAKinkInItsCut([ValueSource(nameof(BothSearches))] SearchMethod method)
    {
        // The second firm serves both ends from t, past the first, which stands on the heavy customer at 5. Leaving that for the
        // end at 0 would save 1 + t, and cost 2·(1 + |t − 5|) more: so t ≤ 11/3 or t ≥ 9, and likewise t ≥ 19/3 or t ≤ 1 for the other end.
        Game game = Of(Market.Of((0, 0, 1), (5, 0, 2), (10, 0, 1)), "0,100 1,1");
        Assert.That(
            game.Solve(new() { Method = method })
                .Nash.Where(entry => entry.First.Site.From.Exact == new Point(5, 0))
                .Select(entry => $"{entry.Second}"),
            Is.EqualTo(new[] { "(0, 0) to (1, 0)", "(9, 0) to (10, 0)" })
        );
    }

    [Test]
    public void ManyTiedCustomersAreDecidedWithoutTryingEveryWay()
    {
        var market = Market.Of([
            (-5, 0, 60),
            (5, 0, 60),
            .. Enumerable.Range(-12, 25).Select(y => ((Rational)0, (Rational)y, Rational.One)),
        ]);
        Solution solution = Of(market, "1,1 1,1").Solve();
        Assert.That(solution.Undecided, Is.Empty);
        Assert.That(
            solution.Nash.Select(entry => $"{entry.First} {entry.Second}"),
            Is.EqualTo(market.Solve().Nash.Select(entry => $"{entry.First} {entry.Second}"))
        );
    }

    [Test]
    public void OneMoreFacilityGoesWhereItSavesMost()
    {
        Game game = Of(Market.Of((0, 0, 1), (10, 0, 1), (0, 8, 3), (30, 0, 1)), "0,1 0,1 2,1");
        BestResponse response = game.RespondTo([(0, 0), (10, 0)], firm: 2);
        Assert.That(response.Sites.Select(site => $"{site}"), Is.EquivalentTo(new[] { "(0, 8)", "(30, 0)" }));
        Assert.That(response.Profit.ToString(), Is.EqualTo("18"));
        Assert.That(
            Of(game.Market, "0,1 0,1 20,1").RespondTo([(0, 0), (10, 0)], 2).Sites.Single().Kind,
            Is.EqualTo(SiteKind.Anywhere)
        );
    }

    [Test]
    public void TheQuadtreeRespondsAsTryingEverySetDoes() =>
        Gen.Select(
                Seeded.Lattice(7, 12, 12),
                Seeded.Lattice(7, 4, 4),
                Any("0,1 1,1 0,2", "2,1 0,1 0,1.5", "0,3 0.5,1 1,1", "4,1 0,1 0,1")
            )
            .ForAll(12, sample =>
            {
                Game game = Of(Market.Of(sample.Item1), sample.Item3);
                BestResponse[] both =
                [
                    .. BothSearches.Select(method =>
                        game.RespondTo([sample.Item2[0], sample.Item2[^1]], 0, new() { Method = method })
                    ),
                ];
                Assert.That(both[1].ToString(), Is.EqualTo(both[0].ToString()).And.Not.Contain("undecided"));
            });

    [Test]
    public void ADearFirmFindsItsMoveWhenProductionWouldCostMoreThanAllDeliveries()
    {
        // From (3, 3) the first firm gains by moving to (2, 1), although 3 × 14 is above the social cost.
        var market = Market.Of(
            "5,5 5,7 7,3 3,3 3,7 6,1 1,8 7,2 1,7 2,1 4,0 8,1 3,6 6,8"
                .Split(' ')
                .Select(site => new Customer(Point.Parse(site), 1))
        );
        Solution solution = Of(market, "3,1 0,1 0,1").Solve(new() { Method = SearchMethod.Pruned });
        Assert.That(solution.Nash.Select(entry => $"{entry.SocialCost}"), Has.None.StartsWith("28.08"));
        Assert.That(solution.Verify().Status, Is.EqualTo(CheckStatus.Accepted));
    }

    [Test]
    public void TheCheckerConfirmsGamesTooLargeToTryEveryCapture() =>
        Gen.Select(Seeded.Lattice(9, 14, 24), Any("0,1 3,1", "5,1 0,1", "4,0.5 0,2", "0,3 1,1"))
            .ForAll(12, sample =>
                Assert.That(
                    Of(Market.Of(sample.Item1), sample.Item2).Solve(new() { Threads = 1 }).Verify().Status,
                    Is.EqualTo(CheckStatus.Accepted)
                )
            );

    [Test]
    public void TwoLikeFirmsOfAnyCostsAreSearchedByLinesAndGetTheAnswerOfTheBoxes(
        [ValueSource(nameof(BothSearches))] SearchMethod method
    ) =>
        Gen.Select(
                Gen.OneOf(
                    Seeded.Lattice(6, 22, 30),
                    Seeded.Lattice(40, 14, 20).Select(row => row.Select(at => new Point(40 * at.X + at.Y, 0)).ToArray())
                ),
                Any("3,1 3,1", "0,2.5 0,2.5", "7,0.1 7,0.1")
            )
            .Where(sample => sample.Item1.Length > 12)
            .ForAll(10, sample =>
            {
                Game game = Of(Market.Of(sample.Item1), sample.Item2);
                SolveOptions options = new() { Method = method };
                Solution byLines = game.Solve(options),
                    byBoxes = byLines.ForCertificate;
                Assert.That(Searches.Choose(game.Framed, options), Is.AnyOf(SearchKind.Sweep, SearchKind.Pruned));
                Assert.That(byBoxes.Proof, Is.InstanceOf<BoxProof>());
                Assert.That(byLines.Local, Is.Empty);
                Assert.That(Outline(byLines), Is.EquivalentTo(Outline(byBoxes)));
                Assert.That(byLines.Verify().Status, Is.EqualTo(CheckStatus.Accepted));
                Assert.That(
                    game.RespondTo([sample.Item1[0]], 0, options).ToString(),
                    Is.EqualTo(game.RespondTo([sample.Item1[0]], 0, new() { ForCertificate = true }).ToString())
                );

                static IEnumerable<string> Outline(Solution solution) =>
                    solution.Nash.Select(entry =>
                        $"{string.Join(", ", entry.Firms.Select(firm => $"{firm.Site} {firm.Profit}").Order())} {entry.SocialCost} {entry.SocialOptimum} {solution}"
                    );
            });

    [Test]
    public void PricesAreTheSecondCheapestCosts()
    {
        Outcome outcome = Of(Market.Of((0, 0, 2), (4, 0, 1), (9, 0, 1)), "0,1 1,2 0,1")
            .OutcomeAt((0, 0), (4, 0), (10, 0));
        Assert.That(
            outcome.Sales.Select(sale => (sale.Suppliers.Single(), $"{sale.Price}")),
            Is.EqualTo(new[] { (0, "9"), (1, "4"), (2, "9") })
        );
        Assert.That(
            outcome.Profits.Append(outcome.SocialCost).Select(value => $"{value}"),
            Is.EqualTo(new[] { "18", "3", "8", "2" })
        );
    }

    [Test]
    public void PlayEndsAtAListedEquilibrium()
    {
        Game game = Of(Repository.Case("paper-example-1"), "0,1 0.3,1 0,1.2");
        BestResponsePlay play = game.PlayBestResponses([(0, 0), (1, 1), (5, 5)]);
        Assert.That(play.ReachedEquilibrium);
        Assert.That(
            play.Steps.Zip(play.Steps.Skip(1), (a, b) => Real.Compare(b.SocialCost, a.SocialCost)),
            Is.Not.Empty.And.All.EqualTo(Sign.Negative)
        );
        Assert.That(
            game.Solve().Nash.Select(entry => $"{entry.SocialCost}"),
            Does.Contain($"{play.Steps[^1].SocialCost}")
        );
    }

    [Test]
    public void TheBytesDoNotDependOnTheThreads()
    {
        Game game = Of(PaperExamples.One, "0,1 0.3,1");
        Assert.That(
            game.Solve(new() { Threads = 5 }).ToCertificate(),
            Is.EqualTo(game.Solve(new() { Threads = 1 }).ToCertificate())
        );
    }

    [Test]
    public void ThePapersGameKeepsItsJsonHoweverItIsSpelled()
    {
        string[] solve = ["solve", Repository.CasePath("unit-square"), "--format", "json"];
        Assert.That(
            CommandLine
                .Run([.. solve, "--costs", "0,0.0", "--rates", "1,2/2", "--firms", "2", "--distance", "euclidean"])
                .Output,
            Is.EqualTo(CommandLine.Run(solve).Output)
        );
        Assert.That((int)CommandLine.Run([.. solve, "--firms", "3"]).Json["formatVersion"], Is.EqualTo(2));
    }

    [TestCase("--costs gives 2 firms, but --rates gives 3", "solve", "--costs", "0,1", "--rates", "1,1,1")]
    [TestCase("--firms gives 3 firms, but --costs gives 2", "solve", "--costs", "0,1", "--firms", "3")]
    [TestCase("must be above 0", "solve", "--rates", "1,0")]
    [TestCase("cannot be negative", "solve", "--costs", "-1,0")]
    [TestCase("from 2 to 6", "solve", "--firms", "7")]
    [TestCase("2 to 6 firms", "solve", "--costs", "0,0,0,0,0,0,0")]
    [TestCase("'x' is not a finite number", "solve", "--costs", "0,x")]
    [TestCase("give --site X,Y 3 times", "check", "--firms", "3", "--first", "0,0", "--second", "1,1")]
    [TestCase("for 2 of them, not for 1", "respond", "--firms", "3", "--rival", "0,0")]
    [TestCase("--firm must be from 1 to 2", "respond", "--firm", "3", "--rival", "0,0")]
    public void BadOptionsGetExitTwoAndOneMessage(string cause, params string[] words)
    {
        var run = CommandLine.Pipe("x,y\n0,0\n1,1\n", [.. words, "-"]);
        Assert.That((run.Exit, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Notes.TrimEnd(), Does.Contain(cause).And.Not.Contain("\n"));
    }

    private static Gen<string> Any(params string[] choices) =>
        Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    /// <summary>Firms are written as "cost,rate", with spaces between them.</summary>
    internal static Game Of(Market market, string firms) =>
        new(market, firms.Split(' ').Select(Point.Parse).Select(firm => new FirmCosts(firm.X, firm.Y)));
}
