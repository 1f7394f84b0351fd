namespace LocationGame.Checker;

/// <summary>Examines assignments of a general game, which share its Weber sets. Sets are in rising order.</summary>
internal sealed class Assignments(Market market, ClaimedPoint[][] witnesses)
{
    public const int Most = 1 << 22;

    // A Weber set takes about as much memory as a thousand more members would. These come to some 200 MB.
    private const int MostMembersKept = 50_000_000,
        MembersPerSet = 1000;

    private readonly Dictionary<int[], WeberSet?> weberSets = new(SameItems<int>.Comparer);
    private readonly Dictionary<int[], RoughGame> games = new(SameItems<int>.Comparer);
    private int membersKept;

    /// <summary>Every nonempty set of customers. This is for small markets.</summary>
    public int[][] AllSets =>
        field ??= [
            .. Enumerable
                .Range(1, (1 << market.Everybody.Length) - 1)
                .Select(mask => Choices.Subset(market.Everybody, mask)),
        ];

    /// <summary>The Weber set of a nonempty set, or null if it is not settled.</summary>
    public WeberSet? Weber(int[] set)
    {
        market.Ladder.StopIfCancelled();
        if (weberSets.TryGetValue(set, out var known))
            return known;
        if ((membersKept += set.Length + MembersPerSet) > MostMembersKept)
        {
            weberSets.Clear();
            membersKept = 0;
        }
        try
        {
            return weberSets[set] = WeberSet.Of(market, set);
        }
        catch (UndecidedException)
        {
            return weberSets[set] = null;
        }
    }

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
        List<Share> shares = [];
        foreach (var set in sets)
        {
            if (set.Length == 0 || Join(game, shares, set) is not { } share)
                return new Findings();
            shares.Add(share);
        }
        return Test(game, [.. shares]);
    }

    /// <summary>Stands for the assignments that a proof leaves open. No distance in the market is above 2.</summary>
    public Findings Unexamined()
    {
        var firms = market.Firms;
        var dearest = firms.Numbers.Max(k => firms[k].Cost / market.Extent + 2 * firms[k].Rate)!;
        return new Findings
        {
            UnsettledNash = { new Unsettled([], new CostRange(0, dearest * Real.Sum(market.Demands))) },
            OpenQuestions = { "The proof leaves boxes open, and the checker did not examine them." },
        };
    }

    // Gives the next firm each nonempty set of the rest. Like firms are taken in the order of their first customers.
    private IEnumerable<Findings> Extend(RoughGame game, Share[] shares, int[] rest, Action<double>? progress = null)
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
                || (twin >= 0 && rest[int.TrailingZeroCount(mask)] < shares[twin].Set[0])
            )
            {
                continue;
            }

            if (Join(game, shares, Choices.Subset(rest, mask)) is not { } share)
                continue;
            Share[] more = [.. shares, share];
            foreach (
                var found in firmsAfter == 0 ? [Test(game, more)] : Extend(game, more, Choices.Subset(rest, all - mask))
            )
            {
                yield return found;
            }
        }
    }

    // The next firm's share, or null if some customer so far is clearly cheaper for a firm other than its own.
    private Share? Join(RoughGame game, IReadOnlyList<Share> earlier, int[] set)
    {
        var share = new Share(game, earlier.Count, set, Weber(set));
        foreach (var other in earlier)
        {
            if (share.IsUndercutBy(other) || other.IsUndercutBy(share))
                return null;
        }
        return share.IsUndercutByIdleFirm() ? null : share;
    }

    private Findings Test(RoughGame game, Share[] shares) =>
        market.Grid is null
            ? new AssignmentTest(this, new Assignment(game, shares), witnesses).Run()
            : new GridTest(new Assignment(game, shares), Game([0, 1])).Run();

    private RoughGame Game(int[] active) =>
        games.TryGetValue(active, out var known)
            ? known
            : games[active] = new RoughGame(market, active, market.Places, market.Extent);
}
