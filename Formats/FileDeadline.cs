using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>
/// A time limit on reading a market or writing a result, which take no options of their own. Writing needs one because
/// proved digits refine their numbers. It holds until it is disposed.
/// </summary>
internal sealed class FileDeadline(TimeSpan? limit, CancellationToken cancellation = default) : IDisposable
{
    /// <inheritdoc cref="Deadline.Question"/>
    public const string Question = Deadline.Question;

    private readonly Deadline deadline = new(limit, cancellation);

    /// <inheritdoc cref="Deadline.WasReached"/>
    public bool WasReached => deadline.WasReached;

    /// <inheritdoc cref="Deadline.Remaining"/>
    public TimeSpan? Remaining => deadline.Remaining;

    /// <inheritdoc cref="Deadline.WithQuestion"/>
    public static List<string> WithQuestion(IEnumerable<string> open) => Deadline.WithQuestion(open);

    public void Dispose() => deadline.Dispose();
}
