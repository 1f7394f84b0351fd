using System.Text;
using LocationGame.Checker;
using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>Runs some checks on one market, and takes a crash or a time-out for a failure.</summary>
internal abstract class MarketJudge
{
    private const int OneStoppedIn = 3;

    public static TimeSpan UsualTimeLimit { get; } = TimeSpan.FromMinutes(1);

    public TimeSpan TimeLimit { get; init; } = UsualTimeLimit;

    public CancellationToken Cancellation { get; init; }

    public Judgement Of(IReadOnlyList<Customer> rows, Random random)
    {
        using Deadline deadline = new(TimeLimit, Cancellation);
        Judgement judgement = Guarded(() => Examine(rows, random, deadline));
        if (
            judgement.Verdict != StressVerdict.Failed
            && random.Next(OneStoppedIn) == 0
            && Guarded(() => StopEarly(rows, random, deadline)) is { Verdict: StressVerdict.Failed } stopped
        )
        {
            judgement = stopped with { Reason = $"when stopped early, {stopped.Reason}" };
        }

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

    /// <summary>The solver, with one of its searches.</summary>
    protected abstract Func<Market, Solution> AnySearch(Random random);

    protected abstract Judgement Examine(IReadOnlyList<Customer> rows, Random random, Deadline deadline);

    protected Judgement AskTheChecker(Solution solution, Deadline deadline, string? certificate = null)
    {
        using MemoryStream stream = new(Encoding.UTF8.GetBytes(certificate ?? solution.ToCertificate()));
        return CertificateChecker.Check(
            stream,
            new CheckOptions { TimeLimit = deadline.Remaining },
            Cancellation
        ) switch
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

    /// <summary>Stops a run, and sometimes the writing of its digits too. Looks at the clock are counted, so a seed repeats the stop.</summary>
    private Judgement StopEarly(IReadOnlyList<Customer> rows, Random random, Deadline deadline)
    {
        Func<Market, Solution> solve = AnySearch(random);
        static (T Result, long Polls) Within<T>(long polls, Func<T> run)
        {
            using Deadline counted = new(null) { MostPolls = polls };
            return (run(), counted.Polls);
        }

        long whole = Within(long.MaxValue, () => solve(Market.Of(rows))).Polls;

        // Findings are compared and listed in a run's last moments, so stops crowd there.
        long stop = whole - (long)Math.Pow(whole, random.NextDouble());
        Solution stopped = Within(stop, () => solve(Market.Of(rows))).Result;
        try
        {
            string certificate = Within(random.Pick(long.MaxValue, random.Next(100)), () =>
                stopped.ToCertificate()
            ).Result;
            return AskTheChecker(stopped, deadline, certificate);
        }
        catch (TimeoutException)
        {
            // The command then writes no certificate either.
            return new(StressVerdict.Passed, "");
        }
    }
}
