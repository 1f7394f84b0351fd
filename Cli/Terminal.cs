using LocationGame.Formats;

namespace LocationGame.Cli;

/// <summary>The standard streams: results go to <paramref name="Output"/>, and all else to <paramref name="Notes"/>.</summary>
internal sealed record Terminal(Stream Input, TextWriter Output, TextWriter Notes, bool ShowsProgress = false)
{
    /// <summary>The file that the shell has put behind standard input, if that is known.</summary>
    public FileIdentity? InputFile { get; init; }

    /// <summary>The width of the terminal behind standard output, if there is one.</summary>
    public int? Columns { get; init; }

    /// <summary>The columns for text on standard output. Some terminals report none.</summary>
    public int TextColumns => Columns is >= PlainText.LeastWidth and { } columns ? columns : PlainText.UsualWidth;

    /// <summary>The file behind standard output.</summary>
    public FileIdentity? OutputFile { get; init; }
}

internal enum ExitCode
{
    Decided = 0,
    No = 1,
    BadInput = 2,
    Undecided = 3,
}

/// <summary>Something the user can mend. The message says what and how.</summary>
internal sealed class UsageException(string message) : Exception(message);
