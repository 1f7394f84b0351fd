namespace LocationGame.Geometry;

/// <summary>
/// One turn of the exact rotating sweep: the other points by angle around a pivot, and the line partitions that
/// belong to the pivot.
/// </summary>
/// <remarks>
/// Turn a separating line counter-clockwise as far as it goes. It stops on a line through points of both sides, and
/// along it the sides change between two neighbours. So the partitions correspond one to one to the pairs with no
/// point between them, however many points are collinear. A pair belongs to the earlier of its two points.
/// </remarks>
internal sealed class Fan
{
    /// <param name="points">The point set.</param>
    /// <param name="members">The positions to partition, in rising order.</param>
    /// <param name="pivotAt">The index of the pivot among the members.</param>
    public Fan(PointSet points, ReadOnlySpan<int> members, int pivotAt)
    {
        int pivot = Pivot = members[pivotAt];

        // The later points fill a half plane, and the earlier points the opposite one.
        Order = [.. members[(pivotAt + 1)..], .. members[..pivotAt]];
        int half = members.Length - pivotAt - 1;
        Comparison<int> byAngle = (a, b) => a == b ? 0 : -points.Orientation(pivot, a, b);
        Order.AsSpan(0, half).Sort(byAngle);
        Order.AsSpan(half).Sort(byAngle);

        List<(int Start, int End)> splits = [];
        for (int start = 0, end = half; start < half; )
        {
            int toward = Order[start++];
            while (start < half && points.Orientation(pivot, toward, Order[start]) == 0)
                start++;
            while (end < Order.Length && points.Orientation(pivot, toward, Order[end]) >= 0)
                end++;
            splits.Add((start, end));
        }

        Splits = [.. splits];
    }

    private Fan(int count) =>
        (Order, Splits) = (
            [.. Enumerable.Range(1, count - 1)],
            [.. Enumerable.Range(0, count - 1).Select(end => (0, end))]
        );

    public int Pivot { get; }

    /// <summary>The other members, counter-clockwise from just past straight down.</summary>
    public int[] Order { get; }

    /// <summary>One side of each partition is the pivot with Order[Start..End]. Start rises.</summary>
    public (int Start, int End)[] Splits { get; }

    /// <summary>All the partitions of collinear points in one fan: the first point with each prefix of the rest.</summary>
    public static Fan AlongLine(int count) => new(count);

    public IEnumerable<int> PivotSide(int split) => Order[Splits[split].Start..Splits[split].End].Append(Pivot);

    public IEnumerable<Subset> Sides(int universe) =>
        Enumerable.Range(0, Splits.Length).Select(split => Subset.Of(universe, PivotSide(split)));
}
