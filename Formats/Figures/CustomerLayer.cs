using System.Xml.Linq;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>Draws customers as dots whose area is their demand. In a large market, a dot stands for a small cell of them.</summary>
internal sealed class CustomerLayer(PointSet points, Viewport view, Func<int, string>? labelAt)
{
    private const int MostDots = 2000,
        MostLabels = 25;
    private const double Smallest = 0.7,
        Cell = 6;

    public bool IsPooled => points.Count > MostDots;

    public bool DemandsDiffer => points.Weights.Min() != points.Weights.Max();

    public IEnumerable<XElement> Draw(Func<int, string> colourAt, bool withLabels)
    {
        if (IsPooled)
            return Paths(Pool(colourAt), Cell * 0.55);
        double heaviest = points.Weights.Max();
        double largest =
            Math.Clamp(view.Width / Math.Sqrt(points.Count) / 6, 1.1, 3.6)
            * Math.Clamp(Math.Sqrt(heaviest / points.Weights.Average()), 1, 3.5);
        IEnumerable<int> positions = Enumerable
            .Range(0, points.Count)
            .OrderByDescending(position => points.Weights[position]);
        if (points.Count > MostLabels || labelAt is null)
        {
            return Paths(
                [.. positions.Select(position => (At(position), points.Weights[position], colourAt(position)))],
                largest
            );
        }

        double Radius(int position) => Math.Max(2 * Smallest, largest * Math.Sqrt(points.Weights[position] / heaviest));
        return
        [
            .. positions.Select(position =>
                Ink.Dot(At(position), Radius(position), colourAt(position), Ink.Paper)
                    .With(Ink.Title(labelAt(position)))
            ),
            .. positions
                .Where(_ => withLabels)
                .Select(position =>
                    Ink.Text(
                        new(At(position).X + Radius(position) + 3, At(position).Y - Radius(position) - 3),
                        labelAt(position),
                        size: 10
                    )
                ),
        ];
    }

    /// <summary>One path for each colour and size, with a dot as a stroke of no length, keeps the file small.</summary>
    private static IEnumerable<XElement> Paths((Pixel At, double Demand, string Colour)[] dots, double largest)
    {
        double heaviest = dots.Max(dot => dot.Demand);
        return dots.GroupBy(dot =>
                (dot.Colour, Radius: Math.Round(Math.Max(Smallest, largest * Math.Sqrt(dot.Demand / heaviest)), 1))
            )
            .OrderByDescending(group => group.Key.Radius)
            .Select(group =>
                Ink.Element(
                    "path",
                    ("d", string.Concat(group.Select(dot => $"M{dot.At}h0"))),
                    ("stroke", group.Key.Colour),
                    ("stroke-width", 2 * group.Key.Radius),
                    ("stroke-opacity", 0.8),
                    ("stroke-linecap", "round")
                )
            );
    }

    private (Pixel At, double Demand, string Colour)[] Pool(Func<int, string> colourAt)
    {
        Dictionary<(int Column, int Row, string Colour), (double X, double Y, double Demand)> cells = [];
        for (int position = 0; position < points.Count; position++)
        {
            Pixel at = At(position);
            double demand = points.Weights[position] + DistanceSums.Underflow;
            var key = ((int)(at.X / Cell), (int)(at.Y / Cell), colourAt(position));
            (double x, double y, double sum) = cells.GetValueOrDefault(key);
            cells[key] = (x + demand * at.X, y + demand * at.Y, sum + demand);
        }

        return
        [
            .. cells.Select(cell =>
                (
                    new Pixel(cell.Value.X / cell.Value.Demand, cell.Value.Y / cell.Value.Demand),
                    cell.Value.Demand,
                    cell.Key.Colour
                )
            ),
        ];
    }

    private Pixel At(int position) => view[points.X[position], points.Y[position]];
}
