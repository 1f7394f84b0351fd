using System.Collections.Concurrent;

namespace LocationGame.Checker;

/// <summary>
/// The customers in the norm's axes, moved and scaled exactly to an extent of 1, with a greatest demand of 1.
/// Equilibria do not change. The origin is a customer, so all lie in [−1, 1]².
/// A set of customers is an array of their numbers.
/// </summary>
internal sealed class Market
{
    private const int MostCustomersToCache = 128;
    private const int MostSetsToCache = 50_000;
    private const int MostCostsToCache = 20_000;
    private const int FewestForRoughSums = 8;

    private readonly Dictionary<int[], WeberSet?> weberSets = new(SameItems<int>.Comparer);
    private readonly Dictionary<(int, int), Real> customerCosts = [];
    private readonly Real[] productionCosts;
    private Columns? columns;

    public Market(Customer[] customers, int origin, Ladder ladder, Firms? firms = null, Norm? norm = null)
    {
        (Ladder, Firms, Norm) = (ladder, firms ?? Firms.OfPaper, norm ?? new Euclid());
        customers = [.. ladder.Polling(customers).Select(c => c with { At = Norm.ToAxes(c.At) })];
        var all = ladder.Polling(customers);
        var low = new Place(all.Min(c => c.At.X)!, all.Min(c => c.At.Y)!);
        Origin = customers[origin].At;
        Fraction width = all.Max(c => c.At.X)! - low.X,
            height = all.Max(c => c.At.Y)! - low.Y;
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
        Rough =
        [
            .. ladder
                .Polling(Places)
                .Select((p, i) => new RoughCustomer(p.X.ToDouble(), p.Y.ToDouble(), ExactDemands[i].ToDouble())),
        ];
        productionCosts = [.. Firms.Numbers.Select(k => (Real)(Firms[k].Cost / Extent))];
        var ofFirms = firms?.Numbers.Max(k => (firms[k].Cost / Extent).Length + firms[k].Rate.Length) ?? 0;
        ladder.AllowFor(Places.Max(p => Math.Max(p.X.Length, p.Y.Length)) + ExactDemands.Max(q => q.Length) + ofFirms);
        IsOnOneLine = Partitions.AreOnOneLine(ladder.Polling(Places));
        Grid = Norm is SmoothNorm ? null : new Grid(this);
    }

    public Ladder Ladder { get; }
    public Firms Firms { get; }
    public Norm Norm { get; }

    /// <summary>The grid of a Manhattan or Chebyshev game. Any other game's norm is <see cref="Smooth"/>.</summary>
    public Grid? Grid { get; }

    public SmoothNorm Smooth => (SmoothNorm)Norm;
    public SimilarSets SimilarSets { get; } = new();

    /// <summary>The long arrays of finished capture searches. New ones for each would keep the collector busy.</summary>
    public ConcurrentStack<CaptureBound.Buffers> SpareBuffers { get; } = [];

    public bool IsOnOneLine { get; }

    public Place Origin { get; }
    public Fraction Extent { get; }
    public Fraction CostUnit { get; }
    public int[] Everybody { get; }
    public Place[] Places { get; }
    public Fraction[] ExactDemands { get; }

    public Point[] Points { get; }
    public Real[] Demands { get; }
    public RoughCustomer[] Rough { get; }

    /// <summary>1 if c is left of the line from a to b, −1 if it is right of it, and 0 if it is on it.</summary>
    public int Side(int a, int b, int c)
    {
        if (c == a || c == b)
            return 0;

        // Offsets are taken from the end nearer the origin. Each coordinate of u is off by at most e, and of v by f.
        // That moves the cross product by e·|v|₁ + f·|u|₁ + 2ef at most, and its roundings by less than e·|v|₁ more.
        var (p, q, sign) = Rough[a].Size <= Rough[b].Size ? (Rough[a], Rough[b], 1) : (Rough[b], Rough[a], -1);
        var r = Rough[c];
        var (ux, uy, vx, vy) = (q.X - p.X, q.Y - p.Y, r.X - p.X, r.Y - p.Y);
        double e = Interval.Ulp * (p.Size + q.Size),
            f = Interval.Ulp * (p.Size + r.Size),
            cross = ux * vy - uy * vx;
        if (Math.Abs(cross) > 3 * (e * (Math.Abs(vx) + Math.Abs(vy) + f) + f * (Math.Abs(ux) + Math.Abs(uy))) + 1e-280)
            return cross > 0 ? sign : -sign;
        Ladder.StopIfCancelled();
        return Place.Orientation(Places[a], Places[b], Places[c]);
    }

    /// <summary>Orders customers by x and then y, which is their order along any line.</summary>
    /// <remarks>Rounding keeps the order, so doubles that differ decide it.</remarks>
    public int Compare(int a, int b) =>
        Rough[a].X != Rough[b].X ? Rough[a].X.CompareTo(Rough[b].X)
        : Places[a].X.CompareTo(Places[b].X) is var order and not 0 ? order
        : Places[a].Y.CompareTo(Places[b].Y);

    public int[] InOrder(IEnumerable<int> set) => [.. set.Order(Comparer<int>.Create(Compare))];

    public bool AreCollinear(int[] set) => set.Length < 3 || IsOnOneLine || set.All(i => Side(set[0], set[1], i) == 0);

    /// <summary>For each customer, whether it is in the set.</summary>
    public bool[] Marks(int[] set)
    {
        var marks = new bool[Everybody.Length];
        foreach (var i in set)
            marks[i] = true;
        return marks;
    }

    public Real Cost(IEnumerable<int> set, Point site)
    {
        int[] others = [.. set.Where(i => i != site.Customer)];
        Real Sum() =>
            IsOnOneLine && site.Customer >= 0
                ? CostAlongLine(others, Places[site.Customer])
                : Real.Sum(Ladder.Polling(others).Select(i => Cost(i, site)));
        return RoughSample(others, site.X.Rough, site.Y.Rough) is { } at ? Real.Deferred(at.Cost, Sum) : Sum();
    }

    /// <summary>
    /// The sample of a large Euclidean set by plain doubles, if the site is clear of all its customers. A site that is
    /// known to be one of them is taken without that one.
    /// </summary>
    public Sample<Interval>? RoughSample(int[] set, Interval x, Interval y, bool isMember = false)
    {
        Ladder.StopIfCancelled();
        if (set.Length < FewestForRoughSums || Norm is not Euclid || !(16 - x.Abs() - y.Abs()).IsPositive)
            return null;
        var sums = RoughSums.At((columns ??= new(Rough.Length)).Load(Rough, set), x, y);
        Interval G(double sum) => ((Interval)sum).Widen(sums.Error);
        Interval H(double sum) => ((Interval)sum).Widen(sums.HError);
        return sums.Standers != (isMember ? 1 : 0)
            ? null
            : new(
                x,
                y,
                sums.OfLength(sums.Cost, sums.Demand),
                G(sums.Gx),
                G(sums.Gy),
                H(sums.Hxx),
                H(sums.Hxy),
                H(sums.Hyy),
                sums.Nearest.Index,
                sums.OfLength(sums.Nearest.Distance, 1)
            );
    }

    /// <summary>What a firm pays to produce for a set, scaled like a distance.</summary>
    public Real Production(int firm, int[] set) =>
        Firms[firm].Cost.Sign == 0 ? 0 : productionCosts[firm] * Real.Sum(set.Select(i => Demands[i]));

    /// <summary>What a set costs if each customer is served by the cheapest of some firms.</summary>
    public Real LeastCost(int[] set, (int Firm, Point Site)[] firms) =>
        firms is [var (firm, site)]
            ? Production(firm, set) + Firms[firm].Rate * Cost(set, site)
            : Real.Sum(
                Ladder
                    .Polling(set)
                    .Select(i =>
                        Demands[i] * firms.Select(each => Delivery(each.Firm, i, each.Site)).Aggregate(Real.Min)
                    )
            );

    /// <summary>What a unit costs a firm at a customer.</summary>
    public Real Delivery(int firm, int customer, Point site) =>
        customer == site.Customer
            ? productionCosts[firm]
            : productionCosts[firm] + Firms[firm].Rate * Norm.Length(Points[customer] - site);

    /// <summary>A place in the certificate's own coordinates.</summary>
    public Place AsGiven(Place place) => Norm.FromAxes(Origin + Extent * place);

    /// <summary>The corners of a point's bounds, moved and scaled like the customers.</summary>
    public (Place Low, Place High) Corners(ClaimedPoint point) =>
        (
            1 / Extent * (new Place(point.X.Lo, point.Y.Lo) - Origin),
            1 / Extent * (new Place(point.X.Hi, point.Y.Hi) - Origin)
        );

    /// <summary>The gradient of the cost of a set with no customer at the site.</summary>
    public Point Pull(IEnumerable<int> set, Point site)
    {
        int[] all = [.. set];
        Point? sum = null;
        Point Sum() => sum ??= Point.Sum(Ladder.Polling(all).Select(i => Smooth.Pull(site - Points[i], Demands[i])));
        return RoughSample(all, site.X.Rough, site.Y.Rough) is { } at
            ? new Point(Real.Deferred(at.Gx, () => Sum().X), Real.Deferred(at.Gy, () => Sum().Y))
            : Sum();
    }

    /// <summary>Whether a customer of the set is a Weber point of it.</summary>
    public bool IsWeberPoint(int customer, IEnumerable<int> set) =>
        Smooth.IsWeberPoint(this, customer, set.Where(i => i != customer));

    /// <summary>The Weber set of a nonempty set, or null if it is not settled.</summary>
    public WeberSet? Weber(int[] set)
    {
        Ladder.StopIfCancelled();
        int[]? key = set.Length > MostCustomersToCache ? null : [.. set.Order()];
        if (key is not null && weberSets.TryGetValue(key, out var known))
            return known;
        if (weberSets.Count == MostSetsToCache)
            weberSets.Clear();
        var weber = WeberSet.Of(this, set);
        return key is null ? weber : weberSets[key] = weber;
    }

    // All distances on one line are rational multiples of one, so a tie there needs no long sum of roots.
    private Real CostAlongLine(int[] set, Place site)
    {
        var line = Places[^1] - Places[0];
        Fraction Offset(int i) => line.X.Sign == 0 ? Places[i].Y - site.Y : Places[i].X - site.X;
        var total = Ladder.Polling(set).Aggregate((Fraction)0, (sum, i) => sum + ExactDemands[i] * Offset(i).Abs());
        return total.Sign == 0 ? 0 : total / (line.X.Sign == 0 ? line.Y : line.X).Abs() * Norm.Length(line);
    }

    // Ties on a bisector ask for the same few terms again and again, and a term keeps its exact value.
    private Real Cost(int customer, Point site)
    {
        if (customerCosts.TryGetValue((customer, site.Customer), out var known))
            return known;
        var cost = Demands[customer] * Norm.Length(Points[customer] - site);
        if (customerCosts.Count == MostCostsToCache)
            customerCosts.Clear();
        return site.Customer < 0 ? cost : customerCosts[(customer, site.Customer)] = cost;
    }
}
