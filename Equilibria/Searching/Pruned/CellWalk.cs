using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A cell that is yet to be examined, with what its parent knew of both sides.</summary>
internal readonly record struct PendingCell(LineCell Cell, CellNode Node, ProbedTerritory Left, ProbedTerritory Right);

/// <summary>One thread's depth-first walks through cells. Each sorts the customers afresh, so it does not depend on the thread that runs it.</summary>
internal sealed class CellWalk(AlignedMarket market, BisectorTest test, (double, double)[] heavy, GapNarrowing? gap)
{
    private const int Deepest = 60;

    private readonly ClusterPulls leftPulls = new(market),
        rightPulls = new(market),
        openPulls = new(market);
    private readonly List<CellSides> byDepth = [];
    private readonly List<Probe> leftProbes = [],
        rightProbes = [];
    private readonly List<Subset> proposed = [];
    private readonly List<PendingCell> handedOn = [];

    /// <summary>The left sides of the leaves, and the cells that are left for other walks: those with few enough undecided, or too deep.</summary>
    public (Subset[] Proposed, PendingCell[] HandedOn) Run(PendingCell start, int handOnAt)
    {
        proposed.Clear();
        handedOn.Clear();
        Visit(start, 0, handOnAt);
        return ([.. proposed], [.. handedOn]);
    }

    private void Visit(PendingCell task, int depth, int handOnAt)
    {
        Deadline.Check();
        (LineCell cell, CellNode node, ProbedTerritory left, ProbedTerritory right) = task;
        Span<Line> lines = stackalloc Line[cell.Corners.Length];
        for (int i = 0; i < lines.Length; i++)
            lines[i] = market.LineThrough(cell.Corners[i].From, cell.Corners[i].To);
        if (depth == byDepth.Count)
            byDepth.Add(new(market));
        CellSides sides = byDepth[depth];
        sides.Sort(depth == 0 ? null : byDepth[depth - 1], cell, lines);
        if (sides.UndecidedCount == 0 && (sides.Left.IsEmpty || sides.Right.IsEmpty))
            return;

        Narrow(node, sides, lines, ref left, ref right);
        (node.LeftProbes, node.RightProbes) = ([.. leftProbes], [.. rightProbes]);
        if (node.Drop is not null || node.Mirror is not null)
            return;
        if (sides.UndecidedCount == 0)
        {
            proposed.Add(market.Clusters.ToSubset(sides.Left.Masks));
            return;
        }

        int customer = market.Clusters.PositionAt[Splitter.Choose(market.Clusters, sides, lines)];
        (CellNode onLeft, CellNode onRight) = (new(), new());
        node.Split = (customer, onLeft, onRight);
        foreach ((int side, CellNode child) in (ReadOnlySpan<(int, CellNode)>)[(1, onLeft), (-1, onRight)])
        {
            LineCell half = cell.Keep(market.Points, customer, side);
            if (sides.UndecidedCount <= handOnAt || depth == Deepest)
                handedOn.Add(new(half, child, left.Detached, right.Detached));
            else
                Visit(new(half, child, left, right), depth + 1, handOnAt);
        }
    }

    /// <summary>Probes no more than it must: the test is tried again after each side's step.</summary>
    private void Narrow(
        CellNode node,
        CellSides sides,
        ReadOnlySpan<Line> lines,
        ref ProbedTerritory left,
        ref ProbedTerritory right
    )
    {
        leftProbes.Clear();
        rightProbes.Clear();
        leftPulls.Select(sides.Left.Masks);
        rightPulls.Select(sides.Right.Masks);
        openPulls.Select(sides.Undecided);
        SideSums ofLeft = new(market, (leftPulls, openPulls), sides.Left, sides),
            ofRight = new(market, (rightPulls, openPulls), sides.Right, sides);
        ProbeChoice onLeft = new(ofLeft, leftProbes),
            onRight = new(ofRight, rightProbes);
        (ProbedTerritory leftBefore, ProbedTerritory rightBefore) = (left, right);
        if (gap?.Narrow(node, (sides, onLeft, onRight), lines, ref left, ref right) == true)
            return;
        for (int step = 0; ; step++)
        {
            if ((node.Drop = test.Refute(lines, left.Territory, right.Territory)) is not null)
                return;
            switch (step)
            {
                case 0:
                    left = onLeft.First(left);
                    break;
                case 1:
                    right = onRight.First(right);
                    break;
                case 2:
                    bool isLeftLoose = left.Territory.DiscRadius > right.Territory.DiscRadius;
                    Probe? probe = isLeftLoose
                        ? MirrorTest.Refute(lines, right.Territory, left, ofLeft)
                        : MirrorTest.Refute(lines, left.Territory, right, ofRight);
                    if (probe is { } found)
                    {
                        node.Mirror = (isLeftLoose, found);
                        return;
                    }

                    left = onLeft.Refine(left, leftBefore, heavy);
                    break;
                case 3:
                    right = onRight.Refine(right, rightBefore, heavy);
                    break;
                default:
                    return;
            }
        }
    }
}
