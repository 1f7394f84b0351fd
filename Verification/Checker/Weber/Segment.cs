namespace LocationGame.Checker;

/// <summary>A Weber segment, from one customer at t = 0 to another at t = 1. No customer of its set lies inside it.</summary>
internal sealed class Segment(Market market, int from, int to)
{
    private readonly Dictionary<int, Offset> offsets = [];
    private readonly Place along = market.Places[to] - market.Places[from];

    public Point From => market.Points[from];
    public Point To => market.Points[to];
    public Fraction SquaredLength => field ??= along.Dot(along);
    public Real Length => field ??= ((Real)SquaredLength).Sqrt();
    public Site Whole => new(From, To);

    public Point At(Real t) => From + t * (Point)along;

    /// <summary>The closed part between two positions. One of no length is a point.</summary>
    public Site Part(Real start, Real end)
    {
        Point Named(Real t) =>
            market.Ladder.Sign(t) == 0 ? From
            : market.Ladder.Sign(t - 1) == 0 ? To
            : At(t);
        return new Site(Named(start), market.Ladder.Sign(end - start) == 0 ? null : Named(end)) { Segment = this };
    }

    public Offset OffsetOf(int customer)
    {
        if (offsets.TryGetValue(customer, out var known))
            return known;
        var offset = market.Places[customer] - market.Places[from];
        var height = along.Cross(offset) / SquaredLength;
        return offsets[customer] = new Offset(along.Dot(offset) / SquaredLength, height * height);
    }
}

/// <summary>A customer's distance from the point t of a segment is Length·√((t − Foot)² + SquaredHeight).</summary>
internal sealed record Offset(Fraction Foot, Fraction SquaredHeight)
{
    public Fraction SquaredDistance(Fraction t) => (t - Foot) * (t - Foot) + SquaredHeight;
}
