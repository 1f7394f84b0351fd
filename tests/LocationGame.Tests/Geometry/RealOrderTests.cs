using System.Globalization;

namespace LocationGame.Tests;

public class RealOrderTests
{
    private static readonly Real Root2 = Real.Sqrt(2);

    [Test]
    public void OperatorsCompareValues()
    {
        Assert.That(Real.Of(2) == Real.Of(2) && Root2 * Root2 == 2 && Root2 != 1.4142135623730950488m, Is.True);
        Assert.That(Real.Of(1) < 2 && Root2 > 1.41m && Root2 <= Real.Sqrt(8) / 2 && Root2 >= Real.Sqrt(8) / 2, Is.True);
        Assert.That(
            Real.Of(1) > 2 || Root2 < Real.Sqrt(8) / 2 || Root2 >= 2 || Root2 == null || null == Root2,
            Is.False
        );
        Assert.That((Real)null == null && Root2 != null, Is.True);
    }

    [Test]
    public void CostsSortAndHaveAMaximum()
    {
        Real[] costs =
        [
            .. Repository.Case("three-point-counterexample").Solve().Nash.Select(entry => entry.SocialCost),
            Root2,
            0,
        ];
        Assert.That(costs.Max() == costs[^3] && costs.Min() == 0, Is.True);
        Assert.That(costs.Order().Select(cost => cost.ToDouble()), Is.Ordered);
        Assert.That(new SortedSet<Real> { Root2, Real.Sqrt(8) / 2, 1 }, Has.Count.EqualTo(2));
        Assert.That(() => ((IComparable)Root2).CompareTo(1.4), Throws.ArgumentException);
    }

    [Test]
    public void AnUndecidedComparisonThrowsRatherThanGuessing()
    {
        Real x = WeberSet.Of((0, 0), (7, 1), (3, 9), (-4, 5), (1, -6), (8, 8)).From.X;
        Rational near = x.Enclose(2700).Lower;
        Assert.That(Real.Compare(x, near), Is.EqualTo(Sign.Undecided));
        Assert.That(() => x == near, Throws.InvalidOperationException.With.Message.Contains("undecided"));
        Assert.That(() => x > near, Throws.InvalidOperationException);
        Assert.That(() => $"{x - near + 0.5m:F0}", Throws.InvalidOperationException);
    }

    [TestCase("F2", "1414.21")]
    [TestCase("F0", "1414")]
    [TestCase("F32", "1414.21356237309504880168872420969808")]
    [TestCase("N1", "1,414.2")]
    [TestCase("E3", "1.414E+003")]
    [TestCase("G6", "1414.21")]
    [TestCase("0.000 km", "1414.214 km")]
    [TestCase("", "1414.21356")]
    public void FormatsAreObeyed(string format, string text) =>
        Assert.That((1000 * Root2).ToString(format, CultureInfo.InvariantCulture), Is.EqualTo(text));

    [Test]
    public void RoundingIsRightAtAndBesideHalfWayAndAtAnyScale()
    {
        Real half = Root2 * Root2 / 16,
            tiny = Root2 * Seeded.Number("1e-60");
        Assert.That(
            FormattableString.Invariant(
                $"{half:F2} {-half:F2} {half - tiny:F2} {tiny - half:F2} {-tiny:F1} {tiny:E2} {1 / tiny:G3} {half:0.00}"
            ),
            Is.EqualTo("0.13 -0.13 0.12 -0.12 0.0 1.41E-060 7.07E+59 0.13")
        );
        Assert.That(Root2.ToString("F2", new NumberFormatInfo { NumberDecimalSeparator = "," }), Is.EqualTo("1,41"));
        Assert.That(() => Root2.ToString("E40", null), Throws.InvalidOperationException);
        Assert.That(
            () => (1 / (tiny * tiny * tiny * tiny * tiny * tiny)).ToString("E2", null),
            Throws.InvalidOperationException
        );
    }

    [Test]
    public void FixedPlacesAgreeWithDecimals() =>
        Gen.Select(Gen.Int[-100_000, 100_000], Gen.Int[0, 4])
            .ForAll(300, drawn =>
            {
                (decimal value, string format) = (drawn.Item1 * 0.0025m, $"F{drawn.Item2}");
                Assert.That(
                    ((Real)value).ToString(format, CultureInfo.InvariantCulture),
                    Is.EqualTo(
                        (Math.Round(value, drawn.Item2, MidpointRounding.AwayFromZero) + 0).ToString(
                            format,
                            CultureInfo.InvariantCulture
                        )
                    )
                );
            });
}
