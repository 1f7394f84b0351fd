namespace LocationGame.Checker;

/// <summary>Passes progress on in steps of a thousandth, and falls silent once the check is stopped.</summary>
internal sealed class ProgressMeter(IProgress<double>? listener, CancellationToken cancellationToken)
{
    private const int Steps = 1000;

    private int reported = -1;

    public void Report(double share)
    {
        if ((int)(share * Steps) <= reported || cancellationToken.IsCancellationRequested)
            return;
        reported = (int)(share * Steps);
        listener?.Report(share);
    }
}
