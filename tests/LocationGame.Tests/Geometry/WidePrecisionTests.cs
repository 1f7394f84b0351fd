namespace LocationGame.Tests;

/// <summary>What spares a large set the big floats, against those big floats.</summary>
public class WidePrecisionTests
{
    private static readonly Precision First = Precision.Of(128),
        Fine = Precision.Of(256);
    private static readonly string[] Shapes = ["towns", "road", "stray", "spur", "islands"];

    [Test]
    public void EachDoubleDoubleOperationIsWithinItsError() =>
        Gen.Select(Seeded.Rationals, Seeded.Rationals)
            .Where(pair =>
                new[] { pair.Item1, pair.Item2 }.All(value =>
                    !value.IsZero && Math.Abs(Exact.BinaryCeiling(value)) < 300
                )
            )
            .ForAll(1500, pair =>
            {
                static Rational Value(DoubleDouble wide) => BigFloat.ToRational(wide.ToBig());
                static void AssertNear(Rational near, Rational exact, Rational size) =>
                    Assert.That(
                        Rational.Abs(near - exact) <= Rational.Abs(size) * ExactNumber.FromDouble(DoubleDouble.Error),
                        Is.True
                    );

                (DoubleDouble a, DoubleDouble b) = (
                    DoubleDouble.Of(pair.Item1),
                    DoubleDouble.Of(Rational.Abs(pair.Item2))
                );
                (Rational x, Rational y) = (Value(a), Value(b));
                AssertNear(x, pair.Item1, x);
                AssertNear(Value(a + b), x + y, Rational.Abs(x) + y);
                AssertNear(Value(a - b), x - y, Rational.Abs(x) + y);
                AssertNear(Value(a * b), x * y, x * y);
                AssertNear(Value(a / b), x / y, x / y);
                AssertNear(Value(b.Sqrt()) * Value(b.Sqrt()), y, y);
            });

    [Test]
    public void EachEnclosureOfAWeberPointAndItsSumsHoldsTheFinerOne(
        [ValueSource(nameof(Shapes))] string shape,
        [Values(1, 2)] int seed
    )
    {
        var market = Market.Of(
            MarketShapes
                .Draw(shape, 70 + seed, new Random(seed))
                .Select(row => new Customer(row.Location, row.Demand / (2 * seed + 1)))
        );
        WeberSet set = market.Weber();
        Real others = Distance.Euclidean.Sum(
            market.Points,
            Subset.Of(market.Points.Count, Enumerable.Range(3, 66)),
            set.Start
        );
        WeightedPoint[] members =
        [
            .. market
                .Points.All.Members()
                .Select(at => new WeightedPoint(market.Points.Framed(at), market.Points.Weight(at))),
        ];
        WeberEnclosure fine = new BigObjective(members, Fine).Enclose(
            (set.Start.X.At(First).Lower, set.Start.Y.At(First).Lower)
        );
        foreach (
            (Real number, BigInterval finer) in new[]
            {
                (set.Start.X, fine.X),
                (set.Start.Y, fine.Y),
                (set.FramedCost, fine.Cost),
                (others, others.At(Fine)),
            }
        )
        {
            Interval truth = finer.ToInterval();
            Assert.That(truth.Width < Seeded.Number("1e-45"), Is.True);
            foreach (Interval bounds in new[] { number.Bounds(null), number.Bounds(First) })
            {
                Assert.That(
                    bounds.Lower <= truth.Upper && truth.Lower <= bounds.Upper,
                    Is.True,
                    $"{bounds} misses {truth}"
                );
            }
        }
    }

    [Test]
    public void ACrowdsCostIsSharpHoweverFarTheRestIs([Values("1e7", "1e16", "1e40")] string far)
    {
        var market = Market.Of([
            .. MarketShapes.Draw("square", 40, new Random(1)),
            new Customer((Seeded.Number(far), 5), 1),
        ]);
        WeberSet town = Distance.Euclidean.Weber(market.Points, Subset.Of(41, Enumerable.Range(0, 40)), new());
        Interval rough = town.Cost.Bounds(null),
            alone = Market.Of(market.Customers.Take(40)).Weber().Cost.Enclose(30);
        Assert.That(
            rough.Contains(alone.Lower) && rough.Width < alone.Lower * Seeded.Number("1e-12"),
            Is.True,
            rough.ToString()
        );
    }

    [Test]
    public void OnlyASymmetryOfPlacesAndDemandsRelatesSets()
    {
        static bool Relates(int lastDemand, int[] first, int[] second) =>
            Market
                .Of((0, 0, 1), (0, 1, 2), (1, 3, 1), (2, 0, 1), (2, 1, lastDemand))
                .Points.Symmetries.Relate(Subset.Of(5, first), Subset.Of(5, second));

        Assert.That(Relates(2, [0, 1, 2], [2, 3, 4]), Is.True);
        Assert.That(Relates(2, [0, 1, 2], [0, 2, 4]), Is.False);
        Assert.That(Relates(3, [0, 1, 2], [2, 3, 4]), Is.False);
    }
}
