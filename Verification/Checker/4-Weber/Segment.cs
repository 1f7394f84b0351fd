namespace LocationGame.Checker;

/// <summary>A Weber segment, from one customer at t = 0 to another at t = 1. No customer of its set lies inside it.</summary>
internal sealed class Segment(Market market, int from, int to)
{
    private readonly Dictionary<int, Offset> offsets = [];
    private readonly Place along = market.Places[to] - market.Places[from];

    public Point From => market.Points[from];
    public Point To => market.Points[to];
    public Fraction SquaredLength => field ??= along.Dot(along);
    public Real Length => field ??= market.Norm.Length(along);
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

    /// <summary>The distance of a customer off the line from the point t, over the length.</summary>
    public Real Distance(Offset offset, Real t) =>
        offset.Back is { } back
            ? market.Norm.Length(back + t * (Point)along) / Length
            : ((t - offset.Foot).Square() + offset.SquaredHeight).Sqrt();

    /// <summary>The slope of that in t.</summary>
    public Real Slope(Offset offset, Real t)
    {
        if (offset.Back is not { } back)
            return (t - offset.Foot) / Distance(offset, t);
        var gradient = market.Smooth.Pull(back + t * (Point)along, 1);
        return (gradient.X * along.X + gradient.Y * along.Y) / Length;
    }

    /// <summary>Where that distance may turn sharply or be flat.</summary>
    public IEnumerable<Fraction> Bends(Offset offset) =>
        new[] { (offset.Back?.X, along.X), (offset.Back?.Y, along.Y) }
            .Where(axis => axis.Item1 is not null && axis.Item2.Sign != 0)
            .Select(axis => -axis.Item1! / axis.Item2)
            .Append(offset.Foot);

    public Offset OffsetOf(int customer)
    {
        if (offsets.TryGetValue(customer, out var known))
            return known;
        var offset = market.Places[customer] - market.Places[from];
        var height = along.Cross(offset) / SquaredLength;
        return offsets[customer] = new Offset(
            along.Dot(offset) / SquaredLength,
            height * height,
            market.Smooth.IsRound ? null : -1 * offset
        );
    }
}

/// <summary>
/// A customer's Euclidean distance from the point t of a segment is Length·√((t − Foot)² + SquaredHeight). Any other
/// norm needs Back, the offset of the segment's start from the customer, unless that is on the segment's line.
/// </summary>
internal sealed record Offset(Fraction Foot, Fraction SquaredHeight, Place? Back)
{
    public Fraction SquaredDistance(Fraction t) => (t - Foot) * (t - Foot) + SquaredHeight;
}
