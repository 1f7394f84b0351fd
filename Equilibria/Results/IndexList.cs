using System.Collections;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Where some customers are in their market's list, in rising order. Until it is indexed it takes a bit for each customer,
/// since a writer reads it for every entry of a large market.
/// </summary>
internal sealed class IndexList(PointSet points, Subset customers) : IReadOnlyList<int>
{
    public int Count => customers.Count;

    private Subset Marked =>
        field ??= Subset.Of(points.Count, customers.Members().Select(position => points.SourceIndex[position]));

    private int[] Listed => field ??= Marked.Members();

    public int this[int index] => Listed[index];

    public IEnumerator<int> GetEnumerator() => Enumerable.Range(0, points.Count).Where(Marked.Contains).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
