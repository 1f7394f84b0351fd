namespace LocationGame.Tests;

public class PredicateTests
{
    [Test]
    public void DecimalsAreCollinearAsWritten()
    {
        Point a = Point.Parse("0.1,0.7"),
            b = Point.Parse("(1.2, 2.8)");
        Assert.That(Predicates.AreCollinear(a, a, b, Point.Parse("5.6,11.2")));
        Assert.That(
            Predicates.Orientation(a, b, Point.Parse("5.6,11.200000000000000000000001")),
            Is.EqualTo(Sign.Positive)
        );
        Assert.That(Predicates.AreCollinear(a, b, Point.Parse("5.6,11.199999999999999999999999")), Is.False);
    }

    [TestCase("1,7", Sign.Zero)]
    [TestCase("0.99999999999999999999999999,7", Sign.Negative)]
    [TestCase("1.00000000000000000000000001,7", Sign.Positive)]
    public void BisectorSidesAreExact(string point, Sign side) =>
        Assert.That(Predicates.BisectorSide(Point.Parse(point), (0, 0), (2, 0)), Is.EqualTo(side));

    [Test]
    public void PartitionsAndSeparabilityAgreeWithBruteForce() =>
        Seeded
            .Lattice(4, 1, 8)
            .ForAll(150, points =>
            {
                HashSet<string> expected = [];
                for (int mask = 1; mask < 1 << (points.Length - 1); mask++)
                {
                    Point[] side = [.. points.Where((_, i) => (mask >> i & 1) == 1)],
                        rest = [.. points.Except(side)];
                    bool separable = SomeSmallNormalSeparates(side, rest);
                    Assert.That(Predicates.AreLineSeparable(side, rest), Is.EqualTo(separable));
                    if (separable)
                        expected.Add(Name(side));
                }

                IEnumerable<string> found = LinePartition
                    .AllOf(points)
                    .Select(split => Name(split.First.Contains(points[^1]) ? split.Second : split.First));
                Assert.That(found, Is.EquivalentTo(expected));
            });

    [Test]
    public void PartitionsDoNotDependOnHowLongTheCoordinatesAre() =>
        Seeded
            .Lattice(5, 2, 10)
            .ForAll(60, points =>
            {
                // This shear keeps every orientation, but leaves the lattice of machine integers.
                Rational shear = Seeded.Number("1e-40");
                Assert.That(
                    LinePartition.AllOf(points.Select(point => new Point(point.X + shear * point.Y, point.Y))).Count(),
                    Is.EqualTo(LinePartition.AllOf(points).Count())
                );
            });

    [Test]
    public void SetsThatShareAPointAreNotSeparable() =>
        Assert.That(Predicates.AreLineSeparable([(0, 0), (1, 0)], [(1, 0), (2, 5)]), Is.False);

    // On a 4×4 lattice, the normals that separate form an open cone between two vectors with entries up to 3.
    private static bool SomeSmallNormalSeparates(Point[] first, Point[] second) =>
        Enumerable
            .Range(0, 13 * 13)
            .Any(k =>
            {
                int Height(Point point) =>
                    (k % 13 - 6) * (int)point.X.Numerator + (k / 13 - 6) * (int)point.Y.Numerator;
                return first.Max(Height) < second.Min(Height);
            });

    private static string Name(IEnumerable<Point> side) =>
        string.Concat(side.Select(point => point.ToString()).Order(StringComparer.Ordinal));
}
