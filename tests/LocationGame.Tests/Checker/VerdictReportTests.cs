using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace LocationGame.Tests;

/// <summary>The verdict shows what was proved, and about which market.</summary>
public class VerdictReportTests
{
    [Test]
    public void VacuousBoundsAreAcceptedAndShown()
    {
        var run = CommandLine.Run("verify", Certificates.FaultPath("vacuous-bounds"));
        Assert.That(run.Exit, Is.Zero);
        Assert.That(run.Output, Does.Contain("3 customers, total demand 5").And.Contain("x [-1e99, 1e99]"));
        Assert.That(
            run.Output.TrimEnd().Split('\n')[^1],
            Does.StartWith("2 Nash and 1 other local entries are confirmed").And.Contain("2e99 apart")
        );
    }

    [Test]
    public void JsonRepeatsEachEntryWithItsBounds()
    {
        JsonNode certificate = Certificates.Of(Repository.Case("two-segments-both-cut"));
        JsonNode json = Certificates.Verify(certificate, "--format", "json").Json;
        Assert.That(json["unconfirmed"].AsArray(), Is.Empty);
        Assert.That(json["entries"].AsArray(), Has.Count.EqualTo(Alterations.Entries(certificate).Count()));
        foreach ((JsonNode listed, JsonNode shown) in Alterations.Entries(certificate).Zip(json["entries"].AsArray()))
        {
            Assert.That((bool)shown["confirmed"]);
            Assert.That(listed.AsObject().All(field => JsonNode.DeepEquals(field.Value, shown[field.Key])));
        }
    }

    [Test]
    public void LongBoundsAreRoundedOutwardToFitTheTable(
        [Values("paper-example-1", "scaled-1e-200", "scaled-1e200")] string name
    )
    {
        JsonNode certificate = Certificates.Of(Repository.Case(name), digits: 300);
        string[] table = Certificates.Verify(certificate).Output.TrimEnd().Split('\n')[..^1];
        Assert.That(table, Has.All.Length.AtMost(100));
        string[] costs = [.. table.Where(line => line.Contains("social cost"))];
        JsonNode[] entries =
        [
            .. Alterations.Entries(certificate).DistinctBy(entry => $"{entry["first"]}{entry["second"]}"),
        ];
        Assert.That(costs, Has.Length.EqualTo(entries.Length));
        foreach ((JsonNode entry, string line) in entries.Zip(costs))
        {
            MatchCollection shown = Regex.Matches(line, @"\d[-\d.e]*", RegexOptions.RightToLeft);
            Interval proved = CommandLine.Bounds(entry["socialCost"]);
            Assert.That(CommandLine.LongDecimal(shown[^1].Value), Is.LessThanOrEqualTo(proved.Lower));
            Assert.That(CommandLine.LongDecimal(shown[0].Value), Is.GreaterThanOrEqualTo(proved.Upper));
        }
    }

    [Test]
    public void TheDigestIsThatOfTheCanonicalFormWhateverTheOrderAndSpelling()
    {
        string expected = Convert.ToHexStringLower(SHA256.HashData("-1/2 0/1 2/1\n3/1 4/1 1/3\n"u8));
        Assert.That(MarketOf(("-0.5", "0", "2"), ("3", "4", "1/3")).Digest, Is.EqualTo(expected));
        Assert.That(MarketOf(("30e-1", "+4.0", "2/6"), ("1/-2", "-0", "2")).Digest, Is.EqualTo(expected));
    }

    [Test]
    public void TheTotalDemandIsEnclosed([Values(3, 2000)] int count)
    {
        // The sum of 1/(k·(k + 1)) telescopes.
        (string lower, string upper) = MarketOf([
            .. Enumerable.Range(1, count).Select(k => ($"{k}", "0", $"1/{k * (k + 1)}")),
        ]).TotalDemand;
        Interval total = new(CommandLine.LongDecimal(lower), CommandLine.LongDecimal(upper));
        Assert.That(total.Contains(new Rational(count, count + 1)) && total.Width < Seeded.Number("1e-12"));
    }

    private static CheckedMarket MarketOf(params (string X, string Y, string Demand)[] rows) =>
        Certificates.Check(Certificates.WithoutEntries("none", rows)).Market;
}
