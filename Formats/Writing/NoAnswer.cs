using System.Text.Json;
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
    /// <param name="lists">The lists that the command's JSON always has in format 1.</param>
    public static string In(string format, string question, FirmCosts[] firms, Distance distance, params string[] lists)
    {
        // The market may be unread, and a document's head says nothing of it.
        Game game = new(Market.Of(new Point(0, 0)), firms, distance);
        Report report = new Report().Questions([question]).Paragraph("Nothing is proved.");
        void WriteEmpty(Utf8JsonWriter json, params string[] names)
        {
            foreach (string name in names)
                Schema.Of(game).WriteList<object>(json, name, [], _ => { });
            json.WriteQuestions([question]);
        }

        return format switch
        {
            "table" => report.ToString(),
            "json" => JsonOutput.Document(json => WriteEmpty(json, lists), game),
            "geojson" => JsonOutput.Document(
                json =>
                {
                    json.WriteString("type", "FeatureCollection");
                    WriteEmpty(json, "features");
                },
                game
            ),
            "html" => report.ToHtmlPage("Equilibria of the location game"),
            "csv" => "",
            "latex" => Latex.File(Latex.Text($"Nothing is proved. It is undecided {question}.")),
            _ => throw new ArgumentOutOfRangeException(
                nameof(format),
                format,
                "Nothing says what this format holds without an answer."
            ),
        };
    }
}
