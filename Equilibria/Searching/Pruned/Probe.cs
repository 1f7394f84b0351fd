namespace LocationGame.Equilibria;

/// <summary>The rules that a probe applies.</summary>
internal enum ProbeKind
{
    /// <summary>The edge, hold and ellipse rules, from the sums at its place.</summary>
    Sums,

    /// <summary>It weighs the customers within its radius of the origin against the others.</summary>
    Majority,

    /// <summary>An <see cref="AxialEdge"/> at its place.</summary>
    Axial,

    /// <summary>A <see cref="CentroidHull"/>.</summary>
    Centroids,
}

internal readonly record struct Disc(double X, double Y, double Radius);

/// <summary>A place to probe at, and a radius to try the lemma with; zero stands for one that covers the whole territory.</summary>
internal readonly record struct Probe(double X, double Y, double Trial)
{
    // Short decimals keep a certificate small, and are still near enough to a customer to count as standing on it.
    private const double Decimals = 1e13;

    public ProbeKind Kind { get; init; }

    /// <summary>The two discs of a probe of centroids.</summary>
    public Disc[]? Towns { get; init; }

    public static Probe Near(AlignedMarket market, double x, double y, double trial = 0)
    {
        double scale = Decimals;
        for (double magnitude = market.Magnitude(x, y); magnitude < 1; magnitude *= 10)
            scale *= 10;
        return new(Math.Round(x * scale) / scale, Math.Round(y * scale) / scale, Math.Round(trial * scale) / scale);
    }
}
