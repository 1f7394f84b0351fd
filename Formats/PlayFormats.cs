using System.Xml.Linq;
using LocationGame.Equilibria;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Writes and draws where best-response play ends, with digits as in <see cref="ResultFormats"/>.</summary>
public static class PlayFormats
{
    private const string TieRule =
        "A firm that stands at a best response stays. Otherwise it takes the one whose set has the leftmost customer that the others lack, and the first end of a segment.";

    /// <summary>Tables for a person.</summary>
    public static Report ToReport(this PlayRun run, int digits = Digits.Default, MapProjection? projection = null) =>
        run
            .Play.ToReport(digits, projection)
            .Paragraph(TieRule)
            .Paragraph(
                run.Entry is { } entry
                    ? Invariant($"This is entry {entry.Number} of solve: {Words.Kind(entry)}.")
                    : "Its entry is undecided."
            );

    /// <summary>The JSON of <c>location-game play --site</c>.</summary>
    public static string ToJson(this PlayRun run, int digits = Digits.Default, MapProjection? projection = null)
    {
        Digits format = new(run.Play.Game, digits, projection);
        return JsonOutput.Document(run.Play.Game, format, json =>
        {
            json.WriteObjects("moves", run.Play.Steps, step =>
            {
                json.WritePoints("sites", step.Sites, format);
                json.WriteValue("socialCost", step.SocialCost, format);
            });
            json.WriteLine("entry", run.Entry is { } entry ? Invariant($"{entry.Number}") : "null");
            json.WriteQuestions(run.Entry is null ? run.Play.Undecided.Append("which entry play ends in") : []);
        });
    }

    /// <summary>Tables for a person.</summary>
    public static Report ToReport(this Basins basins, int digits = Digits.Default, MapProjection? projection = null)
    {
        Digits format = new(basins.Solution.Game, digits, projection);
        return new Report()
            .Picture(() => basins.ToFigure(projection))
            .About(basins.Solution.Game)
            .Table(
                ["#", "Kind", "Social cost", "Runs", "Share"],
                basins.Solution.Nash.Select(
                    string[] (entry) =>
                        [
                            Invariant($"{entry.Number}"),
                            Words.Kind(entry),
                            format.Value(entry.SocialCost),
                            Invariant($"{basins.RunsReaching(entry)}"),
                            Invariant($"{100.0 * basins.RunsReaching(entry) / basins.Runs.Count:F1}%"),
                        ]
                )
            )
            .Paragraph($"The second firm moves first. {TieRule}")
            .Questions(basins.Undecided)
            .Paragraph($"{basins}");
    }

    /// <summary>The JSON of <c>location-game play --starts</c>.</summary>
    public static string ToJson(this Basins basins, int digits = Digits.Default, MapProjection? projection = null)
    {
        Digits format = new(basins.Solution.Game, digits, projection);
        return JsonOutput.Document(basins.Solution.Game, format, json =>
        {
            json.WriteNumber("starts", basins.Runs.Count);
            json.WriteObjects("entries", basins.Solution.Nash, entry =>
            {
                json.WriteNumber("number", entry.Number);
                json.WriteNumber("runs", basins.RunsReaching(entry));
                SolutionJson.WriteNashEntry(json, entry, format);
            });
            json.WriteQuestions(basins.Undecided);
        });
    }

    /// <summary>The first firm's starts, each in the colour of the entry that play reaches from there.</summary>
    public static Figure ToFigure(this Basins basins, MapProjection? projection = null) =>
        new(width =>
        {
            const int MostDrawn = 5000;
            var sheet = Sheet.Of(basins.Solution.Market, (1, width), projection);
            Equilibrium[] shown =
            [
                .. basins
                    .Solution.Nash.Where(entry => basins.RunsReaching(entry) > 0)
                    .OrderByDescending(basins.RunsReaching)
                    .Take(Ink.Firms.Count)
                    .OrderBy(entry => entry.Number),
            ];
            var runs = basins
                .Runs.Take(MostDrawn)
                .ToLookup(run => Array.IndexOf(shown, run.Entry), run => sheet.View[run.Start]);
            double radius = Math.Clamp(
                0.3 * sheet.View.Width / Math.Sqrt(Math.Min(MostDrawn, basins.Runs.Count)),
                1.2,
                4
            );
            List<XElement> starts = [],
                sites = [];
            foreach (var group in runs.OrderBy(group => group.Key < 0 ? int.MaxValue : group.Key))
            {
                string colour = group.Key < 0 ? Ink.Faint : Ink.Firms[group.Key];
                sheet.Canvas.Key(
                    group.Key < 0
                        ? "another or undecided"
                        : Invariant(
                            $"entry {shown[group.Key].Number} ({100.0 * basins.RunsReaching(shown[group.Key]) / basins.Runs.Count:F0}%)"
                        ),
                    at => Ink.Dot(at, 3.6, colour)
                );
                starts.Add(
                    Ink.Element(
                        "path",
                        ("d", string.Concat(group.Select(at => $"M{at}h0"))),
                        ("stroke", colour),
                        ("stroke-width", 2 * radius),
                        ("stroke-opacity", 0.55),
                        ("stroke-linecap", "round")
                    )
                );
                sites.AddRange(
                    group.Key < 0
                        ? []
                        : shown[group.Key].Sites.SelectMany(site => sheet.Canvas.Site(site, Ink.Star, colour))
                );
            }

            sheet.Canvas.Key("its Nash sites", at => Ink.Star(at, Ink.Faint));
            sheet.AddPanel(
                "Where play ends, by the first firm's start",
                "",
                false,
                starts,
                sheet.Customers(Ink.Dark),
                sites
            );
            return sheet.Finish(
                $"{basins}",
                basins.Runs.Count > MostDrawn ? Invariant($"the first {MostDrawn} starts") : null
            );
        });
}
