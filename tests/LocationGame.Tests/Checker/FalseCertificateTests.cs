using System.Text.Json.Nodes;
using static LocationGame.Tests.Alterations;

namespace LocationGame.Tests;

public class FalseCertificateTests
{
    private static readonly string[] Markets =
    [
        "paper-example-1",
        "unit-square",
        "three-point-counterexample",
        "two-segments-both-cut",
        "lone-point-inside-a-segment",
        "local-segment-in-pieces",
        "equal-optima-by-congruence",
        "line-weighted",
        "far-from-the-origin",
    ];

    [Test]
    public void AFalseResultIsRejected(
        [ValueSource(typeof(Alterations), nameof(Names))] string alteration,
        [Values] bool withOpenQuestion
    )
    {
        int tried = 0;
        for (int seed = 0; seed < 4 * Markets.Length; seed++)
        {
            JsonNode certificate = Certificates.Of(
                Repository.Case(Markets[seed % Markets.Length]),
                seed % 2 == 0 ? SearchMethod.Sweep : SearchMethod.Pruned
            );
            if (!All[alteration](certificate, new Random(seed)))
                continue;
            tried++;

            // An open question excuses a gap in a list, and nothing else.
            bool isExcused = withOpenQuestion && alteration.EndsWith("dropped", StringComparison.Ordinal);
            Assert.That(
                Certificates.Check(withOpenQuestion ? certificate.WithOpenQuestion() : certificate).Status,
                Is.EqualTo(isExcused ? CheckStatus.Partial : CheckStatus.Rejected),
                $"seed {seed}"
            );
        }

        Assert.That(tried, Is.AtLeast(4));
    }

    [Test]
    public void AFalseTieIsRejected(
        [Values(
            "unit-square",
            "equal-optima-by-congruence",
            "equal-optima-at-rational-points",
            "lone-point-inside-a-segment",
            "customer-on-bisector"
        )]
            string name
    )
    {
        // The result of a tied market, passed off for a near miss whose numbers agree with it to 40 digits. No bound
        // is left exact, so only the ties can give it away.
        JsonNode certificate = Certificates.Of(Repository.Case(name));
        Rational hair = Seeded.Number("1e-40"),
            slack = Seeded.Number("1e-20");
        foreach (
            JsonNode bounds in Entries(certificate)
                .SelectMany(entry =>
                    Ends(entry)
                        .SelectMany(point => new[] { point["x"], point["y"] })
                        .Concat([entry["socialCost"], entry["firstProfit"], entry["secondProfit"]])
                )
                .Append(certificate["result"]["priceOfAnarchy"])
                .OfType<JsonNode>()
        )
        {
            Interval old = CommandLine.Bounds(bounds);
            (bounds[0], bounds[1]) = (Decimals.Plain(old.Lower - slack), Decimals.Plain(old.Upper + slack));
        }

        Assert.That(Certificates.Check(certificate).Status, Is.EqualTo(CheckStatus.Accepted));
        JsonNode moved = certificate["market"].AsArray()[^1];
        (moved["x"], moved["y"]) = (
            ExactNumber.Format(Seeded.Number((string)moved["x"]) + hair),
            ExactNumber.Format(Seeded.Number((string)moved["y"]) + 3 * hair)
        );
        Assert.That(Certificates.Check(certificate).Status, Is.EqualTo(CheckStatus.Rejected));
    }

    // The result is true and whole, so only the step can be at fault.
    [TestCase("drop", "[4, 1]", "has a drop that does not hold")]
    [TestCase("drop", "[-1, -4]", "has a drop that does not hold")]
    [TestCase("mirror", """["left", 0.1, 0.2]""", "has a mirror that does not hold")]
    public void NoCellCanHideAnEquilibrium(string step, string arguments, string message)
    {
        JsonNode honest = Certificates.Of(PaperExamples.One, SearchMethod.Pruned);
        int caught = honest["proof"]
            ["cells"]
            .AsArray()
            .Where(cell => cell["leaf"] is not null)
            .Count(leaf =>
            {
                JsonNode certificate = honest.DeepClone(),
                    cell = certificate["proof"]["cells"][leaf.GetElementIndex()];
                cell.AsObject().Remove("leaf");
                cell[step] = JsonNode.Parse(arguments);
                return Certificates.Check(certificate).Message.Contains(message);
            });
        Assert.That(
            caught,
            Is.AtLeast(honest["result"]["local"].AsArray().Count),
            "Each local equilibrium has a leaf."
        );
    }

    [Test]
    public void ASplitPassedOffForALeafIsRejected()
    {
        JsonNode certificate = Certificates.Of(PaperExamples.One, SearchMethod.Pruned);
        JsonArray cells = certificate["proof"]["cells"].AsArray();
        int last = cells.Last(cell => cell["split"] is not null).GetElementIndex();
        cells.RemoveRange(last + 1, 2);
        cells[last] = new JsonObject { ["leaf"] = true };
        Assert.That(
            Certificates.Check(certificate),
            Has.Property("Status")
                .EqualTo(CheckStatus.Rejected)
                .And.Message.Contains("is a leaf with undecided customers")
        );
    }

    [TestCase("triangle", "[0, 1, 2]", "triangle are collinear")]
    [TestCase("triangle", "[0, 0, 4]", "triangle are collinear")]
    [TestCase("turn", """["0", "0"]""", "no similarity")]
    [TestCase("turn", """["1.01", "0"]""", "no similarity")]
    [TestCase("origin", """["1", "1.01"]""", "no similarity")]
    [TestCase("origin", """["1.01", "1"]""", "no similarity")]
    public void ATreeOnAFalseFootingIsRejected(string field, string value, string message)
    {
        JsonNode certificate = Certificates.Of(Repository.Case("grid-3x3"), SearchMethod.Pruned);
        certificate["proof"]["origin"] = new JsonArray("1", "1");
        certificate["proof"]["turn"] = new JsonArray("1", "0");
        certificate["proof"][field] = JsonNode.Parse(value);
        Assert.That(
            Certificates.Check(certificate),
            Has.Property("Status").EqualTo(CheckStatus.Rejected).And.Message.Contains(message)
        );
    }

    [Test]
    public void ASplitOnACustomerWhoseSideIsKnownIsRejected()
    {
        JsonNode certificate = Certificates.Of(PaperExamples.One, SearchMethod.Pruned);
        certificate["proof"]["cells"].AsArray().First(cell => cell["split"] is not null)["split"] = (int)
            certificate["proof"]["triangle"][0];
        Assert.That(
            Certificates.Check(certificate),
            Has.Property("Status").EqualTo(CheckStatus.Rejected).And.Message.Contains("who is not undecided")
        );
    }

    [Test]
    public void ATreeWithACellOrItsProbesLeftOutIsRejectedEvenForATrueResult()
    {
        JsonNode honest = Certificates.Of(PrunedSearchTests.Draw("square", 120, 1), SearchMethod.Pruned),
            bare = honest.DeepClone();
        foreach (JsonNode cell in bare["proof"]["cells"].AsArray())
            cell.AsObject().Remove("left");
        Assert.That(
            Certificates.Check(bare),
            Has.Property("Status")
                .EqualTo(CheckStatus.Rejected)
                .And.Property("Message")
                .Contains("has a drop that does not hold")
        );
        Gen.Int[0, honest["proof"]["cells"].AsArray().Count - 1]
            .ForAll(15, index =>
            {
                JsonNode certificate = honest.DeepClone();
                certificate["proof"]["cells"].AsArray().RemoveAt(index);
                Assert.That(Certificates.Check(certificate).Status, Is.EqualTo(CheckStatus.Rejected));
            });
    }

    [Test]
    public void ACertificateThatCannotBeReadIsRefusedWithOneMessage()
    {
        string text = Certificates.Of(PaperExamples.One, SearchMethod.Pruned).ToJsonString();
        string[] unreadable =
        [
            "",
            "[]",
            "null",
            text[..(text.Length / 2)],
            text[..^1],
            new string('[', 100_000),
            text.Replace("{\"formatVersion\":1,\"market\"", "{\"formatVersion\":2,\"market\""),
            text.Replace("\"socialOptimum\":true", "\"socialOptimum\":true,\"unique\":true"),
            text.Replace("\"demand\":\"1\"", "\"demand\":\"1e999999999\""),
            text.Replace("\"demand\":\"1\"", $"\"demand\":\"{new string('7', 100_000)}\""),
        ];
        foreach (
            CommandLine run in unreadable
                .Select(bad => CommandLine.Pipe(bad, "verify", "-"))
                .Append(CommandLine.Run("verify", "missing.json"))
        )
        {
            Assert.That((run.Exit, run.Output), Is.EqualTo((2, "")), run.Notes);
            Assert.That(run.Notes.TrimEnd(), Is.Not.Empty.And.Not.Contain("\n"));
        }
    }

    [Test]
    public void ADamagedCertificateNeverCrashesTheChecker()
    {
        string text = Certificates
            .Of(Repository.Case("three-point-counterexample"), SearchMethod.Pruned)
            .ToJsonString();
        HashSet<CheckStatus> seen = [];
        Gen.Select(Gen.Int[0, text.Length - 1], Gen.Char["0123456789-e.,\"[]{}:/"])
            .ForAll(600, damage =>
                seen.Add(Certificates.Check(text[..damage.Item1] + damage.Item2 + text[(damage.Item1 + 1)..]).Status)
            );
        Assert.That(seen, Does.Contain(CheckStatus.Refused).And.Contain(CheckStatus.Rejected));
    }
}
