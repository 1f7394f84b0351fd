using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>Draws markets and results. With a projection, the axes are marked as kilometres.</summary>
public static class ResultFigures
{
    /// <summary>The customers, sized by demand.</summary>
    public static Figure ToFigure(this Market market, MapProjection? projection = null)
    {
        var sheet = Sheet.Of(market, 1, projection);
        sheet.AddPanel(market.ToString(), "", false, sheet.Customers(Ink.First));
        return sheet.Finish(market.ToString());
    }

    /// <summary>A panel for each Nash equilibrium, then for each further local one, up to twelve.</summary>
    public static Figure ToFigure(this Solution solution, MapProjection? projection = null) =>
        EquilibriumFigure.Of(solution, projection);

    /// <summary>The firms, their customers and the bisector, taken at the middle of any segment.</summary>
    public static Figure ToFigure(this Equilibrium equilibrium, MapProjection? projection = null) =>
        EquilibriumFigure.Of(equilibrium, projection);

    /// <summary>The profit landscape, with the best responses on it.</summary>
    public static Figure ToFigure(this BestResponse response, MapProjection? projection = null) =>
        Landscape.Of(response, projection);

    /// <summary>The points and their Weber set.</summary>
    public static Figure ToFigure(this WeberSet set, MapProjection? projection = null)
    {
        Sheet sheet = new(set.Points, null, 1, projection);
        IEnumerable<XElement> customers = set.Members.Equals(set.Points.All)
            ? sheet.Customers(Ink.First)
            : sheet.Customers(set.Members, set.Members.Complement());
        sheet.Key("Weber point", at => Ink.Star(at, Ink.Paper));
        sheet.AddPanel(
            "Weber set",
            $"cost {set.Cost.ToString(6)}",
            false,
            customers,
            sheet.Site(Site.Of(Stretch.Whole(set)), Ink.Star, Ink.Paper)
        );
        return sheet.Finish(set.ToString());
    }

    /// <summary>Each firm's path, with its moves numbered.</summary>
    public static Figure ToFigure(this BestResponsePlay play, MapProjection? projection = null)
    {
        var sheet = Sheet.Of(play.Market, 1, projection, play.Steps[0].First, play.Steps[0].Second);
        IEnumerable<XElement> Path(Func<PlayStep, RealPoint> firm, string colour)
        {
            Pixel[] stops = [.. play.Steps.Select(step => sheet.View[firm(step)])];
            int[] moves = [.. Enumerable.Range(1, stops.Length - 1).Where(move => stops[move] != stops[move - 1])];
            return
            [
                .. moves.Select(move => Ink.Line(stops[move - 1], stops[move], colour, 2)),
                Ink.Diamond(stops[0], colour),
                .. moves.Select(move => Ink.Dot(stops[move], 3, colour, Ink.Dark)),
                play.ReachedEquilibrium ? Ink.Star(stops[^1], colour) : Ink.Triangle(stops[^1], colour),
                .. moves.Select(move =>
                    Ink.Text(
                        new(stops[move].X - 8, stops[move].Y + 16),
                        FormattableString.Invariant($"{move}"),
                        "end",
                        bold: true
                    )
                ),
            ];
        }

        IEnumerable<XElement> customers = sheet.Customers(Ink.Neutral);
        sheet.Key("start", at => Ink.Diamond(at, Ink.Faint));
        sheet.Key("Nash site", at => Ink.Star(at, Ink.Faint));
        sheet.AddPanel(
            "Best-response play",
            $"final cost {play.Steps[^1].SocialCost.ToString(6)}",
            false,
            customers,
            Path(step => step.First, Ink.First),
            Path(step => step.Second, Ink.Second)
        );
        return sheet.Finish(play.ToString(), "bold numbers count the moves");
    }
}
