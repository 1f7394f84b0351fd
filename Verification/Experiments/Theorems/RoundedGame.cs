using System.Numerics;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Experiments;

internal readonly record struct GridPoint(BigInteger X, BigInteger Y)
{
    public GridBox Cell => new(X, X + 1, Y, Y + 1);
}

internal readonly record struct GridBox(BigInteger West, BigInteger East, BigInteger South, BigInteger North)
{
    public GridPoint[] Corners => [new(West, South), new(East, South), new(West, North), new(East, North)];

    public BigInteger LongerSide => BigInteger.Max(East - West, North - South);

    public TangentProbe Middle => new(new((West + East) >> 1, (South + North) >> 1), (East - West + North - South) / 3);

    public (GridBox First, GridBox Second) Halves() =>
        Middle.Centre is var (x, y) && North - South <= East - West
            ? (this with { East = x }, this with { West = x })
            : (this with { North = y }, this with { South = y });
}

/// <summary>A tangent plane near a centre. The slope of a customer within the radius shrinks with its distance.</summary>
internal readonly record struct TangentProbe(GridPoint Centre, BigInteger Radius)
{
    public CoqTerm Term => new("Probe", CoqTerm.Pair(Big(Centre.X), Big(Centre.Y)), Radius);

    private static CoqTerm Big(BigInteger value) => new(FormattableString.Invariant($"({value})%bigZ"));
}

/// <summary>
/// A game in the integers of Grid.v and Bounds.v. Each bound here must be the very number that Coq computes.
/// Firms are 0 and 1, and an assignment has a bit for each customer, which is set if firm 0 serves it.
/// </summary>
internal sealed class RoundedGame
{
    private readonly Rational rateStep,
        demandStep;

    /// <param name="game">A game of two firms.</param>
    /// <param name="bits">The market is about 2 to this power steps wide.</param>
    public RoundedGame(Game game, int bits)
    {
        IReadOnlyList<Customer> customers = game.Market.Customers;
        (Game, Bits, Step) = (game, bits, Exact.TimesPowerOfTwo(1, Exact.BinaryCeiling(SizeOf(game.Market)) - bits));
        rateStep = new(1, Exact.CommonDenominator(game.Firms.Select(firm => firm.TransportRate)));
        demandStep = new(1, Exact.CommonDenominator(customers.Select(customer => customer.Demand)));
        Places = [.. customers.Select(customer => Round(customer.Location))];
        Demands = [.. customers.Select(customer => Exact.Floor(customer.Demand / demandStep))];
        Costs = [.. game.Firms.Select(firm => Exact.Floor(firm.ProductionCost / (Step * rateStep)))];
        Rates = [.. game.Firms.Select(firm => Exact.Floor(firm.TransportRate / rateStep))];
        Extent = BoxAround(customers.Select(customer => customer.Location));
    }

    public Game Game { get; }

    public int Bits { get; }

    public Rational Step { get; }

    public GridPoint[] Places { get; }

    public BigInteger[] Demands { get; }

    public BigInteger[] Costs { get; }

    public BigInteger[] Rates { get; }

    public GridBox Extent { get; }

    /// <summary>The assignment that gives firm 0 everybody. An assignment's complement is its exclusive or with this.</summary>
    public BigInteger Everybody => (BigInteger.One << Places.Length) - 1;

    public CoqTerm Term => new("Grid", Step, rateStep, demandStep);

    /// <summary>The market's extent, or 1 for a single customer.</summary>
    public static Rational SizeOf(Market market) => market.Extent.IsZero ? 1 : market.Extent;

    public static BigInteger Length(BigInteger x, BigInteger y) => Exact.FloorSqrt(x * x + y * y);

    public static IEnumerable<int> Served(int firm, BigInteger assignment, int customers) =>
        Enumerable.Range(0, customers).Where(customer => (assignment >> customer).IsEven == (firm == 1));

    public IEnumerable<int> Served(int firm, BigInteger assignment) => Served(firm, assignment, Places.Length);

    public GridPoint Round(Point point) => new(Exact.Floor(point.X / Step), Exact.Floor(point.Y / Step));

    public GridBox BoxAround(IEnumerable<Point> points)
    {
        GridPoint[] all = [.. points.Select(Round)];
        return new(all.Min(at => at.X), all.Max(at => at.X) + 1, all.Min(at => at.Y), all.Max(at => at.Y) + 1);
    }

    public Rational AsCost(BigInteger total) => (total * Step * rateStep * demandStep).CanonicalForm;

    public BigInteger PriceFloor(int firm, GridBox box, int customer)
    {
        static BigInteger Gap(BigInteger at, BigInteger low, BigInteger high) =>
            BigInteger.Max(0, BigInteger.Max(low - at - 1, at - high));
        (BigInteger x, BigInteger y) = Places[customer];
        return Costs[firm] + Rates[firm] * Length(Gap(x, box.West, box.East), Gap(y, box.South, box.North));
    }

    public BigInteger PriceCeiling(int firm, GridBox box, int customer)
    {
        static BigInteger Farthest(BigInteger at, BigInteger low, BigInteger high) =>
            BigInteger.Max(at + 1 - low, high - at);
        (BigInteger x, BigInteger y) = Places[customer];
        return Costs[firm]
            + 1
            + Rates[firm] * (Length(Farthest(x, box.West, box.East), Farthest(y, box.South, box.North)) + 1);
    }

    public Func<GridPoint, BigInteger> PriceTangent(int firm, TangentProbe probe, int customer)
    {
        (BigInteger x, BigInteger y) = Places[customer];
        (BigInteger u, BigInteger v) = (probe.Centre.X - x, probe.Centre.Y - y);
        var norm = BigInteger.Max(Length(u, v) + 1, probe.Radius);
        return site => Costs[firm] + Rates[firm] * (Exact.Floor(new(u * (site.X - x) + v * (site.Y - y), norm)) - 2);
    }

    public BigInteger ShareCeiling(int firm, BigInteger assignment, GridPoint site) =>
        Weigh(Served(firm, assignment), customer => PriceCeiling(firm, site.Cell, customer));

    /// <summary>The least of a tangent plane of the firm's cost at some sites.</summary>
    public BigInteger ShareFloor(int firm, BigInteger assignment, TangentProbe probe, IEnumerable<GridPoint> sites)
    {
        var tangents = Served(firm, assignment).ToDictionary(at => at, at => PriceTangent(firm, probe, at));
        return sites.Min(site => Weigh(tangents.Keys, customer => tangents[customer](site)));
    }

    public BigInteger Weigh(IEnumerable<int> customers, Func<int, BigInteger> perUnit) =>
        customers.Aggregate(BigInteger.Zero, (sum, customer) => sum + perUnit(customer) * Demands[customer]);
}
