using System.Runtime.ExceptionServices;

namespace LocationGame.Checker;

/// <summary>Shares out tasks that change nothing in common, so that no result depends on the threads.</summary>
internal sealed class Workers(int threads)
{
    /// <summary>The results in order. The first task that failed throws in its turn.</summary>
    public IEnumerable<TResult> Map<T, TResult>(IEnumerable<T> items, Func<T, TResult> task)
    {
        foreach (var batch in items.Chunk(threads == 1 ? 1 : 4 * Math.Min(threads, 1024)))
        {
            var results = new (TResult Value, ExceptionDispatchInfo? Failure)[batch.Length];
            Parallel.For(0, batch.Length, new ParallelOptions { MaxDegreeOfParallelism = threads }, i =>
            {
                try
                {
                    results[i].Value = task(batch[i]);
                }
                catch (Exception failure)
                {
                    results[i].Failure = ExceptionDispatchInfo.Capture(failure);
                }
            });
            foreach (var (value, failure) in results)
            {
                failure?.Throw();
                yield return value;
            }
        }
    }
}
