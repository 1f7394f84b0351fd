using System.Text.Json;
using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>Lays out moves and their losses.</summary>
internal static class MarginOutput
{
    public static Report Deviations(this Report report, string heading, Margins? margins, Digits digits)
    {
        if (margins is null)
            return report;
        (CustomerLabels labels, FirmNames names) = (new(margins.Game.Market), FirmNames.Of(margins.Game));
        return report
            .Heading(margins.IsComplete ? heading : $"{heading}, of those found")
            .Table(
                ["Loss", "Firm", "Moves to", "Change"],
                margins.Deviations.Select(
                    string[] (deviation) =>
                        [
                            digits.Value(deviation.Loss),
                            names[deviation.Move.Firm],
                            digits.Site(deviation.Move.Site),
                            Change(deviation.Move, labels, "\n"),
                        ]
                )
            );
    }

    /// <summary>Such as "wins customer 3" and "loses customers 1, 2".</summary>
    public static string Change(Move move, CustomerLabels labels, string between) =>
        string.Join(
            between,
            new[] { (Verb: "wins", Who: move.Won), (Verb: "loses", Who: move.Lost) }
                .Where(change => change.Who.Count > 0)
                .Select(change => $"{change.Verb} {labels.List(change.Who)}")
                .DefaultIfEmpty("keeps its customers")
        );

    public static void WriteDeviations(this Utf8JsonWriter json, Margins? margins, Digits digits)
    {
        if (margins is null)
            return;
        json.WriteObjects("deviations", margins.Deviations, deviation =>
        {
            json.WriteMoveFields(deviation.Move, digits);
            json.WriteValue("loss", deviation.Loss, digits);
        });
    }

    public static void WriteMoveFields(this Utf8JsonWriter json, Move move, Digits digits)
    {
        json.WriteNumber("firm", move.Firm + 1);
        json.WriteLine("customers", JsonOutput.Numbered(move.CustomerIndices));
        json.WriteLine("won", JsonOutput.Numbered(move.Won));
        json.WriteLine("lost", JsonOutput.Numbered(move.Lost));
        json.WriteSite("site", move.Site, digits);
    }
}
