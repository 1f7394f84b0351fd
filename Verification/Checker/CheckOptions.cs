namespace LocationGame.Checker;

/// <summary>How to check a certificate. By default there is no time limit, and any market and game will do.</summary>
public sealed class CheckOptions
{
    /// <summary>When to stop with a partial verdict, which keeps the entries that are confirmed by then.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public TimeSpan? TimeLimit
    {
        get;
        init =>
            field =
                value < TimeSpan.Zero
                    ? throw new ArgumentOutOfRangeException(nameof(value), value, "A time limit may not be negative.")
                    : value;
    }

    /// <summary>The most threads to use; by default, one for each processor. The verdict does not depend on it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is not positive.</exception>
    public int Threads
    {
        get;
        init =>
            field =
                value < 1
                    ? throw new ArgumentOutOfRangeException(nameof(value), value, "At least one thread is needed.")
                    : value;
    } = Environment.ProcessorCount;

    /// <summary>Hears what share of the proof is checked, from 0 to 1, perhaps on another thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>
    /// The customers that the certificate must be about, or it is rejected. They may come in any order, and demands
    /// at one place add up. Each number is spelled as in a certificate, such as <c>0.1</c> or <c>1/3</c>.
    /// </summary>
    public IEnumerable<(string X, string Y, string Demand)>? Market { get; init; }

    /// <summary>The number of firms that the certificate must be about, or it is rejected.</summary>
    public int? Firms { get; init; }

    /// <summary>Likewise each firm's production cost, in the firms' order, and spelled as in a certificate.</summary>
    public IReadOnlyList<string>? Costs { get; init; }

    /// <summary>Likewise each firm's transport rate.</summary>
    public IReadOnlyList<string>? Rates { get; init; }

    /// <summary>Likewise the distance, by its name in a certificate, such as <c>euclidean</c> or <c>l1.5</c>.</summary>
    public string? Distance { get; init; }
}
