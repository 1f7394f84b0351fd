using System.Collections.Concurrent;

namespace LocationGame.Geometry;

/// <summary>How many sign questions ended on each rung of the ladder. The default is all zeros.</summary>
/// <param name="Doubles">Answered by doubles with a proved error bound.</param>
/// <param name="BigFloats">Answered by big-float intervals.</param>
/// <param name="Exact">Answered by an exact argument.</param>
/// <param name="Undecided">Not answered within the budget. The result need not depend on these.</param>
public readonly record struct LadderCounts(long Doubles, long BigFloats, long Exact, long Undecided)
{
    /// <summary>The counts of two runs together.</summary>
    public static LadderCounts operator +(LadderCounts left, LadderCounts right) =>
        new(
            left.Doubles + right.Doubles,
            left.BigFloats + right.BigFloats,
            left.Exact + right.Exact,
            left.Undecided + right.Undecided
        );
}

/// <summary>The one place where the sign of a <see cref="Real"/> is decided. It is safe to share between threads.</summary>
internal sealed class SignLadder(int budget = PrecisionBudget.Default)
{
    private readonly ConcurrentQueue<(Func<string> Equality, TieArguments Arguments)> ties = new();
    private long doubles,
        bigFloats,
        exact,
        undecided;

    public int Budget { get; } = PrecisionBudget.Require(budget);

    public LadderCounts Counts => new(doubles, bigFloats, exact, undecided);

    /// <summary>The equalities proved so far, in an order that does not depend on the threads.</summary>
    public IReadOnlyList<Tie> Ties() =>
        [
            .. ties.Select(tie => new Tie(tie.Equality(), tie.Arguments))
                .Distinct()
                .OrderBy(tie => tie.Equality, StringComparer.Ordinal)
                .ThenBy(tie => tie.Arguments),
        ];

    /// <summary>The sign of left − right.</summary>
    public Sign Compare(Real left, Real right, Func<string>? equality = null)
    {
        if (ReferenceEquals(left, right))
            return Sign.Zero;
        Sign rough = (left.Rough - right.Rough).Sign;
        return rough != Sign.Undecided ? Count(ref doubles, rough) : SignOf(left - right, equality);
    }

    /// <param name="value">The number in question.</param>
    /// <param name="equality">What it means for the number to be zero, if such a tie is worth reporting.</param>
    public Sign SignOf(Real value, Func<string>? equality = null)
    {
        if (value.Rough.Sign != Sign.Undecided)
            return Count(ref doubles, value.Rough.Sign);
        if (value.Constant is { } constant)
            return Settled(Verdicts.ToSign(constant.Sign), TieArguments.RationalArithmetic, equality);

        try
        {
            return Refine(value, equality);
        }
        catch (TimeLimitException)
        {
            return Count(ref undecided, Sign.Undecided);
        }
    }

    /// <summary>Records a tie that the caller has proved.</summary>
    public Sign Tie(TieArguments arguments, Func<string> equality) => Settled(Sign.Zero, arguments, equality);

    private Sign Refine(Real value, Func<string>? equality)
    {
        bool worthTrying = true;
        foreach (Precision precision in PrecisionBudget.Steps(Budget))
        {
            Deadline.Check();
            Sign sign = value.At(precision).Sign;
            if (sign != Sign.Undecided)
                return Count(ref bigFloats, sign);
            if (!worthTrying)
                continue;

            // A narrower enclosure may reveal a rational point, so a failed argument is tried again at each precision.
            ExactEvaluation evaluation = new(precision, Budget);
            sign = evaluation.SignOf(value);
            if (sign != Sign.Undecided)
                return Settled(sign, evaluation.Arguments, equality);
            worthTrying = !evaluation.GaveUp;
        }

        return Count(ref undecided, Sign.Undecided);
    }

    private Sign Settled(Sign sign, TieArguments arguments, Func<string>? equality)
    {
        if (sign == Sign.Zero && equality is not null)
            ties.Enqueue((equality, arguments));
        return Count(ref exact, sign);
    }

    private static Sign Count(ref long rung, Sign sign)
    {
        Interlocked.Increment(ref rung);
        return sign;
    }
}
