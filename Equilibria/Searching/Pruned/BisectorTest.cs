using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Proves that no line of a cell is the bisector of a point from each of two territories.</summary>
/// <remarks>
/// A line ℓ(p) = n·p + c bisects x and y only if ℓ(x) + ℓ(y) = 0 and n × (x − y) = 0. Any combination of the two is linear
/// in ℓ. So if one is positive at every corner of the cell, for all x and y, it is positive on the whole cell.
/// </remarks>
/// <param name="market">The customers.</param>
/// <param name="isFine">Whether any ratio of the multipliers may be tried, as a thin market needs, or only those of format 1.</param>
internal sealed class BisectorTest(AlignedMarket market, bool isFine)
{
    // With multipliers of at most 4, the errors of a line and of the arithmetic add up to under 400u·(Span·magnitude + Product) for each
    // point. The rest is the checker's.
    private const double Margin = 1700 * DoubleInterval.Roundoff;

    // A normal is off by under 9u·Span, and a checker may need 64u.
    private const double NormalError = 128 * DoubleInterval.Roundoff;
    private const int Largest = 4,
        LargestFine = 1 << 30,
        MostTrials = 16;

    private static readonly (int Across, int Along)[] Coarse =
    [
        .. from across in Enumerable.Range(-Largest, 2 * Largest + 1)
        from along in Enumerable.Range(-Largest, 2 * Largest + 1)
        where Math.Max(Math.Abs(across), Math.Abs(along)) == Largest
        select (across, along),
    ];

    private readonly (double X, double Y)[] hull = Array.ConvertAll(
        ConvexHull.Of(market.Points, market.Points.All),
        market.PlaceOf
    );

    public (int Across, int Along)? Refute(ReadOnlySpan<Line> corners, in Territory left, in Territory right)
    {
        if (isFine && (left.IsEmpty || right.IsEmpty))
            return Coarse[0];

        // Each failure shows a half plane that the multipliers must lie in, so most of them need no trial.
        Span<(double Across, double Along)> needs = stackalloc (double, double)[Coarse.Length + MostTrials];
        int failures = 0;
        foreach ((int Across, int Along) multipliers in Coarse)
        {
            // A failure may come from a point of one hull that the rectangle excludes, so a lone condition is tried all the same.
            bool isLone = multipliers.Along == 0 || (multipliers.Across == 0 && (left.Hull ?? right.Hull) is not null);
            if (!isLone && !MeetsAll(needs[..failures], multipliers.Across, multipliers.Along))
                continue;
            if (Failure(corners, left, right, multipliers) is not { } need)
                return multipliers;
            needs[failures++] = need;
        }

        for (int trial = 0; isFine && trial < MostTrials && Between(needs[..failures]) is { } multipliers; trial++)
        {
            if (Failure(corners, left, right, multipliers) is not { } need)
                return multipliers;
            needs[failures++] = need;
        }

        return null;
    }

    /// <summary>A line that is nearly level bisects only sites that are nearly abreast, so each territory then bounds the other's sides.</summary>
    public static (Territory Left, Territory Right) Abreast(
        ReadOnlySpan<Line> corners,
        in Territory left,
        in Territory right,
        double core
    )
    {
        double slope = 0;
        foreach (Line line in corners)
        {
            double error = NormalError * line.Span,
                upright = Math.Sign(corners[0].Y) * line.Y - error;
            if (upright <= 0)
                return (left, right);
            slope = Math.Max(slope, (Math.Abs(line.X) + error) / upright);
        }

        double shift = slope * Math.Max(left.Top - right.Bottom, right.Top - left.Bottom) * Territory.Widening;
        return (left.Beside(right, shift, core), right.Beside(left, shift, core));
    }

    private static bool MeetsAll(ReadOnlySpan<(double Across, double Along)> needs, double across, double along)
    {
        foreach ((double a, double b) in needs)
        {
            if (a * across + b * along < 0)
                return false;
        }

        return true;
    }

    /// <summary>Multipliers in the middle of the cone that some half planes share; null if there is none.</summary>
    private static (int Across, int Along)? Between(ReadOnlySpan<(double Across, double Along)> needs)
    {
        ((double X, double Y) first, (double X, double Y) last) = (needs[0], needs[0]);
        foreach ((double x, double y) in needs)
        {
            if (x * first.Y - y * first.X > 0)
                first = (x, y);
            else if (last.X * y - last.Y * x > 0)
                last = (x, y);
        }

        (double a, double b) = (Doubles.Length(first.X, first.Y), Doubles.Length(last.X, last.Y));
        (double across, double along) = (first.X / a + last.X / b, first.Y / a + last.Y / b);
        double scale = LargestFine / Math.Max(Math.Abs(across), Math.Abs(along));
        return double.IsFinite(scale) && MeetsAll(needs, across, along)
            ? ((int)(across * scale), (int)(along * scale))
            : null;
    }

    /// <summary>Null if the combination is positive at every corner; else the two conditions' values where it is not.</summary>
    private (double Across, double Along)? Failure(
        ReadOnlySpan<Line> corners,
        in Territory left,
        in Territory right,
        (int Across, int Along) multipliers
    )
    {
        double unit = Math.Max(Math.Abs(multipliers.Across), Math.Abs(multipliers.Along)) > Largest
                ? (double)Largest / LargestFine
                : 1,
            across = unit * multipliers.Across,
            along = unit * multipliers.Along;
        foreach (Line line in corners)
        {
            (double nx, double ny, double margin) = (line.X, line.Y, Margin * line.Span);
            var x = left.Least(across * nx - along * ny, across * ny + along * nx, margin, market.Core);
            var y = right.Least(across * nx + along * ny, across * ny - along * nx, margin, market.Core);
            double constant = 2 * across * line.Offset - Margin * line.Product;
            if (x.Value + y.Value + constant > 0)
                continue;

            // A side with few customers has no territory to speak of, but its Weber points are in the market's hull.
            double inHull = along == 0 ? LeastInHull(across * nx, across * ny, margin) : double.NegativeInfinity;
            if (!(Math.Max(x.Value, inHull) + Math.Max(y.Value, inHull) + constant > 0))
                return (line.At(x.X, x.Y) + line.At(y.X, y.Y), nx * (x.Y - y.Y) - ny * (x.X - y.X));
        }

        return null;
    }

    private double LeastInHull(double dx, double dy, double margin)
    {
        double least = double.PositiveInfinity;
        foreach ((double x, double y) in hull)
            least = double.MinNative(least, dx * x + dy * y - margin * market.Magnitude(x, y));
        return least;
    }
}
