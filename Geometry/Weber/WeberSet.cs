using Rationals;

namespace LocationGame.Geometry;

/// <summary>The shapes that a Weber set can have.</summary>
public enum WeberKind
{
    /// <summary>One point, but the precision budget or the time limit did not tell whether it is one of the given points.</summary>
    Undecided,

    /// <summary>One of the given points.</summary>
    Customer,

    /// <summary>One point that is none of the given points.</summary>
    Interior,

    /// <summary>
    /// The segment between two neighbours on a line, when the weight splits there exactly in half. Under Manhattan or Chebyshev
    /// distance, the weight splits so along just one axis.
    /// </summary>
    Segment,

    /// <summary>Under Manhattan or Chebyshev distance, a rectangle: the weight splits exactly in half along both axes.</summary>
    Rectangle,
}

/// <summary>The places that minimise a weighted sum of distances, and that least sum, both certified.</summary>
public sealed class WeberSet
{
    private readonly Lazy<int[]> hull;
    private ParametricSegment? segment;

    private WeberSet(
        Distance distance,
        PointSet points,
        Subset members,
        WeberKind kind,
        RealPoint start,
        RealPoint end,
        Real cost
    )
    {
        (Distance, Points, Members, Kind, Start, End, FramedCost) = (distance, points, members, kind, start, end, cost);
        hull = new(() => ConvexHull.Of(points, members));
    }

    /// <summary>The set's shape.</summary>
    public WeberKind Kind { get; }

    /// <summary>The distance whose sum it minimises.</summary>
    public Distance Distance { get; }

    /// <summary>The Weber point, a segment's ends, or a rectangle's corners counter-clockwise, starting with <see cref="From"/>.</summary>
    public IReadOnlyList<RealPoint> Corners =>
        Polygon is { } polygon ? [.. polygon.Corners.Select(corner => Points.Frame.Leave(corner))]
        : IsPoint ? [From]
        : [From, To];

    /// <summary>The Weber point, or the lexicographically first end or corner.</summary>
    public RealPoint From => Points.Frame.Leave(Start);

    /// <summary>The Weber point, a segment's other end, or the opposite corner. Ends and edges belong to the set.</summary>
    public RealPoint To => Points.Frame.Leave(End);

    /// <summary>The least weighted sum of distances.</summary>
    public Real Cost => Points.Frame.LeaveCost(FramedCost);

    /// <summary>The points that it is the Weber set of, in lexicographic order.</summary>
    public IReadOnlyList<Point> Locations => Array.ConvertAll(Members.Members(), Points.Original);

    /// <summary>The questions, in words, that were left open. There are some just when <see cref="Kind"/> is undecided.</summary>
    public IReadOnlyList<string> Undecided { get; private init; } = [];

    /// <summary>All the points that it was chosen among, and whether each is one of its <see cref="Locations"/>.</summary>
    internal IEnumerable<(Point Location, Rational Weight, bool IsMember)> Surroundings =>
        Enumerable
            .Range(0, Points.Count)
            .Select(position =>
                (Points.Original(position), Points.OriginalWeight(position), Members.Contains(position))
            );

    /// <summary>The longer side of the bounding box of its <see cref="Surroundings"/>.</summary>
    internal Rational Extent => Points.Frame.Extent;

    /// <summary>Set by the market that found it, before anyone else sees it.</summary>
    internal IGeoreference? Georeference { get; set; }

    internal PointSet Points { get; }

    internal Subset Members { get; }

    /// <summary>The corners of the members' convex hull.</summary>
    internal int[] Hull => hull.Value;

    internal RealPoint Start { get; }

    internal RealPoint End { get; }

    internal Real FramedCost { get; }

    internal bool IsPoint => Kind is not (WeberKind.Segment or WeberKind.Rectangle);

    /// <summary>Under a grid distance, the set in the frame; else null.</summary>
    internal ConvexPolygon? Polygon { get; private init; }

    /// <summary>A segment under a smooth distance, with coordinates along it.</summary>
    internal ParametricSegment Segment =>
        segment ?? throw new InvalidOperationException("This Weber set is no segment between two points.");

    /// <summary>The position of the point that <see cref="Start"/> is, or −1.</summary>
    internal int StartPosition { get; private init; } = -1;

    /// <summary>The position of the point that <see cref="End"/> is, or −1.</summary>
    internal int EndPosition { get; private init; } = -1;

    /// <summary>The Weber set of points that weigh the same. A repeated point weighs more.</summary>
    /// <exception cref="ArgumentException">There is no point.</exception>
    public static WeberSet Of(params IEnumerable<Point> points) => Of(points.Select(point => (point, Rational.One)));

    /// <summary>The Weber set of weighted points. The weights of a repeated point add up.</summary>
    /// <exception cref="ArgumentException">There is no point, or a weight is not positive.</exception>
    public static WeberSet Of(
        IEnumerable<(Point Location, Rational Weight)> points,
        int precisionBudget = PrecisionBudget.Default,
        CancellationToken cancellationToken = default
    )
    {
        WeightedPoint[] merged =
        [
            .. points
                .GroupBy(
                    point => point.Location,
                    point =>
                        point.Weight.IsNaN || point.Weight.Sign <= 0
                            ? throw new ArgumentException("Every weight must be positive.", nameof(points))
                            : point.Weight
                )
                .Select(place => new WeightedPoint(place.Key, Exact.Sum(place))),
        ];
        if (merged.Length == 0)
            throw new ArgumentException("A Weber set needs at least one point.", nameof(points));
        PointSet set = new(merged);
        using Deadline deadline = new(null, cancellationToken);
        return Distance.Euclidean.Weber(set, set.All, new SignLadder(precisionBudget));
    }

    /// <summary>The set and its cost, in proved digits.</summary>
    public override string ToString() =>
        $"{(Kind == WeberKind.Rectangle ? $"rectangle {string.Join(' ', Corners)}" : string.Join(" to ", Corners))}, cost {Cost}";

    /// <summary>Whether a site in the frame belongs to a point or a segment.</summary>
    internal Verdict Contains(RealPoint site, SignLadder ladder)
    {
        (Real x, Real y, Real dx, Real dy) = (site.X - Start.X, site.Y - Start.Y, End.X - Start.X, End.Y - Start.Y);
        return IsPoint
            ? Verdicts.All(new[] { x, y }.Select(offset => ladder.SignOf(offset).IsZero()))
            : Verdicts.All([
                ladder.SignOf(x * dy - y * dx).IsZero(),
                ladder.SignOf(x * dx + y * dy).IsNotNegative(),
                ladder.Compare(Start.SquaredDistanceTo(End), x * dx + y * dy).IsNotNegative(),
            ]);
    }

    /// <summary>A Weber set under a grid distance, in the frame.</summary>
    internal static WeberSet Of(
        GridDistance distance,
        PointSet points,
        Subset subset,
        ConvexPolygon polygon,
        Rational cost
    )
    {
        RealPoint start = polygon.Corners[0],
            end = polygon.IsPoint ? start : polygon.Corners[polygon.Corners.Length / 2];
        WeberKind kind = polygon.Corners.Length switch
        {
            1 => points.PositionOf(polygon.Corners[0]) is int at && subset.Contains(at)
                ? WeberKind.Customer
                : WeberKind.Interior,
            2 => WeberKind.Segment,
            _ => WeberKind.Rectangle,
        };
        return new(distance, points, subset, kind, start, end, cost) { Polygon = polygon };
    }

    internal static WeberSet Of(SmoothDistance distance, PointSet points, Subset subset, SignLadder ladder)
    {
        int[] members = subset.Members();
        if (points.AreCollinear(members))
            return Median(distance, points, subset, members);

        if (!distance.IsIsotropic && TwoLines.WeberPoint(points, subset) is { } meeting)
        {
            RealPoint site = meeting;
            return points.PositionOf(meeting) is int at && subset.Contains(at)
                ? AtCustomer(distance, points, subset, at)
                : new(distance, points, subset, WeberKind.Interior, site, site, distance.Sum(points, subset, site));
        }

        PointRange range = PointBuffer.Gather(points, members);
        WeberEstimate estimate = distance.Estimate(range);
        if (distance.IsIsotropic && estimate.Slot < 0 && !(estimate.IsLocated && estimate.Cost.IsSharp))
        {
            estimate = WeberEstimate.InCrowd(points, members) ?? estimate;
        }

        if (estimate.Slot >= 0)
            return AtCustomer(distance, points, subset, members[estimate.Slot]);

        WeberLocator locator = new(distance, points, subset, range, ladder);
        estimate = locator.Sharpened(estimate);
        WeberPoint point = new(distance, points, subset, estimate);
        if (!estimate.IsLocated && locator.FindCustomer(point, estimate) is { } customer)
            return AtCustomer(distance, points, subset, customer);

        bool interior = locator.Enclosure?.IsInterior ?? estimate.IsLocated;
        (RealPoint location, Real cost) = point.Settle(locator.Enclosure);
        return location.Definition = new(
            distance,
            points,
            subset,
            interior ? WeberKind.Interior : WeberKind.Undecided,
            location,
            location,
            cost
        )
        {
            Undecided = interior
                ? []
                : Deadline.WithQuestion([
                    $"whether the Weber point of {points.Describe(subset)} is one of those customers",
                ]),
        };
    }

    private static WeberSet Median(SmoothDistance distance, PointSet points, Subset subset, int[] members)
    {
        Rational half = (Exact.Sum(members.Select(points.OriginalWeight)) / 2).CanonicalForm;
        Rational passed = points.OriginalWeight(members[0]);
        int median = 0;
        while (passed < half)
            passed = Exact.Add(passed, points.OriginalWeight(members[++median]));
        return Between(
            distance,
            points,
            subset,
            members[median],
            members[passed == half ? median + 1 : median],
            DistanceSum.AlongLine(distance, points, subset, members[median])
        );
    }

    private static WeberSet AtCustomer(SmoothDistance distance, PointSet points, Subset subset, int position) =>
        Between(distance, points, subset, position, position, distance.Sum(points, subset, points[position]));

    private static WeberSet Between(
        SmoothDistance distance,
        PointSet points,
        Subset subset,
        int start,
        int end,
        Real cost
    ) =>
        new(
            distance,
            points,
            subset,
            start == end ? WeberKind.Customer : WeberKind.Segment,
            points[start],
            points[end],
            cost
        )
        {
            StartPosition = start,
            EndPosition = end,
            segment = start == end ? null : new(distance, points, start, end),
        };
}
