using System.Text;
using System.Text.Json.Nodes;
using LocationGame.Checker;

namespace LocationGame.Tests;

internal static class Certificates
{
    public static JsonNode Of(Market market, SearchMethod method = SearchMethod.Sweep, int digits = 9) =>
        JsonNode.Parse(market.Solve(new() { Method = method, Threads = 1 }).ToCertificate(digits));

    public static CheckResult Check(JsonNode certificate) => Check(certificate.ToJsonString());

    public static CheckResult Check(string text) =>
        CertificateChecker.Check(new MemoryStream(Encoding.UTF8.GetBytes(text)));
}
