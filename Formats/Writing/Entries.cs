using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>What several outputs read off an entry of a solution.</summary>
internal static class Entries
{
    public static bool IsIdle(this Firm firm) => firm.Site.Kind == SiteKind.Anywhere;

    public static bool IsOptimalNash(this Equilibrium entry) =>
        entry.Nash == Verdict.Yes && entry.SocialOptimum == Verdict.Yes;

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
