namespace LocationGame.Experiments;

/// <summary>
/// The game in doubles over all 2ⁿ sets of customers, so that it relies on no geometry: a firm that picks a set to serve
/// earns at most its true profit, and exactly that for the right set.
/// </summary>
internal sealed class BruteForceGame
{
    private const double Converged = 1e-13,
        Settled = 1e-12,
        Stride = 1e-3;
    private const int MostRounds = 40;

    private readonly FloatMarket market;
    private readonly int[][] members;
    private readonly double[] leastCost;

    public BruteForceGame(FloatMarket market)
    {
        this.market = market;
        members =
        [
            .. Enumerable
                .Range(0, 1 << market.Count)
                .Select(set => Enumerable.Range(0, market.Count).Where(i => (set >> i & 1) == 1).ToArray()),
        ];
        leastCost = Array.ConvertAll(members, set =>
            set.Length == 0 ? 0 : market.Cost(set, market.Weiszfeld(set, null, Converged * 1000))
        );
    }

    public double Optimum => leastCost.Select((cost, set) => cost + leastCost[^(set + 1)]).Min();

    /// <summary>
    /// Lets the firms respond in turn until neither moves. The margin is how much less the runner-up set would earn
    /// either of them, or the steepness around a site if that is less. Null when play does not settle.
    /// </summary>
    public (Spot First, Spot Second, double Cost, double Margin)? Play(Spot first, Spot second)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            (Spot x, _, double firstMargin) = Respond(first, second);
            (Spot y, double cost, double secondMargin) = Respond(second, x);
            if (x.DistanceTo(first) + y.DistanceTo(second) < 1000 * Settled)
                return (x, y, cost, Math.Min(firstMargin, secondMargin));
            (first, second) = (x, y);
        }

        return null;
    }

    private (Spot Site, double Cost, double Margin) Respond(Spot own, Spot rival)
    {
        (int best, double least, double runnerUp) = (0, double.PositiveInfinity, double.PositiveInfinity);
        for (int set = 1; set < members.Length; set++)
        {
            double cost = leastCost[set] + market.Cost(members[^(set + 1)], rival);
            (best, least, runnerUp) =
                cost < least - Settled ? (set, cost, least) : (best, least, Math.Min(runnerUp, cost));
        }

        // Starting from where the firm stands reaches different points of a Weber segment.
        Spot site = market.Weiszfeld(members[best], own, Converged);
        return (site, least, Math.Min(runnerUp - least, Steepness(best, site)));
    }

    /// <summary>How fast the cost rises toward the customers. Nearly collinear ones make a valley that doubles see as flat.</summary>
    private double Steepness(int set, Spot site) =>
        members[set]
            .Select(i => market.Spots[i] - site)
            .Where(toward => toward.Length > Stride)
            .Select(toward =>
                (market.Cost(members[set], site + Stride / toward.Length * toward) - leastCost[set]) / Stride
            )
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
}
