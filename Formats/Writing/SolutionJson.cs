using System.Text.Json;
using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>A solution as JSON.</summary>
internal static class SolutionJson
{
    public static string Of(Solution solution, Digits digits) =>
        JsonOutput.Document(solution.Game, digits, json => WriteFields(json, solution, digits));

    public static void WriteFields(Utf8JsonWriter json, Solution solution, Digits digits, bool withCustomers = true)
    {
        json.WriteObjects("nash", solution.Nash, entry => WriteNashEntry(json, entry, digits, withCustomers));
        Schema
            .Of(solution.Game)
            .WriteList(json, "local", solution.Local, entry => WriteEntry(json, entry, digits, withCustomers));
        json.WriteValue("priceOfAnarchy", solution.PriceOfAnarchy, digits);
        json.WriteQuestions(withCustomers ? solution.AllQuestions : solution.Undecided);
        json.WriteObjects("ties", solution.Ties, tie =>
        {
            json.WriteString("equality", tie.Equality);
            json.WriteStrings("arguments", Words.Arguments(tie.Arguments));
        });
    }

    public static void WriteNashEntry(Utf8JsonWriter json, Equilibrium entry, Digits digits, bool withCustomers = true)
    {
        WriteEntry(json, entry, digits, withCustomers);
        json.WriteVerdict("socialOptimum", entry.SocialOptimum);
        json.WriteDeviations(withCustomers ? entry.Margins : null, digits);
    }

    private static void WriteEntry(Utf8JsonWriter json, Equilibrium entry, Digits digits, bool withCustomers)
    {
        var schema = Schema.Of(entry.Game);
        schema.WriteFirms(json, entry, digits);
        if (withCustomers && entry.Firms.Any(firm => firm.ProfitRange is not null))
        {
            json.WriteLines(
                "profitRanges",
                entry.Firms.Select(firm =>
                    firm.ProfitRange is var (least, greatest)
                        ? $$"""{ "least": {{JsonOutput.Value(least, digits)}}, "greatest": {{JsonOutput.Value(greatest, digits)}} }"""
                        : "null"
                )
            );
        }

        if (entry.IsRegion)
            json.WriteBoolean("region", true);
        if (entry.Witness is { } witness)
            json.WritePoints("witness", witness.Select(site => site ?? entry.Market.Customers[0].Location), digits);
        if (withCustomers && entry.Market.Customers.Count > schema.MostCustomersListed)
            json.WriteNull("customers");
        else if (withCustomers)
            json.WriteLines("customers", entry.Firms.Select(firm => JsonOutput.Numbered(firm.CustomerIndices)));
    }
}
