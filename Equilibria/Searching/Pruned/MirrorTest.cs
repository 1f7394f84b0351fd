using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Drops a cell when one side's territory is tight. The other firm would stand at its mirror image, and a single gradient
/// can show that no Weber point of the other side is there, however loose that side's territory is.
/// </summary>
internal static class MirrorTest
{
    /// <summary>A probe that excludes the image of <paramref name="tight"/> from the other side's Weber points, if one is found.</summary>
    public static Probe? Refute(
        ReadOnlySpan<Line> lines,
        in Territory tight,
        in ProbedTerritory loose,
        in SideSums sums
    )
    {
        if (
            Image(sums.Market, lines, tight) is not (double x, double y, double radius)
            || 2 * radius > loose.Territory.Size
        )
        {
            return null;
        }

        // Downhill from the image, the gradient still points back at it.
        (double dx, double dy) = (loose.Reading.X - x, loose.Reading.Y - y);
        for (int attempt = 0; attempt < 2 && Doubles.Length(dx, dy) is > 0 and var length; attempt++)
        {
            var probe = Probe.Near(sums.Market, x + 3 * radius * dx / length, y + 3 * radius * dy / length);
            PullSums own = sums.Own(probe.X, probe.Y, 1),
                open = sums.Open(probe.X, probe.Y, 1);
            (double gx, double gy, double hx, double hy) = (
                own.Gx + open.Gx / 2,
                own.Gy + open.Gy / 2,
                x - probe.X,
                y - probe.Y
            );

            // A Weber point at the probe plus h has g·h ≤ (Q/2 + error)·|h|, but for the customers that stand at the probe.
            double slack =
                (open.Weight / 2 + own.GradientError + open.GradientError) * (Doubles.Length(hx, hy) + radius)
                + Territory.StandingSlack * sums.Market.Magnitude(probe.X, probe.Y) * (own.Here + open.Here);
            if (gx * hx + gy * hy > (Doubles.Length(gx, gy) * radius + slack) * Territory.Widening)
                return own.Here + open.Here > 0 && sums.Borderline(probe) is not null ? null : probe;
            (dx, dy) = (-gx, -gy);
        }

        return null;
    }

    /// <summary>A disc that holds the image of the territory's disc in every line of the cell.</summary>
    /// <remarks>
    /// Scale the corners to unit normals, all within ε ≤ 1 of a unit vector m, and let their values at the centre be within η of
    /// d. A line of the cell is a convex combination, with a normal n of length at least 1 − ε²/2 and a value D. It moves the
    /// centre by −2D·n/|n|², and |n/|n|² − m| = |n − m|/|n|. So that is within 2(η + |d|·ε)/(1 − ε²/2) of −2d·m.
    /// </remarks>
    private static (double X, double Y, double Radius)? Image(
        AlignedMarket market,
        ReadOnlySpan<Line> lines,
        in Territory territory
    )
    {
        (double mx, double my, double low, double high) = (0, 0, double.PositiveInfinity, double.NegativeInfinity);
        (double magnitude, double error, double turnError) = (market.Magnitude(territory.DiscX, territory.DiscY), 0, 0);
        foreach (Line line in lines)
        {
            double length = Doubles.Length(line.X, line.Y),
                value = line.At(territory.DiscX, territory.DiscY) / length;
            (mx, my, low, high) = (
                mx + line.X / length,
                my + line.Y / length,
                Math.Min(low, value),
                Math.Max(high, value)
            );
            turnError = Math.Max(turnError, 512 * DoubleInterval.Roundoff * line.Span / length);
            error = Math.Max(error, 8 * line.Error(Math.Max(magnitude, Math.Abs(value))) / length);
        }

        (mx, my) = (mx / Doubles.Length(mx, my), my / Doubles.Length(mx, my));
        double turn = 0,
            middle = (low + high) / 2;
        foreach ((double nx, double ny, _, _, _) in lines)
        {
            double length = Doubles.Length(nx, ny);
            turn = Math.Max(turn, turnError + Doubles.Length(nx / length - mx, ny / length - my));
        }

        double radius =
            territory.DiscRadius + 2 * ((high - low) / 2 + error + Math.Abs(middle) * turn) / (1 - turn * turn / 2);
        return turn < 0.9
            ? (
                territory.DiscX - 2 * middle * mx,
                territory.DiscY - 2 * middle * my,
                radius * Territory.Widening + Territory.Floor * Math.Max(magnitude, Math.Abs(middle))
            )
            : null;
    }
}
