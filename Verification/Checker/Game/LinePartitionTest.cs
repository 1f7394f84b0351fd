namespace LocationGame.Checker;

/// <summary>
/// Finds the families of the partition of a line before the customer numbered split. The firms stand at x and y, and
/// their bisector is at (x + y)/2. Every step is rational, so nothing stays unsettled.
/// </summary>
internal sealed class LinePartitionTest(Line line, LineCaptures captures, int split)
{
    private readonly (int First, int Last) left = line.Median(0, split),
        right = line.Median(split, line.Count);
    private readonly Fraction[] at = line.Positions;

    // The bisector strictly separates the sides when x + y is strictly between these.
    private readonly Fraction leastSum = 2 * line.Positions[split - 1],
        greatestSum = 2 * line.Positions[split];

    private Real Cost => field ??= line.InPlane(line.WeberCost(0, split) + line.WeberCost(split, line.Count));

    public static IEnumerable<Findings> RunAll(Market market, Action<double> progress)
    {
        var line = new Line(market);
        var captures = new LineCaptures(line, market.Ladder);
        for (var split = 1; split < line.Count; split++)
        {
            market.Ladder.StopIfCancelled();
            progress((double)split / line.Count);
            yield return new LinePartitionTest(line, captures, split).Run();
        }
    }

    private Findings Run()
    {
        var found = new Findings();
        var (point, other) = left.First == left.Last ? (left, right) : (right, left);
        if (point.First == point.Last)
        {
            found.Local.AddRange(
                LocalParts(point.First, other).Select(part => new Family(line.SiteAt(at[point.First]), part, Cost))
            );
        }
        else
        {
            var corners =
                from x in new[] { left.First, left.Last }
                from y in new[] { right.First, right.Last }
                where IsLocal(x, y)
                select new Family(line.SiteAt(at[x]), line.SiteAt(at[y]), Cost);
            var separates = at[left.First] + at[right.First] < greatestSum && at[left.Last] + at[right.Last] > leastSum;
            Site first = Between(at[left.First], at[left.Last]),
                second = Between(at[right.First], at[right.Last]);
            var region = new Family(first, second, Cost, isRegion: true) { Corners = [.. corners] };
            (separates ? found.Local : found.EmptyRegions).Add(region);
        }

        List<Site> lefts = SafeSites(left, captures.SafeRange(split, line.Count));
        List<Site> rights = SafeSites(right, captures.SafeRange(0, split));
        if (lefts.Count > 0 && rights.Count > 0)
            found.AddNash(point == left ? lefts : rights, point == left ? rights : lefts, Cost);
        return found;
    }

    // Proposition 10 for firms on two customers: each must be at a median with and without one on the bisector.
    private bool IsLocal(int a, int b)
    {
        var (x, y, sum) = (Math.Min(a, b), Math.Max(a, b), at[a] + at[b]);
        if (sum != leastSum && sum != greatestSum)
            return leastSum < sum && sum < greatestSum;
        var tied = sum == leastSum ? split - 1 : split;
        bool IsMedian(int i, int from, int to) =>
            line.Median(from, to) is var (first, last) && (i == first || i == last);
        return IsMedian(x, 0, tied)
            && IsMedian(x, 0, tied + 1)
            && IsMedian(y, tied, line.Count)
            && IsMedian(y, tied + 1, line.Count);
    }

    private List<Site> LocalParts(int rival, (int First, int Last) weber)
    {
        List<Fraction> ends = [.. new[] { weber.First, weber.Last }.Where(i => IsLocal(rival, i)).Select(i => at[i])];
        Fraction from = Max(at[weber.First], leastSum - at[rival]),
            to = Min(at[weber.Last], greatestSum - at[rival]);
        List<Site> strict =
            from < to
                ? [Between(from, to) with { FromIncluded = ends.Remove(from), ToIncluded = ends.Remove(to) }]
                : [];
        return [.. strict, .. ends.Distinct().Select(line.SiteAt)];
    }

    private List<Site> SafeSites((int First, int Last) weber, (Fraction From, Fraction To)? safe)
    {
        if (safe is not var (safeFrom, safeTo))
            return [];
        Fraction from = Max(at[weber.First], safeFrom),
            to = Min(at[weber.Last], safeTo);
        return from > to ? []
            : from == to ? [line.SiteAt(from)]
            : [Between(from, to)];
    }

    private Site Between(Fraction from, Fraction to) => new(line.PointAt(from), line.PointAt(to));

    private static Fraction Min(Fraction a, Fraction b) => a < b ? a : b;

    private static Fraction Max(Fraction a, Fraction b) => a > b ? a : b;
}
