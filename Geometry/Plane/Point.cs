using System.Numerics;
using System.Runtime.CompilerServices;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>A point with exact coordinates. Points are equal when their coordinates are; the default is the origin.</summary>
public readonly struct Point : IEquatable<Point>
{
    private readonly Rational x,
        y;

    /// <summary>Creates the point (x, y).</summary>
    /// <exception cref="ArgumentException">A coordinate is NaN.</exception>
    public Point(Rational x, Rational y)
    {
        this.x = Exact.Require(x, nameof(x));
        this.y = Exact.Require(y, nameof(y));
    }

    /// <summary>Creates the point from decimals, as in <c>new Point(0.5m, 1)</c>.</summary>
    [OverloadResolutionPriority(-1)]
    public Point(decimal x, decimal y)
        : this(ExactNumber.FromDecimal(x), ExactNumber.FromDecimal(y)) { }

    /// <summary>The first coordinate, in lowest terms.</summary>
    public Rational X => x.IsNaN ? Rational.Zero : x;

    /// <summary>The second coordinate, in lowest terms.</summary>
    public Rational Y => y.IsNaN ? Rational.Zero : y;

    /// <summary>Lets a pair such as <c>(1, 2)</c> stand for a point.</summary>
    public static implicit operator Point((Rational X, Rational Y) pair) => new(pair.X, pair.Y);

    /// <summary>Whether both coordinates are equal.</summary>
    public static bool operator ==(Point left, Point right) => left.Equals(right);

    /// <summary>Whether a coordinate differs.</summary>
    public static bool operator !=(Point left, Point right) => !left.Equals(right);

    /// <summary>The point whose coordinates are these doubles' shortest decimals, so that <c>0.1</c> is 1/10.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A double is NaN or infinite.</exception>
    public static Point FromDoubles(double x, double y) =>
        new(ExactNumber.FromShortestDecimal(x), ExactNumber.FromShortestDecimal(y));

    /// <summary>Reads <c>2.5,-1/3</c> or <c>(2.5, -1/3)</c> exactly.</summary>
    /// <exception cref="FormatException">The text is not two numbers with a comma between them.</exception>
    public static Point Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        text = text.Trim();
        return (text is ['(', .. string inner, ')'] ? inner : text).Split(',') is [string x, string y]
            ? new Point(ExactNumber.Parse(x), ExactNumber.Parse(y))
            : throw new FormatException("A point is two numbers with one comma between them, as in 1.5,-2/3.");
    }

    /// <inheritdoc/>
    public bool Equals(Point other) => Key == other.Key;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Point other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Key.GetHashCode();

    /// <summary>The exact coordinates, as in <c>(2.5, -1/3)</c>.</summary>
    public override string ToString() => $"({ExactNumber.Format(X)}, {ExactNumber.Format(Y)})";

    internal static Comparer<Point> Order { get; } = Comparer<Point>.Create(Compare);

    /// <summary>Lexicographic order, which along any line is the order of the line.</summary>
    internal static int Compare(Point a, Point b) =>
        a.X.CompareTo(b.X) is var order and not 0 ? order : a.Y.CompareTo(b.Y);

    internal Point Minus(Point other) => new(X - other.X, Y - other.Y);

    internal Point Times(Rational factor) => factor.IsOne ? this : new(X * factor, Y * factor);

    internal Rational Dot(Point other) => (X * other.X + Y * other.Y).CanonicalForm;

    internal Rational Cross(Point other) => (X * other.Y - Y * other.X).CanonicalForm;

    internal Rational SquaredDistanceTo(Point other)
    {
        Point offset = Minus(other);
        return offset.Dot(offset);
    }

    /// <summary>The point a fraction <paramref name="t"/> of the way to another.</summary>
    internal Point Toward(Point other, Rational t) => new(X + t * (other.X - X), Y + t * (other.Y - Y));

    // Coordinates are in lowest terms, so their parts identify them.
    private (BigInteger, BigInteger, BigInteger, BigInteger) Key =>
        (X.Numerator, X.Denominator, Y.Numerator, Y.Denominator);
}
