using System.Text.Json.Nodes;

namespace LocationGame.Tests;

public class TrueCertificateTests
{
    [Test]
    public void EveryCaseIsAccepted(
        [ValueSource(typeof(Repository), nameof(Repository.CaseNames))] string name,
        [Values(SearchMethod.Sweep, SearchMethod.Pruned)] SearchMethod method
    ) => Accepts(Certificates.Of(Repository.Case(name), method));

    [Test]
    public void AnOpenQuestionLeavesAllThatIsListedConfirmed(
        [ValueSource(typeof(Repository), nameof(Repository.CaseNames))] string name
    )
    {
        CheckResult result = Certificates.Check(Certificates.Of(Repository.Case(name)).WithOpenQuestion());
        Assert.That((result.Status, result.Unconfirmed.Count), Is.EqualTo((CheckStatus.Partial, 0)), result.Message);
    }

    [Test]
    public void DemandsThatMergeIntoALongNumberAreAccepted()
    {
        using ScratchFolder folder = new();
        string market = Repository.Fault("markets/long-merged-demands.csv");
        Assert.That(CommandLine.Run("solve", market, "--certificate", folder["proof.json"]).Exit, Is.Zero);
        Assert.That(CommandLine.Run("verify", folder["proof.json"], "--market", market).Exit, Is.Zero);
    }

    [Test]
    public void LargerMarketsAreAccepted(
        [Values("square", "road", "heavy", "lattice", "outliers", "long")] string shape
    ) => Accepts(Certificates.Of(PrunedSearchTests.Draw(shape, 300, 7), SearchMethod.Pruned));

    [Test]
    public void AnyNumberOfDigitsIsAccepted(
        [Values(1, 40, 300)] int digits,
        [Values("paper-example-1", "two-segments-both-cut")] string name
    ) => Accepts(Certificates.Of(Repository.Case(name), digits: digits));

    [Test]
    public void ASingleCustomerIsAccepted() => Accepts(Certificates.Of(Market.Of((new Rational(1, 3), 2, 5))));

    [TestCase("paper-example-1", 1, "sweep")]
    [TestCase("towns", 2, "slope", "move", "leaf")]
    [TestCase("two-towns", 3, "axial", "centroids", "drop", "mirror")]
    public void EachStoredCertificateStillVerifies(string name, int format, params string[] steps)
    {
        string path = Repository.At($"examples/{name}.certificate.json");
        var run = CommandLine.Run(
            "verify",
            path,
            "--market",
            Repository.At($"examples/{name}.csv"),
            "--format",
            "json"
        );
        Assert.That((run.Exit, (string)run.Json["status"]), Is.EqualTo((0, "accepted")));

        JsonNode stored = JsonNode.Parse(File.ReadAllText(path));
        Assert.That((int)stored["formatVersion"], Is.EqualTo(format));
        Assert.That(steps.Where(step => !stored["proof"].ToJsonString().Contains($"\"{step}\"")), Is.Empty);
    }

    [Test]
    public void TheSpecificationsExampleIsAccepted() =>
        Accepts(
            JsonNode.Parse(
                File.ReadAllText(Repository.At("docs/reference/certificates.md")).Split("```json")[1].Split("```")[0]
            )
        );

    [Test]
    public void SolveWritesACertificateThatHoldsItsResult()
    {
        using ScratchFolder folder = new();
        var run = CommandLine.Run(
            "solve",
            Repository.CasePath("unit-square"),
            "--format",
            "json",
            "--certificate",
            folder["proof.json"]
        );
        JsonNode result = run.Json;
        foreach (JsonNode entry in result["nash"].AsArray().Concat(result["local"].AsArray()))
        {
            Assert.That(entry.AsObject().Remove("customers"), Is.True);
            entry.AsObject().Remove("profitRanges");
        }
        Assert.That(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(folder["proof.json"]))["result"], result));
        Assert.That(CommandLine.Run("verify", folder["proof.json"]).Exit, Is.Zero);
    }

    [Test]
    public void ALineOfMoreCustomersThanASweepTakesIsAccepted()
    {
        using ScratchFolder folder = new();
        string rows = string.Concat(Enumerable.Range(0, 5001).Select(x => $"{x},0\n"));
        var run = CommandLine.Pipe("x,y\n" + rows, "solve", "-", "--certificate", folder["proof.json"]);
        Assert.That(run.Notes, Does.Not.Contain("warning"));
        Assert.That(CommandLine.Run("verify", folder["proof.json"]).Exit, Is.Zero);
    }

    [Test]
    public void AnUndecidedResultIsOnlyPartialAndItsQuestionsAreNamed()
    {
        Market market = DegenerateMarketTests.NearlyEqualOptima;
        Solution solution = market.Solve(new() { PrecisionBudget = 64 });
        var run = CommandLine.Pipe(solution.ToCertificate(), "verify", "-");
        Assert.That(run.Exit, Is.EqualTo(3), run.Output);
        Assert.That(run.Output, Does.Contain(solution.Undecided[0]));
    }

    [Test]
    public void TheCheckerReferencesNoOtherProjectAndNoPackage()
    {
        IEnumerable<string> foreign = typeof(CertificateChecker)
            .Assembly.GetReferencedAssemblies()
            .Select(assembly => assembly.Name)
            .Where(name => !name.StartsWith("System.", StringComparison.Ordinal));
        Assert.That(foreign, Is.Empty);
        Assert.That(
            File.ReadAllText(Repository.At("Verification/Checker/LocationGame.Checker.csproj")),
            Does.Not.Contain("Reference ").And.Not.Contain("Compile ")
        );
    }

    private static void Accepts(JsonNode certificate)
    {
        CheckResult result = Certificates.Check(certificate);
        Assert.That(
            result.Status,
            Is.EqualTo(CheckStatus.Accepted),
            $"{result.Message} {string.Join("; ", result.OpenQuestions)}"
        );
    }
}
