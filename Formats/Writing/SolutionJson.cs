using System.Text.Json;
using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>A solution as JSON.</summary>
internal static class SolutionJson
{
    // A large market can have hundreds of local entries, and their lists would fill gigabytes.
    private const int MostListed = 50_000;

    public static void WriteFields(Utf8JsonWriter json, Solution solution, Digits digits, bool withCustomers = true)
    {
        json.WriteObjects("nash", solution.Nash, entry => WriteNashEntry(json, entry, digits, withCustomers));
        if (solution.Game.IsPapers)
            json.WriteObjects("local", solution.Local, entry => WritePair(json, entry, digits, withCustomers));
        json.WriteValue("priceOfAnarchy", solution.PriceOfAnarchy, digits);
        json.WriteQuestions(solution.Undecided);
        json.WriteObjects("ties", solution.Ties, tie =>
        {
            json.WriteString("equality", tie.Equality);
            json.WriteStrings("arguments", Words.Arguments(tie.Arguments));
        });
    }

    public static void WriteNashEntry(Utf8JsonWriter json, Equilibrium entry, Digits digits, bool withCustomers = true)
    {
        if (entry.Game.IsPapers)
            WritePair(json, entry, digits, withCustomers);
        else
            WriteProfile(json, entry, digits, withCustomers);
        json.WriteVerdict("socialOptimum", entry.SocialOptimum);
    }

    private static void WriteProfile(Utf8JsonWriter json, Equilibrium entry, Digits digits, bool withCustomers)
    {
        json.WriteObjects("sites", entry.Firms, firm => json.WriteSiteFields(firm.Site, digits));
        json.WriteValue("socialCost", entry.SocialCost, digits);
        json.WriteValues("profits", entry.Firms.Select(firm => firm.Profit), digits);
        if (entry.IsRegion)
            json.WriteBoolean("region", true);
        if (entry.Witness is { } witness)
            json.WritePoints("witness", witness.Select(site => site ?? entry.Market.Customers[0].Location), digits);
        if (withCustomers)
            WriteCustomers(json, entry);
    }

    private static void WriteCustomers(Utf8JsonWriter json, Equilibrium entry) =>
        json.WriteLines("customers", entry.Firms.Select(firm => JsonOutput.Numbered(firm.CustomerIndices)));

    private static void WritePair(Utf8JsonWriter json, Equilibrium entry, Digits digits, bool withCustomers)
    {
        json.WriteSite("first", entry.First.Site, digits);
        json.WriteSite("second", entry.Second.Site, digits);
        json.WriteValue("socialCost", entry.SocialCost, digits);
        json.WriteValue("firstProfit", entry.First.Profit, digits);
        json.WriteValue("secondProfit", entry.Second.Profit, digits);
        if (entry.IsRegion)
            json.WriteBoolean("region", true);
        if (withCustomers && entry.Market.Customers.Count > MostListed)
            json.WriteNull("customers");
        else if (withCustomers)
            WriteCustomers(json, entry);
    }
}
