using System.Text.Json;
using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>A solution as JSON.</summary>
internal static class SolutionJson
{
    public static void WriteFields(Utf8JsonWriter json, Solution solution, Digits digits)
    {
        json.WriteObjects("nash", solution.Nash, entry => WriteNashEntry(json, entry, digits));
        json.WriteObjects("local", solution.Local, entry => WriteEntry(json, entry, digits));
        json.WriteValue("priceOfAnarchy", solution.PriceOfAnarchy, digits);
        json.WriteQuestions(solution.Undecided);
        json.WriteObjects("ties", solution.Ties, tie =>
        {
            json.WriteString("equality", tie.Equality);
            json.WriteStrings("arguments", Words.Arguments(tie.Arguments));
        });
    }

    public static void WriteNashEntry(Utf8JsonWriter json, Equilibrium entry, Digits digits)
    {
        WriteEntry(json, entry, digits);
        json.WriteVerdict("socialOptimum", entry.SocialOptimum);
    }

    private static void WriteEntry(Utf8JsonWriter json, Equilibrium entry, Digits digits)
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
