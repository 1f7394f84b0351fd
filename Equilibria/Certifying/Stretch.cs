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

/// <summary>Equilibria of one partition: all pairs from two stretches or, for a region, those that are local.</summary>
/// <param name="First">The sites of the firm that serves the first side.</param>
/// <param name="Second">The sites of the other firm.</param>
/// <param name="RegionCorners">For a region, the pairs of customers that belong to it; else null.</param>
internal sealed record Family(Stretch First, Stretch Second, IReadOnlyList<(int, int)>? RegionCorners = null)
{
    public bool IsNash { get; init; }

    public bool IsPoint => First.IsPoint && Second.IsPoint;

    /// <summary>The unordered pairs of customers in the family. No other pair can belong to two partitions.</summary>
    public IEnumerable<(int, int)> CustomerPairs =>
        RegionCorners
        ?? First.Customers.SelectMany(a => Second.Customers.Select(b => (Math.Min(a, b), Math.Max(a, b))));
}
