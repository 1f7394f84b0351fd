using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Who sells to a customer.</summary>
public enum Supplier
{
    /// <summary>Several firms are cheapest, so the customer buys at cost, and profits none.</summary>
    Either,

    /// <summary>The first firm, which is strictly cheapest.</summary>
    First,

    /// <summary>The second firm, which is strictly cheapest.</summary>
    Second,

    /// <summary>A later firm, which is strictly cheapest. <see cref="Sale.Suppliers"/> says which.</summary>
    Other,
}

/// <summary>What one customer pays, and to whom.</summary>
public sealed class Sale
{
    internal Sale(Customer customer, int[] suppliers, Real price) =>
        (Customer, Suppliers, Price) = (customer, suppliers, price);

    /// <summary>The buyer.</summary>
    public Customer Customer { get; }

    /// <summary>The cheapest firms, numbered from 0.</summary>
    public IReadOnlyList<int> Suppliers { get; }

    /// <summary>The seller.</summary>
    public Supplier Supplier =>
        Suppliers switch
        {
            [0] => Supplier.First,
            [1] => Supplier.Second,
            [_] => Supplier.Other,
            _ => Supplier.Either,
        };

    /// <summary>The equilibrium price of a unit: the cost of the second cheapest firm, which cannot undercut it.</summary>
    public Real Price { get; }
}

/// <summary>The result of price competition between firms at exact sites.</summary>
public sealed class Outcome
{
    private readonly Lazy<Sale[]> sales;

    internal Outcome(Game game, RealPoint[] sites)
    {
        (Game, Sites) = (game, sites);
        FramedGame framed = game.Framed;
        FramedSites = Array.ConvertAll(sites, framed.Points.Frame.Enter);
        Division = Division.By(framed, FramedSites);
        FramedSocialCost = Real.Sum(Division.Assignment().Select((set, firm) => Serving(firm, set)));
        Profits = [.. framed.AllFirms.Select(Profit)];
        sales = new(ListSales);
    }

    /// <summary>The game.</summary>
    public Game Game { get; }

    /// <summary>The customers.</summary>
    public Market Market => Game.Market;

    /// <summary>Each firm's site.</summary>
    public IReadOnlyList<RealPoint> Sites { get; }

    /// <summary>Each firm's profit.</summary>
    public IReadOnlyList<Real> Profits { get; }

    /// <summary>The first firm's site, if it is rational.</summary>
    /// <exception cref="InvalidOperationException">It is not known to be; <see cref="Sites"/> has it.</exception>
    public Point First => Sites[0].RequireRational(nameof(Sites));

    /// <summary>The second firm's site, if it is rational.</summary>
    /// <exception cref="InvalidOperationException">It is not known to be; <see cref="Sites"/> has it.</exception>
    public Point Second => Sites[1].RequireRational(nameof(Sites));

    /// <summary>The first firm's profit.</summary>
    public Real FirstProfit => Profits[0];

    /// <summary>The second firm's profit.</summary>
    public Real SecondProfit => Profits[1];

    /// <summary>The total cost of production and delivery, each customer being served by the cheapest firm.</summary>
    public Real SocialCost => Game.Framed.LeaveSocialCost(FramedSocialCost);

    /// <summary>Each customer's supplier and price, in the market's order.</summary>
    public IReadOnlyList<Sale> Sales => sales.Value;

    internal RealPoint[] FramedSites { get; }

    internal Division Division { get; }

    internal Real FramedSocialCost { get; }

    /// <summary>The sites, the profits and the social cost, in proved digits.</summary>
    public override string ToString() =>
        $"{string.Join(" and ", Sites.Zip(Profits, (site, profit) => $"{site} earns {profit}"))}; social cost {SocialCost}";

    internal RealPoint[] FramedRivalsOf(int firm) => [.. FramedSites.Where((_, other) => other != firm)];

    /// <summary>At a found Weber point it is the very number that the solution has, so that the two compare as equal.</summary>
    internal Real Serving(int firm, Subset customers) =>
        FramedSites[firm].DefinedBy(Game.Distance, customers) is { } set
            ? Game.Framed.Serving(firm, set)
            : Game.Framed.Serving(firm, customers, FramedSites[firm]);

    private Real Profit(int firm)
    {
        FramedGame game = Game.Framed;
        Subset served = Division.Outright[firm];
        var rivals = Rivals.At(game, firm, FramedRivalsOf(firm), new SignLadder());
        return game.Points.Frame.LeaveCost(rivals.CostOf(served) - Serving(firm, served));
    }

    private Sale[] ListSales()
    {
        var list = new Sale[Market.Customers.Count];
        for (int position = 0; position < list.Length; position++)
        {
            int index = Market.Points.SourceIndex[position];
            Customer customer = Market.Customers[index];
            int[] suppliers =
            [
                .. Game.Framed.AllFirms.Where(firm =>
                    Division.Outright[firm].Contains(position) || Division.Tied[firm].Contains(position)
                ),
            ];
            IEnumerable<Real> offers = Game
                .Framed.AllFirms.Where(firm => firm != suppliers[0])
                .Select(firm =>
                    Game.Firms[firm].ProductionCost
                    + Game.Distance.Between(customer.Location, Sites[firm]) * Game.Firms[firm].TransportRate
                );
            list[index] = new(customer, suppliers, offers.Aggregate(Real.Min));
        }

        return list;
    }
}
