using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>The part of a market's plane that a panel shows, with one scale for both axes.</summary>
internal sealed class Viewport
{
    private const double Margin = 0.09,
        FlattestShape = 0.45;

    // Sites farther out than this would shrink the market to a speck, so they stay off the page.
    private const double FarthestShown = 8;

    private readonly double left,
        top;
    private readonly (double X, double Y) up;

    /// <param name="scatter">The customers.</param>
    /// <param name="size">The panel's width in pixels.</param>
    /// <param name="alsoShown">Other places to make room for.</param>
    /// <param name="up">The unit direction that points up the page, if it is not that of y.</param>
    public Viewport(Scatter scatter, double size, IEnumerable<RealPoint> alsoShown, (double X, double Y)? up = null)
    {
        (Scatter, this.up) = (scatter, up ?? (0, 1));
        (double X, double Y)[] places =
        [
            .. scatter.Dots.Select(dot => Turned(dot.X, dot.Y)),
            .. alsoShown
                .Select(scatter.Locate)
                .Where(at => Math.Max(Math.Abs(at.X), Math.Abs(at.Y)) <= FarthestShown)
                .Select(at => Turned(at.X, at.Y)),
        ];
        (double west, double east) = (places.Min(at => at.X), places.Max(at => at.X));
        (double south, double north) = (places.Min(at => at.Y), places.Max(at => at.Y));
        double longer = Math.Max(east - west, north - south) is > 0 and var span ? span : 1;
        Scale = size / (longer * (1 + 2 * Margin));
        Width = size;
        Height = Math.Round(Math.Max(FlattestShape * size, (north - south + 2 * Margin * longer) * Scale));
        left = (west + east - Width / Scale) / 2;
        top = (south + north + Height / Scale) / 2;
    }

    /// <summary>An upright panel of a given size around a place of the scatter, with so many pixels in a unit of it.</summary>
    public Viewport(Scatter scatter, (double X, double Y) middle, double scale, (double Width, double Height) size)
    {
        (Scatter, Scale, (Width, Height), up) = (scatter, scale, size, (0, 1));
        (left, top) = (middle.X - Width / scale / 2, middle.Y + Height / scale / 2);
    }

    public Scatter Scatter { get; }

    /// <summary>The pixels in a unit of the scatter.</summary>
    public double Scale { get; }

    public double Width { get; }

    public double Height { get; }

    public Pixel this[double x, double y] =>
        Turned(x, y) is var at ? new((at.X - left) * Scale, (top - at.Y) * Scale) : default;

    public Pixel this[RealPoint point] => Scatter.Locate(point) is var (x, y) ? this[x, y] : default;

    public bool Shows(Pixel pixel, double margin) =>
        pixel.X >= -margin && pixel.X <= Width + margin && pixel.Y >= -margin && pixel.Y <= Height + margin;

    public (double X, double Y) PlaceAt(Pixel pixel) =>
        (left + pixel.X / Scale, top - pixel.Y / Scale) is var (x, y)
            ? (up.Y * x + up.X * y, up.Y * y - up.X * x)
            : default;

    private (double X, double Y) Turned(double x, double y) => (up.Y * x - up.X * y, up.X * x + up.Y * y);
}
