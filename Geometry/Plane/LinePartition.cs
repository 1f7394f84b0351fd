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
        return Sides(set, set.All.Members()).Select(side => new LinePartition(
            Array.ConvertAll(side.Members(), set.Original),
            Array.ConvertAll(side.Complement().Members(), set.Original)));
    }

    /// <summary>Both sides, as in <c>(0, 0) (0, 1) | (1, 0)</c>.</summary>
    public override string ToString() => $"{string.Join(" ", First)} | {string.Join(" ", Second)}";

    /// <summary>One side of each line partition of the members, which are in rising order.</summary>
    internal static IEnumerable<Subset> Sides(PointSet points, int[] members) =>
        from pivot in Enumerable.Range(0, members.Length)
        let fan = new Fan(points, members, pivot)
        from cut in Enumerable.Range(0, fan.Cuts.Length)
        select Subset.Of(points.Count, fan.PivotSide(cut));
}
