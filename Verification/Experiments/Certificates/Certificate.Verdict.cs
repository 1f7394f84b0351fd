using System.Text.Json;
using System.Text.RegularExpressions;
using LocationGame.Checker;
using LocationGame.Formats;
using static System.FormattableString;

namespace LocationGame.Experiments;

// The checker's verdict, for a person and as JSON.
public static partial class Certificate
{
    private const int MostEntriesShown = 100,
        MostLinesShown = 20;

    /// <summary>The checker's verdict for a person: the market, the entries, what is open, and the message.</summary>
    public static Report ToReport(this CheckResult result)
    {
        CheckedEntry[] entries = [.. result.Entries.DistinctBy(entry => entry.Number)];
        return new Report()
            .Paragraph(result.Market is { } market ? Describe(market) : "")
            .Paragraph(
                result.Firms.Count == 0
                    ? ""
                    : string.Join('\n', result.Firms.Select(Describe).Prepend($"Distance: {result.Distance}"))
            )
            .Table(["entry", "claim"], entries.Take(MostEntriesShown).Select(Row))
            .Paragraph(string.Join('\n', Omitted(entries.Length - MostEntriesShown)))
            .Paragraph(result.PriceOfAnarchy is { } price ? $"Price of anarchy: {Enclosure(price)}" : "")
            .Section("Neither proved nor refuted", result.UnconfirmedInWords)
            .Section("Open for the checker", result.CheckerQuestions)
            .Section("Said without proof", result.Remarks)
            .Paragraph(result.Status == CheckStatus.Rejected ? $"Rejected: {result.Message}" : result.Message);
    }

    /// <summary>The JSON of <c>location-game verify</c>.</summary>
    public static string ToJson(this CheckResult result) =>
        JsonOutput.Document(json =>
        {
            json.WriteString("status", JsonNamingPolicy.CamelCase.ConvertName(result.Status.ToString()));
            json.WriteString("message", result.Message);
            json.WriteLines("undecided", result.OpenQuestions.Select(Untrusted));
            json.WriteStrings("checkerQuestions", result.CheckerQuestions);
            json.WriteStrings("unconfirmed", result.Unconfirmed);
            json.WriteStrings("remarks", result.Remarks);
            WriteMarket(json, result.Market);
            WriteGame(json, result.Distance, result.Firms);
            json.WriteLines("entries", result.Entries.Select(entry => entry.ToJson()));
            json.WriteLine("priceOfAnarchy", result.PriceOfAnarchy is { } price ? Pair(price) : "null");
        });

    private static string Describe(CheckedMarket market) =>
        Invariant($"Market: {market.Customers:N0} customer{(market.Customers == 1 ? "" : "s")}, ")
        + $"total demand {Enclosure(market.TotalDemand)}\nSHA-256: {market.Digest}";

    private static string Describe((string Cost, string Rate) firm, int index) =>
        Invariant($"Firm {index + 1}: production cost {firm.Cost}, transport rate {firm.Rate}");

    private static string[] Row(CheckedEntry entry) =>
        [Invariant($"{entry.Number}\n{(entry.IsConfirmed ? "confirmed" : "not proved")}"), entry.ToString()];

    private static Report Section(this Report report, string heading, IReadOnlyList<string> lines)
    {
        IEnumerable<string> shown = lines.Take(MostLinesShown).Select(line => $"- {line}");
        return lines.Count == 0
            ? report
            : report.Heading(heading).Unwrapped(string.Join('\n', shown.Concat(Omitted(lines.Count - MostLinesShown))));
    }

    private static string[] Omitted(int count) => count > 0 ? [Invariant($"… and {count:N0} more in the JSON.")] : [];

    private static string Enclosure((string Lower, string Upper) bounds) =>
        bounds.Lower == bounds.Upper ? bounds.Lower : $"[{bounds.Lower}, {bounds.Upper}]";

    private static string Pair((string Lower, string Upper) bounds) => $"[\"{bounds.Lower}\", \"{bounds.Upper}\"]";

    private static void WriteMarket(Utf8JsonWriter json, CheckedMarket? market)
    {
        if (market is null)
        {
            json.WriteNull("market");
            return;
        }

        json.WriteObject("market", () =>
        {
            json.WriteNumber("customers", market.Customers);
            json.WriteLine("totalDemand", Pair(market.TotalDemand));
            json.WriteString("digest", market.Digest);
        });
    }

    private static void WriteGame(
        Utf8JsonWriter json,
        string? distance,
        IReadOnlyList<(string Cost, string Rate)> firms
    )
    {
        if (firms.Count == 0)
            return;

        json.WriteObject("game", () =>
        {
            json.WriteString("distance", distance);
            json.WriteLines(
                "firms",
                firms.Select(firm => $$"""{ "cost": "{{firm.Cost}}", "rate": "{{firm.Rate}}" }""")
            );
        });
    }

    // A parser gets the same string back, but a search of the bytes finds no word of acceptance in it.
    private static string Untrusted(string text) =>
        WordsOfAcceptance()
            .Replace($"\"{JsonEncodedText.Encode(text)}\"", word => $"{word.Value[..^1]}\\u{(int)word.Value[^1]:x4}");

    [GeneratedRegex(
        "accept|confirm|missing|certified|verified",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex WordsOfAcceptance();
}
