namespace LocationGame.Checker;

/// <summary>Checks certificates of format 1, with no code from the solver that wrote them.</summary>
public static class CertificateChecker
{
    /// <summary>Finds the market's equilibria anew, guided by the proof, and compares them with the result.</summary>
    /// <param name="certificate">UTF-8 JSON. It is read to its end, and left open.</param>
    /// <param name="cancellationToken">Stops the check with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>The verdict. Bad input is refused or rejected, and never throws.</returns>
    public static CheckResult Check(Stream certificate, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(certificate);
        try
        {
            return Check(CertificateReader.Read(certificate, cancellationToken), new Ladder(cancellationToken));
        }
        catch (RefusalException refusal)
        {
            return new CheckResult(CheckStatus.Refused, refusal.Message, []);
        }
        catch (RejectionException rejection)
        {
            return new CheckResult(CheckStatus.Rejected, rejection.Message, []);
        }
    }

    private static CheckResult Check(Certificate certificate, Ladder ladder)
    {
        var market = new Market(certificate.Customers, ladder);
        var found = new Findings(market);
        var partitions = certificate.Tree is { } tree
            ? new TreeCheck(market, certificate.Customers, tree).Leaves()
            : Partitions.Sweep(market);
        foreach (var (left, right) in partitions)
            found.Examine(left, right);

        var result = certificate.Result;
        new ResultCheck(market, found, result).Run();
        string[] open = [.. result.Undecided, .. found.OpenQuestions.Distinct()];
        var listed = $"{result.Nash.Length} Nash and {result.Local.Length} local entries";
        return open.Length == 0
            ? new CheckResult(CheckStatus.Accepted, $"{listed} are confirmed, and none is missing.", open)
            : new CheckResult(CheckStatus.Partial, $"No step failed for {listed}, but questions are open.", open);
    }
}
