using System.Collections.Concurrent;

namespace LocationGame.Checker;

/// <summary>The steps of one check, and what they have shown so far. Another thread may ask for the verdict.</summary>
internal sealed class CertificateCheck(Stream stream, CheckOptions options)
{
    private readonly ConcurrentQueue<string> questions = [];
    private volatile Statements? statements;
    private volatile Summary? summary;

    public void Run(CancellationToken cancellationToken)
    {
        var certificate = new CertificateReader(cancellationToken).Read(stream);
        statements = new Statements(certificate.Result);
        summary = Summary.Of(certificate, cancellationToken);
        if (options.Market is { } expected)
            MarketComparison.Require(certificate.Customers, expected, cancellationToken);
        MarketComparison.RequireGame(certificate.Result, options);
        statements.RejectContradictions();
        if (!certificate.HasProof)
        {
            questions.Enqueue("The certificate has no proof, so the checker examined nothing.");
            return;
        }

        var ladder = new Ladder(certificate.PrecisionBudget, cancellationToken);
        var market = new Market(
            certificate.Customers,
            Crowd.Middle(certificate.Customers, ladder),
            ladder,
            certificate.Result.Firms,
            certificate.Result.Norm
        );
        var check = new ResultCheck(market, statements);
        var progress = new ProgressMeter(options.Progress, cancellationToken);
        foreach (var partition in Examine(certificate, market, progress))
        {
            partition.OpenQuestions.ForEach(questions.Enqueue);
            check.Add(partition);
        }
        check.Finish();
        progress.Report(1);
    }

    /// <summary>The verdict when nothing is refuted, given the reason if the check was cut short.</summary>
    public CheckResult Verdict(string? interruption = null)
    {
        string[] open = [.. new[] { interruption }.OfType<string>(), .. questions.Distinct()];
        var accepted = open.Length == 0 && statements is { Result.ClaimsAll: true } && !statements.Open.Any();
        return Wording.Verdict(accepted ? CheckStatus.Accepted : CheckStatus.Partial, statements, summary, open);
    }

    public CheckResult Rejection(string reason) => Wording.Rejection(reason, statements, summary);

    private IEnumerable<Findings> Examine(Certificate certificate, Market market, ProgressMeter progress)
    {
        if (certificate.Result is { Firms: not null } result)
        {
            var assignments = new Assignments(
                market,
                [.. result.Nash.Select(entry => entry.Witness).OfType<ClaimedPoint[]>()]
            );
            return certificate.Boxes is { } proof
                ? new BoxTreeCheck(market, certificate.Customers, proof, assignments).Run(
                    result.ClaimsAll,
                    progress.Report
                )
                : assignments.ExamineAll(progress.Report);
        }

        var memory = new PartitionMemory(market);
        PartitionTest Test((int[] Left, int[] Right) sides) => new(market, sides, memory);
        if (certificate.Tree is { } tree)
        {
            var workers = new Workers(options.Threads);
            return new TreeCheck(market, certificate.Customers, tree)
                .Leaves(workers, progress.Report)
                .SelectMany(batch => PartitionTest.RunAll(Array.ConvertAll(batch, Test), workers));
        }

        if (market.Everybody.Length == 1)
            return [Findings.OfOneCustomer(market)];
        var partitions = market.IsOnOneLine
            ? Partitions.OfLine(market, progress.Report)
            : Partitions.Of(market, market.Everybody, progress.Report);
        return partitions.Select(sides => Test(sides).Run());
    }
}
