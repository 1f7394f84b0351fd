using System.Numerics;
using System.Text.Json.Nodes;
using static LocationGame.Tests.Certificates;

namespace LocationGame.Tests;

/// <summary>Format 3, whose trees suit thin and crowded markets.</summary>
public class FineTreeTests
{
    private static readonly Lazy<JsonNode> OfCrowd = new(() =>
        Certificates.Of(TownAndOutlier(20), SearchMethod.Pruned)
    );

    [Test]
    public void ATownWithAFarOutlierIsAccepted([Values(6, 16, 40)] int zeros)
    {
        JsonNode certificate = Certificates.Of(TownAndOutlier(zeros), SearchMethod.Pruned);
        Assert.That((int)certificate["formatVersion"], Is.EqualTo(3));
        AssertVerdict(certificate, CheckStatus.Accepted, "none is missing");
    }

    [Test]
    public void TheGreatestMultipliersMeanWhatTheirRatioDoes()
    {
        JsonNode certificate = Upgraded();
        foreach (JsonNode cell in Cells(certificate, "drop"))
            cell["drop"] = new JsonArray((int)cell["drop"][0] << 28, (int)cell["drop"][1] << 28);
        AssertVerdict(certificate, CheckStatus.Accepted, "none is missing");
        JsonNode last = Cells(certificate, "drop")[^1];
        last["drop"] = new JsonArray(-(int)last["drop"][0], -(int)last["drop"][1]);
        AssertVerdict(certificate, CheckStatus.Rejected, $"Cell {last.GetElementIndex()} of the proof has a drop");
    }

    [Test]
    public void ACoreThatIsTooCoarseIsRejected()
    {
        JsonNode certificate = OfCrowd.Value.DeepClone();
        certificate["proof"]["core"] = 1;
        AssertVerdict(certificate, CheckStatus.Rejected, "that does not hold");
    }

    [Test]
    public void ARadiusThatHoldsTooLittleDemandProvesNothing()
    {
        JsonNode certificate = OfCrowd.Value.DeepClone();
        foreach (string side in new[] { "left", "right" })
        {
            foreach (JsonNode probe in Cells(certificate, side).SelectMany(cell => cell[side].AsArray()))
                probe[0] = (double)probe[0] * (probe.AsArray().Count == 1 ? 1e-6 : 1);
        }

        AssertVerdict(certificate, CheckStatus.Rejected, "that does not hold");
    }

    // Each leaf in turn gets one of these steps, after probes at every scale.
    [Test]
    public void NoStepCanHideTheEquilibriaInACrowd()
    {
        (string Name, string Value)[] steps =
        [
            ("drop", "[1073741824, 1]"),
            ("drop", "[1, -1073741824]"),
            ("mirror", "[\"left\", 1e-21, 1e-21]"),
        ];
        JsonNode honest = OfCrowd.Value;
        IEnumerable<string> scales = Enumerable
            .Range(0, 30)
            .Select(k =>
                $"[1e-{k}], [1e-{k}, 0], [0, 1e-{k}, 1e-{k}], [\"axial\", -1e-{k}, 0], "
                + $"[\"centroids\", 0, 0, 1e-{k}, 1e-{k}, 0, 1e-{k}]"
            );
        int kept = 0;
        foreach (int leaf in Cells(honest, "leaf").Select(cell => cell.GetElementIndex()))
        {
            JsonNode certificate = honest.DeepClone(),
                cell = certificate["proof"]["cells"][leaf];
            var (step, value) = steps[leaf % steps.Length];
            cell.AsObject().Remove("leaf");
            cell[step] = JsonNode.Parse(value);
            foreach (string side in new[] { "left", "right" })
                cell[side] = JsonNode.Parse($"[{string.Join(',', scales)}]");

            // A leaf may truly be empty. But a step that passed in any other would lose a listed family.
            CheckResult result = Certificates.Check(certificate);
            Assert.That(
                result.Status == CheckStatus.Accepted || result.Message.Contains($"Cell {leaf} of"),
                result.Message
            );
            kept += result.Status == CheckStatus.Rejected ? 1 : 0;
        }

        Assert.That(kept, Is.AtLeast(honest["result"]["local"].AsArray().Count));
    }

    // A drop of zeros holds only where a rectangle is empty.
    [Test]
    public void FirmsAbreastEmptySomeCellsButNoneWithAnEquilibrium([Range(1, 4)] int seed)
    {
        Random random = new(seed);
        Market market = Market.Of([
            .. Enumerable
                .Range(0, 20)
                .Select(i => new Customer((50 * i + random.Next(50), random.Next(900)), 1 + i % 3)),
        ]);
        JsonNode honest = Upgraded(Certificates.Of(market, SearchMethod.Pruned));
        CheckResult WithZeros(JsonNode cell)
        {
            JsonNode certificate = honest.DeepClone(),
                copy = certificate["proof"]["cells"][cell.GetElementIndex()];
            copy.AsObject().Remove("leaf");
            copy["drop"] = new JsonArray(0, 0);
            return Certificates.Check(certificate);
        }

        CheckResult[] rejected =
        [
            .. Cells(honest, "leaf").Select(WithZeros).Where(r => r.Status != CheckStatus.Accepted),
        ];
        Assert.That(rejected, Has.All.Property("Message").Contains("has a drop that does not hold"));
        Assert.That(rejected, Has.Length.AtLeast(honest["result"]["local"].AsArray().Count));
        Assert.That(Cells(honest, "drop").Any(cell => WithZeros(cell).Status == CheckStatus.Accepted));
    }

    [TestCase("left", "[[0.5]]", "too few or too many")]
    [TestCase("left", "[[\"axial\", 0, 0]]", "Only in format 3")]
    [TestCase("left", "[[\"centroids\", 0, 0, 1, 1, 0, 1]]", "Only in format 3")]
    [TestCase("drop", "[5, 0]", "from -4 to 4")]
    [TestCase("core", "1", "\"core\" is unknown")]
    public void FormatOneRefusesWhatFormatThreeAdds(string field, string value, string cause) =>
        AssertVerdict(With(Coarse(), field, value), CheckStatus.Refused, cause);

    [TestCase("left", "[[0]]", "must be positive")]
    [TestCase("left", "[[-1]]", "must be positive")]
    [TestCase("left", "[[17]]", "at most 16")]
    [TestCase("left", "[[]]", "too few or too many")]
    [TestCase("left", "[[\"radial\", 0, 0]]", "axial or centroids")]
    [TestCase("left", "[[\"axial\", 0, 0, 1]]", "too few or too many")]
    [TestCase("left", "[[\"axial\", 0, 17]]", "at most 16")]
    [TestCase("left", "[[\"axial\", 0, \"0\"]]", "wrong type")]
    [TestCase("left", "[[\"centroids\", 0, 0, 1]]", "too few or too many")]
    [TestCase("left", "[[\"centroids\", 0, 0, 1, 1, 0, 0]]", "must be positive")]
    [TestCase("left", "[[\"centroids\", 0, 0, -1, 1, 0, 1]]", "must be positive")]
    [TestCase("left", "[[\"centroids\", 0, 0, 17, 1, 0, 1]]", "at most 16")]
    [TestCase("drop", "[1073741825, 0]", "to 1073741824")]
    [TestCase("core", "9e-71", "core must be")]
    [TestCase("core", "1.1", "core must be")]
    [TestCase("core", "\"1\"", "wrong type")]
    [TestCase("core", "null", "may not be null")]
    [TestCase("search", "\"sweep\"", "must be pruned")]
    public void FormatThreeRefusesWhatItDoesNotDefine(string field, string value, string cause) =>
        AssertVerdict(With(Upgraded(), field, value), CheckStatus.Refused, cause);

    [Test]
    public void TheVersionsAndTheCoreMustGoTogether()
    {
        JsonNode coreless = Upgraded(),
            mixed = Upgraded(),
            later = Upgraded();
        coreless["proof"].AsObject().Remove("core");
        mixed["result"]["formatVersion"] = 3;
        later["formatVersion"] = 4;
        AssertVerdict(coreless, CheckStatus.Refused, "\"core\" is missing");
        AssertVerdict(mixed, CheckStatus.Refused, "The result has formatVersion");
        AssertVerdict(later, CheckStatus.Refused, "reads only versions 1 to 3");
    }

    // The Nash equilibrium has a firm at the outlier, and the other local ones divide the town.
    private static Market TownAndOutlier(int zeros)
    {
        Random random = new(3);
        Rational far = BigInteger.Pow(10, zeros);
        IEnumerable<Customer> town = Enumerable
            .Range(0, 24)
            .Select(_ => new Customer((random.Next(1000), random.Next(1000)), random.Next(1, 4)));
        return Market.Of([.. town, new Customer(new Point(1000 * far, 300 * far), 1)]);
    }

    private static JsonNode Coarse() => Certificates.Of(PaperExamples.One, SearchMethod.Pruned);

    private static JsonNode Upgraded(JsonNode coarse = null)
    {
        JsonNode certificate = With(coarse ?? Coarse(), "core", "1");
        certificate["formatVersion"] = 3;
        return certificate;
    }

    private static JsonNode With(JsonNode certificate, string field, string value)
    {
        (field is "left" or "drop" ? Cells(certificate, "drop")[0] : certificate["proof"])[field] = JsonNode.Parse(
            value
        );
        return certificate;
    }

    private static JsonNode[] Cells(JsonNode certificate, string field) =>
        [.. certificate["proof"]["cells"].AsArray().Where(cell => cell[field] is not null)];
}
