namespace LocationGame.Checker;

/// <summary>
/// The customers in the norm's axes, moved and scaled exactly into [0, 1]², with a greatest demand of 1. Equilibria do
/// not change, and an absolute error means the same in every market. A set of customers is an array of their numbers.
/// </summary>
internal sealed class Market
{
    private const int MostCustomersToCache = 128;

    private readonly Dictionary<string, WeberSet> weberSets = [];
    private readonly Real[] productionCosts;

    public Market(Customer[] customers, Ladder ladder, Firms? firms = null, Norm? norm = null)
    {
        (Ladder, Firms, Norm) = (ladder, firms ?? Firms.OfPaper, norm ?? new Euclid());
        customers = [.. ladder.Polling(customers).Select(c => c with { At = Norm.ToAxes(c.At) })];
        var all = ladder.Polling(customers);
        Origin = new Place(all.Min(c => c.At.X)!, all.Min(c => c.At.Y)!);
        Fraction width = all.Max(c => c.At.X)! - Origin.X,
            height = all.Max(c => c.At.Y)! - Origin.Y;
        Extent =
            customers.Length == 1 ? 1
            : width > height ? width
            : height;
        var greatestDemand = all.Max(c => c.Demand)!;
        CostUnit = Extent * greatestDemand;
        Everybody = [.. Enumerable.Range(0, customers.Length)];
        Places = [.. all.Select(c => c.At - Origin).Select(p => new Place(p.X / Extent, p.Y / Extent))];
        ExactDemands = [.. all.Select(c => c.Demand / greatestDemand)];
        Points = [.. ladder.Polling(Places).Select((p, i) => new Point(p.X, p.Y, i))];
        Demands = [.. ladder.Polling(ExactDemands).Select(demand => (Real)demand)];
        Rough = [.. ladder.Polling(Places).Select((p, i) => (p.X.ToGrid(), p.Y.ToGrid(), Demands[i].Rough.Mid.Lo))];
        productionCosts = [.. Firms.Numbers.Select(k => (Real)(Firms[k].Cost / Extent))];
        var ofFirms = firms?.Numbers.Max(k => (firms[k].Cost / Extent).Length + firms[k].Rate.Length) ?? 0;
        ladder.AllowFor(Places.Max(p => Math.Max(p.X.Length, p.Y.Length)) + ExactDemands.Max(q => q.Length) + ofFirms);
        Grid = Norm is SmoothNorm ? null : new Grid(this);
    }

    public Ladder Ladder { get; }
    public Firms Firms { get; }
    public Norm Norm { get; }

    /// <summary>The grid of a Manhattan or Chebyshev game. Any other game's norm is <see cref="Smooth"/>.</summary>
    public Grid? Grid { get; }

    public SmoothNorm Smooth => (SmoothNorm)Norm;
    public SimilarSets SimilarSets { get; } = new();
    public Place Origin { get; }
    public Fraction Extent { get; }
    public Fraction CostUnit { get; }
    public int[] Everybody { get; }
    public Place[] Places { get; }
    public Fraction[] ExactDemands { get; }
    public Fraction TotalDemand => field ??= Ladder.Polling(ExactDemands).Aggregate((a, b) => a + b);
    public Point[] Points { get; }
    public Real[] Demands { get; }

    /// <summary>Each coordinate is within 2⁻⁵³, and each demand within 2⁻⁵⁰ of itself plus 10⁻¹⁴⁹.</summary>
    public (double X, double Y, double Demand)[] Rough { get; }

    /// <summary>1 if c is left of the line from a to b, −1 if it is right of it, and 0 if it is on it.</summary>
    public int Side(int a, int b, int c)
    {
        if (c == a || c == b)
            return 0;

        // Each difference is exact, at most 1, and within 2⁻⁵² of the truth. So the error is below 6·2⁻⁵².
        var (p, q, r) = (Rough[a], Rough[b], Rough[c]);
        var cross = (q.X - p.X) * (r.Y - p.Y) - (q.Y - p.Y) * (r.X - p.X);
        if (Math.Abs(cross) > 8 * Interval.Ulp)
            return Math.Sign(cross);
        Ladder.StopIfCancelled();
        return (Places[b] - Places[a]).Cross(Places[c] - Places[a]).Sign;
    }

    /// <summary>Orders customers by x and then y, which is their order along any line.</summary>
    /// <remarks>Rounding down to the grid keeps the order, so grid values that differ decide it.</remarks>
    public int Compare(int a, int b) =>
        Rough[a].X != Rough[b].X ? Rough[a].X.CompareTo(Rough[b].X)
        : Places[a].X.CompareTo(Places[b].X) is var order and not 0 ? order
        : Places[a].Y.CompareTo(Places[b].Y);

    public bool AreCollinear(int[] set) => set.Length < 3 || set.All(i => Side(set[0], set[1], i) == 0);

    public Real Cost(IEnumerable<int> set, Point site) =>
        Real.Sum(
            Ladder.Polling(set).Where(i => i != site.Customer).Select(i => Demands[i] * Norm.Length(Points[i] - site))
        );

    /// <summary>A firm's production cost, scaled like a distance.</summary>
    public Real Production(int firm) => productionCosts[firm];

    /// <summary>What a unit costs a firm at a customer.</summary>
    public Real Delivery(int firm, int customer, Point site) =>
        customer == site.Customer
            ? Production(firm)
            : Production(firm) + Firms[firm].Rate * Norm.Length(Points[customer] - site);

    /// <summary>A place in the certificate's own coordinates.</summary>
    public Place AsGiven(Place place) => Norm.FromAxes(Origin + Extent * place);

    /// <summary>The corners of a point's bounds, moved and scaled like the customers.</summary>
    public (Place Low, Place High) Corners(ClaimedPoint point) =>
        (
            1 / Extent * (new Place(point.X.Lo, point.Y.Lo) - Origin),
            1 / Extent * (new Place(point.X.Hi, point.Y.Hi) - Origin)
        );

    /// <summary>The gradient of the cost of a set with no customer at the site.</summary>
    public Point Pull(IEnumerable<int> set, Point site) =>
        Point.Sum(Ladder.Polling(set).Select(i => Smooth.Pull(site - Points[i], Demands[i])));

    /// <summary>Whether a customer of the set is a Weber point of it.</summary>
    public bool IsWeberPoint(int customer, IEnumerable<int> set) =>
        Smooth.IsWeberPoint(this, customer, set.Where(i => i != customer));

    public WeberSet Weber(int[] set)
    {
        Ladder.StopIfCancelled();
        if (Everybody.Length > MostCustomersToCache)
            return WeberSet.Of(this, set);
        var key = string.Concat(set.Order().Select(i => (char)i));
        return weberSets.TryGetValue(key, out var known) ? known : weberSets[key] = WeberSet.Of(this, set);
    }
}
