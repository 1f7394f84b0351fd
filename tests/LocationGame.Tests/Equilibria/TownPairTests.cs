namespace LocationGame.Tests;

/// <summary>The bounds for a side between two far towns, against proved Weber points.</summary>
public class TownPairTests
{
    [Test]
    public void OnlyTwoFarTownsAreAPair() =>
        Assert.That(
            MarketShapes.Names.Where(shape =>
                TownPair.Of(Aligned(Market.Of(MarketShapes.Draw(shape, 500, new Random(1))))) is not null
            ),
            Is.EqualTo((string[])["islands"]).AsCollection
        );

    [Test]
    public void ProbesKeepTheWeberPointOfEverySetThatTheUndecidedAllow([Range(1, 6)] int seed)
    {
        Random random = new(seed);
        AlignedMarket market = Aligned(Islands(random, 900, new Rational(1, seed), village: seed % 3 == 0));
        TownPair towns = TownPair.Of(market);
        int[] byHeight = [.. market.Clusters.SlotOf.OrderBy(slot => market.Buffer.Y[slot])];
        int[] InTown(double x) => [.. byHeight.Where(slot => Math.Abs(market.Buffer.X[slot] - x) < 9 * towns.Width)];
        (int[] west, int[] east, int count) = (InTown(towns.West), InTown(towns.East), random.Next(200, 440));
        int[] own = [.. west[..count], .. east[..count], .. byHeight.Except(west).Except(east)],
            open = seed % 2 == 0 ? [] : [west[count], east[count]];
        SideLanes lanes = new(Masks(market, own), Masks(market, open));
        var around = Territory.Around(market);
        int cuts = 0;
        foreach (
            int[] joined in (int[][])
                [
                    [],
                    open,
                    open[..(open.Length / 2)],
                    open[(open.Length / 2)..],
                ]
        )
        {
            (double x, double y) = WeberPointOf(market, [.. own, .. joined]);
            foreach (double step in (double[])[-0.3, -1e-2, -1e-4, -1e-9, 1e-9, 1e-4, 1e-2, 0.3])
            {
                Territory cut = AxialEdge.Narrow(
                    around,
                    market,
                    towns,
                    lanes,
                    (x + step * (towns.East - towns.West), y)
                );
                Assert.That(cut.Holds(x, y), Is.True);
                cuts += open.Length == 0 && Math.Abs(step) == 1e-4 && cut != around ? 1 : 0;
            }

            Disc[] discs =
            [
                new(
                    towns.West,
                    west[..count].Average(slot => market.Buffer.Y[slot]),
                    Math.Min(x - towns.West, 30 * towns.Width) / 1.1
                ),
                new(
                    towns.East,
                    east[..count].Average(slot => market.Buffer.Y[slot]),
                    Math.Min(towns.East - x, 30 * towns.Width) / 1.1
                ),
            ];
            var hull = CentroidHull.Of(market.Clusters, lanes, discs);
            foreach (double slope in (double[])[-1e-5, -1e-7, 0, 1e-7, 1e-5])
            {
                Assert.That(hull.Least(slope, 1).Value, Is.LessThanOrEqualTo(slope * x + y));
                Assert.That(hull.Least(slope, -1).Value, Is.LessThanOrEqualTo(slope * x - y));
            }

            Assert.That(hull.Bounds.Top - hull.Bounds.Bottom, Is.LessThan(towns.Width / 5));
        }

        // A balanced side's slope at that step is below 1e-14 of its demand, yet it decides.
        Assert.That(cuts, Is.EqualTo(open.Length == 0 ? 8 : 0));
    }

    [TestCase(4000, 1, false)]
    [TestCase(3001, 1, false)]
    [TestCase(3000, 10, false)]
    [TestCase(2000, 1, true)]
    public void BalancedPartitionsAreDroppedAndTheCheckerAgrees(int rows, int parts, bool village)
    {
        Market market = Islands(new Random(rows), rows, new Rational(1, parts), village);
        using Work work = new(new(), null, default);
        Assert.That(new PrunedSearch(market.Points, work).ProposePartitions().Count(), Is.LessThan(rows / 100));
        Solution solution = market.Solve();
        Assert.That(solution.ToCertificate(), Does.Contain("\"centroids\""));
        Assert.That(solution.Verify().Status, Is.EqualTo(CheckStatus.Accepted));
    }

    // Mirror images across the gap's axis: the firms can stand side by side half-way, and no probe may drop that.
    [Test]
    public void AnEquilibriumInTheGapIsKept()
    {
        var half = MarketShapes
            .Draw("square", 60, new Random(9))
            .Select((row, k) => new Customer((row.Location.X + k % 2 * 100_000_000, row.Location.Y + 1), 1))
            .ToList();
        var market = Market.Of([.. half, .. half.Select(row => new Customer((row.Location.X, -row.Location.Y), 1))]);
        Assert.That(TownPair.Of(Aligned(market)), Is.Not.Null);
        Solution pruned = market.Solve(new() { Method = SearchMethod.Pruned });
        Assert.That(pruned.Local, Has.Count.EqualTo(2));
        Assert.That(pruned.Local[1].First.Site.From.X.ToDouble(), Is.InRange(1e7, 9e7));
        Assert.That(pruned.Verify().Status, Is.EqualTo(CheckStatus.Accepted));
    }

    private static Market Islands(Random random, int rows, Rational demand, bool village) =>
        Market.Of([
            .. MarketShapes.Draw("islands", rows, random).Select(row => new Customer(row.Location, demand)),
            .. village ? (Customer[])[new((40_000, 12_000), demand)] : [],
        ]);

    private static AlignedMarket Aligned(Market market) => new(market.Points, EuclideanDistance.Instance);

    private static ulong[] Masks(AlignedMarket market, int[] slots)
    {
        ulong[] masks = new ulong[market.Clusters.Whole.Length];
        foreach (int slot in slots)
            masks[slot / 64] |= 1UL << slot;
        return masks;
    }

    private static (double X, double Y) WeberPointOf(AlignedMarket market, int[] slots)
    {
        PointSet points = market.Points;
        WeberSet site = Market
            .Of(
                slots
                    .Select(slot => market.Clusters.PositionAt[slot])
                    .Select(at => new Customer(points.Framed(at), points.Weight(at)))
            )
            .Weber();
        return market.Place(site.From.X.ToDouble(), site.From.Y.ToDouble());
    }
}
