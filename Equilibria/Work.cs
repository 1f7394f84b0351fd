using System.Runtime.ExceptionServices;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>What one long call shares: its options, its ladder, its threads, its progress and its deadline.</summary>
internal sealed class Work : IDisposable
{
    private const int ReportsPerStage = 200;

    private readonly IProgress<StageProgress>? progress;
    private readonly Deadline deadline;
    private Action? whenSlow;

    public Work(SolveOptions? options, IProgress<StageProgress>? progress, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Options = options ?? new SolveOptions();
        Ladder = new SignLadder(Options.PrecisionBudget);
        (this.progress, Cancellation) = (progress, cancellation);
        deadline = new Deadline(Options.TimeLimit, cancellation);
    }

    public SolveOptions Options { get; }

    public SignLadder Ladder { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>What one thread does, between two of its tasks, once a quarter of the time limit has gone.</summary>
    public Action? WhenSlow
    {
        get => whenSlow;
        set => whenSlow = value;
    }

    /// <summary>The share of the time limit that is left; 1 without one.</summary>
    public double ShareLeft => deadline.Remaining / Options.TimeLimit ?? 1;

    public void Dispose() => deadline.Dispose();

    public void Report(string stage, double fraction) => progress?.Report(new StageProgress(stage, fraction));

    /// <summary>Computes independent results on all threads. They come back in order, whichever thread was first.</summary>
    public T[] Map<T>(string stage, int count, Func<int, T> compute)
    {
        var results = new T[count];
        int taken = -1,
            done = 0,
            stride = Math.Max(1, count / ReportsPerStage);
        OnAllThreads(count, () =>
        {
            try
            {
                for (int index; (index = Interlocked.Increment(ref taken)) < count; )
                {
                    Deadline.Check();
                    if (ShareLeft < 0.75)
                        Interlocked.Exchange(ref whenSlow, null)?.Invoke();
                    results[index] = compute(index);
                    int finished = Interlocked.Increment(ref done);
                    if (finished % stride == 0 || finished == count)
                        Report(stage, (double)finished / count);
                }
            }
            finally
            {
                // After a failure the other threads should stop too.
                Volatile.Write(ref taken, count);
            }
        });
        return results;
    }

    private void OnAllThreads(int mostUseful, Action worker)
    {
        int threads = Math.Min(Options.Threads, mostUseful);
        if (threads <= 1)
        {
            worker();
            return;
        }

        try
        {
            Parallel.For(0, threads, new ParallelOptions { MaxDegreeOfParallelism = threads }, _ => worker());
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }
    }
}
