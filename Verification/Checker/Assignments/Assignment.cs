namespace LocationGame.Checker;

/// <summary>An active firm's customers, and their Weber set if it is settled.</summary>
internal sealed class Share(RoughGame game, int firm, int[] set, WeberSet? weber)
{
    public int[] Set => set;
    public bool IsSettled => weber is not null;
    public WeberSet Weber => weber ?? throw new UndecidedException();
    public Segment? Segment => Weber.Segment;

    /// <summary>The firm's number in the whole game.</summary>
    public int Number => game.Active[firm];

    public Fraction Rate => game.Market.Firms[Number].Rate;
    public Real Cost => field ??= Production(set) + Rate * Weber.Cost;
    public UnsettledSide Side => field ??= new UnsettledSide(game.Market, set, weber);

    /// <summary>Holds the whole Weber set.</summary>
    public FirmRectangle Bounds =>
        field ??= weber is null
            ? new FirmRectangle(game, firm, new Rectangle(0, 1, 0, 1))
            : Around(weber.From, weber.To);

    /// <summary>Holds all between two points of the unit square.</summary>
    public FirmRectangle Around(Point a, Point b)
    {
        // An end that is NaN is unknown.
        static double Lo(Real p, Real q) => Math.Min(p.Rough.Lo, q.Rough.Lo) is > 0 and var lo ? lo : 0;
        static double Hi(Real p, Real q) => Math.Max(p.Rough.Hi, q.Rough.Hi) is < 1 and var hi ? hi : 1;
        return new FirmRectangle(game, firm, new Rectangle(Lo(a.X, b.X), Hi(a.X, b.X), Lo(a.Y, b.Y), Hi(a.Y, b.Y)));
    }

    public Real Production(IEnumerable<int> customers) =>
        game.Market.Production(Number) * Real.Sum(customers.Select(i => game.Market.Demands[i]));

    /// <summary>What a unit costs at a customer, from a Weber set that is a point.</summary>
    public Real Delivery(int customer) => game.Market.Delivery(Number, customer, Weber.From);

    public bool IsUndercutBy(Share rival)
    {
        var (low, high) = (Bounds.Low, rival.Bounds.High);
        foreach (var i in set)
        {
            if (low[i] > high[i] + game.Slack)
                return true;
        }
        return false;
    }

    public bool IsUndercutByIdleFirm() =>
        game.LeastIdleCost is not null && set.Any(i => Bounds.Low[i] > game.IdleCost + game.Slack);
}

/// <summary>A share for each active firm, in the coordinates of the market. Firms are numbered among the active.</summary>
internal sealed class Assignment(RoughGame game, Share[] shares)
{
    public RoughGame Game => game;
    public Market Market => game.Market;
    public Share[] Shares => shares;
    public IEnumerable<int> Firms => Enumerable.Range(0, shares.Length);
    public Real Cost => field ??= Real.Sum(shares.Select(share => share.Cost));

    /// <summary>Each customer's firm.</summary>
    public int[] Owners => field ??= FindOwners();

    /// <summary>Something for each firm of the whole game, from its number among the active ones if it has one.</summary>
    public T[] ForAll<T>(Func<int, T> ofActive, T ofIdle) =>
        [
            .. Market.Firms.Numbers.Select(number =>
                Array.IndexOf(game.Active, number) is >= 0 and var k ? ofActive(k) : ofIdle
            ),
        ];

    /// <summary>
    /// A firm's profit in a family, or null where none may be given. In a safe profile every customer's firm is its
    /// cheapest, so only the firm's own customers are left in Σ q·b − C.
    /// </summary>
    public Real? Profit(int number, Site[] sites)
    {
        if (Array.Find(shares, share => share.Number == number) is not { } own)
            return (Real)0;
        int[] rivals = [.. Market.Firms.Numbers.Where(k => k != number)];
        Real Price(int i) => rivals.Select(k => Market.Delivery(k, i, sites[k].From!)).Aggregate(Real.Min);
        return rivals.All(k => sites[k].IsPoint)
            ? Real.Sum(Market.Ladder.Polling(own.Set).Select(i => Market.Demands[i] * Price(i))) - own.Cost
            : null;
    }

    private int[] FindOwners()
    {
        var owners = new int[game.Count];
        foreach (var k in Firms)
            Array.ForEach(shares[k].Set, i => owners[i] = k);
        return owners;
    }
}
