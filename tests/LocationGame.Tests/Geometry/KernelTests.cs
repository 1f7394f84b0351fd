namespace LocationGame.Tests;

/// <summary>Each kernel's error bounds against 128-bit intervals of the exact sums, at each width.</summary>
[TestFixture(128)]
[TestFixture(256)]
[TestFixture(512)]
public class KernelTests(int bits)
{
    private static readonly Precision Fine = Precision.Of(128);

    // Coordinates that doubles cannot hold, often in a tight cluster, with weights far apart; one in ten spans several blocks.
    private static readonly Gen<(PointSet Points, double X, double Y)> Samples = Gen.Select(
        Gen.Frequency((9, Gen.Int[1, 40]), (1, Gen.Int[520, 1100])),
        Gen.Int[0, int.MaxValue],
        (count, seed) =>
        {
            Random random = new(seed);
            Rational Coordinate() =>
                new Rational(random.Next(1, 1_000_000), 7) * (random.Next(3) == 0 ? Seeded.Number("1e-9") : 1);
            PointSet points = new([
                .. Enumerable
                    .Range(0, count)
                    .Select(_ => new Point(Coordinate(), Coordinate()))
                    .Distinct()
                    .Select(place => new WeightedPoint(
                        place,
                        new Rational(random.Next(1, 100), 3) * Decimals.Scaled(1, random.Next(-6, 7))
                    )),
            ]);
            int near = random.Next(points.Count);
            double offset = Math.Pow(10, -random.Next(1, 11));
            return (
                points,
                points.X[near] + offset * (0.5 + random.NextDouble()),
                points.Y[near] - offset * random.NextDouble()
            );
        }
    );

    [Test]
    public void DistanceSumsAreWithinTheirBounds() => Samples.ForAll(40, sample =>
        {
            DistanceSums sums = Run<DistanceSums.Summation, DistanceSums>(new(sample.X, sample.Y), sample.Points);
            Term[] terms = Terms(sample);
            Assert.That(Error(sums.Values.Cost, terms, t => t.Q * t.D), Is.LessThanOrEqualTo(sums.CostError));
            Assert.That(
                double.Hypot(
                    Error(sums.Values.Gx, terms, t => t.Q * t.Ux),
                    Error(sums.Values.Gy, terms, t => t.Q * t.Uy)
                ),
                Is.LessThanOrEqualTo(sums.GradientError)
            );
            BigInterval xx = Sum(terms, t => t.Q * t.Uy.Square() / t.D),
                xy = Sum(terms, t => t.Q * t.Ux * t.Uy / t.D),
                yy = Sum(terms, t => t.Q * t.Ux.Square() / t.D);
            BigInterval least = (xx + yy - ((xx - yy).Square() + Number(4) * xy.Square()).Sqrt()) / Number(2);
            Assert.That((least - Number(sums.LeastCurvature)).Sign, Is.EqualTo(Sign.Positive));
            Assert.That(sums.CostError, Is.LessThan(1e-13 * sums.Weight), "The bound should be useful too.");
        });

    [Test]
    public void PullSumsAreWithinTheirBounds([Values(1e-8, 0.3)] double radius) => Samples.ForAll(20, sample =>
        {
            PullSums sums = Run<PullSums.Summation, PullSums>(new(sample.X, sample.Y, radius, 1), sample.Points);
            Term[] terms = Terms(sample);
            BigInterval Weight(Term t) => t.Q / (t.D + Number(2 * radius));
            Assert.That(
                double.Hypot(Error(sums.Gx, terms, t => t.Q * t.Ux), Error(sums.Gy, terms, t => t.Q * t.Uy)),
                Is.LessThanOrEqualTo(sums.GradientError)
            );
            double diagonal = Math.Max(
                Error(sums.Hxx, terms, t => Weight(t) * t.Uy.Square()),
                Error(sums.Hyy, terms, t => Weight(t) * t.Ux.Square())
            );
            Assert.That(
                diagonal + Error(-sums.Hxy, terms, t => Weight(t) * t.Ux * t.Uy),
                Is.LessThanOrEqualTo(sums.CurvatureError(radius))
            );
        });

    [Test]
    public void SquareSumsBoundTheCostEverywhereInTheSquare([Values(1e-9, 0.1)] double half) =>
        Samples.ForAll(12, sample =>
        {
            double[] caps =
            [
                .. sample.Points.X.Select((x, i) => double.Hypot(x - 0.3, sample.Points.Y[i] + 0.2)),
                .. new double[8],
            ];
            SquareSums sums = Run<SquareSums.Summation<EuclideanNorm>, SquareSums>(
                new(default, caps, sample.X, sample.Y, half, 1.5 * half),
                sample.Points
            );
            double error =
                (EuclideanDistance.Instance.Rounding + 128 * 8 * DoubleInterval.Roundoff) * sample.Points.Weights.Sum();
            BigInterval Capped(Term t) => t.Q * BigInterval.Min(t.D, Number(caps[t.Position]));
            Assert.That(Error(sums.Centre, Terms(sample), Capped), Is.LessThanOrEqualTo(error));
            foreach (
                (double dx, double dy) in new[]
                {
                    (-0.99, 0.99),
                    (0.99, 0.99),
                    (0.99, -0.99),
                    (-0.99, -0.99),
                    (0.2, -0.4),
                }
            )
            {
                Assert.That(
                    (
                        Sum(Terms(sample with { X = sample.X + dx * half, Y = sample.Y + dy * half }), Capped)
                        - Number(sums.Least - error)
                    ).Sign,
                    Is.EqualTo(Sign.Positive)
                );
            }
        });

    [Test]
    public void EveryWidthGivesTheSameBitsAsThisProcessor() => Samples.ForAll(40, sample =>
        {
            (PointSet points, double x, double y) = sample;
            PointRange range = PointBuffer.Gather(points, points.All.Members());
            double[] caps = [.. points.X.Select(Math.Abs), .. new double[8]];
            Assert.That(
                Run<DistanceSums.Summation, DistanceSums>(new(x, y), points),
                Is.EqualTo(DistanceSums.At(range, x, y))
            );
            Assert.That(
                Run<PullSums.Summation, PullSums>(new(x, y, 0.1, 1), points),
                Is.EqualTo(PullSums.At(range, x, y, 0.1, 1))
            );
            Assert.That(
                Run<SquareSums.Summation<EuclideanNorm>, SquareSums>(new(default, caps, x, y, 0.1, 0.2), points),
                Is.EqualTo(SquareSums.Of(default(EuclideanNorm), range, caps, x, y, 0.1, 0.2))
            );
        });

    private static BigInterval Number(double value) => BigInterval.Of(DoubleInterval.Exactly(value), Fine);

    private static BigInterval Sum(Term[] terms, Func<Term, BigInterval> part) =>
        terms.Aggregate(Number(0), (sum, term) => sum + part(term));

    private static double Error(double computed, Term[] terms, Func<Term, BigInterval> part) =>
        DoubleInterval.Of((Sum(terms, part) - Number(computed)).Square().Sqrt().ToInterval()).Upper;

    private static Term[] Terms((PointSet Points, double X, double Y) sample) =>
        [
            .. sample
                .Points.All.Members()
                .Select(i =>
                {
                    BigInterval dx = Number(sample.X) - BigInterval.Of(sample.Points.Framed(i).X, Fine),
                        dy = Number(sample.Y) - BigInterval.Of(sample.Points.Framed(i).Y, Fine);
                    BigInterval d = (dx.Square() + dy.Square()).Sqrt();
                    return new Term(i, BigInterval.Of(sample.Points.Weight(i), Fine), d, dx / d, dy / d);
                }),
        ];

    private TSums Run<TKernel, TSums>(TKernel kernel, PointSet points)
        where TKernel : struct, IKernel<TSums>
    {
        // What lies past the range must not count.
        PointRange range = PointBuffer.Gather(points, [.. points.All.Members(), 0, 0, 0]) with { End = points.Count };
        return bits switch
        {
            128 => Kernel.Run<TKernel, TSums, Lanes128>(kernel, range),
            256 => Kernel.Run<TKernel, TSums, Lanes256>(kernel, range),
            _ => Kernel.Run<TKernel, TSums, Lanes512>(kernel, range),
        };
    }

    private sealed record Term(int Position, BigInterval Q, BigInterval D, BigInterval Ux, BigInterval Uy);
}
