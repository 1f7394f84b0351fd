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
    internal CheckResult(CheckStatus status, string message) =>
        (Status, Message) = (status, message.ReplaceLineEndings(" "));

    /// <summary>The verdict.</summary>
    public CheckStatus Status { get; }

    /// <summary>One line. A rejection names the step that failed, and a refusal the cause.</summary>
    public string Message { get; }

    /// <summary>
    /// The result's own open questions, word for word, and then <see cref="CheckerQuestions"/>. The former are
    /// untrusted text; <see cref="Remarks"/> has them in a form that is safe to show.
    /// </summary>
    public IReadOnlyList<string> OpenQuestions { get; internal init; } = [];

    /// <summary>The questions that the checker itself could not settle.</summary>
    public IReadOnlyList<string> CheckerQuestions { get; internal init; } = [];

    /// <summary>
    /// The result's statements that are neither confirmed nor refuted, such as <c>nash[0].socialOptimum</c>. A
    /// rejection ends the check, so it also leaves here whatever was not reached.
    /// </summary>
    public IReadOnlyList<string> Unconfirmed { get; internal init; } = [];

    /// <summary>The same statements for a person, with each entry by its <see cref="CheckedEntry.Number"/>.</summary>
    public IReadOnlyList<string> UnconfirmedInWords { get; internal init; } = [];

    /// <summary>A few lines on what the certificate says without proof. Its own words are quoted and escaped.</summary>
    public IReadOnlyList<string> Remarks { get; internal init; } = [];

    /// <summary>The market that the certificate is about, or null if the check did not get so far.</summary>
    public CheckedMarket? Market { get; internal init; }

    /// <summary>
    /// Each firm's production cost and transport rate, as an exact decimal or fraction. It is empty for a certificate
    /// of format 1, which is about the paper's game.
    /// </summary>
    public IReadOnlyList<(string Cost, string Rate)> Firms { get; internal init; } = [];

    /// <summary>
    /// The name of the game's distance, such as <c>manhattan</c> or <c>l1.5</c>. It is <c>euclidean</c> for a
    /// certificate of format 1, and null if the check did not get so far.
    /// </summary>
    public string? Distance { get; internal init; }

    /// <summary>The Nash entries and then the local ones, as the certificate lists them.</summary>
    public IReadOnlyList<CheckedEntry> Entries { get; internal init; } = [];

    /// <summary>The bounds on the price of anarchy if they are confirmed, rounded outward to 20 digits.</summary>
    public (string Lower, string Upper)? PriceOfAnarchy { get; internal init; }
}
