namespace LocationGame.Checker;

/// <summary>
/// Shares out tasks that change nothing in common, nor read what the caller changes, so that no result depends on the
/// threads. The caller's thread is one of them, and the others work ahead while it uses a result.
/// </summary>
internal sealed class Workers(int threads)
{
    private readonly TaskFactory? others =
        threads == 1
            ? null
            : new(new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads - 1).ConcurrentScheduler);

    /// <summary>The results in order. The first task that failed throws in its turn.</summary>
    public IEnumerable<TResult> Map<T, TResult>(IEnumerable<T> items, Func<T, TResult> task)
    {
        Queue<Job<TResult>> jobs = [];
        TResult Next()
        {
            foreach (var job in jobs.TakeWhile(_ => !jobs.Peek().Outcome.IsCompleted))
                job.TryRun();
            return jobs.Dequeue().Outcome.GetAwaiter().GetResult();
        }

        try
        {
            foreach (var item in items)
            {
                var job = new Job<TResult>(() => task(item));
                jobs.Enqueue(job);
                others?.StartNew(job.TryRun);
                if (jobs.Count == 4 * Math.Min(threads, 1024))
                    yield return Next();
            }
            while (jobs.Count > 0)
                yield return Next();
        }
        finally
        {
            // When the caller stops early, no task outlives it.
            foreach (var begun in jobs.Where(job => !job.TryClaim()).ToList())
                Task.WaitAny(begun.Outcome);
        }
    }

    // It is run by whichever thread claims it first.
    private sealed class Job<TResult>(Func<TResult> task)
    {
        private readonly TaskCompletionSource<TResult> outcome = new();
        private bool isClaimed;

        public Task<TResult> Outcome => outcome.Task;

        public bool TryClaim() => !Interlocked.Exchange(ref isClaimed, true);

        public void TryRun()
        {
            try
            {
                if (TryClaim())
                    outcome.SetResult(task());
            }
            catch (Exception failure)
            {
                outcome.SetException(failure);
            }
        }
    }
}
