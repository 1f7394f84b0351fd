using System.Text;
using static LocationGame.Tests.Files;
using static LocationGame.Tests.Tables;

namespace LocationGame.Tests;

/// <summary>The flags that leave out rows, choose columns and name an encoding.</summary>
public class ReadFlagTests
{
    [Test]
    public void SkippedLinesTakeNoPart()
    {
        MarketFile file = Read("a;b\t\"\n1;2\n" + Four + "\"\n", new() { SkipLines = "7, 1,2" });
        Assert.That(file.Rows(), Is.EqualTo(Read(Four).Rows()));
        Assert.That(file.Summary, Does.Contain("lines '1-2,7' skipped"));
        Assert.That(Read(Instances, new() { SkipLines = "1-7" }).Rows(), Is.EqualTo(Read("7,7,1\n8,9,5").Rows()));
        Assert.That(
            Read(Workbook(("Data", "9|9\nx|y\n1|2\nTotal")), new() { SkipLines = "1,4" }).Rows(),
            Is.EqualTo(Read("1,2").Rows())
        );
        Assert.That(Refusal(() => Read(Four + "a,b,c", new() { SkipLines = "2" })), Does.Contain("--skip-lines 2,5"));
    }

    [Test]
    public void ABadListOfLinesIsRefused([Values("", "0", "3-1", "a", "1,,2", "-2")] string list) =>
        Assert.That(Refusal(() => Read(Four, new() { SkipLines = list })), Does.Contain("no list of lines"));

    [Test]
    public void IncompleteRowsAreCounted([Values("", "x,y,w\n")] string header)
    {
        MarketFile file = Read(
            header + "NA,NA,1\n1,1,\n" + Four + "-,3,3\n7,7,#N/A\n8,8\n",
            new() { SkipIncomplete = true }
        );
        Assert.That(file.Rows(), Is.EqualTo(Read(Four).Rows()));
        Assert.That(file.Summary, Does.Contain("5 incomplete rows left out"));
        Assert.That(file.Warnings, Is.Empty);
    }

    [Test]
    public void DemandsInSeveralUnitsAreRefused() =>
        Assert.That(
            Refusal(() => Read("x,y,w\n1,2,9 t\n3,4,500 kg\n", new() { Demand = "w" })),
            Does.Contain("line 3: the demand '500 kg' is not in 't'")
        );

    [TestCase("Population (2010)", "population", true)]
    [TestCase("Population (2010)", "population_2010", true)]
    [TestCase("Population (2010)", "Population (2020)", false)]
    [TestCase("pop", "pop (2020)", false)]
    [TestCase("pop %", "pop", false)]
    [TestCase("q1.1", "q11", false)]
    public void AChoiceMustNotContradictAName(string name, string choice, bool matches) =>
        Assert.That(Weber($"x,y,{name}\n{Four}", "--demand", choice).Exit, Is.EqualTo(matches ? 0 : 2));

    [TestCase("3", 5, 1)]
    [TestCase("number:3", 5, 0)]
    [TestCase("name:3", 7, 0)]
    public void ANumberThatIsAlsoANameIsWarnedOf(string choice, int demand, int warnings)
    {
        MarketFile file = Read("x,y,a,3,b\n1,2,5,7,0\n", new() { Demand = choice });
        Assert.That(file.Market.TotalDemand, Is.EqualTo((Rational)demand));
        Assert.That(file.Warnings, Has.Count.EqualTo(warnings).And.All.Contain("--demand number:3 or --demand name:3"));
    }

    [TestCase("utf8", 65001)]
    [TestCase("UTF-8-SIG", 65001)]
    [TestCase("utf16le", 1200)]
    [TestCase("utf_16_be", 1201)]
    [TestCase("cp1250", 1250)]
    [TestCase("Windows1250", 1250)]
    [TestCase("latin-1", 28591)]
    [TestCase("latin2", 28592)]
    [TestCase("iso8859_15", 28605)]
    [TestCase("mac_roman", 10000)]
    [TestCase("cp850", 850)]
    public void EncodingsHaveTheirUsualSpellings(string name, int page)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
        Assert.That(
            Read(encoding.GetBytes("Zürich,1,2"), new() { Encoding = name }).Names().Single(),
            Is.EqualTo("Zürich")
        );
    }
}
