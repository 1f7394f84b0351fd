using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// Weighted points up to similarity. Scaling lengths by λ and weights by μ scales the Weber cost by λμ,
/// and a rotation, reflection or translation leaves it alone.
/// </summary>
internal sealed class Shape
{
    private readonly Dictionary<Point, Rational> shares = [];
    private readonly List<Point> farthest = [];
    private readonly Rational totalWeight,
        squaredRadius = Rational.Zero;

    public Shape(IReadOnlyList<WeightedPoint> points)
    {
        totalWeight = Exact.Sum(points.Select(point => point.Weight));
        Point centre = new(
            Exact.Sum(points.Select(point => point.Location.X)) / points.Count,
            Exact.Sum(points.Select(point => point.Location.Y)) / points.Count
        );
        foreach (WeightedPoint point in points)
        {
            Point offset = point.Location.Minus(centre);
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

    /// <summary>(λμ)² for a similarity that maps the other shape onto this one; null when there is none.</summary>
    public Rational? SquaredCostRatio(Shape other)
    {
        // A similarity keeps the centroid and maps a farthest point to a farthest point, which leaves few to try.
        bool similar =
            shares.Count == other.shares.Count
            && farthest.Count == other.farthest.Count
            && farthest.Any(target => IsImage(other, target, 1) || IsImage(other, target, -1));
        Rational weights = totalWeight / other.totalWeight;
        return similar ? (weights * weights * squaredRadius / other.squaredRadius).CanonicalForm : null;
    }

    private bool IsImage(Shape other, Point target, int handedness)
    {
        Point source = other.farthest[0];
        return other.shares.All(point =>
        {
            Rational along = source.Dot(point.Key) / other.squaredRadius;
            Rational across = handedness * source.Cross(point.Key) / other.squaredRadius;
            Point image = new(along * target.X - across * target.Y, along * target.Y + across * target.X);
            return shares.TryGetValue(image, out Rational share) && share == point.Value;
        });
    }
}
