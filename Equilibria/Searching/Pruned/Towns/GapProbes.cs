using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Chooses the probes for a side whose Weber points may lie between two towns. Any probe is valid, so nothing here affects what is proved.
/// </summary>
/// <remarks>
/// At a distance t, a town of weight W pulls with about W − S/(2t²), where S is its second moment across the gap. That tells how far from
/// each town the side's imbalance keeps its Weber points.
/// </remarks>
internal sealed class GapProbes
{
    // From this many widths away a town is as good as a point, and a larger disc would only take in strangers.
    private const int Far = 256;

    // In a territory of fewer widths, the ordinary probes do better.
    private const int Long = 2;

    private readonly AlignedMarket market;
    private readonly TownPair towns;
    private readonly SideLanes lanes;
    private readonly ProbeChoice ordinary;
    private readonly bool isLeaf;
    private readonly Town west,
        east;
    private readonly double ownWeight;

    private GapProbes(AlignedMarket market, TownPair towns, CellSides.Side side, CellSides cell, ProbeChoice ordinary)
    {
        (this.market, this.towns, this.ordinary) = (market, towns, ordinary);
        (lanes, isLeaf) = (new(side.Masks, cell.Undecided), cell.UndecidedCount == 0);
        (var mine, var undecided) = (towns.MomentsOf(side.Masks), towns.MomentsOf(cell.Undecided));
        (west, east) = (Town.Of(mine.West, undecided.West), Town.Of(mine.East, undecided.East));
        ownWeight = west.Own + east.Own + mine.Elsewhere.Weight;
    }

    /// <summary>Null unless the territory is long, and the side has a good part of each town.</summary>
    public static GapProbes? For(
        AlignedMarket market,
        TownPair towns,
        (CellSides.Side Side, CellSides Cell) customers,
        in Territory territory,
        ProbeChoice ordinary
    )
    {
        if (territory.Width < Long * towns.Width || 8 * customers.Cell.UndecidedWeight > customers.Side.Weight)
        {
            return null;
        }

        GapProbes choice = new(market, towns, customers.Side, customers.Cell, ordinary);
        return Math.Min(choice.west.Own, choice.east.Own) > PullSums.Relative * choice.ownWeight ? choice : null;
    }

    /// <summary>Moves both ends in, as near to the Weber points of the most lopsided sets as will still show a slope.</summary>
    public Territory MoveEnds(Territory territory)
    {
        (double x, double y) = Aim(2 * west.Own + west.Open - ownWeight, 2 * east.Own - west.Open - ownWeight, -1);
        if (x - west.X > 1.2 * (territory.Left - west.X) || east.X - x < 0.999 * (east.X - territory.Left))
            territory = MoveEdge(territory, x, y);
        (x, y) = Aim(2 * west.Own - east.Open - ownWeight, 2 * east.Own + east.Open - ownWeight, 1);
        return east.X - x > 1.2 * (east.X - territory.Right) || x - west.X < 0.999 * (territory.Right - west.X)
            ? MoveEdge(territory, x, y)
            : territory;
    }

    /// <summary>Confines the territory to the hull of the two towns' centroids, if it is clear of both; else null.</summary>
    public Territory? NearCentroids(Territory territory)
    {
        Disc Around(Town town, double clearance) =>
            new(
                town.X,
                town.Y,
                Math.Min(
                    clearance / (Territory.Widening * Territory.Widening),
                    Math.Min(Far * towns.Width, (east.X - west.X) / 4)
                )
            );

        Disc[] discs = [Around(west, territory.Left - west.X), Around(east, east.X - territory.Right)];
        if (
            territory.Width < Long * towns.Width
            || !discs.All(disc => disc.Radius > Math.Max(towns.Width / 8, CentroidHull.LeastRadius))
            || CentroidHull.Of(market.Clusters, lanes, discs) is not { } hull
        )
        {
            return null;
        }

        ordinary.Record(new(0, 0, 0) { Kind = ProbeKind.Centroids, Towns = discs });
        return territory.Within(hull);
    }

    private Territory MoveEdge(Territory territory, double x, double y)
    {
        // Only a balanced side needs the digits that take a pass over all its customers.
        if (Math.Min(x - west.X, east.X - x) < Far * towns.Width || !isLeaf)
            return ordinary.ProbeAt(territory, x, y, out _, worthKeeping: 1);
        Territory narrowed = AxialEdge.Narrow(territory, market, towns, lanes, (x, y));
        if (narrowed != territory)
            ordinary.Record(new(x, y, 0) { Kind = ProbeKind.Axial });
        return narrowed;
    }

    /// <summary>A place on the valley's floor, a little to one side of where the slope is zero.</summary>
    /// <param name="westExcess">By how much the west town outweighs all else.</param>
    /// <param name="eastExcess">The same for the east town.</param>
    /// <param name="direction">The side to step to: −1 for the west.</param>
    private (double X, double Y) Aim(double westExcess, double eastExcess, int direction)
    {
        // The unknown is the ratio of the distances to the two towns, so that both ends of the gap are resolved.
        double gap = east.X - west.X,
            low = towns.Width / gap / 64,
            high = 1 / low;
        double Near(double ratio) => gap * ratio / (1 + ratio);
        while (high > (1 + 1e-7) * low)
        {
            double ratio = Math.Sqrt(low * high),
                toWest = Near(ratio),
                toEast = Near(1 / ratio),
                slope =
                    (ratio < 1 ? westExcess : -eastExcess)
                    - west.Moment / (2 * toWest * toWest)
                    + east.Moment / (2 * toEast * toEast);
            (low, high) = slope < 0 ? (ratio, high) : (low, ratio);
        }

        // Within a town the model fails, and the slope is steep just outside.
        double nearest = Near(Math.Min(low, 1 / low)),
            step = 1 + (isLeaf && nearest > Far * towns.Width ? 1e-5 + towns.Width / nearest : 0.15),
            outside = towns.Width / (2 * gap),
            stepped = direction < 0 ? Math.Min(low / step, 1 / outside) : Math.Max(low * step, outside),
            eastShare = stepped * east.Blend / (west.Blend + stepped * east.Blend);
        return (west.X + Near(stepped), west.Y + eastShare * (east.Y - west.Y));
    }

    /// <summary>The weights of the side's own and the undecided customers in a town; and, with the undecided halved, their centroid and S.</summary>
    private readonly record struct Town(double Own, double Open, double X, double Y, double Moment)
    {
        public double Blend => Own + Open / 2;

        public static Town Of(Moments own, Moments open)
        {
            Moments blend = own + open * 0.5;
            (double x, double y) = (blend.X / blend.Weight, blend.Y / blend.Weight);
            return new(own.Weight, open.Weight, x, y, Math.Max(0, blend.YSquared - blend.Y * y));
        }
    }
}
