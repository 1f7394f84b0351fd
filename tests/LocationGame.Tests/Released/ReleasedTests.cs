using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace LocationGame.Tests;

/// <summary>
/// What releases wrote must keep its meaning. The certificates, and the outputs in JSON, GeoJSON and CSV, were written by
/// a release and are never regenerated. The other outputs are for people, and are replaced when their wording is meant to change.
/// </summary>
public class ReleasedTests
{
    private static readonly string Folder = Repository.At("tests/LocationGame.Tests/Released");

    private static IEnumerable<string> CertificateNames =>
        Directory.GetFiles(Path.Combine(Folder, "certificates")).Select(Path.GetFileName).Order();

    private static IEnumerable<string[]> Commands =>
        File.ReadLines(Path.Combine(Folder, "outputs", "COMMANDS.tsv")).Select(line => line.Split('\t'));

    [TestCaseSource(nameof(CertificateNames))]
    public void EachCertificateGetsTheVerdictThatItsResultEarns(string name)
    {
        JsonNode certificate = Stored(name);
        CheckResult result = Certificates.Check(certificate);
        bool isComplete = certificate["result"]["undecided"].AsArray().Count == 0;
        Assert.That(result.Status, Is.EqualTo(isComplete ? CheckStatus.Accepted : CheckStatus.Partial), result.Message);
    }

    [Test]
    public void TheCertificatesHaveEveryFormatProofRuleAndDistance()
    {
        JsonNode[] all =
        [
            .. CertificateNames.Select(Stored),
            JsonNode.Parse(File.ReadAllText(Repository.At("examples/two-towns.certificate.json"))),
        ];
        Assert.That(
            all.Select(one => $"{one["formatVersion"]} {one["proof"]["search"]}").Distinct(),
            Is.EquivalentTo(["1 sweep", "1 pruned", "1 none", "2 assignments", "2 boxes", "2 none", "3 pruned"])
        );
        string text = string.Concat(
            all.Select(one => one["proof"].ToJsonString() + one["result"]["game"]?.ToJsonString())
        );
        string words =
            "split drop mirror leaf axial centroids x y pin order empty idle slope move open cells euclidean manhattan chebyshev l1.5";
        Assert.That(words.Split(' ').Where(word => !text.Contains($"\"{word}\"")), Is.Empty);
    }

    [TestCaseSource(nameof(Commands))]
    public void EachCommandGivesItsStoredOutput(string name, string command)
    {
        using ScratchFolder scratch = new();
        string Argument(string word) =>
            word.Split('/') switch
            {
                ["PLOT"] => scratch[name],
                ["SCRATCH"] => scratch.Path,
                ["CASES", string file] => Path.Combine(Repository.Cases, file),
                ["RELEASED", string file] => Path.Combine(Folder, file),
                ["examples", _] => Repository.At(word),
                _ => word,
            };
        var run = CommandLine.Run([.. command.Split(' ').Select(Argument)]);
        string actual = File.Exists(scratch[name]) ? File.ReadAllText(scratch[name]) : run.Output,
            stored = File.ReadAllText(Path.Combine(Folder, "outputs", name));

        // A page names its file, wherever that is.
        static string WithoutFolders(string text) => Regex.Replace(text, @"[^>]*[/\\](?=[\w-]+\.csv:)", "");
        if (name.EndsWith("json", StringComparison.Ordinal))
            AssertKept(JsonNode.Parse(stored), JsonNode.Parse(actual));
        else
            Assert.That(WithoutFolders(actual), Is.EqualTo(WithoutFolders(stored)));
    }

    /// <summary>Fields may be added, and a verdict's message is for people.</summary>
    private static void AssertKept(JsonNode stored, JsonNode actual)
    {
        if (stored is JsonObject fields)
        {
            foreach (var (key, value) in fields)
            {
                Assert.That(actual.AsObject().ContainsKey(key), $"{stored.GetPath()}.{key}");
                if (key != "message")
                    AssertKept(value, actual[key]);
            }
        }
        else if (stored is JsonArray items)
        {
            Assert.That(actual.AsArray(), Has.Count.EqualTo(items.Count), stored.GetPath());
            foreach (var (old, now) in items.Zip(actual.AsArray()))
                AssertKept(old, now);
        }
        else
        {
            Assert.That(actual?.ToJsonString(), Is.EqualTo(stored?.ToJsonString()), stored?.GetPath());
        }
    }

    private static JsonNode Stored(string name)
    {
        using GZipStream stream = new(
            File.OpenRead(Path.Combine(Folder, "certificates", name)),
            CompressionMode.Decompress
        );
        return JsonNode.Parse(stream);
    }
}
