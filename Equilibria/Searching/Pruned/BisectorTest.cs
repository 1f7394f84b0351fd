using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Proves that no line of a cell is the bisector of a point from each of two territories.</summary>
/// <remarks>
/// A line ℓ(p) = n·p + c bisects x and y only if ℓ(x) + ℓ(y) = 0 and n × (x − y) = 0. Any combination of the two is linear
/// in ℓ. So if one is positive at every corner of the cell, for all x and y, it is positive on the whole cell.
/// </remarks>
internal sealed class BisectorTest(AlignedMarket market)
{
    // With multipliers of at most 4 the errors of a line add up to under 1,000u, and those of the arithmetic to under 1,000u.
    private const double Margin = 8192 * DoubleInterval.Roundoff;
    private const int Largest = 4;

    private static readonly (int Across, int Along)[] Multipliers =
    [
        .. from across in Enumerable.Range(-Largest, 2 * Largest + 1)
        from along in Enumerable.Range(-Largest, 2 * Largest + 1)
        where Math.Max(Math.Abs(across), Math.Abs(along)) == Largest
        select (across, along),
    ];

    private readonly (double X, double Y)[] hull = Array.ConvertAll(
        ConvexHull.Of(market.Points, market.Points.All),
        position => (market.Buffer.X[position], market.Buffer.Y[position])
    );

    public (int Across, int Along)? Refute(
        ReadOnlySpan<(double X, double Y, double Offset)> corners,
        in Territory left,
        in Territory right
    )
    {
        foreach ((int across, int along) in Multipliers)
        {
            int passed = 0;
            foreach ((double nx, double ny, double offset) in corners)
            {
                double forLeft = left.Least(across * nx - along * ny, across * ny + along * nx);
                double forRight = right.Least(across * nx + along * ny, across * ny - along * nx),
                    constant = 2 * across * offset;
                if (along == 0 && !(forLeft + forRight + constant > Margin))
                {
                    // A side with few customers has no territory to speak of, but its Weber points are in the market's hull.
                    double inHull = LeastInHull(across * nx, across * ny);
                    (forLeft, forRight) = (Math.Max(forLeft, inHull), Math.Max(forRight, inHull));
                }

                if (!(forLeft + forRight + constant > Margin))
                    break;
                passed++;
            }

            if (passed == corners.Length)
                return (across, along);
        }

        return null;
    }

    private double LeastInHull(double dx, double dy)
    {
        double least = double.PositiveInfinity;
        foreach ((double x, double y) in hull)
            least = double.MinNative(least, dx * x + dy * y);
        return least;
    }
}
