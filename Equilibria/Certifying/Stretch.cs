using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A connected part of a Weber set, by the fractions of the way from its start to its end.</summary>
internal sealed record Stretch(WeberSet Set, Real From, Real To, bool FromIncluded = true, bool ToIncluded = true)
{
    public bool IsPoint => ReferenceEquals(From, To);

    public RealPoint FramedFrom => At(From);

    public RealPoint FramedTo => At(To);

    /// <summary>The positions of the customers that the stretch includes: only a Weber set's ends can be any.</summary>
    public IEnumerable<int> Customers =>
        new[] { FromIncluded ? CustomerAt(From) : -1, ToIncluded ? CustomerAt(To) : -1 }
            .Where(position => position >= 0)
            .Distinct();

    public static Stretch Point(WeberSet set, Real at) => new(set, at, at);

    public static Stretch Whole(WeberSet set) =>
        new(set, Real.Zero, set.Kind == WeberKind.Segment ? Real.One : Real.Zero);

    /// <summary>The set's ends as stretches: one for a point, and two for a segment.</summary>
    public static Stretch[] Ends(WeberSet set) =>
        set.Kind == WeberKind.Segment ? [Point(set, Real.Zero), Point(set, Real.One)] : [Point(set, Real.Zero)];

    private RealPoint At(Real t) => t.Constant is { IsZero: true } ? Set.Start : Set.Start.Toward(Set.End, t);

    private int CustomerAt(Real t) =>
        t.Constant switch
        {
            { IsZero: true } => Set.StartPosition,
            { IsOne: true } => Set.EndPosition,
            _ => -1,
        };
}
