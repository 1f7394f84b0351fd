namespace LocationGame.Tests;

public class RealTests
{
    [Test]
    public void DigitsAreCorrectlyRounded()
    {
        Assert.That(Root(2).ToString(30), Is.EqualTo("1.41421356237309504880168872421"));
        Assert.That((Root(2) * Seeded.Number("1e200")).ToString(4), Is.EqualTo("1.414e200"));
        Assert.That((Root(2) * Seeded.Number("1e6")).ToString(3), Is.EqualTo("1.41e6"));
        Assert.That((-Root(3) * Seeded.Number("1e-200")).ToString(4), Is.EqualTo("-1.732e-200"));
        Assert.That(Real.Of(new Rational(2, 3)).ToString(3), Is.EqualTo("0.667"));
    }

    [Test]
    public void AHalfWayValueGetsOneMoreDigitRatherThanAGuess() =>
        Assert.That((Root(2) * Root(2) * Seeded.Number("0.625")).ToString(2), Is.EqualTo("1.25"));

    [Test]
    public void ExactValuesGetEqualBounds()
    {
        Assert.That((Root(2) * Root(8)).Enclose(), Is.EqualTo(new Interval(4, 4)));
        Assert.That((Root(8) - Root(2) - Root(2)).Enclose(), Is.EqualTo(new Interval(0, 0)));
    }

    [Test]
    public void EnclosuresHoldTheValueAndAreAsNarrowAsAsked() =>
        Gen.Select(Seeded.Rationals, Gen.Int[1, 80])
            .ForAll(300, sample =>
            {
                Rational square = Rational.Abs(sample.Item1);
                Interval bounds = Real.Sqrt(square).Enclose(sample.Item2);
                Assert.That(bounds.Lower * bounds.Lower <= square && square <= bounds.Upper * bounds.Upper);
                Assert.That(bounds.Width, Is.LessThanOrEqualTo(bounds.Upper * Decimals.Scaled(1, sample.Item2)));
            });

    [Test]
    public void EachRungAnswersItsOwnQuestions()
    {
        SignLadder ladder = new();
        Assert.That(ladder.Compare(Root(2), Root(3)), Is.EqualTo(Sign.Negative));
        Assert.That(ladder.Compare(Root(2) + Seeded.Number("1e-25"), Root(2)), Is.EqualTo(Sign.Positive));
        Assert.That(ladder.Compare(Root(18), Root(2) + Root(8), () => "it ties"), Is.EqualTo(Sign.Zero));
        Assert.That(ladder.Counts, Is.EqualTo(new LadderCounts(1, 1, 1, 0)));
        Assert.That(ladder.Ties(), Is.EqualTo(new[] { new Tie("it ties", TieArguments.SumOfSquareRoots) }));
    }

    [Test]
    public void ASmallBudgetSaysUndecidedAndALargerOneDecides()
    {
        Real sum = Root(2) + Root(3) + Root(5);
        Rational below = sum.Enclose(60).Lower;
        Assert.That(Real.Compare(sum, below, 64), Is.EqualTo(Sign.Undecided));
        Assert.That(Real.Compare(sum, below, 256), Is.EqualTo(Sign.Positive));
    }

    [Test]
    public void UndefinedOperationsAreRefused()
    {
        Assert.That(() => Root(2) / (Root(8) - Root(2) - Root(2)), Throws.TypeOf<DivideByZeroException>());
        Assert.That(() => Real.Sqrt(Root(2) - Root(3)), Throws.TypeOf<ArithmeticException>());
    }

    [Test]
    public void ACrossingIsEnclosedToAnyPrecisionAndRecognisedWhenRational()
    {
        Interval cubeRoot = Crossing.Of(t => t * t * t - Real.Of(Exact.Half), 0, 1).Enclose(300);
        Assert.That(Rational.Pow(cubeRoot.Lower, 3) < Exact.Half && Exact.Half < Rational.Pow(cubeRoot.Upper, 3));
        Assert.That(
            Real.Compare(Crossing.Of(t => t * t * t - new Rational(8, 27), 0, 1), new Rational(2, 3)),
            Is.EqualTo(Sign.Zero)
        );
    }

    private static Real Root(int value) => Real.Sqrt((Rational)value);
}
