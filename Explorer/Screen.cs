using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Explorer;

/// <summary>Turns the marks of the libraries' figures into the page's, whose colours follow its theme.</summary>
internal static class Screen
{
    private static readonly Dictionary<string, string> Colours = new[]
    {
        (Ink.Dark, "ink"),
        (Ink.Paper, "paper"),
        (Ink.Grey, "muted"),
        (Ink.Neutral, "muted"),
        (Ink.Faint, "faint"),
        (Ink.Tied, "rule"),
        (Ink.Ruling, "rule"),
    }
        .Concat(Ink.Firms.Select((colour, firm) => (colour, Invariant($"firm-{firm}"))))
        .ToDictionary(each => each.Item1, each => $"var(--{each.Item2})");

    /// <summary>The page places all labels itself, and draws customers over sites, but for the small rings at a segment's ends.</summary>
    public static Picture Picture(Canvas canvas, Marks marks)
    {
        // A site's mark must show around a customer who stands on it.
        const double Larger = 1.5;
        XElement[] shapes =
        [
            .. marks.Under,
            .. marks.Over.Where(mark => !mark.Descendants().Any(part => part.Name.LocalName == "text")),
        ];
        static Ink.SiteMark? Site(XElement mark) => mark.Annotation<Ink.SiteMark>();
        static XElement Enlarged(XElement mark) =>
            Site(mark) is { At: var at }
                ? Ink.Element(
                        "g",
                        (
                            "transform",
                            $"translate({at}) scale({Ink.Number(Larger)}) translate({new Pixel(-at.X, -at.Y)})"
                        )
                    )
                    .With(mark)
                : mark;
        return new(
            Svg(shapes.Where(mark => Site(mark) is not { IsEnd: true }).Select(Enlarged)),
            Svg(shapes.Where(mark => Site(mark) is { IsEnd: true })),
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
        Canvas canvas = question.View.CanvasFor(new([new Customer(new Point(0, 0), 1)], 0))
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
