namespace LocationGame.Geometry;

/// <summary>A point whose coordinates are exactly defined but may be irrational, such as a Weber point.</summary>
public sealed class RealPoint
{
    internal RealPoint(Real x, Real y) => (X, Y) = (x, y);

    /// <summary>The first coordinate.</summary>
    public Real X { get; }

    /// <summary>The second coordinate.</summary>
    public Real Y { get; }

    /// <summary>The point itself where it is known to be rational, as a customer's place is; else null.</summary>
    public Point? Exact => X.Constant is { } x && Y.Constant is { } y ? new Point(x, y) : null;

    /// <summary>The frame that the point came out of, and what it was there, so that it can go back as the same object.</summary>
    internal (Frame Frame, RealPoint Point)? Framed { get; init; }

    /// <summary>For a point in a frame, the set that it was defined as the one Weber point of. It is set before anyone else sees it.</summary>
    internal WeberSet? Definition { get; set; }

    /// <summary>The point with these exact coordinates.</summary>
    public static implicit operator RealPoint(Point point) => new(point.X, point.Y);

    /// <summary>The exact distance to another point.</summary>
    public Real DistanceTo(RealPoint other) => SquaredDistanceTo(other).Root();

    /// <summary>The exact coordinates where they are known, else each correctly rounded to nine digits.</summary>
    public override string ToString() => Exact?.ToString() ?? $"({X}, {Y})";

    /// <summary>The point's definition, if that is as the Weber point of these customers under this distance.</summary>
    internal WeberSet? DefinedBy(Distance distance, Subset customers) =>
        Definition?.Distance == distance && Definition.Members.Equals(customers) ? Definition : null;

    /// <summary>The rational point, for a member that has no other kind to give, or else an error that names one that has.</summary>
    internal Point RequireRational(string instead) =>
        Exact ?? throw new InvalidOperationException($"This site is not known to be rational. Read it from {instead}.");

    internal Real SquaredDistanceTo(RealPoint other) =>
        Exact is { } a && other.Exact is { } b
            ? a.SquaredDistanceTo(b)
            : (X - other.X).Square() + (Y - other.Y).Square();

    internal DoubleInterval RoughSquaredDistanceTo(RealPoint other) =>
        (X.Rough - other.X.Rough).Square() + (Y.Rough - other.Y.Rough).Square();

    /// <summary>The point a fraction <paramref name="t"/> of the way to another.</summary>
    internal RealPoint Toward(RealPoint other, Real t) => new(X + t * (other.X - X), Y + t * (other.Y - Y));
}
