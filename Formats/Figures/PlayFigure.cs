using System.Xml.Linq;
using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>Each firm's path in best-response play.</summary>
internal static class PlayFigure
{
    public static XElement Draw(BestResponsePlay play, MapProjection? projection, double? width)
    {
        var sheet = Sheet.Of(play.Market, (1, width), projection, play.Steps[0].Sites);
        IEnumerable<XElement> Path(int firm)
        {
            string colour = Ink.Firms[firm];
            Pixel[] stops = [.. play.Steps.Select(step => sheet.View[step.Sites[firm]])];
            int[] moves = [.. Enumerable.Range(1, stops.Length - 1).Where(move => stops[move] != stops[move - 1])];
            return
            [
                .. moves.Select(move => Ink.Line(stops[move - 1], stops[move], colour, 2)),
                Ink.Diamond(stops[0], colour),
                .. moves.Select(move => Ink.Dot(stops[move], 3, colour, Ink.Dark)),
                play.ReachedEquilibrium ? Ink.Star(stops[^1], colour) : Ink.Triangle(stops[^1], colour),
                .. moves.Select(move =>
                    Ink.Tag(new(stops[move].X - 16, stops[move].Y + 16), FormattableString.Invariant($"{move}"))
                ),
            ];
        }

        IEnumerable<XElement> customers = sheet.Customers(Ink.Neutral);
        foreach ((int firm, string caption) in FirmNames.Of(play.Game).Captions.Index())
        {
            sheet.Canvas.Key(caption, at =>
                Ink.Line(at with { X = at.X - 9 }, at with { X = at.X + 9 }, Ink.Firms[firm], 2)
            );
        }

        sheet.Canvas.Key("start", at => Ink.Diamond(at, Ink.Faint));
        sheet.Canvas.Key("Nash site", at => Ink.Star(at, Ink.Faint));
        sheet.AddPanel(
            "Best-response play",
            $"final cost {play.Steps[^1].SocialCost.ToString(6)}",
            false,
            play.Game.IsPapers
                ? null
                : sheet.Canvas.MarketBoundaries(
                    play.Game,
                    play.Steps[^1].Sites.Select((site, firm) => (firm, sheet.View[site]))
                ),
            customers,
            Enumerable.Range(0, play.Game.Firms.Count).SelectMany(Path)
        );
        sheet.Canvas.Key(play.Game.Distance);
        return sheet.Finish(play.ToString(), "bold numbers count the moves");
    }
}
