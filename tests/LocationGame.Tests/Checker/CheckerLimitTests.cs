using System.Text.Json.Nodes;

namespace LocationGame.Tests;

public class CheckerLimitTests
{
    [Test]
    public void ProgressRisesToOne([Values(SearchMethod.Sweep, SearchMethod.Pruned)] SearchMethod method)
    {
        List<double> shares = [];
        CheckOptions options = new() { Progress = new Listener(shares.Add), TimeLimit = TimeSpan.MaxValue };
        CheckResult result = CertificateChecker.Check(Certificates.Of(PaperExamples.One, method).ToStream(), options);
        Assert.That(result.Status, Is.EqualTo(CheckStatus.Accepted));
        Assert.That(shares, Has.Count.GreaterThan(10).And.Ordered);
        Assert.That(shares[^1], Is.EqualTo(1));
    }

    [Test]
    public void TheTimeLimitKeepsWhatIsConfirmedAndNamesTheRest()
    {
        // The check is held up between its two partitions until the verdict is in.
        JsonNode certificate = Certificates.Of(Market.Of((0, 0, 1), (1, 0, 1), (2, 0, 1)));
        TaskCompletionSource verdict = new();
        CheckOptions options = new()
        {
            TimeLimit = TimeSpan.FromSeconds(2),
            Progress = new Listener(share => (share > 0.5 ? verdict.Task : Task.CompletedTask).Wait()),
        };
        CheckResult result = CertificateChecker.Check(certificate.ToStream(), options);
        verdict.SetResult();
        Assert.That(result.Status, Is.EqualTo(CheckStatus.Partial));
        Assert.That(result.OpenQuestions, Has.One.Contains("time limit was reached"));
        Assert.That(result.Entries.Select(entry => entry.IsConfirmed), Has.Some.True.And.Some.False);
        foreach (CheckedEntry entry in result.Entries)
            Assert.That(result.Unconfirmed.Contains(entry.Name), Is.EqualTo(!entry.IsConfirmed));
        Assert.That(result.Unconfirmed, Does.Contain("nash[0].socialOptimum"));
    }

    [Test]
    public void TheTimeLimitHoldsWhileReading()
    {
        TaskCompletionSource verdict = new();
        using StalledStream stalled = new(verdict.Task.Wait);
        CheckResult result = CertificateChecker.Check(stalled, new CheckOptions { TimeLimit = TimeSpan.FromTicks(1) });
        verdict.SetResult();
        Assert.That(result.Status, Is.EqualTo(CheckStatus.Partial));
        Assert.That(result.Unconfirmed, Is.EqualTo(new[] { "the whole certificate" }));
    }

    [Test]
    public void CancellationThrows([Values] bool withTimeLimit)
    {
        using CancellationTokenSource source = new();
        TaskCompletionSource verdict = new();
        CheckOptions options = new()
        {
            TimeLimit = withTimeLimit ? TimeSpan.FromHours(1) : null,
            Progress = new Listener(_ =>
            {
                source.Cancel();
                (withTimeLimit ? verdict.Task : Task.CompletedTask).Wait();
            }),
        };
        Assert.That(
            () => CertificateChecker.Check(Certificates.Of(PaperExamples.One).ToStream(), options, source.Token),
            Throws.InstanceOf<OperationCanceledException>()
        );
        verdict.SetResult();
    }

    [Test]
    public void TheFirstFalseCellIsNamedWhateverTheThreads([Values("1", "2", "7")] string threads)
    {
        JsonNode certificate = Certificates.Of(PrunedSearchTests.Draw("square", 120, 1), SearchMethod.Pruned);
        Assert.That(Certificates.Verify(certificate, "--threads", threads).Exit, Is.Zero);
        JsonNode[] drops = [.. certificate["proof"]["cells"].AsArray().Where(cell => cell["drop"] is not null)];
        foreach (JsonNode cell in drops[(drops.Length / 3)..])
            cell["drop"] = new JsonArray(0, 0);
        Assert.That(
            Certificates.Verify(certificate, "--threads", threads).Output,
            Does.Contain($"Cell {drops[drops.Length / 3].GetElementIndex()} of the proof has a drop")
        );
    }

    [Test]
    public void ALocalEquilibriumPassedOffAsNashGetsOneVerdictWhateverTheThreads()
    {
        JsonNode certificate = Certificates.Of(PrunedSearchTests.Draw("square", 400, 1), SearchMethod.Pruned);
        JsonArray nash = certificate["result"]["nash"].AsArray();
        JsonNode impostor = certificate["result"]
            ["local"]
            .AsArray()
            .Last(local => nash.All(entry => !JsonNode.DeepEquals(entry["socialCost"], local["socialCost"])))
            .DeepClone();
        impostor["socialOptimum"] = false;
        nash.Add(impostor);
        string[] outputs =
        [
            .. new[] { "1", "2", "7" }.Select(n => Certificates.Verify(certificate, "--threads", n).Output),
        ];
        Assert.That(outputs, Has.All.EqualTo(outputs[0]).And.All.Contains($"Rejected: entry {nash.Count} is"));
    }

    [Test]
    public void RunningOutOfMemoryIsARefusal([Values] bool withTimeLimit)
    {
        CheckOptions options = new()
        {
            TimeLimit = withTimeLimit ? TimeSpan.FromHours(1) : null,
            Progress = new Listener(_ => throw new InsufficientMemoryException()),
        };
        CheckResult result = CertificateChecker.Check(Certificates.Of(PaperExamples.One).ToStream(), options);
        Assert.That(result.Status, Is.EqualTo(CheckStatus.Refused));
        Assert.That(result.Message, Does.Contain("not enough memory"));
    }

    // Asking for another game ends the check as soon as the certificate is read, before any sweep.
    [TestCase(5000, 1, "another game")]
    [TestCase(5001, 2, "at most 5,000 customers")]
    public void ALongSweepIsRefusedIfEvenOneCustomerIsOffTheLine(int count, int exit, string message)
    {
        JsonNode certificate = Certificates.WithoutEntries(
            "sweep",
            Enumerable.Range(1, count).Select(k => ($"{k}", k < count ? "0" : "1e-99", "1"))
        );
        var run = Certificates.Verify(certificate, "--firms", "3");
        Assert.That(run.Exit, Is.EqualTo(exit));
        Assert.That(run.Output + run.Notes, Does.Contain(message));
    }

    [TestCase((1 << 30) + 1, 0)]
    [TestCase(1 << 30, (1 << 30) + 1)]
    public void MoreThanAGibibyteIsRefusedWhetherAnnouncedOrRead(int announced, int length)
    {
        using Zeros zeros = new(announced, length);
        Certificates.AssertVerdict(CertificateChecker.Check(zeros), CheckStatus.Refused, "larger than 1 GiB");
    }

    [TestCase(typeof(IOException))]
    [TestCase(typeof(InvalidDataException))]
    public void AStreamThatFailsIsRefused(Type failure)
    {
        using StalledStream broken = new(() => throw (Exception)Activator.CreateInstance(failure));
        Certificates.AssertVerdict(CertificateChecker.Check(broken), CheckStatus.Refused, "cannot be read");
    }

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }

    private sealed class StalledStream(Action beforeReading) : MemoryStream
    {
        public override int Read(Span<byte> buffer)
        {
            beforeReading();
            return 0;
        }
    }

    private sealed class Zeros(int announced, int left) : MemoryStream
    {
        public override long Length => announced;

        public override int Read(byte[] buffer, int offset, int count)
        {
            count = Math.Min(count, left);
            Array.Clear(buffer, offset, count);
            left -= count;
            return count;
        }
    }
}
