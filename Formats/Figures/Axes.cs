using System.Xml.Linq;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>The ticks along a panel's bottom and left edges, in pixels from its top left, and what they measure if that needs saying.</summary>
internal sealed record Axes((double At, string Label)[] Across, (double At, string Label)[] Up, string? Caption = null)
{
    public const int TickSpacing = 42;

    private const int LongestLabel = 7;

    /// <summary>Ticks at round values. They are placed exactly, since a market may be beyond the range of doubles.</summary>
    public static Axes Of(Viewport view)
    {
        Scatter scatter = view.Scatter;
        Rational step = RoundStep(scatter.Scale * ExactNumber.FromDouble(TickSpacing / view.Scale));
        ((double left, double top), (double right, double bottom)) = (
            view.PlaceAt(default),
            view.PlaceAt(new(view.Width, view.Height))
        );
        (string xName, var xTicks) = Ticks("x", (scatter.Origin.X, scatter.Scale), left, right, step);
        (string yName, var yTicks) = Ticks("y", (scatter.Origin.Y, scatter.Scale), bottom, top, step);
        return new(
            Array.ConvertAll(xTicks, tick => (view[tick.At, 0].X, tick.Label)),
            Array.ConvertAll(yTicks, tick => (view[0, tick.At].Y, tick.Label)),
            xName.Length + yName.Length > 2 ? $"{xName} across, {yName} up" : null
        );
    }

    /// <summary>The least of 1, 2 and 5 times a power of ten that is no less than a positive number.</summary>
    public static Rational RoundStep(Rational rough)
    {
        Rational power = Decimals.Scaled(1, Decimals.PlacesWithin(rough));
        return new[] { power, 2 * power, 5 * power, 10 * power }.First(candidate => candidate >= rough);
    }

    /// <summary>The multiples of a step in a range of an axis whose places stand for origin + scale × place, and the axis's name for their labels.</summary>
    public static (string Name, (double At, string Label)[] Ticks) Ticks(
        string name,
        (Rational Origin, Rational Scale) axis,
        double from,
        double to,
        Rational step
    )
    {
        Rational first = step * Exact.Ceiling((axis.Origin + axis.Scale * ExactNumber.FromDouble(from)) / step);
        (double At, Rational Value)[] ticks =
        [
            .. Enumerable
                .Range(0, 200)
                .Select(k => first + k * step)
                .Select(value => (At: ExactNumber.ToDouble((value - axis.Origin) / axis.Scale), value))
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

    /// <summary>The ticks of a panel, with labels along the edges that are the figure's own.</summary>
    public IEnumerable<XElement> Draw(double height, bool labelAcross, bool labelUp) =>
        [
            .. Across.Select(tick => Ink.Line(new(tick.At, height), new(tick.At, height + 4), Ink.Neutral)),
            .. Across
                .Where(_ => labelAcross)
                .Select(tick => Ink.Text(new(tick.At, height + 15), tick.Label, "middle", Lettering.Small)),
            .. Up.Select(tick => Ink.Line(new(-4, tick.At), new(0, tick.At), Ink.Neutral)),
            .. Up.Where(_ => labelUp)
                .Select(tick => Ink.Text(new(-6, tick.At + 3.5), tick.Label, "end", Lettering.Small)),
        ];
}
