using System.Xml.Linq;

namespace LocationGame.Formats;

/// <summary>A picture of a market or a result. It is drawn in floating point, and proves nothing.</summary>
public sealed class Figure
{
    /// <summary>The least width, in centimetres.</summary>
    public const double MinWidth = 5;

    /// <summary>The greatest width, in centimetres.</summary>
    public const double MaxWidth = 100;

    /// <summary>At this scale the lettering is of 7 and 8 points.</summary>
    internal const double PixelsInACentimetre = 42;

    // A line of LaTeX's article class is a little wider.
    private const double PrintWidth = 12;

    private readonly Func<double?, XElement> draw;
    private readonly double? centimetres;
    private readonly Lazy<XElement> drawn;

    /// <param name="draw">Lays the figure out in so many pixels across, or in as many as suit a screen.</param>
    /// <param name="centimetres">The chosen width, if any.</param>
    internal Figure(Func<double?, XElement> draw, double? centimetres = null)
    {
        (this.draw, this.centimetres) = (draw, centimetres);
        drawn = new(Draw, LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>A self-contained SVG document, which can also stand inside HTML.</summary>
    public string Svg => field ??= drawn.Value.ToString(SaveOptions.DisableFormatting) + "\n";

    /// <summary>The same picture for LaTeX, 12 cm wide unless a width was chosen. It compiles both by <c>\input</c> and alone.</summary>
    public string Tikz =>
        centimetres is null ? WithWidth(PrintWidth).Tikz : Latex.File(TikzWriter.Picture(drawn.Value), "tikz");

    /// <summary>What it shows, in one line.</summary>
    public string Description => drawn.Value.Elements().First().Value;

    /// <summary>A chart of some series of points, each with a mark of its own, such as the costs of equilibria against a demand.</summary>
    /// <param name="across">The title of the horizontal axis.</param>
    /// <param name="up">The title of the vertical axis.</param>
    /// <param name="series">From one to six series, the last drawn on top.</param>
    /// <exception cref="ArgumentException">There is no point, a number is not finite, or there are over six series.</exception>
    public static Figure Chart(
        string across,
        string up,
        params (string Name, IEnumerable<(double X, double Y)> Points)[] series
    ) => new(new Chart(across, up, series).Draw);

    /// <summary>The figure laid out anew for a width, such as that of a journal's column. Its lettering keeps its size.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The width is not from 5 to 100 centimetres.</exception>
    public Figure WithWidth(double centimetres) =>
        centimetres is >= MinWidth and <= MaxWidth
            ? new(draw, centimetres)
            : throw new ArgumentOutOfRangeException(
                nameof(centimetres),
                centimetres,
                "A figure is from 5 to 100 centimetres wide."
            );

    /// <summary>Writes <see cref="Svg"/> to a file whose name ends in <c>.svg</c>, or <see cref="Tikz"/> to one in <c>.tex</c>.</summary>
    /// <exception cref="ArgumentException">The name ends in neither.</exception>
    /// <exception cref="IOException">The file could not be written.</exception>
    public void Save(string path) =>
        File.WriteAllText(
            path,
            Path.GetExtension(path).ToUpperInvariant() switch
            {
                ".SVG" => Svg,
                ".TEX" => Tikz,
                _ => throw new ArgumentException(
                    "A figure is saved as SVG or TikZ. End the name in .svg or .tex.",
                    nameof(path)
                ),
            }
        );

    /// <summary>The same as <see cref="Svg"/>.</summary>
    public override string ToString() => Svg;

    private XElement Draw()
    {
        XElement svg = draw(centimetres * PixelsInACentimetre);
        foreach (
            XAttribute size in svg.Attributes()
                .Where(size => centimetres is not null && size.Name.LocalName is ("width" or "height"))
        )
        {
            size.Value = FormattableString.Invariant($"{Math.Round((double)size / PixelsInACentimetre, 2)}cm");
        }

        return svg;
    }
}
