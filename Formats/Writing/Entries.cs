using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>What several outputs read off an entry of a solution.</summary>
internal static class Entries
{
    public static bool IsIdle(this Firm firm) => firm.Site.Kind == SiteKind.Anywhere;

    /// <summary>Each customer's firm, in the market's order; null for one on the paper's bisector.</summary>
    public static int?[] FirmOfEachCustomer(this Equilibrium entry)
    {
        int?[] firms = new int?[entry.Market.Customers.Count];
        foreach ((int number, Firm firm) in entry.Firms.Index())
        {
            foreach (int customer in firm.CustomerIndices)
                firms[customer] = number;
        }

        return firms;
    }
}
