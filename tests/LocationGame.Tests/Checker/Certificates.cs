using System.Text;
using System.Text.Json.Nodes;

namespace LocationGame.Tests;

internal static class Certificates
{
    public static JsonNode Of(Market market, SearchMethod method = SearchMethod.Sweep, int digits = 9) =>
        JsonNode.Parse(market.Solve(new() { Method = method, Threads = 1 }).ToCertificate(digits));

    public static string FaultPath(string name) => Repository.Fault($"certificates/{name}.json");

    public static JsonNode Fault(string name) => JsonNode.Parse(File.ReadAllText(FaultPath(name)));

    public static JsonNode WithoutEntries(string search, IEnumerable<(string X, string Y, string Demand)> rows)
    {
        IEnumerable<string> market = rows.Select(row =>
            $$"""{ "x": "{{row.X}}", "y": "{{row.Y}}", "demand": "{{row.Demand}}" }"""
        );
        return JsonNode.Parse(
            $$"""
            { "formatVersion": 1, "market": [{{string.Join(',', market)}}], "proof": { "search": "{{search}}" },
              "result": { "formatVersion": 1, "nash": [], "local": [], "undecided": [] } }
            """
        );
    }

    public static JsonNode WithOpenQuestion(this JsonNode certificate, string question = "x")
    {
        certificate["result"]["undecided"].AsArray().Add(question);
        return certificate;
    }

    public static MemoryStream ToStream(this JsonNode certificate) =>
        new(Encoding.UTF8.GetBytes(certificate.ToJsonString()));

    public static CommandLine Verify(JsonNode certificate, params string[] flags) =>
        CommandLine.Pipe(certificate.ToJsonString(), ["verify", "-", .. flags]);

    public static CheckResult Check(JsonNode certificate) => Check(certificate.ToJsonString());

    public static CheckResult Check(string text) =>
        CertificateChecker.Check(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    public static void AssertVerdict(JsonNode certificate, CheckStatus status, string message) =>
        AssertVerdict(Check(certificate), status, message);

    public static void AssertVerdict(CheckResult result, CheckStatus status, string message)
    {
        Assert.That(result.Status, Is.EqualTo(status), result.Message);
        Assert.That(result.Message, Does.Contain(message));
    }
}
