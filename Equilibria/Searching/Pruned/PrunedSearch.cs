using System.Collections.Concurrent;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Searches for the bisector rather than the partition. A cell of lines is dropped when none of them can bisect the Weber
/// points of its two sides, wherever its undecided customers go; otherwise it is split by one of those customers. A cell
/// with none left is one partition, and is proposed. The customers must not all be collinear.
/// </summary>
internal sealed class PrunedSearch : IPartitionSearch
{
    private const int MostHeavy = 256,
        HeavyRatio = 4;

    // Each round hands on the cells with at most this share of the customers undecided, as the next round's parallel tasks.
    private static readonly double[] RoundShares = [0.7, 0.3];

    private readonly AlignedMarket market;
    private readonly Work work;

    public PrunedSearch(PointSet points, Work work) =>
        (market, this.work) = (new AlignedMarket(points, EuclideanDistance.Instance), work);

    /// <summary>The tree of the last <see cref="ProposePartitions"/>.</summary>
    public ISearchProof? Proof { get; private set; }

    public IEnumerable<Subset> ProposePartitions()
    {
        PointSet points = market.Points;
        int[] triangle = Triangle();
        bool isFine = market.IsThin || market.Origin is not null;
        var start = ProbedTerritory.Of(isFine ? Territory.Around(market) : Territory.Everywhere);
        PendingCell[] tasks =
        [
            .. LineCell
                .CoverOf(points, triangle[0], triangle[1], triangle[2])
                .Select(cell => new PendingCell(cell, new CellNode(), start, start)),
        ];
        Proof = new SearchTree(market.Cos, market.Sin, triangle, Array.ConvertAll(tasks, task => task.Node))
        {
            Origin = market.Origin,
            Core = isFine ? market.Core : null,
        };

        (double, double)[] heavy = Heavy();
        BisectorTest test = new(market, isFine);
        GapNarrowing? gap = TownPair.Of(market) is { } towns ? new(market, towns, test) : null;
        ConcurrentBag<CellWalk> spare = [];
        List<Subset> proposed = [];
        for (int round = 0; tasks.Length > 0; round++)
        {
            int handOnAt = round < RoundShares.Length ? (int)(RoundShares[round] * points.Count) : 0;
            PendingCell[] current = tasks;
            (Subset[] Proposed, PendingCell[] HandedOn)[] results = work.Map(
                FormattableString.Invariant($"Pruning lines, round {round + 1}"),
                current.Length,
                index =>
                {
                    CellWalk walk = spare.TryTake(out CellWalk? free) ? free : new(market, test, heavy, gap);
                    (Subset[], PendingCell[]) result = walk.Run(current[index], handOnAt);
                    spare.Add(walk);
                    return result;
                }
            );
            proposed.AddRange(results.SelectMany(result => result.Proposed));
            tasks = [.. results.SelectMany(result => result.HandedOn)];
        }

        return proposed;
    }

    public IReadOnlyCollection<Subset> ProposeDeviations(Rival rival, DoubleInterval socialCost, bool seekBest) =>
        new DeviationSearch(market, new LineCaptures(market.Points), socialCost, seekBest).Against([rival]);

    /// <summary>A large triangle of customers.</summary>
    private int[] Triangle()
    {
        PointSet points = market.Points;
        Line line = market.LineThrough(0, points.Count - 1);
        return
        [
            0,
            points.Count - 1,
            Enumerable
                .Range(1, points.Count - 2)
                .Where(position => points.Orientation(0, points.Count - 1, position) != 0)
                .MaxBy(position => market.PlaceOf(position) is var (x, y) ? Math.Abs(line.At(x, y)) : 0),
        ];
    }

    /// <summary>The customers heavy enough to hold a Weber point against many others, heaviest first.</summary>
    private (double X, double Y)[] Heavy()
    {
        double[] weights = market.Points.Weights;
        double least = weights.Length <= MostHeavy ? 0 : HeavyRatio * weights.Average();
        return
        [
            .. Enumerable
                .Range(0, weights.Length)
                .Where(position => weights[position] >= least)
                .OrderByDescending(position => weights[position])
                .Take(MostHeavy)
                .Select(market.PlaceOf),
        ];
    }
}

/// <summary>A pruned search's record: its working coordinates, its first three customers, and the four cells that they make.</summary>
internal sealed record SearchTree(double Cos, double Sin, int[] Triangle, CellNode[] Roots) : ISearchProof
{
    /// <summary>The position of the customer at the origin, if there is a core.</summary>
    public int? Origin { get; init; }

    /// <summary>For a market that is thin or has a core, whose proof is beyond format 1, the least magnitude of a place; else null.</summary>
    public double? Core { get; init; }
}
