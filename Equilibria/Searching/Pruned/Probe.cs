using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A place to probe at, and a radius to try the lemma with; zero stands for one that covers the whole territory.</summary>
internal readonly record struct Probe(double X, double Y, double Trial)
{
    // Short decimals keep a certificate small, and are still near enough to a customer to count as standing on it.
    private const int Decimals = 13;

    public static Probe Near(double x, double y, double trial = 0) =>
        new(Math.Round(x, Decimals), Math.Round(y, Decimals), Math.Round(trial, Decimals));

    /// <summary>
    /// A customer that is neither clearly at the probe nor clearly away from it. A checker's rounding could put it on the other
    /// side of that line, and get a weaker bound; so such a probe proves nothing.
    /// </summary>
    public (double X, double Y)? Borderline(params ReadOnlySpan<PointRange> ranges)
    {
        foreach ((PointBuffer buffer, int start, int end) in ranges)
        {
            for (int slot = start; slot < end; slot++)
            {
                double distance = Doubles.Length(buffer.X[slot] - X, buffer.Y[slot] - Y);
                if (distance is > PullSums.HereRadius / 4 and < 2 * PullSums.HereRadius)
                    return (buffer.X[slot], buffer.Y[slot]);
            }
        }

        return null;
    }
}
