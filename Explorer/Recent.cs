using LocationGame.Equilibria;

namespace LocationGame.Explorer;

/// <summary>One request, and how far the computation that it waits for has come.</summary>
internal sealed class Waiter(CancellationToken aborted)
{
    public CancellationToken Aborted => aborted;

    public Func<StageProgress?> Progress { get; set; } = () => null;

    /// <summary>A computation that no other request shares.</summary>
    public Task<T> Alone<T>(Func<IProgress<StageProgress>, CancellationToken, T> compute) =>
        new Recent<T>(0).For("", this, compute);
}

/// <summary>The last few computations of one kind. Requests for the same one share it, and it is cancelled when none waits for it.</summary>
internal sealed class Recent<T>(int capacity)
{
    private readonly OrderedDictionary<string, Computation> kept = [];

    public async Task<T> For(string key, Waiter waiter, Func<IProgress<StageProgress>, CancellationToken, T> compute)
    {
        waiter.Aborted.ThrowIfCancellationRequested();
        Computation? computation;
        lock (kept)
        {
            if (!kept.Remove(key, out computation) || computation.IsAbandoned)
                computation = new(compute);
            (kept[key], waiter.Progress) = (computation, () => computation.Progress);
            computation.Waiters++;
            if (kept.Count > capacity)
                kept.RemoveAt(0);
        }

        try
        {
            return await computation.Result.WaitAsync(waiter.Aborted);
        }
        finally
        {
            lock (kept)
            {
                if (--computation.Waiters == 0 && !computation.Result.IsCompletedSuccessfully)
                    computation.Abandon();
            }
        }
    }

    /// <summary>It gets a thread of its own, so that a long one does not hold up the requests that would replace it.</summary>
    private sealed class Computation : IProgress<StageProgress>
    {
        private readonly Action cancel;

        public Computation(Func<IProgress<StageProgress>, CancellationToken, T> compute)
        {
            CancellationTokenSource source = new();
            cancel = source.Cancel;
            Result = Task.Factory.StartNew(
                () => compute(this, source.Token),
                source.Token,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        public Task<T> Result { get; }

        public StageProgress? Progress { get; private set; }

        public int Waiters { get; set; }

        public bool IsAbandoned { get; private set; }

        public void Report(StageProgress value) => Progress = value;

        public void Abandon()
        {
            IsAbandoned = true;
            cancel();
        }
    }
}
