using System.Numerics;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// An exact shift and scale that put some points into [−1, 1]² and their weights into (0, 1), so that doubles work
/// equally well at any scale and place. Points of a modest lattice land on integers over a power of two.
/// </summary>
internal sealed class Frame
{
    // Differences of lattice coordinates then fit a long, and a determinant of them an Int128.
    private const int MostLatticeBits = 60;

    // Unrelated denominators would make their common multiple grow without end.
    private const int MostDenominatorBits = 4096;

    public Frame(IReadOnlyList<WeightedPoint> points)
    {
        Point first = points[0].Location;
        (Rational left, Rational right, Rational bottom, Rational top) = (first.X, first.X, first.Y, first.Y);
        Rational heaviest = points[0].Weight;
        foreach ((Point at, Rational weight) in points)
        {
            (left, right) = (Exact.Min(left, at.X), Exact.Max(right, at.X));
            (bottom, top) = (Exact.Min(bottom, at.Y), Exact.Max(top, at.Y));
            heaviest = Exact.Max(heaviest, weight);
        }

        Extent = Exact.Max(right - left, top - bottom).CanonicalForm;
        WeightScale = Exact.TimesPowerOfTwo(1, Exact.BinaryCeiling(heaviest));
        Rational? step = Extent.IsZero ? Rational.One : LatticeStep(points);
        if (
            step is { } unit
            && (long)Exact.Ceiling(Extent / unit / 2).GetBitLength() is var bits and <= MostLatticeBits
        )
        {
            LatticeBits = (int)bits;
            Origin = new(
                left + unit * Exact.Floor((right - left) / unit / 2),
                bottom + unit * Exact.Floor((top - bottom) / unit / 2)
            );
            Scale = Exact.TimesPowerOfTwo(unit, (int)bits);
        }
        else
        {
            Origin = new((left + right) / 2, (bottom + top) / 2);
            Scale = Exact.TimesPowerOfTwo(1, Exact.BinaryCeiling(Extent) - 1);
        }
    }

    /// <summary>The longer side of the points' bounding box.</summary>
    public Rational Extent { get; }

    /// <summary>The k for which every point's framed coordinates are integers over 2ᵏ; null when it would be large.</summary>
    public int? LatticeBits { get; }

    public Point Origin { get; }

    public Rational Scale { get; }

    public Rational WeightScale { get; }

    public Point Enter(Point point) => new((point.X - Origin.X) / Scale, (point.Y - Origin.Y) / Scale);

    public RealPoint Enter(RealPoint point) =>
        point.Exact is { } exact ? Enter(exact)
        : point.Framed is var (frame, framed) && frame == this ? framed
        : new((point.X - Origin.X) * (1 / Scale), (point.Y - Origin.Y) * (1 / Scale));

    public RealPoint Leave(RealPoint point) =>
        new(Leave(Origin.X, point.X), Leave(Origin.Y, point.Y)) { Framed = (this, point) };

    public Real LeaveCost(Real cost) => cost * (Scale * WeightScale);

    private Real Leave(Rational origin, Real coordinate) =>
        LinearCombination.Of([(origin, Real.One), (Scale, coordinate)]);

    /// <summary>The largest rational that divides every difference of coordinates.</summary>
    private static Rational? LatticeStep(IReadOnlyList<WeightedPoint> points)
    {
        BigInteger denominator = 1,
            divisor = 0;
        foreach (WeightedPoint point in points)
        {
            denominator = Exact.CommonMultiple(
                Exact.CommonMultiple(denominator, point.Location.X.Denominator),
                point.Location.Y.Denominator
            );
            if (denominator.GetBitLength() > MostDenominatorBits)
                return null;
        }

        for (int i = 1; i < points.Count && !divisor.IsOne; i++)
        {
            Point offset = points[i].Location.Minus(points[0].Location);
            divisor = BigInteger.GreatestCommonDivisor(divisor, Exact.Floor(offset.X * denominator));
            divisor = BigInteger.GreatestCommonDivisor(divisor, Exact.Floor(offset.Y * denominator));
        }

        return new Rational(divisor, denominator).CanonicalForm;
    }
}
