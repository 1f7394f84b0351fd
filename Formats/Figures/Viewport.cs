using System.Xml.Linq;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>The part of a market's plane that a panel shows, with one scale for both axes.</summary>
internal sealed class Viewport
{
    private const double Margin = 0.09,
        FlattestShape = 0.45;

    // Sites farther out than this would shrink the market to a speck, so they stay off the page.
    private const double Reach = 8;

    private const int LongestLabel = 7,
        TickSpacing = 42;

    private readonly double left,
        top,
        scale;

    public Viewport(Scatter scatter, double size, IEnumerable<RealPoint> alsoShown)
    {
        Scatter = scatter;
        (double X, double Y)[] extra =
        [
            .. alsoShown.Select(scatter.Locate).Where(at => Math.Max(Math.Abs(at.X), Math.Abs(at.Y)) <= Reach),
        ];
        double[] xs = [scatter.Dots[0].X, scatter.Dots[^1].X, .. extra.Select(at => at.X)],
            ys = [scatter.Dots.Min(dot => dot.Y), scatter.Dots.Max(dot => dot.Y), .. extra.Select(at => at.Y)];
        double wide = xs.Max() - xs.Min(),
            tall = ys.Max() - ys.Min(),
            longer = Math.Max(wide, tall) is > 0 and var span ? span : 1;
        scale = size / (longer * (1 + 2 * Margin));
        Width = size;
        Height = Math.Round(Math.Max(FlattestShape * size, (tall + 2 * Margin * longer) * scale));
        left = (xs.Min() + xs.Max() - Width / scale) / 2;
        top = (ys.Min() + ys.Max() + Height / scale) / 2;
    }

    public Scatter Scatter { get; }

    public double Width { get; }

    public double Height { get; }

    public Pixel this[double x, double y] => new((x - left) * scale, (top - y) * scale);

    public Pixel this[RealPoint point] => Scatter.Locate(point) is var (x, y) ? this[x, y] : default;

    public bool Shows(Pixel pixel, double margin) =>
        pixel.X >= -margin && pixel.X <= Width + margin && pixel.Y >= -margin && pixel.Y <= Height + margin;

    public (double X, double Y) PlaceAt(Pixel pixel) => (left + pixel.X / scale, top - pixel.Y / scale);

    /// <summary>Ticks at round values. They are placed exactly, since a market may be beyond the range of doubles.</summary>
    public IEnumerable<XElement> Axes(string? unit)
    {
        Rational rough = Scatter.Scale * ExactNumber.FromDouble(TickSpacing / scale);
        Rational power = Decimals.Scaled(1, Decimals.PlacesWithin(rough));
        Rational step = new[] { power, 2 * power, 5 * power, 10 * power }.First(candidate => candidate >= rough);

        (string xName, var xTicks) = Ticks("x", Scatter.Origin.X, left, left + Width / scale, step);
        (string yName, var yTicks) = Ticks("y", Scatter.Origin.Y, top - Height / scale, top, step);
        foreach ((double x, string label) in xTicks)
        {
            yield return Ink.Line(new(this[x, 0].X, Height), new(this[x, 0].X, Height + 4), Ink.Neutral);
            yield return Ink.Text(new(this[x, 0].X, Height + 15), label, "middle", 10);
        }

        foreach ((double y, string label) in yTicks)
        {
            yield return Ink.Line(new(-4, this[0, y].Y), new(0, this[0, y].Y), Ink.Neutral);
            yield return Ink.Text(new(-6, this[0, y].Y + 3.5), label, "end", 10);
        }

        if (unit is not null || xName.Length + yName.Length > 2)
        {
            yield return Ink.Text(
                new(Width / 2, Height + 28),
                $"{xName} across, {yName} up{(unit is null ? "" : $", in {unit}")}",
                "middle",
                10
            );
        }
    }

    private (string Name, (double At, string Label)[] Ticks) Ticks(
        string name,
        Rational origin,
        double from,
        double to,
        Rational step
    )
    {
        Rational first = step * Exact.Ceiling((origin + Scatter.Scale * ExactNumber.FromDouble(from)) / step);
        (double At, Rational Value)[] ticks =
        [
            .. Enumerable
                .Range(0, 20)
                .Select(k => first + k * step)
                .Select(value => (At: ExactNumber.ToDouble((value - origin) / Scatter.Scale), value))
                .TakeWhile(tick => tick.At <= to),
        ];
        static string Label(Rational value) => ExactNumber.Format(value).Replace('-', '−');

        // Long labels are counted from the first tick, and then in units of a power of ten.
        (Rational offset, Rational size) = (0, 1);
        bool TooLong() => ticks.Any(tick => Label((tick.Value - offset) / size).Length > LongestLabel);
        if (TooLong() && Rational.Abs(first) > 100 * step)
            (offset, name) = (first, $"({name} {(first.Sign < 0 ? '+' : '−')} {Label(Rational.Abs(first))})");
        if (TooLong())
        {
            (size, name) = (
                Decimals.Scaled(1, Decimals.PlacesWithin(step)),
                FormattableString.Invariant($"{name} / 1e{-Decimals.PlacesWithin(step)}")
            );
        }

        return (name, Array.ConvertAll(ticks, tick => (tick.At, Label((tick.Value - offset) / size))));
    }
}
