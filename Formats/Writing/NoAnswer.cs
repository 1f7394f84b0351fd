namespace LocationGame.Formats;

/// <summary>The result of a command that had to give up before it could write anything: one open question.</summary>
internal static class NoAnswer
{
    /// <param name="format">The format that was asked for.</param>
    /// <param name="question">Why there is no answer.</param>
    /// <param name="lists">The lists that the command's JSON always has.</param>
    public static string In(string format, string question, params string[] lists)
    {
        Report report = new Report().Questions([question]).Paragraph("Nothing is proved.");
        return format switch
        {
            "json" or "geojson" => JsonOutput.Document(json =>
            {
                if (format == "geojson")
                    json.WriteString("type", "FeatureCollection");
                foreach (string list in format == "geojson" ? ["features"] : lists)
                    json.WriteStrings(list, []);
                json.WriteQuestions([question]);
            }),
            "html" => report.ToHtmlPage("Equilibria of the location game"),
            "csv" => "",
            _ => report.ToString(),
        };
    }
}
