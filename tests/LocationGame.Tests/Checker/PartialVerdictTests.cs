using System.Text.Json.Nodes;

namespace LocationGame.Tests;

/// <summary>Open questions, the certificate's or the checker's, let nothing false or unexamined through.</summary>
public class PartialVerdictTests
{
    // The Weber point of these is (−100 + 1/√3, 0), but no exact argument finds that.
    private static readonly (string, string, string)[] LeftWing =
    [
        ("0", "0", "3"),
        ("-100", "1", "1"),
        ("-100", "-1", "1"),
        ("-100", "4", "7"),
        ("-100", "-4", "7"),
    ];

    [TestCase("duplicate-entry", "local has more entries")]
    [TestCase("false-local-entry", "entry 5 is no local family")]
    [TestCase("false-verdict-not-flagged", "entry 1 has the wrong socialOptimum verdict")]
    public void AFalseStatementIsRefutedDespiteOpenQuestions(string fault, string reason)
    {
        var run = CommandLine.Run("verify", Certificates.FaultPath(fault), "--format", "json");
        Assert.That((run.Exit, (string)run.Json["status"]), Is.EqualTo((1, "rejected")));
        Assert.That((string)run.Json["message"], Does.StartWith(reason));
    }

    [Test]
    public void UnsettledPartitionsThatCostMoreDoNotStandInTheWayOfAnOptimum()
    {
        JsonNode certificate = Certificates.Fault("false-verdict-not-flagged");
        certificate["result"]["nash"][0]["socialOptimum"] = true;
        CheckResult result = Certificates.Check(certificate);
        Assert.That((result.Status, result.Unconfirmed.Count), Is.EqualTo((CheckStatus.Partial, 0)));
    }

    [Test]
    public void WhatAnUnsettledPartitionCouldChangeIsNamed()
    {
        // The two sides are not similar, but their Weber points are mirror images, with (0, 0) on their bisector.
        JsonNode certificate = Certificates.WithoutEntries(
            "sweep",
            [.. LeftWing, ("1", "0", "1"), ("100", "1", "1"), ("100", "-1", "1")]
        );
        certificate["result"]["local"] = JsonNode.Parse(
            """
            [{ "first": { "kind": "point", "at": { "x": ["-99.43", "-99.42"], "y": ["0", "0"] } },
               "second": { "kind": "point", "at": { "x": ["99.42", "99.43"], "y": ["0", "0"] } },
               "socialCost": ["0", "999"] }]
            """
        );
        CheckResult result = Certificates.Check(certificate.WithOpenQuestion());
        Assert.That(result.Unconfirmed, Is.EqualTo(new[] { "local[0]" }), result.Message);

        Alterations.Shift(certificate["result"]["local"][0]["first"]["at"]["y"], 2);
        Assert.That(Certificates.Check(certificate).Status, Is.EqualTo(CheckStatus.Rejected));
    }

    [Test]
    public void AnOptimumThatRestsOnAnUnsettledTieIsNamed()
    {
        // Either firm may take (0, 0) at the same cost, though no two of the four sides are similar.
        JsonNode certificate = Certificates.WithoutEntries(
            "sweep",
            [.. LeftWing, ("308/3", "11", "3"), ("308/3", "-11", "3")]
        );
        certificate["result"]["nash"] = JsonNode.Parse(
            """
            [{ "first": { "kind": "point", "at": { "x": ["-99.43", "-99.42"], "y": ["0", "0"] } },
               "second": { "kind": "segment", "fromIncluded": true, "toIncluded": true,
                           "from": { "x": ["102", "103"], "y": ["-11", "-11"] },
                           "to": { "x": ["102", "103"], "y": ["11", "11"] } },
               "socialCost": ["423.1", "423.2"], "socialOptimum": true }]
            """
        );
        Assert.That(
            Certificates.Check(certificate.WithOpenQuestion()).Unconfirmed,
            Is.EqualTo(new[] { "nash[0].socialOptimum" })
        );
    }

    [Test]
    public void ANashFamilyMayStandInForTheLocalOneAroundItButNotJoinIt(
        [Values("three-point-counterexample", "lone-point-inside-a-segment", "two-segments-both-cut", "line-of-four")]
            string name
    )
    {
        JsonNode honest = Certificates.Of(Repository.Case(name)).WithOpenQuestion();
        Assert.That(honest["result"]["nash"].AsArray(), Is.Not.Empty);
        foreach (JsonNode nash in honest["result"]["nash"].AsArray())
        {
            JsonNode certificate = honest.DeepClone(),
                standIn = nash.DeepClone();
            standIn.AsObject().Remove("socialOptimum");
            JsonArray local = certificate["result"]["local"].AsArray();
            local.Insert(local.Count(entry => Cost(entry).Upper < Cost(standIn).Lower), standIn);
            CheckResult both = Certificates.Check(certificate);
            Assert.That(both.Status, Is.EqualTo(CheckStatus.Rejected));
            Assert.That(both.Message, Does.Contain("repeats").Or.Contain("more entries"));

            local.RemoveAll(entry => entry != standIn);
            CheckResult alone = Certificates.Check(certificate);
            Assert.That((alone.Status, alone.Unconfirmed.Count), Is.EqualTo((CheckStatus.Partial, 0)));
        }
    }

    [Test]
    public void APairMayStandInForALongerFamilyButNotJoinIt([Values] bool isAFamilyOfAnotherPartition)
    {
        Market market = isAFamilyOfAnotherPartition
            ? Market.Of((1, 2, 2), (3, 3, 1), (2, 1, 1))
            : Market.Of((0, 0, 1), (5, 0, 1), (6, 0, 1));
        JsonNode certificate = Certificates.Of(market).WithOpenQuestion();
        JsonArray local = certificate["result"]["local"].AsArray();
        JsonNode longer = local.First(entry => (bool?)entry["second"]["fromIncluded"] == true),
            pair = longer.DeepClone();
        pair["second"] = new JsonObject { ["kind"] = "point", ["at"] = longer["second"]["from"].DeepClone() };
        local.Insert(longer.GetElementIndex(), pair);
        CheckResult both = Certificates.Check(certificate);
        Assert.That(both.Status, Is.EqualTo(CheckStatus.Rejected));
        Assert.That(both.Message, Does.Contain("repeats all or part"));

        local.RemoveAll(entry => entry != pair);
        CheckResult alone = Certificates.Check(certificate);
        Assert.That(alone.Status, Is.EqualTo(CheckStatus.Partial));
        Assert.That(alone.Unconfirmed, isAFamilyOfAnotherPartition ? Is.Empty : Is.EqualTo(new[] { "local[0]" }));
    }

    [TestCase("1e-9", false, CheckStatus.Rejected)]
    [TestCase("1e-9", true, CheckStatus.Partial)]
    [TestCase("1e-8", true, CheckStatus.Rejected)]
    public void OnlyASmallInversionInAnUndecidedResultIsLetOffAndNamed(string gap, bool isOpen, CheckStatus status)
    {
        // The two costs differ by the gap, and the allowance is about 2⁻³⁰ × 2 × 3, or 5.6e-9.
        Market market = Market.Of((0, 0, 1), (1, 0, 1), (2 + Seeded.Number(gap), 0, 1));
        JsonNode certificate = Certificates.Of(market, digits: 20);
        JsonArray local = certificate["result"]["local"].AsArray();
        JsonNode cheapest = local[0];
        local.RemoveAt(0);
        local.Add(cheapest);
        CheckResult result = Certificates.Check(isOpen ? certificate.WithOpenQuestion() : certificate);
        Assert.That(result.Status, Is.EqualTo(status), result.Message);
        if (status == CheckStatus.Partial)
            Assert.That(result.Unconfirmed, Is.EqualTo(new[] { "the order of local" }));
        else
            Assert.That(result.Message, Does.Contain("out of order"));
    }

    [Test]
    public void WithNoProofNothingIsConfirmed()
    {
        JsonNode certificate = Certificates.Of(Repository.Case("three-point-counterexample"));
        certificate["proof"]["search"] = "none";
        CheckResult result = Certificates.Check(certificate);
        Assert.That(result.Status, Is.EqualTo(CheckStatus.Partial));
        Assert.That(result.Entries.Select(entry => entry.IsConfirmed), Has.Exactly(4).False);
        Assert.That(
            result.Unconfirmed,
            Is.SupersetOf(
                new[]
                {
                    "nash[1]",
                    "nash[1].socialOptimum",
                    "local[0]",
                    "the order of nash",
                    "no duplicates in local",
                    "the completeness of local",
                    "priceOfAnarchy",
                }
            )
        );
    }

    private static Interval Cost(JsonNode entry) => CommandLine.Bounds(entry["socialCost"]);
}
