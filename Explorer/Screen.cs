using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Explorer;

/// <summary>Turns the marks of the libraries' figures into the page's, whose colours follow its theme.</summary>
internal static class Screen
{
    // A site's mark must show around a customer who stands on it.
    private const double Larger = 1.5;

    // Among more customers than this, an outline needs its halo to be seen.
    private const int Crowd = 1000;

    private static readonly Dictionary<string, string> Colours = new[]
    {
        (Ink.Dark, "ink"),
        (Ink.Paper, "paper"),
        (Ink.Grey, "muted"),
        (Ink.Neutral, "muted"),
        (Ink.Faint, "faint"),
        (Ink.Tied, "rule"),
        (Ink.Ruling, "faint"),
    }
        .Concat(Ink.Firms.Select((colour, firm) => (colour, Invariant($"firm-{firm}"))))
        .ToDictionary(each => each.Item1, each => $"var(--{each.Item2})");

    /// <summary>The page places all labels itself. Sites go under the customers, with only their outlines and a segment's ends over them.</summary>
    public static Picture Picture(Canvas canvas, Marks marks)
    {
        XElement[] shapes =
        [
            .. marks
                .Under.Concat(marks.Over)
                .Where(mark => !mark.Descendants().Any(part => part.Name.LocalName == "text")),
        ];
        ILookup<bool, XElement> isOnTop = shapes.ToLookup(mark => marks.AreOnTop || Site(mark) is { IsEnd: true });
        return new(
            Svg(isOnTop[false].Select(mark => Site(mark) is { } site ? Enlarged(site, mark) : mark)),
            Svg([
                .. from mark in isOnTop[false]
                where Site(mark) is not null
                let outline = canvas.View.Scatter.Dots.Length > Crowd ? mark.Elements() : mark.Elements().TakeLast(1)
                select Enlarged(Site(mark)!, outline)
                    .With(new XAttribute("fill", "none"), new XAttribute("stroke-linejoin", "round")),
                .. isOnTop[true],
            ]),
            Keys(canvas.Legend),
            [
                .. from mark in shapes
                from taken in Site(mark) is { IsEnd: false } site
                    ? [Footprint.Around(site.At, Larger * site.Radius)]
                    : mark.Annotations<Footprint>()
                select new[] { Math.Round(taken.Left), Math.Round(taken.Top), taken.Width, taken.Height },
            ],
            [.. marks.Firms.Select(firm => new Caption(firm.At.X, firm.At.Y, Invariant($"Firm {firm.Firm + 1}")))]
        );
    }

    public static MapAxes AxesOf(MapQuestion question)
    {
        // The lines do not depend on the customers, so they are drawn without waiting for the game.
        const int EarthKilometres = 40_000;
        Canvas canvas = question.View.CanvasFor(new([new Customer(new Point(0, 0), 1)], EarthKilometres))
            ?? throw new FormatException("This view cannot be drawn.");
        Graticule graticule = new(canvas.View, GameText.ProjectionAt(question.Centre));
        graticule.Explain(canvas.Legend);
        return new(
            Picture(canvas, new([.. graticule.Draw()], [])),
            Array.ConvertAll(graticule.Axes.Across, tick => new Caption(tick.At, 0, tick.Label)),
            [
                .. graticule.Axes.Up.Select(tick => new Caption(0, tick.At, tick.Label)),
                .. graticule.Inside.Select(label => new Caption(label.At.X, label.At.Y, label.Label)),
            ]
        );
    }

    public static Diagram? DiagramOf(Variation variation, double width)
    {
        (BranchDiagram diagram, Legend legend) = (new(variation, DiagramValue.ExcessCost), new());
        if (diagram.Chart(width, legend) is not { } frame)
            return null;
        (Pixel from, Pixel to) = (frame[(0, 0)], frame[(ExactNumber.ToDouble(variation.Parameter.To), 1)]);
        return new(
            Svg([frame.Panel]),
            [width, frame.Bottom, ChartFrame.Above, frame.Height],
            [ChartFrame.Left + from.X, ChartFrame.Left + to.X],
            diagram.IsExcess && double.IsFinite(to.Y) ? [ChartFrame.Above + from.Y, ChartFrame.Above + to.Y] : null,
            Keys(legend)
        );
    }

    private static Ink.SiteMark? Site(XElement mark) => mark.Annotation<Ink.SiteMark>();

    private static XElement Enlarged(Ink.SiteMark site, object mark) =>
        Ink.Element(
                "g",
                (
                    "transform",
                    $"translate({site.At}) scale({Ink.Number(Larger)}) translate({new Pixel(-site.At.X, -site.At.Y)})"
                )
            )
            .With(mark);

    private static Key[] Keys(Legend legend) =>
        [
            .. from key in legend.Keys
            let width = key.Width + 4
            select new Key(
                key.Text,
                key.Mark is null
                    ? ""
                    : Svg([key.Mark(new(width / 2, 11))], Ink.Element("svg", ("width", width), ("height", 22)))
            ),
        ];

    private static string Svg(IEnumerable<XElement> marks, XElement? root = null)
    {
        root = (root ?? Ink.Element("g")).With(marks);
        foreach (XAttribute attribute in root.Descendants().Attributes())
            attribute.Value = Colours.GetValueOrDefault(attribute.Value, attribute.Value);
        return root.ToString(SaveOptions.DisableFormatting);
    }
}
