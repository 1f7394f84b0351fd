using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>One figure: equal panels of the same market, and a legend of just the marks that they use.</summary>
internal sealed class Sheet
{
    private const double Left = 50,
        Right = 8,
        Above = 26,
        Below = 34,
        LegendLine = 20,
        LetterWidth = 6;

    private readonly List<XElement> panels = [];
    private readonly OrderedDictionary<string, Func<Pixel, XElement>?> legend = [];
    private readonly CustomerLayer customers;
    private readonly string? unit;
    private readonly int columns;

    public Sheet(
        Scatter scatter,
        Func<int, string>? labelAt,
        int panelCount,
        MapProjection? projection,
        params IEnumerable<RealPoint> alsoShown
    )
    {
        columns = panelCount switch
        {
            1 => 1,
            2 or 4 => 2,
            _ => 3,
        };
        View = new Viewport(
            scatter,
            columns switch
            {
                1 => 520,
                2 => 340,
                _ => 260,
            },
            alsoShown
        );
        customers = new CustomerLayer(View, labelAt);
        unit = projection is null ? null : "km";
    }

    public static IReadOnlyList<string> PapersCaptions { get; } = ["first firm's customers", "second firm's customers"];

    public Viewport View { get; }

    public static Sheet Of(
        Market market,
        int panelCount,
        MapProjection? projection,
        params IEnumerable<RealPoint> alsoShown
    )
    {
        CustomerLabels labels = new(market);
        return new(
            new Scatter(market.Customers, market.Extent),
            index => labels[index],
            panelCount,
            projection ?? market.Georeference as MapProjection,
            alsoShown
        );
    }

    /// <summary>A firm's number and costs, short enough for a legend.</summary>
    public static string Caption(Game game, int firm)
    {
        const int LongestExact = 10;
        static string Short(Rational value) =>
            ExactNumber.Format(value) is { Length: <= LongestExact } exact ? exact : ((Real)value).ToString(6);
        return $"firm {Words.Firm(game, firm)} (cost {Short(game.Firms[firm].ProductionCost)}, rate {Short(game.Firms[firm].TransportRate)})";
    }

    /// <summary>A firm's number beside its mark, for where colour is not enough. The paper's two firms need none.</summary>
    public static XElement? Number(Game game, int firm, Pixel mark) =>
        game.IsPapers ? null : Ink.Tag(new(mark.X + 9, mark.Y + 15), Words.Firm(game, firm));

    /// <summary>Explains a mark in the legend, once.</summary>
    public void Key(string text, Func<Pixel, XElement>? mark) => legend.TryAdd(text, mark);

    /// <summary>Names the distance in the legend, unless it is the paper's.</summary>
    public void Key(Distance distance)
    {
        if (distance != Distance.Euclidean)
            Key($"{distance} distance", null);
    }

    /// <summary>The customers, in the colour of the firm that serves each.</summary>
    public IEnumerable<XElement> Customers(IEnumerable<string> captions, int?[] firms)
    {
        foreach ((string caption, string colour) in captions.Zip(Ink.Firms))
            Key(caption, at => Ink.Dot(at, 3.6, colour));
        if (firms.Any(firm => firm is null))
            Key("on the bisector", at => Ink.Dot(at, 3.6, Ink.Neutral));
        return customers.Draw(index => firms[index] is { } firm ? Ink.Firms[firm] : Ink.Neutral, columns == 1);
    }

    public IEnumerable<XElement> Customers(string colour)
    {
        Key("customers", at => Ink.Dot(at, 3.6, colour));
        return customers.Draw(_ => colour, columns == 1);
    }

    public IEnumerable<XElement> Bisector(Pixel a, Pixel b)
    {
        double length = double.Hypot(b.X - a.X, b.Y - a.Y);
        if (length == 0)
            return [];
        Key("bisector", at => Ink.Boundary(at with { X = at.X - 9 }, at with { X = at.X + 9 }));
        (double x, double y, double dx, double dy) = (
            (a.X + b.X) / 2,
            (a.Y + b.Y) / 2,
            (b.Y - a.Y) / length * 20 * View.Width,
            (a.X - b.X) / length * 20 * View.Width
        );
        return [Ink.Boundary(new Pixel(x - dx, y - dy), new Pixel(x + dx, y + dy))];
    }

    public IEnumerable<XElement> MarketBoundaries(Game game, IEnumerable<(int Firm, Pixel At)> firms)
    {
        XElement[] curves = [.. Boundaries.Between(game, firms, View).Select(Ink.Boundary)];
        if (curves.Length > 0)
            Key("market boundary", at => Ink.Boundary(at with { X = at.X - 9 }, at with { X = at.X + 9 }));
        if (Boundaries.TiedAreas(game, firms, View) is not { Count: > 0 } tied)
            return curves;
        Key("both firms equally cheap", at => Ink.Box(new(at.X - 8, at.Y - 6), 16, 12, Ink.Tied));
        return [Ink.Area(tied, Ink.Tied), .. curves];
    }

    /// <summary>A site: its mark for a point, and for a segment a bar with its ends, marked in the middle if there is room; or its polygons.</summary>
    public IEnumerable<XElement> Site(
        Site site,
        Func<Pixel, string, XElement> mark,
        string colour,
        bool markMiddle = true
    )
    {
        if (site.Kind is SiteKind.Polygon or SiteKind.Union)
            return Polygons(site, mark, colour);
        if (site.Kind != SiteKind.Segment)
            return site.Kind == SiteKind.Point ? [mark(View[site.From], colour)] : [];
        Pixel from = View[site.From],
            to = View[site.To];
        Key("segment of sites", at => Bar(at with { X = at.X - 8 }, at with { X = at.X + 8 }, Ink.Faint));
        foreach (bool included in new[] { site.FromIncluded, site.ToIncluded })
            Key(included ? "end included" : "end excluded", at => Ink.End(at, included));
        XElement[] middle =
            markMiddle && double.Hypot(to.X - from.X, to.Y - from.Y) > 40 ? [mark(Middle(site), colour)] : [];
        return [Bar(from, to, colour), Ink.End(from, site.FromIncluded), Ink.End(to, site.ToIncluded), .. middle];
    }

    /// <summary>A place in a site: the mean of the corners of its widest part.</summary>
    public Pixel Middle(Site site)
    {
        Pixel[] corners = [.. site.Parts.MaxBy(Span)!.Corners.Select(corner => View[corner])];
        return new(corners.Average(at => at.X), corners.Average(at => at.Y));
    }

    public void AddPanel(string title, string detail, bool stressed, params object?[] marks)
    {
        (int row, int column) = Math.DivRem(panels.Count, columns);
        Pixel corner = new(column * (Left + View.Width + Right) + Left, row * (Above + View.Height + Below) + Above);

        // A nested svg clips its content without an id, which would clash among the figures of one page.
        panels.Add(
            Ink.Element("g", ("transform", $"translate({corner})"))
                .With(
                    Ink.Text(new(0, -7), title, bold: stressed),
                    Ink.Text(new(View.Width, -7), detail, "end"),
                    Ink.Element("svg", ("width", View.Width), ("height", View.Height), ("overflow", "hidden"))
                        .With(marks),
                    Ink.Box(
                        default,
                        View.Width,
                        View.Height,
                        "none",
                        stressed ? Ink.Dark : Ink.Faint,
                        stressed ? 1.8 : 1
                    ),
                    View.Axes(unit)
                )
        );
    }

    public Figure Finish(string description, params string[] remarks)
    {
        if (customers.IsPooled || customers.DemandsDiffer)
        {
            Key(
                customers.IsPooled
                    ? "a dot pools nearby customers; its area is their demand"
                    : "a dot's area is its demand",
                null
            );
        }

        foreach (string remark in remarks)
            Key(remark, null);

        double width = columns * (Left + View.Width + Right);
        Pixel pen = new(Left, (panels.Count + columns - 1) / columns * (Above + View.Height + Below) + 14);
        List<XElement?> keys = [];
        foreach ((string text, Func<Pixel, XElement>? mark) in legend)
        {
            double indent = mark is null ? 0 : 24,
                length = indent + LetterWidth * text.Length;
            if (pen.X > Left && pen.X + length > width)
                pen = new(Left, pen.Y + LegendLine);
            keys.AddRange(mark?.Invoke(new(pen.X + 9, pen.Y - 4)), Ink.Text(pen with { X = pen.X + indent }, text));
            pen = pen with { X = pen.X + length + 8 };
        }

        double height = pen.Y + 12;
        XElement svg = Ink.Element(
            "svg",
            ("width", width),
            ("height", height),
            ("viewBox", $"0 0 {new Pixel(width, height)}"),
            ("role", "img"),
            ("font-family", "Helvetica, Arial, sans-serif"),
            ("font-size", 12),
            ("fill", Ink.Dark)
        );
        return new Figure(
            svg.With(Ink.Title(description), Ink.Box(default, width, height, Ink.Paper), panels, keys)
                .ToString(SaveOptions.DisableFormatting) + "\n"
        );
    }

    /// <summary>The mark would hide a small polygon, so it is drawn only on a large one, or in place of one too small to see.</summary>
    private IEnumerable<XElement> Polygons(Site site, Func<Pixel, string, XElement> mark, string colour)
    {
        Key("polygon of sites", at =>
            Ink.Patch(
                [new(at.X - 7, at.Y - 5), new(at.X + 7, at.Y - 5), new(at.X + 7, at.Y + 5), new(at.X - 7, at.Y + 5)],
                Ink.Faint
            )
        );
        double span = site.Parts.Max(Span);
        return
        [
            .. site.Parts.SelectMany(part =>
                part.Kind == SiteKind.Polygon
                    ? [Ink.Patch(part.Corners.Select(corner => View[corner]), colour)]
                    : Site(part, mark, colour, markMiddle: false)
            ),
            .. span is < 10 or > 40 ? [mark(Middle(site), colour)] : Array.Empty<XElement>(),
        ];
    }

    private double Span(Site part)
    {
        Pixel[] corners = [.. part.Corners.Select(corner => View[corner])];
        return Math.Max(
            corners.Max(at => at.X) - corners.Min(at => at.X),
            corners.Max(at => at.Y) - corners.Min(at => at.Y)
        );
    }

    private static XElement Bar(Pixel from, Pixel to, string colour) =>
        Ink.Element("g", ("stroke-linecap", "round"))
            .With(Ink.Line(from, to, Ink.Dark, 6), Ink.Line(from, to, colour, 4));
}
