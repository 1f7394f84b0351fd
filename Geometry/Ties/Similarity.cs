using Rationals;

namespace LocationGame.Geometry;

/// <summary>The similarity that takes one centre to another, and an offset from the first to an offset from the second.</summary>
/// <param name="From">The first centre.</param>
/// <param name="Source">The offset from it.</param>
/// <param name="To">The second centre.</param>
/// <param name="Target">The offset from that.</param>
/// <param name="Handedness">−1 if it reflects, and else 1.</param>
internal sealed record Similarity(Point From, Point Source, Point To, Point Target, int Handedness)
{
    private readonly Rational squaredLength = Source.Dot(Source);

    public bool IsIdentity => Handedness > 0 && From == To && Source == Target;

    /// <summary>Whether it maps lines along the axes to such lines.</summary>
    public bool KeepsTheAxes => Turn((1, 0)) is { X.IsZero: true } or { Y.IsZero: true };

    /// <summary>For a reflection, the direction of its axis.</summary>
    public Point Axis =>
        new Point(Source.X + Target.X, Source.Y + Target.Y) is var sum && sum != default
            ? sum
            : new(-Source.Y, Source.X);

    /// <summary>The image of an offset.</summary>
    public Point Turn(Point offset)
    {
        Rational along = Source.Dot(offset) / squaredLength,
            across = Handedness * Source.Cross(offset) / squaredLength;
        return new(along * Target.X - across * Target.Y, along * Target.Y + across * Target.X);
    }

    public RealPoint Apply(RealPoint point)
    {
        (Point east, Point north) = (Turn((1, 0)), Turn((0, 1)));
        (Real x, Real y) = (point.X - From.X, point.Y - From.Y);
        return new(To.X + x * east.X + y * north.X, To.Y + x * east.Y + y * north.Y);
    }
}
