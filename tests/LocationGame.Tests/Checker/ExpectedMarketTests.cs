using System.Text.Json.Nodes;

namespace LocationGame.Tests;

public class ExpectedMarketTests
{
    private static JsonNode Honest() => Certificates.Of(Market.Of((1, 2, 1), (2, 2, 2), (2, 1, 2)));

    [TestCase("2,1,2\n1.0,2,1\n2,2,0.5\n2,2,3/2", 0, "none is missing")]
    [TestCase("1,2,1\n2,2,2\n2,1,3", 1, "customer 3 at (2, 1) has demand 2, and the given market's has 3")]
    [TestCase("1,2,1\n2,2,2", 1, "customer 3 is at (2, 1), where the given market has none")]
    [TestCase("1,2,1\n2,2,2\n2,1,2\n1/3,-7,1", 1, "lacks the given market's customer at (1/3, -7)")]
    [TestCase("1,2,1\n2,2,2\n2,1.0000000000000000000000000000001,2", 1, "customer 3 is at (2, 1)")]
    public void OnlyExactlyThatMarketPasses(string rows, int exit, string message)
    {
        using ScratchFolder folder = new();
        File.WriteAllText(folder["market.csv"], $"a,b,c\n{rows}\n");
        string[] columns = ["--x", "a", "--y", "b", "--demand", "c"];
        var run = Certificates.Verify(Honest(), ["--market", folder["market.csv"], .. columns]);
        Assert.That(run.Exit, Is.EqualTo(exit), run.Notes);
        Assert.That(run.Output, Does.Contain(message));
        Assert.That(run.Notes, Does.Contain("customers"));
    }

    [Test]
    public void AGeographicFileIsComparedAfterProjection()
    {
        using ScratchFolder folder = new();
        string towns = folder["towns.csv"],
            proof = folder["proof.json"];
        File.WriteAllText(towns, "longitude,latitude\n-1.13,37.99\n-0.98,37.6\n-1.7,37.67\n");
        CommandLine.Run("solve", towns, "--certificate", proof);
        File.WriteAllText(towns, "longitude,latitude\n-1.7,37.67\n-1.13,37.99\n-0.98,37.6\n");
        Assert.That(CommandLine.Run("verify", proof, "--market", towns).Exit, Is.Zero);
        Assert.That(CommandLine.Run("verify", proof, "--market", towns, "--planar").Exit, Is.EqualTo(1));
    }

    [TestCase("Add --market", "--planar")]
    [TestCase("Add --market", "--demand", "q")]
    [TestCase("cannot be both", "--market", "-")]
    [TestCase("is the market, and would be lost", "--market", "market.csv", "--output", "market.csv")]
    public void BadUsageIsRefused(string cause, params string[] flags)
    {
        var run = Certificates.Verify(Honest(), flags);
        Assert.That((run.Exit, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Notes, Does.Contain(cause));
    }

    [Test]
    public void TheMarketIsComparedBeforeAnythingIsExamined()
    {
        CheckResult result = PaperExamples.One.Verify(Honest().ToStream());
        Assert.That(result.Status, Is.EqualTo(CheckStatus.Rejected));
        Assert.That(result.Entries.Select(entry => entry.IsConfirmed), Has.Exactly(4).False);
    }
}
