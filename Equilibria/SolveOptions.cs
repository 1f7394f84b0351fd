namespace LocationGame.Equilibria;

/// <summary>How the candidates are searched. Both searches give the same certified equilibria.</summary>
public enum SearchMethod
{
    /// <summary>Whichever is faster for the market's size.</summary>
    Auto,

    /// <summary>Every line partition, in O(n³) time and O(n²) memory, for at most <see cref="SolveOptions.MaxSweepCustomers"/>. Where no line divides the firms' customers, every assignment.</summary>
    Sweep,

    /// <summary>Branch and bound over the bisector. A market on one line is swept instead, in linear time. Where no line divides the firms' customers, over boxes of sites.</summary>
    Pruned,
}

/// <summary>How to compute. No option changes a decided answer.</summary>
public sealed record SolveOptions
{
    /// <summary>The most customers that <see cref="SearchMethod.Sweep"/> takes, unless they are on one line. More give a <see cref="MarketTooLargeException"/>.</summary>
    public const int MaxSweepCustomers = 5000;

    /// <summary>The search to use.</summary>
    public SearchMethod Method { get; init; }

    /// <summary>The most threads to use; by default, one for each core.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int Threads
    {
        get;
        init =>
            field =
                value >= 1
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(Threads), value, "At least one thread is needed.");
    } = Environment.ProcessorCount;

    /// <summary>The most bits that one question may use before it is reported as undecided.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is outside the range of <see cref="Geometry.PrecisionBudget"/>.</exception>
    public int PrecisionBudget
    {
        get;
        init => field = Geometry.PrecisionBudget.Require(value);
    } = Geometry.PrecisionBudget.Default;

    /// <summary>
    /// The most time for one call; none by default. The call then returns what is proved so far, with an open question that
    /// says so. One whose result cannot be partial throws a <see cref="TimeoutException"/>.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public TimeSpan? TimeLimit
    {
        get;
        init =>
            field =
                value < TimeSpan.Zero
                    ? throw new ArgumentOutOfRangeException(
                        nameof(TimeLimit),
                        value,
                        "A time limit cannot be negative."
                    )
                    : value;
    }

    /// <summary>
    /// Whether to choose a search whose proof a certificate can hold, and a checker can replay quickly. Without it, writing a
    /// certificate may solve the game a second time.
    /// </summary>
    public bool ForCertificate { get; init; }

    /// <summary>How many closest deviations to find for each Nash entry of a solution, and for the sites of a check; none by default.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not from 0 to 1,000.</exception>
    public int Deviations
    {
        get;
        init => field = Margins.Require(value, 0);
    }
}

/// <summary>The sweep was asked to take more customers than its memory allows.</summary>
public sealed class MarketTooLargeException : InvalidOperationException
{
    internal MarketTooLargeException(
        string message = "The sweep takes at most 5,000 customers. Use the method auto or pruned."
    )
        : base(message) { }
}

/// <summary>How far a long call has come. Reports may arrive on any thread.</summary>
/// <param name="Stage">What is being done, in a few words.</param>
/// <param name="Fraction">The share of this stage that is done, from 0 to 1.</param>
public sealed record StageProgress(string Stage, double Fraction);
