using System.Collections.Concurrent;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>What is known of one partition's equilibria.</summary>
/// <param name="First">The Weber set of the side that holds the first position.</param>
/// <param name="Second">The Weber set of the other side.</param>
/// <param name="Local">The local equilibria that are proved, the Nash ones among them.</param>
/// <param name="Nash">The Nash equilibria that are proved.</param>
/// <param name="Open">The questions that could add to either.</param>
internal sealed record Findings(
    WeberSet First,
    WeberSet Second,
    List<Family> Local,
    List<Family> Nash,
    List<string> Open
)
{
    /// <summary>The social cost of every equilibrium of the partition, in the frame.</summary>
    public Real Cost { get; } = First.FramedCost + Second.FramedCost;

    public bool IsEmpty => Local.Count == 0 && Open.Count == 0;
}

/// <summary>Decides which equilibria a partition holds, whichever search proposed it. Threads may share it.</summary>
internal sealed class Certifier(PointSet points, Work work)
{
    // Making a sweep is most of its work, so it waits for a caller that can report a time limit.
    private readonly Lazy<ISearch> search = work.Options.Sweeps(points)
        ? new(() => new SweepSearch(points, work))
        : new(() => new PrunedSearch(points, work));
    private readonly SignLadder ladder = work.Ladder;
    private readonly ConcurrentDictionary<Subset, Lazy<WeberSet>> weberSets = new();

    public ISearch Search => search.Value;

    public WeberSet Weber(Subset subset) =>
        weberSets.GetOrAdd(subset, _ => new(() => WeberSet.Of(points, subset, ladder))).Value;

    /// <summary>The other captures that the search cannot rule out, in a fixed order.</summary>
    public IEnumerable<WeberSet> Deviations(
        WeberSet own,
        Rival rival,
        DoubleInterval socialCost,
        bool seekBest = false
    ) =>
        Search
            .ProposeDeviations(rival, socialCost, seekBest)
            .Where(captured => !captured.Equals(own.Members))
            .Order(Subset.Order)
            .Select(captured =>
            {
                Deadline.Check();
                return Weber(captured);
            });

    public Findings Examine(Subset side)
    {
        WeberSet first = Weber(side),
            second = Weber(side.Complement());
        Inquiry inquiry = new(ladder);
        List<Family> local = Local(first, second, inquiry);
        bool localIsComplete = inquiry.Open.Count == 0;
        if (local.Count == 0 && localIsComplete)
            return new(first, second, [], [], []);
        if (new[] { first, second }.FirstOrDefault(set => set.Kind == WeberKind.Undecided) is { } unknown)
        {
            // Ties are treated differently at customers, so nothing more can be said.
            return new(first, second, [], [], [.. inquiry.Open, .. unknown.Undecided]);
        }

        List<Family> nash = Nash(first, second, inquiry);
        return new(first, second, localIsComplete || nash.Count == 0 ? local : nash, nash, [.. inquiry.Open]);
    }

    private static List<Family> Local(WeberSet first, WeberSet second, Inquiry inquiry)
    {
        Stretch x = Stretch.Whole(first),
            y = Stretch.Whole(second);
        if (first.Kind == WeberKind.Undecided || second.Kind == WeberKind.Undecided)
            return x.IsPoint && y.IsPoint && LocalTest.HasClearDefector(x, y) ? [] : [new(x, y)];
        if (x.IsPoint != y.IsPoint)
        {
            return x.IsPoint
                ? LocalRanges.Of(second, x, inquiry).ConvertAll(range => new Family(x, range))
                : LocalRanges.Of(first, y, inquiry).ConvertAll(range => new Family(range, y));
        }

        List<Family> corners =
        [
            .. from a in Stretch.Ends(first)
            from b in Stretch.Ends(second)
            where LocalTest.Holds(a, b, inquiry)
            select new Family(a, b),
        ];
        return x.IsPoint || new LocalRegion(first, second).IsProvedEmpty()
            ? corners
            : [new Family(x, y, [.. corners.SelectMany(corner => corner.CustomerPairs)])];
    }

    /// <summary>
    /// Proposition 11. A firm's temptation to move depends on its rival's site alone, so the equilibria are the
    /// product of the first firm's sites that tempt the second nowhere, and the other way round.
    /// </summary>
    private List<Family> Nash(WeberSet first, WeberSet second, Inquiry inquiry)
    {
        int asked = inquiry.Open.Count;
        List<Stretch> xs = [],
            ys = [];

        // A point is the cheaper to rule out, so it goes first.
        (WeberSet Rival, WeberSet Own, List<Stretch> Safe)[] sides = [(first, second, xs), (second, first, ys)];
        foreach (
            (WeberSet rival, WeberSet own, List<Stretch> safe) in sides.OrderBy(side =>
                side.Rival.Kind == WeberKind.Segment
            )
        )
        {
            int before = inquiry.Open.Count;
            safe.AddRange(SafeSites(own, rival, inquiry));
            if (safe.Count == 0 && inquiry.Open.Count == before)
            {
                inquiry.ForgetSince(asked);
                return [];
            }
        }

        return [.. from x in xs from y in ys select new Family(x, y) { IsNash = true }];
    }

    /// <summary>The rival's Weber points against which no capture beats serving one's own side.</summary>
    private List<Stretch> SafeSites(WeberSet own, WeberSet rival, Inquiry inquiry)
    {
        DoubleInterval cost = own.FramedCost.Rough + rival.FramedCost.Rough;
        IEnumerable<WeberSet> captures = Deviations(own, Rival.Between(rival.Start, rival.End), cost);
        if (rival.Kind == WeberKind.Segment)
            return NashRanges.Of(own, rival, captures, inquiry);

        int asked = inquiry.Open.Count;
        Stretch site = Stretch.Whole(rival);
        foreach (WeberSet captured in captures)
        {
            string Equality() => NashRanges.SameProfit(own, captured, LocalTest.Describe(site));
            if (inquiry.Compare(Lead.At(own, captured, rival.Start), Real.Zero, Equality) == Sign.Negative)
            {
                inquiry.ForgetSince(asked);
                return [];
            }
        }

        return inquiry.Open.Count == asked ? [site] : [];
    }
}
