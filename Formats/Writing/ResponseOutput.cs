using LocationGame.Equilibria;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Lays out a firm's best responses.</summary>
internal sealed class ResponseOutput(BestResponse response, Digits digits)
{
    private readonly Game game = response.Game;

    public Report ToReport()
    {
        // Its digits may run out of time, which must be known before the questions are listed.
        string profit = digits.Value(response.Profit);
        return new Report()
            .Picture(() => response.ToFigure(digits.Projection))
            .About(game)
            .Table(
                ["#", "Best response"],
                response.Sites.Select((site, index) => new[] { Invariant($"{index + 1}"), digits.Site(site) })
            )
            .Questions(response.Undecided)
            .Paragraph(Summary(profit));
    }

    public string ToJson() => JsonOutput.Document(game, digits, json =>
        {
            Schema.Of(game).WriteRivals(json, response, digits);
            json.WriteObjects("responses", response.Sites, site => json.WriteSiteFields(site, digits));
            json.WriteValue("profit", response.Profit, digits);
            json.WriteQuestions(response.Undecided);
        });

    private string Summary(string profit)
    {
        int count = response.Sites.Count;
        var names = FirmNames.Of(game);
        string whose = names.Mention(response.Firm, " of "),
            rivals = Words.Series(
                response
                    .NumberedRivals()
                    .Select(rival => names.Mention(rival.Firm, after: " at ") + digits.Given(rival.Site, " or "))
            );
        if (!response.IsComplete)
            return $"The best profit{whose} against {rivals} is {profit}; where it is earned is undecided";
        return names.Number(response.Firm) is { Length: > 0 } mover && response.Sites is [{ Kind: SiteKind.Anywhere }]
            ? $"Firm {mover} can win nobody against {rivals}, so every site earns 0; certified"
            : $"{Phrases.Counted(count, "best response")}{whose} to {rivals}, {(count == 1 ? "of" : "each of")} profit {profit}; certified";
    }
}
