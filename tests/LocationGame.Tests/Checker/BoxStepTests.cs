using System.Text.Json.Nodes;

namespace LocationGame.Tests;

// Each proof here leads to one box by halving, takes one step there, and leaves every other box open.
public class BoxStepTests
{
    private const string Towns = "0,0,5 1,0,1 0,1,1 6,6,1 8,6,1 6,8,1 8,8,1";

    // Under each of these, firm 0 at (0, 0) and firm 1 at (7, 7) are the social optimum, and so an equilibrium.
    private static readonly string[] Games = ["0,1 0,1", "0,1 0.5,1.5", "0,1 0.5,1 9,1"];

    [TestCase("0,1 0,1", 7, 7, 0, 0, """["order", 0, 1]""", true)]
    [TestCase("0,1 0,1", 0, 0, 7, 7, """["order", 0, 1]""", false)]
    [TestCase("0,1 0,1", 0, 0, 7, 7, """["order", 1, 0]""", false)]
    [TestCase("0,1 0,1", 3.51, 0, 3.49, 7, """["order", 0, 1]""", false)]
    [TestCase("0,1 0,2", 7, 7, 0, 0, """["order", 0, 1]""", false)]
    [TestCase("0,1 5,1", 4, 4, 4, 5, """["empty", 1]""", true)]
    [TestCase("0,1 5,1", 0, 0, 7, 7, """["empty", 1]""", false)]
    [TestCase("0,1 0,1 1,1", 0, 0, 7, 7, """["idle", 3]""", true)]
    [TestCase("0,1 0,1 1,1", 0, 0, 7, 7, """["idle", 1]""", false)]
    [TestCase("0,1 0,1", 0, 0, 7, 7, """["idle", 3]""", false)]
    [TestCase("0,1 0,1", 2, 2, 7, 7, """["slope", 1, 1, 0, 0]""", true)]
    [TestCase("0,1 0,1", 2, 2, 7, 7, """["slope", -1, -1, 0, 0]""", false)]
    [TestCase("0,1 0,1", 2, 2, 7, 7, """["slope", 0, 0, 0, 0]""", false)]
    [TestCase("0,1 0,1", 2, 2, 7, 7, """["move", 0, 0, 0]""", true)]
    [TestCase("0,1 0,1", 2, 2, 7, 7, """["move", 1, 0.5, 0.5]""", false)]
    [TestCase("0,1 0,1 9,1", 2, 2, 7, 7, """["move", 2, 0, 0]""", false)]
    [TestCase("0,1 0,1", 0, 0, 7, 7, """["pin", 0, 0], ["leaf"]""", true)]
    [TestCase("0,1 0,1", 0, 0, 7, 7, """["pin", 0, 1], ["leaf"]""", false)]
    [TestCase("0,1 0,1", 0, 0, 7, 7, """["pin", 1, 0], ["leaf"]""", false)]
    [TestCase("0,1 0,1", 0, 0, 7, 7, """["pin", 1, 3], ["leaf"]""", false)]
    [TestCase("0,1 0,1", 0, 0, 7, 7, """["pin", 0, 0], ["x", 0], ["leaf"], ["leaf"]""", false)]
    public void AStepIsTakenOnlyWhereItHolds(
        string firms,
        double x0,
        double y0,
        double x1,
        double y1,
        string steps,
        bool holds
    )
    {
        CheckResult result = Certificates.Check(Towards(firms, [x0, y0, x1, y1], 8, steps));
        Assert.That(result.Status, Is.EqualTo(holds ? CheckStatus.Partial : CheckStatus.Rejected), result.Message);
        Assert.That(result.Message.Contains("does not hold"), Is.EqualTo(!holds));
    }

    [TestCaseSource(nameof(Games))]
    public void NoStepDropsABoxThatHoldsAnEquilibrium(string firms)
    {
        Random random = new(13);
        for (int trial = 0; trial < 300; trial++)
        {
            int depth = random.Next(45);
            double Near(double at) => (at + Math.ScaleB(random.NextDouble() - 0.5, 3 - random.Next(depth + 1))) / 8;
            int Slope() => random.Next(3) == 0 ? 0 : random.Next(-1024, 1025);
            int firm = random.Next(2);
            JsonArray step = random.Next(6) switch
            {
                0 => ["empty", firm],
                1 => ["idle", random.Next(7)],
                2 or 3 => ["move", firm, Near(7 * firm), Near(7 * firm)],
                _ => ["slope", Slope(), Slope(), Slope(), Slope()],
            };
            CheckResult result = Certificates.Check(Towards(firms, [0, 0, 7, 7], depth, step.ToJsonString()));
            Assert.That(result.Message, Does.Contain("does not hold"), $"{step.ToJsonString()} at depth {depth}");
        }
    }

    [Test]
    public void AnOpenBoxNeedsAnOpenQuestionAndRefutesNoEntry()
    {
        JsonNode certificate = Towards("0,1 0,1", [0, 0, 7, 7], 8, """["leaf"]""")
            .WithEntry("0,0 7,7", "0", true)
            .WithEntry("1,1 2,2", "30", false);
        certificate["result"]["nash"][0]["socialCost"] = new JsonArray("7.65", "7.66");
        CheckResult result = Certificates.Check(certificate);
        Assert.That(result.Status, Is.EqualTo(CheckStatus.Partial), result.Message);
        Assert.That(result.Entries.Select(entry => entry.IsConfirmed), Is.EqualTo(new[] { true, false }));
        Assert.That(result.Unconfirmed, Does.Contain("nash[0].socialOptimum"));

        certificate["result"]["undecided"] = new JsonArray();
        Assert.That(Certificates.Check(certificate).Message, Does.Contain("is open, though nothing is undecided"));
    }

    [Test]
    public void ALeafWithTooManyWaysIsRejected()
    {
        string more = string.Join(' ', Enumerable.Range(1, 6).Select(x => $"{x},3,1"));
        CheckResult result = Certificates.Check(Towards("0,1 0,1", [0, 0, 0, 0], 0, """["leaf"]""", $"{Towns} {more}"));
        Assert.That(result.Message, Does.Contain("more than 4,096 ways"));
    }

    // Halves each coordinate of firms 0 and 1 so many times, towards the given sites.
    private static JsonNode Towards(string firms, double[] sites, int depth, string last, string customers = Towns)
    {
        const string Open = """["open"]""";
        List<string> steps = [],
            afterwards = [];
        double[] lower = new double[4];
        for (int level = 0; level < 4 * depth; level++)
        {
            int axis = level % 4;
            double middle = lower[axis] + Math.ScaleB(4, -(level / 4));
            steps.Add($"""["{"xy"[axis % 2]}", {axis / 2}]""");
            (sites[axis] < middle ? afterwards : steps).Add(Open);
            lower[axis] = sites[axis] < middle ? lower[axis] : middle;
        }

        string[] others = firms.Split(' ') switch
        {
            [_, _, _] => ["0", "0, 1, 2"],
            ["0,1", "0,2"] => ["0", "1"],
            _ => ["0"],
        };
        JsonNode certificate = GeneralCertificates.Of(customers, firms).WithOpenQuestion();
        certificate["proof"] = JsonNode.Parse(
            $$"""
            { "search": "boxes", "origin": ["0", "0"], "scale": "8", "root": [0, 1, 0, 1], "trees": [
              { "firms": [0, 1], "steps": [{{string.Join(',', [.. steps, last, .. afterwards])}}] },
              {{string.Join(',', others.Select(active => $$"""{ "firms": [{{active}}], "steps": [{{Open}}] }"""))}}] }
            """
        );
        return certificate;
    }
}
