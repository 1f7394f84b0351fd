using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>The result of a command that had to give up before it could write anything: one open question.</summary>
internal static class NoAnswer
{
    /// <param name="format">The format that was asked for.</param>
    /// <param name="question">Why there is no answer.</param>
    /// <param name="firms">The firms of the game.</param>
    /// <param name="distance">Its distance.</param>
    /// <param name="lists">The lists that the command's JSON always has in the paper's game.</param>
    public static string In(string format, string question, FirmCosts[] firms, Distance distance, params string[] lists)
    {
        // The market may be unread, and a document's head says nothing of it.
        Game game = new(Market.Of(new Point(0, 0)), firms, distance);
        Report report = new Report().Questions([question]).Paragraph("Nothing is proved.");
        return format switch
        {
            "json" or "geojson" => JsonOutput.Document(
                json =>
                {
                    if (format == "geojson")
                        json.WriteString("type", "FeatureCollection");
                    foreach (
                        string list in format == "geojson"
                            ? ["features"]
                            : lists.Where(list => Schema.Of(game).HasLocalList || list != "local")
                    )
                    {
                        json.WriteStrings(list, []);
                    }

                    json.WriteQuestions([question]);
                },
                game
            ),
            "html" => report.ToHtmlPage("Equilibria of the location game"),
            "csv" => "",
            "latex" => Latex.File(Latex.Text($"Nothing is proved. It is undecided {question}.")),
            _ => report.ToString(),
        };
    }
}
