using System.Text.Json.Nodes;

namespace LocationGame.Tests;

public class GradeTests
{
    private static (int Exit, JsonNode Json, string Notes) Grade(string answers, string tolerance = "0.001")
    {
        using ScratchFolder scratch = new();
        File.WriteAllText(scratch["a.csv"], answers);
        var run = CommandLine.Run(
            "grade",
            Repository.CasePath("paper-example-1"),
            scratch["a.csv"],
            "--tolerance",
            tolerance,
            "--format",
            "json"
        );
        return (run.Exit, run.Exit == 2 ? null : run.Json, run.Notes);
    }

    [Test]
    public void ABadCellIsNamedBeforeAnyAdvice() =>
        Assert.That(
            Grade("x1,y1,x2,y2\n1,2,3,4\n1,abc,3,4\n").Notes,
            Does.Match("a.csv, line 3: y 'abc'.*do not apply to answers")
        );

    [Test]
    public void ItCatchesAMissedEquilibriumAndALocalOneAndNotesPartOfASegment()
    {
        var (exit, json, _) = Grade(
            "x1,y1,x2,y2\n3.0357,1.7817,0.8512,2.8212\n0.3162,2.8658,2.9978,1.9259\n2.1771,1.9168,4.7115,2.5987\n0,0,1,1\n0,0,1,1\n"
        );
        Assert.That(exit, Is.EqualTo(1));
        Assert.That(
            json["answers"].AsArray().Select(answer => $"{answer["kind"]} {answer["partOfSegment"]}"),
            Is.EqualTo(new[] { "nash false", "local false", "nash true", "neither false", "neither false" })
        );
        Assert.That(json["missed"].AsArray().Select(entry => (int)entry["number"]), Is.EqualTo(new[] { 2 }));
        Assert.That(
            ExactNumber.ToDouble(CommandLine.Bounds(json["answers"][1]["gain"]).Lower),
            Is.EqualTo(0.1).Within(0.001)
        );
    }

    [TestCase("0.001", 0)]
    [TestCase("0.00001", 1)]
    public void AllThreeEquilibriaPassWithinTheirRoundingHoweverTheyAreSaved(string tolerance, int exit) =>
        Assert.That(
            Grade(
                "run;X2;Y2;X1;Y1\r\n1;3,0357;1,7817;0,8512;2,8212\r\n2;1,3162;2,8870;3,1027;1,6252\r\n3;2,1771;1,9168;4,7115;2,5987\r\n",
                tolerance
            ).Exit,
            Is.EqualTo(exit)
        );

    [Test]
    public void NoAnswerMissesEverything() =>
        Assert.That(Grade("x1,y1,x2,y2\n").Json["missed"].AsArray(), Has.Count.EqualTo(3));

    [Test]
    public void AMissingColumnIsExplained() =>
        Assert.That(Grade("x1,y1,a,b\n1,2,3,4\n").Notes, Does.Contain("a header with x1, y1, x2 and y2"));

    [Test]
    public void ASuitesOwnAnswersPassAndAnyOtherIsCounted()
    {
        using ScratchFolder scratch = new();
        (string suite, string answers) = (scratch["suite"], Directory.CreateDirectory(scratch["answers"]).FullName);
        Assert.That(CommandLine.Run("stress", "--count", "10", "--export", suite).Exit, Is.Zero);
        Assert.That(
            CommandLine.Run("stress", "--count", "1", "--export", suite).Notes,
            Does.Contain("no new or empty folder")
        );
        string[] names =
        [
            .. File.ReadLines(Path.Combine(suite, "index.csv")).Skip(1).Select(line => line.Split(',')[0]),
        ];
        Assert.That(names, Does.Contain("smallest-collinear").And.Contain("lattice-0"));
        foreach (string name in names)
        {
            string stored = File.ReadAllText(Path.Combine(suite, $"{name}.json"));
            Assert.That(
                CommandLine.Run("solve", Path.Combine(suite, $"{name}.csv"), "--format", "json").Output,
                Is.EqualTo(stored)
            );
            static string Place(JsonNode site) =>
                (site["at"] ?? site["from"]) is { } at ? $"{at["x"][0]},{at["y"][0]}" : "9,9";
            File.WriteAllLines(
                Path.Combine(answers, $"{name}.csv"),
                JsonNode
                    .Parse(stored)["nash"]
                    .AsArray()
                    .Select(entry => $"{Place(entry["first"])},{Place(entry["second"])}")
                    .Prepend("x1,y1,x2,y2")
            );
        }

        string[] grade = ["grade", suite, answers, "--tolerance", "1e-6", "--relative"];
        Assert.That(CommandLine.Run(grade), Has.Property("Exit").Zero);
        File.Delete(Path.Combine(answers, "smallest-collinear.csv"));
        File.WriteAllText(Path.Combine(answers, "line-1.csv"), "x1,y1,x2,y2\n70,70,80,80\n");
        var run = CommandLine.Run([.. grade, "--format", "json"]);
        JsonNode collinear = run.Json["kinds"].AsArray().Single(kind => (string)kind["degeneracy"] == "collinear");
        Assert.That(
            (run.Exit, (int)collinear["wrong"], (int)collinear["missed"], (int)collinear["unanswered"]),
            Is.EqualTo((1, 1, 1, 1))
        );
    }
}
