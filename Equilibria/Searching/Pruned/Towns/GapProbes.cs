using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;
using static System.Runtime.Intrinsics.Vector512;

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

    private readonly AlignedMarket market;
    private readonly TownPair towns;
    private readonly SideLanes lanes;
    private readonly List<Probe> probes;
    private readonly Town west,
        east;
    private readonly double ownWeight;

    private GapProbes(AlignedMarket market, TownPair towns, SideLanes lanes, List<Probe> probes)
    {
        (this.market, this.towns, this.lanes, this.probes) = (market, towns, lanes, probes);
        ((west, ownWeight), (east, _)) = (Measure(towns.West), Measure(towns.East));
    }

    /// <summary>Null unless the territory reaches into the gap, and the side has a good part of each town.</summary>
    public static GapProbes? For(
        AlignedMarket market,
        TownPair towns,
        (CellSides.Side Side, CellSides Cell) customers,
        in Territory territory,
        List<Probe> probes
    )
    {
        if (
            territory.Right < towns.West + towns.Width / 4
            || territory.Left > towns.East - towns.Width / 4
            || 8 * customers.Cell.UndecidedWeight > customers.Side.Weight
        )
        {
            return null;
        }

        GapProbes choice = new(market, towns, new(customers.Side.Masks, customers.Cell.Undecided), probes);
        return choice.west.Own > 0 && choice.east.Own > 0 ? choice : null;
    }

    /// <summary>Cuts both ends, as near to the Weber points of the most lopsided sets as will still show a slope.</summary>
    public Territory CutEnds(Territory territory)
    {
        (double x, double y) = Aim(2 * west.Own + west.Open - ownWeight, 2 * east.Own - west.Open - ownWeight, -1);
        if (x - west.X > 1.2 * (territory.Left - west.X) || east.X - x < 0.999 * (east.X - territory.Left))
            territory = Cut(territory, x, y);
        (x, y) = Aim(2 * west.Own - east.Open - ownWeight, 2 * east.Own + east.Open - ownWeight, 1);
        return east.X - x > 1.2 * (east.X - territory.Right) || x - west.X < 0.999 * (territory.Right - west.X)
            ? Cut(territory, x, y)
            : territory;
    }

    /// <summary>Confines the territory to the hull of the two towns' centroids, if it is clear of both.</summary>
    public Territory NearCentroids(Territory territory)
    {
        Disc Around(Town town, double clearance) =>
            new(
                town.X,
                town.Y,
                Math.Min(
                    clearance / (Territory.Room * Territory.Room),
                    Math.Min(Far * towns.Width, (east.X - west.X) / 4)
                )
            );

        Disc[] discs = [Around(west, territory.Left - west.X), Around(east, east.X - territory.Right)];
        if (
            !discs.All(disc => disc.Radius > Math.Max(towns.Width / 8, CentroidHull.LeastRadius))
            || CentroidHull.Of(market, lanes, discs) is not { } hull
        )
        {
            return territory;
        }

        probes.Add(new(0, 0, 0) { Kind = ProbeKind.Centroids, Towns = discs });
        return territory.Within(hull);
    }

    private Territory Cut(Territory territory, double x, double y)
    {
        if (!(territory.Left < x && x < territory.Right && Math.Abs(y) <= 1))
            return territory;
        Territory narrowed = AxialCut.Narrow(territory, market, towns, lanes, (x, y));
        if (narrowed != territory)
            probes.Add(new(x, y, 0) { Kind = ProbeKind.Axial });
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

        double step = 1 + Math.Min(0.3, 1e-5 + towns.Width / (4 * Near(Math.Min(low, 1 / low)))),
            stepped = direction < 0 ? low / step : low * step,
            eastShare = stepped * east.Blend / (west.Blend + stepped * east.Blend);
        return (west.X + Near(stepped), west.Y + eastShare * (east.Y - west.Y));
    }

    /// <summary>The side's part of the town around a first coordinate, and the weight of the whole side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Town Town, double OwnWeight) Measure(double centre)
    {
        Vector512<double> zero = Vector512<double>.Zero,
            reach = Create(2 * towns.Width),
            all = zero,
            own = zero,
            open = zero,
            sumX = zero,
            sumY = zero,
            squares = zero;
        for (SideLanes each = lanes; each.MoveNext(); )
        {
            Vector512<double> dx = market.Buffer.X.Load(each.Slot) - Create(centre),
                y = market.Buffer.Y.Load(each.Slot),
                q = market.Buffer.Weights.Load(each.Slot),
                isNear = LessThan(Abs(dx), reach),
                mine = q & each.IsOwn,
                undecided = q & each.IsOpen & isNear,
                blend = (mine & isNear) + 0.5 * undecided;
            (all, own, open) = (all + mine, own + (mine & isNear), open + undecided);
            (sumX, sumY, squares) = (sumX + blend * dx, sumY + blend * y, squares + blend * y * y);
        }

        double weight = own.Total() + open.Total() / 2,
            meanY = sumY.Total() / weight;
        return (
            new(
                own.Total(),
                open.Total(),
                centre + sumX.Total() / weight,
                meanY,
                Math.Max(0, squares.Total() - weight * meanY * meanY)
            ),
            all.Total()
        );
    }

    /// <summary>The weights of the side's own and the undecided customers in a town; and, with the undecided halved, their centroid and S.</summary>
    private readonly record struct Town(double Own, double Open, double X, double Y, double Moment)
    {
        public double Blend => Own + Open / 2;
    }
}
