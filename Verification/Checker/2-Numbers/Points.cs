using System.Numerics;

namespace LocationGame.Checker;

/// <summary>A rational point or vector.</summary>
internal sealed record Place(Fraction X, Fraction Y)
{
    public static Place operator +(Place a, Place b) => new(a.X + b.X, a.Y + b.Y);

    public static Place operator *(Fraction factor, Place a) => new(factor * a.X, factor * a.Y);

    public static Place operator -(Place a, Place b) => new(a.X - b.X, a.Y - b.Y);

    /// <summary>The sign of (b − a) × (c − a). Denominators are cleared, since reducing fractions is slow.</summary>
    public static int Orientation(Place a, Place b, Place c)
    {
        // The numerator of p − q over the product of their denominators. Those of a are common to both terms.
        static BigInteger Gap(Fraction p, Fraction q) => p.Numerator * q.Denominator - q.Numerator * p.Denominator;
        var left = Gap(b.X, a.X) * Gap(c.Y, a.Y) * (b.Y.Denominator * c.X.Denominator);
        return Math.Sign(left.CompareTo(Gap(b.Y, a.Y) * Gap(c.X, a.X) * (b.X.Denominator * c.Y.Denominator)));
    }

    public Place QuarterTurn() => new(-Y, X);

    /// <summary>A vector other than zero, as a multiple of one whose major coordinate is 1. Parallel ones share that.</summary>
    public (Place Line, int Sign) Direction() => Y.Abs() > X.Abs() ? (new(X / Y, 1), Y.Sign) : (new(1, Y / X), X.Sign);

    public Fraction Dot(Place other) => X * other.X + Y * other.Y;

    public Fraction Cross(Place other) => X * other.Y - Y * other.X;
}

/// <summary>A real point or vector. Customer is the number of the customer that it is known to be, or −1.</summary>
internal sealed record Point(Real X, Real Y, int Customer = -1)
{
    public static implicit operator Point(Place place) => new(place.X, place.Y);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Real factor, Point a) => new(factor * a.X, factor * a.Y);

    public static Point Sum(IEnumerable<Point> summands)
    {
        Point[] terms = [.. summands];
        return new(Real.Sum(terms.Select(term => term.X)), Real.Sum(terms.Select(term => term.Y)));
    }

    public Real SquaredDistance(Point other) => (X - other.X).Square() + (Y - other.Y).Square();
}
