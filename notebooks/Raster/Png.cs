using SkiaSharp;
using Svg.Skia;

namespace LocationGame.Raster;

/// <summary>Figures as pixels, which no viewer's sanitiser removes.</summary>
public static class Png
{
    /// <summary>A figure's SVG as a PNG file in base 64, the form in which a notebook stores it.</summary>
    public static string Of(string svg)
    {
        using var picture = SKSvg.CreateFromSvg(svg);
        using MemoryStream file = new();
        picture.Save(file, SKColors.White);
        return Convert.ToBase64String(file.ToArray());
    }
}
