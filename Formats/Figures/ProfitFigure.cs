using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>A firm's profit at every site against its rivals, as filled contours.</summary>
internal static class ProfitFigure
{
    private const int PoolsPerSide = 48,
        BandWidth = 15;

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

    public static XElement Draw(BestResponse response, MapProjection? projection, double? width)
    {
        (Game game, FirmNames names) = (response.Game, FirmNames.Of(response.Game));
        var sheet = Sheet.Of(
            response.Market,
            (1, width),
            projection,
            [.. response.Rivals, .. response.Sites.SelectMany(site => site.Corners)]
        );
        IEnumerable<XElement> customers = sheet.Customers("#404040");
        List<XElement?> rivals = [];
        foreach ((int firm, RealPoint site) in response.NumberedRivals())
        {
            (string caption, int drawnAs) = names.Rival(firm);
            string colour = Ink.Firms[drawnAs];
            sheet.Canvas.Key(caption, at => Ink.Diamond(at, colour));
            rivals.AddRange(Ink.Diamond(sheet.View[site], colour), sheet.Canvas.Number(game, firm, sheet.View[site]));
        }

        XElement[] peaks = Peaks(sheet.Canvas, response);
        sheet.Canvas.Key(game.Distance);
        sheet.AddPanel(
            $"Profit{names.Mention(response.Firm, " of ")} at each site",
            $"best profit {response.Profit.ToString(6)}",
            false,
            Shading(sheet.Canvas, response),
            customers,
            rivals,
            peaks
        );
        return sheet.Finish(response.ToString());
    }

    /// <summary>The loops around the sites that earn more than each share of the best profit.</summary>
    public static List<List<Pixel>>[] Levels(Canvas canvas, BestResponse response, IEnumerable<double> shares)
    {
        Func<(double X, double Y), double> profitAt = ProfitOf(response, canvas.View.Scatter);
        Contours profit = new(canvas.View, profitAt);

        // The best response may be off the page.
        double best = response
            .Sites.SelectMany(site => site.Corners)
            .Take(1)
            .Select(canvas.View.Scatter.Locate)
            .Select(profitAt)
            .Append(profit.Highest)
            .Max();
        return best > 0 && response.Sites is not [{ Kind: SiteKind.Anywhere }]
            ? [.. shares.Select(share => profit.Around(share * best))]
            : [];
    }

    public static XElement[] Peaks(Canvas canvas, BestResponse response)
    {
        if (!response.IsComplete)
        {
            canvas.Key("the best site is undecided", null);
            return [];
        }

        canvas.Key(FirmNames.Of(response.Game).ResponseCaption(response.Firm), at => Ink.Star(at, Ink.Paper));
        return [.. response.Sites.SelectMany(site => canvas.Site(site, Ink.Star, Ink.Paper))];
    }

    /// <summary>The firm's profit at a site, up to a factor. In a large market, nearby customers count as one.</summary>
    public static Func<(double X, double Y), double> ProfitOf(BestResponse response, Scatter scatter)
    {
        (DeliveredCost Cost, (double X, double Y) Site)[] rivals =
        [
            .. response
                .NumberedRivals()
                .Select(rival => (DeliveredCost.Of(response.Game, rival.Firm, scatter), scatter.Locate(rival.Site))),
        ];
        ((double X, double Y) Place, double Demand, double Price)[] buyers =
        [
            .. from pool in scatter.Dots.GroupBy(dot =>
                scatter.Dots.Length <= PoolsPerSide * PoolsPerSide
                    ? (dot.Index, 0)
                    : ((int)((dot.X + 1) * PoolsPerSide / 2), (int)((dot.Y + 1) * PoolsPerSide / 2))
            )
            let demand = pool.Sum(dot => dot.Demand)
            where demand > 0
            let place = (pool.Sum(dot => dot.Demand * dot.X) / demand, pool.Sum(dot => dot.Demand * dot.Y) / demand)
            select (place, demand, rivals.Min(rival => rival.Cost.Between(rival.Site, place))),
        ];
        var own = DeliveredCost.Of(response.Game, response.Firm, scatter);
        return site =>
        {
            double profit = 0;
            foreach (((double, double) place, double demand, double price) in buyers)
                profit += demand * Math.Max(0, price - own.Between(site, place, price));
            return profit;
        };
    }

    private static XElement[] Shading(Canvas canvas, BestResponse response)
    {
        canvas.Legend.Add(
            response.IsComplete ? "% of the best profit" : "% of the highest profit drawn",
            ColourBar,
            Bands.Length * BandWidth + 8,
            depth: 12
        );
        return
        [
            .. Levels(canvas, response, Bands.Select(band => band.Share))
                .Zip(Bands, (loops, band) => Ink.Area(loops, band.Colour)),
        ];
    }

    /// <summary>The bands side by side, with the share at which each starts under its left edge.</summary>
    private static XElement ColourBar(Pixel middle) =>
        Ink.Element("g")
            .With(
                from band in Bands.Index()
                let left = middle.X + (band.Index - Bands.Length / 2.0) * BandWidth
                select new[]
                {
                    Ink.Box(new(left, middle.Y - 6), BandWidth, 11, band.Item.Colour, Ink.Faint, 0.5),
                    Ink.Text(
                        new(left, middle.Y + 15),
                        FormattableString.Invariant($"{100 * band.Item.Share:F0}"),
                        "middle",
                        Lettering.Small
                    ),
                }
            );
}
