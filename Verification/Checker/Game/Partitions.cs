namespace LocationGame.Checker;

/// <summary>Lists the ways in which a line can divide customers.</summary>
internal static class Partitions
{
    public const int MostCustomers = 5000;

    /// <summary>Each line partition with two nonempty sides, once: one for each pair with nobody between.</summary>
    public static IEnumerable<(int[] Left, int[] Right)> Of(Market market, int[] set, Action<double>? progress = null)
    {
        int[] sorted = [.. set.Order(Comparer<int>.Create(market.Compare))];
        var collinear = market.AreCollinear(set);
        double pairs = 0,
            allPairs = set.Length * (set.Length - 1.0) / 2;
        for (var i = 0; i + 1 < sorted.Length; i++)
        {
            if (collinear)
                yield return (sorted[..(i + 1)], sorted[(i + 1)..]);
            for (var j = i + 1; j < sorted.Length && !collinear; j++)
            {
                market.Ladder.StopIfCancelled();
                progress?.Invoke(pairs++ / allPairs);
                if (Enumerable.Range(i + 1, j - i - 1).Any(k => market.Side(sorted[i], sorted[j], sorted[k]) == 0))
                    continue;
                List<int> left = [],
                    right = [];
                for (var k = 0; k < sorted.Length; k++)
                {
                    var side = market.Side(sorted[i], sorted[j], sorted[k]);
                    (side > 0 || (side == 0 && k <= i) ? left : right).Add(sorted[k]);
                }
                yield return ([.. left], [.. right]);
            }
        }
    }
}
