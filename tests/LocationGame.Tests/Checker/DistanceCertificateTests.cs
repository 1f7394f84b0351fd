using System.Text.Json.Nodes;
using static LocationGame.Tests.Certificates;

namespace LocationGame.Tests;

public class DistanceCertificateTests
{
    private const string Polygon = "1,1:2,1:2,8/3:3/2,19/6:1,10/3",
        Union = "0,0:1,0:0,1+1,0:2,0:3/2,1/2";

    [TestCase(Polygon, Union, null)]
    [TestCase("2,8/3:3/2,19/6:1,10/3:1,1:2,1", "1,0:2,0:3/2,1/2+0,1:0,0:1,0", null)]
    [TestCase("1,1:2,1:1,10/3+2,1:2,8/3:3/2,19/6:1,10/3", Union, null)]
    [TestCase(Polygon, "0,0:1,0:1/2,1/2+0,0:1/2,1/2:0,1+0,0:2,0+1,0:2,0:3/2,1/2", null)]
    [TestCase("1,1:2,1:2,8/3:1,10/3", Union, "entry 2 is no nash family")]
    [TestCase("1,1:2,1:2,3:1,10/3", Union, "entry 2 is no nash family")]
    [TestCase("1,1:2,1:2,8/3:3/2,3.166666666666666666666666666667:1,10/3", Union, "entry 2 is no nash family")]
    [TestCase("1,1:2,1:2,8/3:3/2,3.166666666666666666666666666666:1,10/3", Union, "entry 2 is no nash family")]
    [TestCase("1,1:2,1+2,1:2,8/3+2,8/3:3/2,19/6+3/2,19/6:1,10/3+1,10/3:1,1", Union, "entry 2 is no nash family")]
    [TestCase(Polygon, "0,0:1,0:0,1", "entry 3 is no nash family")]
    [TestCase(Polygon, "0,0:1,0:0,1+1,0:2,0", "entry 3 is no nash family")]
    [TestCase(Polygon, "0,0:2,0:3/2,1/2:0,1", "entry 3 is no nash family")]
    [TestCase(Polygon, Union + "+0,1:3/2,1/2", "entry 3 is no nash family")]
    [TestCase(Polygon, "anywhere", "entry 3 is no nash family")]
    public void ASiteMustBeItsFamilysSetHoweverThatIsCut(string second, string third, string fault) =>
        AssertVerdict(
            SixTowns(second, third),
            fault is null ? CheckStatus.Accepted : CheckStatus.Rejected,
            fault ?? "3 Nash"
        );

    [TestCase("1,10/3:3/2,19/6:2,8/3:2,1:1,1", "strictly convex and counter-clockwise")]
    [TestCase("1,1:3/2,1:2,1:2,8/3:3/2,19/6:1,10/3", "strictly convex")]
    [TestCase("1,1:2,8/3:1,10/3:2,1:3/2,19/6", "strictly convex")]
    [TestCase("1,1:2,1:1,2:1,1:2,1:1,2", "strictly convex")]
    [TestCase("1,1:1,1", "positive length")]
    [TestCase(Polygon + "+1,1", "each a segment or a polygon")]
    public void AMalformedSiteIsRefused(string site, string cause) =>
        AssertVerdict(SixTowns(site), CheckStatus.Refused, cause);

    [Test]
    public void APolygonOrAUnionHasNoOtherField([Values(1, 2)] int entry)
    {
        JsonNode certificate = SixTowns();
        certificate["result"]["nash"][entry]["sites"][0]["open"] = true;
        AssertVerdict(certificate, CheckStatus.Refused, "\"open\" is unknown");
    }

    [Test]
    public void EachEntryMustBeListedOnce()
    {
        JsonNode certificate = SixTowns();
        certificate["result"]["nash"].AsArray().RemoveAt(2);
        AssertVerdict(certificate, CheckStatus.Rejected, "is missing: a set between (0, 0) and (2, 1)");
        AssertVerdict(
            SixTowns().WithGridEntry($"{Union} 2,4:2,9/2", "15", false),
            CheckStatus.Rejected,
            "repeats a family"
        );
    }

    [Test]
    public void AnExactPointMustBeThereAndWithinItsBoundsAndRight()
    {
        JsonNode certificate = SixTowns(),
            point = certificate["result"]["nash"][0]["sites"][0]["at"];
        point["exact"][0] = "2.001";
        AssertVerdict(certificate, CheckStatus.Rejected, "exact point outside");
        point["x"] = new JsonArray("1", "3");
        AssertVerdict(certificate, CheckStatus.Rejected, "entry 1 is no nash family");
        point.AsObject().Remove("exact");
        AssertVerdict(certificate, CheckStatus.Refused, "\"exact\" is missing");
    }

    [TestCase("chebyshev", CheckStatus.Rejected, "is no nash family")]
    [TestCase("euclidean", CheckStatus.Refused, "\"exact\" is unknown")]
    [TestCase("l1.1", CheckStatus.Refused, "\"exact\" is unknown")]
    public void AnotherDistanceDoesNotFit(string distance, CheckStatus status, string message)
    {
        JsonNode certificate = SixTowns();
        certificate["result"]["game"]["distance"] = distance;
        AssertVerdict(certificate, status, message);
    }

    [Test]
    public void ADistanceHasOneSpelling(
        [Values("l1", "l2", "l2.0", "l3.0", "l1.25", "l10.1", "l03", "L3", "l3\n", "")] string name
    ) => AssertVerdict(DistanceCertificates.Of(name, "0,0,1"), CheckStatus.Refused, "from l1.1 to l10 in tenths");

    [Test]
    public void AGridGameHasTwoFirms() =>
        AssertVerdict(
            DistanceCertificates.Of("chebyshev", "0,0,1", "0,1 0,1 0,1"),
            CheckStatus.Refused,
            "must have 2 firms"
        );

    // The active firm must be within 3 of both customers, or the idle one would undercut it.
    [TestCase("manhattan", "1,0:2,1:1,2:0,1", false)]
    [TestCase("manhattan", "1,0:2,0:2,1:1,2:0,2:0,1", true)]
    [TestCase("chebyshev", "0,0:2,2", true)]
    public void AnIdleFirmCutsTheSafeSet(string distance, string site, bool isRight)
    {
        JsonNode certificate = DistanceCertificates.Of(distance, "0,0,1 2,2,1", "0,1 3,1").WithOpenQuestion();
        certificate.WithGridEntry($"{site} anywhere", distance == "manhattan" ? "4" : "2", distance != "manhattan");
        Assert.That(Certificates.Check(certificate).Entries[0].IsConfirmed, Is.EqualTo(isRight));
    }

    [Test]
    public void VerifyShowsTheDistanceAndTheExactSites()
    {
        JsonNode certificate = SixTowns(),
            json = Certificates.Verify(certificate, "--format", "json").Json;
        Assert.That(Certificates.Check(certificate).Distance, Is.EqualTo("manhattan"));
        Assert.That(
            Certificates.Verify(certificate).Output,
            Does.Contain("Distance: manhattan").And.Contain("x 1.5  y 19/6").And.Contain("the union of 2 parts")
        );
        Assert.That(JsonNode.DeepEquals(json["game"], certificate["result"]["game"]));
        Assert.That((string)json["entries"][1]["sites"][0]["corners"][2]["exact"][1], Is.EqualTo("8/3"));
        Assert.That((string)json["entries"][2]["sites"][0]["parts"][1]["kind"], Is.EqualTo("polygon"));
    }

    // The light customer is tied, since 1³ + 12³ = 9³ + 10³. The cost is 1729^(1/3).
    [TestCase("12.00231436842768439658", "12.00231436842768439659", true)]
    [TestCase("12.00231436842768439659", "12.1", false)]
    [TestCase("12", "12.00231436842768439657", false)]
    public void EqualRadicandsAreATie(string lower, string upper, bool isRight)
    {
        JsonNode certificate = DistanceCertificates.Of("l3", "0,0,9 10,2,9 1,12,1").WithEntry("0,0 10,2", lower, true);
        certificate["result"]["nash"][0]["socialCost"][1] = upper;
        AssertVerdict(certificate, isRight ? CheckStatus.Accepted : CheckStatus.Rejected, "");
    }

    [TestCase("l1.5", "0,0,2 1,2,1 2,4,1 3,-1,1 -3,1,1 40,0,9", "pulls along one line")]
    [TestCase("l10", "3,2,1 0,2,1 0,0,1 2,3,1 40,0,9", "a rational point in a flat valley")]
    [TestCase("l1.1", "0,0,1 3,1,1 1,3,1 20,0,1 21,3,1 23,1,1", "a set and its quarter turn")]
    [TestCase("l3", "0,0,3 4,1,2 4,-1,2 -1,0,1 30,0,4 34,1,2 34,-1,2 50,0,1", "a mirror axis")]
    [TestCase("l1.5", "-9,0,1 -9,3,1 -5,1,1 9,0,1 9,3,1 5,1,1 0,7,1", "mirror images")]
    [TestCase("l1.1", "0,0,1 4,1e-20,1 2,3,1 2,-1,1 1,1e-20,1 30,0,5", "a Weber point near an axis")]
    [TestCase("l10", "1,0,1 6,6,1 8,6,1 0,0,1", "a kink on the way")]
    [TestCase("l2.5", "0,0,1 4,1,1 2,3,1 2,5,2", "cuts on a segment")]
    public void TheSolversCertificateIsAccepted(string distance, string customers, string why) =>
        AssertSolved(distance, customers, [new(0, 1), new(0, 1)], why);

    [Test]
    public void DegenerateMarketsAreNeverLeftPartial([Values("manhattan", "chebyshev")] string distance)
    {
        Random random = new(14);
        for (int trial = 0; trial < 24; trial++)
        {
            string Coordinate() =>
                $"{random.Next(4)}.{new string('0', 30 * (trial % 3))}{(trial % 3 == 0 ? 0 : random.Next(3))}";
            var places = Enumerable
                .Range(0, 1 + trial % 8)
                .Select(_ => $"{Coordinate()},{(trial % 7 == 0 ? "0" : Coordinate())}");
            var customers = places.Distinct().Select(place => $"{place},1e{(trial % 5 == 0 ? 9 * random.Next(3) : 0)}");
            AssertSolved(
                distance,
                string.Join(' ', customers),
                [new(0, 1), new(random.Next(3), 1 + random.Next(2))],
                $"trial {trial}"
            );
        }
    }

    // Each method's certificate is accepted, and is rejected without its last entry.
    private static void AssertSolved(string distance, string customers, FirmCosts[] firms, string why)
    {
        var rows = customers.Split(' ').Select(row => Array.ConvertAll(row.Split(','), Seeded.Number));
        Game game = new(Market.Of(rows.Select(row => (row[0], row[1], row[2]))), firms, Distance.Parse(distance));
        foreach (SearchMethod method in new[] { SearchMethod.Sweep, SearchMethod.Pruned })
        {
            JsonNode certificate = JsonNode.Parse(game.Solve(new() { Method = method, Threads = 1 }).ToCertificate());
            CheckResult result = Certificates.Check(certificate);
            Assert.That(result.Status, Is.EqualTo(CheckStatus.Accepted), $"{why}: {result.Message}");
            certificate["result"]["nash"].AsArray().RemoveAt(result.Entries.Count - 1);
            AssertVerdict(certificate, CheckStatus.Rejected, "is missing");
        }
    }

    private static JsonNode SixTowns(string second = Polygon, string third = Union) =>
        DistanceCertificates
            .Of("manhattan", "2,5,1 0,1,1 1,4,1 4,4,1 2,0,1 2,6,1", "0,1 0,2")
            .WithGridEntry("2,4 0,1", "10")
            .WithGridEntry($"{second} 2,5:2,11/2", "14", false)
            .WithGridEntry($"{third} 2,4:2,9/2", "15", false);
}
