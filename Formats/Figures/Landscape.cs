using System.Text;
using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>A firm's profit at every site against one rival, as filled contours.</summary>
internal sealed class Landscape
{
    private const double Spacing = 4;
    private const int PoolsPerSide = 48;

    // Bands crowd toward the top, where the peaks that compete with the best are.
    private static readonly (double Share, string Colour)[] Bands =
    [
        (0.001, "#f1f7f1"),
        (0.2, "#e0f0e1"),
        (0.4, "#c9e6cd"),
        (0.6, "#addab8"),
        (0.75, "#8bcba3"),
        (0.85, "#66b98f"),
        (0.93, "#3fa47a"),
        (0.98, "#1a8a66"),
    ];

    private readonly double[,] profit;
    private readonly double best;

    private Landscape(PointSet points, Viewport view, RealPoint rival)
    {
        (double x, double y) = view.Locate(rival);
        (double X, double Y, double Demand, double Price)[] buyers =
        [
            .. Enumerable
                .Range(0, points.Count)
                .GroupBy(i =>
                    points.Count <= PoolsPerSide * PoolsPerSide
                        ? (i, 0)
                        : ((int)((points.X[i] + 1) * PoolsPerSide / 2), (int)((points.Y[i] + 1) * PoolsPerSide / 2))
                )
                .Select(pool => (Pool: pool, Demand: pool.Sum(i => points.Weights[i])))
                .Where(cell => cell.Demand > 0)
                .Select(cell =>
                    (
                        X: cell.Pool.Sum(i => points.Weights[i] * points.X[i]) / cell.Demand,
                        Y: cell.Pool.Sum(i => points.Weights[i] * points.Y[i]) / cell.Demand,
                        cell.Demand
                    )
                )
                .Select(buyer => (buyer.X, buyer.Y, buyer.Demand, double.Hypot(buyer.X - x, buyer.Y - y))),
        ];

        // A border of zeros, off the page, closes every contour.
        profit = new double[(int)(view.Width / Spacing) + 4, (int)(view.Height / Spacing) + 4];
        for (int column = 1; column < profit.GetLength(0) - 1; column++)
        {
            for (int row = 1; row < profit.GetLength(1) - 1; row++)
            {
                (x, y) = view.InFrame(PixelAt(column, row));
                foreach ((double X, double Y, double Demand, double Price) buyer in buyers)
                {
                    profit[column, row] +=
                        buyer.Demand
                        * Math.Max(
                            0,
                            buyer.Price - Math.Sqrt((buyer.X - x) * (buyer.X - x) + (buyer.Y - y) * (buyer.Y - y))
                        );
                }

                best = Math.Max(best, profit[column, row]);
            }
        }
    }

    public static Figure Of(BestResponse response, MapProjection? projection)
    {
        var sheet = Sheet.Of(response.Market, 1, projection, (RealPoint)response.Rival);
        Landscape landscape = new(response.Market.Points, sheet.View, response.Rival);
        IEnumerable<XElement> customers = sheet.Customers("#404040");
        sheet.Key("rival", at => Ink.Diamond(at, Ink.Second));
        sheet.Key("best response", at => Ink.Star(at, Ink.Paper));
        sheet.AddPanel(
            "Profit at each site",
            $"best profit {response.Profit.ToString(6)}",
            false,
            landscape.best > 0
                ? Bands.Select(band => landscape.Region(band.Share * landscape.best, band.Colour))
                : null,
            customers,
            Ink.Diamond(sheet.View[response.Rival], Ink.Second),
            response.Sites.SelectMany(site => sheet.Site(site, Ink.Star, Ink.Paper))
        );
        sheet.Key("share of the best profit, above:", null);
        foreach ((double share, string colour) in Bands)
        {
            sheet.Key(FormattableString.Invariant($"{100 * share:F0}%"), at =>
                Ink.Box(new(at.X - 6, at.Y - 6), 16, 12, colour, Ink.Faint, 0.5)
            );
        }

        return sheet.Finish(response.ToString());
    }

    private static Pixel PixelAt(double column, double row) => new((column - 1) * Spacing, (row - 1) * Spacing);

    /// <summary>The region above a level, by marching squares: each contour is followed with the region on one hand.</summary>
    private XElement Region(double level, string colour)
    {
        Dictionary<Edge, Edge> next = [];
        for (int column = 0; column < profit.GetLength(0) - 1; column++)
        {
            for (int row = 0; row < profit.GetLength(1) - 1; row++)
            {
                (int, int)[] corners = [(column, row), (column + 1, row), (column + 1, row + 1), (column, row + 1)];
                bool Above(int corner) => profit[corners[corner % 4].Item1, corners[corner % 4].Item2] > level;
                for (int side = 0; side < 4; side++)
                {
                    if (Above(side) || !Above(side + 1))
                        continue;
                    int last = side + 1;
                    while (Above(last + 1))
                        last++;
                    next[new(corners[side], corners[(side + 1) % 4])] = new(corners[(last + 1) % 4], corners[last % 4]);
                }
            }
        }

        StringBuilder path = new();
        foreach (Edge start in next.Keys.ToArray())
        {
            char command = 'M';
            for (Edge edge = start; next.Remove(edge, out Edge following); edge = following, command = 'L')
                path.Append(command).Append(Crossing(edge, level).ToString());
        }

        return Ink.Element("path", ("d", path.ToString()), ("fill", colour), ("fill-rule", "evenodd"));
    }

    private Pixel Crossing(Edge edge, double level)
    {
        double low = profit[edge.Below.Column, edge.Below.Row],
            t = (level - low) / (profit[edge.Above.Column, edge.Above.Row] - low);
        return PixelAt(
            double.Lerp(edge.Below.Column, edge.Above.Column, t),
            double.Lerp(edge.Below.Row, edge.Above.Row, t)
        );
    }

    private readonly record struct Edge((int Column, int Row) Below, (int Column, int Row) Above);
}
