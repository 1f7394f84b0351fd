using System.Numerics;

namespace LocationGame.Tests;

/// <summary>The sums that summarise clusters, against plain loops over every customer.</summary>
public class ClusterTests
{
    // The disc has more clusters than fit in one block of a kernel.
    private static readonly Dictionary<string, int> Sizes = new()
    {
        ["square"] = 9000,
        ["towns"] = 9000,
        ["road"] = 9000,
        ["stray"] = 9000,
        ["census"] = 9000,
        ["disc"] = Kernel.Block * Clusters.Size + 3000,
    };
    private static readonly string[] Shapes = [.. Sizes.Keys];

    [Test]
    public void EveryCustomerHasOneSlotInsideItsCluster([ValueSource(nameof(Shapes))] string shape)
    {
        Clusters clusters = Aligned(shape).Clusters;
        Assert.That(clusters.PositionAt.Order(), Is.EqualTo(Enumerable.Range(0, clusters.SlotOf.Length)).AsCollection);
        Assert.That(clusters.Whole.Sum(BitOperations.PopCount), Is.EqualTo(clusters.SlotOf.Length));
        Assert.That(
            clusters.SlotOf.All(slot =>
                Doubles.Length(
                    clusters.Members.X[slot] - clusters.X[slot / 64],
                    clusters.Members.Y[slot] - clusters.Y[slot / 64]
                ) <= clusters.Radius[slot / 64]
            ),
            Is.True
        );
    }

    [Test]
    public void SummarisedPullsAreWithinTheirErrorAndUnderstateTheCurvature([ValueSource(nameof(Shapes))] string shape)
    {
        AlignedMarket market = Aligned(shape);
        (Random random, int summarised) = (new(5), 0);
        ClusterPulls pulls = new(market);
        for (int trial = 0; trial < 60; trial++)
        {
            ((double x, double y), double edge) = (Somewhere(market, random), Somewhere(market, random).X);
            int[] slots = [.. market.Clusters.SlotOf.Where(slot => market.Buffer.X[slot] < edge)];
            ulong[] masks = new ulong[market.Clusters.Whole.Length];
            PointBuffer all = new(slots.Length);
            foreach ((int index, int slot) in slots.Index())
            {
                masks[slot / 64] |= 1UL << slot;
                (all.X[index], all.Y[index], all.Weights[index]) = (
                    market.Buffer.X[slot],
                    market.Buffer.Y[slot],
                    market.Buffer.Weights[slot]
                );
            }

            double radius = market.Core * Math.ScaleB(1, -random.Next(2, 20));
            pulls.Select(masks);
            PullSums near = pulls.At(x, y, radius, Math.ScaleB(1, -random.Next(4, 22))),
                exact = PullSums.At(new(all, 0, slots.Length), x, y, radius, market.Magnitude(x, y));
            Symmetric spare = new(exact.Hxx - near.Hxx, exact.Hxy - near.Hxy, exact.Hyy - near.Hyy);
            Assert.That(
                Doubles.Length(near.Gx - exact.Gx, near.Gy - exact.Gy),
                Is.LessThanOrEqualTo(near.Omitted + 1e-12 * exact.Weight)
            );
            Assert.That(
                spare.Xx + spare.Yy - spare.LargestEigenvalue,
                Is.GreaterThanOrEqualTo(-1e-12 * (exact.Hxx + exact.Hyy))
            );
            Assert.That(near.Weight, Is.EqualTo(exact.Weight).Within(1e-10).Percent);
            summarised += near.Omitted > 0 ? 1 : 0;
        }

        Assert.That(summarised, Is.GreaterThan(20));
    }

    [Test]
    public void CappedCostsBoundEverySiteOfASquareAndSortItsCustomers([ValueSource(nameof(Shapes))] string shape)
    {
        AlignedMarket market = Aligned(shape);
        Random random = new(6);
        int[] slots = market.Clusters.SlotOf;
        (double[] xs, double[] ys, double[] weights) = (market.Buffer.X, market.Buffer.Y, market.Buffer.Weights);
        for (int trial = 0; trial < 50; trial++)
        {
            ((double rivalX, double rivalY), (double x, double y)) = (
                Somewhere(market, random),
                Somewhere(market, random)
            );
            double[] caps =
            [
                .. xs.Select(
                    (_, slot) =>
                        1.2 * Doubles.Length(xs[slot] - rivalX, ys[slot] - rivalY) - market.Core * (trial % 3) / 20
                ),
            ];
            CappedCosts costs = new(
                market,
                caps,
                (a, b) =>
                    Doubles.Length(a - rivalX, b - rivalY) is var d
                        ? (1.2 * (a - rivalX) / d, 1.2 * (b - rivalY) / d)
                        : default,
                []
            );
            double Gap(int slot, double atX, double atY) => Doubles.Length(atX - xs[slot], atY - ys[slot]) - caps[slot];
            double Cost(double atX, double atY) =>
                slots.Sum(slot => weights[slot] * (caps[slot] + Math.Min(0, Gap(slot, atX, atY))));

            double half = market.Core * Math.ScaleB(1, -1 - trial % 17),
                reach = 1.415 * half,
                weight = weights.Sum(),
                noise = 1e-13 * weight;
            (SquareSums sums, _) = costs.Over(new(x, y, half), reach, weight);
            double least = Enumerable.Range(0, 9).Min(k => Cost(x + (k / 3 - 1) * half, y + (k % 3 - 1) * half));
            Assert.That(sums.Least, Is.LessThanOrEqualTo(least + noise).And.GreaterThan(least - weight * half * 4));
            Assert.That(sums.Centre, Is.GreaterThanOrEqualTo(Cost(x, y) - noise));
            (ulong[] won, ulong[] doubtful) = costs.Planes.Sort(x, y, reach);
            Assert.That(slots.All(slot => (won[slot / 64] >> slot & 1) == 1 == Gap(slot, x, y) < -reach), Is.True);
            Assert.That(
                slots.All(slot => (doubtful[slot / 64] >> slot & 1) == 1 == Math.Abs(Gap(slot, x, y)) <= reach),
                Is.True
            );
            Assert.That(sums.Close, Is.GreaterThanOrEqualTo(doubtful.Sum(BitOperations.PopCount)));
        }
    }

    [Test]
    public void SummariesGiveTheSameBitsAtEveryWidth([ValueSource(nameof(Shapes))] string shape)
    {
        AlignedMarket market = Aligned(shape);
        (Clusters clusters, Random random) = (market.Clusters, new(7));
        for (int trial = 0; trial < 20; trial++)
        {
            ((double rivalX, double rivalY), (double x, double y)) = (
                Somewhere(market, random),
                Somewhere(market, random)
            );
            double half = market.Core * Math.ScaleB(1, -1 - trial);
            double[] caps = [.. market.Buffer.X.Zip(market.Buffer.Y, (a, b) => Doubles.Length(a - rivalX, b - rivalY))];
            ulong[] masks = Array.ConvertAll(clusters.Whole, whole => random.Next(3) == 0 ? 0 : whole);
            Expansion near = trial % 2 == 0 ? null : new(clusters, x + half, y - half);
            CapPlanes planes = new(market, caps, (_, _) => default, []);
            AgreeAtEveryWidth<CostSummary, SquareSums>(clusters, marks =>
                new(clusters, planes, new(x, y, half), 1.415 * half, near, marks)
            );
            AgreeAtEveryWidth<PullSummary, PullSums>(clusters, marks =>
                new(market, masks, (x, y), half, half / market.Core, near, marks)
            );
        }
    }

    private static void AgreeAtEveryWidth<TKernel, TSums>(Clusters clusters, Func<bool[], TKernel> kernel)
        where TKernel : struct, IKernel<TSums>
    {
        (TSums Sums, bool[] Marks) Run<T>()
            where T : struct, ILanes<T>
        {
            bool[] marks = new bool[clusters.Count];
            return (Kernel.Run<TKernel, TSums, T>(kernel(marks), clusters.Centroids), marks);
        }

        Assert.That(new[] { Run<Lanes128>(), Run<Lanes512>() }, Is.All.EqualTo(Run<Lanes256>()));
    }

    private static AlignedMarket Aligned(string shape) =>
        new(Market.Of(MarketShapes.Draw(shape, Sizes[shape], new Random(3))).Points, EuclideanDistance.Instance);

    /// <summary>A place between two customers, neither of which is likely to be an outlier.</summary>
    private static (double X, double Y) Somewhere(AlignedMarket market, Random random)
    {
        ((double ax, double ay), (double bx, double by)) = (
            market.PlaceOf(random.Next(1, market.Points.Count)),
            market.PlaceOf(random.Next(1, market.Points.Count))
        );
        return (0.7 * ax + 0.3 * bx, 0.7 * ay + 0.3 * by);
    }
}
