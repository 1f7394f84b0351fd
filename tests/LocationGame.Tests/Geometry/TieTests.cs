using System.Numerics;

namespace LocationGame.Tests;

public class TieTests
{
    [Test]
    public void RootsCancelWithinAClassWithoutFactoring()
    {
        BigInteger prime = BigInteger.Pow(2, 127) - 1,
            other = BigInteger.Pow(2, 89) - 1;
        AssertTie(Root(prime * other * other), Root(prime) * (Rational)other, TieArguments.SumOfSquareRoots);
        AssertTie((Root(2) + Root(3)).Square(), Root(24) + (Rational)5, TieArguments.SumOfSquareRoots);
    }

    [Test]
    public void NestedRootsAreSquaredAway()
    {
        const TieArguments Both = TieArguments.SumOfSquareRoots | TieArguments.NestedSquareRoots;
        AssertTie(Real.Sqrt(Root(24) + (Rational)5), Root(2) + Root(3), Both);

        // Shanks's identity: neither side denests.
        Real inner = Real.Sqrt((Rational)55 - Root(29) * (Rational)10);
        AssertTie(
            Real.Sqrt((Rational)11 + Root(116)) + Real.Sqrt((Rational)16 - Root(116) + inner * (Rational)2),
            Root(5) + Real.Sqrt((Rational)22 + Root(20)),
            Both
        );
    }

    [Test]
    public void ExactSignsAgreeWithIntervalsAndQuotientsMultiplyBack() =>
        Gen.Int[1, 30]
            .Array[8]
            .ForAll(120, k =>
            {
                Real a = Real.Sqrt(Root(k[0]) + Root(k[1])) - Root(k[2]) * new Rational(k[3], 17),
                    b = Root(k[4]) + Root(k[5]) + Real.Sqrt(Root(k[6]) + (Rational)k[7]);
                Sign exact = new ExactEvaluation(null, 1024).SignOf(a / b),
                    numeric = a.At(Precision.Of(1024)).Sign;
                Assert.That(exact, Is.EqualTo(numeric == Sign.Undecided ? Sign.Zero : numeric));
                Assert.That(Real.Compare(a / b * b, a), Is.EqualTo(Sign.Zero));
            });

    [Test]
    public void SimilarSetsHaveProportionalCosts()
    {
        // Five points in general position have no Weber point in radicals. The image is mirrored, turned and five times as large.
        Point[] shape = [(0, 0), (7, 1), (9, 6), (3, 8), (-2, 5)],
            image = [.. shape.Select(p => new Point(40 + 3 * p.X + 4 * p.Y, 4 * p.X - 3 * p.Y))];
        PointSet points = new([
            .. shape.Select(p => new WeightedPoint(p, 3)),
            .. image.Select(p => new WeightedPoint(p, 1)),
        ]);
        Subset first = Subset.Of(10, Enumerable.Range(0, 5));
        Real original = Distance.Euclidean.Weber(points, first, new()).Cost,
            similar = Distance.Euclidean.Weber(points, first.Complement(), new()).Cost;
        AssertTie(original * (Rational)5, similar * (Rational)3, TieArguments.Congruence);
    }

    [Test]
    public void ShapesThatDifferOnlyInWhereTheWeightsAreAreNotSimilar()
    {
        static Shape Rectangle(params int[] weights) =>
            new(
                EuclideanDistance.Instance,
                [
                    .. new Point[] { (0, 0), (2, 0), (2, 1), (0, 1) }.Select(
                        (corner, i) => new WeightedPoint(corner, weights[i])
                    ),
                ]
            );
        Assert.That(
            Rectangle(1, 2, 3, 4).LikenessTo(Rectangle(4, 3, 2, 1))?.SquaredCostRatio,
            Is.EqualTo(Rational.One)
        );
        Assert.That(Rectangle(1, 2, 3, 4).LikenessTo(Rectangle(1, 3, 2, 4))?.SquaredCostRatio, Is.Null);
    }

    [Test]
    public void ATrianglesClosedFormIsItsWeberPoint() =>
        Gen.Select(Seeded.Lattice(9, 3, 3), Gen.Int[4, 7].Array[3])
            .Select(sample => sample.Item1.Select((corner, i) => new WeightedPoint(corner, sample.Item2[i])).ToArray())
            .Where(corners =>
                WeberSet.Of(corners.Select(corner => (corner.Location, corner.Weight))).Kind == WeberKind.Interior
            )
            .ForAll(60, corners =>
            {
                var set = WeberSet.Of(corners.Select(corner => (corner.Location, corner.Weight)));
                ClosedForm form = Triangle.WeberPoint(corners);
                foreach (
                    Real difference in new[]
                    {
                        form.Cost - set.Cost,
                        form.Location.X - set.From.X,
                        form.Location.Y - set.From.Y,
                    }
                )
                {
                    Assert.That(difference.At(Precision.Of(256)).Sign, Is.EqualTo(Sign.Undecided));
                }
            });

    [Test]
    public void PointsOnAMirrorAxisActAsOne() =>
        Assert.That(
            Real.Compare(
                WeberSet.Of((0, 0), (6, 0), (-2, 1), (-2, -1), (-2, 0)).From.X,
                Real.One / Root(3) - (Rational)2
            ),
            Is.EqualTo(Sign.Zero)
        );

    private static Real Root(BigInteger value) => Real.Sqrt((Rational)value);

    private static void AssertTie(Real left, Real right, TieArguments arguments)
    {
        SignLadder ladder = new();
        Assert.That(ladder.Compare(left, right, () => "equal"), Is.EqualTo(Sign.Zero));
        Assert.That(ladder.Ties().Single().Arguments, Is.EqualTo(arguments));
        Assert.That(ladder.Compare(left + Seeded.Number("1e-300"), right), Is.EqualTo(Sign.Positive));
    }
}
