namespace LocationGame.Tests;

/// <summary>Games under p-norms.</summary>
public class PowerGameTests
{
    private static readonly Gen<Distance> Norms = Seeded
        .OneOf("l1.2", "l1.5", "l2.7", "l3", "l8")
        .Select(Distance.Parse);

    // Twelve customers are past trying every set, so the two searches then find captures differently too.
    // The Weber point is about 2⁻³⁰⁰⁰ from the first customer, so no enclosure within this budget parts them.
    [Test]
    public void AWeberPointBesideACustomerIsInteriorByTheExactTest() =>
        Assert.That(
            Market
                .Of((2, 0, 1_000_000_000), (0, 0, 1_000_000_000), (2, 4, 1))
                .WeberUnder(Distance.Parse("l1.1"), new() { PrecisionBudget = 512 })
                .Kind,
            Is.EqualTo(WeberKind.Interior)
        );

    [Test]
    public void BothSearchesAgree() =>
        Gen.Select(Seeded.Lattice(200, 4, 12), Norms, Gen.Int[0, 2])
            .ForAll(12, sample =>
            {
                Game game = new(
                    Market.Of(sample.Item1),
                    [FirmCosts.Usual, new(15 * sample.Item3, new(4 - sample.Item3 % 2, 4))],
                    sample.Item2
                );
                string Entries(SearchMethod method) =>
                    game.Solve(new() { Method = method }) is var solution
                        ? $"{solution}{string.Join('\n', solution.Nash)}"
                        : "";
                Assert.That(
                    Entries(SearchMethod.Pruned),
                    Is.EqualTo(Entries(SearchMethod.Sweep)).And.Contain("all certified")
                );
            });

    [Test]
    public void NoSiteOfAFineLatticeBeatsTheBestResponse() =>
        Gen.Select(Seeded.Lattice(20, 14, 30), Norms)
            .ForAll(10, sample =>
            {
                double p = double.Parse(sample.Item2.Name[1..], System.Globalization.CultureInfo.InvariantCulture);
                double Length(Point place, double x, double y) =>
                    Math.Pow(
                        Math.Pow(Math.Abs(ExactNumber.ToDouble(place.X) - x), p)
                            + Math.Pow(Math.Abs(ExactNumber.ToDouble(place.Y) - y), p),
                        1 / p
                    );
                double Profit(double x, double y) =>
                    sample.Item1.Sum(place => Math.Max(0, Length(place, 7, 11) - 1 - 0.8 * Length(place, x, y)));

                BestResponse response = new Game(
                    Market.Of(sample.Item1),
                    [new(1, new(4, 5)), FirmCosts.Usual],
                    sample.Item2
                ).RespondTo([(7, 11)]);
                RealPoint best = response.Sites[0].From;
                Assert.That(
                    Profit(best.X.ToDouble(), best.Y.ToDouble()),
                    Is.EqualTo(response.Profit.ToDouble()).Within(1e-8)
                );
                Assert.That(
                    Enumerable.Range(0, 1600).Max(k => Profit(k / 40 / 2.0, k % 40 / 2.0)),
                    Is.LessThanOrEqualTo(response.Profit.ToDouble() + 1e-8)
                );
            });

    // Against a rival at (2, y), moving to (2, 1) gives the social cost ‖(1, 2 − y)‖ + 2·(2 − y). The segment ends where that is 2.
    [Test]
    public void ACutEndsWhereAPowerSaysSo()
    {
        Solution solution = new Game(Market.Of((1, 2, 1), (2, 2, 2), (2, 1, 2)), Distance.Parse("l3")).Solve();
        Site segment = solution.Nash.Single(entry => !entry.IsSocialOptimum).Second.Site;
        Real y = segment.To.Y,
            left = 2 - y,
            right = 2 * y - 2;
        Assert.That(segment.From.ToString(), Is.EqualTo("(2, 1.5)"));
        Assert.That(
            Rational.Abs((1 + left * left * left - right * right * right).Approximate(Seeded.Number("1e-60")))
                < Seeded.Number("1e-59"),
            Is.True
        );
    }

    [TestCase("l1.5")]
    [TestCase("l3")]
    public void SetsThatTheNormsSymmetriesMapOntoEachOtherTie(string name)
    {
        var market = Market.Of(Enumerable.Range(0, 9).Select(k => new Point(k / 3, k % 3)));
        Solution solution = new Game(market, Distance.Parse(name)).Solve();
        Assert.That(solution.Undecided, Is.Empty);
        Assert.That(solution.Nash.Count(entry => entry.IsSocialOptimum) % 4, Is.Zero);
        Assert.That(
            solution.Ties.Select(tie => tie.Arguments),
            Has.Some.Matches<TieArguments>(used => used.HasFlag(TieArguments.Congruence))
        );
    }

    // A turn through the angle of a 3-4-5 triangle keeps Euclidean costs, but no others.
    [Test]
    public void OtherCongruentSetsDoNot()
    {
        Point[] triangle = [(0, 0), (10, 0), (5, 5)];
        Sign Compared(Distance distance) =>
            Real.Compare(
                Market.Of(triangle).WeberUnder(distance).Cost,
                Market
                    .Of(triangle.Select(p => new Point((3 * p.X - 4 * p.Y) / 5, (4 * p.X + 3 * p.Y) / 5)))
                    .WeberUnder(distance)
                    .Cost
            );
        Shape ShapeOf(Func<Point, Point> map) =>
            new((SmoothDistance)Distance.Parse("l3"), [.. triangle.Select(p => new WeightedPoint(map(p), 1))]);
        Assert.That(Compared(Distance.Euclidean), Is.EqualTo(Sign.Zero));
        Assert.That(Compared(Distance.Parse("l3")), Is.AnyOf(Sign.Negative, Sign.Positive));
        Assert.That(ShapeOf(p => p).LikenessTo(ShapeOf(p => new(3 * p.X - 4 * p.Y, 4 * p.X + 3 * p.Y))), Is.Null);
        Assert.That(
            ShapeOf(p => p).LikenessTo(ShapeOf(p => new(-2 * p.Y, 2 * p.X)))?.SquaredCostRatio,
            Is.EqualTo(new Rational(1, 4))
        );
    }

    [Test]
    public void ManyCustomersTiedBetweenHeavyOnesAreDecided()
    {
        var market = Market.Of([
            new((-5, 0), 500),
            new((5, 0), 500),
            .. Enumerable.Range(-10, 21).Select(y => new Customer((0, y), 1)),
        ]);
        Game game = new(market, Distance.Parse("l1.5"));
        Solution solution = game.Solve();
        Assert.That(solution.Undecided, Is.Empty);
        Assert.That(solution.Nash.Single().Contains((5, 0), (-5, 0)), Is.EqualTo(Verdict.Yes));
        Assert.That(
            game.Check([(-5, 0), (5, 0)]).Outcome.Sales.Count(sale => sale.Supplier == Supplier.Either),
            Is.EqualTo(21)
        );
    }
}
