namespace LocationGame.Equilibria;

/// <summary>The steps that a market of two far towns takes in each cell, before the ordinary probes.</summary>
internal sealed class GapNarrowing(AlignedMarket market, TownPair towns, BisectorTest test)
{
    /// <summary>Narrows the sides that may lie between the towns. True if that drops the cell, or leaves other probes nothing to do.</summary>
    public bool Narrow(
        CellNode node,
        (CellSides Sides, ProbeChoice OnLeft, ProbeChoice OnRight) cell,
        ReadOnlySpan<Line> lines,
        ref ProbedTerritory left,
        ref ProbedTerritory right
    )
    {
        (Territory x, Territory y) = BisectorTest.Abreast(lines, left.Territory, right.Territory, market.Core);
        GapProbes? ofLeft = GapProbes.For(market, towns, (cell.Sides.Left, cell.Sides), x, cell.OnLeft),
            ofRight = GapProbes.For(market, towns, (cell.Sides.Right, cell.Sides), y, cell.OnRight);
        if ((node.Drop = test.Refute(lines, x, y)) is not null)
            return true;
        (x, y) = (ofLeft?.MoveEnds(x) ?? x, ofRight?.MoveEnds(y) ?? y);
        if ((node.Drop = test.Refute(lines, x, y)) is not null)
            return true;
        (Territory? nearX, Territory? nearY) = (ofLeft?.NearCentroids(x), ofRight?.NearCentroids(y));
        (left, right) = (left with { Territory = nearX ?? x }, right with { Territory = nearY ?? y });
        if ((node.Drop = test.Refute(lines, left.Territory, right.Territory)) is not null)
            return true;
        if (nearX is null || nearY is null)
            return false;
        (left, right) = (left.Detached, right.Detached);

        // A leaf is dear to examine, so it gets every probe.
        return cell.Sides.UndecidedCount > 0;
    }
}
