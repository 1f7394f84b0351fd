using System.CommandLine;
using System.Globalization;
using LocationGame.Formats;

namespace LocationGame.Cli;

/// <summary>The flags that ask for a figure, and choose its form.</summary>
internal sealed class PlotOptions
{
    private static readonly (string Name, double Centimetres)[] Units =
    [
        ("cm", 1),
        ("mm", 0.1),
        ("in", 2.54),
        ("pt", 2.54 / 72.27),
        ("px", 2.54 / 96),
    ];

    private readonly Option<double?> width = new("--width")
    {
        Description = "The figure's width, in cm, mm, in, pt or px. Its lettering keeps its size.",
        HelpName = "12cm",
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            foreach ((string unit, double size) in Units)
            {
                if (
                    text.EndsWith(unit, StringComparison.OrdinalIgnoreCase)
                    && double.TryParse(text[..^2], NumberStyles.Float, CultureInfo.InvariantCulture, out double count)
                    && count * size is >= Figure.MinWidth and <= Figure.MaxWidth
                )
                {
                    return count * size;
                }
            }

            result.AddError(
                $"--width must be a length from 5cm to 100cm, in cm, mm, in, pt or px, such as 8.5cm, not '{text}'."
            );
            return null;
        },
    };

    private Option[] details = [];

    public Option<string> File { get; } =
        new("--plot")
        {
            Description = "Also draw the result into this file, as SVG or as TikZ.",
            HelpName = "F.svg|F.tex",
        };

    /// <summary>All the flags, with a command's own that mean nothing without a figure.</summary>
    public Option[] With(Option[] own) => [File, .. details = [width, .. own]];

    /// <summary>Refuses, before any long work, a figure that could not be written or was not asked for.</summary>
    public void Check(ParseResult parsed, OutputFile? target)
    {
        if (target is null && Array.Find(details, parsed.Has) is { } stray)
            throw new UsageException($"{stray.Name} is about a figure. Add --plot F.svg or --plot F.tex.");
        if (target is { Extension: not (".svg" or ".tex" or "") })
        {
            throw new UsageException(
                $"--plot writes SVG or TikZ. Name the file {Path.ChangeExtension(target.Name, "svg")} or {Path.ChangeExtension(target.Name, "tex")}."
            );
        }
    }

    public void Write(ParseResult parsed, OutputFile target, Figure figure)
    {
        Figure sized = parsed.GetValue(width) is { } centimetres ? figure.WithWidth(centimetres) : figure;
        target.Write(target.Extension == ".tex" ? sized.Tikz : sized.Svg);
    }
}
