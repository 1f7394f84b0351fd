using LocationGame.Checker;
using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>Runs some checks on one market, and takes a crash or a time-out for a failure.</summary>
internal abstract class MarketJudge
{
    public static TimeSpan UsualTimeLimit { get; } = TimeSpan.FromMinutes(1);

    public TimeSpan TimeLimit { get; init; } = UsualTimeLimit;

    public CancellationToken Cancellation { get; init; }

    public Judgement Of(IReadOnlyList<Customer> rows, Random random)
    {
        using Deadline deadline = new(TimeLimit, Cancellation);
        Judgement judgement = Guarded(() => Examine(rows, random, deadline));
        return deadline.Remaining > TimeSpan.Zero
            ? judgement
            : new(
                StressVerdict.Failed,
                FormattableString.Invariant($"it ran out of time after {TimeLimit.TotalSeconds} s"),
                TimedOut: true
            );
    }

    private static Judgement Guarded(Func<Judgement> examine)
    {
        try
        {
            return examine();
        }
        catch (Exception crash) when (crash is not OperationCanceledException)
        {
            return new(StressVerdict.Failed, $"{crash.GetType().Name}: {crash.Message}");
        }
    }

    /// <summary>The most places in a market that the checks can afford.</summary>
    public virtual int MostPlaces => int.MaxValue;

    /// <summary>The most places in the occasional large market, which gets fewer checks; 0 if there should be none.</summary>
    public abstract int MostPlacesIfLarge(StressFamily family);

    protected abstract Judgement Examine(IReadOnlyList<Customer> rows, Random random, Deadline deadline);

    protected Judgement AskTheChecker(Solution solution, Deadline deadline) =>
        Certificate.Verify(solution, deadline.Remaining, Cancellation) switch
        {
            { Status: CheckStatus.Accepted } => new(StressVerdict.Passed, ""),
            { Status: CheckStatus.Partial } partial => new(
                StressVerdict.Undecided,
                solution.IsComplete
                    ? $"for the checker, {partial.CheckerQuestions.Concat(partial.Unconfirmed).First()}"
                    : solution.Undecided[0],
                Math.Max(1, partial.OpenQuestions.Count)
            ),
            var refusal => new(StressVerdict.Failed, $"the checker says: {refusal.Message}"),
        };
}
