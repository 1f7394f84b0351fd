namespace LocationGame.Tests;

/// <summary>Ties at Weber points that have no closed form.</summary>
public class SymbolicTieTests
{
    // The last five have their Weber point at (3, η), η of high degree. Against it, (1, η) puts both (2, 0) and (2, 1) on
    // the bisector, so the local range on the segment from (1, 0) to (1, 1) shrinks to exactly nothing.
    private static readonly Point[] Seven = [(1, 0), (1, 1), (2, 0), (2, 1), (3, 0), (4, 0), (4, 1)];

    private static readonly Point[] Lopsided = [(0, 0), (5, 1), (2, 7), (6, 4), (1, 3)];

    [Test]
    public void ARangeThatShrinksToNothingAgainstAPointOnAMirrorAxisIsDecided(
        [Values("1,0", "0.6,0.8", "1,1", "-2,7")] string turn,
        [Values(64, 8192)] int budget
    )
    {
        Solution solution = Market
            .Of(Seven.Select(place => Times(place, Point.Parse(turn))))
            .Solve(new() { PrecisionBudget = budget });
        Assert.That((solution.Undecided.Count, solution.Nash.Count, solution.Local.Count), Is.EqualTo((0, 1, 4)));
        Assert.That(solution.Ties.Any(tie => tie.Arguments.HasFlag(TieArguments.Identity)));
    }

    [TestCase("1e-40", 5)]
    [TestCase("-1e-40", 4)]
    public void ANearMissIsNotTakenForThatTie(string shift, int local)
    {
        // The set keeps its axis. Moving the segment away from it opens a short range, and moving it nearer does not.
        Rational x = 1 - Seeded.Number(shift);
        Solution solution = Market.Of([new Point(x, 0), new Point(x, 1), .. Seven[2..]]).Solve();
        Assert.That(solution.Undecided, Is.Empty);
        Assert.That(solution.Local, Has.Count.EqualTo(local));
    }

    [Test]
    public void TheMarketWithASlantedAxisIsDecided() =>
        Assert.That(
            CommandLine.Run("solve", Repository.Fault("markets/undecided-on-mirror-axis.csv")).Output,
            Does.EndWith("1 Nash equilibrium, a social optimum; all certified\n")
        );

    [TestCase("1,1 -1,1 -1,-1 1,-1 0,2 -2,0 0,-2 1.9,0")]
    [TestCase("0,-1 1,0 0,1 -1,0 -1,-1 1,-1 1.000001,1.000001 -1,1")]
    [TestCase("0,0 1,0 -10,1 -10,-1 -12,3 -12,-3 10,1 10,-1 12,3 12,-3")]
    [TestCase("0,0 -20,0 21,0 -10,1 -10,-1 -12,3 -12,-3 10,1 10,-1 12,3 12,-3")]
    public void ATieThatSurvivesSlidingAlongAnAxisIsDecidedAndConfirmed(string places)
    {
        Solution solution = Market.Of(places.Split(' ').Select(place => Times(Point.Parse(place), (2, 1)))).Solve();
        Assert.That(solution.Undecided, Is.Empty);
        Assert.That(solution.Verify().Status, Is.EqualTo(Checker.CheckStatus.Accepted));
    }

    [Test]
    public void SlidingChangesTheCostByTheSlideAndOnlyOnItsOwnSide()
    {
        static WeberSet With(params int[] xs) =>
            WeberSet.Of([(10, 1), (10, -1), (12, 3), (12, -3), .. xs.Select(x => new Point(x, 0))]);
        Assert.That(Real.Compare(With(0).Cost, With(3).Cost + 3), Is.EqualTo(Sign.Zero));
        Assert.That(Real.Compare(With(0, 1, 20).Cost, With(3).Cost + 3 + 19), Is.EqualTo(Sign.Zero));
        Assert.That(Real.Compare(With(0, 1, 20).From.X, With(3).From.X), Is.EqualTo(Sign.Zero));
        Assert.That(Real.Compare(With(0).From.X, With(20).From.X), Is.EqualTo(Sign.Negative));
    }

    [Test]
    public void AWeberPointIsProvedToLieOnItsMirrorAxis()
    {
        RealPoint upright = WeberSet.Of(Seven[2..]).From,
            slanted = WeberSet.Of(Seven[2..].Select(place => Times(place, (1, 1)))).From;
        Assert.That(upright.X.Enclose(), Is.EqualTo(new Interval(3, 3)));
        Assert.That(Real.Compare(slanted.X + slanted.Y, 6), Is.EqualTo(Sign.Zero));
    }

    [Test]
    public void SimilarSetsShareTheirUnknowns()
    {
        RealPoint site = WeberSet.Of(Lopsided).From,
            image = WeberSet.Of(Lopsided.Select(place => Times(new(place.X, -place.Y), (3, 4)))).From;
        Assert.That(Real.Compare(image.X, 3 * site.X + 4 * site.Y), Is.EqualTo(Sign.Zero));
        Assert.That(
            Real.Compare(image.DistanceTo(default(Point)), 5 * site.DistanceTo(default(Point))),
            Is.EqualTo(Sign.Zero)
        );
    }

    [Test]
    public void IdentitiesHoldThroughRootsAndQuotientsAndNothingElseDoes()
    {
        // About 2.1 and 3.0.
        (Real x, Real y) = WeberSet.Of(Lopsided).From is var site ? (site.X, site.Y) : default;
        Real hair = Seeded.Number("1e-70");
        foreach (
            (Real left, Real right) in new[]
            {
                ((x * x - y * y) / (x - y), x + y),
                (Real.Sqrt((x - y) * (x - y)), y - x),
                (1 / x - 1 / (x + 1), 1 / (x * x + x)),
                (1 / (Real.Sqrt(x) + Real.Sqrt(y)), (Real.Sqrt(x) - Real.Sqrt(y)) / (x - y)),
                (Real.Sqrt(2 * x) * Real.Sqrt(3 * y), Real.Sqrt(6) * Real.Sqrt(x * y)),
            }
        )
        {
            Assert.That(Real.Compare(left, right), Is.EqualTo(Sign.Zero));
            Assert.That(Real.Compare(left + hair, right, 128), Is.AnyOf(Sign.Positive, Sign.Undecided));
            Assert.That(Real.Compare(left + hair * (x - y), right, 128), Is.AnyOf(Sign.Negative, Sign.Undecided));
            Assert.That(Real.Compare(left + hair * (x - y), right), Is.EqualTo(Sign.Negative));
        }
    }

    [Test]
    public void ATieThatIsNoIdentityIsLeftOpenRatherThanGuessed()
    {
        // The pulls on a Weber point balance, but only because of the value that it has.
        RealPoint site = WeberSet.Of(Lopsided).From;
        Real pull = Lopsided.Select(place => (site.X - place.X) / site.DistanceTo(place)).Aggregate((a, b) => a + b);
        Assert.That(Real.Compare(pull, 0, 512), Is.EqualTo(Sign.Undecided));
    }

    private static Point Times(Point a, Point b) => new(a.X * b.X - a.Y * b.Y, a.X * b.Y + a.Y * b.X);
}
