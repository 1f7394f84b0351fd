using System.Xml.Linq;

namespace LocationGame.Formats;

/// <summary>The marks that a figure uses, each explained once, in lines under it.</summary>
internal sealed class Legend
{
    private const double MarkWidth = 18,
        Line = 18,
        Between = 12;

    private readonly OrderedDictionary<string, (Func<Pixel, XElement>? Mark, double Width, double Depth)> keys = [];

    public IEnumerable<(string Text, Func<Pixel, XElement>? Mark, double Width)> Keys =>
        keys.Select(key => (key.Key, key.Value.Mark, key.Value.Width));

    /// <param name="text">What the mark means.</param>
    /// <param name="mark">Draws it around a middle; null for a remark.</param>
    /// <param name="width">The room that the mark takes.</param>
    /// <param name="depth">What it needs below the line.</param>
    public void Add(string text, Func<Pixel, XElement>? mark, double width = MarkWidth, double depth = 0) =>
        keys.TryAdd(text, (mark, mark is null ? 0 : width, depth));

    /// <summary>Ends a figure: its description, a white page, its contents, and the legend below them.</summary>
    public XElement Under(object contents, string description, (double Left, double Width, double Top) page)
    {
        Pixel pen = new(page.Left, page.Top + 14);
        (List<XElement?> drawn, double below) = ([], 0);
        foreach ((string text, (Func<Pixel, XElement>? mark, double width, double depth)) in keys)
        {
            double indent = mark is null ? 0 : width + 5;
            if (pen.X > page.Left && pen.X + indent + Lettering.Width(text) > page.Width)
                (pen, below) = (new(page.Left, pen.Y + below + Line), 0);
            drawn.Add(mark?.Invoke(new(pen.X + width / 2, pen.Y - 4)));
            foreach ((int index, string line) in Lettering.Lines(text, page.Width - pen.X - indent).Index())
            {
                drawn.Add(Ink.Text(new(pen.X + indent, pen.Y + 14 * index), line));
                below = Math.Max(below, Math.Max(depth, 14 * index));
            }

            pen = pen with { X = pen.X + indent + Lettering.Width(text) + Between };
        }

        double height = pen.Y + below + 10;
        return Ink.Element(
                "svg",
                ("width", page.Width),
                ("height", height),
                ("viewBox", $"0 0 {new Pixel(page.Width, height)}"),
                ("role", "img"),
                ("font-family", "Helvetica, Arial, Liberation Sans, sans-serif"),
                ("font-size", Lettering.Usual),
                ("fill", Ink.Dark)
            )
            .With(Ink.Title(description), Ink.Box(default, page.Width, height, Ink.Paper), contents, drawn);
    }
}
