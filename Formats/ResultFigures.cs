using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>Draws markets and results. For a geographic market, or with a projection, a figure is a map: north is up, and the axes are in degrees.</summary>
public static class ResultFigures
{
    /// <summary>The customers, sized by demand.</summary>
    public static Figure ToFigure(this Market market, MapProjection? projection = null) =>
        new(width =>
        {
            var sheet = Sheet.Of(market, (1, width), projection);
            sheet.AddPanel(market.ToString(), "", false, sheet.Customers(Ink.First));
            return sheet.Finish(market.ToString());
        });

    /// <summary>A panel for each of the first twelve <see cref="Solution.Entries"/>.</summary>
    public static Figure ToFigure(this Solution solution, MapProjection? projection = null) =>
        EquilibriumFigure.Of(solution, projection);

    /// <summary>The firms, their customers and the market boundaries, taken at a region's witness or else at the middle of any segment.</summary>
    public static Figure ToFigure(this Equilibrium equilibrium, MapProjection? projection = null) =>
        EquilibriumFigure.Of(equilibrium, projection);

    /// <summary>The profit landscape, with the best responses on it.</summary>
    public static Figure ToFigure(this BestResponse response, MapProjection? projection = null) =>
        new(width => ProfitFigure.Draw(response, projection, width));

    /// <summary>The points and their Weber set.</summary>
    public static Figure ToFigure(this WeberSet set, MapProjection? projection = null) =>
        new(width =>
        {
            (Point Location, Rational Weight, bool IsMember)[] points = [.. set.Surroundings];
            Scatter scatter = new(
                Array.ConvertAll(points, point => new Customer(point.Location, point.Weight)),
                set.Extent
            );
            Sheet sheet = new(scatter, null, (1, width), projection ?? set.Georeference as MapProjection, set.Corners);
            IEnumerable<XElement> customers = points.All(point => point.IsMember)
                ? sheet.Customers(Ink.First)
                : sheet.Customers(FirmNames.TwoSides, Array.ConvertAll(points, int? (point) => point.IsMember ? 0 : 1));
            sheet.Canvas.Key("Weber point", at => Ink.Star(at, Ink.Paper));
            sheet.AddPanel(
                "Weber set",
                $"cost {set.Cost.ToString(6)}",
                false,
                customers,
                sheet.Canvas.Site(Site.Of(set), Ink.Star, Ink.Paper)
            );
            sheet.Canvas.Key(set.Distance);
            return sheet.Finish(set.ToString());
        });

    /// <summary>Each firm's path, with its moves numbered.</summary>
    public static Figure ToFigure(this BestResponsePlay play, MapProjection? projection = null) =>
        new(width => PlayFigure.Draw(play, projection, width));
}
