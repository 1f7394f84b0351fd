namespace LocationGame.Checker;

/// <summary>Bounds on a cost. They are the same number when the cost is known.</summary>
internal sealed record CostRange(Real Least, Real Greatest);

/// <summary>A partition or an assignment whose families are not known. Its sides still limit what they can be.</summary>
internal sealed class Unsettled(UnsettledSide?[] sides, CostRange cost)
{
    public Unsettled(UnsettledSide left, UnsettledSide right, Real? cost)
        : this(
            [left, right],
            cost is not null
                ? new CostRange(cost, cost)
                : new(left.Cost.Least + right.Cost.Least, left.Cost.Greatest + right.Cost.Greatest)
        ) => IsOfPaper = true;

    /// <summary>Each firm's side, or null if it is idle. There are none if this stands for any assignments at all.</summary>
    public UnsettledSide?[] Sides => sides;

    public CostRange Cost => cost;
    public bool IsOfPaper { get; }

    /// <summary>Whether it yields one family at most.</summary>
    public bool IsPair => sides.Length > 0 && sides.All(side => side?.IsPoint != false);

    /// <summary>The customers at the ends of its Weber segments.</summary>
    public IEnumerable<int> Ends => sides.SelectMany(side => side?.Weber?.Segment?.Whole.Customers ?? []);
}

/// <summary>One side of such a partition. A Weber set that is not known is a point, since a median is exact.</summary>
internal sealed class UnsettledSide(Market market, int[] members, WeberSet? weber)
{
    public WeberSet? Weber => weber;
    public bool IsPoint => weber?.Segment is null;
    public CostRange Cost => field ??= weber is null ? CostFromMedians() : new(weber.Cost, weber.Cost);

    /// <summary>Whether a box meets the Weber segment or, without one, the bounding box of the customers.</summary>
    public bool MayMeet(Place low, Place high)
    {
        var places = (weber?.Segment?.Whole.Customers ?? members).Select(i => market.Places[i]).ToArray();
        if (
            places.All(p => p.X < low.X)
            || places.All(p => p.X > high.X)
            || places.All(p => p.Y < low.Y)
            || places.All(p => p.Y > high.Y)
        )
        {
            return false;
        }

        // Only the segment's own line can still separate the two.
        Place[] corners = [low, high, new(low.X, high.Y), new(high.X, low.Y)];
        return IsPoint || Math.Abs(corners.Sum(corner => (places[1] - places[0]).Cross(corner - places[0]).Sign)) < 4;
    }

    // At any site, Σ q·‖(dx, dy)‖ ≥ ‖(Σ q·|dx|, Σ q·|dy|)‖, and weighted medians make both inner sums least.
    private CostRange CostFromMedians()
    {
        (Fraction Median, Real Cost) Along(Func<Place, Fraction> axis)
        {
            int[] sorted = [.. members.OrderBy(i => axis(market.Places[i]))];
            var lacking = members.Aggregate((Fraction)0, (sum, i) => sum + market.ExactDemands[i]) / 2;
            var median = axis(market.Places[sorted.First(i => (lacking -= market.ExactDemands[i]).Sign <= 0)]);
            return (median, Real.Sum(members.Select(i => market.Demands[i] * (axis(market.Places[i]) - median).Abs())));
        }

        var (x, y) = (Along(place => place.X), Along(place => place.Y));
        return new(market.Norm.Length(new Point(x.Cost, y.Cost)), market.Cost(members, new Place(x.Median, y.Median)));
    }
}
