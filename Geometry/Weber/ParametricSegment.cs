using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// A Weber segment y(t), 0 ≤ t ≤ 1, and its exact coordinates for customers:
/// |p − y(t)|² = SquaredLength·((t − Along)² + SquaredOffset).
/// </summary>
internal sealed class ParametricSegment
{
    private readonly SmoothDistance distance;
    private readonly PointSet points;
    private readonly int from,
        to;
    private readonly Point start,
        direction;

    public ParametricSegment(SmoothDistance distance, PointSet points, int from, int to)
    {
        (this.distance, this.points, this.from, this.to) = (distance, points, from, to);
        start = points.Framed(from);
        direction = points.Framed(to).Minus(start);
        SquaredLength = direction.Dot(direction);
    }

    public Rational SquaredLength { get; }

    /// <summary>Its length under the distance of its Weber set.</summary>
    public Real Length => distance.Length(direction);

    public override string ToString() => $"the segment from {points.Original(from)} to {points.Original(to)}";

    public Foot FootOf(int position) => FootOf(points.Framed(position));

    public Foot FootOf(Point place)
    {
        Point offset = place.Minus(start);
        Rational across = (direction.Cross(offset) / SquaredLength).CanonicalForm;
        return new((direction.Dot(offset) / SquaredLength).CanonicalForm, across * across);
    }

    /// <summary>Some customers off its line as terms. Those whose Euclidean distances are equal all along it make one.</summary>
    public IEnumerable<(SegmentTerm Term, Rational Weight)> Terms(
        IEnumerable<(int Position, Foot Foot, Rational Weight)> customers
    ) =>
        distance.IsIsotropic
            ? customers.GroupBy(
                customer => customer.Foot,
                customer => customer.Weight,
                (foot, weights) => ((SegmentTerm)new Hyperbola(foot), Exact.Sum(weights))
            )
            : customers.Select(customer =>
                (
                    (SegmentTerm)
                        new NormAlongSegment(distance, start.Minus(points.Framed(customer.Position)), direction),
                    customer.Weight
                )
            );

    /// <summary>The least squared distance from a customer to y(t) with t between two values.</summary>
    public Rational Nearest(Foot foot, Rational low, Rational high) =>
        SquaredDistance(foot, Exact.Min(Exact.Max(foot.Along, low), high));

    /// <summary>The greatest squared distance from a customer to y(t) with t between two values.</summary>
    public Rational Farthest(Foot foot, Rational low, Rational high) =>
        Exact.Max(SquaredDistance(foot, low), SquaredDistance(foot, high));

    private Rational SquaredDistance(Foot foot, Rational t) =>
        (SquaredLength * ((t - foot.Along) * (t - foot.Along) + foot.SquaredOffset)).CanonicalForm;
}

/// <summary>A customer's place relative to a <see cref="ParametricSegment"/>, in units of its length.</summary>
internal readonly record struct Foot(Rational Along, Rational SquaredOffset);
