using System.Xml.Linq;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>A panel with two titled axes, each with a scale of its own that holds some points.</summary>
internal sealed class ChartFrame
{
    public const double Left = 50,
        Above = 24;

    private const double Right = 14,
        Below = 34,
        Margin = 0.05;

    private readonly Scale x,
        y;

    public ChartFrame(
        double pixels,
        (string Across, string Up) titles,
        (double X, double Y)[] points,
        double shape = 0.6,
        bool isAcrossWhole = false
    )
    {
        Width = pixels - Left - Right;
        Height = Math.Round(shape * Width);
        (x, y) = (new(points.Select(point => point.X), Width), new(points.Select(point => point.Y), Height));
        (string xName, var xTicks) = x.Ticks(titles.Across, isAcrossWhole ? 1 : 0);
        (string yName, var yTicks) = y.Ticks(titles.Up, 0);
        Panel = Ink.Element("g", ("transform", $"translate({new Pixel(Left, Above)})"))
            .With(
                Ink.Text(new(0, -7), yName),
                Ink.Text(new(Width / 2, Height + 30), xName, "middle"),
                Ink.Box(default, Width, Height, "none", Ink.Faint),
                new Axes(xTicks, Array.ConvertAll(yTicks, tick => (Height - tick.At, tick.Label))).Draw(
                    Height,
                    true,
                    true
                )
            );
    }

    public double Width { get; }

    public double Height { get; }

    /// <summary>Marks are added to this, in its own pixels.</summary>
    public XElement Panel { get; }

    /// <summary>Where the page goes on under it.</summary>
    public double Bottom => Above + Height + Below;

    public Pixel this[(double X, double Y) point] => new(x[point.X], Height - y[point.Y]);

    /// <summary>Maps the range of some values, with a margin, onto so many pixels. It is exact, since the range may overflow a double.</summary>
    private sealed class Scale
    {
        private readonly Rational origin,
            perPixel;
        private readonly double length;

        public Scale(IEnumerable<double> values, double length)
        {
            (Rational least, Rational most) = (
                ExactNumber.FromDouble(values.Min()),
                ExactNumber.FromDouble(values.Max())
            );
            Rational range = most > least ? most - least : Exact.Max(1, Rational.Abs(least));
            (this.length, perPixel) = (length, range / ExactNumber.FromDouble(length * (1 - 2 * Margin)));
            origin = (least + most - perPixel * ExactNumber.FromDouble(length)) / 2;
        }

        public double this[double value] => ExactNumber.ToDouble((ExactNumber.FromDouble(value) - origin) / perPixel);

        public (string Name, (double At, string Label)[] Ticks) Ticks(string name, int leastStep) =>
            Axes.Ticks(
                name,
                (origin, perPixel),
                0,
                length,
                Axes.RoundStep(Exact.Max(leastStep, perPixel * Axes.TickSpacing))
            );
    }
}
