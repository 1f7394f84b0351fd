using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>The sums of one side of a cell, and of its undecided customers, as exact as the doubt makes worthwhile.</summary>
internal readonly struct SideSums(
    AlignedMarket market,
    (ClusterPulls Own, ClusterPulls Open) pulls,
    CellSides.Side side,
    CellSides cell
)
{
    // The undecided make the pull uncertain by half their weight. Most clusters are far within the tolerance, so they add little to that.
    private readonly double tolerance = Math.Clamp(
        cell.UndecidedWeight / (3 * side.Weight + DistanceSums.Underflow),
        PullSums.Relative,
        1.0 / 16
    );

    public AlignedMarket Market => market;

    public bool IsEmpty => side.IsEmpty;

    public PullSums Own(double x, double y, double radius) => pulls.Own.At(x, y, radius, tolerance);

    /// <summary>Roughly the sums of those who joined the side in this cell, and of the undecided. It is only for aiming.</summary>
    public (PullSums Joined, PullSums Open) Guess(double x, double y, double radius) =>
        (pulls.Own.Guess(side.Joined, x, y, radius), pulls.Own.Guess(cell.Undecided, x, y, 1));

    public PullSums Open(double x, double y, double radius) => pulls.Open.At(x, y, radius, 1.0 / 64);

    /// <summary>
    /// A customer that is neither clearly at a probe nor clearly away from it. A checker's rounding could put it on the other
    /// side of that line, and get a weaker bound; so such a probe proves nothing.
    /// </summary>
    public (double X, double Y)? Borderline(Probe probe)
    {
        double here = PullSums.HereRadius * market.Magnitude(probe.X, probe.Y);
        foreach (
            int slot in pulls.Own.Near(probe.X, probe.Y, 2 * here).Concat(pulls.Open.Near(probe.X, probe.Y, 2 * here))
        )
        {
            (double x, double y) = (market.Buffer.X[slot], market.Buffer.Y[slot]);
            if (Doubles.Length(x - probe.X, y - probe.Y) is var distance && distance > here / 4 && distance < 2 * here)
                return (x, y);
        }

        return null;
    }

    /// <summary>The side's weight clearly within a radius of the origin, and that of it and the undecided that may be beyond.</summary>
    public (double Inside, double Outside) Around(double radius)
    {
        (Clusters clusters, double inside, double outside) = (market.Clusters, 0, 0);
        radius /= Territory.Widening;
        for (int cluster = 0; cluster < clusters.Count; cluster++)
        {
            double distance = Doubles.Length(clusters.X[cluster], clusters.Y[cluster]);
            bool isWithin = distance + clusters.Radius[cluster] < radius;
            ulong counted = isWithin ? side.Masks[cluster] : side.Masks[cluster] | cell.Undecided[cluster];
            if (counted == 0)
                continue;
            if (counted == clusters.Whole[cluster] && (isWithin || distance - clusters.Radius[cluster] > radius))
            {
                (inside, outside) = isWithin
                    ? (inside + clusters.Weight[cluster], outside)
                    : (inside, outside + clusters.Weight[cluster]);
                continue;
            }

            foreach (int slot in Clusters.Slots(cluster, counted))
            {
                if (Doubles.Length(market.Buffer.X[slot], market.Buffer.Y[slot]) >= radius)
                    outside += market.Buffer.Weights[slot];
                else if ((side.Masks[cluster] >> slot & 1) == 1)
                    inside += market.Buffer.Weights[slot];
            }
        }

        return (inside, outside);
    }
}
