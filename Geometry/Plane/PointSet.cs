using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// Distinct weighted points, in lexicographic order and in their <see cref="Frame"/>, both exactly and as doubles.
/// A double coordinate is within u = 2⁻⁵³ of the exact one, and a double weight within 2u of it relatively
/// (or within 2⁻¹⁰⁷⁴, should it underflow).
/// </summary>
internal sealed class PointSet
{
    // Each difference is off by at most 4u and is at most 2, so each of the two products is off by about 20u,
    // and subtracting them adds at most 8u.
    private const double OrientationError = 64 * DoubleInterval.Roundoff;

    private readonly IReadOnlyList<WeightedPoint> source;
    private readonly (long X, long Y)[]? lattice;
    private readonly RealPoint?[] realPoints;

    public PointSet(IReadOnlyList<WeightedPoint> points)
    {
        source = points;
        Frame = new Frame(points);
        Count = points.Count;
        realPoints = new RealPoint?[Count];
        All = Subset.Empty(Count).Complement();

        var rows = new Row[Count];
        for (int i = 0; i < Count; i++)
            rows[i] = RowAt(i);
        Array.Sort(rows, CompareRows);
        SourceIndex = Array.ConvertAll(rows, row => row.Source);
        X = Array.ConvertAll(rows, row => row.X);
        Y = Array.ConvertAll(rows, row => row.Y);
        Weights = Array.ConvertAll(rows, row => ExactNumber.ToDouble(points[row.Source].Weight / Frame.WeightScale));
        lattice = Frame.LatticeBits is null ? null : Array.ConvertAll(rows, row => row.Lattice);
        IsCollinear = AreCollinear(All.Members());
    }

    public Frame Frame { get; }

    public int Count { get; }

    public Subset All { get; }

    public bool IsCollinear { get; }

    /// <summary>The points and weights to about 106 bits.</summary>
    public (DoubleDouble X, DoubleDouble Y, DoubleDouble Weight)[] Wide =>
        field ??= Array.ConvertAll(All.Members(), WideAt);

    public Symmetries Symmetries => field ??= new(this, lattice);

    /// <summary>For each position, the index of its point in the list that the set was made from.</summary>
    public int[] SourceIndex { get; }

    public double[] X { get; }

    public double[] Y { get; }

    public double[] Weights { get; }

    /// <summary>The exact point in the frame, ready for expressions.</summary>
    public RealPoint this[int position] => realPoints[position] ??= Framed(position);

    public Point Framed(int position) =>
        lattice is not null && Frame.LatticeBits is { } bits
            ? new Point(new Rational(lattice[position].X, 1L << bits), new Rational(lattice[position].Y, 1L << bits))
            : Frame.Enter(Original(position));

    /// <summary>One point less another in the frame, each coordinate rounded once.</summary>
    public (double X, double Y) Offset(int position, int origin)
    {
        if (lattice is not null && Frame.LatticeBits is { } bits)
        {
            double step = 1.0 / (1L << bits);
            return ((lattice[position].X - lattice[origin].X) * step, (lattice[position].Y - lattice[origin].Y) * step);
        }

        (Point at, Point from) = (Original(position), Original(origin));
        return (
            ExactNumber.ToDouble((at.X - from.X) / Frame.Scale),
            ExactNumber.ToDouble((at.Y - from.Y) / Frame.Scale)
        );
    }

    /// <summary>The position of the point at a place in the frame, if there is one.</summary>
    public int? PositionOf(Point place)
    {
        for ((int from, int to) = (0, Count); from < to; )
        {
            int middle = (from + to) / 2,
                order = Point.Compare(Framed(middle), place);
            if (order == 0)
                return middle;
            (from, to) = order < 0 ? (middle + 1, to) : (from, middle);
        }

        return null;
    }

    public Point Original(int position) => source[SourceIndex[position]].Location;

    public Rational OriginalWeight(int position) => source[SourceIndex[position]].Weight;

    public Rational Weight(int position) => (OriginalWeight(position) / Frame.WeightScale).CanonicalForm;

    /// <summary>1 when the three points turn left, −1 when they turn right, and 0 when they are collinear.</summary>
    public int Orientation(int a, int b, int c)
    {
        double rough = (X[b] - X[a]) * (Y[c] - Y[a]) - (Y[b] - Y[a]) * (X[c] - X[a]);
        if (Math.Abs(rough) > OrientationError)
            return rough > 0 ? 1 : -1;
        if (lattice is null)
            return Original(b).Minus(Original(a)).Cross(Original(c).Minus(Original(a))).Sign;
        (var p, var q, var r) = (lattice[a], lattice[b], lattice[c]);
        return Int128.Sign(Math.BigMul(q.X - p.X, r.Y - p.Y) - Math.BigMul(q.Y - p.Y, r.X - p.X));
    }

    public bool AreCollinear(ReadOnlySpan<int> members)
    {
        for (int i = 1; i < members.Length - 1; i++)
        {
            if (Orientation(members[0], members[^1], members[i]) != 0)
                return false;
        }

        return true;
    }

    /// <summary>Names a subset for a person, by its first few points.</summary>
    public string Describe(Subset subset)
    {
        const int Shown = 6;
        string rest = subset.Count > Shown ? FormattableString.Invariant($" and {subset.Count - Shown} more") : "";
        return $"{{{string.Join(", ", subset.Members().Take(Shown).Select(Original))}{rest}}}";
    }

    private (DoubleDouble X, DoubleDouble Y, DoubleDouble Weight) WideAt(int position)
    {
        // The weights' scale is a power of two, so a short whole weight is exact as it is.
        Rational original = OriginalWeight(position);
        DoubleDouble weight =
            original.Denominator.IsOne && original.Numerator.GetBitLength() <= 53
                ? new(Weights[position], 0)
                : DoubleDouble.Of(Weight(position));
        return Frame.LatticeBits <= 53
            ? (new(X[position], 0), new(Y[position], 0), weight)
            : (DoubleDouble.Of(Framed(position).X), DoubleDouble.Of(Framed(position).Y), weight);
    }

    private Row RowAt(int index)
    {
        Point at = source[index].Location;
        Rational x = (at.X - Frame.Origin.X) / Frame.Scale,
            y = (at.Y - Frame.Origin.Y) / Frame.Scale;
        if (Frame.LatticeBits is not { } bits)
            return new(index, ExactNumber.ToDouble(x), ExactNumber.ToDouble(y), default);
        (long X, long Y) whole = (
            (long)((x.Numerator << bits) / x.Denominator),
            (long)((y.Numerator << bits) / y.Denominator)
        );
        return new(index, Math.ScaleB(whole.X, -bits), Math.ScaleB(whole.Y, -bits), whole);
    }

    private int CompareRows(Row a, Row b) =>
        Frame.LatticeBits is not null ? a.Lattice.CompareTo(b.Lattice)
        : Math.Abs(a.X - b.X) > 4 * DoubleInterval.Roundoff ? a.X.CompareTo(b.X)
        : Point.Compare(source[a.Source].Location, source[b.Source].Location);

    private readonly record struct Row(int Source, double X, double Y, (long X, long Y) Lattice);
}
