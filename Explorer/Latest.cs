namespace LocationGame.Explorer;

/// <summary>The newest computation of one kind. Asking for the same again shares it, and asking for another cancels it.</summary>
internal sealed class Latest<T> : IDisposable
{
    private readonly Lock guard = new();
    private (string Key, Task<T> Result, CancellationTokenSource Cancellation)? newest;

    /// <summary>The computation gets a thread of its own, so that a long one does not hold up the requests that would replace it.</summary>
    public Task<T> For(string key, Func<CancellationToken, T> compute)
    {
        lock (guard)
        {
            if (newest is { Result: { IsFaulted: false, IsCanceled: false } result } && newest.Value.Key == key)
                return result;
            Dispose();
            CancellationTokenSource cancellation = new();
            CancellationToken token = cancellation.Token;
            result = Task.Factory.StartNew(
                () => compute(token),
                token,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
            newest = (key, result, cancellation);
            return result;
        }
    }

    /// <summary>Cancels the computation. Another may follow.</summary>
    public void Dispose()
    {
        lock (guard)
        {
            newest?.Cancellation.Cancel();
            newest = null;
        }
    }
}
