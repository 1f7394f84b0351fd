using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace LocationGame.Tests;

public class GeneralCertificateTests
{
    private static IEnumerable<string> Names => GeneralCertificates.Names;

    private static IEnumerable<string> Faults => GeneralAlterations.All.Keys;

    [TestCaseSource(nameof(Names))]
    public void ATrueCertificateIsAcceptedWithItsOwnProofAndByEveryAssignment(string name)
    {
        JsonNode certificate = GeneralCertificates.Stored(name);
        AssertStatus(certificate, CheckStatus.Accepted);
        certificate["proof"] = new JsonObject { ["search"] = "assignments" };
        AssertStatus(certificate, CheckStatus.Accepted);
    }

    [TestCaseSource(nameof(Faults))]
    public void AFalseCertificateIsRejected(string fault)
    {
        Random random = new(13);
        JsonNode[] altered =
        [
            .. Names.Select(GeneralCertificates.Stored).Where(c => GeneralAlterations.All[fault](c, random)),
        ];
        Assert.That(altered, Is.Not.Empty);
        Array.ForEach(altered, certificate => AssertStatus(certificate, CheckStatus.Rejected));
    }

    [Test]
    public void TheSpecificationsExampleIsAcceptedAndShownWithItsGame()
    {
        string page = File.ReadAllText(Repository.At("docs/reference/general-certificates.md"));
        JsonNode certificate = JsonNode.Parse(
            Regex.Match(page, "```json(.*?)```", RegexOptions.Singleline).Groups[1].Value
        );
        CommandLine table = Certificates.Verify(certificate);
        Assert.That(table.Exit, Is.Zero, table.Output);
        Assert.That(
            table.Output,
            Does.Contain("Firm 2: production cost 6, transport rate 1").And.Match("firm 2 +anywhere")
        );

        JsonNode json = Certificates.Verify(certificate, "--format", "json").Json;
        Assert.That(JsonNode.DeepEquals(json["game"], certificate["result"]["game"]));
        foreach (var (field, value) in certificate["result"]["nash"][0].AsObject())
            Assert.That(JsonNode.DeepEquals(json["entries"][0][field], value), field);
    }

    // With a cost of 5, the second firm may also serve the far customer, for no profit.
    [Test]
    public void AFamilyInsideAnotherIsADuplicateAndCannotStandForIt()
    {
        static JsonNode Game() => GeneralCertificates.Of("0,0,2 3,4,1", "0,1 5,1");
        AssertStatus(Game().WithEntry("0,0 anywhere", "5", true), CheckStatus.Accepted);
        AssertRejected(
            Game().WithEntry("0,0 anywhere", "5", true).WithEntry("0,0 3,4", "5", true),
            "repeats all or part"
        );
        AssertRejected(Game().WithEntry("0,0 3,4", "5", true), "is missing");
        Assert.That(
            Certificates.Check(Game().WithEntry("0,0 3,4", "5", true).WithOpenQuestion()).Unconfirmed,
            Is.Empty
        );
    }

    // The second firm earns 3·(1 + |x − 1|) in the middle, and would earn 2·(1 + max(x, 2 − x)) at an end. With it at an
    // end and the first firm in the middle, the cost is 4 more than the middle demand.
    [Test]
    public void ARivalsCustomerMayLieInsideASegment()
    {
        JsonNode Game(string middle) =>
            GeneralCertificates.Of($"0,0,2 1,0,{middle} 2,0,2", "1,1 0,10").WithOpenQuestion();
        AssertConfirmed(Game("5").WithEntry("0,0:2,0 1,0", "8", true));
        AssertConfirmed(Game("3").WithEntry("0,0 1,0", "8", false).WithEntry("2,0 1,0", "8", false));
        AssertRejected(Game("3").WithEntry("0,0:2,0 1,0", "8", false), "is no nash family");
        AssertConfirmed(Game("3.5").WithEntry("0,0:2/3,0 1,0", "8", false).WithEntry("4/3,0:2,0 1,0", "8", false));
    }

    // On this line the firms serve 0 and 3, 5 and 6, and 7 and 8. With the first at 0, the second gains by moving to 3.
    [TestCase("1.5,3 6,12 7.5,15", CheckStatus.Accepted)]
    [TestCase("0,0 6,12 7.5,15", CheckStatus.Rejected)]
    [TestCase("1.5,3.001 6,12 7.5,15", CheckStatus.Rejected)]
    [TestCase("6,12 1.5,3 7.5,15", CheckStatus.Rejected)]
    public void AWitnessMustBeASafeProfileOfItsEntry(string witness, CheckStatus status)
    {
        JsonNode certificate = GeneralCertificates.Stored("region-on-a-line");
        JsonNode entry = certificate["result"]["nash"].AsArray().Single(entry => entry["witness"] is not null);
        entry["witness"] = new JsonArray([.. witness.Split(' ').Select(GeneralCertificates.Point)]);
        CheckResult result = Certificates.Check(certificate);
        Assert.That(result.Status, Is.EqualTo(status), result.Message);
        Assert.That(result.Message.Contains("witness"), Is.EqualTo(status == CheckStatus.Rejected));
    }

    // Sixteen customers are on the bisector, which is too many for their subsets to be tried.
    [Test]
    public void ThePinRuleSettlesManyTiedCustomers() =>
        AssertStatus(GeneralCertificates.Stored("Cover/many-tied"), CheckStatus.Accepted);

    // In nash[1] the dear firm earns 0.55 from the customer at (4, 4), and would earn 1.22 from the one at (4, 0).
    [Test]
    public void TheCoverFindsAFarCaptureOfOneCustomer() =>
        AssertRejected(GeneralCertificates.Stored("Cover/not-nash"), "entry 2 is no nash family");

    [Test]
    public void LikeFirmsMayComeInAnyOrderAndUnlikeOnesMayNot()
    {
        AssertStatus(
            GeneralCertificates.Of("0,0,1 3,4,1", "0,1 0,1 0,1").WithEntry("anywhere 3,4 0,0", "0", true),
            CheckStatus.Accepted
        );
        AssertRejected(
            GeneralCertificates.Of("0,0,2 3,4,1", "0,1 6,1").WithEntry("anywhere 0,0", "5", true),
            "is no nash family"
        );
    }

    [Test]
    public void WithNoProofOrNoTimeNothingIsConfirmed()
    {
        JsonNode certificate = GeneralCertificates.Of("0,0,2 3,4,1", "0,1 6,1").WithEntry("0,0 anywhere", "5", true);
        Assert.That(
            CertificateChecker.Check(certificate.ToStream(), new CheckOptions { TimeLimit = TimeSpan.Zero }).Status,
            Is.EqualTo(CheckStatus.Partial)
        );
        certificate["proof"]["search"] = "none";
        Assert.That(
            Certificates.Check(certificate).Unconfirmed,
            Is.EqualTo(["nash[0]", "nash[0].socialOptimum", "the completeness of nash"])
        );
    }

    [TestCaseSource(nameof(Names))]
    public void TheMarketIsComparedAndProgressIsReported(string name)
    {
        JsonNode certificate = GeneralCertificates.Stored(name);
        (string, string, string)[] rows =
        [
            .. certificate["market"].AsArray().Select(c => ((string)c["x"], (string)c["y"], (string)c["demand"])),
        ];
        Shares shares = [];
        CheckStatus Status(CheckOptions options) => CertificateChecker.Check(certificate.ToStream(), options).Status;
        Assert.That(Status(new() { Market = rows, Progress = shares }), Is.EqualTo(CheckStatus.Accepted));
        Assert.That(shares, Is.Ordered.And.Contain(1.0).And.Some.InRange(0.01, 0.99));
        Assert.That(Status(new() { Market = rows[1..] }), Is.EqualTo(CheckStatus.Rejected));
    }

    [TestCase("0,1", "2 to 6 firms")]
    [TestCase("0,1 0,1 0,1 0,1 0,1 0,1 0,1", "2 to 6 firms")]
    [TestCase("0,1 -1,1", "at least 0")]
    [TestCase("0,1 0,0", "rate positive")]
    [TestCase("0,1 0,1 0,1 0,1", "at most 4,194,304")]
    public void ABadGameOrAnOversizedProofIsRefused(string firms, string cause)
    {
        CheckResult result = Certificates.Check(
            GeneralCertificates.Of(string.Join(' ', Enumerable.Range(0, 12).Select(x => $"{x},0,1")), firms)
        );
        Assert.That(
            (result.Status, result.Message.Contains(cause)),
            Is.EqualTo((CheckStatus.Refused, true)),
            result.Message
        );
    }

    [TestCaseSource(nameof(Names))]
    public void AnUnknownFieldOrAnExtraItemIsRefusedEverywhere(string name)
    {
        static IEnumerable<JsonNode> Within(JsonNode node) =>
            node switch
            {
                JsonObject fields => fields.SelectMany(field => Within(field.Value)).Append(node),
                JsonArray items => items.SelectMany(Within).Append(node),
                _ => [],
            };
        static string Kind(JsonNode node) =>
            Regex.Replace(node.GetPath(), @"\d+", "")
            + (node.Parent?.GetPath().EndsWith("steps", StringComparison.Ordinal) == true ? node[0] : "");

        JsonNode certificate = GeneralCertificates.Stored(name);
        foreach (JsonNode node in Within(certificate).DistinctBy(Kind).ToList())
        {
            (node as JsonObject)?.Add("extra", 0);
            (node as JsonArray)?.Add(0);
            Assert.That(Certificates.Check(certificate).Status, Is.EqualTo(CheckStatus.Refused), node.GetPath());
            (node as JsonObject)?.Remove("extra");
            (node as JsonArray)?.RemoveAt(node.AsArray().Count - 1);
        }
    }

    private static void AssertStatus(JsonNode certificate, CheckStatus status)
    {
        CheckResult result = Certificates.Check(certificate);
        Assert.That(
            result.Status,
            Is.EqualTo(status),
            $"{result.Message} {certificate["result"]["game"].ToJsonString()}"
        );
    }

    private static void AssertConfirmed(JsonNode certificate)
    {
        CheckResult result = Certificates.Check(certificate);
        Assert.That((result.Status, result.Unconfirmed.Count), Is.EqualTo((CheckStatus.Partial, 0)), result.Message);
    }

    private static void AssertRejected(JsonNode certificate, string reason)
    {
        CheckResult result = Certificates.Check(certificate);
        Assert.That(
            (result.Status, result.Message.Contains(reason)),
            Is.EqualTo((CheckStatus.Rejected, true)),
            result.Message
        );
    }

    private sealed class Shares : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
