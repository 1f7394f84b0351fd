namespace LocationGame.Checker;

/// <summary>Checks certificates of formats 1 to 3, with no code from the solver that wrote them.</summary>
public static class CertificateChecker
{
    /// <summary>Finds the market's equilibria anew, guided by the proof, and compares them with the result.</summary>
    /// <param name="certificate">UTF-8 JSON. It is read to its end, and left open.</param>
    /// <param name="cancellationToken">Stops the check with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>The verdict. Bad input is refused or rejected, and never throws.</returns>
    public static CheckResult Check(Stream certificate, CancellationToken cancellationToken = default) =>
        Check(certificate, new CheckOptions(), cancellationToken);

    /// <summary>Checks a certificate with a time limit, reports of progress, or an expected market.</summary>
    /// <param name="certificate">UTF-8 JSON. It is left open. A read that blocks may outlast the time limit.</param>
    /// <param name="options">How to check.</param>
    /// <param name="cancellationToken">Stops the check with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>The verdict. Bad input, or a lack of memory, is refused or rejected, and never throws.</returns>
    public static CheckResult Check(
        Stream certificate,
        CheckOptions options,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(certificate);
        ArgumentNullException.ThrowIfNull(options);
        try
        {
            return Judge(certificate, options, cancellationToken);
        }
        catch (RefusalException refusal)
        {
            return Wording.Refusal(refusal.Message);
        }
        // Sorting wraps whatever its comparisons throw.
        catch (Exception error) when (error.GetBaseException() is OutOfMemoryException)
        {
            return Wording.Refusal("There is not enough memory to check this certificate. Allow the process more.");
        }
        catch (InvalidOperationException error) when (error.InnerException is OperationCanceledException)
        {
            throw new OperationCanceledException(cancellationToken);
        }
    }

    private static CheckResult Judge(Stream certificate, CheckOptions options, CancellationToken cancellationToken)
    {
        var check = new CertificateCheck(certificate, options);
        try
        {
            return Deadline.Run(check.Run, options.TimeLimit, cancellationToken)
                ? check.Verdict()
                : check.Verdict("The time limit was reached before the checker had finished.");
        }
        catch (RejectionException rejection)
        {
            return check.Rejection(rejection.Message);
        }
        catch (UndecidedException)
        {
            return check.Verdict("The checker reached its limit of precision before it had finished.");
        }
    }
}
