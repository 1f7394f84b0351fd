namespace LocationGame.Experiments;

/// <summary>A point in plain doubles.</summary>
internal readonly record struct Spot(double X, double Y)
{
    public double Length => Math.Sqrt(X * X + Y * Y);

    public static Spot operator +(Spot a, Spot b) => new(a.X + b.X, a.Y + b.Y);

    public static Spot operator -(Spot a, Spot b) => new(a.X - b.X, a.Y - b.Y);

    public static Spot operator *(double factor, Spot a) => new(factor * a.X, factor * a.Y);

    public double Dot(Spot other) => X * other.X + Y * other.Y;

    public double Cross(Spot other) => X * other.Y - Y * other.X;

    public double DistanceTo(Spot other) => (this - other).Length;
}

/// <summary>A point or a segment in plain doubles.</summary>
internal readonly record struct Run(
    Spot From,
    Spot To,
    bool FromIncluded = true,
    bool ToIncluded = true,
    bool IsSegment = false
)
{
    public Run Reversed => new(To, From, ToIncluded, FromIncluded, IsSegment);

    public static Run At(Spot spot) => new(spot, spot);

    public Spot Along(double t) => From + t * (To - From);

    /// <summary>Evenly spaced points, the ends among them.</summary>
    public Spot[] Samples(int steps)
    {
        Run run = this;
        return IsSegment ? [.. Enumerable.Range(0, steps + 1).Select(step => run.Along((double)step / steps))] : [From];
    }

    public double DistanceTo(Spot spot)
    {
        Spot direction = To - From;
        return spot.DistanceTo(
            direction == default
                ? From
                : Along(Math.Clamp((spot - From).Dot(direction) / direction.Dot(direction), 0, 1))
        );
    }
}

/// <summary>A family of equilibria in plain doubles, in a <see cref="FloatMarket"/>'s units.</summary>
internal sealed record Sketch(Run First, Run Second, double Cost, bool IsOptimum)
{
    public IEnumerable<(Spot First, Spot Second)> Samples(int steps) =>
        from x in First.Samples(steps)
        from y in Second.Samples(steps)
        select (x, y);

    public double DistanceTo(Spot x, Spot y) =>
        Math.Min(
            Math.Max(First.DistanceTo(x), Second.DistanceTo(y)),
            Math.Max(First.DistanceTo(y), Second.DistanceTo(x))
        );
}
