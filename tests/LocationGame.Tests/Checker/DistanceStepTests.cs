using System.Text.Json.Nodes;

namespace LocationGame.Tests;

// Each proof here leads to one box, takes one step there, and leaves every other box open. Under each distance, firm 0
// at (0, 0) and firm 1 at (7, 7) are the social optimum.
public class DistanceStepTests
{
    private static readonly (int X, int Y, int Demand)[] Towns =
    [
        (0, 0, 5),
        (1, 0, 1),
        (0, 1, 1),
        (6, 6, 1),
        (8, 6, 1),
        (6, 8, 1),
        (8, 8, 1),
    ];

    // A block is given by the customers on its left, right, bottom and top edges.
    [TestCase("0102", "3435", """["cells"]""", true)]
    [TestCase("0302", "3435", """["cells"]""", false)]
    [TestCase("0102", "3425", """["cells"]""", false)]
    [TestCase("0102", "3435", """["leaf"]""", true)]
    [TestCase("0302", "3435", """["x", 0, 1], ["cells"], ["cells"]""", true)]
    [TestCase("0302", "3435", """["x", 0, 3], ["leaf"], ["leaf"]""", false)]
    [TestCase("0302", "3435", """["x", 0, 2], ["leaf"], ["leaf"]""", false)]
    [TestCase("0302", "3435", """["x", 0, 4], ["leaf"], ["leaf"]""", false)]
    [TestCase("0302", "3435", """["y", 0, 1], ["leaf"], ["leaf"]""", false)]
    [TestCase("3435", "0102", """["order", 0, 1]""", true)]
    [TestCase("3435", "1302", """["order", 0, 1]""", false)]
    [TestCase("1323", "3435", """["slope", 1, 1, 1, 1]""", true)]
    [TestCase("1323", "3435", """["slope", 1, 1, 0, 0]""", false)]
    [TestCase("1323", "3435", """["slope", -1, -1, 0, 0]""", false)]
    [TestCase("0102", "3435", """["slope", 1, 1, 0, 0]""", false)]
    [TestCase("1323", "3435", """["move", 0, 0, 0]""", true)]
    [TestCase("0102", "3435", """["move", 0, 0, 0]""", false)]
    [TestCase("0102", "3435", """["move", 1, 0.875, 0.875]""", false)]
    [TestCase("0102", "3435", """["empty", 1]""", false)]
    public void AStepOnAGridIsTakenOnlyWhereItHolds(string first, string second, string steps, bool holds)
    {
        foreach (string distance in new[] { "manhattan", "chebyshev" })
            AssertHolds(OnGrid(distance, [first, second], steps), holds);
    }

    [TestCase("""["x", 0], ["leaf"], ["leaf"]""")]
    [TestCase("""["pin", 0, 0], ["leaf"]""")]
    [TestCase("""["x", 0, 7], ["leaf"], ["leaf"]""")]
    public void AGridHasNoOtherSteps(string steps) =>
        Assert.That(
            Certificates.Check(OnGrid("manhattan", ["0102", "3435"], steps)).Status,
            Is.EqualTo(CheckStatus.Refused)
        );

    [TestCase("""["cells"]""")]
    [TestCase("""["x", 0, 1], ["leaf"], ["leaf"]""")]
    public void APNormHasNoStepsOfAGrid(string steps) =>
        Assert.That(Certificates.Check(Halved("l3", [0, 0, 7, 7], 2, steps)).Status, Is.EqualTo(CheckStatus.Refused));

    [Test]
    public void WorkingCoordinatesMustKeepTheCustomersInRange()
    {
        JsonNode certificate = OnGrid("manhattan", ["0102", "3435"], """["cells"]""");
        certificate["proof"]["scale"] = "3.9";
        Assert.That(Certificates.Check(certificate).Message, Does.Contain("beyond -2 to 2"));
    }

    [TestCase(2, """["slope", 1, 1, 0, 0]""", true)]
    [TestCase(2, """["slope", -1, -1, 0, 0]""", false)]
    [TestCase(2, """["move", 0, 0, 0]""", true)]
    [TestCase(2, """["move", 1, 0.5, 0.5]""", false)]
    [TestCase(0, """["pin", 0, 0], ["leaf"]""", true)]
    [TestCase(0, """["pin", 0, 1], ["leaf"]""", false)]
    [TestCase(0, """["pin", 1, 3], ["leaf"]""", false)]
    public void AStepOfAPNormIsTakenOnlyWhereItHolds(double first, string steps, bool holds)
    {
        foreach (string distance in new[] { "l1.1", "l1.5", "l3", "l10" })
            AssertHolds(Halved(distance, [first, first, 7, 7], 8, steps), holds);
    }

    // The pull on the origin is (1, 1), whose dual length is 2^(1 − 1/p).
    [TestCase("l1.1", "1.065", "1.0651")]
    [TestCase("l1.5", "1.2599", "1.26")]
    [TestCase("l3", "1.5874", "1.5875")]
    [TestCase("l10", "1.866", "1.8661")]
    public void APinNeedsMoreDemandThanTheDualLengthOfThePull(string distance, string below, string above)
    {
        foreach (string demand in new[] { below, above })
        {
            JsonNode certificate = Halved(distance, [0, 0, 7, 7], 8, """["pin", 0, 0], ["leaf"]""");
            certificate["market"][0]["demand"] = demand;
            AssertHolds(certificate, demand == above);
        }
    }

    [Test]
    public void NoStepDropsABoxThatHoldsAnEquilibrium([Values("manhattan", "l1.1", "l1.5", "l10")] string distance)
    {
        Random random = new(14);
        for (int trial = 0; trial < 200; trial++)
        {
            int depth = random.Next(45),
                firm = random.Next(2);
            double Near() => (7 * firm + Math.ScaleB(random.NextDouble() - 0.5, 3 - random.Next(depth + 1))) / 8;
            int[] slopes = random.GetItems<int>([0, 0, 1, -1, 700, -700, 1024, -1024], 4);
            string step =
                trial % 2 == 0
                    ? new JsonArray("move", firm, Near(), Near()).ToJsonString()
                    : $"[\"slope\", {string.Join(',', slopes)}]";
            string[] blocks = [$"0{"134"[depth % 3]}0{"235"[trial % 3]}", $"{"013"[depth % 3]}4{"023"[trial % 3]}5"];
            AssertHolds(
                distance == "manhattan" ? OnGrid(distance, blocks, step) : Halved(distance, [0, 0, 7, 7], depth, step),
                false
            );
        }
    }

    private static void AssertHolds(JsonNode certificate, bool holds)
    {
        CheckResult result = Certificates.Check(certificate);
        Assert.That(result.Status, Is.EqualTo(holds ? CheckStatus.Partial : CheckStatus.Rejected), result.Message);
        Assert.That(result.Message.Contains("of tree 0 is a step"), Is.EqualTo(!holds), result.Message);
    }

    private static JsonNode OnGrid(string distance, string[] blocks, string last)
    {
        var cuts =
            from firm in Enumerable.Range(0, 2)
            from edge in Enumerable.Range(0, 4)
            let customer = blocks[firm][edge] - '0'
            where (edge < 2 ? Towns[customer].X : Towns[customer].Y) != 8 * (edge % 2)
            select ($"""["{"xy"[edge / 2]}", {firm}, {customer}]""", edge % 2 == 0);
        return Leading(distance, cuts, last);
    }

    private static JsonNode Halved(string distance, double[] sites, int depth, string last)
    {
        var cuts =
            from level in Enumerable.Range(0, depth)
            from axis in Enumerable.Range(0, 4)
            select ($"""["{"xy"[axis % 2]}", {axis / 2}]""", (long)Math.ScaleB(sites[axis], level - 2) % 2 == 1);
        JsonNode certificate = Leading(distance, cuts, last);
        certificate["proof"]["root"] = new JsonArray(0, 1, 0, 1);
        return certificate;
    }

    // A Chebyshev market is turned, so that the towns are its coordinates in the axes.
    private static JsonNode Leading(string distance, IEnumerable<(string Step, bool KeepsUpper)> cuts, string last)
    {
        string steps = cuts.Reverse()
            .Aggregate(last, (inner, cut) =>
                cut.KeepsUpper ? $"""{cut.Step}, ["open"], {inner}""" : $"""{cut.Step}, {inner}, ["open"]"""
            );
        var towns = Towns.Select(town =>
            distance == "chebyshev"
                ? $"{town.X + town.Y},{town.X - town.Y},{town.Demand}"
                : $"{town.X},{town.Y},{town.Demand}"
        );
        JsonNode certificate = DistanceCertificates.Of(distance, string.Join(' ', towns)).WithOpenQuestion();
        certificate["proof"] = JsonNode.Parse(
            $$"""
            { "search": "boxes", "origin": ["0", "0"], "scale": "8",
              "trees": [{ "firms": [0, 1], "steps": [{{steps}}] }, { "firms": [0], "steps": [["open"]] }] }
            """
        );
        return certificate;
    }
}
