namespace LocationGame.Formats;

/// <summary>A function sampled across a panel, and its contours.</summary>
internal sealed class Contours
{
    public const double LeastSpacing = 4;

    // More would be slow to sample, and their outlines would not fit in pdflatex's memory.
    private const double MostColumns = 250;

    private readonly double spacing;
    private readonly double[,] heights;

    public Contours(Viewport view, Func<(double X, double Y), double> heightAt)
    {
        spacing = Math.Max(LeastSpacing, Math.Sqrt(view.Width * view.Height) / MostColumns);

        // A border of zeros, off the page, closes every contour.
        heights = new double[(int)(view.Width / spacing) + 4, (int)(view.Height / spacing) + 4];
        for (int column = 1; column < heights.GetLength(0) - 1; column++)
        {
            for (int row = 1; row < heights.GetLength(1) - 1; row++)
            {
                heights[column, row] = heightAt(view.PlaceAt(PixelAt(column, row)));
                Highest = Math.Max(Highest, heights[column, row]);
            }
        }
    }

    public double Highest { get; }

    /// <summary>The loops around all that is above a level of 0 or more, by marching squares: each is followed with that on one hand.</summary>
    public List<List<Pixel>> Around(double level)
    {
        Dictionary<Edge, Edge> next = [];
        for (int column = 0; column < heights.GetLength(0) - 1; column++)
        {
            for (int row = 0; row < heights.GetLength(1) - 1; row++)
            {
                // Nearly all squares are on one side.
                bool isAbove = heights[column, row] > level;
                if (
                    heights[column + 1, row] > level == isAbove
                    && heights[column, row + 1] > level == isAbove
                    && heights[column + 1, row + 1] > level == isAbove
                )
                {
                    continue;
                }

                (int, int)[] corners = [(column, row), (column + 1, row), (column + 1, row + 1), (column, row + 1)];
                bool Above(int corner) => heights[corners[corner % 4].Item1, corners[corner % 4].Item2] > level;
                for (int side = 0; side < 4; side++)
                {
                    if (Above(side) || !Above(side + 1))
                        continue;
                    int last = side + 1;
                    while (Above(last + 1))
                        last++;
                    next[new(corners[side], corners[(side + 1) % 4])] = new(corners[(last + 1) % 4], corners[last % 4]);
                }
            }
        }

        List<List<Pixel>> loops = [];
        foreach (Edge start in next.Keys.ToArray())
        {
            List<Pixel> loop = [];
            for (Edge edge = start; next.Remove(edge, out Edge following); edge = following)
                loop.Add(Crossing(edge, level));
            if (loop.Count > 0)
                loops.Add(loop);
        }

        return loops;
    }

    private Pixel PixelAt(double column, double row) => new((column - 1) * spacing, (row - 1) * spacing);

    private Pixel Crossing(Edge edge, double level)
    {
        double low = heights[edge.Below.Column, edge.Below.Row],
            t = (level - low) / (heights[edge.Above.Column, edge.Above.Row] - low);
        return PixelAt(
            double.Lerp(edge.Below.Column, edge.Above.Column, t),
            double.Lerp(edge.Below.Row, edge.Above.Row, t)
        );
    }

    private readonly record struct Edge((int Column, int Row) Below, (int Column, int Row) Above);
}
