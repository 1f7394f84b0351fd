using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace LocationGame.Tests;

/// <summary>Polygons, unions and the distance's name in every command and format.</summary>
public class DistanceOutputTests
{
    // One firm has the heavy customer, and the other the rectangle between the two light ones.
    private const string Rectangle = "x,y,demand\n0,0,1\n2,1/3,1\n9,9,5\n";

    private static readonly Solution WithUnion = new Game(PaperExamples.One, Distance.Manhattan).Solve();

    [Test]
    public void JsonGivesAPolygonsCornersExactly()
    {
        JsonNode json = CommandLine.Pipe(Rectangle, "solve", "-", "--distance", "l1", "--format", "json").Json,
            site = json["nash"][0]["sites"][0];
        Assert.That(
            ((int)json["formatVersion"], (string)json["game"]["distance"], (string)site["kind"]),
            Is.EqualTo((2, "manhattan", "polygon"))
        );
        Assert.That(
            site["corners"].AsArray().Select(corner => $"{corner["exact"][0]},{corner["exact"][1]}"),
            Is.EqualTo(["0,0", "2,0", "2,1/3", "0,1/3"]).AsCollection
        );
        Assert.That(CommandLine.Bounds(site["corners"][2]["y"]).Contains(new(1, 3)), Is.True);
    }

    [Test]
    public void TheTableAndTheCsvGiveTheWholePolygon()
    {
        Assert.That(
            CommandLine.Pipe(Rectangle, "solve", "-", "--distance", "manhattan").Output,
            Does.Contain("with manhattan distance")
                .And.Contain("polygon (0, 0)")
                .And.Contain("(2, 1/3)")
                .And.Contain("edges included")
        );
        Assert.That(
            CommandLine
                .Pipe(Rectangle, "solve", "-", "--distance", "manhattan", "--format", "csv", "--digits", "3")
                .Output,
            Does.Contain(",site_wkt")
                .And.Contain("\"POLYGON ((0 0, 2 0, 2 0.333, 0 0.333, 0 0))\"")
                .And.Contain("POINT (9 9)")
        );
    }

    [Test]
    public void AUnionHasItsPartsInEveryFormat()
    {
        Site union = WithUnion.Nash[2].First.Site;
        Assert.That(
            (union.Kind, union.Parts.Count, union.To.ToString()),
            Is.EqualTo((SiteKind.Union, 2, "(2.3038, 2.6378)"))
        );
        Assert.That(
            JsonNode
                .Parse(WithUnion.ToJson())["nash"][2]["sites"][0]["parts"]
                .AsArray()
                .Select(part => (string)part["kind"]),
            Is.EqualTo(["polygon", "polygon"]).AsCollection
        );
        Assert.That(WithUnion.ToCsv(), Does.Contain("GEOMETRYCOLLECTION (POLYGON (("));
        Assert.That(
            JsonNode
                .Parse(WithUnion.ToGeoJson())["features"]
                .AsArray()
                .Count(feature => (string)feature["geometry"]["type"] == "Polygon"),
            Is.EqualTo(4)
        );
        string svg = WithUnion.ToFigure().Svg;
        Assert.That(svg, Does.Contain("manhattan distance").And.Contain("polygon of sites"));
        Assert.That(
            XDocument.Parse(svg).Descendants().Count(element => element.Attribute("fill-opacity") is not null),
            Is.EqualTo(4 + 1)
        );
    }

    [TestCase("179,10 -179,12 170,-20", "MultiPolygon", 2)]
    [TestCase("9,10 11,12 0,-20", "Polygon", 1)]
    public void AGeographicPolygonIsClosedAndCutAtTheAntimeridian(string places, string type, int rings)
    {
        string rows =
            "longitude,latitude,demand\n"
            + string.Join('\n', places.Split(' ').Zip("115", (place, demand) => $"{place},{demand}"));
        JsonNode geometry = CommandLine
            .Pipe(rows, "solve", "-", "--distance", "manhattan", "--format", "geojson")
            .Json["features"]
            .AsArray()
            .Select(feature => feature["geometry"])
            .Single(shape => (string)shape["type"] != "Point");
        JsonArray[] outlines =
            rings == 1
                ? [geometry["coordinates"][0].AsArray()]
                : [.. geometry["coordinates"].AsArray().Select(polygon => polygon[0].AsArray())];
        Assert.That(((string)geometry["type"], outlines.Length), Is.EqualTo((type, rings)));
        foreach (JsonArray outline in outlines)
        {
            Assert.That(outline[^1].ToJsonString(), Is.EqualTo(outline[0].ToJsonString()));
            Assert.That(outline.Max(at => (double)at[0]) - outline.Min(at => (double)at[0]), Is.InRange(0.5, 3));
            Assert.That(
                outline.Zip(outline.Skip(1), (a, b) => (double)a[0] * (double)b[1] - (double)a[1] * (double)b[0]).Sum(),
                Is.Positive
            );
        }
    }

    [Test]
    public void AFigureShadesAnAreaOfTiesButNotALine()
    {
        static string Drawn(Point second) =>
            new Game(Market.Of([new Customer((0, 0), 9), new(second, 9), new((-3, 7), 1)]), Distance.Manhattan)
                .Solve()
                .Nash[0]
                .ToFigure()
                .Svg;

        Assert.That(Drawn((4, 4)), Does.Contain("both firms equally cheap"));
        Assert.That(Drawn((4, 2)), Does.Not.Contain("both firms equally cheap").And.Contain("market boundary"));
    }

    [TestCase("manhattan", 14)]
    [TestCase("chebyshev", 8)]
    [TestCase("l3", 8.9962)]
    public void TheLandscapeUsesTheDistance(string name, double length)
    {
        Game game = new(Market.Of(new Point[] { (0, 0), (8, 0) }), Distance.Parse(name));
        Scatter scatter = new(game.Market.Customers, game.Market.Extent);
        Assert.That(DeliveredCost.Of(game, 0, scatter).Between((0, 0), (6, 8)), Is.EqualTo(length).Within(1e-3));
        Assert.That(game.RespondTo([(1, 1)]).ToFigure().Svg, Does.Contain($"{name} distance"));
    }

    [Test]
    public void TheOtherCommandsTakeTheDistance()
    {
        JsonNode weber = CommandLine
            .Pipe("x,y\n0,0\n2,0\n", "weber", "-", "--distance", "chebyshev", "--format", "json")
            .Json;
        Assert.That(
            ((string)weber["distance"], (string)weber["site"]["kind"], (string)weber["cost"][0]),
            Is.EqualTo(("chebyshev", "polygon", "2"))
        );
        Assert.That(
            CommandLine.Pipe(Rectangle, "respond", "-", "--distance", "manhattan", "--rival", "9,9").Output,
            Does.Contain("polygon (0, 0)")
        );
        Assert.That(
            CommandLine
                .Pipe(Rectangle, "check", "-", "--distance", "manhattan", "--first", "2,0", "--second", "9,9")
                .Exit,
            Is.Zero
        );
        JsonNode check = CommandLine
            .Pipe(
                Rectangle,
                "check",
                "-",
                "--distance",
                "manhattan",
                "--first",
                "1,-1",
                "--second",
                "9,9",
                "--format",
                "json"
            )
            .Json;
        Assert.That(
            ((bool)check["nash"], (string)check["epsilon"][1], (string)check["nearest"]["distance"][1]),
            Is.EqualTo((false, "2", "1"))
        );
        using ScratchFolder folder = new();
        Assert.That(
            (string)
                CommandLine
                    .Run(
                        "counterexample",
                        "--distance",
                        "chebyshev",
                        "--max-customers",
                        "3",
                        "--format",
                        "json",
                        "--save",
                        folder.Path
                    )
                    .Json["smallest"]["game"]["distance"],
            Is.EqualTo("chebyshev")
        );
    }

    [TestCase("--distance l0.5", "such as l1.5")]
    [TestCase("--distance manhattan --firms 3", "is for two firms")]
    public void BadFlagsNameTheCure(string flags, string message)
    {
        CommandLine run = CommandLine.Pipe(Rectangle, ["solve", "-", .. flags.Split(' ')]);
        Assert.That((run.Exit, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Notes, Does.Contain(message));
    }
}
