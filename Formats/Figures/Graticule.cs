using System.Xml.Linq;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>The meridians and parallels that cross a map's panel, with their degrees where they meet its edges.</summary>
internal sealed class Graticule
{
    private const int Samples = 12,
        StepsAlong = 48;

    private readonly Viewport view;
    private readonly MapProjection projection;
    private readonly List<List<Pixel>> lines = [];
    private readonly List<(Pixel At, string Label)> inside = [];

    public Graticule(Viewport view, MapProjection projection)
    {
        (this.view, this.projection) = (view, projection);
        double middle = DegreesAt(new(view.Width / 2, view.Height / 2)).Longitude;
        (double Longitude, double Latitude)[] seen =
        [
            .. from column in Enumerable.Range(0, Samples + 1)
            from row in Enumerable.Range(0, Samples + 1)
            let at = DegreesAt(new(view.Width * column / Samples, view.Height * row / Samples))
            select (middle + Math.IEEERemainder(at.Longitude - middle, 360), at.Latitude),
        ];
        (double west, double east) = (seen.Min(at => at.Longitude), seen.Max(at => at.Longitude));
        (double south, double north) = (seen.Min(at => at.Latitude), seen.Max(at => at.Latitude));

        // Samples on all sides of a pole miss the pole itself.
        if (east - west > 270)
            (west, east, south, north) = (-180, 180, south < -45 ? -90 : south, north > 45 ? 90 : north);
        Axes = new(
            Trace(west, east, view.Width, isMeridian: true, (longitude, share) =>
                (longitude, double.Lerp(south, north, share))
            ),
            Trace(south, north, view.Height, isMeridian: false, (latitude, share) =>
                (double.Lerp(west, east, share), latitude)
            )
        );
    }

    public Axes Axes { get; }

    /// <summary>The labels of the parallels that do not reach the left edge.</summary>
    public IReadOnlyList<(Pixel At, string Label)> Inside => inside;

    /// <summary>North among most customers. The projection's own north is that of its centre, which a few far ones can pull away.</summary>
    public static (double X, double Y) North(Scatter scatter, MapProjection projection)
    {
        (double x, double y) = (
            scatter.Dots[scatter.Dots.Length / 2].X,
            scatter.Dots.Select(dot => dot.Y).Order().ElementAt(scatter.Dots.Length / 2)
        );
        (double longitude, double latitude) = Degrees(scatter, projection, (x, y));
        if (!(Math.Abs(latitude) < 80))
            return (0, 1);
        Point step = projection.ToPlane(longitude, latitude + 0.1).Minus(projection.ToPlane(longitude, latitude - 0.1));
        (x, y) = (ExactNumber.ToDouble(step.X), ExactNumber.ToDouble(step.Y));
        return double.Hypot(x, y) is > 0 and var length ? (x / length, y / length) : (0, 1);
    }

    public IEnumerable<XElement> Draw() =>
        [
            .. lines.Select(line => Ink.Curve(line, Ink.Ruling, 0.6)),
            .. inside.Select(label =>
                Ink.Element("g", ("fill", Ink.Neutral))
                    .With(Ink.Text(label.At, label.Label, "middle", Lettering.Small))
                    .Noting(new Footprint(label.At.X - 14, label.At.Y - 9, 28, 10))
            ),
        ];

    /// <summary>A scale bar, since the ticks are in degrees.</summary>
    public void Explain(Legend legend)
    {
        Rational kilometres = Axes.RoundStep(view.Scatter.Scale * ExactNumber.FromDouble(20 / view.Scale));
        double half = ExactNumber.ToDouble(kilometres / view.Scatter.Scale) * view.Scale / 2;
        legend.Add(
            $"{ExactNumber.Format(kilometres)} km",
            at =>
                Ink.Curve(
                    [
                        new(at.X - half, at.Y - 3),
                        new(at.X - half, at.Y + 2),
                        new(at.X + half, at.Y + 2),
                        new(at.X + half, at.Y - 3),
                    ],
                    Ink.Dark,
                    1
                ),
            2 * half
        );
    }

    private static (double Longitude, double Latitude) Degrees(
        Scatter scatter,
        MapProjection projection,
        (double X, double Y) place
    ) =>
        projection.ToDegrees(
            ExactNumber.ToDouble(scatter.Origin.X + scatter.Scale * ExactNumber.FromDouble(place.X)),
            ExactNumber.ToDouble(scatter.Origin.Y + scatter.Scale * ExactNumber.FromDouble(place.Y))
        );

    private static string Label(Rational degrees, bool isMeridian)
    {
        degrees -= 360 * Exact.Floor((degrees + 180) / 360);
        string side =
            degrees.IsZero || degrees == -180 ? "" : (isMeridian ? "WE" : "SN")[degrees.Sign < 0 ? 0 : 1].ToString();
        return $"{ExactNumber.Format(Rational.Abs(degrees))}°{side}";
    }

    private (double Longitude, double Latitude) DegreesAt(Pixel pixel) =>
        Degrees(view.Scatter, projection, view.PlaceAt(pixel));

    /// <summary>Adds the lines at round degrees of a range, and returns where they leave the panel at its bottom or left.</summary>
    private (double At, string Label)[] Trace(
        double from,
        double to,
        double length,
        bool isMeridian,
        Func<double, double, (double Longitude, double Latitude)> along
    )
    {
        if (!(to - from > 1e-6))
            return [];
        Rational step = Axes.RoundStep(ExactNumber.FromDouble((to - from) * Axes.TickSpacing / length));
        step = step > 20 ? 30 : step;
        List<(double At, string Label)> ticks = [];
        for (
            Rational degrees = step * Exact.Ceiling(ExactNumber.FromDouble(from) / step);
            ExactNumber.ToDouble(degrees) <= to;
            degrees += step
        )
        {
            Pixel[] course =
            [
                .. from index in Enumerable.Range(-2, StepsAlong + 5)
                let at = along(ExactNumber.ToDouble(degrees), (double)index / StepsAlong)
                select view[projection.ToPlane(at.Longitude, Math.Clamp(at.Latitude, -90, 90))],
            ];
            string label = Label(degrees.CanonicalForm, isMeridian);
            lines.Add([course[0]]);
            int ticksBefore = ticks.Count;
            foreach ((Pixel a, Pixel b) in course.Zip(course.Skip(1)))
            {
                // Near the point opposite the projection's centre, neighbours land far apart.
                if (a.DistanceTo(b) > view.Width / 4)
                    lines.Add([]);
                lines[^1].Add(b);
                double share = isMeridian ? (view.Height - a.Y) / (b.Y - a.Y) : a.X / (a.X - b.X),
                    at = isMeridian ? double.Lerp(a.X, b.X, share) : double.Lerp(a.Y, b.Y, share),
                    gap = isMeridian ? Lettering.Width(label, Lettering.Small) + 8 : 14;
                if (
                    lines[^1].Count > 1
                    && share is >= 0 and < 1
                    && at >= 0
                    && at <= length - (isMeridian ? gap / 2 - 8 : 0)
                    && ticks.TrueForAll(tick => Math.Abs(tick.At - at) > gap)
                )
                {
                    ticks.Add((at, label));
                }
            }

            // A parallel may curve away before it reaches the edge.
            if (
                !isMeridian
                && ticks.Count == ticksBefore
                && Array.FindIndex(course, pixel => view.Shows(pixel, -16)) is >= 0 and var first
            )
            {
                inside.Add((course[first], label));
            }
        }

        lines.RemoveAll(line => line.Count < 2 || !line.Exists(pixel => view.Shows(pixel, 0)));
        return [.. ticks];
    }
}
