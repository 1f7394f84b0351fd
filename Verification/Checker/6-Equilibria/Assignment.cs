namespace LocationGame.Checker;

/// <summary>Bounds on a cost. They are the same number when the cost is known.</summary>
internal sealed record CostRange(Real Least, Real Greatest)
{
    public CostRange(Real known)
        : this(known, known) { }
}

/// <summary>An active firm's customers, and their Weber set if it is settled. One that is not settled is a point.</summary>
internal sealed class Share(Market market, int number, int[] set, WeberSet? weber)
{
    /// <summary>The firm's number in the game.</summary>
    public int Number => number;

    public Firm Firm => market.Firms[number];

    public int[] Set => set;

    public bool IsSettled => weber is not null;

    public WeberSet Weber => weber ?? throw new UndecidedException();

    public Segment? Segment => weber?.Segment;

    /// <summary>What the firm pays to serve its customers from a Weber point.</summary>
    public CostRange Cost => field ??= weber is null ? CostFromMedians() : new(CostAt(weber.Cost));

    private Real CostAt(Real distances) => market.Production(number, set) + Firm.Rate * distances;

    // At any site, Σ q·‖(dx, dy)‖ ≥ ‖(Σ q·|dx|, Σ q·|dy|)‖, and weighted medians make both inner sums least.
    private CostRange CostFromMedians()
    {
        (Fraction Median, Real Cost) Along(Func<Place, Fraction> axis)
        {
            var median = axis(market.Places[new Medians(market, set.OrderBy(i => axis(market.Places[i]))).OfAll.First]);
            return (median, Real.Sum(set.Select(i => market.Demands[i] * (axis(market.Places[i]) - median).Abs())));
        }

        var (x, y) = (Along(place => place.X), Along(place => place.Y));
        return new(
            CostAt(market.Norm.Length(new Point(x.Cost, y.Cost))),
            CostAt(market.Cost(set, new Place(x.Median, y.Median)))
        );
    }
}

/// <summary>A share for each active firm, in the order of the firms. A partition is an assignment to two like firms.</summary>
internal sealed class Assignment(Market market, Share[] shares)
{
    public Market Market => market;

    /// <summary>There are none if this stands for any assignment at all.</summary>
    public Share[] Shares => shares;

    public bool IsSettled => shares.All(share => share.IsSettled);

    /// <summary>Whether it yields one family at most.</summary>
    public bool HasOnlyPoints => shares.Length > 0 && shares.All(share => share.Segment is null);

    /// <summary>Its social cost. It may be replaced by an equal one.</summary>
    public CostRange Cost
    {
        get =>
            field ??= IsSettled
                ? new(Total(cost => cost.Least))
                : new(Total(cost => cost.Least), Total(cost => cost.Greatest));
        set;
    }

    /// <summary>The number of each customer's firm.</summary>
    public byte[] Owners => field ??= FindOwners();

    /// <summary>Its local families, in the paper's game.</summary>
    public List<Family> Local { get; } = [];

    /// <summary>A firm's share, or null if it is idle.</summary>
    public Share? ShareOf(int number) => Array.Find(shares, share => share.Number == number);

    /// <summary>Something for each firm of the game, whether it is active or idle.</summary>
    public T[] ForAll<T>(Func<Share, T> ofActive, T ofIdle) =>
        [.. market.Firms.Numbers.Select(k => ShareOf(k) is { } share ? ofActive(share) : ofIdle)];

    /// <summary>
    /// A firm's profit at some sites, or null where none may be given. In an equilibrium every customer's firm is its
    /// cheapest, so only the firm's own customers are left in Σ q·b − C.
    /// </summary>
    public Real? Profit(int number, Site[] sites)
    {
        if (ShareOf(number) is not { } own)
            return (Real)0;
        int[] rivals = [.. market.Firms.Numbers.Where(k => k != number)];
        return rivals.All(k => sites[k].IsPoint)
            ? market.LeastCost(own.Set, [.. rivals.Select(k => (k, sites[k].From!))]) - own.Cost.Least
            : null;
    }

    public override string ToString() =>
        string.Join(
            "; ",
            shares.Select(share =>
                $"firm {share.Number} serves {string.Join(", ", share.Set.Order().Take(8))}{(share.Set.Length > 8 ? ", …" : "")}"
            )
        );

    private Real Total(Func<CostRange, Real> end) => Real.Sum(shares.Select(share => end(share.Cost)));

    private byte[] FindOwners()
    {
        var owners = new byte[market.Everybody.Length];
        foreach (var share in shares)
            Array.ForEach(share.Set, i => owners[i] = (byte)share.Number);
        return owners;
    }
}
