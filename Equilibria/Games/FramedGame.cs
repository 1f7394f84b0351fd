using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>A game in its market's frame. Production costs are counted from the least, since only their differences matter.</summary>
internal sealed class FramedGame
{
    private readonly Rational leastCost;
    private readonly int[] kinds;
    private readonly (DoubleInterval Cost, DoubleInterval Rate)[] rough;

    public FramedGame(Game game)
    {
        (Game, Points) = (game, game.Market.Points);
        leastCost = game.Firms.Min(firm => firm.ProductionCost);
        Firms =
        [
            .. game.Firms.Select(firm => new FirmCosts(
                (firm.ProductionCost - leastCost) / Points.Frame.Scale,
                firm.TransportRate
            )),
        ];
        rough = Array.ConvertAll(Firms, firm =>
            (DoubleInterval.Of(firm.ProductionCost), DoubleInterval.Of(firm.TransportRate))
        );
        kinds = Array.ConvertAll(Firms, firm => Array.IndexOf(Firms, firm));
        Nobody = Subset.Empty(Points.Count);
    }

    public Game Game { get; }

    public PointSet Points { get; }

    public FirmCosts[] Firms { get; }

    public Subset Nobody { get; }

    public Distance Distance => Game.Distance;

    /// <summary>The lines through the customers under Manhattan or Chebyshev distance; else null.</summary>
    public Grid? Grid => (Distance as GridDistance)?.GridOf(Points);

    public IEnumerable<int> AllFirms => Enumerable.Range(0, Firms.Length);

    /// <summary>Whether the firms are two like ones under Euclidean distance, so that their bisector divides the customers.</summary>
    public bool IsDividedByALine => Firms.Length == 2 && AreLike(0, 1) && Distance == Distance.Euclidean;

    /// <summary>The first firm that is like this one.</summary>
    public int KindOf(int firm) => kinds[firm];

    public bool AreLike(int j, int k) => kinds[j] == kinds[k];

    /// <summary>
    /// Whether just these firms could serve somebody in an equilibrium, taking like firms from the first. An idle firm that produces
    /// more cheaply than an active one would undercut it.
    /// </summary>
    public bool MayBeTheActiveFirms(int[] active) =>
        active.Length <= Points.Count
        && AllFirms
            .Except(active)
            .All(idle =>
                active.All(firm =>
                    Firms[firm].ProductionCost <= Firms[idle].ProductionCost && !(idle < firm && AreLike(idle, firm))
                )
            );

    /// <summary>What it costs a firm to make what a set of customers buys.</summary>
    public Real Producing(int firm, Subset customers) =>
        Firms[firm].ProductionCost.IsZero || customers.Count == 0
            ? Real.Zero
            : Demand(customers) * Firms[firm].ProductionCost;

    /// <summary>What it costs a firm to serve a set from one of its Weber points.</summary>
    public Real Serving(int firm, WeberSet? set) =>
        set is null ? Real.Zero : Producing(firm, set.Members) + set.FramedCost * Firms[firm].TransportRate;

    /// <summary>What it costs a firm to serve a set from a given site.</summary>
    public Real Serving(int firm, Subset customers, RealPoint site) =>
        Producing(firm, customers) + Distance.Sum(Points, customers, site) * Firms[firm].TransportRate;

    public Real UnitCost(int firm, int position, RealPoint site) =>
        Firms[firm].ProductionCost + Distance.Between(Points[position], site) * Firms[firm].TransportRate;

    public DoubleInterval RoughWeight(int position) =>
        DoubleInterval.Around(
            Points.Weights[position],
            3 * DoubleInterval.Roundoff * Points.Weights[position] + DistanceSums.Underflow
        );

    public DoubleInterval RoughUnitCost(int firm, int position, Whereabouts sites) =>
        rough[firm].Cost + rough[firm].Rate * Distance.Rough(Points, position, sites.From, sites.To);

    /// <summary>The sign of one firm's cost at a customer less another's, from exact sites.</summary>
    public Sign CompareCosts(int position, int firm, Point site, int other, Point otherSite)
    {
        Point place = Points.Framed(position);
        return Distance.Compare(
            site.Minus(place).Times(Firms[firm].TransportRate),
            otherSite.Minus(place).Times(Firms[other].TransportRate),
            Firms[other].ProductionCost - Firms[firm].ProductionCost
        );
    }

    public Real LeaveSocialCost(Real cost) =>
        Points.Frame.LeaveCost(cost) + (leastCost.IsZero ? 0 : leastCost * Game.Market.TotalDemand);

    /// <summary>The same assignment with like firms in a fixed order: by their first customers, and idle ones last.</summary>
    public Subset[] Canonical(Subset[] assignment)
    {
        Subset[] sorted = [.. assignment];
        foreach (int[] like in AllFirms.GroupBy(firm => kinds[firm]).Select(group => group.ToArray()))
        {
            foreach ((int firm, Subset set) in like.Zip(like.Select(firm => assignment[firm]).Order(Subset.Order)))
                sorted[firm] = set;
        }

        return sorted;
    }

    public Real Demand(Subset customers)
    {
        int[] members = customers.Members();
        double sum = 0;
        foreach (int member in members)
            sum += Points.Weights[member];

        // Each weight is off by 2u, and each addition by u of the sum.
        return new Deferred(
            DoubleInterval.Around(
                sum,
                2 * (members.Length + 2) * DoubleInterval.Roundoff * sum + DistanceSums.Underflow
            ),
            () => Exact.Sum(members.Select(Points.OriginalWeight)) / Points.Frame.WeightScale
        );
    }
}

/// <summary>Where a firm stands, in the frame: at a point, when both ends are one object, or somewhere in a Weber set with these ends.</summary>
internal sealed record Whereabouts(RealPoint From, RealPoint To)
{
    public bool IsPoint => ReferenceEquals(From, To);

    public static Whereabouts At(RealPoint site) => new(site, site);

    public static Whereabouts? Of(WeberSet? set) =>
        set is null ? null
        : set.IsPoint ? At(set.Start)
        : new(set.Start, set.End);
}
