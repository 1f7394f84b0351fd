using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// Weighted points up to similarity. Scaling lengths by λ and weights by μ scales the Weber cost by λμ,
/// and a translation leaves it alone. So does a rotation or reflection that keeps the distance.
/// </summary>
internal sealed class Shape
{
    private readonly SmoothDistance distance;
    private readonly Dictionary<Point, Rational> shares = [];
    private readonly List<Point> farthest = [];
    private readonly Lazy<Similarity[]> symmetries;
    private readonly Rational totalWeight,
        squaredRadius = Rational.Zero;

    public Shape(SmoothDistance distance, IReadOnlyList<WeightedPoint> points)
    {
        this.distance = distance;
        symmetries = new(
            () => [.. SimilaritiesFrom(this).Where(map => !map.IsIdentity).Take(2)],
            LazyThreadSafetyMode.PublicationOnly
        );
        totalWeight = Exact.Sum(points.Select(point => point.Weight));
        Centre = new(
            Exact.Sum(points.Select(point => point.Location.X)) / points.Count,
            Exact.Sum(points.Select(point => point.Location.Y)) / points.Count
        );
        foreach (WeightedPoint point in points)
        {
            Deadline.Check();
            Point offset = point.Location.Minus(Centre);
            shares[offset] = point.Weight / totalWeight;
            Rational squared = offset.Dot(offset);
            if (squared > squaredRadius)
            {
                squaredRadius = squared;
                farthest.Clear();
            }

            if (squared == squaredRadius)
                farthest.Add(offset);
        }
    }

    /// <summary>The mean of the places, which every symmetry leaves where it is.</summary>
    public Point Centre { get; }

    /// <summary>Whether a rotation maps the shape onto itself. Any two reflections make one.</summary>
    public bool HasRotation => symmetries.Value is [{ Handedness: 1 }] or [_, _];

    /// <summary>The direction of a line through the centre in which the shape is its own mirror image, if there is one.</summary>
    public Point? MirrorAxis => symmetries.Value.FirstOrDefault(map => map.Handedness < 0)?.Axis;

    /// <summary>A similarity that maps the other shape onto this one, and its (λμ)²; null when there is none.</summary>
    public (Similarity Map, Rational SquaredCostRatio)? LikenessTo(Shape other)
    {
        Rational weights = totalWeight / other.totalWeight;
        return SimilaritiesFrom(other).FirstOrDefault() is { } map
            ? (map, (weights * weights * squaredRadius / other.squaredRadius).CanonicalForm)
            : null;
    }

    /// <summary>A similarity keeps the centre and maps a farthest point to a farthest point, which leaves few to try.</summary>
    private IEnumerable<Similarity> SimilaritiesFrom(Shape other) =>
        from target in farthest
        where distance == other.distance && shares.Count == other.shares.Count && farthest.Count == other.farthest.Count
        from handedness in new[] { 1, -1 }
        let map = new Similarity(other.Centre, other.farthest[0], Centre, target, handedness)
        where distance.IsIsotropic || map.KeepsTheAxes
        where
            other.shares.All(point =>
            {
                Deadline.Check();
                return shares.TryGetValue(map.Turn(point.Key), out Rational share) && share == point.Value;
            })
        select map;
}
