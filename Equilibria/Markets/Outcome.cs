using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Who sells to a customer.</summary>
public enum Supplier
{
    /// <summary>The customer is equally far from both firms, buys at cost, and profits neither.</summary>
    Either,

    /// <summary>The first firm, which is strictly nearer.</summary>
    First,

    /// <summary>The second firm, which is strictly nearer.</summary>
    Second,
}

/// <summary>What one customer pays, and to whom.</summary>
public sealed class Sale
{
    internal Sale(Customer customer, Supplier supplier, Real price) =>
        (Customer, Supplier, Price) = (customer, supplier, price);

    /// <summary>The buyer.</summary>
    public Customer Customer { get; }

    /// <summary>The seller.</summary>
    public Supplier Supplier { get; }

    /// <summary>The equilibrium price of a unit: the distance to the farther firm, which cannot undercut it.</summary>
    public Real Price { get; }
}

/// <summary>The result of price competition between firms at two exact sites.</summary>
public sealed class Outcome
{
    private readonly Lazy<Sale[]> sales;

    internal Outcome(Market market, Point first, Point second)
    {
        (Market, First, Second) = (market, first, second);
        PointSet points = market.Points;
        Point x = points.Frame.Enter(first),
            y = points.Frame.Enter(second);
        Division = Division.By(points, x, y);
        FramedSocialCost =
            DistanceSum.Of(points, Division.First, x) + DistanceSum.Of(points, Division.First.Complement(), y);
        FirstProfit = Profit(points, Division.First, x, y);
        SecondProfit = Profit(points, Division.Second, y, x);
        sales = new(ListSales);
    }

    /// <summary>The customers.</summary>
    public Market Market { get; }

    /// <summary>The first firm's site.</summary>
    public Point First { get; }

    /// <summary>The second firm's site.</summary>
    public Point Second { get; }

    /// <summary>The first firm's profit.</summary>
    public Real FirstProfit { get; }

    /// <summary>The second firm's profit.</summary>
    public Real SecondProfit { get; }

    /// <summary>The total cost of delivery, each customer being served from the nearer site.</summary>
    public Real SocialCost => Market.Points.Frame.LeaveCost(FramedSocialCost);

    /// <summary>Each customer's supplier and price, in the market's order.</summary>
    public IReadOnlyList<Sale> Sales => sales.Value;

    internal Division Division { get; }

    internal Real FramedSocialCost { get; }

    /// <summary>The sites, the profits and the social cost, in proved digits.</summary>
    public override string ToString() =>
        $"{First} earns {FirstProfit} and {Second} earns {SecondProfit}; social cost {SocialCost}";

    private static Real Profit(PointSet points, Subset served, RealPoint own, RealPoint rival) =>
        points.Frame.LeaveCost(DistanceSum.Of(points, served, rival) - DistanceSum.Of(points, served, own));

    private Sale[] ListSales()
    {
        var list = new Sale[Market.Customers.Count];
        for (int position = 0; position < list.Length; position++)
        {
            int index = Market.Points.SourceIndex[position];
            Customer customer = Market.Customers[index];
            Supplier supplier =
                Division.First.Contains(position) ? Supplier.First
                : Division.Second.Contains(position) ? Supplier.Second
                : Supplier.Either;
            list[index] = new(
                customer,
                supplier,
                Real.Of(customer.Location.SquaredDistanceTo(supplier == Supplier.First ? Second : First)).Root()
            );
        }

        return list;
    }
}
