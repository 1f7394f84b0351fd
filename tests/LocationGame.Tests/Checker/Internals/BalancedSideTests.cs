using System.Numerics;

namespace LocationGame.Checker.Tests;

/// <summary>
/// The axial and centroids probes keep the Weber points of every set that a side may become. Each side is balanced
/// between two towns on the x-axis, but for a few light customers.
/// </summary>
public class BalancedSideTests
{
    private static IEnumerable<int> Seeds => Enumerable.Range(0, 24);

    [Test]
    public void AxialProbesKeepEveryWeberPoint([ValueSource(nameof(Seeds))] int seed)
    {
        Side side = new(seed);
        Random random = new(seed);
        var territory = side.Strip(-1, 1);

        // The probes close in on each Weber point in turn, to within rounding.
        foreach (var (x, y) in side.WeberPoints)
        {
            for (int bits = 1; bits < 56; bits += 2)
            {
                double Near(double at, double size) => at + Math.ScaleB(size * (random.NextDouble() - 0.5), -bits);
                territory = side.Narrow(territory, new AxialProbe(Near(x.Near, 1), Near(y.Near, side.Spread)));
            }
        }

        side.AssertHeldBy(territory);
        Assert.That(territory.X != new Interval(-1, 1) || side.Spread > 0.05, "Narrow towns allow some cut.");
    }

    // The pulls cancel to 24 digits. The demands of odd seeds have no short common denominator.
    [Test]
    public void AxialProbesFindABalancedWeberPoint([Values(0, 1, 2, 3)] int seed)
    {
        Side side = new(seed, spread: 1e-12, undecided: 0, strays: 0);
        var (x, y) = side.WeberPoints[0];
        var territory = Territory(-1, 1, y.Near - 1e-19, y.Near + 1e-19);
        foreach (double offset in new[] { -0.01, 0.01 })
            territory = side.Narrow(territory, new AxialProbe(x.Near + offset, y.Near));
        side.AssertHeldBy(territory);
        Assert.That(territory.X.Hi - territory.X.Lo, Is.LessThan(0.021));
    }

    [Test]
    public void AnAxialProbeAtACustomerChangesNothing([Values(0, 8)] int customer)
    {
        Side side = new(0, strays: 0);
        var strip = side.Strip(-1, 1);
        var (x, y) = side.PlaceOf(customer);
        Assert.That(side.Narrow(strip, new AxialProbe(x, y)).X, Is.EqualTo(new Interval(-1, 1)));
    }

    // Small discs leave some of a town to the third box, and large ones overlap or reach the rectangle.
    [Test]
    public void CentroidsKeepEveryWeberPointOfTheRectangle([ValueSource(nameof(Seeds))] int seed)
    {
        Side side = new(seed);
        Random random = new(seed);
        int applied = 0;
        foreach (var point in side.WeberPoints)
        {
            var (x, y) = (point.X.Near, point.Y.Near);
            for (int trial = 0; trial < 12; trial++)
            {
                Disc Disc(double centre)
                {
                    double atX = centre + side.Spread * (random.NextDouble() - 0.5),
                        atY = side.Spread * (random.NextDouble() - 0.5),
                        gap = Math.Sqrt((atX - x) * (atX - x) + (atY - y) * (atY - y));
                    return new Disc(atX, atY, new[] { 0.999 * gap, 1.5 * gap, gap / 9, side.Spread }[random.Next(4)]);
                }

                var probe = new CentroidsProbe(Disc(-0.5), Disc(trial % 4 == 0 ? -0.5 : 0.5));
                var territory = side.Narrow(Territory(x - 1e-13, x + 1e-13, y - 1, y + 1), probe);
                applied += territory.Hulls.Count();
                side.AssertHeldBy(territory, [point]);
            }
        }

        Assert.That(applied, Is.Positive);
    }

    [Test]
    public void CentroidsPinABalancedSideToTheLineBetweenItsTowns()
    {
        Side side = new(0, spread: 1e-5, undecided: 0, strays: 0);
        var territory = side.Narrow(side.Strip(-0.4, 0.4), Towns(0.09));
        side.AssertHeldBy(territory);
        Assert.That(territory.Y.Hi - territory.Y.Lo, Is.LessThan(side.Spread / 2));
    }

    [TestCase(-0.45, 0.4, 0.09, Description = "The rectangle reaches the first disc.")]
    [TestCase(-0.4, 0.45, 0.09, Description = "The rectangle reaches the second disc.")]
    [TestCase(-0.4, 0.4, 1e-7, Description = "The groups are empty.")]
    public void CentroidsChangeNothingWhereTheirConditionsFail(double left, double right, double radius)
    {
        Side side = new(0, spread: 1e-5);
        var strip = side.Strip(left, right);
        Assert.That(side.Narrow(strip, Towns(radius)) == strip);
    }

    [Test]
    public void AGroupOfUndecidedCustomersProvesNothing()
    {
        Side side = new(0, spread: 1e-2, strays: 0);
        var (x, y) = side.PlaceOf(8);
        var strip = side.Strip(-0.3, 0.3);
        var probe = new CentroidsProbe(new Disc(x, y, 1e-6), new Disc(0.5, 0.0, 0.1));
        Assert.That(side.Narrow(strip, probe) == strip);
    }

    private static CentroidsProbe Towns(double radius) =>
        new CentroidsProbe(new Disc(-0.5, 0.0, radius), new Disc(0.5, 0.0, radius));

    private static Territory Territory(double left, double right, double bottom, double top) =>
        new Territory(new Interval(left, right), new Interval(bottom, top), []);

    private static Rational Exact(double value) => new(new BigInteger(Math.ScaleB(value, 900)), BigInteger.One << 900);

    private sealed record Coordinate(Rational Value)
    {
        public double Near { get; } = Math.ScaleB((double)((Value.Numerator << 900) / Value.Denominator), -900);
    }

    // Four customers in each town, then the undecided ones, then strays of L between the towns. In every third market,
    // the side is very light beside a customer that it does not have.
    private sealed class Side
    {
        private readonly Equilibria.Customer[] customers;
        private readonly Frame frame;
        private readonly SideCustomers roll;

        public Side(int seed, double? spread = null, int undecided = 3, int? strays = null)
        {
            Random random = new(seed);
            Spread = spread ?? Math.Pow(10, -1 - seed % 5);
            Rational unit = seed % 3 == 2 ? new Rational(1, BigInteger.Pow(10, 25)) : 1;
            Rational Draw() => Exact(Spread) * new Rational(random.Next(-999_999, 1_000_000), 2_000_003);
            Equilibria.Customer Near(Rational x, Rational demand) =>
                new(new Geometry.Point(x + Draw(), Draw()), unit * demand);
            Rational Town(int i) => new(i % 2 * 2 - 1, 2);
            Rational Light() =>
                Exact(Spread * Spread) * new Rational(random.Next(1, 100), random.Next(1, 4) == 1 ? 1 : 300);
            Rational Heavy(int i) => 1 + new Rational(1, seed % 2 * BigInteger.Pow(7, 30) + i / 2 + 3);
            customers =
            [
                .. Enumerable.Range(0, 8).Select(i => Near(Town(i), Heavy(i))),
                .. Enumerable.Range(0, undecided).Select(i => Near(Town(i), i == 2 && seed % 4 == 3 ? 1 : Light())),
                .. Enumerable.Range(0, strays ?? seed % 7 / 3).Select(i => Near(new(i, 5), Light())),
                new(new Geometry.Point(0, 1), 1),
            ];
            int[] open = [.. Enumerable.Range(8, undecided)],
                sure = [.. Enumerable.Range(0, customers.Length - 1).Except(open)];
            WeberPoints =
            [
                .. Enumerable
                    .Range(0, 1 << undecided)
                    .Select(mask => WeberPoint(sure.Concat(open.Where((_, k) => (mask >> k) % 2 == 1)))),
            ];

            static Fraction Fraction(Rational value) => new(value.Numerator, value.Denominator);
            static Place Place(Geometry.Point at) => new(Fraction(at.X), Fraction(at.Y));
            Customer[] all = [.. customers.Select(c => new Customer(Place(c.Location), Fraction(c.Demand)))];
            var market = new Market(all, 0, new Ladder(null, CancellationToken.None));
            frame = new Frame(market, all, new Tree(Place((0, 0)), Place((1, 0)), null, null, 1.0));
            roll = frame.Load(new SideCustomers(new Columns(16), new Columns(16)), sure, open);
        }

        public double Spread { get; }
        public (Coordinate X, Coordinate Y)[] WeberPoints { get; }

        public (double X, double Y) PlaceOf(int customer) =>
            (new Coordinate(customers[customer].Location.X).Near, new Coordinate(customers[customer].Location.Y).Near);

        public Territory Strip(double left, double right) => Territory(left, right, -Spread, Spread);

        public Territory Narrow(Territory territory, Probe probe) => territory.Narrow(probe, frame, roll);

        public void AssertHeldBy(Territory territory, (Coordinate X, Coordinate Y)[] points = null)
        {
            (double, double)[] directions =
            [
                (1, 0),
                (-1, 0),
                (0, 1),
                (0, -1),
                (Spread, 1),
                (Spread, -1),
                (-Spread / 4, 1),
            ];
            foreach (var (a, b) in directions)
            {
                Rational least = Exact(territory.Least(a, b));
                foreach (var (x, y) in points ?? WeberPoints)
                {
                    Assert.That(
                        least <= Exact(a) * x.Value + Exact(b) * y.Value,
                        $"({x.Near}, {y.Near}) along ({a}, {b})"
                    );
                }
            }
        }

        private (Coordinate X, Coordinate Y) WeberPoint(IEnumerable<int> set)
        {
            RealPoint at = Equilibria.Market.Of([.. set.Select(i => customers[i])]).Weber().From;
            Rational width = new(1, BigInteger.One << 100);
            return (new(at.X.EncloseWithin(width).Lower), new(at.Y.EncloseWithin(width).Lower));
        }
    }
}
