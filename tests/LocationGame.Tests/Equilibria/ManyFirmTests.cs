namespace LocationGame.Tests;

/// <summary>The search set by set, and the box search's clusters and proof.</summary>
public class ManyFirmTests
{
    private static Market Lattice(int customers, int seed)
    {
        Random random = new(seed);
        return Market.Of(
            Enumerable
                .Range(0, 16)
                .OrderBy(_ => random.Next())
                .Take(customers)
                .Select(k => new Customer((k / 4, k % 4), 1 + random.Next(seed % 2 + 1)))
        );
    }

    [Test]
    public void ServableSetsAreThoseThatHoldTheirHulls([Range(1, 6)] int seed)
    {
        FramedGame game = new Game(Lattice(9, seed), 3).Framed;
        PointSet points = game.Points;
        bool HoldsItsHull(ulong mask)
        {
            Subset set = new(points.Count, [mask]);
            ConvexPolygon hull = ConvexPolygon.Around(set.Members().Select(points.Original));
            return points
                .All.Members()
                .All(position => set.Contains(position) || !hull.Contains(points.Original(position)));
        }

        ServableSets sets = ServableSets.Of(game, 512);
        Assert.That(
            sets.Masks,
            Is.EquivalentTo(Enumerable.Range(1, 511).Select(mask => (ulong)mask).Where(HoldsItsHull))
        );
        Assert.That(
            sets.Without(0b10010).Select(index => sets.Masks[index]),
            Is.EqualTo(sets.Masks.Where(mask => (mask & 0b10010) == 0))
        );
        Assert.That(ServableSets.Of(game, sets.Masks.Count - 1), Is.Null);
    }

    // The checker examines every assignment, convex or not.
    [Test]
    public void TheCheckerFindsNothingThatTheSetsMiss(
        [Range(1, 6)] int seed,
        [Values("0,1 0,1 0,1", "0,1 0,1 0,1 0,1", "0,1 0,1 1/2,1", "0,2 0,1 1,1 3,1")] string firms
    )
    {
        Solution solution = GameTests.Of(Lattice(7, seed), firms).Solve(new() { Method = SearchMethod.Sweep });
        Assert.That(solution.Proof, Is.Null);
        Assert.That(solution.Verify(), Has.Property("Status").EqualTo(CheckStatus.Accepted));
    }

    [TestCase("lattice-16", 4, "7 Nash equilibria, 6 of them not social optima; all certified")]
    [TestCase("square-20", 5, "1 Nash equilibrium, a social optimum; all certified")]
    [TestCase("three-towns-12", 6, "1 Nash equilibrium, a social optimum; all certified")]
    public void ManyFirmsInASmallMarketAreSearchedBySets(string name, int firms, string summary)
    {
        Game game = new(Fault(name), firms);
        Assert.That(Searches.Choose(game.Framed, new()), Is.EqualTo(SearchKind.Assignments));
        Assert.That(Searches.Choose(game.Framed, new() { ForCertificate = true }), Is.EqualTo(SearchKind.Boxes));
        Assert.That(game.Solve().ToString(), Is.EqualTo(summary));
    }

    [Test]
    public void DearWeberPointsMakeBoxesTheQuickerSearch() =>
        Assert.That(
            Searches.Choose(new Game(Fault("road-12"), Distance.Parse("l1.5")).Framed, new()),
            Is.EqualTo(SearchKind.Boxes)
        );

    [Test]
    public void ADominantCustomerTakesFewBoxes()
    {
        Solution solution = new Game(Market.Random(30, 7, 9).WithDemand(0, 1_000_000), 3).Solve(
            new() { Method = SearchMethod.Pruned }
        );
        Assert.That(((BoxProof)solution.Proof).Trees.Sum(tree => tree.Tree.Steps().Count()), Is.LessThan(50_000));
        Assert.That(solution.Verify().Status, Is.EqualTo(CheckStatus.Accepted));
    }

    [TestCase(1, "0,1 0.1,1")]
    [TestCase(2, "0.05,1 0,3/2")]
    [TestCase(3, "0,1 0.3,1 5,1")]
    public void StepsProvedWithClustersHoldCustomerByCustomer(int seed, string firms)
    {
        Game game = GameTests.Of(Market.Random(301, seed, 5), firms);
        Solution solution = game.Solve();
        Assert.That(solution.Verify().Status, Is.EqualTo(CheckStatus.Accepted));
        Assert.That(game.Solve(new() { Threads = 1 }).ToCertificate(), Is.EqualTo(solution.ToCertificate()));
    }

    [Test]
    public void BoxesWithTwoFirmsTogetherDoNotMultiply()
    {
        // One customer has two thirds of the demand. Such boxes then end only by a far move.
        Game game = new(MarketFamilies.Draw("towns", 1000, seed: 2, number: 1), 3);
        using Deadline steps = new(null) { MostPolls = 2_000_000 };
        Assert.That(game.Solve().Undecided, Is.Empty);
    }

    [Test]
    public void PackedStepsComeBackInPreorder()
    {
        BoxTree root = new(),
            first = new(),
            second = new();
        root.Fill([new(BoxRule.X, 5), new(BoxRule.Slope, -1024, 0, 1024, -1)], [first, second]);
        second.Fill([new(BoxRule.Leaf)], []);
        first.Fill([new(BoxRule.Move, 1, -20_000_000, 20_000_000)], []);
        Assert.That(
            root.Steps().Select(step => $"{step.Rule} {string.Join(' ', step.Numbers)}"),
            Is.EqualTo(new[] { "X 5", "Slope -1024 0 1024 -1", "Move 1 -20000000 20000000", "Leaf " })
        );
    }

    private static Market Fault(string name) => MarketFile.Read(Repository.Fault($"markets/{name}.csv")).Market;
}
