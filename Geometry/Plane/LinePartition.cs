namespace LocationGame.Geometry;

/// <summary>A split of some points into two non-empty sides by a straight line that passes through none of them.</summary>
public sealed class LinePartition
{
    private LinePartition(Point[] first, Point[] second) => (First, Second) = (first, second);

    /// <summary>One side, in lexicographic order.</summary>
    public IReadOnlyList<Point> First { get; }

    /// <summary>The other side, in lexicographic order.</summary>
    public IReadOnlyList<Point> Second { get; }

    /// <summary>Every line partition once, by an exact rotating sweep. Repeated points count as one.</summary>
    public static IEnumerable<LinePartition> AllOf(IEnumerable<Point> points)
    {
        WeightedPoint[] distinct = [.. points.Distinct().Select(point => new WeightedPoint(point, 1))];
        if (distinct.Length == 0)
            return [];
        PointSet set = new(distinct);
        int[] everyone = set.All.Members();
        return everyone
            .SelectMany(pivot => new Fan(set, everyone, pivot).Sides(set.Count))
            .Select(side => new LinePartition(
                Array.ConvertAll(side.Members(), set.Original),
                Array.ConvertAll(side.Complement().Members(), set.Original)
            ));
    }

    /// <summary>Both sides, as in <c>(0, 0) (0, 1) | (1, 0)</c>.</summary>
    public override string ToString() => $"{string.Join(" ", First)} | {string.Join(" ", Second)}";
}
