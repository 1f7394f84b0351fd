namespace LocationGame.Geometry;

/// <summary>The proved sign of a number. The default is <see cref="Undecided"/>, never a guess.</summary>
/// <remarks>Its members' numbers are 0 to 3, so comparing one with 0 only tells whether it is decided.</remarks>
public enum Sign
{
    /// <summary>Nothing was proved within the precision budget.</summary>
    Undecided,

    /// <summary>Below zero.</summary>
    Negative,

    /// <summary>Exactly zero.</summary>
    Zero,

    /// <summary>Above zero.</summary>
    Positive,
}

/// <summary>A proved answer to a yes-or-no question. The default is <see cref="Undecided"/>, never a guess.</summary>
public enum Verdict
{
    /// <summary>Nothing was proved within the precision budget.</summary>
    Undecided,

    /// <summary>Proved false.</summary>
    No,

    /// <summary>Proved true.</summary>
    Yes,
}

/// <summary>Three-valued logic on signs and verdicts.</summary>
internal static class Verdicts
{
    public static Sign ToSign(int comparison) =>
        comparison > 0 ? Sign.Positive
        : comparison < 0 ? Sign.Negative
        : Sign.Zero;

    public static Verdict Of(bool answer) => answer ? Verdict.Yes : Verdict.No;

    public static Verdict IsNotNegative(this Sign sign) =>
        sign == Sign.Undecided ? Verdict.Undecided : Of(sign != Sign.Negative);

    public static Verdict IsZero(this Sign sign) => sign == Sign.Undecided ? Verdict.Undecided : Of(sign == Sign.Zero);

    public static Verdict Not(this Verdict verdict) =>
        verdict == Verdict.Undecided ? verdict : Of(verdict == Verdict.No);

    /// <summary>The conjunction. It stops at the first "no", which settles it whatever else is undecided.</summary>
    public static Verdict All(IEnumerable<Verdict> verdicts)
    {
        Verdict all = Verdict.Yes;
        foreach (Verdict verdict in verdicts)
        {
            if (verdict == Verdict.No)
                return Verdict.No;
            if (verdict == Verdict.Undecided)
                all = Verdict.Undecided;
        }

        return all;
    }

    /// <summary>The disjunction. It stops at the first "yes".</summary>
    public static Verdict Any(IEnumerable<Verdict> verdicts) => All(verdicts.Select(Not)).Not();

    /// <summary>The verdict as a bool, for callers who would rather fail than branch on "undecided".</summary>
    public static bool Demand(this Verdict verdict, string question) =>
        verdict == Verdict.Undecided
            ? throw new InvalidOperationException($"It is undecided whether {question}. Raise the precision budget.")
            : verdict == Verdict.Yes;
}
