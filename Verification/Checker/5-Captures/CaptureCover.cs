namespace LocationGame.Checker;

/// <summary>
/// Lists sets of customers so that, wherever the rivals stand, if some move pays then a best one wins one of these sets.
/// It covers [−1, 1]², which holds every best response, with squares. Unless it pins the mover, which it never does for
/// two like Euclidean firms, it writes to nothing that it shares, so any thread may run it.
/// </summary>
/// <param name="market">The market.</param>
/// <param name="prices">What the mover has to beat.</param>
/// <param name="limit">No move pays where the sum of <see cref="CaptureBound"/> is above this.</param>
internal sealed class CaptureCover(Market market, Prices prices, double limit)
{
    public const int MostCustomersToTryAll = 16;

    // More sets are tried as halving wears on, since it never parts customers that are tied.
    private const int FewContested = 4,
        MostContested = 10;

    // The smallest is relative to the coordinates, so halving stops well before a centre would be rounded.
    private const double SmallHalfWidth = 1.0 / (1 << 20),
        SmallestHalfWidth = 1.0 / (1L << 42);

    // Two like firms share the market along a bisector.
    private readonly bool isByLines =
        market.Norm is Euclid && market.Firms.Count == 2 && market.Firms[0] == market.Firms[1];

    private int MostAtAPoint => isByLines ? 300 : MostContested;

    /// <summary>False once it is known that some sets could not be listed.</summary>
    public bool IsComplete { get; private set; } = true;

    /// <summary>The sets, perhaps with repeats. Low bounds come first, so that a capture that pays is met early.</summary>
    public IEnumerable<int[]> Captures()
    {
        using var bound = new CaptureBound(market);
        var waiting = new PriorityQueue<(Square, Prices, CaptureScope, int Contested), double>();
        var (count, done, isCovered) = (market.Everybody.Length, 0, prices.AreFinite);
        var budget =
            market.Grid is not null ? long.MaxValue
            : count <= MostCustomersToTryAll ? 1 << count
            : 200L * count + 200_000;
        void Enqueue(Square square, Prices against)
        {
            market.Ladder.StopIfCancelled();
            var (least, contested) = bound.LowerBound(square, against);
            var scope = least > limit ? null : bound.Narrow();
            if (scope is not null && against.Corners is [_, ..] corners)
                least = corners.Select(corner => bound.LowerBound(square, corner).Least).Aggregate(Math.Min);
            if (!(least > limit))
                waiting.Enqueue((square, against, scope!, contested), least);
        }

        if (isCovered)
            Enqueue(new Square(0, 0, 1), prices);
        for (; done < budget && waiting.TryDequeue(out var next, out _); done++)
        {
            var (square, against, scope, open) = next;
            bound.Focus(square, scope);
            var size = Math.Max(square.HalfWidth, SmallestHalfWidth * (square.Magnitude + against.Magnitude));
            var halves = against.Halves(longerThan: 2 * size);
            var isSmallest = halves is null && size > square.HalfWidth;
            var few = isSmallest ? MostAtAPoint : Math.Clamp(int.Log2(done / count), FewContested, MostContested);
            if ((open <= few || square.Pin is not null) && InSquare(bound, square, against, few) is { } sets)
            {
                foreach (var set in market.Ladder.Polling(sets))
                    yield return set;
            }
            else if (square.Pin is null && BestSites(bound, square, against, isSmallest) is { } pins)
            {
                foreach (var pin in pins)
                    Enqueue(Square.Around(market.Rough[pin.X].X, market.Rough[pin.Y].Y) with { Pin = pin }, against);
            }
            else
            {
                isCovered &= !isSmallest;
                Array.ForEach(halves ?? [], half => Enqueue(square, half));
                Array.ForEach(halves is null && !isSmallest ? square.Quarters : [], part => Enqueue(part, against));
            }
        }

        if (isCovered && waiting.Count == 0)
            yield break;
        IsComplete = count <= (isByLines ? Partitions.MostCustomers : MostCustomersToTryAll);
        foreach (var set in IsComplete ? Parts(market.Everybody) : [])
            yield return set;
    }

    // The captures from a square that might pay, or null if too many customers are contested. A tie may go either way.
    private IEnumerable<int[]>? InSquare(CaptureBound bound, Square square, Prices against, int most)
    {
        bound.LowerBound(square, against);
        var (sure, contested) = bound.Customers();
        var signs = contested.ToLookup(i => square.Pin is { } pin ? against.Compare(i, pin) : null);
        var least = bound.LowerBoundWinning();
        var captures = Parts([.. signs[null]]).Select(int[] (part) => [.. part, .. signs[-1]]);
        return signs[null].Count() > most
            ? null
            : captures.Where(set => !(least(set) > limit)).Select(int[] (set) => [.. sure, .. set]);
    }

    // A few sites that can stand for the square. On a grid some best response is a crossing, and a cell has four.
    // Elsewhere a best response is a Weber point of what it wins, so the pin rule applies to it.
    private IEnumerable<(int X, int Y)>? BestSites(CaptureBound bound, Square square, Prices against, bool isSmallest)
    {
        if (market.Grid?.LinesThrough(square) is var (xs, ys) && (isSmallest || 1L * xs.Length * ys.Length <= 4))
            return xs.SelectMany(_ => ys, (x, y) => (x, y));
        if (isByLines || market.Grid is not null || square.HalfWidth > SmallHalfWidth)
            return null;
        bound.LowerBound(square, against);
        var (sure, contested) = bound.Customers();
        var nearest = sure.DefaultIfEmpty(-1)
            .MinBy(i => i < 0 ? 0 : market.Norm.Length(market.Rough[i].X - square.X, market.Rough[i].Y - square.Y));
        return nearest >= 0 && PinRule.Holds(market, nearest, sure, contested) ? [(nearest, nearest)] : null;
    }

    // The parts of a set that the mover might win.
    private IEnumerable<int[]> Parts(int[] set) =>
        isByLines
            ? Partitions.Of(market, set).Append((set, [])).SelectMany(sides => new[] { sides.Item1, sides.Item2 })
            : Enumerable.Range(0, 1 << set.Length).Select(mask => Choices.Subset(set, mask));
}
