using System.Diagnostics;

namespace LocationGame.Checker;

/// <summary>Keeps a time limit without a timer, which a busy thread pool would delay.</summary>
internal static class Deadline
{
    // How long a cancelled step may take to notice. One that is blocked, or cannot be interrupted, is left behind.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.2);

    /// <summary>Works on a thread of its own while the caller watches the clock. False if time ran out.</summary>
    public static bool Run(Action<CancellationToken> work, TimeSpan? limit, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (limit is null)
        {
            work(cancellationToken);
            return true;
        }
        if (limit == TimeSpan.Zero)
            return false;

        var clock = Stopwatch.StartNew();
        using var stop = new CancellationTokenSource();
        var token = stop.Token;
        var task = Task.Factory.StartNew(
            () => work(token),
            token,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            while (!task.IsCompleted && limit.Value - clock.Elapsed is { Ticks: > 0 } left)
                Task.WaitAny([task], (int)Math.Clamp(left.TotalMilliseconds, 1, int.MaxValue), cancellationToken);
            if (!task.IsCompleted)
                return false;
            task.GetAwaiter().GetResult();
            return true;
        }
        finally
        {
            stop.Cancel();
            Task.WaitAny([task], Grace);
        }
    }
}
