namespace LocationGame.Checker;

/// <summary>Lists the ways in which a line can divide customers.</summary>
internal static class Partitions
{
    public const int MostCustomers = 5000;

    /// <summary>Whether one line holds all these places. It looks no further than the first that is off it.</summary>
    public static bool AreOnOneLine(IEnumerable<Place> places)
    {
        Place? first = null,
            direction = null;
        foreach (var place in places)
        {
            first ??= place;
            direction ??= place == first ? null : place - first;
            if (direction is not null && direction.Cross(place - first).Sign != 0)
                return false;
        }

        return true;
    }

    /// <summary>The partitions of a market on one line, but for those that no two medians' bisector can make.</summary>
    public static IEnumerable<(int[] Left, int[] Right)> OfLine(Market market, Action<double> progress)
    {
        var sorted = market.InOrder(market.Everybody);
        var (medians, isUpright) = (new Medians(market, sorted), market.Places[0].X == market.Places[1].X);
        Fraction At(int i) => isUpright ? market.Places[i].Y : market.Places[i].X;
        for (var k = 1; k < sorted.Length; k++, market.Ladder.StopIfCancelled())
        {
            progress((double)k / sorted.Length);
            var (left, right) = (medians.Of(0, k), medians.Of(k, sorted.Length));
            Fraction least = At(left.First) + At(right.First),
                greatest = At(left.Last) + At(right.Last);
            if (!(least > 2 * At(sorted[k]) || greatest < 2 * At(sorted[k - 1])))
                yield return (sorted[..k], sorted[k..]);
        }
    }

    /// <summary>Each line partition with two nonempty sides, once: one for each pair with nobody between.</summary>
    public static IEnumerable<(int[] Left, int[] Right)> Of(Market market, int[] set, Action<double>? progress = null)
    {
        var sorted = market.InOrder(set);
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
