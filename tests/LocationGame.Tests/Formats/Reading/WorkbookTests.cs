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
    public void UnusualButSoundWorkbooksAreRead(
        [Values("strict.xlsx", "far-formatting.xlsx", "column-without-width.xlsx")] string name
    )
    {
        MarketFile file = ReadFault(name);
        Assert.That(file.Rows(), Is.EqualTo(Read("2,14,9\n5,9,4\n6,17,2\n11,12,6").Rows()));
        Assert.That(file.Names(), Is.EqualTo(new[] { "A", "B", "C", "D" }));
        Assert.That(file.Warnings, Is.Empty);
    }

    [TestCase("formula-row-unsaved.xlsx", "row 6: x in B6 is a formula with no saved value")]
    [TestCase("formula-column-unsaved.xlsx", "row 2: the demand in D2 is a formula with no saved value")]
    [TestCase("formula-zero.xlsx", "row 2: x in E2 is a formula that was never calculated")]
    public void FormulasWithNoValueAreRefused(string name, string message) =>
        Assert.That(Refusal(() => ReadFault(name, new() { SkipIncomplete = true })), Does.Contain(message));

    [Test]
    public void ASkippedRowOfFormulasDoesNotMatter() =>
        Assert.That(
            Read(Workbook(("Data", Table + "\n=|=|=")), new() { SkipLines = "5" }).Rows(),
            Is.EqualTo(CleanRows)
        );

    [Test]
    public void AnUnnamedColumnOfFormulasIsStillTheDemand() =>
        Assert.That(Refusal(() => Read(Workbook(("Data", "1|2|=\n5|4|=")))), Does.Contain("the demand in C1"));

    [TestCase("x|y|demand|share\n1.5|-2|1200|=\n3|4.25|7|#DIV/0!\n5|6|2|=\n|||=")]
    [TestCase("x|y|demand\n1.5|-2|=1200\n3|4.25|=7\n5|6|=2\n t='str'><f>A1</f><v/>")]
    public void DoubtsOutsideTheTableDoNotMatter(string cells)
    {
        MarketFile file = Read(Workbook(("Notes", "Total|=\n\n\n\n#REF!"), ("Data", cells)));
        Assert.That(file.Rows(), Is.EqualTo(CleanRows));
        Assert.That(file.Warnings, Is.Empty);
    }

    [Test]
    public void AnErrorInAnotherSheetIsNotBlamedOnThisOne() =>
        Assert.That(Read(Workbook(("Data", "x|y\n\n1|2"), ("Notes", "a\n#N/A"))).Warnings, Is.Empty);

    [Test]
    public void AnotherSheetOfUnsavedFormulasIsPointedOut() =>
        Assert.That(Read(Workbook(("Scaled", "=|="), ("Data", Table))).Warnings.Single(), Does.Contain("'Scaled'"));

    [TestCase("=3", "=4", "<calcPr fullCalcOnLoad='1'/>", "out of date")]
    [TestCase("=3", "=4", "<calcPr calcMode='manual' calcOnSave='0'/>", "out of date")]
    [TestCase("=0", "=0", "", "perhaps never calculated")]
    public void DoubtfulValuesGetAWarning(string first, string second, string setting, string warning)
    {
        byte[] book = WorkbookParts(("Data", $"x|y\n1|{first}\n2|{second}"))
            .ZipWith("</sheets>", "</sheets>" + setting);
        Assert.That(Read(book).Warnings.Single(), Does.Contain("row 2: y in B2").And.Contain(warning));
    }

    [Test]
    public void ErrorValuesAreNamed() =>
        Assert.That(
            Refusal(() => Read(Workbook(("Data", Table + "\n1|2|#REF!")))),
            Does.Contain("the demand in C5 is the error value '#REF!'").And.Contain("--skip-incomplete")
        );

    [TestCase(1, "General", true)]
    [TestCase(2, "yyyy\\-mm", true)]
    [TestCase(2, "[h]:mm:ss.00", true)]
    [TestCase(2, "[$-409]d-mmm;@", true)]
    [TestCase(2, "General\" days\"", false)]
    [TestCase(2, "[Red]#,##0.0\\ \\m", false)]
    [TestCase(2, "0.00E+00", false)]
    public void DatesAreNotNumbers(int style, string code, bool isDate)
    {
        byte[] book = WorkbookParts(("Data", $"x|y\n1|2\n3| s='{style}'><v>45000</v>")).ZipWith("General", code);
        if (isDate)
            Assert.That(Refusal(() => Read(book)), Does.Contain("row 3: y '2023-03-15T00:00:00'"));
        else
            Assert.That(Read(book).Rows()[1].Item1, Is.EqualTo(new Point(3, 45000)));
    }

    [Test]
    public void SharedStringsJoinTheirRunsAndDropPhoneticGuides()
    {
        const string Strings =
            "<si/><si><r><t>New</t></r><r><t> </t></r><r><t>T_x006F_wn</t></r><rPh><t>z</t></rPh></si>";
        byte[] book = WorkbookParts(("Data", "x|y|name\n1|2| t='s'><v>1</v>")).ZipWith("</sst>", Strings + "</sst>");
        Assert.That(Read(book).Names(), Is.EqualTo(new[] { "New Town" }));
    }

    [Test]
    public void AHiddenSheetIsReadOnlyByName()
    {
        byte[] book = WorkbookParts(("Old", "1|2"), ("New", Table))
            .ZipWith("name='Old'", "name='Old' state='veryHidden'");
        Assert.That(Read(book).Rows(), Is.EqualTo(CleanRows));
        Assert.That(Read(book, new() { Sheet = "Old" }).Rows(), Is.EqualTo(Read("1,2").Rows()));
    }

    [Test]
    public void APackageWithPartsMissingIsReadWithAWarning()
    {
        MarketFile file = Read(Zip(WorkbookParts(("Notes", "Read me"), ("Data", Table), ("More", "No")).Skip(2)));
        Assert.That(file.Rows(), Is.EqualTo(CleanRows));
        Assert.That(file.Warnings.Single(), Does.Contain("does not follow its standard"));
    }

    [Test]
    public void AMalformedLinkDoesNotSpoilTheWorkbook()
    {
        const string Schemas = "http://schemas.openxmlformats.org";
        const string Links =
            $"<Relationships xmlns='{Schemas}/package/2006/relationships'><Relationship Id='h' TargetMode='External' "
            + $"Type='{Schemas}/officeDocument/2006/relationships/hyperlink' Target='mailto:a@b@ c'/></Relationships>";
        MarketFile file = Read(
            Zip([.. WorkbookParts(("Data", Table)), ("xl/worksheets/_rels/sheet1.xml.rels", Links)])
        );
        Assert.That(file.Rows(), Is.EqualTo(CleanRows));
        Assert.That(file.Warnings, Is.Empty);
    }

    [Test]
    public void AZipBombIsNotUnpacked() =>
        Assert.That(
            Refusal(() =>
                Read(Zip([.. WorkbookParts(("Data", Table)), ("xl/sharedStrings.xml", new string(' ', 20 << 20))]))
            ),
            Does.Contain("unpacks")
        );
}
