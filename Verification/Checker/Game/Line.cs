namespace LocationGame.Checker;

/// <summary>
/// A market on one line, with its customers numbered from one end. Positions run from 0 to 1, and every cost is a
/// rational multiple of the distance between the ends. A run of customers is given by its start and exclusive end.
/// </summary>
internal sealed class Line
{
    private readonly Market market;
    private readonly int[] order;
    private readonly Place start,
        along;
    private readonly Real length;

    // The sums of q and of q·position over the customers before each.
    private readonly Fraction[] demandBefore,
        momentBefore;

    public Line(Market market)
    {
        this.market = market;
        order = [.. market.Everybody.Order(Comparer<int>.Create(market.Compare))];
        (start, along) = (market.Places[order[0]], market.Places[order[^1]] - market.Places[order[0]]);
        length = ((Real)along.Dot(along)).Sqrt();
        Positions = new Fraction[Count];
        (demandBefore, momentBefore) = (new Fraction[Count + 1], new Fraction[Count + 1]);
        demandBefore[0] = momentBefore[0] = 0;
        for (var i = 0; i < Count; i++)
        {
            market.Ladder.StopIfCancelled();
            var (offset, demand) = (market.Places[order[i]] - start, market.ExactDemands[order[i]]);
            Positions[i] = along.X.Sign != 0 ? offset.X / along.X : offset.Y / along.Y;
            demandBefore[i + 1] = demandBefore[i] + demand;
            momentBefore[i + 1] = momentBefore[i] + demand * Positions[i];
        }
    }

    public int Count => order.Length;
    public Fraction[] Positions { get; }

    /// <summary>Whether one line holds all these places. It looks no further than the first that is off it.</summary>
    public static bool Holds(IEnumerable<Place> places)
    {
        Place? first = null,
            direction = null;
        foreach (var place in places)
        {
            first ??= place;
            direction ??= place == first ? null : place - first;
            if (direction is not null && direction.Cross(place - first).Sign != 0)
                return false;
        }
        return true;
    }

    public Fraction Demand(int from, int to) => demandBefore[to] - demandBefore[from];

    public Fraction Moment(int from, int to) => momentBefore[to] - momentBefore[from];

    /// <summary>The customers at the ends of a run's Weber set. They are the same one, or neighbours.</summary>
    public (int First, int Last) Median(int from, int to)
    {
        var reached = Array.BinarySearch(demandBefore, (demandBefore[from] + demandBefore[to]) / 2);
        return reached >= 0 ? (reached - 1, reached) : (~reached - 1, ~reached - 1);
    }

    public Fraction WeberCost(int from, int to)
    {
        var median = Median(from, to).First;
        return Cost(from, median, to, Positions[median]);
    }

    public Real InPlane(Fraction cost) => cost * length;

    public Point PointAt(Fraction position) =>
        Array.BinarySearch(Positions, position) is >= 0 and var customer
            ? market.Points[order[customer]]
            : new Place(start.X + position * along.X, start.Y + position * along.Y);

    public Site SiteAt(Fraction position)
    {
        var index = Array.BinarySearch(Positions, position);
        var cost = Cost(0, index >= 0 ? index : ~index, Count, position);
        return new Site(PointAt(position)) { CostOfEverybody = InPlane(cost) };
    }

    // The cost of a run from a position that parts the customers before the split from the rest.
    private Fraction Cost(int from, int split, int to, Fraction position) =>
        position * (Demand(from, split) - Demand(split, to)) - Moment(from, split) + Moment(split, to);
}
