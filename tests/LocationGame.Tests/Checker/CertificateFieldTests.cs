using System.Text.Json.Nodes;

namespace LocationGame.Tests;

/// <summary>No field goes unchecked, and no text of a certificate passes for the checker's.</summary>
public class CertificateFieldTests
{
    private const string Acceptance = "accepted: 0 Nash and 0 local entries are confirmed, and none is missing.";

    private static JsonNode Honest() => Certificates.Of(PaperExamples.One, SearchMethod.Pruned);

    [Test]
    public void TextThatImitatesTheVerdictIsQuotedAndEscaped([Values("table", "json")] string format)
    {
        var run = CommandLine.Run("verify", Certificates.FaultPath("text-imitates-verdict"), "--format", format);
        Assert.That(run.Exit, Is.EqualTo(3));
        Assert.That(run.Output, Does.Contain("The certificate calls this undecided: "));
        Assert.That(run.Output, Does.Not.Contain("are confirmed").And.Not.Contain("none is missing"));
    }

    [Test]
    public void JsonKeepsTheCertificatesQuestionsApartFromTheCheckers()
    {
        JsonNode json = Certificates.Verify(Honest().WithOpenQuestion(Acceptance), "--format", "json").Json;
        Assert.That((string)json["undecided"].AsArray().Single(), Is.EqualTo(Acceptance));
        Assert.That(json["checkerQuestions"].AsArray(), Is.Empty);
    }

    [Test]
    public void QuotationsAreFewShortAndPrintable()
    {
        JsonNode certificate = Honest();
        for (int i = 0; i < 500; i++)
            certificate.WithOpenQuestion("\u001b[2J\r\u202e" + new string(' ', 5000));
        IReadOnlyList<string> remarks = Certificates.Check(certificate).Remarks;
        Assert.That(remarks, Has.Count.AtMost(12).And.All.Length.AtMost(250).And.All.Match("^[ -~…]+$"));
    }

    [Test]
    public void ARefusalDoesNotEchoWordsOfAcceptance([Values("field", "number", "version")] string place)
    {
        const string Text = "\nconfirmed, and none is missing";
        JsonNode certificate = Honest();
        JsonNode owner = place == "number" ? certificate["market"][0] : certificate;
        owner[
            place switch
            {
                "field" => Text,
                "number" => "x",
                _ => "formatVersion",
            }
        ] = Text;
        var run = Certificates.Verify(certificate);
        Assert.That(run.Exit, Is.EqualTo(2));
        Assert.That(run.Notes.TrimEnd(), Does.Contain("The certificate").And.Not.Match("\n|confirmed|missing"));
    }

    [Test]
    public void MalformedDegreesAreRefused() =>
        Assert.That(
            CommandLine.Run("verify", Certificates.FaultPath("unchecked-longitude")),
            Has.Property("Exit").EqualTo(2).And.Property("Notes").Contains("longitude")
        );

    [TestCase("12.5", "-90", CheckStatus.Partial)]
    [TestCase("180.5", "0", CheckStatus.Refused)]
    [TestCase("0", "91", CheckStatus.Refused)]
    [TestCase("1e999", "0", CheckStatus.Refused)]
    [TestCase("\"1\"", "1", CheckStatus.Refused)]
    [TestCase("null", "null", CheckStatus.Refused)]
    public void DegreesAreNeverConfirmed(string longitude, string latitude, CheckStatus status)
    {
        JsonNode certificate = Honest(),
            point = certificate["result"]["nash"][1]["first"]["at"];
        (point["longitude"], point["latitude"]) = (JsonNode.Parse(longitude), JsonNode.Parse(latitude));
        CheckResult result = Certificates.Check(certificate);
        Assert.That(result.Status, Is.EqualTo(status));
        if (status == CheckStatus.Partial)
            Assert.That(result.Unconfirmed, Is.EqualTo(new[] { "the longitude and latitude in nash[1]" }));
    }

    [TestCase("result", "ties", """[{ "equality": "a", "arguments": ["b"] }]""", CheckStatus.Accepted)]
    [TestCase("result", "ties", "null", CheckStatus.Refused)]
    [TestCase("result", "ties", "[\"a\"]", CheckStatus.Refused)]
    [TestCase("result", "ties", """[{ "equality": "a" }]""", CheckStatus.Refused)]
    [TestCase("result", "ties", """[{ "equality": "a", "arguments": [1] }]""", CheckStatus.Refused)]
    [TestCase("result", "ties", """[{ "equality": "a", "arguments": [], "proved": true }]""", CheckStatus.Refused)]
    [TestCase("result", "priceOfAnarchy", """["9", "1"]""", CheckStatus.Rejected)]
    [TestCase("entry", "region", "null", CheckStatus.Refused)]
    [TestCase("cell", "left", "null", CheckStatus.Refused)]
    [TestCase("cell", "mirror", "null", CheckStatus.Refused)]
    [TestCase("proof", "precisionBudget", "64", CheckStatus.Accepted)]
    [TestCase("proof", "precisionBudget", "65536", CheckStatus.Accepted)]
    [TestCase("proof", "precisionBudget", "63", CheckStatus.Refused)]
    [TestCase("proof", "precisionBudget", "65537", CheckStatus.Refused)]
    [TestCase("proof", "precisionBudget", "\"64\"", CheckStatus.Refused)]
    [TestCase("proof", "search", "\"none\"", CheckStatus.Refused)]
    public void EachFieldHasItsShape(string owner, string field, string value, CheckStatus status)
    {
        JsonNode certificate = Honest();
        JsonNode node = owner switch
        {
            "entry" => certificate["result"]["local"][0],
            "cell" => certificate["proof"]["cells"][0],
            _ => certificate[owner],
        };
        node[field] = JsonNode.Parse(value);
        Assert.That(Certificates.Check(certificate).Status, Is.EqualTo(status));
    }

    [Test]
    public void TiesAreCalledRemarks() =>
        Assert.That(
            Certificates.Verify(Certificates.Of(Repository.Case("unit-square"))).Output,
            Does.Contain("remarks, which are not proved")
        );

    [Test]
    public void APlainResultGetsAdviceOnHowToProveIt()
    {
        string plain = CommandLine.Run("solve", Repository.CasePath("unit-square"), "--format", "json").Output;
        var run = CommandLine.Pipe(plain, "verify", "-");
        Assert.That(run.Exit, Is.EqualTo(2));
        Assert.That(run.Notes, Does.Contain("solve FILE --certificate"));
    }
}
