using System.Diagnostics;

namespace LocationGame.Geometry;

/// <summary>
/// The time limit and the cancellation of the call in progress. It is ambient, because a number refines itself long after
/// it was made, on behalf of whoever asks. Every long loop calls <see cref="Check"/>.
/// </summary>
/// <remarks>It reads the clock rather than waiting for a timer, which is late when all threads are busy.</remarks>
internal sealed class Deadline : IDisposable
{
    /// <summary>The open question of every result that was cut short.</summary>
    public const string Question = "whether more can be proved, since the time limit was reached";

    private static readonly AsyncLocal<Deadline?> Current = new();

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly Deadline? outer = Current.Value;
    private readonly TimeSpan? limit;
    private readonly CancellationToken cancellation;
    private volatile bool ended,
        wasReached;
    private long polls;

    /// <summary>Holds until it is disposed, on this thread and on those that it hands work to. Outer deadlines hold too.</summary>
    public Deadline(TimeSpan? limit, CancellationToken cancellation = default)
    {
        (this.limit, this.cancellation) = (limit, cancellation);
        Current.Value = this;
    }

    /// <summary>Whether a time limit has stopped any work under this deadline.</summary>
    public bool WasReached => wasReached;

    /// <summary>A limit on looks at the clock, which stops a run on one thread at the same point every time.</summary>
    public long? MostPolls { get; init; }

    /// <summary>The looks at the clock so far, if they are limited.</summary>
    public long Polls => polls;

    /// <summary>The time that is left, which is never negative; null without a limit.</summary>
    public TimeSpan? Remaining =>
        limit is { } whole ? TimeSpan.FromTicks(Math.Max(0, (whole - Stopwatch.GetElapsedTime(start)).Ticks)) : null;

    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    /// <exception cref="TimeLimitException">Its time is up.</exception>
    public static void Check()
    {
        if (IsUp())
            throw new TimeLimitException();
    }

    /// <summary>Whether the time is up, for a caller that then gives up by itself.</summary>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static bool IsUp()
    {
        bool late = false;
        for (Deadline? deadline = Current.Value; deadline is { ended: false }; deadline = deadline.outer)
        {
            deadline.cancellation.ThrowIfCancellationRequested();
            late |= deadline.Remaining == TimeSpan.Zero;
            late |= deadline.MostPolls is long most && Interlocked.Increment(ref deadline.polls) > most;
        }

        if (!late)
            return false;
        for (Deadline? deadline = Current.Value; deadline is { ended: false }; deadline = deadline.outer)
            deadline.wasReached = true;
        return true;
    }

    /// <summary>The open questions, each once, with <see cref="Question"/> first if time has run out.</summary>
    public static List<string> WithQuestion(IEnumerable<string> open) =>
        [.. (Current.Value is { ended: false, wasReached: true } ? open.Prepend(Question) : open).Distinct()];

    public void Dispose()
    {
        // A progress handler may outlive the call that it inherited the deadline from.
        ended = true;
        Current.Value = outer;
    }
}

/// <summary>Unwinds work whose time is up, to the nearest caller that can report what is proved so far.</summary>
internal sealed class TimeLimitException() : TimeoutException("The time limit was reached.");
