using System.Globalization;
using System.Xml.Linq;

namespace LocationGame.Formats;

/// <summary>A place on the page, in pixels from the top left.</summary>
internal readonly record struct Pixel(double X, double Y)
{
    public double DistanceTo(Pixel other) => double.Hypot(X - other.X, Y - other.Y);

    public override string ToString() => $"{Ink.Number(X)} {Ink.Number(Y)}";
}

/// <summary>The marks that figures are made of. The colours are Okabe and Ito's, which also differ in grey.</summary>
internal static class Ink
{
    public const string First = "#0072b2",
        Second = "#e69f00",
        Neutral = "#8c8c8c",
        Dark = "#1a1a1a",
        Grey = "#555555",
        Ruling = "#d9d9d9",
        Tied = "#ececec",
        Faint = "#b5b5b5",
        Paper = "#ffffff";

    /// <summary>A colour for each firm. The last is a brown, since Okabe and Ito's vermilion is too like their orange in a small dot.</summary>
    public static readonly IReadOnlyList<string> Firms = [First, Second, "#009e73", "#cc79a7", "#56b4e9", "#7f3b08"];

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Number(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    public static XElement Element(string name, params (string Name, object? Value)[] attributes) =>
        new(
            Svg + name,
            from attribute in attributes
            where attribute.Value is not null
            select new XAttribute(attribute.Name, attribute.Value is double number ? Number(number) : attribute.Value)
        );

    public static XElement With(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    /// <summary>Attaches what later steps of the layout need to know. None of it is written.</summary>
    public static XElement Noting(this XElement element, params IEnumerable<object> notes)
    {
        foreach (object note in notes)
            element.AddAnnotation(note);
        return element;
    }

    public static XElement Title(string text) => Element("title").With(PlainText.Printable(text));

    public static XElement Text(Pixel at, string text, string? anchor = null, int? size = null, bool bold = false) =>
        Element(
                "text",
                ("x", at.X),
                ("y", at.Y),
                ("text-anchor", anchor),
                ("font-size", size),
                ("font-weight", bold ? "bold" : null)
            )
            .With(PlainText.Printable(text));

    public static XElement Dot(Pixel at, double radius, string fill, string? outline = null, double width = 0.6) =>
        Element(
            "circle",
            ("cx", at.X),
            ("cy", at.Y),
            ("r", radius),
            ("fill", fill),
            ("stroke", outline),
            ("stroke-width", outline is null ? null : width)
        );

    public static XElement Line(Pixel from, Pixel to, string colour, double width = 1) =>
        Curve([from, to], colour, width);

    public static XElement Curve(IEnumerable<Pixel> course, string colour, double width, string? dashes = null) =>
        Element(
            "path",
            ("d", $"M{string.Join('L', course)}"),
            ("fill", "none"),
            ("stroke", colour),
            ("stroke-width", width),
            ("stroke-dasharray", dashes)
        );

    public static XElement Box(
        Pixel corner,
        double width,
        double height,
        string fill,
        string? outline = null,
        double weight = 1
    ) =>
        Element(
            "rect",
            ("x", corner.X),
            ("y", corner.Y),
            ("width", width),
            ("height", height),
            ("fill", fill),
            ("stroke", outline),
            ("stroke-width", outline is null ? null : weight)
        );

    public static XElement Star(Pixel at, string fill) => Polygon(at, 10, corner => corner % 2 == 0 ? 9.5 : 4, fill);

    public static XElement Triangle(Pixel at, string fill) => Polygon(at, 3, _ => 7.5, fill);

    public static XElement Diamond(Pixel at, string fill) => Polygon(at, 4, _ => 7, fill);

    public static XElement Boundary(params IEnumerable<Pixel> course) => Curve(course, Grey, 1, "5 3");

    /// <summary>What is inside an odd number of loops.</summary>
    public static XElement Area(List<List<Pixel>> loops, string colour) =>
        Element(
            "path",
            ("d", string.Concat(loops.Select(loop => $"M{string.Join('L', loop)}"))),
            ("fill", colour),
            ("fill-rule", "evenodd")
        );

    /// <summary>A polygon of sites, through which the customers show.</summary>
    public static XElement Patch(IEnumerable<Pixel> corners, string colour) =>
        Element(
            "path",
            ("d", $"M{string.Join('L', corners)}Z"),
            ("fill", colour),
            ("fill-opacity", 0.4),
            ("stroke", Dark),
            ("stroke-width", 1),
            ("stroke-linejoin", "round")
        );

    /// <summary>Text that stays legible on whatever is under it.</summary>
    public static XElement Tag(Pixel at, string text) =>
        Haloed(Text(at, text, size: 11, bold: true))
            .Noting(new Footprint(at.X - 1, at.Y - 10, Lettering.Width(text, 11, bold: true) + 2, 12));

    public static XElement Haloed(XElement text) =>
        Element("g", ("stroke", Paper), ("stroke-width", 2.5), ("stroke-linejoin", "round"), ("paint-order", "stroke"))
            .With(text);

    /// <summary>A segment of sites.</summary>
    public static XElement Bar(Pixel from, Pixel to, string colour) =>
        Element("g", ("stroke-linecap", "round"))
            .With(Line(from, to, Dark, 6), Line(from, to, colour, 4))
            .Noting(Footprint.Along(from, to, 3));

    public static XElement Cross(Pixel at, string colour) =>
        Element("g", ("stroke-linecap", "round"))
            .With(
                from stroke in new[] { (Colour: Paper, Width: 3.5), (Colour: colour, Width: 1.8) }
                from slant in (int[])[-5, 5]
                select Line(new(at.X - 5, at.Y - slant), new(at.X + 5, at.Y + slant), stroke.Colour, stroke.Width)
            )
            .Noting(Footprint.Around(at, 6));

    /// <summary>A segment's end: a ring that is filled when the end belongs to it.</summary>
    public static XElement End(Pixel at, bool included) =>
        Dot(at, included ? 2 : 3, included ? Dark : Paper, Dark, 1.2)
            .Noting(new SiteMark(at, 2, IsEnd: true), Footprint.Around(at, 5));

    private static XElement Polygon(Pixel centre, int corners, Func<int, double> radius, string fill)
    {
        IEnumerable<Pixel> outline = Enumerable
            .Range(0, corners)
            .Select(corner => new Pixel(
                centre.X + radius(corner) * double.SinPi(2.0 * corner / corners),
                centre.Y - radius(corner) * double.CosPi(2.0 * corner / corners)
            ));
        XElement Shape(string stroke, double width) =>
            Element("path", ("d", $"M{string.Join('L', outline)}Z"), ("stroke", stroke), ("stroke-width", width));

        // The halo keeps a mark legible on a crowd of its own colour.
        return Element("g", ("fill", fill), ("stroke-linejoin", "round"))
            .With(Shape(Paper, 4), Shape(Dark, 1))
            .Noting(new SiteMark(centre, radius(0) - 1), Footprint.Around(centre, radius(0) - 1));
    }

    /// <summary>As an annotation: the disc in which a site's mark hides customers.</summary>
    public sealed record SiteMark(Pixel At, double Radius, bool IsEnd = false);
}
