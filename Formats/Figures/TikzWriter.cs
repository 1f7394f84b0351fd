using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Writes a figure as TikZ, from the few SVG elements that <see cref="Ink"/> makes.</summary>
internal sealed partial class TikzWriter
{
    private const double PointsInAPixel = 72.27 / 2.54 / Figure.PixelsInACentimetre;

    // TeX holds a path in its small memory, and no length beyond 5.7 m.
    private const int MostDotsInAPath = 200;
    private const double Farthest = 12_000;

    private readonly StringBuilder body = new();
    private readonly SortedSet<string> colours = new(StringComparer.Ordinal);

    public static string Picture(XElement svg)
    {
        TikzWriter writer = new();
        writer.WriteChildren(svg);
        string[] size = svg.Attribute("viewBox")!.Value.Split(' ');
        return Invariant(
                $"\\begin{{tikzpicture}}[x={PointsInAPixel:F5}pt,y=-{PointsInAPixel:F5}pt,inner sep=0pt,outer sep=0pt,line join=round]\n"
            )
            + string.Concat(writer.colours.Select(hex => $"\\definecolor{{lg{hex}}}{{HTML}}{{{hex}}}\n"))
            + $"\\clip (0,0) rectangle ({size[2]},{size[3]});\n{writer.body}\\end{{tikzpicture}}";
    }

    /// <summary>An attribute of an element, or else of the nearest one around it.</summary>
    private static string? Inherited(XElement element, string name) =>
        element
            .AncestorsAndSelf()
            .Select(each => each.Attribute(name)?.Value)
            .FirstOrDefault(value => value is not null);

    private static double Number(XElement element, string name, double usual = 0) =>
        Inherited(element, name) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : usual;

    private static string Points(double pixels) => Invariant($"{pixels * PointsInAPixel:0.##}pt");

    private static string At(double x, double y) =>
        $"({Ink.Number(Math.Clamp(x, -Farthest, Farthest))},{Ink.Number(Math.Clamp(y, -Farthest, Farthest))})";

    private static string At(string pixel) =>
        Array.ConvertAll(pixel.Split(' '), part => double.Parse(part, CultureInfo.InvariantCulture)) is var parts
            ? At(parts[0], parts[1])
            : "";

    private void WriteChildren(XElement parent)
    {
        foreach (XElement element in parent.Elements())
        {
            (double x, double y) = (Number(element, "x"), Number(element, "y"));
            switch (element.Name.LocalName)
            {
                case "g" when element.Attribute("transform")?.Value is { } move:
                    Scope($"[shift={{{At(move["translate(".Length..^1])}}}]", element);
                    break;
                case "g":
                    WriteChildren(element);
                    break;
                case "svg":
                    Scope(
                        $"\\clip (0,0) rectangle {At(Number(element, "width"), Number(element, "height"))};",
                        element
                    );
                    break;
                case "rect":
                    Paint(
                        element,
                        $"{At(x, y)} rectangle {At(x + Number(element, "width"), y + Number(element, "height"))}"
                    );
                    break;
                case "circle":
                    Paint(
                        element,
                        $"{At(Number(element, "cx"), Number(element, "cy"))} circle ({Points(Number(element, "r"))})"
                    );
                    break;
                case "path":
                    WritePath(element);
                    break;
                case "text":
                    WriteText(element, At(x, y));
                    break;
            }
        }
    }

    private void Scope(string start, XElement element)
    {
        body.Append(CultureInfo.InvariantCulture, $"\\begin{{scope}}{start}\n");
        WriteChildren(element);
        body.Append("\\end{scope}\n");
    }

    private void WritePath(XElement path)
    {
        string course = path.Attribute("d")!.Value;
        IEnumerable<string> steps = Step()
            .Matches(course)
            .Select(step =>
                step.Value switch
                {
                    "Z" => "--cycle",
                    ['L', .. string to] => $"--{At(to)}",
                    _ when step.Groups["dot"].Success => $"{At(step.Groups["at"].Value)}--+(0,0)",
                    _ => At(step.Groups["at"].Value),
                }
            );
        foreach (
            string[] part in steps.Chunk(
                course.EndsWith("h0", StringComparison.Ordinal) ? MostDotsInAPath : int.MaxValue
            )
        )
        {
            Paint(path, string.Join('\n', part.Chunk(8).Select(line => string.Concat(line))));
        }
    }

    private void Paint(XElement element, string shape)
    {
        // Dots are strokes of no length, and take no fill.
        string?[] options =
        [
            Inherited(element, "fill") is ['#', ..] fill && !shape.EndsWith("+(0,0)", StringComparison.Ordinal)
                ? $"fill={Colour(fill)}"
                : null,
            Inherited(element, "stroke") is { } stroke
                ? $"draw={Colour(stroke)},line width={Points(Number(element, "stroke-width", 1))}"
                : null,
            Inherited(element, "stroke-dasharray")?.Split(' ') is [string on, string off]
                ? $"dash pattern=on {Points(int.Parse(on, CultureInfo.InvariantCulture))} off {Points(int.Parse(off, CultureInfo.InvariantCulture))}"
                : null,
            Inherited(element, "stroke-linecap") is { } cap ? $"line cap={cap}" : null,
            Inherited(element, "fill-opacity") is { } tint ? $"fill opacity={tint}" : null,
            Inherited(element, "stroke-opacity") is { } shade ? $"draw opacity={shade}" : null,
            Inherited(element, "fill-rule") is null ? null : "even odd rule",
        ];
        body.Append(CultureInfo.InvariantCulture, $"\\path[{string.Join(',', options.OfType<string>())}] {shape};\n");
    }

    private void WriteText(XElement text, string at)
    {
        string anchor = Inherited(text, "text-anchor") switch
            {
                "end" => "base east",
                "middle" => "base",
                _ => "base west",
            },
            weight = Inherited(text, "font-weight") is null ? "" : "\\bfseries",
            halo = Inherited(text, "stroke") is null
                ? ""
                : ",fill=white,fill opacity=0.7,text opacity=1,inner sep=0.3pt";

        // Whole sizes, since the default fonts come in no others.
        double size = Math.Round(Number(text, "font-size") * PointsInAPixel - 0.3);
        body.Append(
            CultureInfo.InvariantCulture,
            $"\\node[anchor={anchor},text={Colour(Inherited(text, "fill")!)},font=\\fontsize{{{size}}}{{{size}}}\\selectfont{weight}{halo}] at {at} {{{Latex.Text(text.Value)}}};\n"
        );
    }

    private string Colour(string hash)
    {
        string hex = hash[1..].ToUpperInvariant();
        colours.Add(hex);
        return $"lg{hex}";
    }

    [GeneratedRegex("M(?<at>[-0-9. ]+)(?<dot>h0)?|L[-0-9. ]+|Z")]
    private static partial Regex Step();
}
