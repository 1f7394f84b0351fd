namespace LocationGame.Tests;

public class DistanceTests
{
    [TestCase("l1", "manhattan")]
    [TestCase("L2.0", "euclidean")]
    [TestCase(" Chebyshev", "chebyshev")]
    [TestCase("l3.0", "l3")]
    [TestCase("l1.10", "l1.1")]
    [TestCase("l10", "l10")]
    public void EachDistanceHasOneNameAndOneObject(string text, string name)
    {
        Assert.That(Distance.Parse(text).Name, Is.EqualTo(name));
        Assert.That(Distance.Parse(text), Is.SameAs(Distance.Parse(name)));
    }

    [Test]
    public void OtherNamesAreRefused(
        [Values("", "l", "l0.9", "l1.25", "l10.1", "l3/2", "l1e1", "l1,5", "l-2", "linf", "taxi")] string text
    ) => Assert.That(() => Distance.Parse(text), Throws.TypeOf<FormatException>().With.Message.Contain("l1.5"));

    [Test]
    public void OtherExponentsAreRefused()
    {
        Assert.That(() => Distance.PNorm(new(4, 3)), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => Distance.PNorm(default), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [TestCase("manhattan", "0,0 2,1", "rectangle (0, 0) (2, 0) (2, 1) (0, 1), cost 3", WeberKind.Rectangle)]
    [TestCase("manhattan", "0,0 2,1 1,3", "(1, 1), cost 5", WeberKind.Interior)]
    [TestCase("manhattan", "0,0 1,1 5,3", "(1, 1), cost 8", WeberKind.Customer)]
    [TestCase("manhattan", "0,0 1,1 1,2 5,3", "(1, 1) to (1, 2), cost 9", WeberKind.Segment)]
    [TestCase("chebyshev", "0,0 2,0", "rectangle (0, 0) (1, -1) (2, 0) (1, 1), cost 2", WeberKind.Rectangle)]
    [TestCase("chebyshev", "0,2 2,0", "(0, 2) to (2, 0), cost 2", WeberKind.Segment)]
    [TestCase("l3", "0,0 3,0 5,0 9,0", "(3, 0) to (5, 0), cost 11", WeberKind.Segment)]
    [TestCase("l10", "-1,0 7,0 0,2 0,-1/3", "(0, 0), cost 10.3333333", WeberKind.Interior)]
    public void WeberSetsHaveTheirShapes(string name, string places, string expected, WeberKind kind)
    {
        WeberSet set = Market.Of(places.Split(' ').Select(Point.Parse)).WeberUnder(Distance.Parse(name));
        Assert.That((set.ToString(), set.Kind, set.Distance.Name), Is.EqualTo((expected, kind, name)));
    }

    // The opposite pair cancels, and the third pulls with exactly the demand at the origin.
    [TestCase("0", WeberKind.Customer)]
    [TestCase("1e-40", WeberKind.Interior)]
    public void APullThatEqualsTheDemandIsDecided(string excess, WeberKind kind)
    {
        var market = Market.Of((0, 0, 1), (1, 2, 1), (-2, -4, 1), (3, 1, 1 + Seeded.Number(excess)));
        Assert.That(market.WeberUnder(Distance.Parse("l1.5")).Kind, Is.EqualTo(kind));
    }

    /// <summary>By convexity, a place that costs less than its eight neighbours at one step is near the minimum.</summary>
    [Test]
    public void AWeberPointCostsLessThanItsNeighboursAndItsEnclosuresNest(
        [Values("l1.1", "l1.5", "l3", "l9.9")] string name
    ) =>
        Seeded
            .Lattice(5, 3, 6)
            .ForAll(12, places =>
            {
                var distance = Distance.Parse(name);
                WeberSet set = Market.Of(places).WeberUnder(distance);
                Assert.That(set.Kind, Is.Not.EqualTo(WeberKind.Undecided));
                Rational width = Seeded.Number("1e-45"),
                    step = Seeded.Number("1e-12");
                (Interval x, Interval y) = (set.From.X.EncloseWithin(width), set.From.Y.EncloseWithin(width));
                Real Cost(int east, int north) =>
                    Real.Sum(
                        places.Select(place =>
                            distance.Between(place, new Point(x.Lower + east * step, y.Lower + north * step))
                        )
                    );
                Assert.That(Rational.Abs((Cost(0, 0) - set.Cost).Approximate(width)) < Seeded.Number("1e-42"), Is.True);
                foreach (int k in Enumerable.Range(0, 9).Where(k => k != 4 && set.Kind != WeberKind.Segment))
                    Assert.That(Real.Compare(Cost(k / 3 - 1, k % 3 - 1), Cost(0, 0)), Is.EqualTo(Sign.Positive));
                Interval rough = set.From.X.Bounds(null);
                Assert.That(rough.Lower <= x.Upper && x.Lower <= rough.Upper, Is.True);
            });

    [Test]
    public void PiecesAreMergedWhereTheirUnionIsConvex()
    {
        static ConvexPolygon Piece(string corners) => ConvexPolygon.Around(corners.Split(' ').Select(Point.Parse));

        string[] pieces =
        [
            "0,0 1,0 1,1 0,1",
            "5,5",
            "1,0 2,0 2,1 1,1",
            "1,1 2,1",
            "0,1 1,1 0,2",
            "2,0 3,0",
            "3,0 4,0",
            "7,0 8,1",
            "8,1 9,2",
            "8,1",
        ];
        Assert.That(
            PolygonUnion
                .Components(pieces.Select(Piece))
                .Select(union => string.Join(" + ", union.Parts.Select(part => string.Concat(part.Corners)))),
            Is.EqualTo([
                "(0, 0)(1, 0)(1, 1)(0, 2) + (1, 0)(2, 0)(2, 1)(1, 1) + (2, 0)(4, 0)",
                "(5, 5)",
                "(7, 0)(9, 2)",
            ]).AsCollection
        );
    }
}
