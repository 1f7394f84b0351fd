namespace LocationGame.Checker;

/// <summary>Puts a verdict into words. It decides nothing.</summary>
internal static class Wording
{
    private const int MostQuotations = 10,
        MostQuotedCharacters = 200;

    public static CheckResult Refusal(string cause) => new(CheckStatus.Refused, cause);

    public static CheckResult Rejection(string reason, Statements? statements, Summary? summary) =>
        Result(CheckStatus.Rejected, _ => reason, statements, summary, []);

    public static CheckResult Verdict(CheckStatus status, Statements? statements, Summary? summary, string[] questions)
    {
        var (nash, firms) = (statements?.Nash.Entries.Length, statements?.Result.Firms);
        var local = firms is null ? $" and {statements?.Local.Numbers.Count(number => number > nash)} other local" : "";
        var listed = $"{nash} Nash{local} entries";
        var exchange =
            firms is not null && firms.Numbers.DistinctBy(k => firms[k]).Count() == firms.Count
                ? ""
                : " Like firms may be exchanged.";
        string Message(int unconfirmed) =>
            statements is null ? "The certificate was not read in time. Nothing is proved."
            : status == CheckStatus.Accepted
                ? $"{listed} are confirmed, and none is missing.{exchange}{summary?.Precision}"
            : unconfirmed == 0 ? $"No step failed for {listed}, but questions are open.{exchange}{summary?.Precision}"
            : $"No step failed for {listed}, but questions are open, and {Count(unconfirmed, "statement")} unproved.{exchange}";
        if (questions.Length == 0 && statements?.Open.FirstOrDefault() is { } first)
        {
            var others = statements.Open.Skip(1).Any() ? ", and more" : "";
            questions = [$"The checker could not prove {first.Label}{others}."];
        }
        return Result(status, Message, statements, summary, questions);
    }

    private static CheckResult Result(
        CheckStatus status,
        Func<int, string> message,
        Statements? statements,
        Summary? summary,
        string[] questions
    )
    {
        var firms = statements?.Result.Firms;
        IEnumerable<CheckedEntry> Entries(ListStatements list) =>
            list.Entries.Select((_, index) => new CheckedEntry(list, index, isGeneral: firms is not null));
        Statement[] unconfirmed = [.. statements?.Open ?? [new("the whole certificate")]];
        return new CheckResult(status, message(unconfirmed.Length))
        {
            OpenQuestions = [.. status == CheckStatus.Partial ? statements?.Result.Undecided ?? [] : [], .. questions],
            CheckerQuestions = questions,
            Unconfirmed = Array.ConvertAll(unconfirmed, statement => statement.Name),
            UnconfirmedInWords = Array.ConvertAll(unconfirmed, statement => statement.Label),
            Remarks = statements is null ? [] : [.. Remarks(statements.Result)],
            Market = summary?.Market,
            Distance = statements?.Result.Norm.Name,
            Firms =
            [
                .. firms?.Numbers.Select(k => (Decimals.Exactly(firms[k].Cost), Decimals.Exactly(firms[k].Rate))) ?? [],
            ],
            Entries = statements is null ? [] : [.. Entries(statements.Nash), .. Entries(statements.Local)],
            PriceOfAnarchy = statements is { PriceOfAnarchy.IsConfirmed: true, Result.PriceOfAnarchy: { } price }
                ? (Decimals.Down(price.Lo), Decimals.Up(price.Hi))
                : null,
        };
    }

    private static IEnumerable<string> Remarks(ClaimedResult result)
    {
        foreach (var question in result.Undecided.Take(MostQuotations))
            yield return $"The certificate calls this undecided: {Quotation.Of(question, MostQuotedCharacters)}";
        if (result.Undecided.Length > MostQuotations)
            yield return $"The certificate calls {result.Undecided.Length - MostQuotations} more undecided.";
        if (result.Ties > 0)
            yield return $"The certificate's list of ties ({result.Ties}) holds remarks, which are not proved.";
    }

    private static string Count(int count, string noun) => count == 1 ? $"1 {noun} is" : $"{count} {noun}s are";
}
