using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// Offsets from one point of a crowd, magnified by a power of two. The kernels' errors are then in proportion to the crowd rather than to the
/// whole market. A coordinate is within u of its own size, which their bounds allow for far points too.
/// </summary>
/// <param name="Points">The point set.</param>
/// <param name="Origin">The position of the point at the origin.</param>
/// <param name="Exponent">Two fifths of the crowd's members are within half of 2^Exponent of it, in the market's frame.</param>
internal sealed record LocalFrame(PointSet Points, int Origin, int Exponent)
{
    // A wider crowd needs no care, and the squares of a smaller one's distances could underflow.
    private const int Widest = -8,
        Smallest = -200,
        Samples = 256,
        FewestMembers = 12;

    public double Unit => Math.ScaleB(1, Exponent);

    /// <summary>Null unless the members crowd around that point.</summary>
    public static LocalFrame? Around(PointSet points, int origin, ReadOnlySpan<int> members)
    {
        int stride = members.Length / Samples + 1;
        double[] distances = new double[members.Length / stride];
        for (int k = 0; k < distances.Length; k++)
        {
            (double x, double y) = points.Offset(members[k * stride], origin);
            distances[k] = Math.Max(Math.Abs(x), Math.Abs(y));
        }

        Array.Sort(distances);
        double radius = distances[Math.Max(Math.Min(1, distances.Length - 1), 2 * distances.Length / 5)];
        return Math.Max(Smallest, Math.ILogB(Math.Max(radius, double.Epsilon)) + 2) is <= Widest and var exponent
            ? new(points, origin, exponent)
            : null;
    }

    /// <summary>The tightest crowd around one of three members. One of two fifths of them holds one of those, in the order of x.</summary>
    public static LocalFrame? OfCrowd(PointSet points, int[] members) =>
        members.Length < FewestMembers
            ? null
            : Enumerable
                .Range(1, 3)
                .Select(quarter => Around(points, members[quarter * members.Length / 4], members))
                .MinBy(frame => frame?.Exponent ?? 0);

    public PointRange Gather(int[] members)
    {
        PointBuffer buffer = new(members.Length);
        double scale = 1 / Unit;
        for (int slot = 0; slot < members.Length; slot++)
        {
            (double x, double y) = Points.Offset(members[slot], Origin);
            (buffer.X[slot], buffer.Y[slot], buffer.Weights[slot]) = (
                x * scale,
                y * scale,
                Points.Weights[members[slot]]
            );
        }

        return new(buffer, 0, members.Length);
    }

    /// <summary>Bounds here on a place of the market's frame, wider by the rounding of points near it; null if its own are unbounded.</summary>
    public (DoubleInterval X, DoubleInterval Y)? Enter(RealPoint place)
    {
        DoubleInterval Magnified(Interval bounds, Rational origin) =>
            DoubleInterval.Of(
                new Interval(
                    Exact.TimesPowerOfTwo(bounds.Lower - origin, -Exponent),
                    Exact.TimesPowerOfTwo(bounds.Upper - origin, -Exponent)
                )
            ) * DoubleInterval.Around(1, 2 * DoubleInterval.Roundoff);

        Point from = Points.Framed(Origin);
        return place.X.Bounds(null) is { } x && place.Y.Bounds(null) is { } y
            ? (Magnified(x, from.X), Magnified(y, from.Y))
            : null;
    }

    /// <summary>Exact bounds in the market's frame on one coordinate, 0 for x and 1 for y.</summary>
    public Interval Leave(DoubleInterval bounds, int axis)
    {
        Rational origin = axis == 0 ? Points.Framed(Origin).X : Points.Framed(Origin).Y;
        return new(
            origin + Exact.TimesPowerOfTwo(ExactNumber.FromDouble(bounds.Lower), Exponent),
            origin + Exact.TimesPowerOfTwo(ExactNumber.FromDouble(bounds.Upper), Exponent)
        );
    }

    public DoubleInterval LeaveCost(DoubleInterval cost) => cost * DoubleInterval.Exactly(Unit);
}
