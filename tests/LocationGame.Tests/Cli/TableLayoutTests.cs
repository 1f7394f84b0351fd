using System.Text.RegularExpressions;
using LocationGame.Cli;

namespace LocationGame.Tests;

public class TableLayoutTests
{
    private const string Towns = "name,lat,lon,population\nA,48.2,16.4,5\nB,47.1,15.4,3\nC,47.3,11.4,4\n";

    private static readonly string Example = Repository.At("examples/paper-example-1.csv");

    [TestCase("solve")]
    [TestCase("solve", "--firms", "3")]
    [TestCase("solve", "--distance", "manhattan")]
    [TestCase("solve", "--digits", "40")]
    [TestCase("check", "--first", "1,1", "--second", "3,2")]
    [TestCase("respond", "--rival", "1,1")]
    public void PipedTablesFitEightyColumns(string command, params string[] flags)
    {
        string[] lines = CommandLine.Run([command, Example, .. flags]).Output.Split('\n');
        Assert.That(
            lines.Where(line => !line.EndsWith("certified", StringComparison.Ordinal)),
            Has.All.Length.AtMost(80).And.Some.Length.Positive
        );
    }

    [Test]
    public void ATerminalsWidthIsUsedAndNothingIsLost([Values(40, 60, 80, 160)] int columns)
    {
        using StringWriter output = new();
        Application.Run(["solve", Example], new Terminal(Stream.Null, output, TextWriter.Null) { Columns = columns });
        string[] Numbers(string text) => [.. Regex.Matches(text, @"\d+(\.\d+)?").Select(number => number.Value)];
        Assert.That(
            output.ToString().TrimEnd().Split('\n')[..^1].Max(line => line.Length),
            Is.InRange(columns * 2 / 3, columns)
        );
        Assert.That(Numbers(output.ToString()), Is.EquivalentTo(Numbers(CommandLine.Run("solve", Example).Output)));
    }

    [Test]
    public void HeadingsWrapBeforeATableBecomesAList() =>
        Assert.That(
            new StressCampaign { Count = 1 }
                .Run()
                .ToReport()
                .ToString(),
            Does.Match("(?m)^lattice +1 +0 ")
        );

    [Test]
    public void EachEquilibriumIsListedOnceWithItsKind()
    {
        static string[] Kinds(Market market) =>
            [
                .. Regex
                    .Matches(market.Solve().ToReport().ToText(200), @"(?m)^\d+  +(Nash|partly Nash|local)\b")
                    .Select(row => row.Groups[1].Value),
            ];
        Assert.That(
            Kinds(PaperExamples.One),
            Is.EqualTo([.. Enumerable.Repeat("Nash", 3), .. Enumerable.Repeat("local", 6)])
        );
        Market counterexample = Repository.Case("three-point-counterexample");
        Assert.That(Kinds(counterexample), Does.Contain("partly Nash"));
        Assert.That(counterexample.Solve().ToReport().ToString(), Does.Contain("see 2"));
    }

    [Test]
    public void JsonListsEachFirmsCustomersButACertificateDoesNot()
    {
        Assert.That(
            CommandLine
                .Run("solve", Example, "--format", "json")
                .Json["local"][2]["customers"][0]
                .AsArray()
                .Select(number => (int)number),
            Is.EqualTo((int[])[6, 7, 8, 14])
        );
        Assert.That(PaperExamples.One.Solve().ToCertificate(), Does.Not.Contain("\"customers\""));
    }

    [Test]
    public void CheckGivesItsVerdictFirst() =>
        Assert.That(
            CommandLine.Run("check", Example, "--first", "1,1", "--second", "3,2").Output,
            Does.StartWith("Neither a Nash nor a local equilibrium")
        );

    [Test]
    public void ACounterexampleThatIsBothSmallestAndWorstIsPrintedOnce() =>
        Assert.That(
            Regex
                .Matches(
                    new CounterexampleSearch { MaxCustomers = 3 }
                        .Run()
                        .ToReport()
                        .ToString(),
                    "The (smallest|worst).*"
                )
                .Select(title => title.Value),
            Is.EqualTo((string[])["The smallest and worst found: price of anarchy 2"])
        );

    [TestCase("solve")]
    [TestCase("weber")]
    [TestCase("check", "--degrees", "--first", "11.4,47.3", "--second", "16,48")]
    [TestCase("respond", "--degrees", "--rival", "11.4,47.3")]
    public void GeographicAnswersLeadWithDegrees(string command, params string[] flags)
    {
        string text = CommandLine.Pipe(Towns, [command, "-", .. flags]).Output;
        Assert.That(text, Does.Match(@"^[^(]*lon -?\d"));
        Assert.That(Regex.Count(text, @"lon -?\d"), Is.EqualTo(Regex.Count(text, @"\) km")));
    }

    [Test]
    public void HtmlNeverLetsANumberWrap() =>
        Assert.That(
            Market
                .Of((0, 0, 103_000_000_000_000), (1, 7, 200_000_000_000_000), (9, 1, 1_000_000_000_000))
                .Solve()
                .ToReport()
                .ToHtml(),
            Does.Match(@"<td>[\d.]+e\d+</td>").And.Contain("white-space:nowrap;").And.Not.Contain("anywhere}")
        );
}
