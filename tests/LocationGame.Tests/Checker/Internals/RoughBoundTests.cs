using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocationGame.Checker.Tests;

/// <summary>
/// The checker's bounds in plain doubles hold the true values, which integers give in units of 2⁻⁶⁰⁰. Each market has
/// a crowd at the origin, a town that doubles barely resolve, and demands of many sizes.
/// </summary>
public class RoughBoundTests
{
    private const int Bits = 600;

    private static readonly BigInteger One = BigInteger.One << Bits;

    private static IEnumerable<int> Seeds => Enumerable.Range(0, 4);

    [Test]
    public void ASampleHoldsTheTrueSumsAtEveryCornerOfItsBox([ValueSource(nameof(Seeds))] int seed)
    {
        Case market = new(seed);
        foreach (var (set, x, y, spread) in market.Sites())
        {
            double side = seed % 2 * spread * 1e-9;
            var sample = market
                .Checked.RoughSample(set, new Interval(x, x + side), new Interval(y, y + side), false)
                .Value;
            foreach (var (atX, atY) in new[] { (x, y), (x + side, y), (x, y + side), (x + side, y + side) })
            {
                Term[] terms = market.Terms(set, atX, atY);
                AssertHolds(sample.Cost, Sum(terms, t => t.Q * t.D / One));
                AssertHolds(sample.Gx, Sum(terms, t => t.Q * t.Ux / One));
                AssertHolds(sample.Gy, Sum(terms, t => t.Q * t.Uy / One));
                AssertHolds(sample.Hxx, Sum(terms, t => t.Q * t.Uy * t.Uy / t.D / One));
                AssertHolds(sample.Hxy, Sum(terms, t => -t.Q * t.Ux * t.Uy / t.D / One));
                AssertHolds(sample.Hyy, Sum(terms, t => t.Q * t.Ux * t.Ux / t.D / One));
                AssertHolds(sample.Clearance, terms.Min(t => t.D));
            }
        }
    }

    [Test]
    public void TheErrorOfACostScalesWithItsOwnCustomers([ValueSource(nameof(Seeds))] int seed)
    {
        Case market = new(seed);
        var (set, x, y, _) = market.Sites().First();
        var sample = market.Checked.RoughSample(set, new Interval(x, x), new Interval(y, y), false).Value;
        var (lo, hi) = (Scaled(sample.Cost.Lo), Scaled(sample.Cost.Hi));
        Assert.That(hi - lo, Is.LessThan(hi >> 40));
    }

    [Test]
    public void AProbesSumsAreOnTheSafeSide([ValueSource(nameof(Seeds))] int seed)
    {
        Case market = new(seed);
        foreach (var (set, x, y, spread) in market.Sites())
        {
            int[] sure = set[..(set.Length / 2)],
                open = set[(set.Length / 2)..];
            var sums = market.Frame.At(new Probe(x, y, null, false), spread, market.Side(sure, open));
            Term[] own = market.Terms(sure, x, y),
                others = market.Terms(open, x, y);
            BigInteger demand = Sum(others, t => t.Q);
            AssertHolds(sums.Undecided, demand);
            AssertHolds(sums.Gx, (Sum(own, t => t.Q * t.Ux) + Sum(others, t => t.Q * t.Ux) / 2) / One);
            BigInteger m = demand * Sum(others, t => t.Q * t.Ux * t.Ux) / (4 * One * One * One),
                h = Sum(own, t => t.Q * t.Uy * t.Uy / (t.D + 2 * Scaled(spread)) / One);
            Assert.That(Scaled(sums.M.Xx.Lo), Is.GreaterThan(m));
            Assert.That(Scaled(sums.H.Xx.Hi), Is.LessThan(h));
        }
    }

    [Test]
    public void TheHullsBoundIsJustBelowEveryCustomer([ValueSource(nameof(Seeds))] int seed)
    {
        Case market = new(seed);
        Random random = new(seed);
        for (int trial = 0; trial < 20; trial++)
        {
            double a = random.NextDouble() - 0.5,
                b = random.NextDouble() - 0.5;
            var least = market.Frame.Least(new Interval(a, a), new Interval(b, b));
            var (truth, size) = market.Rows.Min(p =>
                ((Scaled(a) * p.X + Scaled(b) * p.Y) / One, BigInteger.Abs(p.X) + BigInteger.Abs(p.Y) + (One >> 100))
            );
            Assert.That(Scaled(least), Is.InRange(truth - (size >> 46), truth));
        }
    }

    [Test]
    public void ARadiusGivesTheSpecifiedDiscAndNoSmallerOne([ValueSource(nameof(Seeds))] int seed)
    {
        Case market = new(seed);
        int[] sure = [.. Enumerable.Range(0, 300)],
            open = [.. Enumerable.Range(300, 20)];
        var whole = market.Frame.Whole;
        Term[] all = market.Terms([.. sure, .. open], 0.0, 0.0);
        int discs = 0;

        // Each radius is within rounding of a customer's distance.
        foreach (double radius in all[..300].Where((t, i) => i % 10 == 1).Select(t => Math.ScaleB((double)t.D, -Bits)))
        {
            BigInteger w = Sum(all[..300], t => t.D <= Scaled(radius) ? t.Q : 0),
                v = Sum(all, t => t.D > Scaled(radius) ? t.Q : 0);
            var narrowed = whole.Narrow(new Probe(0.0, 0.0, radius, true), market.Frame, market.Side(sure, open));
            foreach (var disc in narrowed.Discs)
            {
                discs++;
                BigInteger reach = Scaled(disc.Radius);
                Assert.That(reach * reach * (w * w - v * v), Is.GreaterThan(BigInteger.Pow(Scaled(radius) * w, 2)));
            }
        }

        Assert.That(discs, Is.InRange(1, 29));
    }

    [Test]
    public void ASquaresBoundIsBelowTheSocialCostAndNearIt([ValueSource(nameof(Seeds))] int seed)
    {
        Case market = new(seed);
        int[] all = [.. Enumerable.Range(0, market.Rows.Length)];
        foreach (int rival in new[] { 0, 1, 310 })
        {
            var (bound, prices) = (new CaptureBound(market.Checked), Against(market.Checked, rival, [rival]));
            Term[] far = market.Terms(all, market.Rows[rival].X, market.Rows[rival].Y);
            foreach (var (_, x, y, spread) in market.Sites())
            {
                foreach (double half in new[] { 0, spread / 1000, spread })
                {
                    var (least, _) = bound.LowerBound(new Square(x, y, half), prices);
                    BigInteger cost = market
                        .Terms(all, Scaled(x) - Scaled(half), Scaled(y) + Scaled(half))
                        .Zip(far, (a, b) => a.Q * BigInteger.Min(a.D, b.D) / One)
                        .Aggregate(BigInteger.Add);
                    Assert.That(Scaled(least), Is.InRange(half == 0 ? cost - cost / 100 : -One, cost));
                }
            }
        }
    }

    // Each descent settles ever more customers, and ends where the bound must be all but exact.
    [Test]
    public void ABoundStaysBelowTheSocialCostAsItsScopeNarrows([ValueSource(nameof(Seeds))] int seed)
    {
        Random random = new(seed);
        BigInteger Draw() => Scaled(random.NextDouble()) / 3 * 3;
        Row[] rows =
        [
            new(0, 0, One),
            new(One, One, One),
            .. Enumerable.Range(0, 150).Select(_ => new Row(Draw(), Draw(), Draw() >> random.Next(8))),
        ];
        var market = CheckedMarket(rows).Market;
        BigInteger Cost(double x, double y, Row rival) =>
            rows.Select(p =>
                    p.Q * Root(BigInteger.Min(Square(p, Scaled(x), Scaled(y)), Square(p, rival.X, rival.Y))) / One
                )
                .Aggregate(BigInteger.Add);
        static BigInteger Square(Row p, BigInteger x, BigInteger y) => (p.X - x) * (p.X - x) + (p.Y - y) * (p.Y - y);
        for (int rival = 2; rival < 6; rival++)
        {
            int[] theirs = [rival, .. Enumerable.Range(100, 25 * (rival % 3))];
            var (bound, prices) = (new CaptureBound(market), Against(market, rival, theirs));
            BigInteger paid = theirs
                .Select(i => rows[i].Q * Root(Square(rows[i], rows[rival].X, rows[rival].Y)) / One)
                .Aggregate(BigInteger.Add);
            CaptureScope scope = null;
            var (x, y) = (0.5, 0.5);
            for (double half = 0.5; half > 1e-6; half /= 2)
            {
                var box = new Square(x, y, half);
                var (least, _) = bound.LowerBound(box, prices);
                BigInteger cost = Enumerable
                    .Range(0, 9)
                    .Min(k => Cost(x + (k % 3 - 1) * half, y + (k / 3 - 1) * half, rows[rival]));
                Assert.That(
                    Scaled(least) + paid,
                    Is.InRange(half < 1e-5 ? cost - (cost >> 24) : -One * rows.Length, cost)
                );
                scope = bound.Narrow();
                bound.Focus(box, scope);
                (x, y) = (x + (random.Next(2) - 0.5) * half, y + (random.Next(2) - 0.5) * half);
            }

            Assert.That(scope.Open, Has.Length.LessThan(5));
        }
    }

    [Test]
    public void AParaboloidIsBelowTheCostWithinItsReach([ValueSource(nameof(Seeds))] int seed)
    {
        Case market = new(seed);
        Random random = new(seed);
        foreach (var (set, x, y, spread) in market.Sites())
        {
            foreach (double reach in new[] { spread, spread / 30, spread / 1000 })
            {
                var below = Paraboloid.Below(market.Side(set, []).Sure, x, y, reach);
                for (int trial = 0; trial < 4; trial++)
                {
                    var (hx, hy) = (
                        0.7 * reach * (2 * random.Next(2) - 1),
                        0.7 * reach * (2 * random.NextDouble() - 1)
                    );
                    var (value, _, _) = below.At(hx, hy);
                    BigInteger cost = Sum(market.Terms(set, Scaled(x) + Scaled(hx), Scaled(y) + Scaled(hy)), t =>
                        t.Q * t.D / One
                    );
                    Assert.That(Scaled(value.Lo), Is.LessThan(cost));
                    Assert.That(below.Least, Is.LessThan(value.Hi));
                }
            }
        }
    }

    [Test]
    public void TheSideOfALineIsExactForNearlyCollinearCustomers([ValueSource(nameof(Seeds))] int seed)
    {
        Random random = new(seed);
        BigInteger[] along =
        [
            .. Enumerable.Range(0, 12).Select(i => i % 3 * One / 7 + (One >> random.Next(2, 70)) + i * 30),
        ];
        Row[] rows = [.. along.Select(t => new Row(t, t / 3 + random.Next(-1, 2) * (t >> random.Next(45, 60)), One))];
        var market = CheckedMarket(rows).Market;
        foreach (int[] t in Enumerable.Range(0, 1728).Select(k => new[] { k % 12, k / 12 % 12, k / 144 }))
        {
            var (a, b, c) = (rows[t[0]], rows[t[1]], rows[t[2]]);
            Assert.That(
                market.Side(t[0], t[1], t[2]),
                Is.EqualTo(((b.X - a.X) * (c.Y - a.Y) - (b.Y - a.Y) * (c.X - a.X)).Sign)
            );
        }
    }

    private static void AssertHolds(
        Interval bounds,
        BigInteger truth,
        [CallerArgumentExpression(nameof(bounds))] string name = ""
    ) => Assert.That(truth, Is.InRange(Scaled(bounds.Lo), Scaled(bounds.Hi)), name);

    private static BigInteger Scaled(double x) => new(Math.ScaleB(x, Bits));

    private static BigInteger Sum(Term[] terms, Func<Term, BigInteger> part) =>
        terms.Select(part).Aggregate(BigInteger.Add);

    private static BigInteger Root(BigInteger square)
    {
        BigInteger root = new BigInteger(Math.Sqrt((double)(square >> Bits)) * 1.001 + 1) << (Bits / 2);
        while (root * root > square && !square.IsZero)
            root = (root + square / root) / 2;
        return square.IsZero ? 0 : root;
    }

    private static Place Place(BigInteger x, BigInteger y) => new Place(new Fraction(x, One), new Fraction(y, One));

    // The second firm stands on a customer and has some, and the first has all others.
    private static RivalPrices Against(Market market, int site, int[] theirs)
    {
        Share mover = new(market, 0, [.. market.Everybody.Except(theirs)], null);
        return new(new Assignment(market, [mover, new(market, 1, theirs, market.Weber([site]))]), mover);
    }

    private static (Market Market, Customer[] Customers) CheckedMarket(Row[] rows)
    {
        Customer[] customers = [.. rows.Select(p => new Customer(Place(p.X, p.Y), new Fraction(p.Q, One)))];
        return (new Market(customers, 0, new Ladder(null, CancellationToken.None)), customers);
    }

    private sealed record Row(BigInteger X, BigInteger Y, BigInteger Q);

    private sealed record Term(BigInteger Q, BigInteger D, BigInteger Ux, BigInteger Uy);

    // It spans [0, 1]² with a greatest demand of 1, so the checker's coordinates are its own.
    private sealed class Case
    {
        private const double Crowd = 1e-30,
            Town = 1e-7;

        private readonly Random random;

        public Case(int seed)
        {
            random = new(seed);
            BigInteger Draw(double size) => Scaled(size * random.NextDouble()) / 3;
            Row Near(BigInteger centre, double size, double demand) =>
                new(centre + Draw(size), centre + Draw(size), Draw(Math.ScaleB(demand, -random.Next(12))));
            Rows =
            [
                new(0, 0, One),
                .. Enumerable.Range(1, 299).Select(_ => Near(0, Crowd, 1)),
                .. Enumerable.Range(0, 19).Select(_ => Near(One / 2, Town, 0.1)),
                new(One, One, One >> 20),
            ];
            (Checked, Customer[] customers) = CheckedMarket(Rows);
            var tree = new Tree(Place(0, 0), Place(One, 0), null, null, 1e-70);
            Frame = new Frame(Checked, customers, tree);
        }

        public Row[] Rows { get; }
        public Market Checked { get; }
        public Frame Frame { get; }

        /// <summary>The crowd, the town and everybody, each with a site among them.</summary>
        public IEnumerable<(int[] Set, double X, double Y, double Spread)> Sites() =>
            new (int From, int Count, double Centre, double Spread)[]
            {
                (0, 300, 0, Crowd),
                (300, 19, 0.5, Town),
                (0, 320, 0, 1),
            }.Select(part =>
                (
                    Enumerable.Range(part.From, part.Count).ToArray(),
                    part.Centre + part.Spread * random.NextDouble() / 3,
                    part.Centre + part.Spread * random.NextDouble() / 3,
                    part.Spread
                )
            );

        public SideCustomers Side(int[] sure, int[] open) =>
            Frame.Load(new SideCustomers(new Columns(sure.Length), new Columns(open.Length)), sure, open);

        public Term[] Terms(int[] set, double x, double y) => Terms(set, Scaled(x), Scaled(y));

        public Term[] Terms(int[] set, BigInteger x, BigInteger y) => Array.ConvertAll(set, i =>
            {
                BigInteger dx = x - Rows[i].X,
                    dy = y - Rows[i].Y,
                    d = Root(dx * dx + dy * dy);
                return d.IsZero ? new Term(Rows[i].Q, 0, 0, 0) : new Term(Rows[i].Q, d, dx * One / d, dy * One / d);
            });
    }
}
