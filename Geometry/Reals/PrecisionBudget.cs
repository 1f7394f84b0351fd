namespace LocationGame.Geometry;

/// <summary>The most bits that one sign question may use before it is reported as undecided.</summary>
public static class PrecisionBudget
{
    /// <summary>The smallest budget.</summary>
    public const int Least = 64;

    /// <summary>The budget unless you give one: about 2,400 decimal digits.</summary>
    public const int Default = 8192;

    /// <summary>The largest budget.</summary>
    public const int Most = 65536;

    internal const int FirstStep = 128;

    internal static int Require(int precisionBudget)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(precisionBudget, Least);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(precisionBudget, Most);
        return precisionBudget;
    }

    /// <summary>128 bits, 256, 512 and so on, ending with the budget itself.</summary>
    internal static IEnumerable<Precision> Steps(int budget)
    {
        for (int bits = FirstStep; bits < budget; bits *= 2)
            yield return Precision.Of(bits);
        yield return Precision.Of(budget);
    }
}
