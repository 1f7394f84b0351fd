using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>One firm's part in an <see cref="Equilibrium"/>.</summary>
public sealed class Firm
{
    private readonly Lazy<Customer[]> customers;
    private readonly Lazy<Real?> profit;
    private readonly Lazy<(Real, Real)?> range;

    internal Firm(Market market, Site site, Subset served, Func<Real?> profit, Func<(Real, Real)?>? range = null)
    {
        this.range = new(range ?? (() => null), LazyThreadSafetyMode.PublicationOnly);
        (Site, Served) = (site, served);
        CustomerIndices = new IndexList(market.Points, served);
        customers = new(() => [.. CustomerIndices.Select(index => market.Customers[index])]);
        this.profit = new(profit, LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>Where the firm stands.</summary>
    public Site Site { get; }

    /// <summary>
    /// The customers that are nearer to this firm, in the market's order. One on the bisector is in neither firm's list,
    /// unless it gets there only at the end of a segment. In other games than the paper's, a tied customer is in one firm's list.
    /// </summary>
    public IReadOnlyList<Customer> Customers => customers.Value;

    /// <summary>Where those customers are in <see cref="Market.Customers"/>.</summary>
    public IReadOnlyList<int> CustomerIndices { get; }

    /// <summary>
    /// The firm's profit; null when a rival's site is not one point, since the profit then varies with it.
    /// <see cref="Market.OutcomeAt(Site, Site)"/> gives it for any exact pair.
    /// </summary>
    public Real? Profit => profit.Value;

    /// <summary>
    /// Where the profit varies with the rivals' sites, bounds on it; else null, as with an idle rival, or if they are undecided. With two firms
    /// and no region they are the least and the greatest profit, or its limit at an excluded end.
    /// </summary>
    public (Real Least, Real Greatest)? ProfitRange => range.Value;

    internal Subset Served { get; }

    /// <summary>The site in proved digits.</summary>
    public override string ToString() => Site.ToString();
}
