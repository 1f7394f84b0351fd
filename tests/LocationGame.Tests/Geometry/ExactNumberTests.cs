using System.Numerics;

namespace LocationGame.Tests;

public class ExactNumberTests
{
    [TestCase("0.1", "1/10")]
    [TestCase("-2.50", "-5/2")]
    [TestCase("+.5e1", "5")]
    [TestCase("7.", "7")]
    [TestCase(" 2 / -6 ", "-1/3")]
    [TestCase("0E-200", "0")]
    [TestCase("0.30000000000000004", "7500000000000001/25000000000000000")]
    [TestCase("123456789012345678901234567890e-30", "12345678901234567890123456789/100000000000000000000000000000")]
    public void ParsesExactlyAndInLowestTerms(string text, string fraction) =>
        Assert.That(
            ExactNumber.Parse(text).ToString(null, System.Globalization.CultureInfo.InvariantCulture),
            Is.EqualTo(fraction)
        );

    [TestCase("", "not a finite number")]
    [TestCase("NaN", "not a finite number")]
    [TestCase("-inf", "not a finite number")]
    [TestCase("1,5", "not a finite number")]
    [TestCase("1e", "not a finite number")]
    [TestCase("--1", "not a finite number")]
    [TestCase("1/2/3", "not a finite number")]
    [TestCase("1/0", "divides by zero")]
    [TestCase("1e401", "beyond ±400")]
    [TestCase("1e-99999999999999", "beyond ±400")]
    public void RefusesWithTheCause(string text, string cause) =>
        Assert.That(() => ExactNumber.Parse(text), Throws.TypeOf<FormatException>().With.Message.Contains(cause));

    [Test]
    public void AcceptsUpToTheLimitsAndNoFurther()
    {
        Assert.That(ExactNumber.Parse("1e-400"), Is.EqualTo(new Rational(1, BigInteger.Pow(10, 400))));
        Assert.That(ExactNumber.Parse(new string('9', 200)) + 1, Is.EqualTo((Rational)BigInteger.Pow(10, 200)));
        Assert.That(() => ExactNumber.Parse(new string('9', 201)), Throws.TypeOf<FormatException>());
    }

    [Test]
    public void ADoubleKeepsAllItsBits()
    {
        Assert.That(ExactNumber.FromDouble(0.1), Is.EqualTo(new Rational(3602879701896397, 1L << 55)));
        Assert.That(ExactNumber.FromDouble(double.Epsilon), Is.EqualTo(new Rational(1, BigInteger.One << 1074)));
        Gen.Double.Where(double.IsFinite)
            .ForAll(500, value => Assert.That(ExactNumber.ToDouble(ExactNumber.FromDouble(value)), Is.EqualTo(value)));
    }

    [TestCase("1/8", "0.125")]
    [TestCase("1200", "1200")]
    [TestCase("-1/3", "-1/3")]
    [TestCase("2.5e-200", "2.5e-200")]
    [TestCase("1e200", "1e200")]
    [TestCase("0", "0")]
    public void FormatsExactly(string text, string written) =>
        Assert.That(ExactNumber.Format(ExactNumber.Parse(text)), Is.EqualTo(written));

    [Test]
    public void TheDefaultRationalNeverGetsIn()
    {
        Assert.That(() => new Point(default, 1), Throws.ArgumentException);
        Assert.That(() => new Customer((0, 0), default), Throws.ArgumentException);
        Assert.That(() => Real.Of(default), Throws.ArgumentException);
        Assert.That(default(Point), Is.EqualTo(new Point(0, 0)));
    }

    [Test]
    public void UnreducedFractionsMakeEqualPoints() =>
        Assert.That(
            new HashSet<Point> { new(new Rational(2, -4), 0), new(new Rational(-1, 2), new Rational(0, 7)) },
            Has.Count.EqualTo(1)
        );

    [Test]
    public void IntegerRootsAreFloors() => Seeded.Rationals.ForAll(500, value =>
        {
            BigInteger square = value.Numerator * value.Numerator;
            foreach (BigInteger near in new[] { square, square + 1, BigInteger.Abs(square - 1), value.Denominator })
            {
                BigInteger root = Exact.FloorSqrt(near);
                Assert.That(root * root <= near && near < (root + 1) * (root + 1));
            }
        });
}
