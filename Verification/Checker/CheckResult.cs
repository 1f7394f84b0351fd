namespace LocationGame.Checker;

/// <summary>The verdict on a certificate.</summary>
public enum CheckStatus
{
    /// <summary>The file is malformed, cut short, past a limit, or of a later format.</summary>
    Refused,

    /// <summary>A step of the check failed.</summary>
    Rejected,

    /// <summary>No step failed, but the result or the checker leaves questions open.</summary>
    Partial,

    /// <summary>Every statement of the result is confirmed, and nothing is missing.</summary>
    Accepted,
}

/// <summary>What checking a certificate found.</summary>
public sealed class CheckResult
{
    internal CheckResult(CheckStatus status, string message, IReadOnlyList<string> openQuestions) =>
        (Status, Message, OpenQuestions) = (status, message.ReplaceLineEndings(" "), openQuestions);

    /// <summary>The verdict.</summary>
    public CheckStatus Status { get; }

    /// <summary>One line. A rejection names the step that failed, and a refusal the cause.</summary>
    public string Message { get; }

    /// <summary>The result's own open questions, and any that the checker could not settle.</summary>
    public IReadOnlyList<string> OpenQuestions { get; }
}
