using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace LocationGame.Tests;

/// <summary>Figures and tables that go into a paper.</summary>
public class PrintFigureTests
{
    private static readonly string Example = Repository.At("examples/paper-example-1.csv");
    private static readonly Solution ExampleOne = MarketFile.Read(Example).Market.Solve();

    [Test]
    public void EveryPanelNamesEveryCustomerWithoutOverprinting([Values(12, 16, 25)] double width)
    {
        XElement[] panels = [.. Named(XElement.Parse(ExampleOne.ToFigure().WithWidth(width).Svg), "svg")];
        Assert.That(panels, Has.Length.EqualTo(9));
        foreach (XElement panel in panels)
        {
            Assert.That(
                Named(panel, "text").Select(name => name.Value),
                Is.EquivalentTo(Enumerable.Range(1, 15).Select(number => $"{number}"))
            );
            AssertApart([
                .. Named(panel, "text").Select(Box),
                .. Named(panel, "circle")
                    .Where(dot => dot.HasElements)
                    .Select(dot => Footprint.Around(new((double)dot.Attribute("cx"), (double)dot.Attribute("cy")), 1)),
            ]);
        }
    }

    [Test]
    public void ALegendStaysOnThePageAndClearOfItself([Values(5, 8, 12, 20)] double width)
    {
        var svg = XElement.Parse(
            new Game(PaperExamples.One, 3).RespondTo([(1, 3), (3, 2)]).ToFigure().WithWidth(width).Svg
        );
        Footprint[] words =
        [
            .. svg.Elements()
                .Where(part => part.Attribute("transform") is null)
                .DescendantsAndSelf()
                .Where(part => part.Name.LocalName == "text")
                .Select(Box),
        ];
        AssertApart(words);
        Assert.That(words.Select(word => word.Left + word.Width), Is.Not.Empty.And.All.InRange(0, 42 * width));
        Assert.That(svg.Attribute("width").Value, Is.EqualTo($"{width}cm"));
    }

    [Test]
    public void AMarkShowsTheCustomerUnderIt()
    {
        XElement panel = Named(
                XElement.Parse(Market.Of((0, 0, 5), (1, 0, 1), (9, 9, 5)).Solve().Nash[0].ToFigure().Svg),
                "svg"
            )
            .Single();
        Assert.That(
            panel
                .Elements()
                .Where(mark => mark.Name.LocalName == "g" && mark.Attribute("fill") is not null)
                .Select(star => star.ElementsAfterSelf().First().Name.LocalName),
            Is.EqualTo((string[])["circle", "circle"])
        );
    }

    [TestCase("1e-7")]
    [TestCase("1e-30")]
    [TestCase("0")]
    public void CostsHaveOneLabelJustWhenTheyAreEqual(string nudge)
    {
        Solution solution = Market
            .Of((0, 0, 1), (1, 0, 1), (1, 1, 1), (Seeded.Number(nudge), 1 + 3 * Seeded.Number(nudge), 1))
            .Solve();
        string[] labels = CostLabels.Of(solution.Entries);
        Assert.That(
            from a in solution.Entries.Index()
            from b in solution.Entries.Index()
            select labels[a.Index] == labels[b.Index] == (a.Item.SocialCost == b.Item.SocialCost),
            Has.All.True.And.Exactly(labels.Length * labels.Length).Items
        );
    }

    [TestCase("-120,45 -75,42 -80,26 -98,39 -90,38 -158,21 -150,61", "100°W")]
    [TestCase("178,-17 -179,-16 179,-19", "180°")]
    [TestCase("0,88 120,87 -120,86", "°")]
    public void AMapIsMarkedInDegrees(string places, string tick)
    {
        using MemoryStream file = new(System.Text.Encoding.UTF8.GetBytes($"lon,lat\n{places.Replace(' ', '\n')}"));
        string text = XElement.Parse(MarketFile.Read(file, "map.csv").Market.ToFigure().Svg).Value;
        Assert.That(text, Does.Contain(tick).And.Contain(" km").And.Not.Contain("x across"));
    }

    [Test]
    public void NorthIsUpAmongMostCustomers()
    {
        using MemoryStream file = new("lon,lat\n-90,30\n-90,38\n-90,45\n-88,37\n-158,21\n"u8.ToArray());
        Market market = MarketFile.Read(file, "map.csv").Market;
        Viewport view = Sheet.Of(market, (1, null), null).View;
        (Pixel south, Pixel north) = (view[market.Customers[0].Location], view[market.Customers[2].Location]);
        Assert.That(Math.Abs(north.X - south.X), Is.LessThan((south.Y - north.Y) / 20));
    }

    [Test]
    public void TikzHasEachMarkAndWordOfTheSvg()
    {
        Figure figure = ExampleOne.Nash[2].ToFigure().WithWidth(8);
        var svg = XElement.Parse(figure.Svg);
        Assert.That(Regex.Count(figure.Tikz, @"\\node"), Is.EqualTo(Named(svg, "text").Count()));
        Assert.That(
            Regex.Count(figure.Tikz, @"\\path"),
            Is.EqualTo(Named(svg, "path").Concat(Named(svg, "circle")).Concat(Named(svg, "rect")).Count())
        );
        Assert.That(figure.Tikz, Does.Contain("{3: Nash}").And.Contain(@"\clip (0,0) rectangle (336,"));
    }

    [TestCase(
        @"\input{x} 50% & $_#^~",
        @"\textbackslash{}input\{x\} 50\% \& \$\_\#\textasciicircum{}\textasciitilde{}"
    )]
    [TestCase("(-1.5e-7, 2)", "($-$1.5e$-$7, 2)")]
    [TestCase("Zürich--[*", "Zürich{}-{}{}-{}{}[{}{}*{}")]
    [TestCase("京", @"\ifdefined\Umathcode 京\else{[U+4EAC]}\fi{}")]
    public void UsersTextStaysTextInLatex(string text, string escaped) =>
        Assert.That(Latex.Text(text), Is.EqualTo(escaped));

    [Test]
    public void TheCommandDrawsOneEntryAtAWidthAndWritesLatex()
    {
        using ScratchFolder folder = new();
        var run = CommandLine.Run(
            "solve",
            Example,
            "--plot",
            folder["two.tex"],
            "--entry",
            "2",
            "--width",
            "80mm",
            "-o",
            folder["table.tex"]
        );
        ExampleOne.Nash[1].ToFigure().WithWidth(8).Save(folder["saved.tex"]);
        Assert.That(
            (run.Exit, File.ReadAllText(folder["two.tex"])),
            Is.EqualTo((0, File.ReadAllText(folder["saved.tex"])))
        );
        Assert.That(
            File.ReadAllText(folder["table.tex"]),
            Does.Contain(@"2 & Nash & 15.62365934 & (1.316221864, 2.886996074) & 8.508330645 \\")
                .And.Contain("all certified")
        );
        Assert.That(() => ExampleOne.ToFigure().Save(folder["figure.png"]), Throws.ArgumentException);
    }

    [TestCase("there is no entry 10", "--plot", "-", "-o", "/dev/null", "--entry", "10")]
    [TestCase("Add --plot", "--entry", "1")]
    [TestCase("Add --plot", "--width", "8cm")]
    [TestCase("--width must be a length", "--plot", "f.svg", "--width", "8")]
    [TestCase("f.svg or f.tex", "--plot", "f.png")]
    public void AFigureThatCannotBeDrawnIsExplained(string cause, params string[] flags)
    {
        var run = CommandLine.Run(["solve", Example, .. flags]);
        Assert.That((run.Exit, run.Notes.Contains(cause, StringComparison.Ordinal)), Is.EqualTo((2, true)), run.Notes);
    }

    [Test]
    public void AChartPlacesItsPointsInProportion()
    {
        var svg = XElement.Parse(Figure.Chart("demand", "cost", ("Nash", [(0, 1e300), (1, -1e300), (4, 0)])).Svg);
        double[] xs = [.. Named(svg, "circle").Take(3).Select(dot => (double)dot.Attribute("cx"))],
            ys = [.. Named(svg, "circle").Take(3).Select(dot => (double)dot.Attribute("cy"))];
        Assert.That(
            ((xs[2] - xs[0]) / (xs[1] - xs[0]), (ys[1] - ys[0]) / (ys[2] - ys[0])),
            Is.EqualTo((4.0, 2.0)).Within(0.01)
        );
        Assert.That(() => Figure.Chart("x", "y", ("none", [(0, double.NaN)])), Throws.ArgumentException);
    }

    [Test]
    public void ANotebookGetsEachFigureAsAnImageAndAllAsText()
    {
        IReadOnlyList<IReadOnlyDictionary<string, string>> outputs = RichDisplay.ToOutputs(ExampleOne);
        Assert.That(
            outputs.Select(output => string.Join(' ', output.Keys)),
            Is.EqualTo((string[])["image/svg+xml text/plain", "text/html text/plain"])
        );
        Assert.That(outputs[1]["text/html"], Does.Contain("<table").And.Not.Contain("<svg"));
        Assert.That(outputs[1]["text/plain"], Is.EqualTo(ExampleOne.ToReport().ToString()));
    }

    [Test]
    public void FloatingPointEntriesStandBesideTheCertifiedOnesThatTheyAre()
    {
        static Pairing[] Pair(Market market) => FloatingPointBaseline.Solve(market).Pair(market.Solve());
        Assert.That(
            Pair(Market.Of((0, 0), (1, 0), (1, 1), (0, 1))).Select(pair => (pair.Verdict, pair.Floating.Length)),
            Has.Exactly(6).EqualTo(("same", 1))
        );
        var lopsided = Market.Of((0, 0, 1_000_000_000_000), (4, 4, 1), (9, 0, 3), (8, 7, 1));
        Assert.That(Pair(lopsided).Select(pair => pair.Verdict), Does.Contain("invented"));
        Assert.That(
            BaselineComparison.Of(lopsided).ToReport().ToHtml(),
            Does.Contain("floating-point site").And.Contain("floats: invented")
        );
    }

    private static IEnumerable<XElement> Named(XElement parent, string name) =>
        parent.Descendants().Where(part => part.Name.LocalName == name);

    /// <summary>A little less than the room of a word in Helvetica, whose digits are 0.556 of its size wide.</summary>
    private static Footprint Box(XElement text)
    {
        double size = (double?)text.Attribute("font-size") ?? 12,
            width = size * text.Value.Sum(letter => char.IsDigit(letter) ? 0.55 : 0.42);
        return new(
            (double)text.Attribute("x") - (text.Attribute("text-anchor") is null ? 0 : width / 2),
            (double)text.Attribute("y") - 0.72 * size,
            width,
            0.72 * size
        );
    }

    private static void AssertApart(Footprint[] boxes) =>
        Assert.That(
            from a in boxes.Index()
            from b in boxes.Take(a.Index)
            where a.Item.Meets(b)
            select (a.Item, b),
            Is.Empty
        );
}
