using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace LocationGame.Tests;

/// <summary>Games small enough that their numbers are worked out by hand.</summary>
public class GameOutputTests
{
    // At the optimum each firm has a town, the cheapest the largest. The prices are then 11, 10 and 21.
    internal static readonly Game ThreeTowns = new(
        Market.Of(
            new Customer((10, 0), 2, "Birch"),
            new Customer((0, 0), 4, "<Alder>"),
            new Customer((30, 0), 1, "=Cedar")
        ),
        [new(0, 1), new(1, 1), new(2, 2)]
    );

    internal static readonly Game WithRegion = new(
        Market.Of(new Point[] { (3, 3), (3, 0), (1, 2), (0, 3), (4, 3), (0, 0) }),
        3
    );

    internal static readonly Game WithIdleFirm = new(ThreeTowns.Market, [new(100, 1), new(0, 1), new(1, 1)]);

    // The first two firms both deliver to Birch for 10.
    private static readonly Point[] Tied = [(0, 0), (1, 0), (30, 0)];

    [Test]
    public void TheTableSaysTheGameAndHasALineForEachFirm()
    {
        Report report = ThreeTowns.Solve().ToReport();
        Assert.That(
            Cells(report),
            Does.StartWith(
                    "A game of 3 firms, with euclidean distance\nFirm|Production cost|Transport rate\n1|0|1\n2|1|1\n3|2|2\n"
                )
                .And.Contain("\n1|Nash, optimum|4|1|(0, 0)|44|<Alder>\n|2|(10, 0)|18|Birch\n|3|(30, 0)|19|=Cedar\n")
                .And.Not.Contain("Local")
                .And.Not.Contain("Witness")
        );
        Assert.That(
            report.ToHtml(),
            Does.Contain("<td>1</td><td>(0, 0)</td><td>44</td><td>&lt;Alder&gt;</td>").And.Not.Contain("<Alder>")
        );
    }

    [Test]
    public void AnIdleFirmIsNamedAndExplained()
    {
        Solution solution = WithIdleFirm.Solve();
        Assert.That(
            Cells(solution.ToReport()),
            Does.Contain("\n1|Nash (region), optimum|21|1|anywhere (idle)|0|nobody\n").And.Contain("far enough away")
        );
        JsonNode idle = JsonNode.Parse(solution.ToGeoJson())["features"][0];
        Assert.That(
            (idle["geometry"], (int)idle["properties"]["firm"], (bool)idle["properties"]["region"]),
            Is.EqualTo(((JsonNode)null, 1, true))
        );
        Assert.That(
            WithIdleFirm.RespondTo([(0, 0), (30, 0)]).ToReport().ToString(),
            Does.Contain("Firm 1 can win nobody against firm 2 at (0, 0) and firm 3 at (30, 0)")
        );
    }

    [Test]
    public void EveryFormatGivesTheWitnessOfARegion()
    {
        Solution solution = WithRegion.Solve();
        Point[] witness = [.. solution.Nash.Single(entry => entry.IsRegion).Witness.Select(site => site.Exact.Value)];
        Assert.That(WithRegion.Check(witness).IsNash);
        Assert.That(
            Cells(solution.ToReport())
                .Split('\n')
                .Select(line => Regex.Match(line, @"\)\|(\([^|]*\))\|varies"))
                .Where(cell => cell.Success)
                .Select(cell => Point.Parse(cell.Groups[1].Value)),
            Is.EqualTo(witness)
        );
        Assert.That(
            from row in Rows(solution.ToCsv())
            where row["witness_x"] != ""
            select Point.Parse($"{row["witness_x"]},{row["witness_y"]}"),
            Is.EqualTo(witness)
        );
        Assert.That(
            Features(solution, "witness")
                .Select(feature => Point.Parse(feature["geometry"]["coordinates"].ToJsonString().Trim('[', ']'))),
            Is.EqualTo(witness)
        );
    }

    [Test]
    public void CsvHasEachFirmWithItsCosts()
    {
        string[] columns = ["firm", "production_cost", "transport_rate", "distance", "x", "profit", "customers"];
        Assert.That(
            Rows(ThreeTowns.Solve().ToCsv())
                .Where(row => row["number"] == "1")
                .Select(row => string.Join(' ', columns.Select(column => row[column]))),
            Is.EqualTo(
                new[] { "1 0 1 euclidean 0 44 <Alder>", "2 1 1 euclidean 10 18 Birch", "3 2 2 euclidean 30 19 '=Cedar" }
            )
        );
    }

    [Test]
    public void GeoJsonSaysTheGameAndNumbersTheFirms()
    {
        Solution solution = ThreeTowns.Solve();
        AssertIsOfThreeTowns(JsonNode.Parse(solution.ToGeoJson()));
        Assert.That(
            Features(solution, "nash")
                .Take(3)
                .Select(site =>
                    (
                        (int)site["properties"]["firm"],
                        (int)site["geometry"]["coordinates"][0],
                        (int)site["properties"]["profit"]
                    )
                ),
            Is.EqualTo(new[] { (1, 0, 44), (2, 10, 18), (3, 30, 19) })
        );
        Assert.That(
            Features(solution, "customer").Select(customer => (int)customer["properties"]["firm"]),
            Is.EqualTo(new[] { 2, 1, 3 })
        );
    }

    [Test]
    public void ACheckListsEveryFirmAndEverySupplier()
    {
        PairCheck check = ThreeTowns.Check(Tied);
        JsonNode json = JsonNode.Parse(check.ToJson());
        static Rational Exactly(JsonNode bounds) =>
            CommandLine.Bounds(bounds) is { Width.IsZero: true } exact ? exact.Lower : Rational.NaN;
        AssertIsOfThreeTowns(json);
        Assert.That(
            json["firms"]
                .AsArray()
                .Select(firm =>
                    $"{Exactly(firm["at"]["x"])} {Exactly(firm["profit"])} {Exactly(firm["gain"])} {firm["betterMoves"].AsArray().Count}"
                ),
            Is.EqualTo(new[] { "0 8 12 1", "1 0 18 1", "30 28 0 0" })
        );
        Assert.That(
            json["customers"].AsArray().Select(sale => $"{sale["suppliers"].ToJsonString()} {Exactly(sale["price"])}"),
            Is.EqualTo(new[] { "[1,2] 10", "[1] 2", "[3] 30" })
        );
        Assert.That(json["nearest"]["sites"].AsArray(), Has.Count.EqualTo(3));
        Assert.That(
            Cells(check.ToReport()),
            Does.Contain("Birch|(10, 0)|2|1 or 2|10\n")
                .And.Contain("\n2|(1, 0)|0|(10, 0)|18\n|9 away\n3|(30, 0)|28|none|0\n")
                .And.Contain("firm 3: (30, 0)")
        );
    }

    [Test]
    public void AResponseNamesTheMoverAndItsRivals() =>
        Assert.That(
            Cells(ThreeTowns.RespondTo([(0, 0), (30, 0)], firm: 1).ToReport()),
            Does.Contain("\n1|(10, 0)\n")
                .And.Contain(
                    "1 best response of firm 2 to firm 1 at (0, 0) and firm 3 at (30, 0), of profit 18; certified"
                )
        );

    [Test]
    public void PlayHasAColumnForEachFirm() =>
        Assert.That(
            Cells(ThreeTowns.PlayBestResponses(Tied).ToReport()),
            Does.Contain(
                "Move|Firm 1|Firm 2|Firm 3|Social cost\nstart|(0, 0)|(1, 0)|(30, 0)|22\n1|(10, 0)|(1, 0)|(30, 0)|10\n"
            )
        );

    [Test]
    public void ADocumentWithoutAnAnswerStillSaysTheGame()
    {
        JsonNode json = JsonNode.Parse(
            NoAnswer.In("json", "why", [.. ThreeTowns.Firms], Distance.Euclidean, "nash", "local")
        );
        AssertIsOfThreeTowns(json);
        Assert.That(
            json.AsObject().Select(field => field.Key),
            Is.EqualTo(new[] { "formatVersion", "game", "nash", "undecided" })
        );
    }

    [Test]
    public void ANotebookShowsAGame() =>
        Assert.That(RichDisplay.ToHtml(ThreeTowns), Does.Contain("<svg").And.Contain("<td>2</td><td>1</td><td>1</td>"));

    [Test]
    public void AGeographicMarketNeedsNoProjectionPassed()
    {
        static MarketFile Read(string rows) =>
            MarketFile.Read(new MemoryStream(Encoding.UTF8.GetBytes($"lat,lon,population\n{rows}")), "towns.csv");
        Market market = Read("48.2,16.4,9\n47.1,15.4,3\n47.3,11.4,4\n").Market;
        Solution solution = new Game(market, [new(0, 1), new(5, 1)]).Solve();
        Assert.That(
            Features(solution, "nash").First()["geometry"]["coordinates"].ToJsonString(),
            Is.EqualTo("[16.4,48.2]")
        );
        Assert.That(Rows(solution.ToCsv()).First()["latitude"], Is.EqualTo("48.2"));
        Assert.That((double)JsonNode.Parse(market.Weber().ToJson())["site"]["at"]["longitude"], Is.EqualTo(16.4));
        Assert.That(new[] { solution.ToFigure().Svg, market.Weber().ToFigure().Svg }, Has.All.Contain("°E"));
        Assert.That(market.Solve().ToCertificate(), Does.Not.Contain("longitude"));

        MapProjection other = Read("1,1,1\n2,2,1\n").Projection;
        Assert.That(
            (string)JsonNode.Parse(solution.ToJson(projection: other))["projection"]["description"],
            Is.EqualTo(other.Description)
        );
    }

    private static void AssertIsOfThreeTowns(JsonNode document) =>
        Assert.That(
            ((int)document["formatVersion"], document["game"].ToJsonString()),
            Is.EqualTo(
                (
                    2,
                    """{"distance":"euclidean","firms":[{"cost":"0","rate":"1"},{"cost":"1","rate":"1"},{"cost":"2","rate":"2"}]}"""
                )
            )
        );

    /// <summary>The text without rules, and with a bar between cells.</summary>
    private static string Cells(Report report) =>
        Regex.Replace(Regex.Replace(report.ToText(170), "(?m)^-[- ]+\n", ""), "  +", "|");

    private static IEnumerable<Dictionary<string, string>> Rows(string csv)
    {
        string[][] lines = [.. csv.TrimEnd('\n').Split('\n').Select(line => line.Split(','))];
        Assert.That(lines, Has.All.Length.EqualTo(lines[0].Length));
        return lines.Skip(1).Select(line => lines[0].Zip(line).ToDictionary());
    }

    private static IEnumerable<JsonNode> Features(Solution solution, string role) =>
        JsonNode
            .Parse(solution.ToGeoJson())["features"]
            .AsArray()
            .Where(feature => (string)feature["properties"]["role"] == role);
}
