using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>
/// A segment of the projected plane as GeoJSON draws lines: straight in longitude and latitude between positions, and
/// never across the antimeridian (RFC 7946, 3.1.1 and 3.1.9).
/// </summary>
internal sealed class DegreePath(MapProjection projection, (double X, double Y) from, (double X, double Y) to)
{
    private const double Tolerance = 0.001; // km
    private const int MostHalvings = 16;

    /// <summary>The parts of the path, each a list of positions. The two ends are written as given.</summary>
    public List<List<string[]>> Parts(string[] start, string[] end)
    {
        List<(double Longitude, double Latitude)> places = [Parse(start), .. Inside(0, 1, 0), Parse(end)];
        List<List<string[]>> parts =
        [
            [start],
        ];
        for (int index = 1; index < places.Count; index++)
        {
            (var before, var here) = (places[index - 1], places[index]);
            if (Math.Abs(here.Longitude - before.Longitude) > 180)
            {
                double edge = Math.CopySign(180, before.Longitude),
                    step = Eastward(before.Longitude, here.Longitude),
                    latitude = double.Lerp(
                        before.Latitude,
                        here.Latitude,
                        step == 0 ? 0 : (edge - before.Longitude) / step
                    );
                if (before.Longitude != edge)
                    parts[^1].Add(Write((edge, latitude)));
                parts.Add(here.Longitude == -edge && step != 0 ? [] : [Write((-edge, latitude))]);
            }

            parts[^1].Add(index == places.Count - 1 ? end : Write(here));
        }

        return parts.FindAll(part => part.Count > 1);
    }

    private static (double, double) Parse(string[] position) =>
        (ExactNumber.ToDouble(ExactNumber.Parse(position[0])), ExactNumber.ToDouble(ExactNumber.Parse(position[1])));

    private static string[] Write((double Longitude, double Latitude) place) =>
        [Digits.Degree(place.Longitude), Digits.Degree(place.Latitude)];

    private static double Eastward(double from, double to) => Math.IEEERemainder(to - from, 360);

    private (double X, double Y) Planar(double share) =>
        (double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));

    private (double Longitude, double Latitude) At(double share) =>
        projection.ToDegrees(Planar(share).X, Planar(share).Y);

    /// <summary>The positions needed strictly between two shares of the way. A curve shaped like an S strays only off its middle.</summary>
    private IEnumerable<(double Longitude, double Latitude)> Inside(double low, double high, int halvings)
    {
        (var a, var b) = (At(low), At(high));
        bool Strays(double part)
        {
            Point drawn = projection.ToPlane(
                a.Longitude + part * Eastward(a.Longitude, b.Longitude),
                Math.Clamp(double.Lerp(a.Latitude, b.Latitude, part), -90, 90)
            );
            (double x, double y) = Planar(double.Lerp(low, high, part));
            return double.Hypot(ExactNumber.ToDouble(drawn.X) - x, ExactNumber.ToDouble(drawn.Y) - y) > Tolerance;
        }

        double middle = (low + high) / 2;
        return halvings < MostHalvings && (Strays(0.25) || Strays(0.5) || Strays(0.75))
            ? [.. Inside(low, middle, halvings + 1), At(middle), .. Inside(middle, high, halvings + 1)]
            : [];
    }
}
