namespace LocationGame.Checker;

/// <summary>Examines assignments of a general game. Sets are in rising order.</summary>
internal sealed class Assignments(Market market, ClaimedPoint[][] witnesses)
{
    public const int Most = 1 << 22;

    private readonly Dictionary<int[], RoughGame> games = new(SameItems<int>.Comparer);

    /// <summary>Examines every assignment, up to the order of like firms.</summary>
    public IEnumerable<Findings> ExamineAll(Action<double> progress)
    {
        int[][] activeSets = [.. market.Firms.ActiveSets(market.Everybody.Length)];
        return activeSets.SelectMany(
            (active, index) =>
                Extend(Game(active), [], market.Everybody, share => progress((index + share) / activeSets.Length))
        );
    }

    /// <summary>Examines one assignment, given each customer's firm among the active ones.</summary>
    public Findings Examine(int[] active, byte[] owners)
    {
        var game = Game(active);
        int[][] sets = [.. active.Select((_, k) => Array.FindAll(market.Everybody, i => owners[i] == k))];
        List<Placed> shares = [];
        foreach (var set in sets)
        {
            if (set.Length == 0 || Join(game, shares, set) is not { } share)
                return new Findings();
            shares.Add(share);
        }
        return Test(shares);
    }

    /// <summary>Stands for the assignments that a proof leaves open. No distance in the market is above 2.</summary>
    public Findings Unexamined()
    {
        var firms = market.Firms;
        var dearest = firms.Numbers.Max(k => firms[k].Cost / market.Extent + 2 * firms[k].Rate)!;
        return new Findings
        {
            UnsettledNash = { new Assignment(market, []) { Cost = new(0, dearest * Real.Sum(market.Demands)) } },
            OpenQuestions = { "The proof leaves boxes open, and the checker did not examine them." },
        };
    }

    // Gives the next firm each nonempty set of the rest. Like firms are taken in the order of their first customers.
    private IEnumerable<Findings> Extend(RoughGame game, Placed[] shares, int[] rest, Action<double>? progress = null)
    {
        var (firm, all) = (shares.Length, (1 << rest.Length) - 1);
        var firmsAfter = game.Active.Length - firm - 1;
        var twin = Array.FindLastIndex(game.Active[..firm], k => market.Firms[k] == market.Firms[game.Active[firm]]);
        for (var mask = firmsAfter == 0 ? all : 1; mask <= all; mask++)
        {
            market.Ladder.StopIfCancelled();
            progress?.Invoke((mask - 1.0) / all);
            if (
                rest.Length - int.PopCount(mask) < firmsAfter
                || (twin >= 0 && rest[int.TrailingZeroCount(mask)] < shares[twin].Share.Set[0])
            )
            {
                continue;
            }

            if (Join(game, shares, Choices.Subset(rest, mask)) is not { } share)
                continue;
            Placed[] more = [.. shares, share];
            foreach (var found in firmsAfter == 0 ? [Test(more)] : Extend(game, more, Choices.Subset(rest, all - mask)))
            {
                yield return found;
            }
        }
    }

    // The next firm's share, or null if some customer so far is clearly cheaper for a firm other than its own.
    private Placed? Join(RoughGame game, IReadOnlyList<Placed> earlier, int[] set)
    {
        // An end that is NaN is unknown.
        static double Lo(Real? p, Real? q) =>
            Math.Min(p?.Rough.Lo ?? -1, q?.Rough.Lo ?? -1) is > -1 and var lo ? lo : -1;
        static double Hi(Real? p, Real? q) => Math.Max(p?.Rough.Hi ?? 1, q?.Rough.Hi ?? 1) is < 1 and var hi ? hi : 1;
        bool Undercuts(Placed rival, Placed own) =>
            Array.Exists(own.Share.Set, i => own.Bounds.Low[i] > rival.Bounds.High[i] + game.Slack);
        var weber = market.Weber(set);
        var (a, b) = (weber?.From, weber?.To);
        var bounds = new FirmRectangle(
            game,
            earlier.Count,
            new Rectangle(Lo(a?.X, b?.X), Hi(a?.X, b?.X), Lo(a?.Y, b?.Y), Hi(a?.Y, b?.Y))
        );
        var next = new Placed(new Share(market, game.Active[earlier.Count], set, weber), bounds);
        return
            earlier.Any(other => Undercuts(other, next) || Undercuts(next, other))
            || (double.IsFinite(game.IdleCost) && set.Any(i => bounds.Low[i] > game.IdleCost + game.Slack))
            ? null
            : next;
    }

    private Findings Test(IEnumerable<Placed> shares) =>
        new NashTest(new Assignment(market, [.. shares.Select(placed => placed.Share)]), witnesses).AddTo(new());

    private RoughGame Game(int[] active) =>
        games.TryGetValue(active, out var known)
            ? known
            : games[active] = new RoughGame(market, active, market.Places, market.Extent);

    // A share, and a rectangle that holds its Weber set.
    private sealed record Placed(Share Share, FirmRectangle Bounds);
}
