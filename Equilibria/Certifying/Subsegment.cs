using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A connected part of a Weber point or segment, by the fractions of the way from its start to its end.</summary>
internal sealed record Subsegment(WeberSet Set, Real From, Real To, bool FromIncluded = true, bool ToIncluded = true)
    : WeberPart(Set)
{
    public override bool IsPoint => ReferenceEquals(From, To);

    public override RealPoint FramedFrom => At(From);

    public RealPoint FramedTo => At(To);

    /// <summary>The positions of the customers that the subsegment includes: only a Weber set's ends can be any.</summary>
    public IEnumerable<int> Customers =>
        new[] { FromIncluded ? CustomerAt(From) : -1, ToIncluded ? CustomerAt(To) : -1 }
            .Where(position => position >= 0)
            .Distinct();

    public static Subsegment Point(WeberSet set, Real at) => new(set, at, at);

    public static Subsegment Whole(WeberSet set) =>
        new(set, Real.Zero, set.Kind == WeberKind.Segment ? Real.One : Real.Zero);

    /// <summary>The set's ends as subsegments: one for a point, and two for a segment.</summary>
    public static Subsegment[] Ends(WeberSet set) =>
        set.Kind == WeberKind.Segment ? [Point(set, Real.Zero), Point(set, Real.One)] : [Point(set, Real.Zero)];

    public override Verdict Contains(Point site, SignLadder ladder)
    {
        if (Set.IsPoint)
            return Set.Distance.IsWeberPoint(Set.Points, Set.Members, site, ladder);

        Foot foot = Set.Segment.FootOf(site);
        Verdict InOrder(Real earlier, Real later, bool mayMeet) =>
            ladder.Compare(later, earlier) switch
            {
                Sign.Undecided => Verdict.Undecided,
                var sign => Verdicts.Of(sign == Sign.Positive || (sign == Sign.Zero && mayMeet)),
            };
        return foot.SquaredOffset.IsZero
            ? Verdicts.All([InOrder(From, foot.Along, FromIncluded), InOrder(foot.Along, To, ToIncluded)])
            : Verdict.No;
    }

    // A best response of two different sets is a Weber point with and without some tied customer, so it is on a customer.
    // That may belong to only one set, and lie inside the other's segment or at its interior Weber point.
    public override Verdict LiesWithin(WeberPart outer, SignLadder ladder) =>
        (Subsegment)outer is var other && Set.Members.Equals(other.Set.Members)
            ? Verdicts.All([
                ladder.Compare(From, other.From).IsNotNegative(),
                ladder.Compare(other.To, To).IsNotNegative(),
            ])
            : Verdicts.Any(
                (IsPoint ? CustomersNear(Set.Members.Union(other.Set.Members)) : []).Select(position =>
                    Verdicts.All(new[] { other, this }.Select(part => part.Holds(position, ladder)))
                )
            );

    public override Site ToSite() =>
        IsPoint
            ? Site.At(Set.Points.Frame.Leave(FramedFrom))
            : Site.Between(
                Set.Points.Frame.Leave(FramedFrom),
                Set.Points.Frame.Leave(FramedTo),
                FromIncluded,
                ToIncluded
            );

    /// <summary>Those of some customers that doubles cannot tell from this point.</summary>
    private IEnumerable<int> CustomersNear(Subset among)
    {
        RealPoint point = FramedFrom;
        return among.Members().Where(position => Set.Distance.Rough(Set.Points, position, point, point).Lower <= 0);
    }

    private Verdict Holds(int position, SignLadder ladder) =>
        Set.Kind == WeberKind.Customer || Set.Members.Contains(position) ? Verdicts.Of(Customers.Contains(position))
        : Set.Distance.Rough(Set.Points, position, Set.Start, Set.End).Lower > 0 ? Verdict.No
        : Contains(Set.Points.Framed(position), ladder);

    private RealPoint At(Real t) => t.Constant is { IsZero: true } ? Set.Start : Set.Start.Toward(Set.End, t);

    private int CustomerAt(Real t) =>
        t.Constant switch
        {
            { IsZero: true } => Set.StartPosition,
            { IsOne: true } => Set.EndPosition,
            _ => -1,
        };
}
