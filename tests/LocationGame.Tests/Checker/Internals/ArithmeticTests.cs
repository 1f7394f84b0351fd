using System.Numerics;
using LocationGame.Tests;

namespace LocationGame.Checker.Tests;

/// <summary>The checker's intervals hold every true result, and its exact numbers get every sign right.</summary>
public class ArithmeticTests
{
    private const int Bits = 96;

    private static readonly Gen<Fraction> Fractions = Seeded.Rationals.Select(value => new Fraction(
        value.Numerator,
        value.Denominator
    ));

    [Test]
    public void IntervalsOfDoublesHoldEveryResult() =>
        HoldEveryResult(Interval.Of, bounds =>
            double.IsFinite(bounds.Lo + bounds.Hi) ? (Fraction.Of(bounds.Lo), Fraction.Of(bounds.Hi)) : null
        );

    [Test]
    public void BigIntervalsHoldEveryResult() =>
        HoldEveryResult(
            value => BigInterval.Of(value, Bits),
            bounds => bounds.IsBounded ? (bounds.Lower, bounds.Upper) : null
        );

    [Test]
    public void IdentitiesOfRootsAreZeroAndTheirNearMissesAreNot() =>
        Gen.Select(Gen.Int[1, 200], Gen.Int[1, 200], Gen.Int[2, 50])
            .ForAll(40, numbers =>
            {
                var (a, b, c) = ((Real)numbers.Item1, (Real)numbers.Item2, (Real)numbers.Item3);
                Real nested = (c + a.Sqrt()).Sqrt(),
                    unknown = Real.Unknown((b + nested).Sqrt());
                Real[] zeros =
                [
                    (a * c * c).Sqrt() - c * a.Sqrt(),
                    (a + b + 2 * (a * b).Sqrt()).Sqrt() - a.Sqrt() - b.Sqrt(),
                    1 / ((a + 1).Sqrt() + a.Sqrt()) - (a + 1).Sqrt() + a.Sqrt(),
                    1 / (1 - nested) - (1 + nested) / (1 - c - a.Sqrt()),
                    (nested + b).Square() - c - a.Sqrt() - 2 * b * nested - b * b,
                    (unknown + nested) * (unknown - nested) - unknown.Square() + c + a.Sqrt(),
                ];
                Real hair = new Fraction(1, BigInteger.One << 400);
                foreach (var (index, zero) in zeros.Index())
                {
                    Ladder ladder = new(null, default);
                    Assert.That(
                        new[] { zero - hair, zero, zero + hair * nested }.Select(value => ladder.TrySign(value)),
                        Is.EqualTo(new[] { -1, 0, 1 }),
                        $"identity {index}"
                    );
                }
            });

    [Test]
    public void AnEqualityThatHoldsOnlyForAnUnknownsValueStaysOpen() =>
        Assert.That(new Ladder(null, default).TrySign(Real.Unknown(((Real)2).Sqrt()).Square() - 2), Is.Null);

    [Test]
    public void AnExactFormEnclosesItsNumber() =>
        Gen.Select(Fractions, Gen.Int[2, 99], Gen.Int[2, 99])
            .ForAll(60, numbers =>
            {
                var (factor, a, b) = ((Real)numbers.Item1, (Real)numbers.Item2, (Real)numbers.Item3);
                Real value = factor * (a.Sqrt() - (b + a.Sqrt()).Sqrt()).Square() - b.Sqrt() / (1 + a.Sqrt());
                Ladder ladder = new(null, default);
                Tower tower = new(ladder);
                tower.BeginAttempt(ladder.At(Bits), 1_000_000);
                BigInterval exact = value.Exact(tower).Enclose(ladder.At(Bits)),
                    finer = value.Enclose(20 * Bits);
                Assert.That(exact.IsBounded && !(exact.Lower > finer.Upper) && !(exact.Upper < finer.Lower));
            });

    private static void HoldEveryResult<T>(Func<Fraction, T> enclose, Func<T, (Fraction Lower, Fraction Upper)?> ends)
        where T : IEnclosure<T>
    {
        int bounded = 0;
        void Holds(T bounds, Fraction truth, string operation, bool isRoot = false)
        {
            if (ends(bounds) is not var (lower, upper))
                return;
            bounded++;
            Fraction Raised(Fraction end) => isRoot ? end * end.Abs() : end;
            Assert.That(!(Raised(lower) > truth) && !(Raised(upper) < truth), operation);
        }

        Fractions
            .Array[4]
            .ForAll(300, values =>
            {
                // Narrow intervals show errors of rounding, and wide ones errors of sign.
                foreach (int width in new[] { 0, 1 })
                {
                    T a = T.Hull(enclose(values[0]), enclose(values[width])),
                        b = T.Hull(enclose(values[2]), enclose(values[2 + width]));
                    foreach (
                        var (x, y) in values[..(1 + width)].SelectMany(x => values[2..(3 + width)].Select(y => (x, y)))
                    )
                    {
                        Holds(-a, -x, "negation");
                        Holds(a + b, x + y, "sum");
                        Holds(a - b, x - y, "difference");
                        Holds(a * b, x * y, "product");
                        Holds(a.Square(), x * x, "square");
                        Holds(T.Min(a, b), x < y ? x : y, "minimum");
                        Holds(T.Length(a, b), x * x + y * y, "length", isRoot: true);
                        Holds(enclose(x.Abs()).Sqrt(), x.Abs(), "root", isRoot: true);
                        Holds(a.Widen(enclose(y.Abs())), x + y, "widening");
                        if (y.Sign != 0)
                            Holds(a / b, x / y, "quotient");
                    }
                }
            });
        Assert.That(bounded, Is.GreaterThan(10_000));
    }
}
