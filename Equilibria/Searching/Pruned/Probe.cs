namespace LocationGame.Equilibria;

/// <summary>A place to probe at, and a radius to try the lemma with; zero stands for one that covers the whole territory.</summary>
internal readonly record struct Probe(double X, double Y, double Trial)
{
    // Short decimals keep a certificate small, and are still near enough to a customer to count as standing on it.
    private const double Decimals = 1e13;

    /// <summary>Whether it rather weighs the customers within <see cref="Trial"/> of the origin against the others.</summary>
    public bool IsMajority { get; init; }

    public static Probe Near(AlignedMarket market, double x, double y, double trial = 0)
    {
        double scale = Decimals;
        for (double magnitude = market.Magnitude(x, y); magnitude < 1; magnitude *= 10)
            scale *= 10;
        return new(Math.Round(x * scale) / scale, Math.Round(y * scale) / scale, Math.Round(trial * scale) / scale);
    }
}
