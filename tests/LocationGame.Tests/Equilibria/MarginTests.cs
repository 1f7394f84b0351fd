namespace LocationGame.Tests;

public class MarginTests
{
    [Test]
    public void ThePapersCounterexampleIsFragile() =>
        Assert.That(
            PaperExamples
                .One.Solve(new() { Deviations = 1 })
                .Nash.Take(2)
                .Select(entry => entry.Margins.Margin.ToString(10)),
            Is.EqualTo(new[] { "0.1583782125", "0.003126816950" })
        );

    // The least over a family is compared with the least over many of its profiles.
    [Test]
    public void MarginsAgreeWithTryingEverySet(
        [Range(1, 4)] int seed,
        [Values(
            "0,1 0,1 euclidean",
            "0,2 1/2,1 euclidean",
            "0,1 0,1 0,1 euclidean",
            "0,1 9,1 euclidean",
            "0,1 1/3,1 l1.5",
            "0,1 0,1 manhattan",
            "0,1 1/2,1 chebyshev"
        )]
            string rules
    )
    {
        Random random = new(seed);
        Market market = Market.Of(
            Enumerable
                .Range(0, 25)
                .OrderBy(_ => random.Next())
                .Take(6)
                .Select(k => new Customer((k / 5, k % 5), 1 + random.Next(seed % 2 + 1)))
        );
        Game game = new(
            market,
            GameTests.Of(market, rules[..rules.LastIndexOf(' ')]).Firms,
            Distance.Parse(rules.Split(' ')[^1])
        );
        foreach (Equilibrium entry in game.Solve(new() { Deviations = 12 }).Nash.Take(3))
        {
            (double X, double Y)[][] places =
            [
                .. entry.Sites.Select(
                    (site, firm) => entry.Witness is null ? Samples(site) : Samples(entry.Witness[firm])
                ),
            ];
            double[] expected = EveryLoss(
                game,
                places,
                entry.SocialCost.ToDouble(),
                [.. entry.Firms.Select(firm => firm.Served)],
                exceptOwn: true
            );
            bool isFamily = places.Any(samples => samples.Length > 1),
                hasTiedCustomers = entry.Firms.Sum(firm => firm.Served.Count) < 6;
            Assert.That(entry.Margins.Undecided, Is.Empty);

            // A tied customer is in neither list of the paper's game, so no set there is the firm's own.
            Assert.That(
                Losses(entry.Margins),
                hasTiedCustomers
                    ? Has.Some.EqualTo(0).Within(1e-9)
                    : Is.EqualTo(expected.Take(12)).Within(isFamily ? 0.03 : 1e-9),
                $"{entry}"
            );
        }

        PairCheck check = game.Check(
            [.. game.Firms.Select(_ => new Point(new(random.Next(40), 9), new(random.Next(40), 11)))],
            new() { Deviations = 12 }
        );
        Assert.That(
            Losses(check.Margins),
            Is.EqualTo(
                    EveryLoss(
                            game,
                            [.. check.Outcome.Sites.Select(site => Samples(site))],
                            check.Outcome.SocialCost.ToDouble(),
                            check.Outcome.Division.Assignment(),
                            exceptOwn: false
                        )
                        .Take(12)
                )
                .Within(1e-9)
        );
        Assert.That((check.Margins.Margin + check.Epsilon).ToDouble(), Is.EqualTo(0).Within(1e-9));
    }

    [Test]
    public void InALargeMarketMoreDeviationsOnlyAddToTheList()
    {
        Equilibrium entry = Market.Random(2000, 5).Solve().Nash[0];
        double[] many = Losses(entry.ClosestDeviations(40));
        Assert.That(many, Has.Length.EqualTo(40).And.Ordered.And.All.Positive);
        Assert.That(Losses(entry.ClosestDeviations(3)), Is.EqualTo(many[..3]));
    }

    [Test]
    public void OneCustomerLeavesTheIdleFirmIndifferent() =>
        Assert.That(
            Market.Of((1, 1, 1)).Solve().Nash[0].ClosestDeviations(5).Deviations.Select(each => $"{each}"),
            Is.EqualTo(new[] { "firm 2 moves to (1, 1), and loses 0" })
        );

    [Test]
    public void TheCommandsListThemButACertificateDoesNot()
    {
        using ScratchFolder scratch = new();
        string market = Repository.CasePath("paper-example-1");
        var deviation = CommandLine
            .Run("solve", market, "--deviations", "2", "--format", "json", "--certificate", scratch["c.json"])
            .Json["nash"][1]["deviations"][0];
        Assert.That(
            $"{deviation["firm"]} {deviation["customers"].ToJsonString()} {deviation["site"]["kind"]}",
            Is.EqualTo("1 [6,7,8,13,14] point")
        );
        Assert.That(CommandLine.Run("verify", scratch["c.json"]).Exit, Is.Zero);
        Assert.That(
            CommandLine
                .Run("check", market, "--first", "1,3", "--second", "3,2", "--deviations", "3", "--format", "json")
                .Json["deviations"]
                .AsArray(),
            Has.Count.EqualTo(3)
        );
    }

    private static double[] Losses(Margins margins) =>
        [.. margins.Deviations.Select(deviation => deviation.Loss.ToDouble())];

    private static (double X, double Y)[] Samples(RealPoint point) =>
        point is null ? [] : [(point.X.ToDouble(), point.Y.ToDouble())];

    // Convex combinations of each three corners.
    private static (double X, double Y)[] Samples(Site site) =>
        [
            .. (
                from part in site.Parts
                let corners = part.Corners.Select(corner => Samples(corner)[0]).ToArray()
                let steps = corners.Length > 2 ? 24
                : corners.Length == 2 ? 120
                : 1
                from k in Enumerable.Range(0, corners.Length == 0 ? 0 : Math.Max(1, corners.Length - 2))
                let b = corners[Math.Min(k + 1, corners.Length - 1)]
                let c = corners[Math.Min(k + 2, corners.Length - 1)]
                from i in Enumerable.Range(0, steps + 1)
                from j in Enumerable.Range(0, corners.Length > 2 ? steps - i + 1 : 1)
                select (
                    corners[0].X + (i * (b.X - corners[0].X) + j * (c.X - corners[0].X)) / steps,
                    corners[0].Y + (i * (b.Y - corners[0].Y) + j * (c.Y - corners[0].Y)) / steps
                )
            ).Distinct(),
        ];

    private static double[] EveryLoss(
        Game game,
        (double X, double Y)[][] places,
        double socialCost,
        Subset[] served,
        bool exceptOwn
    )
    {
        PointSet points = game.Market.Points;
        double p = game.Distance.Name switch
        {
            "manhattan" => 1,
            "l1.5" => 1.5,
            "chebyshev" => 0,
            _ => 2,
        };
        double Cost(int firm, int position, (double X, double Y) site)
        {
            (double x, double y) = (
                Math.Abs(ExactNumber.ToDouble(points.Original(position).X) - site.X),
                Math.Abs(ExactNumber.ToDouble(points.Original(position).Y) - site.Y)
            );
            return ExactNumber.ToDouble(points.OriginalWeight(position))
                * (
                    ExactNumber.ToDouble(game.Firms[firm].ProductionCost)
                    + ExactNumber.ToDouble(game.Firms[firm].TransportRate)
                        * (p == 0 ? Math.Max(x, y) : Math.Pow(Math.Pow(x, p) + Math.Pow(y, p), 1 / p))
                );
        }

        List<double> losses = [];
        for (int mover = 0; mover < places.Length; mover++)
        {
            double[][] prices =
            [
                [.. Enumerable.Repeat(double.PositiveInfinity, points.Count)],
            ];
            foreach (
                int rival in Enumerable
                    .Range(0, places.Length)
                    .Where(rival => rival != mover && places[rival].Length > 0)
            )
            {
                double[][] own =
                [
                    .. places[rival]
                        .Select(site => points.All.Members().Select(position => Cost(rival, position, site)).ToArray()),
                ];
                prices = [.. prices.SelectMany(_ => own, (a, b) => a.Zip(b, Math.Min).ToArray())];
            }

            foreach (
                Subset set in Enumerable
                    .Range(0, 1 << points.Count)
                    .Select(mask => new Subset(points.Count, [(ulong)mask]))
            )
            {
                if (set.Equals(served[mover]) && (exceptOwn || set.Count == 0))
                    continue;
                int[] rest = set.Complement().Members();
                double transport = set.Count == 0 ? 0 : game.Distance.Weber(points, set, new()).Cost.ToDouble();
                losses.Add(
                    ExactNumber.ToDouble(game.Firms[mover].TransportRate) * transport
                        + set.Members()
                            .Sum(position =>
                                ExactNumber.ToDouble(points.OriginalWeight(position) * game.Firms[mover].ProductionCost)
                            )
                        + prices.Min(price => rest.Sum(position => price[position]))
                        - socialCost
                );
            }
        }

        return [.. losses.Where(double.IsFinite).Order()];
    }
}
