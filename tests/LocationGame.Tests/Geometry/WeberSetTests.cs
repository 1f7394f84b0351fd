namespace LocationGame.Tests;

public class WeberSetTests
{
    [Test]
    public void AnEvenSplitOnALineGivesASegment()
    {
        var set = WeberSet.Of([((0, 0), 2), ((3, 4), 1), ((9, 12), 3)]);
        Assert.That(
            (set.Kind, set.From.Exact, set.To.Exact),
            Is.EqualTo((WeberKind.Segment, new Point(3, 4), new Point(9, 12)))
        );
        Assert.That(set.Cost.Enclose(), Is.EqualTo(new Interval(40, 40)));
    }

    [TestCase("5", WeberKind.Customer)]
    [TestCase("5.0000000000000000000000000000000000000000000000001", WeberKind.Customer)]
    [TestCase("4.9999999999999999999999999999999999999999999999999", WeberKind.Interior)]
    public void ACustomerIsTheWeberPointUntilThePullExceedsItsDemand(string demand, WeberKind kind) =>
        Assert.That(WeberSet.Of([((0, 0), Seeded.Number(demand)), ((1, 0), 3), ((0, 2), 4)]).Kind, Is.EqualTo(kind));

    [Test]
    public void AnInteriorPointIsRefinedToAnyPrecision()
    {
        // The point is (−2 + 1/√3, 0). The centroid is a customer, where plain Weiszfeld steps stall.
        var set = WeberSet.Of((0, 0), (6, 0), (-2, 1), (-2, -1), (-2, 0));
        Interval x = set.From.X.Enclose(200);
        Assert.That(set.Kind, Is.EqualTo(WeberKind.Interior));
        Assert.That(3 * Rational.Pow(x.Lower + 2, 2) < 1 && 3 * Rational.Pow(x.Upper + 2, 2) > 1);
        Assert.That(x.Width, Is.LessThan(Seeded.Number("2e-200")));
    }

    [Test]
    public void CrossingDiagonalsAreFoundExactly()
    {
        var set = WeberSet.Of((0, 0), (4, 0), (3, 3), (0, 2));
        Assert.That(Real.Compare(set.From.X, new Rational(4, 3)), Is.EqualTo(Sign.Zero));
        Assert.That(Real.Compare(set.Cost, Real.Sqrt((Rational)18) + Real.Sqrt((Rational)20)), Is.EqualTo(Sign.Zero));
    }

    [Test]
    public void AlmostCollinearPointsStillHaveOneWeberPoint([Values("1e-12", "1e-60", "1e-200")] string bend)
    {
        // The diagonals of this convex quadrilateral cross at x = 3/2.
        Rational height = Seeded.Number(bend);
        var set = WeberSet.Of((0, 0), (1, height), (2, height), (3, 0));
        Assert.That(set.Kind, Is.EqualTo(WeberKind.Interior));
        Assert.That(set.From.X.Enclose(30).Contains(new Rational(3, 2)));
    }

    [Test]
    public void NoNearbyPlaceIsCheaper() =>
        Gen.Select(Seeded.Lattice(6, 1, 7), Gen.Int[1, 4].Array[7])
            .ForAll(150, sample =>
            {
                (Point Place, Rational Weight)[] points =
                [
                    .. sample.Item1.Select((place, i) => (place, (Rational)sample.Item2[i])),
                ];
                var set = WeberSet.Of(points);
                Real CostAt(RealPoint place) =>
                    points.Aggregate(Real.Zero, (sum, point) => sum + place.DistanceTo(point.Place) * point.Weight);
                Assert.That((CostAt(set.To) - set.Cost).EncloseWithin(Seeded.Number("1e-30")).Contains(0));
                Rational step = Seeded.Number("1e-12");
                foreach ((int dx, int dy) in new[] { (7, 1), (-1, 7), (-7, -1), (1, -7) })
                {
                    Assert.That(
                        Real.Compare(CostAt(new RealPoint(set.From.X + step * dx, set.From.Y + step * dy)), set.Cost),
                        Is.EqualTo(Sign.Positive)
                    );
                }
            });

    [Test]
    public void TheCostsOfNearlyEqualSetsAreSubtractedWithoutCancellation(
        [Values("square", "heavy", "long")] string shape,
        [Values(0, 150)] int leaver
    )
    {
        PointSet points = PrunedSearchTests.Draw(shape, 400, 3).Points;
        WeberSet all = Distance.Euclidean.Weber(points, points.All, new()),
            fewer = Distance.Euclidean.Weber(points, Subset.Of(points.Count, [leaver]).Complement(), new());
        Real plain = all.FramedCost - fewer.FramedCost;
        DoubleInterval tight = CostDifference.Of(all, fewer).Rough,
            truth = DoubleInterval.Of(plain.At(Precision.Of(128)).ToInterval());
        Assert.That(tight.Lower <= truth.Upper && truth.Lower <= tight.Upper);
        Assert.That(tight.Radius, Is.LessThan(plain.Rough.Radius / 4));
    }

    [Test]
    public void BadInputIsRefused()
    {
        Assert.That(() => WeberSet.Of(Array.Empty<Point>()), Throws.ArgumentException);
        Assert.That(() => WeberSet.Of([((0, 0), 0)], PrecisionBudget.Default), Throws.ArgumentException);
    }
}
