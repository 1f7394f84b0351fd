using static LocationGame.Tests.Files;

namespace LocationGame.Tests;

/// <summary>Tables that are drawn, nested or wider than their header, and the causes of having no customer.</summary>
public class TableShapeTests
{
    private static readonly (Point, Rational)[] Two = Read("2,14,90\n5,9,40").Rows();

    [TestCase("clean-row-names.txt", "Alder Birch Cedar")]
    [TestCase("hash-ids.csv", null)]
    [TestCase("markdown.md", "Alder Birch Cedar")]
    [TestCase("psql.txt", "Alder Birch Cedar")]
    [TestCase("padded.csv.gz", "Alder Birch Cedar")]
    [TestCase("nested-position.json", "A B C")]
    public void OrdinaryFilesGiveTheirCustomers(string name, string names)
    {
        MarketFile file = ReadFault(name);
        Assert.That(file.Rows(), Is.EqualTo(Read("2,14,90\n5,9,40\n6,17,25").Rows()));
        Assert.That(file.Names(), Is.EqualTo(names?.Split(' ') ?? new string[3]));
        Assert.That(file.Warnings, Is.Empty);
    }

    [TestCase("# Towns\n\n| town | x | y | w |\n|:--|--:|:-:|--:|\n| Old Town | 2 | 14 | 90 |\n| B | 5 | 9 | 40 |")]
    [TestCase("town | x | y | w\n- | - | - | -\nOld Town | 2 | 14 | 90\nB | 5 | 9 | 40")]
    [TestCase(
        "db=# select town, x, y, w from t;\n town | x | y | w\n------+---+---+---\n Old Town | 2 | 14 | 90\n B | 5 | 9 | 40\n(2 rows)\n\nTime: 0.4 ms\ndb=#"
    )]
    [TestCase("town|x|y|w\nOld Town|2|14|90\nB|5|9|40\n(2 Zeilen)")]
    [TestCase(
        "+--+--+--+--+\n| town | x | y | w |\n+--+--+--+--+\n| Old Town | 2 | 14 | 90 |\n| B | 5 | 9 | 40 |\n+--+--+--+--+\n2 rows in set (0.00 sec)\n\nmysql> "
    )]
    [TestCase(
        "┌──┬──┬──┬──┐\n│ town │ x │ y │ w │\n│ varchar │ int32 │ decimal(4,1) │ double │\n├──┼──┼──┼──┤\n│ Old Town │ 2 │ 14 │ 90 │\n│ B │ 5 │ 9 │ 40 │\n├──┴──┴──┴──┤\n│ 2 rows   4 columns │\n└───────────┘"
    )]
    [TestCase(
        "town      x   y   w\r\n--------- --- --- ---\r\nOld Town    2  14  90\r\nB           5   9  40\r\n\r\n(2 rows affected)\r\n"
    )]
    [TestCase("town,x,y,w\n----,-,-,-\nOld Town,2,14,90\nB,5,9,40\n\n(2 rows affected)")]
    public void DrawnTablesAreRead(string text)
    {
        MarketFile file = Read(text);
        Assert.That(file.Rows(), Is.EqualTo(Two));
        Assert.That(file.Names(), Is.EqualTo(new[] { "Old Town", "B" }));
        Assert.That(file.Warnings, Is.Empty);
    }

    [Test]
    public void AFrameIsNoColumn() =>
        Assert.That(
            Read(
                    "| a | b | c |\n|---|---|---|\n| 2 | 14 | 90 |\n| 5 | 9 | 40 |",
                    new()
                    {
                        X = "1",
                        Y = "2",
                        Demand = "3",
                    }
                )
                .Rows(),
            Is.EqualTo(Two)
        );

    [Test]
    public void AFooterThatCountsOtherRowsGetsAWarning() =>
        Assert.That(Read("x|y\n1|2\n(3 rows)").Warnings.Single(), Does.Contain("line 3: this footer counts 3 rows"));

    [TestCase("[{'at':{'x':2,'y':14},'w':90},{'at':{'x':5,'y':9},'w':40}]")]
    [TestCase("[{'position':[2,14],'w':90},{'position':[5,9],'w':40}]")]
    [TestCase("{'A':{'site':{'at':{'x':2,'y':14}},'w':90},'B':{'site':{'at':{'x':5,'y':9}},'w':40}}")]
    [TestCase("[{'x':2,'y':14,'size':{'x':1,'y':1},'w':90},{'x':5,'y':9,'w':40}]")]
    public void NestedPositionsAreRead(string text) => Assert.That(ReadJson(text).Rows(), Is.EqualTo(Two));

    [Test]
    public void HashesStartIdsIfNoOtherRowsAreThere() =>
        Assert.That(Read("id;x;y\n# open orders\n#1001;2;14\n#A7;5;9").Names(), Is.EqualTo(new[] { "#1001", "#A7" }));

    [TestCase("x,y,w\nA,2,14,90\nB,5,9,40", 0)]
    [TestCase("town,x,y,w\n7,A,2,14,90\n3,B,5,9,40", 0)]
    [TestCase("\"id\" \"x\" \"y\" \"w\"\n\"7\" 11 2 14 90\n\"3\" 12 5 9 40", 0)]
    [TestCase("  id x  y  w\n1 11 2 14 90\n2 12 5  9 40", 0)]
    [TestCase("x y w\n1 2 14 90\n2 5 9 40", 1)]
    [TestCase("cost x y w\nA 1 2 14 90\nB 1 5 9 40", 1)]
    public void RowNamesAreSilentOnlyWithEvidence(string text, int warnings)
    {
        Assert.That(Read(text).Rows(), Is.EqualTo(Two));
        Assert.That(Read(text).Warnings, Has.Count.EqualTo(warnings).And.All.Contain("row names"));
    }

    [Test]
    public void ASheetWhoseHeaderIsShortGetsAWarning() =>
        Assert.That(
            Read(Workbook(("Data", "x|y|w\n1|2|14|90\n2|5|9|40"))).Warnings,
            Has.Some.Contains("more cells than the header")
        );

    [TestCase("store,x,y,w\nA,2,14,9,100\nB,5,9,4,250", "more cells than the header")]
    [TestCase("\"town\",\"x\",\"y\",\"w\"\n\"A\",2,14,9,100\n\"B\",5,9,4,250", "more cells than the header")]
    [TestCase("town x y w\nA 2 14 9 2020\nB 5 9 4 2021", "more cells than the header")]
    [TestCase("id\tx\ty\tw\n1\t2\t14\t9\t7\n2\t5\t9\t4\t7\n3\t6\t1\t4\t7", "more cells than the header")]
    [TestCase("x,y\n1,5,2,5\n2,5,3,5", "(4 cells against 2)")]
    [TestCase("name,at,w\nA,48.85 2.35,9\nB,45.76 4.83,4", "'48.85 2.35' is two numbers in one cell")]
    [TestCase("\"48.85,2.35\",9,1\n\"45.76,4.83\",4,1", "two numbers in one cell")]
    [TestCase("[{\"at\":\"2, 14\",\"w\":9}]", "two numbers in one cell")]
    [TestCase("#1,2,14\n#2,5,9", "all rows are comments")]
    [TestCase("id,x,y\n# 1,2,14\n# 2,5,9", "all rows are comments")]
    [TestCase("x,y,w\n1,2,0\n3,4,0", "2 rows of zero demand")]
    [TestCase("x,y,w\n", "no rows of data")]
    [TestCase("{\"type\":\"Feature\",\"geometry\":null}", "1 incomplete feature with no geometry")]
    [TestCase("{\"type\":\"Feature\",\"geometry\":null,\"place\":{\"type\":\"Point\"}}", "JSON-FG")]
    public void ARefusalGivesTheTrueCause(string text, string cause) =>
        Assert.That(Refusal(() => Read(text)), Does.Contain(cause));

    [Test]
    public void FlagsThatLeaveNoRowsAreNamed() =>
        Assert.That(
            Refusal(() => Read("x,y,w\n1,2,\n3,4,5", new() { SkipIncomplete = true, SkipLines = "3" })),
            Does.Contain("1 incomplete row with no x, no y or no demand").And.Contain("--skip-lines 3")
        );
}
