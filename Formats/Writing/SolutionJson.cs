using System.Text.Json;
using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>A solution as JSON.</summary>
internal static class SolutionJson
{
    public static void WriteFields(Utf8JsonWriter json, Solution solution, Digits digits, bool withCustomers = true)
    {
        json.WriteObjects("nash", solution.Nash, entry => WriteNashEntry(json, entry, digits, withCustomers));
        if (solution.Game.IsPapers)
            json.WriteObjects("local", solution.Local, entry => WritePair(json, entry, digits));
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
            WritePair(json, entry, digits);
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
            json.WriteLines("customers", entry.Firms.Select(firm => JsonOutput.Numbered(firm.CustomerIndices)));
    }

    private static void WritePair(Utf8JsonWriter json, Equilibrium entry, Digits digits)
    {
        json.WriteSite("first", entry.First.Site, digits);
        json.WriteSite("second", entry.Second.Site, digits);
        json.WriteValue("socialCost", entry.SocialCost, digits);
        json.WriteValue("firstProfit", entry.First.Profit, digits);
        json.WriteValue("secondProfit", entry.Second.Profit, digits);
        if (entry.IsRegion)
            json.WriteBoolean("region", true);
    }
}
