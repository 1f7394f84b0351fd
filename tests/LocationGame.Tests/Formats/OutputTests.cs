using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace LocationGame.Tests;

public class OutputTests
{
    private static readonly string[] Names =
    [
        "=cmd|'/c calc'!A1",
        "<script>alert(1)</script> & co",
        "\u001b[31mred\u202e\r\nline",
        "a;@SUM(1)",
    ];
    private static readonly Market Hostile = Market.Of(
        Names.Select((name, i) => new Customer((100 * i, i * i), i + 1, name))
    );

    [Test]
    public void NamesStayTextEverywhere()
    {
        Solution solution = Hostile.Solve();
        Assert.That(
            solution.ToReport().ToHtmlPage("<b>", "<i>"),
            Does.Not.Contain("<script").And.Not.Contain("<b>").And.Not.Contain("<i>").And.Contain("&lt;script&gt;")
        );
        Assert.That(
            XDocument
                .Parse(Hostile.ToFigure().Svg)
                .Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(text => text.Value),
            Does.Contain($"{Names[1][..23]}…")
        );
        Assert.That(
            (solution.ToReport().ToString() + Hostile.Check((0, 0), (5, 5)).ToReport()).Where(letter =>
                letter != '\n' && (char.IsControl(letter) || letter == '\u202e')
            ),
            Is.Empty
        );
        Assert.That(solution.ToCsv(), Does.Contain("'=cmd").And.Contain(";'@SUM").And.Not.Match("[,;]\"?[=@]"));
        Assert.That(
            JsonNode
                .Parse(solution.ToGeoJson())["features"]
                .AsArray()
                .Select(feature => (string)feature["properties"]["name"])
                .OfType<string>(),
            Is.EqualTo(Names)
        );
    }

    [Test]
    public void OutputIsTheSameInEveryLocale()
    {
        static string Everything(CultureInfo culture)
        {
            CultureInfo.CurrentCulture = culture;
            Market market = Repository.Case("two-segments-both-cut");
            Solution solution = market.Solve();
            return string.Concat(
                solution.ToReport().ToHtml(),
                solution.ToJson(),
                solution.ToCsv(),
                solution.ToGeoJson(),
                market.ToCsv(),
                market.RespondTo(Point.Parse("-0.5,1e-30")).ToReport().ToHtml(),
                market.PlayBestResponses((-3, 1), (0, 0)).ToReport().ToHtml()
            );
        }

        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (
            odd.NumberFormat.NumberDecimalSeparator,
            odd.NumberFormat.NumberGroupSeparator,
            odd.NumberFormat.NegativeSign
        ) = (",", ".", "~");
        Assert.That(Everything(odd), Is.EqualTo(Everything(CultureInfo.InvariantCulture)));
    }

    [TestCaseSource(typeof(Repository), nameof(Repository.CaseNames))]
    public void EveryCaseHasAWellFormedFigureWithItsOptimumMarked(string name)
    {
        string svg = Repository.Case(name).Solve().ToFigure().Svg;
        Assert.That(XDocument.Parse(svg).Root.Value, Does.Contain("1: Nash, optimum"));
        Assert.That(svg, Does.Not.Contain("NaN").And.Not.Contain("Infinity"));
    }

    [Test]
    public void ExampleOneShowsItsNashAndLocalEntriesOnceEach()
    {
        string text = XDocument.Parse(PaperExamples.One.Solve().ToFigure().Svg).Root.Value;
        Assert.That(
            System
                .Text.RegularExpressions.Regex.Matches(text, @"\d: (Nash|local)(?=,|cost)")
                .Select(title => title.Value),
            Is.EqualTo(Enumerable.Range(1, 9).Select(number => $"{number}: {(number <= 3 ? "Nash" : "local")}"))
        );
        Assert.That(text, Does.Contain("end excluded"));
    }

    [Test]
    public void TheAxesAreEqualAndALargeMarketStaysLight()
    {
        var market = Market.Of(Enumerable.Range(0, 100_000).Select(k => new Point(k % 500, k / 500)));
        Viewport view = new(new Scatter(market.Customers, market.Extent), 500, []);
        Assert.That(
            view[new Point(100, 0)].X - view[new Point(0, 0)].X,
            Is.EqualTo(view[new Point(0, 0)].Y - view[new Point(0, 100)].Y).Within(0.01)
        );
        Assert.That(market.ToFigure().Svg, Has.Length.LessThan(100_000));
    }

    [Test]
    public void CsvHasARowForEachFirm()
    {
        string[] lines = CommandLine
            .Run("solve", Repository.CasePath("three-point-counterexample"), "--format", "csv")
            .Output.Split('\n');
        Assert.That(lines[0], Does.StartWith("list,number,social_cost,social_optimum,region,firm,kind,x,y,to_x,to_y,"));
        Assert.That(
            lines[4],
            Is.EqualTo("nash,2,2,no,no,second,segment,2,1.5,2,1.548583770,yes,yes,2.828427125,2,2 | 3,yes,,")
        );
    }

    [Test]
    public void GeographicResultsComeBackInDegrees()
    {
        const string Towns = "name,lat,lon,population\nA,48.2,16.4,5\nB,47.1,15.4,3\nC,47.3,11.4,4\n";
        JsonNode site = CommandLine.Pipe(Towns, "solve", "-", "--format", "geojson").Json["features"][0]["geometry"][
            "coordinates"
        ];
        Assert.That(((double)site[0], (double)site[1]), Is.EqualTo((11.4, 47.3)));
        Assert.That(
            (double)
                CommandLine.Pipe(Towns, "solve", "-", "--format", "json").Json["nash"][0]["second"]["at"]["latitude"],
            Is.EqualTo(48.2)
        );
        Assert.That(
            CommandLine.Pipe(Towns, "check", "-", "--degrees", "--first", "11.4,47.3", "--second", "16.4,48.2").Exit,
            Is.Zero
        );
    }

    [Test]
    public void AFailedRunLeavesTheOldOutputAndNothingElse()
    {
        using ScratchFolder folder = new();
        File.WriteAllText(folder["out.html"], "old");
        Assert.That(CommandLine.Pipe("1,oops", "solve", "-", "--output", folder["out.html"]).Exit, Is.EqualTo(2));
        Assert.That(File.ReadAllText(folder["out.html"]), Is.EqualTo("old"));
        var run = CommandLine.Pipe(
            "1,2\n3,4",
            "solve",
            "-",
            "--format",
            "html",
            "--output",
            folder["out.html"],
            "--plot",
            folder["map.svg"]
        );
        Assert.That((run.Exit, run.Output), Is.EqualTo((0, "")));
        Assert.That(
            File.ReadAllText(folder["out.html"]),
            Does.StartWith("<!DOCTYPE html>").And.Contain(File.ReadAllText(folder["map.svg"]))
        );
        Assert.That(Directory.GetFiles(folder.Path), Has.Length.EqualTo(2));
    }

    [Test]
    public void TheMarketIsNeverOverwrittenByItsResult()
    {
        using ScratchFolder folder = new();
        File.WriteAllText(folder["market.csv"], "1,2\n3,4");
        Assert.That(
            CommandLine.Run("solve", folder["market.csv"], "--format", "csv", "--output", folder["market.csv"]).Exit,
            Is.EqualTo(2)
        );
        Assert.That(File.ReadAllText(folder["market.csv"]), Is.EqualTo("1,2\n3,4"));
    }

    [Test]
    public void HelpHasExamples([ValueSource(typeof(CommandLine), nameof(CommandLine.Names))] string command)
    {
        var run = CommandLine.Run(command, "--help");
        Assert.That(
            (
                run.Exit,
                run.Output.Contains(
                    $"Examples:{Environment.NewLine}  location-game {command}",
                    StringComparison.Ordinal
                )
            ),
            Is.EqualTo((0, true))
        );
    }
}
