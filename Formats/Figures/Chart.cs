using System.Xml.Linq;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>Series of points against two axes, each with a scale of its own.</summary>
internal sealed class Chart
{
    private const double Left = 50,
        Right = 14,
        Above = 24,
        Below = 34,
        Margin = 0.05;

    private readonly string across,
        up;
    private readonly (string Name, (double X, double Y)[] Points)[] series;

    public Chart(string across, string up, (string Name, IEnumerable<(double X, double Y)> Points)[] series)
    {
        (this.across, this.up, this.series) = (
            across,
            up,
            Array.ConvertAll(series, each => (each.Name, each.Points.ToArray()))
        );
        if (
            series.Length > Ink.Firms.Count
            || !All.Any()
            || !All.All(point => double.IsFinite(point.X) && double.IsFinite(point.Y))
        )
        {
            throw new ArgumentException(
                "A chart needs at most six series, at least one point, and finite numbers.",
                nameof(series)
            );
        }
    }

    private IEnumerable<(double X, double Y)> All => series.SelectMany(each => each.Points);

    public XElement Draw(double? pixels)
    {
        double width = (pixels ?? 580) - Left - Right,
            height = Math.Round(0.6 * width);
        Scale x = new(All.Select(point => point.X), width),
            y = new(All.Select(point => point.Y), height);
        (string xName, var xTicks) = x.Ticks(across);
        (string yName, var yTicks) = y.Ticks(up);
        Legend legend = new();
        XElement panel = Ink.Element("g", ("transform", $"translate({new Pixel(Left, Above)})"))
            .With(
                Ink.Text(new(0, -7), yName),
                Ink.Text(new(width / 2, height + 30), xName, "middle"),
                Ink.Box(default, width, height, "none", Ink.Faint),
                new Axes(xTicks, Array.ConvertAll(yTicks, tick => (height - tick.At, tick.Label))).Draw(
                    height,
                    true,
                    true
                )
            );
        foreach ((int index, (string name, (double X, double Y)[] points)) in series.Index())
        {
            // Rings and discs alternate and shrink, so that series differ in grey, and show where they coincide.
            XElement Mark(Pixel at) =>
                index % 2 == 0
                    ? Ink.Dot(at, 4 - index * 0.4, "none", Ink.Firms[index], 1.2)
                    : Ink.Dot(at, 2.9 - index * 0.25, Ink.Firms[index]);
            legend.Add(name, Mark, 10);
            panel.Add(points.Select(point => Mark(new(x[point.X], height - y[point.Y]))));
        }

        return legend.Under(panel, $"{up} against {across}", (Left, Left + width + Right, Above + height + Below));
    }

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

        public (string Name, (double At, string Label)[] Ticks) Ticks(string name) =>
            Axes.Ticks(name, (origin, perPixel), 0, length, Axes.RoundStep(perPixel * Axes.TickSpacing));
    }
}
