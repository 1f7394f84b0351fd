using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// The customers turned so that the market's long axis is horizontal, which lets upright rectangles fit a thin market. The turn is the
/// exact similarity (x, y) → (Cos·x + Sin·y, Cos·y − Sin·x), and the game does not notice it. Under a distance that would, the market is only scaled.
/// </summary>
/// <remarks>
/// Where much of the market crowds into a small core, offsets are taken from a customer there, so that doubles still tell the crowd
/// apart. Either way a turned coordinate is below 1, and within 8u times its place's <see cref="Magnitude"/> of the exact one.
/// </remarks>
internal sealed class AlignedMarket
{
    // Small enough that the frame's corners stay inside the frame.
    private const double Shrink = 0.7,
        AngleGrid = 1 << 20,
        ThinAngleGrid = 1L << 40;

    private const double ThinnerThan = 1.0 / 8;

    private readonly (double X, double Y) origin;

    public AlignedMarket(PointSet points, SmoothDistance distance)
    {
        (Points, Distance) = (points, distance);
        int count = points.Count;
        (double X, double Y)[] places =
        [
            .. Enumerable.Range(0, count).Select(position => (points.X[position], points.Y[position])),
        ];
        if (
            distance.IsIsotropic
            && LocalFrame.OfCrowd(points, points.All.Members()) is { Origin: var centre, Unit: var radius }
        )
        {
            (Origin, Core, origin) = (centre, radius, places[centre]);
            for (int position = 0; position < count; position++)
                places[position] = points.Offset(position, centre);
        }

        (Cos, Sin, IsThin) = distance.IsIsotropic
            ? AlongLongAxis(places, Origin is null ? Shrink : Shrink / 2)
            : (0.5, 0, false);
        for (int position = 0; position < count; position++)
            places[position] = Turn(places[position].X, places[position].Y);
        Clusters = new(places, points.Weights);
    }

    public PointSet Points { get; }

    public SmoothDistance Distance { get; }

    public double Cos { get; }

    public double Sin { get; }

    /// <summary>The position of the customer that offsets are taken from; null for the frame's origin.</summary>
    public int? Origin { get; }

    /// <summary>The size of the crowd around that customer; 1 if there is none.</summary>
    public double Core { get; } = 1;

    public bool IsThin { get; }

    public Clusters Clusters { get; }

    /// <summary>The turned customers, in the clusters' order.</summary>
    public PointBuffer Buffer => Clusters.Members;

    /// <summary>The factor by which the turn scales lengths and costs.</summary>
    public DoubleInterval Scale => (DoubleInterval.Exactly(Cos).Square() + DoubleInterval.Exactly(Sin).Square()).Sqrt();

    /// <summary>What rounding errors near a place are relative to.</summary>
    public double Magnitude(double x, double y) => Math.Max(Core, Math.Max(Math.Abs(x), Math.Abs(y)));

    /// <summary>The image of an offset in the frame.</summary>
    public (double X, double Y) Turn(double x, double y) => (Cos * x + Sin * y, Cos * y - Sin * x);

    /// <summary>The image of a place in the frame.</summary>
    public (double X, double Y) Place(double x, double y) => Turn(x - origin.X, y - origin.Y);

    public (double X, double Y) PlaceOf(int position) =>
        (Buffer.X[Clusters.SlotOf[position]], Buffer.Y[Clusters.SlotOf[position]]);

    /// <summary>The distances of a place from the eight customers that start at a slot, and their gradients.</summary>
    public Measured<Lanes512> Measure(double x, double y, int slot) =>
        Distance.Measure(
            Lanes512.All(x) - new Lanes512(Buffer.X.Load(slot)),
            Lanes512.All(y) - new Lanes512(Buffer.Y.Load(slot))
        );

    /// <summary>At least the length of an offset, and zero for none.</summary>
    public double Length(double x, double y) =>
        x == 0 && y == 0 ? 0 : Distance.Length(DoubleInterval.Exactly(x), DoubleInterval.Exactly(y)).Upper;

    public Line LineThrough(int from, int to)
    {
        ((double ax, double ay), (double bx, double by)) = (PlaceOf(from), PlaceOf(to));
        return new(
            ay - by,
            bx - ax,
            ax * by - ay * bx,
            Magnitude(ax, ay) + Magnitude(bx, by),
            Magnitude(ax, ay) * Magnitude(bx, by)
        );
    }

    private static (double Cos, double Sin, bool IsThin) AlongLongAxis((double X, double Y)[] places, double shrink)
    {
        (double meanX, double meanY) = (places.Average(place => place.X), places.Average(place => place.Y));
        (double difference, double product, double trace) = (0, 0, 0);
        foreach ((double x, double y) in places)
        {
            (double dx, double dy) = (x - meanX, y - meanY);
            (difference, product, trace) = (
                difference + dx * dx - dy * dy,
                product + 2 * dx * dy,
                trace + dx * dx + dy * dy
            );
        }

        // The long axis is at half the angle of (difference, product), and the two axes' variances are trace ± length.
        double length = Doubles.Length(difference, product),
            doubledCos = length > 0 ? Math.Clamp(difference / length, -1, 1) : 1;
        (double cos, double sin) = (
            Math.Sqrt((1 + doubledCos) / 2),
            Math.CopySign(Math.Sqrt((1 - doubledCos) / 2), product)
        );
        bool isThin = trace - length < ThinnerThan * ThinnerThan * (trace + length);
        double grid = isThin ? ThinAngleGrid : AngleGrid;
        return (Math.Round(shrink * cos * grid) / grid, Math.Round(shrink * sin * grid) / grid, isThin);
    }
}

/// <summary>The line through two turned customers, as the form X·x + Y·y + Offset, which is positive on its left.</summary>
/// <param name="X">The normal's first component, off by under 9u·Span.</param>
/// <param name="Y">Its second.</param>
/// <param name="Offset">The constant, off by under 40u·Product.</param>
/// <param name="Span">The sum of the customers' magnitudes.</param>
/// <param name="Product">Their product.</param>
internal readonly record struct Line(double X, double Y, double Offset, double Span, double Product)
{
    public double At(double x, double y) => X * x + Y * y + Offset;

    /// <summary>A bound on the error of its value at a place, or a customer, of some magnitude.</summary>
    public double Error(double magnitude) => 48 * DoubleInterval.Roundoff * (Span * magnitude + Product);
}
