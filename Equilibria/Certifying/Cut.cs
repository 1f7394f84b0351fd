using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>The open interval of t in which a deviation pays. A null end lies beyond the segment.</summary>
internal sealed record Cut(Real? From, Real? To)
{
    // A cut's end is either the constant 0 or 1, or strictly between. Keeping that so tells customers from other sites.
    public static Real Earlier(Real a, Real b) =>
        ReferenceEquals(a, Real.One) || ReferenceEquals(b, Real.Zero) ? b
        : ReferenceEquals(a, Real.Zero) ? a
        : Real.Min(a, b);

    public static Real Later(Real a, Real b) =>
        ReferenceEquals(a, Real.Zero) || ReferenceEquals(b, Real.One) ? b
        : ReferenceEquals(a, Real.One) ? a
        : Real.Max(a, b);
}
