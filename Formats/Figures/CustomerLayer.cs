using System.Xml.Linq;

namespace LocationGame.Formats;

/// <summary>Draws customers as dots whose area is their demand. In a large market, a dot stands for a small cell of them.</summary>
internal sealed class CustomerLayer(Viewport view, int panels, Func<int, string>? labelAt)
{
    private const int MostDots = 2000,
        MostLabels = 25;
    private const double Smallest = 0.7,
        LeastCell = 6;

    // pdflatex holds a whole figure in its memory, so the cells of a wide one grow instead of multiplying.
    private const double MostCells = 30_000;

    // A cell whose demands all underflow still needs a centre.
    private const double LeastDemand = 1e-300;

    private readonly Dot[] customers = view.Scatter.Dots;

    private double Cell => Math.Max(LeastCell, Math.Sqrt(panels * view.Width * view.Height / MostCells));

    public bool IsPooled => customers.Length > MostDots;

    public bool DemandsDiffer => customers.Any(dot => dot.Demand != customers[0].Demand);

    /// <param name="colourAt">The colour of the customer with an index in the market.</param>
    public IEnumerable<XElement> Draw(Func<int, string> colourAt)
    {
        if (IsPooled)
            return Paths(Pool(colourAt), Cell * 0.55);
        double largest =
            Math.Clamp(view.Width / Math.Sqrt(customers.Length) / 6, 1.1, 3.6)
            * Math.Clamp(Math.Sqrt(1 / customers.Average(dot => dot.Demand)), 1, 3.5);
        Dot[] dots = [.. customers.OrderByDescending(dot => dot.Demand)];
        if (dots.Length > MostLabels || labelAt is null)
            return Paths(Array.ConvertAll(dots, dot => (At(dot), dot.Demand, colourAt(dot.Index))), largest);

        double Radius(Dot dot) => Math.Max(2 * Smallest, largest * Math.Sqrt(dot.Demand));
        return dots.Select(dot => new NamedDot(labelAt(dot.Index), At(dot), Radius(dot), colourAt(dot.Index)))
            .Select(dot => Ink.Dot(dot.At, dot.Radius, dot.Colour, Ink.Paper).With(Ink.Title(dot.Name)).Noting(dot));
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
        foreach (Dot dot in customers)
        {
            Pixel at = At(dot);
            double demand = dot.Demand + LeastDemand;
            var key = ((int)(at.X / Cell), (int)(at.Y / Cell), colourAt(dot.Index));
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

    private Pixel At(Dot dot) => view[dot.X, dot.Y];
}
