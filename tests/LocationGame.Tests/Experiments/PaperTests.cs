namespace LocationGame.Tests;

public class PaperTests
{
    private static readonly PrintedPaper Printed = new();
    private static readonly string[] Differences = Differing(Printed);

    [Test]
    public void TheCounterexampleLeadsAndIsConfirmed()
    {
        var run = CommandLine.Run("paper", "--format", "json");
        Assert.That(run.Exit, Is.Zero);
        Assert.That(
            run.Json["claims"].AsArray().Take(2).Select(claim => (string)claim["verdict"]),
            Is.All.EqualTo("confirmed")
        );
        Assert.That(
            (string)run.Json["claims"][0]["certified"],
            Does.Contain("15.623659").And.Contain("15.543345").And.Contain("gap in [0.080314")
        );
        Assert.That(
            (string)run.Json["claims"][1]["certified"],
            Does.Contain("17.366530").And.Contain("gap in [1.82318")
        );
    }

    [Test]
    public void ThePaperDiffersInJustThesePlaces() =>
        Assert.That(
            Differences,
            Is.EqualTo(
                new[]
                {
                    "Table 1, row 4",
                    "Table 1 is complete",
                    "Corollary 9",
                    "Proof of Proposition 12, line 8",
                    "Proof of Proposition 12, k-sets",
                }
            )
        );

    [Test]
    public void AVerdictTurnsWhenAPrintedValueIsAltered()
    {
        static PrintedRow[] With(PrintedRow[] table, int index, Func<PrintedRow, PrintedRow> change) =>
            [.. table.Select((row, i) => i == index ? change(row) : row)];
        static void Turns(PrintedPaper altered, params string[] subjects) =>
            Assert.That(
                Differing(altered).Except(Differences).Concat(Differences.Except(Differing(altered))),
                Is.EqualTo(subjects)
            );

        Turns(
            Printed with
            {
                Table1 = With(Printed.Table1, 1, row => row with { Cost = "15.6239" }),
            },
            "Converse of Proposition 4 fails",
            "Table 1, row 2"
        );
        Turns(
            Printed with
            {
                Table1 = With(Printed.Table1, 3, row => row with { First = "(3.2467, 2.1790)" }),
            },
            "Table 1, row 4"
        );
        Turns(
            Printed with
            {
                Table3 = With(Printed.Table3, 2, row => row with { IsNash = true }),
            },
            "Table 3, row 3",
            "Table 3 is complete"
        );
        Turns(Printed with { Partitions = 191 }, "Example 2, Weber pairs");
        Turns(Printed with { FamilyEnds = (5, 10) }, "Example 1, infinite family");
    }

    [Test]
    public void TheExampleFilesAreThePapersMarkets([Range(1, 3)] int number) =>
        Assert.That(
            MarketFile.Read(Repository.At($"examples/paper-example-{number}.csv")).Market.ToCsv(),
            Is.EqualTo(new[] { PaperExamples.One, PaperExamples.Two, PaperExamples.Three }[number - 1].ToCsv())
        );

    private static string[] Differing(PrintedPaper printed) =>
        [
            .. PaperAudit
                .Run(printed, new Work(null, null, default))
                .Claims.Where(claim => claim.Holds != Verdict.Yes)
                .Select(claim => claim.Subject),
        ];
}
