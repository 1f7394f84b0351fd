namespace LocationGame.Checker;

/// <summary>
/// Lists sets of customers so that, wherever the rivals stand in their Weber sets, a best response that pays wins one
/// of them. It covers the unit square, which holds every best response, with rectangles.
/// </summary>
internal sealed class BestCaptures(Assignments assignments, Assignment assignment, int mover)
{
    public const int MostCustomersToTryAll = 11,
        MostCustomersToFallBack = 16;

    // More subsets are tried as halving wears on, since it never parts customers that are tied.
    private const int FewContested = 3,
        MostContested = 10;
    private const double SmallSide = 1.0 / (1 << 20),
        SmallestSide = 1.0 / (1L << 42);

    private readonly RoughGame game = assignment.Game;

    /// <summary>The sets, perhaps with repeats. It throws after the last if the cover could not be finished.</summary>
    public IEnumerable<int[]> Candidates() => game.Count <= MostCustomersToTryAll ? assignments.AllSets : FromCover();

    // The lowest bounds come first, so that a capture that pays is met early.
    private IEnumerable<int[]> FromCover()
    {
        var (safe, isCovered) = (GreatestCost(), true);
        int[]?[] ends = [.. assignment.Shares.Select(EndCorners)];
        var waiting = new PriorityQueue<Positions, double>();
        waiting.Enqueue(Within(Positions.AllOf(assignment), new Rectangle(0, 1, 0, 1)), 0);
        var budget = game.Count <= MostCustomersToFallBack ? 1 << game.Count : 200L * game.Count + 200_000;
        for (var done = 0; done < budget && waiting.TryDequeue(out var positions, out _); done++)
        {
            game.Market.Ladder.StopIfCancelled();
            var (box, area) = (positions.Box, positions.Box[mover].Area);
            var bound = box.LeastSocialCost(mover, ends);
            if (bound > safe)
                continue;
            var (sure, contested) = box.CustomersOf(mover);
            if (box[mover].Pin is { } pin)
                contested.RemoveAll(i => Settles(box, pin, i, sure));
            var rival = positions.WidestRival(mover);
            var side = Math.Max(area.LongerSide, rival is null ? 0 : box[rival.Value].Area.LongerSide);
            var few = Math.Clamp(int.Log2(done / game.Count), FewContested, MostContested);
            if (contested.Count <= (side > SmallestSide ? few : MostContested))
            {
                for (var mask = 0; mask < 1 << contested.Count; mask++)
                    yield return [.. sure.Concat(Choices.Subset(contested, mask)).Order()];
            }
            else if (box[mover].Pin is null && side <= SmallSide && PinOf(box, sure) is { } customer)
            {
                waiting.Enqueue(positions.With(mover, FirmRectangle.Pinned(game, mover, customer)), bound);
            }
            else if (side <= SmallestSide)
            {
                isCovered = false;
            }
            else if (side > area.LongerSide)
            {
                waiting.EnqueueRange(positions.Halves(rival!.Value), bound);
            }
            else
            {
                var (lower, upper) = area.Halves(alongX: area.Right - area.Left == side);
                waiting.EnqueueRange([Within(positions, lower), Within(positions, upper)], bound);
            }
        }
        if (isCovered && waiting.Count == 0)
            yield break;
        foreach (
            var set in game.Count <= MostCustomersToFallBack ? assignments.AllSets : throw new UndecidedException()
        )
        {
            yield return set;
        }
    }

    // The corners of its rectangle, as boxes number them, at which a piece of a segment ends. It runs left to right.
    private int[]? EndCorners(Share share) =>
        share.Segment is not { } segment ? null
        : game.Market.Places[segment.From.Customer].Y > game.Market.Places[segment.To.Customer].Y ? [2, 1]
        : [0, 3];

    private Positions Within(Positions positions, Rectangle area) =>
        positions.With(mover, new FirmRectangle(game, mover, area));

    // The assignment's cost as the rough game measures it, rounded up. Its costs and rates are within 2⁻⁴⁹.
    private double GreatestCost()
    {
        Interval Of(Share share, int k) =>
            game.Costs[k] * share.Set.Aggregate((Interval)0, (sum, i) => sum + game.Market.Demands[i].Rough)
            + game.Rates[k] * share.Weber.Cost.Rough;
        return assignment.Shares.Select(Of).Aggregate((Interval)game.SumError, (sum, cost) => sum + cost).Hi;
    }

    // A best response is a Weber point of what it wins, so the pin rule applies to it.
    private int? PinOf(Box box, List<int> sure) =>
        sure.Count > 0 && sure.MinBy(i => box[mover].High[i]) is var nearest && box.Pins(mover, nearest)
            ? nearest
            : null;

    // Whether a customer's side is the same throughout, because only points contest it. A tie may go either way.
    private bool Settles(Box box, int pin, int customer, List<int> won)
    {
        var market = game.Market;
        Share[] rivals = [.. box.PossibleFor(customer).Where(k => k != mover).Select(k => assignment.Shares[k])];
        if (rivals.Any(rival => rival.Segment is not null))
            return false;
        var own = market.Delivery(game.Active[mover], customer, market.Points[pin]);
        var sign = market.Ladder.TrySign(own - rivals.Select(rival => rival.Delivery(customer)).Aggregate(Real.Min));
        if (sign < 0)
            won.Add(customer);
        return sign is not null;
    }
}
