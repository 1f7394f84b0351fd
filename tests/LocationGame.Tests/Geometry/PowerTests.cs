using PeterO.Numbers;

namespace LocationGame.Tests;

/// <summary>Each layer is held to the one below: whole powers of rationals, then big floats, then doubles.</summary>
public class PowerTests
{
    private const double U = DoubleInterval.Roundoff;
    private static readonly Precision Fine = Precision.Of(128);
    private static readonly Gen<Rational> Exponents = Gen.Frequency(
        (3, Gen.Int[11, 100].Select(tenths => new Rational(tenths, 10).CanonicalForm)),
        (2, Seeded.OneOf(new Rational(11, 10), new Rational(3, 2), 3, 10, 11))
    );
    private static readonly Gen<double> Sides = Gen.Frequency(
        (1, Seeded.OneOf(0.0, 1, -1, 0.5)),
        (6, Gen.Double[-2, 2]),
        (3, Gen.Select(Gen.Double[-2, 2], Gen.Int[-1070, 0], Math.ScaleB))
    );

    [Test]
    public void ABigPowerLiesBetweenItsTwoRoundings() =>
        Gen.Select(Gen.Long[1, long.MaxValue], Gen.Int[-400, 400], Exponents, Gen.Bool, Seeded.OneOf(64, 128, 300))
            .ForAll(300, sample =>
            {
                (long mantissa, int shift, Rational p, bool inverted, int bits) = sample;
                var value = EFloat.Create(EInteger.FromInt64(mantissa), shift);
                p = inverted ? Rational.Invert(p) : p;
                Rational Bound(bool up) => BigFloat.ToRational(BigPowers.Of(value, p, Precision.Of(bits), up));
                Rational exact = Rational.Pow(BigFloat.ToRational(value), (int)p.Numerator);
                Assert.That(Rational.Pow(Bound(false), (int)p.Denominator) <= exact, Is.True);
                Assert.That(Rational.Pow(Bound(true), (int)p.Denominator) >= exact, Is.True);
                Assert.That(Bound(true) - Bound(false) < Exact.TimesPowerOfTwo(Bound(true), -bits), Is.True);
            });

    [Test]
    public void APowerInDoublesIsWithinItsDerivedError() =>
        Gen.Select(Gen.Double[0.5, 1], Gen.Int[-60, 1], Exponents, Gen.Bool)
            .ForAll(2000, sample =>
            {
                double x = Math.ScaleB(sample.Item1, sample.Item2);
                Rational y = sample.Item4 ? Rational.Invert(sample.Item3) : (sample.Item3 - 1).CanonicalForm;
                Rational exact = BigFloat.ToRational(BigPowers.Of(EFloat.FromDouble(x), y, Fine, up: false));
                double power = Powers.Of(Lanes128.All(x), ExactNumber.ToDouble(y)).Lane(0);
                Assert.That(
                    Math.Abs(ExactNumber.ToDouble(ExactNumber.FromDouble(power) / exact - 1)),
                    Is.LessThan((7 * Math.Abs(Math.Log2(power)) + 8) * U)
                );
            });

    [Test]
    public void ANormInDoublesIsWithinItsDerivedErrorsAtEveryWidth() =>
        Gen.Select(Exponents, Sides, Sides)
            .Where(sample => sample.Item2 != 0 || sample.Item3 != 0)
            .ForAll(1500, sample =>
            {
                (Rational p, double x, double y) = sample;
                PowerNorm norm = new(p);
                Measured<Lanes128> narrow = norm.Measure(Lanes128.All(x), Lanes128.All(y));
                Measured<Lanes512> wide = norm.Measure(Lanes512.All(x), Lanes512.All(y));
                double length = BigPowerNorm.Length(p, Big(x), Big(y)).Lower.ToDouble();
                Assert.That(narrow.Length.Lane(1), Is.EqualTo(length).Within(PowerNorm.LengthError * length + 1e-300));
                Assert.That(
                    narrow.Gx.Lane(0),
                    Is.EqualTo(BigPowerNorm.Slope(p, Big(x), Big(y)).Lower.ToDouble()).Within(PowerNorm.SlopeError)
                );
                Assert.That(
                    narrow.Gy.Lane(0),
                    Is.EqualTo(BigPowerNorm.Slope(p, Big(y), Big(x)).Lower.ToDouble()).Within(PowerNorm.SlopeError)
                );
                Assert.That(
                    (wide.Length.Lane(7), wide.Gx.Lane(3)),
                    Is.EqualTo((narrow.Length.Lane(0), narrow.Gx.Lane(0)))
                );
            });

    [Test]
    public void BoundsOverABoxHoldAtEachOfItsPoints() =>
        Gen.Select(Exponents, Sides.Array[3], Sides.Array[3])
            .ForAll(600, sample =>
            {
                (Rational p, double[] xs, double[] ys) = (
                    sample.Item1,
                    [.. sample.Item2.Order()],
                    [.. sample.Item3.Order()]
                );
                (DoubleInterval x, DoubleInterval y) = (new(xs[0], xs[2]), new(ys[0], ys[2]));
                (BigInterval length, BigInterval slope) = (
                    BigPowerNorm.Length(p, Big(xs[1]), Big(ys[1])),
                    BigPowerNorm.Slope(p, Big(xs[1]), Big(ys[1]))
                );
                AssertMeets(BigInterval.Of(new PowerNorm(p).Length(x, y), Fine), length);
                AssertMeets(BigInterval.Of(new PowerNorm(p).Slope(x, y), Fine), slope);
                AssertMeets(BigPowerNorm.Length(p, BigInterval.Of(x, Fine), BigInterval.Of(y, Fine)), length);
                AssertMeets(BigPowerNorm.Slope(p, BigInterval.Of(x, Fine), BigInterval.Of(y, Fine)), slope);
            });

    [TestCase("l3", "1,12", "9,10")]
    [TestCase("l3", "2,24", "20,18")]
    [TestCase("l1.5", "1,144", "-100,81")]
    [TestCase("l4", "59,158", "133,134")]
    [TestCase("l1.7", "3,-5", "5,3")]
    public void EqualRadicandsCancel(string name, string first, string second)
    {
        var distance = Distance.Parse(name);
        Real Length(Point offset) => distance.Between(offset, default(Point));
        Point other = Point.Parse(second);
        Assert.That(Real.Compare(Length(Point.Parse(first)), Length(other)), Is.EqualTo(Sign.Zero));
        Assert.That(
            Real.Compare(Length(Point.Parse(first)), Length(other.Times(1 + Seeded.Number("1e-80")))),
            Is.EqualTo(Sign.Negative)
        );
    }

    [TestCase("l3", "1.2599210498948731648")]
    [TestCase("l1.5", "1.5874010519681994748")]
    [TestCase("l10", "1.0717734625362931642")]
    public void TheDiagonalIsARootOfTwo(string name, string digits) =>
        Assert.That(Distance.Parse(name).Between(new Point(1, 1), default(Point)).ToString(20), Is.EqualTo(digits));

    private static BigInterval Big(double value) => BigInterval.Exactly(EFloat.FromDouble(value), Fine);

    private static void AssertMeets(BigInterval bounds, BigInterval narrow) =>
        Assert.That((bounds - narrow).Sign, Is.EqualTo(Sign.Undecided));
}
