using System.Xml.Linq;

namespace LocationGame.Formats;

/// <summary>Series of points against two axes, each with a scale of its own.</summary>
internal sealed class Chart
{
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
        ChartFrame frame = new(pixels ?? 580, (across, up), [.. All]);
        Legend legend = new();
        foreach ((int index, (string name, (double X, double Y)[] points)) in series.Index())
        {
            // Rings and discs alternate and shrink, so that series differ in grey, and show where they coincide.
            XElement Mark(Pixel at) =>
                index % 2 == 0
                    ? Ink.Dot(at, 4 - index * 0.4, "none", Ink.Firms[index], 1.2)
                    : Ink.Dot(at, 2.9 - index * 0.25, Ink.Firms[index]);
            legend.Add(name, Mark, 10);
            frame.Panel.Add(points.Select(point => Mark(frame[point])));
        }

        return legend.Under(frame.Panel, $"{up} against {across}", (ChartFrame.Left, pixels ?? 580, frame.Bottom));
    }
}
