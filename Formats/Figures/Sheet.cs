using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>One figure: equal panels of the same market on shared axes, and a legend of just the marks that they use.</summary>
internal sealed class Sheet
{
    private const double Right = 8,
        Between = 12,
        TitleLine = 14,
        Ticks = 20,
        NarrowestPanel = 135;

    private readonly List<(string Title, string Detail, bool IsStressed, XElement Marks)> panels = [];
    private readonly CustomerLayer customers;
    private readonly Graticule? graticule;
    private readonly Axes axes;
    private readonly int columns;
    private readonly double left;
    private bool areNamesLeftOut;

    /// <param name="scatter">The customers.</param>
    /// <param name="labelAt">Their labels, by index.</param>
    /// <param name="page">The number of panels, and the figure's width in pixels if it is chosen.</param>
    /// <param name="projection">That of a map.</param>
    /// <param name="alsoShown">Other places to make room for.</param>
    public Sheet(
        Scatter scatter,
        Func<int, string>? labelAt,
        (int Panels, double? Width) page,
        MapProjection? projection,
        params IEnumerable<RealPoint> alsoShown
    )
    {
        const double UsualLeft = 30;
        columns = page.Panels switch
        {
            1 => 1,
            2 or 4 => 2,
            _ => 3,
        };
        double width = page.Width
            ?? (
                columns == 1 ? 570
                : columns == 2 ? 760
                : 930
            );
        columns = Math.Clamp((int)((width - UsualLeft) / (NarrowestPanel + Between)), 1, columns);
        (double X, double Y)? north = projection is null ? null : Graticule.North(scatter, projection);

        // The room for the labels at the left narrows the panels, which may change those labels; but then only to shorter ones.
        (Viewport View, Graticule? Graticule, Axes Axes) LayOut(double margin)
        {
            Viewport panel = new(
                scatter,
                Math.Floor((width - margin - Right + Between) / columns - Between),
                alsoShown,
                north
            );
            Graticule? lines = projection is null ? null : new(panel, projection);
            return (panel, lines, lines?.Axes ?? Axes.Of(panel));
        }

        left =
            Math.Ceiling(LayOut(0).Axes.Up.Select(tick => Lettering.Width(tick.Label, Lettering.Small)).Append(8).Max())
            + 8;
        (Viewport view, graticule, axes) = LayOut(left);
        Canvas = new(view);
        (Width, customers) = (width, new CustomerLayer(View, page.Panels, labelAt));
    }

    public Canvas Canvas { get; }

    public Viewport View => Canvas.View;

    public double Width { get; }

    /// <summary>Something to stand above the panels, and its height.</summary>
    public (XElement? Marks, double Height) Heading { get; set; }

    public static Sheet Of(
        Market market,
        (int Panels, double? Width) page,
        MapProjection? projection,
        params IEnumerable<RealPoint> alsoShown
    )
    {
        CustomerLabels labels = new(market);
        return new(
            new Scatter(market.Customers, market.Extent),
            index => labels[index],
            page,
            projection ?? market.Georeference as MapProjection,
            alsoShown
        );
    }

    /// <summary>The customers, in the colour of the firm that serves each.</summary>
    public IEnumerable<XElement> Customers(IEnumerable<string> captions, int?[] firms)
    {
        foreach ((string caption, string colour) in captions.Zip(Ink.Firms))
            Canvas.Key(caption, at => Ink.Dot(at, 3.6, colour));
        if (firms.Any(firm => firm is null))
            Canvas.Key("on the bisector", at => Ink.Dot(at, 3.6, Ink.Neutral));
        return customers.Draw(index => firms[index] is { } firm ? Ink.Firms[firm] : Ink.Neutral);
    }

    public IEnumerable<XElement> Customers(string colour)
    {
        Canvas.Key("customers", at => Ink.Dot(at, 3.6, colour));
        return customers.Draw(_ => colour);
    }

    public void AddPanel(string title, string detail, bool stressed, params object?[] marks)
    {
        // A nested svg clips its content without an id, which would clash among the figures of one page.
        XElement clipped = Ink.Element("svg", ("width", View.Width), ("height", View.Height), ("overflow", "hidden"))
            .With(graticule?.Draw(), marks);
        areNamesLeftOut |= new Labels(View, clipped).AreSomeLeftOut;
        panels.Add((title, detail, stressed, clipped));
    }

    public XElement Finish(string description, params string?[] remarks)
    {
        graticule?.Explain(Canvas.Legend);
        string?[] own =
        [
            axes.Caption,
            customers.IsPooled ? "a dot pools nearby customers; its area is their demand"
            : customers.DemandsDiffer ? "a dot's area is its demand"
            : null,
            areNamesLeftOut ? "some names found no room" : null,
        ];
        foreach (string remark in own.Concat(remarks).OfType<string>())
            Canvas.Key(remark, null);

        // If any panel's detail does not fit beside its title, all go under theirs.
        bool isStacked = panels.Exists(panel =>
            Lettering.Width(panel.Title, bold: panel.IsStressed) + Lettering.Width(panel.Detail) + 6 > View.Width
        );
        List<string>[] heads =

            [
                .. panels.Select(panel =>
                    Lettering.Lines(panel.Title, (View.Width + Right) / (panel.IsStressed ? 1.15 : 1))
                ),
            ],
            details =

            [
                .. panels.Select(panel =>
                    isStacked && panel.Detail.Length > 0 ? Lettering.Lines(panel.Detail, View.Width + Right) : []
                ),
            ];
        double above = 12 + TitleLine * heads.Zip(details, (head, detail) => head.Count + detail.Count).Max();
        XElement Place((string Title, string Detail, bool IsStressed, XElement Marks) panel, int index)
        {
            (int row, int column) = Math.DivRem(index, columns);
            string[] lines = [.. heads[index], .. details[index]];
            return Ink.Element(
                    "g",
                    (
                        "transform",
                        $"translate({new Pixel(left + column * (View.Width + Between), Heading.Height + row * (above + View.Height) + above)})"
                    )
                )
                .With(
                    lines.Select(
                        (line, at) =>
                            Ink.Text(
                                new(0, TitleLine * (at + 1 - lines.Length) - 5),
                                line,
                                bold: panel.IsStressed && at < heads[index].Count
                            )
                    ),
                    isStacked ? null : Ink.Text(new(View.Width, -5), panel.Detail, "end"),
                    panel.Marks,
                    Ink.Box(
                        default,
                        View.Width,
                        View.Height,
                        "none",
                        panel.IsStressed ? Ink.Dark : Ink.Faint,
                        panel.IsStressed ? 1.8 : 1
                    ),
                    axes.Draw(View.Height, labelAcross: index + columns >= panels.Count, labelUp: column == 0)
                );
        }

        int rows = (panels.Count + columns - 1) / columns;
        return Canvas.Legend.Under(
            panels.Select(Place).Prepend(Heading.Marks),
            description,
            (Math.Min(left, Width / 12), Width, Heading.Height + rows * (above + View.Height) + Ticks)
        );
    }
}
