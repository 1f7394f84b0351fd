using System.Text.Json.Nodes;

namespace LocationGame.Tests;

public class VerdictWordingTests
{
    private static IEnumerable<string> Cases =>
        Repository.CaseNames.Where(name => Repository.Case(name).Customers.Count <= 12);

    [TestCaseSource(nameof(Cases))]
    public void EntriesHaveTheNumbersOfTheTable(string name)
    {
        Solution solution = Repository.Case(name).Solve();
        Assert.That(
            solution.Verify().Entries.Select(entry => entry.Number),
            Is.EqualTo(solution.Nash.Concat(solution.Local).Select(entry => entry.Number))
        );
    }

    [Test]
    public void TheVerdictCountsAndNamesEntriesAsTheTableDoes()
    {
        JsonNode certificate = Certificates.Of(PaperExamples.One);
        Assert.That(
            Certificates.Verify(certificate).Output,
            Does.Contain(
                    "\n3 Nash and 6 other local entries are confirmed, and none is missing. Like firms may be exchanged."
                )
                .And.Not.Contain("local[")
        );

        // The third by cost is the cheapest that is not Nash.
        certificate["result"]["local"][2]["socialCost"] = new JsonArray("1", "2");
        CommandLine run = Certificates.Verify(certificate);
        Assert.That(run.Output, Does.Contain("Rejected: entry 4 is no local family").And.Not.Match(@"(nash|local)\["));
        CheckedEntry refuted = Certificates.Check(certificate).Entries.Single(entry => !entry.IsConfirmed);
        Assert.That((refuted.Name, refuted.Number), Is.EqualTo(("local[2]", 4)));
    }

    [TestCase("towns", "--firms 2 --costs 0,2.0 --rates 3/2,1 --distance l2", null)]
    [TestCase("towns", "--costs 0,2", null)]
    [TestCase("towns", "--firms 3", "number of firms is 2, not 3")]
    [TestCase("towns", "--costs 2,0", "production costs are 0,2, not 2,0")]
    [TestCase("towns", "--rates 1,1", "transport rates are 1.5,1, not 1,1")]
    [TestCase("towns", "--distance l1", "distance is euclidean, not manhattan")]
    [TestCase("paper-example-1", "--firms 2 --costs 0,0 --rates 1,1 --distance euclidean", null)]
    [TestCase("paper-example-1", "--costs 0,0,0", "production costs are 0,0, not 0,0,0")]
    public void TheGameIsComparedAsFarAsItIsGiven(string name, string flags, string difference)
    {
        string[] verify = ["verify", Repository.At($"examples/{name}.certificate.json"), .. flags.Split(' ')];
        foreach (string[] arguments in new[] { verify, [.. verify, "--market", Repository.At($"examples/{name}.csv")] })
        {
            var run = CommandLine.Run(arguments);
            Assert.That(run.Exit, Is.EqualTo(difference is null ? 0 : 1), run.Notes);
            Assert.That(run.Output, Does.Contain(difference ?? "none is missing"));
        }
    }

    [TestCase(64, 64, "unknown")]
    [TestCase(65, 65, "nested more than 64 deep")]
    [TestCase(5000, 5000, "nested more than 64 deep")]
    [TestCase(64, 63, "not JSON")]
    public void DeepNestingIsRefusedForWhatItIs(int opened, int closed, string cause)
    {
        CheckResult result = Certificates.Check(
            $$"""{ "formatVersion": 1, "deep": {{new string('[', opened - 1)}}{{new string(']', closed - 1)}} }"""
        );
        Assert.That(result.Status, Is.EqualTo(CheckStatus.Refused));
        Assert.That(result.Message, Does.Contain(cause));
    }
}
