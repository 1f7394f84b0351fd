namespace LocationGame.Tests;

/// <summary>Manhattan and Chebyshev games against the definition, in exact arithmetic: some best response is at a crossing.</summary>
public class GridGameTests
{
    private static readonly Gen<FirmCosts[]> Firms = Seeded.OneOf<FirmCosts[]>(
        [FirmCosts.Usual, FirmCosts.Usual],
        [FirmCosts.Usual, FirmCosts.Usual],
        [new(1, 1), new(0, 1)],
        [new(0, new(3, 2)), new(new(1, 3), 1)],
        [new(0, 1), new(4, 2)]
    );

    private static Gen<Game> Games(int side, int fewest, int most) =>
        Gen.Select(
            Seeded.Lattice(side, fewest, most),
            Gen.Int[1, 2],
            Gen.Int[0, 99],
            Firms,
            Gen.Bool,
            (places, heaviest, seed, firms, diagonal) =>
                new Game(
                    Market.Of(places.Select((place, k) => new Customer(place, 1 + (seed >> k % 7) % heaviest))),
                    firms,
                    diagonal ? Distance.Chebyshev : Distance.Manhattan
                )
        );

    [Test]
    public void AProfileIsListedExactlyWhenItIsNash() =>
        Games(5, 1, 7)
            .ForAll(60, game =>
            {
                Solution solution = game.Solve();
                Assert.That(solution.Undecided, Is.Empty);
                Point[][] nearby =
                [
                    .. Enumerable
                        .Range(0, 2)
                        .Select(firm =>
                            solution.Nash.SelectMany(entry => Around(entry.Firms[firm].Site)).Distinct().ToArray()
                        ),
                ];
                Random random = new(1);
                IEnumerable<Point[]> profiles = solution
                    .Nash.SelectMany(entry =>
                        Enumerable
                            .Range(0, 12)
                            .Select(_ => entry.Firms.Select(firm => random.GetItems(Around(firm.Site), 1)[0]).ToArray())
                    )
                    .Concat(Enumerable.Range(0, 25).Select(_ => random.GetItems(Crossings(game), 2)))
                    .Concat(
                        Enumerable
                            .Range(0, 10)
                            .Select(_ => Array.ConvertAll(nearby, places => random.GetItems(places, 1)[0]))
                    );
                foreach (Point[] sites in profiles)
                {
                    Assert.That(
                        solution.Nash.Any(entry => entry.Contains(sites) == Verdict.Yes),
                        Is.EqualTo(IsNash(game, sites)),
                        $"{game}: {string.Join(' ', sites)}"
                    );
                }
            });

    [Test]
    public void BestResponsePlayEndsAtAListedProfile() =>
        Gen.Select(Games(12, 8, 40), Seeded.Lattice(12, 4, 4).Where(starts => starts.Length > 1))
            .ForAll(25, sample =>
            {
                (Game game, Point[] starts) = sample;
                Point[] end =
                [
                    .. game.PlayBestResponses([starts[0].Times(new(6, 7)), starts[1]])
                        .Steps[^1]
                        .Sites.Select(site => site.Exact.Value),
                ];
                Assert.That(IsNash(game, end), Is.True);
                Assert.That(game.Solve().Nash.Count(entry => entry.Contains(end) == Verdict.Yes), Is.Positive);
            });

    [Test]
    public void BothSearchesGiveTheSameEntries() =>
        Games(6, 2, 11)
            .ForAll(40, game =>
            {
                string Entries(SearchMethod method) =>
                    string.Join(
                        '\n',
                        game.Solve(new() { Method = method }).Nash.Select(entry => Unordered(entry)).Order()
                    );
                Assert.That(Entries(SearchMethod.Pruned), Is.EqualTo(Entries(SearchMethod.Sweep)));
            });

    [Test]
    public void TheResponsesAreJustTheSitesThatCostLeast() =>
        Gen.Select(Games(4, 1, 6), Gen.Int[-2, 10], Gen.Int[-2, 10])
            .ForAll(60, sample =>
            {
                (Game game, Point rival) = (sample.Item1, new(new(sample.Item2, 2), new(sample.Item3, 2)));
                BestResponse response = game.RespondTo([rival]);
                Rational least = Crossings(game).Min(site => SocialCost(game, site, rival));
                foreach (
                    Point site in Enumerable
                        .Range(0, 17 * 17)
                        .Select(k => new Point(new(k / 17 - 2, 4), new(k % 17 - 2, 4)))
                )
                {
                    Assert.That(
                        response.Sites.Any(listed => listed.DistanceTo(site).Constant is { IsZero: true }),
                        Is.EqualTo(SocialCost(game, site, rival) == least),
                        $"{game} against {rival}: {site}"
                    );
                }
            });

    // Every distance and cost is a multiple of 1/12 here, so a step of 1/1000 crosses no kink.
    [Test]
    public void AProfileIsLocalExactlyWhenNoSmallStepPays() =>
        Gen.Select(Games(3, 2, 7), Gen.Int[0, 8], Gen.Int[0, 8])
            .ForAll(200, sample =>
            {
                Game game = sample.Item1;
                (Point a, Point b) = ((sample.Item2 / 3, sample.Item2 % 3), (sample.Item3 / 3, sample.Item3 % 3));
                Rational cost = SocialCost(game, a, b);
                bool isLocal = Enumerable
                    .Range(0, 25)
                    .Select(k => new Point(new(k / 5 - 2, 1000), new(k % 5 - 2, 1000)))
                    .All(step =>
                        SocialCost(game, a.Minus(step), b) >= cost && SocialCost(game, a, b.Minus(step)) >= cost
                    );
                RealPoint[] framed = [game.Market.Points.Frame.Enter(a), game.Market.Points.Frame.Enter(b)];
                Assert.That(
                    LocalTest.Holds(game.Framed, framed, Division.By(game.Framed, framed), new()),
                    Is.EqualTo(Verdicts.Of(isLocal))
                );
            });

    // These scales take the search through 64-bit, 128-bit and unbounded integers.
    [Test]
    public void ATinyChangeOfOneDemandIsSeen([Values("1e-6", "1e-25", "1e-70")] string tiny)
    {
        Solution solution = new Game(
            Market.Of((0, 0, 1), (2, 1, 1 + Seeded.Number(tiny)), (9, 9, 5)),
            Distance.Manhattan
        ).Solve();
        Assert.That(solution.Nash.Single().ToString(), Is.EqualTo("(2, 1) against (9, 9), social cost 3"));
    }

    [Test]
    public void AWholeQuadrantCanBeTied()
    {
        Customer[] light = [.. Enumerable.Range(0, 30).Select(k => new Customer((-1 - k % 6, 11 + k / 6), 1))];
        Game game = new(Market.Of([new((0, 0), 1000), new((10, 10), 1000), .. light]), Distance.Manhattan);
        Assert.That(
            game.OutcomeAt((0, 0), (10, 10)).Sales.Count(sale => sale.Supplier == Supplier.Either),
            Is.EqualTo(30)
        );
        Assert.That(Unordered(game.Solve().Nash.Single()), Is.EqualTo("(0, 0) | (10, 10) | 495"));
    }

    [Test]
    public void AnIdleFirmLeavesOnlyTheSitesThatItCannotUndercut()
    {
        Solution solution = new Game(
            Market.Of(new Point[] { (0, 0), (2, 2) }),
            [FirmCosts.Usual, new(3, 1)],
            Distance.Manhattan
        ).Solve();
        Assert.That(
            solution.Nash.Select(entry => entry.ToString()),
            Does.Contain("polygon (0, 1) (1, 0) (2, 0) (2, 1) (1, 2) (0, 2) against anywhere, social cost 4")
        );
    }

    [Test]
    public void MoreFirmsAreRefused() =>
        Assert.That(
            () => new Game(PaperExamples.One, Enumerable.Repeat(FirmCosts.Usual, 3), Distance.Chebyshev),
            Throws.ArgumentException.With.Message.Contain("chebyshev distance has 2 firms")
        );

    private static string Unordered(Equilibrium entry) =>
        string.Join(
            " | ",
            entry
                .Firms.Select(firm => firm.Site.ToString())
                .Order(StringComparer.Ordinal)
                .Append(entry.SocialCost.ToString())
        );

    /// <summary>A site's corners and middles, and places just around them.</summary>
    private static Point[] Around(Site site)
    {
        Rational aside = new(1, 97);
        return site.Kind == SiteKind.Anywhere
            ? [(1000, 0), (1, 1), (2, 3)]
            :
            [
                .. from part in site.Parts
                from a in part.Corners
                from b in part.Corners
                from step in new Point[]
                {
                    (0, 0),
                    (0, 0),
                    (0, 0),
                    (0, 0),
                    (aside, 0),
                    (-aside, 0),
                    (0, aside),
                    (0, -aside),
                }
                select a.Exact.Value.Toward(b.Exact.Value, Exact.Half).Minus(step),
            ];
    }

    private static Point[] Crossings(Game game) =>
        [
            .. (
                from a in game.Market.Customers.Select(customer => customer.Location)
                from b in game.Market.Customers.Select(customer => customer.Location)
                select game.Distance == Distance.Manhattan
                    ? new Point(a.X, b.Y)
                    : new((a.X + a.Y + b.X - b.Y) / 2, (a.X + a.Y - b.X + b.Y) / 2)
            ).Distinct(),
        ];

    private static Rational SocialCost(Game game, params Point[] sites) =>
        Exact.Sum(
            game.Market.Customers.Select(customer =>
                customer.Demand
                * game.Firms.Zip(sites, (firm, site) =>
                    {
                        (Rational x, Rational y) = (
                            Rational.Abs(site.X - customer.Location.X),
                            Rational.Abs(site.Y - customer.Location.Y)
                        );
                        return firm.ProductionCost
                            + firm.TransportRate * (game.Distance == Distance.Manhattan ? x + y : Exact.Max(x, y));
                    })
                    .Min()
            )
        );

    private static bool IsNash(Game game, Point[] sites)
    {
        Rational cost = SocialCost(game, sites);
        return Crossings(game)
            .All(site => SocialCost(game, site, sites[1]) >= cost && SocialCost(game, sites[0], site) >= cost);
    }
}
