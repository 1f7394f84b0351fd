using System.Numerics;

namespace LocationGame.Tests;

public class MixedScaleTests
{
    [Test]
    public void ATrueCertificateIsAccepted(
        [Values("verify-never-ends", "weber-crash-budget-64")] string name,
        [Values(SearchMethod.Sweep, SearchMethod.Pruned)] SearchMethod method
    ) => Accepts(MarketFile.Read(Repository.Fault($"markets/{name}.csv")).Market, method);

    [Test]
    public void ADropHoldsWhenOneSideHasAlmostNoDemand([Values(12, 80, 140, 400)] int zeros) =>
        Accepts(Market.Of((1, 1, Tiny(zeros)), (0, -1, 2), (3, 2, Tiny(zeros))), SearchMethod.Pruned);

    [Test]
    public void SeededMarketsOfMixedScalesAreAccepted([Range(0, 11)] int seed)
    {
        Random random = new(seed);
        Rational Scaled(int value) => value * (random.Next(3) == 0 ? Tiny(12) : 1);
        (Rational, Rational, Rational) Row(int _) =>
            (Scaled(random.Next(-4, 5)), Scaled(random.Next(-4, 5)), Scaled(random.Next(1, 4)));
        Accepts(Market.Of([.. Enumerable.Range(0, 5).Select(Row)]), SearchMethod.Pruned);
    }

    // Each market is "x y demand" for each customer.
    [TestCase("0 0 1, 1 1e-400 1, 3 -2e-400 1, 7 5e-400 1, 20 0 1", TestName = "AFlatValley")]
    [TestCase("0 0 1, 1e-400 2e-400 1, -3e-400 1e-400 2, 3 1 1, 1 4 1", TestName = "ACluster")]
    [TestCase("0 0 3, 0 1e-400 2, -1 0 3, 0 1 4, 9 9 1e-300", TestName = "APullThatEqualsAClustersDemand")]
    [TestCase("0 0 5, -1e-1200 0 3, 0 1 4, 5 -7 1", TestName = "APullThatEqualsADemand")]
    [TestCase("0 0 1, 1 0 1, -1 0 1, 3 0 1, -4 1e-900 1e-800, 4 -1e-900 1e-800", TestName = "PullsThatAlmostVanish")]
    [TestCase("3e-400 0 1, 0 3 1, -3 0 1, 0 -3e-400 1", TestName = "ACutThatEndsAtASharpBend")]
    [TestCase("0 0 2, 1 1e-3000 1, 2 0 1", TestName = "ANearMissOfTwentyThousandBits")]
    public void TheCheckerSettlesEveryQuestionOf(string rows)
    {
        // An empty result is false, and only a checker that finds the equilibria can say so.
        CheckResult result = Certificates.Check(WithNoEntries(rows));
        Assert.That(result.Status, Is.EqualTo(CheckStatus.Rejected), string.Join("; ", result.OpenQuestions));
        Assert.That(result.Message, Does.Contain("missing"));
        Assert.That(result.OpenQuestions, Is.Empty);
    }

    private static Rational Tiny(int zeros) => new(1, BigInteger.Pow(10, zeros));

    private static string WithNoEntries(string rows)
    {
        IEnumerable<string> customers = rows.Split(", ")
            .Select(row => row.Split(' '))
            .Select(row => $$"""{ "x": "{{row[0]}}", "y": "{{row[1]}}", "demand": "{{row[2]}}" }""");
        return $$"""
            { "formatVersion": 1, "market": [{{string.Join(',', customers)}}], "proof": { "search": "sweep" },
              "result": { "formatVersion": 1, "nash": [], "local": [], "undecided": [] } }
            """;
    }

    private static void Accepts(Market market, SearchMethod method)
    {
        CheckResult result = Certificates.Check(Certificates.Of(market, method));
        Assert.That(result.Status, Is.EqualTo(CheckStatus.Accepted), result.Message);
    }
}
