namespace LocationGame.Tests;

public class IntervalTests
{
    // An interval's two ends, and a number between them.
    private static readonly Gen<(Interval Bounds, Rational Inside)> Operand = Gen.Select(
        Seeded.Rationals,
        Seeded.Rationals,
        Gen.Int[-3, 4],
        (a, b, k) =>
            k < 0
                ? (new Interval(a, a), a)
                : (new Interval(Exact.Min(a, b), Exact.Max(a, b)), (a + (b - a) * k / 4).CanonicalForm)
    );

    [Test]
    public void ALengthIsWithinTwoRoundingsAtAnyScale() =>
        Gen.Select(Gen.Double[1, 2], Gen.Double[-2, 2], Gen.Int[-1000, 1000], Gen.Int[0, 60])
            .ForAll(500, sample =>
            {
                (double x, double y) = (
                    Math.ScaleB(sample.Item1, sample.Item3),
                    Math.ScaleB(sample.Item2, sample.Item3 - sample.Item4)
                );
                static Rational Squared(double value) => Rational.Pow(ExactNumber.FromDouble(value), 2);
                Rational ratio = Squared(Doubles.Length(x, y)) / (Squared(x) + Squared(y)),
                    u = ExactNumber.FromDouble(DoubleInterval.Roundoff);
                Assert.That(new Interval(Rational.Pow(1 - u, 4), Rational.Pow(1 + u, 4)).Contains(ratio));
            });

    [Test]
    public void EveryDoubleOperationContainsTheExactValue() =>
        Gen.Select(Operand, Operand)
            .ForAll(3000, pair =>
            {
                ((Interval first, Rational x), (Interval second, Rational y)) = pair;
                DoubleInterval a = DoubleInterval.Of(first),
                    b = DoubleInterval.Of(second);
                static bool Holds(DoubleInterval bounds, Rational value) =>
                    (double.IsNegativeInfinity(bounds.Lower) || ExactNumber.FromDouble(bounds.Lower) <= value)
                    && (double.IsPositiveInfinity(bounds.Upper) || value <= ExactNumber.FromDouble(bounds.Upper));
                Assert.That(
                    Holds(a, x) && Holds(-a, -x) && Holds(a + b, x + y) && Holds(a - b, x - y) && Holds(a * b, x * y)
                );
                Assert.That(
                    Holds(a.Square(), x * x)
                        && Holds(a.Square().Sqrt(), Rational.Abs(x))
                        && Holds(DoubleInterval.Min(a, b), Exact.Min(x, y))
                );
                Assert.That(y.IsZero ? !(a / b).IsBounded : Holds(a / b, x / y));
            });

    [Test]
    public void EveryBigOperationContainsTheExactValue() =>
        Gen.Select(Operand, Operand, Gen.Int[64, 333])
            .ForAll(3000, sample =>
            {
                ((Interval first, Rational x), (Interval second, Rational y), int bits) = sample;
                var precision = Precision.Of(bits);
                BigInterval Enclose(Interval bounds) =>
                    new(
                        BigInterval.Of(bounds.Lower, precision).Lower,
                        BigInterval.Of(bounds.Upper, precision).Upper,
                        precision
                    );
                static bool Holds(BigInterval bounds, Rational value) => bounds.ToInterval().Contains(value);
                BigInterval a = Enclose(first),
                    b = Enclose(second);
                Assert.That(
                    Holds(a, x) && Holds(-a, -x) && Holds(a + b, x + y) && Holds(a - b, x - y) && Holds(a * b, x * y)
                );
                Assert.That(Holds(a.Square(), x * x) && Holds(BigInterval.Min(a, b), Exact.Min(x, y)));
                Assert.That(second.Contains(0) ? !(a / b).IsBounded : Holds(a / b, x / y));
                Interval root = a.Sqrt().ToInterval();
                Assert.That(x.Sign < 0 || (root.Lower * root.Lower <= x && x <= root.Upper * root.Upper));
            });

    [Test]
    public void TheRootOfAWideArgumentIsRightAndTight()
    {
        // EFloat.Sqrt gives 0.3535… here.
        Rational wide = 1 + Exact.TimesPowerOfTwo(1, -129);
        Interval root = BigInterval.Of(wide.CanonicalForm, Precision.Of(64)).Sqrt().ToInterval();
        Assert.That(root.Lower * root.Lower <= wide && wide <= root.Upper * root.Upper);
        Assert.That(root.Width, Is.LessThan(Exact.TimesPowerOfTwo(1, -62)));
    }

    [Test]
    public void UndefinedResultsProveNothing()
    {
        Assert.That((DoubleInterval.Whole * DoubleInterval.Exactly(0)).Sign, Is.EqualTo(Sign.Undecided));
        Assert.That((DoubleInterval.Exactly(1) + DoubleInterval.Exactly(double.NaN)).Sign, Is.EqualTo(Sign.Undecided));
        BigInterval whole = BigInterval.Whole(Precision.Of(64));
        Assert.That(
            new[] { whole + whole, whole * whole, whole / whole, whole.Square(), whole.Sqrt() }.Select(result =>
                result.Sign
            ),
            Is.All.EqualTo(Sign.Undecided)
        );
    }
}
