namespace LocationGame.Checker;

/// <summary>What a change of suppliers adds to the cost: a constant, and a convex term for some of the segments.</summary>
internal sealed record Deviation(Real Constant, SegmentTerm[] Terms)
{
    /// <summary>Folds the terms that do not vary into the constant.</summary>
    public static Deviation Of(IEnumerable<Real> constants, List<SegmentTerm> terms) =>
        new(
            Real.Sum(constants.Concat(terms.Where(term => term.IsConstant).Select(term => term.At(0)))),
            [.. terms.Where(term => !term.IsConstant)]
        );

    /// <summary>The greatest value over a range of each firm's segment. By convexity it is at a corner.</summary>
    public Real Greatest(Func<int, (Fraction From, Fraction To)> rangeOf) =>
        Constant
        + Real.Sum(Terms.Select(term => Real.Max(term.At(rangeOf(term.Firm).From), term.At(rangeOf(term.Firm).To))));
}

/// <summary>
/// Lists deviations of an assignment, so that a profile is safe exactly when none is negative there.
/// </summary>
/// <remarks>
/// A firm takes a set J, and those of its own that it leaves go to any rival. All others stay, which is cheapest if
/// each customer's own firm is its cheapest. If not, it pays that firm to leave just that customer, so a best such
/// deviation is negative too. Given all this, an idle firm gains exactly when its production cost is below some
/// customer's own cost.
/// </remarks>
internal sealed class Deviations
{
    private const int FewWays = 32,
        MostWays = 4096,
        MostPieces = 4096;

    private readonly Assignment assignment;
    private readonly Market market;
    private readonly (Share Mover, RivalPrices Prices, CaptureCover Cover)[] moves;
    private readonly IEnumerable<int[]>[] captures;
    private bool isListed = true;

    public Deviations(Assignment assignment)
    {
        (this.assignment, market) = (assignment, assignment.Market);

        // A firm with a segment has the fewest rivals with one, so its deviations are the quickest to settle.
        moves =
        [
            .. from mover in assignment.Shares
            where assignment.Shares.Length > 1
            orderby mover.Segment is null
            let prices = new RivalPrices(assignment, mover)
            select (mover, prices, new CaptureCover(market, prices, mover.Weber.Cost.Rough.Hi)),
        ];
        captures = Array.ConvertAll(moves, move => move.Cover.Captures().Where(set => !IsOwn(move.Mover, set)));
    }

    /// <summary>False once some deviations could not be listed. Those that were listed still hold.</summary>
    public bool AreComplete => isListed && moves.All(move => move.Cover.IsComplete);

    /// <summary>
    /// Looks for the first capture ahead of <see cref="All"/>, on any thread that may run the covers. The first nearly
    /// always pays. If it does not, its cover is run again for the rest.
    /// </summary>
    public void SearchAhead()
    {
        for (var k = 0; k < captures.Length; captures[k++] = [])
        {
            if (captures[k].FirstOrDefault() is { } first)
            {
                captures[k] = captures[k].Prepend(first);
                return;
            }
        }
    }

    public IEnumerable<Deviation> All() =>
        OfIdleFirm().Concat(moves.SelectMany((move, k) => OfMover(move.Mover, move.Prices, captures[k])));

    private bool IsOwn(Share mover, int[] set) =>
        set.Length == mover.Set.Length && Array.TrueForAll(set, i => assignment.Owners[i] == mover.Number);

    private bool IsIdle(int firm) => assignment.ShareOf(firm) is null;

    // The cheapest idle firm wins one customer by standing on it.
    private IEnumerable<Deviation> OfIdleFirm() =>
        from idle in market.Firms.Numbers.Where(IsIdle).OrderBy(k => market.Firms[k].Cost).Take(1)
        from i in market.Ladder.Polling(market.Everybody)
        select Transfer(market.Production(idle, [i]), [i], [], null, []);

    private IEnumerable<Deviation> OfMover(Share mover, RivalPrices prices, IEnumerable<int[]> sets)
    {
        var tried = new HashSet<int[]>(SameItems<int>.Comparer);
        foreach (var capture in sets.Select(set => set.Order().ToArray()).Where(tried.Add))
        {
            if ((capture.Length == 0 ? (Real)0 : market.Weber(capture)?.Cost) is not { } weberCost)
            {
                isListed = false;
                continue;
            }

            var taken = market.Marks(capture);
            int[] lost = Array.FindAll(mover.Set, i => !taken[i]),
                won = Array.FindAll(capture, i => assignment.Owners[i] != mover.Number);
            var distances = weberCost - mover.Weber.Cost;
            var extra =
                mover.Firm.Rate * distances
                + (market.Production(mover.Number, won) - market.Production(mover.Number, lost));
            foreach (var receivers in Handovers(mover, prices, distances.Rough, won, lost))
                yield return Transfer(extra, won, lost, mover, receivers);
        }
    }

    // The ways to give the lost customers to their cheapest rivals, wherever the capture may pay. The rivals whose
    // Weber sets are points count as one receiver, null, at the least of their costs.
    private IEnumerable<Share?[]> Handovers(Share mover, RivalPrices whole, Interval distances, int[] won, int[] lost)
    {
        static Share? Receiver(Share share) => share.Segment is null ? null : share;
        Share?[] receivers = [.. assignment.Shares.Except([mover]).Select(Receiver).Distinct()];
        if (receivers is [var only])
            return [Array.ConvertAll(lost, _ => only)];

        var ways = new HashSet<int[]>(SameItems<int>.Comparer);
        var waiting = new Queue<RivalPrices>([whole]);
        for (var pieces = 1; waiting.TryDequeue(out var prices); market.Ladder.StopIfCancelled())
        {
            Interval Total(int[] set) =>
                set.Aggregate((Interval)0, (sum, i) => sum + market.Demands[i].Rough * prices.Price(i));
            if ((distances + Total(lost) - Total(won)).IsPositive)
                continue;
            var options = Array.ConvertAll(lost, i =>
                prices.Cheapest(i).Select(share => Array.IndexOf(receivers, Receiver(share))).Distinct().ToArray()
            );
            var count = Choices.Count(options);
            if (count > FewWays && (pieces += 2) < MostPieces && prices.Halves(longerThan: 0) is { } halves)
                Array.ForEach(halves, waiting.Enqueue);
            else if (count <= MostWays)
                ways.UnionWith(Choices.Of(options));
            else
                isListed = false;
        }

        return ways.Select(way => Array.ConvertAll(way, k => receivers[k]));
    }

    // The mover's own extra cost, less what the won customers cost now, plus what the lost ones will cost.
    private Deviation Transfer(Real extra, int[] won, int[] lost, Share? mover, Share?[] receivers)
    {
        int[] Received(Share? share) => [.. lost.Where((_, index) => receivers[index] == share)];
        var rivals = Array.FindAll(assignment.Shares, share => share != mover);
        var points = rivals.Where(share => share.Segment is null).Select(share => (share.Number, share.Weber.From));
        List<Real> constants = [extra];
        List<SegmentTerm> terms = [];
        if (Received(null) is [_, ..] byPoints)
            constants.Add(market.LeastCost(byPoints, [.. points]));
        foreach (var share in rivals)
        {
            int[] taken = Array.FindAll(won, i => assignment.Owners[i] == share.Number),
                received = Received(share);
            if (share.Segment is null && taken.Length > 0)
            {
                constants.Add(-market.LeastCost(taken, [(share.Number, share.Weber.From)]));
            }
            else if (taken.Length + received.Length > 0)
            {
                constants.Add(market.Production(share.Number, received) - market.Production(share.Number, taken));
                terms.Add(new SegmentTerm(market, share, received, taken));
            }
        }

        return Deviation.Of(constants, terms);
    }
}
