namespace LocationGame.Equilibria;

/// <summary>The sums of q, q·x, q·y and q·y² over some customers.</summary>
internal readonly record struct Moments(double Weight, double X, double Y, double YSquared)
{
    public static Moments operator +(in Moments a, in Moments b) =>
        new(a.Weight + b.Weight, a.X + b.X, a.Y + b.Y, a.YSquared + b.YSquared);

    public static Moments operator *(in Moments a, double factor) =>
        new(a.Weight * factor, a.X * factor, a.Y * factor, a.YSquared * factor);
}

/// <summary>The moments of a set's customers in each of two towns, and of its others.</summary>
internal readonly record struct ByTown(Moments West, Moments East, Moments Elsewhere)
{
    public static ByTown operator +(in ByTown a, in ByTown b) =>
        new(a.West + b.West, a.East + b.East, a.Elsewhere + b.Elsewhere);
}
