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
        HeavyRatio = 4,
        DeepestTask = 200;

    // Each round hands on the cells with at most this share of the customers undecided, as the next round's parallel tasks.
    private static readonly double[] RoundShares = [0.7, 0.3];

    private readonly AlignedMarket market;
    private readonly Work work;

    public PrunedSearch(PointSet points, Work work) =>
        (market, this.work) = (new AlignedMarket(points, EuclideanDistance.Instance), work);

    /// <summary>The tree of the last <see cref="ProposePartitions"/>.</summary>
    public SearchTree? Tree { get; private set; }

    public IEnumerable<Subset> ProposePartitions()
    {
        PointSet points = market.Points;
        int[] triangle = Triangle();
        Pending[] tasks =
        [
            .. LineCell
                .CoverOf(points, triangle[0], triangle[1], triangle[2])
                .Select(cell => new Pending(cell, new CellNode(), Survey.Initial, Survey.Initial)),
        ];
        Tree = new(market.Cos, market.Sin, triangle, Array.ConvertAll(tasks, task => task.Node));

        (double, double)[] heavy = Heavy();
        BisectorTest test = new(market);
        ConcurrentBag<Roster> rosters = [];
        List<Subset> proposed = [];
        for (int round = 0; tasks.Length > 0; round++)
        {
            int handOnAt = round < RoundShares.Length ? (int)(RoundShares[round] * points.Count) : 0;
            Pending[] current = tasks;
            Walk[] walks = work.Map(
                FormattableString.Invariant($"Pruning lines, round {round + 1}"),
                current.Length,
                index =>
                {
                    Roster roster = rosters.TryTake(out Roster? spare) ? spare : new Roster(market);
                    roster.Reset();
                    Walk walk = new(this, roster, test, heavy, handOnAt);
                    walk.Visit(current[index], 0);
                    rosters.Add(roster);
                    return walk;
                }
            );
            proposed.AddRange(walks.SelectMany(walk => walk.Proposed));
            tasks = [.. walks.SelectMany(walk => walk.HandedOn)];
        }

        return proposed;
    }

    public IReadOnlyCollection<Subset> ProposeDeviations(Rival rival, DoubleInterval socialCost, bool seekBest) =>
        new DeviationSearch(market, new LineCaptures(market.Points), socialCost, seekBest).Against([rival]);

    /// <summary>A large triangle of customers.</summary>
    private int[] Triangle()
    {
        PointSet points = market.Points;
        (double nx, double ny, double offset) = market.LineThrough(0, points.Count - 1);
        return
        [
            0,
            points.Count - 1,
            Enumerable
                .Range(1, points.Count - 2)
                .Where(position => points.Orientation(0, points.Count - 1, position) != 0)
                .MaxBy(position => Math.Abs(nx * market.Buffer.X[position] + ny * market.Buffer.Y[position] + offset)),
        ];
    }

    /// <summary>The customers heavy enough to hold a Weber point against many others, heaviest first.</summary>
    private (double X, double Y)[] Heavy()
    {
        double[] weights = market.Points.Weights;
        double least = weights.Length <= MostHeavy ? 0 : HeavyRatio * market.Weight / weights.Length;
        return
        [
            .. Enumerable
                .Range(0, weights.Length)
                .Where(position => weights[position] >= least)
                .OrderByDescending(position => weights[position])
                .Take(MostHeavy)
                .Select(position => (market.Buffer.X[position], market.Buffer.Y[position])),
        ];
    }

    private readonly record struct Pending(LineCell Cell, CellNode Node, Survey Left, Survey Right);

    /// <summary>One task's depth-first walk. It starts from a fresh roster, so it does not depend on the thread that runs it.</summary>
    private sealed class Walk(
        PrunedSearch search,
        Roster roster,
        BisectorTest test,
        (double, double)[] heavy,
        int handOnAt
    )
    {
        private readonly List<Probe> leftProbes = [],
            rightProbes = [];

        public List<Subset> Proposed { get; } = [];

        public List<Pending> HandedOn { get; } = [];

        public void Visit(Pending task, int depth)
        {
            Deadline.Check();
            (LineCell cell, CellNode node, Survey left, Survey right) = task;
            Span<(double X, double Y, double Offset)> lines = stackalloc (double, double, double)[cell.Corners.Length];
            for (int i = 0; i < lines.Length; i++)
                lines[i] = search.market.LineThrough(cell.Corners[i].From, cell.Corners[i].To);
            roster.Sort(cell, lines);
            var counts = roster.Counts;
            if (counts.Undecided == 0 && (counts.Left == 0 || counts.Right == 0))
                return;

            Narrow(node, lines, ref left, ref right);
            (node.LeftProbes, node.RightProbes) = ([.. leftProbes], [.. rightProbes]);
            if (node.Drop is not null || node.Mirror is not null)
                return;
            if (counts.Undecided == 0)
            {
                Proposed.Add(roster.LeftSide);
                return;
            }

            int customer = roster.UndecidedPosition(Splitter.Choose(roster.Undecided, lines));
            (CellNode onLeft, CellNode onRight) = (new(), new());
            node.Split = (customer, onLeft, onRight);
            foreach ((int side, CellNode child) in (ReadOnlySpan<(int, CellNode)>)[(1, onLeft), (-1, onRight)])
            {
                LineCell half = cell.Keep(search.market.Points, customer, side);
                if (counts.Undecided <= handOnAt || depth == DeepestTask)
                {
                    HandedOn.Add(new(half, child, left.Detached, right.Detached));
                    continue;
                }

                Visit(new(half, child, left, right), depth + 1);
                roster.Restore(counts);
            }
        }

        /// <summary>Probes no more than it must: the test is tried again after each side's step.</summary>
        private void Narrow(
            CellNode node,
            ReadOnlySpan<(double X, double Y, double Offset)> lines,
            ref Survey left,
            ref Survey right
        )
        {
            leftProbes.Clear();
            rightProbes.Clear();
            Surveyor onLeft = new(roster.Left, roster.Undecided, leftProbes),
                onRight = new(roster.Right, roster.Undecided, rightProbes);
            (Survey leftBefore, Survey rightBefore) = (left, right);
            for (
                int step = 0;
                node.Mirror is null && (node.Drop = test.Refute(lines, left.Territory, right.Territory)) is null;
                step++
            )
            {
                switch (step)
                {
                    case 0:
                        left = onLeft.First(left);
                        break;
                    case 1:
                        right = onRight.First(right);
                        break;
                    case 2:
                        node.Mirror = Mirror(lines, left, right);
                        break;
                    case 3:
                        left = onLeft.Refine(left, leftBefore, heavy);
                        break;
                    case 4:
                        right = onRight.Refine(right, rightBefore, heavy);
                        break;
                    default:
                        return;
                }
            }
        }

        private (bool OfLeft, Probe Probe)? Mirror(
            ReadOnlySpan<(double X, double Y, double Offset)> lines,
            in Survey left,
            in Survey right
        )
        {
            bool ofLeft = left.Territory.DiscRadius > right.Territory.DiscRadius;
            Probe? probe = ofLeft
                ? MirrorTest.Refute(lines, right.Territory, left, roster.Left, roster.Undecided)
                : MirrorTest.Refute(lines, left.Territory, right, roster.Right, roster.Undecided);
            return probe is { } found ? (ofLeft, found) : null;
        }
    }
}

/// <summary>A pruned search's record: its turn of the frame, its first three customers, and the four cells that they make.</summary>
internal sealed record SearchTree(double Cos, double Sin, int[] Triangle, CellNode[] Roots);
