namespace LocationGame.Tests;

public class PrunedSearchTests
{
    private static readonly SolveOptions Sweep = new() { Method = SearchMethod.Sweep },
        Pruned = new() { Method = SearchMethod.Pruned };

    [Test]
    public void BothSearchesGiveTheSameAnswers(
        [Values("square", "road", "heavy", "lattice", "outliers", "long")] string shape,
        [Range(1, 3)] int seed
    )
    {
        Market market = Draw(shape, 40 * seed, seed);
        Assert.That(market.Solve(Pruned).ToCsv(), Is.EqualTo(market.Solve(Sweep).ToCsv()));
        foreach (
            Point rival in new[]
            {
                market.Customers[0].Location,
                market.Customers[1].Location.Toward(market.Customers[2].Location, new Rational(-4, 3)),
            }
        )
        {
            Assert.That(
                market.RespondTo(rival, Pruned).ToString(),
                Is.EqualTo(market.RespondTo(rival, Sweep).ToString())
            );
        }
    }

    [Test]
    public void TheOutputDoesNotDependOnTheThreads()
    {
        Market market = Draw("square", 1500, 1);
        Assert.That(
            market.Solve(new() { Threads = 5 }).ToCertificate(),
            Is.EqualTo(market.Solve(new() { Threads = 1 }).ToCertificate())
        );
    }

    [Test]
    public void MostPartitionsAreNeverProposedAndLongCoordinatesStayInDoubles()
    {
        Market market = Draw("long", 2000, 1);
        Assert.That(
            new PrunedSearch(market.Points, new Work(null, null, default)).ProposePartitions().Count(),
            Is.InRange(1, 1000)
        );
        Assert.That(market.Solve().Rungs, Has.Property("BigFloats").Zero.And.Property("Exact").Zero);
    }

    [Test]
    public void ALongLineIsSweptInOneTurn()
    {
        Solution solution = Market.Of(Enumerable.Range(0, 6002).Select(k => new Point(3 * k, 4 * k))).Solve(Sweep);
        Assert.That(
            (solution.IsComplete, solution.Nash[0].SocialCost.ToString()),
            Is.EqualTo((true, $"{5 * 2 * 1500 * 1501}"))
        );
    }

    [Test]
    public void TheSweepRefusesAMarketBeyondItsMemory() =>
        Assert.That(
            () => Draw("square", SolveOptions.MaxSweepCustomers + 1, 1).Solve(Sweep),
            Throws.TypeOf<MarketTooLargeException>()
        );

    [Test]
    public void NoProbeLeavesItToRoundingWhetherACustomerStandsAtIt([Range(5, 8)] int seed)
    {
        Market market = Draw("road", 300, seed);
        PointBuffer customers = new AlignedMarket(market.Points, EuclideanDistance.Instance).Buffer;
        static IEnumerable<Probe> Probes(CellNode node) =>
            [
                .. node.LeftProbes,
                .. node.RightProbes,
                .. node.Split is { } split ? Probes(split.Left).Concat(Probes(split.Right)) : [],
            ];
        double[] near =
        [
            .. from probe in ((SearchTree)market.Solve().Proof).Roots.SelectMany(Probes)
            from i in Enumerable.Range(0, market.Points.Count)
            let distance = double.Hypot(customers.X[i] - probe.X, customers.Y[i] - probe.Y) / Math.ScaleB(1, -40)
            where distance < 1.5
            select distance,
        ];
        Assert.That(near, Is.Not.Empty.And.All.LessThan(0.6));
    }

    internal static Market Draw(string shape, int count, int seed)
    {
        Random random = new(seed);
        Rational Uniform(int most) => new(random.Next(1000 * most), 1000);
        return Market.Of(
            Enumerable
                .Range(0, count)
                .Select(i =>
                    shape switch
                    {
                        "road" when Uniform(1000) is var x => new Customer((x, x / 3 + Uniform(1)), 1),
                        "heavy" => new Customer(
                            (Uniform(100) + 300 * (i % 3), Uniform(100) + 200 * (i % 2)),
                            1000 / random.Next(1, 1000)
                        ),
                        "lattice" => new Customer((random.Next(8), random.Next(6)), 1),
                        "outliers" => new Customer(i < 2 ? (900 + 200 * i, 50 * i) : (Uniform(30), Uniform(30)), 1),
                        "long" => new Customer(
                            (
                                ExactNumber.FromDouble(random.NextDouble() / 3),
                                ExactNumber.FromDouble(random.NextDouble() / 3)
                            ),
                            1
                        ),
                        _ => new Customer((Uniform(1000), Uniform(1000)), 1),
                    }
                )
        );
    }
}
