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
/// each customer's own firm is its cheapest. If not, it pays that firm to leave just that customer, so those sets are
/// tried too. Given all this, an idle firm gains exactly when its production cost is below some customer's own cost.
/// </remarks>
internal sealed class Deviations(Assignments assignments, Assignment assignment)
{
    private const int FewWays = 32,
        MostWays = 4096,
        MostPieces = 4096;

    // The rivals whose Weber sets are points count as one receiver, at the least of their costs.
    private const int AnyPoint = -1;

    private readonly RoughGame game = assignment.Game;
    private readonly Market market = assignment.Market;
    private readonly Share[] shares = assignment.Shares;
    private readonly Positions whole = Positions.AllOf(assignment);
    private readonly HashSet<int[]>[] tried =
    [
        .. assignment.Shares.Select(share => new HashSet<int[]>([share.Set], SameItems<int>.Comparer)),
    ];

    /// <summary>False once some deviations could not be listed. Those that were listed still hold.</summary>
    public bool AreComplete { get; private set; } = true;

    /// <summary>The deviations, those that are quick to find first.</summary>
    public IEnumerable<Deviation> All()
    {
        var movers = shares.Length == 1 ? [] : assignment.Firms;
        return OfIdleFirm()
            .Concat(movers.SelectMany(k => OfMover(k, AllButOne(k))))
            .Concat(movers.SelectMany(k => OfMover(k, new BestCaptures(assignments, assignment, k).Candidates())));
    }

    private IEnumerable<Deviation> OfIdleFirm() =>
        from i in market.Ladder.Polling(game.LeastIdleCost is null ? [] : market.Everybody)
        let k = assignment.Owners[i]
        where shares[k].Bounds.High[i] + game.Slack >= game.IdleCost
        select Transfer(game.LeastIdleCost! / market.Extent * market.Demands[i], [i], [], []);

    private IEnumerable<int[]> AllButOne(int mover) =>
        from i in shares[mover].Set
        where
            assignment.Firms.Any(k =>
                k != mover && shares[k].Bounds.Low[i] <= shares[mover].Bounds.High[i] + game.Slack
            )
        select Array.FindAll(shares[mover].Set, j => j != i);

    private IEnumerable<Deviation> OfMover(int mover, IEnumerable<int[]> captures)
    {
        var own = shares[mover].Set;
        var rivals = whole.Box.Least(reach => reach.Low, mover, game.NewColumn());
        foreach (var capture in captures.Where(tried[mover].Add))
        {
            if ((capture.Length == 0 ? (Real)0 : assignments.Weber(capture)?.Cost) is not { } weberCost)
            {
                AreComplete = false;
                continue;
            }
            if (!MayPay(whole.Box, rivals, mover, capture, weberCost))
                continue;
            int[] lost = [.. own.Except(capture)],
                won = Array.FindAll(capture, i => assignment.Owners[i] != mover);
            var extra =
                shares[mover].Rate * (weberCost - shares[mover].Weber.Cost)
                + (shares[mover].Production(won) - shares[mover].Production(lost));
            foreach (var receivers in Handovers(mover, capture, weberCost, lost))
                yield return Transfer(extra, won, lost, receivers, mover);
        }
    }

    // A lower bound on the deviation: the won customers at their greatest costs, and the lost ones at their least.
    private bool MayPay(Box box, double[] rivals, int mover, int[] capture, Real weberCost)
    {
        var (terms, cost) = (game.Scratch[0], game.Costs[mover]);
        Array.Clear(terms);
        foreach (var i in shares[mover].Set)
            terms[i] = rivals[i] - cost;
        foreach (var i in capture)
            terms[i] = assignment.Owners[i] == mover ? 0 : cost - box[assignment.Owners[i]].High[i];
        var transport = game.Rates[mover] * (weberCost.Rough - shares[mover].Weber.Cost.Rough);
        return !(transport + game.Total(terms) - 2 * game.SumError).IsPositive;
    }

    // The ways to give the lost customers to their cheapest rivals, wherever the capture may pay.
    private HashSet<int[]> Handovers(int mover, int[] capture, Real weberCost, int[] lost)
    {
        var ways = new HashSet<int[]>(SameItems<int>.Comparer);
        var waiting = new Queue<Positions>([whole]);
        for (var pieces = 1; waiting.TryDequeue(out var positions); )
        {
            market.Ladder.StopIfCancelled();
            var box = positions.Box;
            if (!MayPay(box, box.Least(reach => reach.Low, mover, game.Scratch[1]), mover, capture, weberCost))
                continue;
            var ceiling = box.Least(reach => reach.High, mover, game.Scratch[1]);
            int[][] options = Array.ConvertAll(lost, i =>
                assignment
                    .Firms.Where(k => k != mover && box[k].Low[i] <= ceiling[i] + game.Slack)
                    .Select(k => shares[k].Segment is null ? AnyPoint : k)
                    .Distinct()
                    .ToArray()
            );
            var count = Choices.Count(options);
            if (count > FewWays && (pieces += 2) < MostPieces)
                Array.ForEach(positions.Halves(positions.WidestRival(mover)!.Value), waiting.Enqueue);
            else if (count <= MostWays)
                ways.UnionWith(Choices.Of(options));
            else
                AreComplete = false;
        }
        return ways;
    }

    // The mover's own extra cost, less what the won customers cost now, plus what the lost ones will cost.
    private Deviation Transfer(Real extra, int[] won, int[] lost, int[] receivers, int mover = -1)
    {
        market.Ladder.StopIfCancelled();
        int[] Received(int k) => [.. lost.Where((_, index) => receivers[index] == k)];
        var points = shares.Where((share, k) => k != mover && share.Segment is null);
        List<Real> constants = [extra];
        List<SegmentTerm> terms = [];
        foreach (var i in market.Ladder.Polling(Received(AnyPoint)))
            constants.Add(market.Demands[i] * points.Select(share => share.Delivery(i)).Aggregate(Real.Min));
        foreach (var (k, share) in shares.Index())
        {
            int[] taken = Array.FindAll(won, i => assignment.Owners[i] == k),
                received = Received(k);
            if (share.Segment is null)
            {
                constants.AddRange(market.Ladder.Polling(taken).Select(i => -market.Demands[i] * share.Delivery(i)));
            }
            else if (taken.Length + received.Length > 0)
            {
                constants.Add(share.Production(received) - share.Production(taken));
                terms.Add(new SegmentTerm(market, k, share, received, taken));
            }
        }
        return Deviation.Of(constants, terms);
    }
}
