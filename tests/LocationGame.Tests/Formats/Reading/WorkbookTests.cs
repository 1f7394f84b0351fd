using static LocationGame.Tests.Files;

namespace LocationGame.Tests;

public class WorkbookTests
{
    private const string Table = "x|y|demand\n1.5|-2|1200\n3|4.25|7\n5|6|2";

    [TestCase(Table)]
    [TestCase("Customers\n\n|Demand|X|Y\n|1200|1.5|-2\n\n|7|3|4.25\n|2|5|6")]
    [TestCase("x|y|demand\n'1,5|-2|1200\n3|4.25|'7\n5|6|2")]
    [TestCase("1.5|-2|1200\n3|4.25|7\n5|6|2")]
    public void ASheetGivesTheCleanResult(string cells) =>
        Assert.That(Read(Workbook(("Notes", "Read me"), ("Data", cells))).Rows(), Is.EqualTo(CleanRows));

    [Test]
    public void DoublesAreTheDecimalsThatWereTyped() =>
        Assert.That(
            Read(Workbook(("Data", "x|y\n0.10000000000000001|1.234"))).Market.Customers[0].Location,
            Is.EqualTo(Point.Parse("0.1,1.234"))
        );

    [Test]
    public void SeveralTablesNeedAChoice([Values("new", "2")] string sheet)
    {
        byte[] book = Workbook(("Old", "1|2"), ("New", Table));
        Assert.That(Refusal(() => Read(book)), Does.Contain("'Old', 'New'").And.Contain("--sheet"));
        Assert.That(Read(book, new() { Sheet = sheet }).Rows(), Is.EqualTo(CleanRows));
    }

    [TestCase("\n1|2|#DIV/0!")]
    [TestCase("\nTotal||1209")]
    public void ABadRowIsNamed(string row) =>
        Assert.That(Refusal(() => Read(Workbook(("Data", Table + row)))), Does.Contain("row 5:"));

    [TestCase("x|y\n#N/A|#N/A\n1|2", "row 2:")]
    [TestCase("x|y\n1|2\n#N/A|#N/A", "row 3:")]
    public void ARowOfErrorsIsReported(string cells, string row) =>
        Assert.That(Read(Workbook(("Data", cells))).Warnings.Single(), Does.Contain(row));

    [Test]
    public void AZipBombIsNotUnpacked() =>
        Assert.That(
            Refusal(() =>
                Read(Zip([.. WorkbookParts(("Data", Table)), ("xl/sharedStrings.xml", new string(' ', 20 << 20))]))
            ),
            Does.Contain("unpacks")
        );
}
