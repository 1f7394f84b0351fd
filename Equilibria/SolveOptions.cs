namespace LocationGame.Equilibria;

/// <summary>How to compute. No option changes a decided answer.</summary>
public sealed record SolveOptions
{
    /// <summary>The most threads to use; by default, one for each core.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int Threads
    {
        get;
        init => field = value >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(Threads), value, "At least one thread is needed.");
    } = Environment.ProcessorCount;

    /// <summary>The most bits that one question may use before it is reported as undecided.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is outside the range of <see cref="Geometry.PrecisionBudget"/>.</exception>
    public int PrecisionBudget
    {
        get;
        init => field = Geometry.PrecisionBudget.Require(value);
    } = Geometry.PrecisionBudget.Default;
}

/// <summary>How far a long call has come. Reports may arrive on any thread.</summary>
/// <param name="Stage">What is being done, in a few words.</param>
/// <param name="Fraction">The share of this stage that is done, from 0 to 1.</param>
public sealed record StageProgress(string Stage, double Fraction);
