namespace LocationGame.Tests;

public class StudyTests
{
    [Test]
    public void EachRowIsWhatSolveGivesForItsMarket(
        [Values("square", "lattice", "census")] string family,
        [Values("", "0,1/3")] string costs
    )
    {
        string[] game = costs == "" ? [] : ["--costs", costs],
            study = ["study", "--family", family, "--customers", "4,7", "--count", "3", "--seed", "9", .. game];
        var run = CommandLine.Run([.. study, "--format", "csv"]);
        string[][] rows = [.. run.Output.TrimEnd().Split('\n').Skip(1).Select(line => line.Split(','))];
        Assert.That(rows, Has.Length.EqualTo(6));
        Assert.That(CommandLine.Run([.. study, "--format", "csv", "--threads", "1"]), Is.EqualTo(run));
        foreach (string[] row in rows)
        {
            var solved = CommandLine
                .Pipe(
                    CommandLine.Run([.. study, "--market", row[0]]).Output,
                    ["solve", "-", "--format", "json", .. game]
                )
                .Json;
            Assert.That(
                row[2..4],
                Is.EqualTo(new[] { $"{solved["nash"].AsArray().Count}", $"{solved["local"]?.AsArray().Count}" })
            );
            Assert.That(
                ExactNumber.ToDouble(Seeded.Number(row[4])),
                Is.EqualTo(ExactNumber.ToDouble(CommandLine.Bounds(solved["priceOfAnarchy"]).Lower)).Within(1e-8)
            );
        }
    }

    [Test]
    public void ABadFileIsAMarkedRowAndAnEarlierPartialFileIsKept()
    {
        using ScratchFolder scratch = new();
        File.WriteAllText(scratch["rows.json.partial"], "earlier");
        var run = CommandLine.Run(
            "study",
            scratch["absent.csv"],
            Repository.CasePath("paper-example-1"),
            "--output",
            scratch["rows.json"]
        );
        var json = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(scratch["rows.json"]));
        Assert.That(run.Exit, Is.EqualTo(3));
        Assert.That((string)json["rows"][0]["error"], Does.Contain("no such file"));
        Assert.That(
            (
                (int)json["rows"][1]["nash"],
                (int)json["rows"][1]["localWithoutNash"],
                (int)json["summaries"][0]["decided"]
            ),
            Is.EqualTo((3, 6, 1))
        );
        Assert.That(
            Directory.GetFiles(scratch.Path).Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "rows.json", "rows.json.1.partial" })
        );
    }

    [Test]
    public void AnInterruptedRunLeavesItsRows()
    {
        using ScratchFolder scratch = new();
        var file = Cli.OutputFile.At(scratch["rows.csv"], new(Stream.Null, TextWriter.Null, TextWriter.Null));
        using CancellationTokenSource stop = new();
        void Run(Action<string> write) =>
            Study
                .OfFamily("square", [5], 100, 1)
                .Run(
                    new() { Threads = 1 },
                    null,
                    row =>
                    {
                        write(row.ToCsv());
                        if (row.Market == "square-5-3")
                            stop.Cancel();
                    },
                    9,
                    stop.Token
                );
        Assert.That(() => file.WriteAsItComes(false, write =>
                {
                    Run(write);
                    return 0;
                }), Throws.InstanceOf<OperationCanceledException>());
        Assert.That(
            File.ReadLines(scratch["rows.csv.partial"]).Select(line => line.Split(',')[0]),
            Is.EqualTo(new[] { "square-5-1", "square-5-2", "square-5-3" })
        );
        Assert.That(scratch["rows.csv"], Does.Not.Exist);
    }

    [Test]
    public void AMarketOutOfTimeIsMarkedToo() =>
        Assert.That(
            Study.OfFamily("square", [9], 2, 1).Run(new() { TimeLimit = TimeSpan.Zero }),
            Has.Property("Unfinished").EqualTo(2).And.Property("IsComplete").False
        );

    [Test]
    public void AnEntrySurvivesJustWhereACopyListsItsAssignment()
    {
        var study = Study.Around(PaperExamples.One, Seeded.Number("0.01"), 20, 3);
        static string Division(Equilibrium entry) =>
            string.Join(
                '|',
                entry.Firms.Select(firm => string.Join(',', firm.CustomerIndices)).Order(StringComparer.Ordinal)
            );
        StudyReport report = study.Run();
        string[] listed = [.. report.Rows.SelectMany(row => study.MarketOf(row.Market).Solve().Nash.Select(Division))];
        Assert.That(
            report.Survival,
            Is.EqualTo(report.Original.Nash.Select(entry => listed.Count(division => division == Division(entry))))
        );
        Assert.That(report.Survival[1], Is.InRange(1, 19));
    }

    [TestCase("--family squares --customers 5", "no family 'squares'")]
    [TestCase("--family lattice --customers 50", "no market of 50 customers")]
    [TestCase("--family square --customers 5,x", "whole numbers")]
    [TestCase("--family square", "Give just one of")]
    [TestCase("--family square --customers 5 --market square-6-1", "no market 'square-6-1'")]
    public void BadFlagsAreExplained(string flags, string cause) =>
        Assert.That(
            CommandLine.Run(["study", .. flags.Split(' ')]),
            Has.Property("Exit").EqualTo(2).And.Property("Notes").Contains(cause)
        );

    [Test]
    public void PlayNamesTheEntryThatHoldsItsEnd(
        [Values("paper-example-1", "two-segments-both-cut", "unit-square")] string name
    )
    {
        Solution solution = Repository.Case(name).Solve();
        Basins basins = solution.PlayFromMany(30, 2);
        Assert.That(solution.Nash.Sum(basins.RunsReaching), Is.EqualTo(30));
        Assert.That(solution.PlayFromMany(30, 2, new() { Threads = 1 }).ToJson(), Is.EqualTo(basins.ToJson()));
        foreach ((Point start, Equilibrium entry) in basins.Runs)
        {
            // The firms are alike, so this is the same play with their parts exchanged.
            PlayRun run = solution.Play([(99, 99), start]);
            Assert.That(run.Entry, Is.SameAs(entry));
            Assert.That($"{run.Play.Steps[^1].SocialCost}", Is.EqualTo($"{entry.SocialCost}"));
        }
    }

    [TestCase("0,1 0,1", "euclidean")]
    [TestCase("0,1 0,1", "manhattan")]
    [TestCase("0,1 1/4,3/2", "l1.5")]
    [TestCase("0,1 0,1 0,1", "euclidean")]
    public void AProfitStaysInItsRangeAndWithTwoFirmsReachesItsEnds(string firms, string distance)
    {
        Market market = Market.Of((0, 0, 1), (1, 2, 1), (6, 3, 1), (7, -1, 1), (20, 0, 1), (20, 1, 1));
        market = firms.Split(' ').Length == 3 ? market : Market.Of(market.Customers.Take(4));
        Game game = new(market, GameTests.Of(market, firms).Firms, Distance.Parse(distance));
        Equilibrium entry = game.Solve().Nash.First(each => each.Firms[0].ProfitRange is not null && !each.IsRegion);
        (Real least, Real greatest) = entry.Firms[0].ProfitRange.Value;
        IEnumerable<RealPoint> Places(Site site) =>
            site.Parts.SelectMany(part =>
                from start in part.Corners
                from end in part.Corners
                from k in Enumerable.Range(0, 20)
                select new RealPoint(
                    start.X + (end.X - start.X) * new Rational(k, 20),
                    start.Y + (end.Y - start.Y) * new Rational(k, 20)
                )
            );
        double[] profits =
        [
            .. Places(entry.Sites[1])
                .Select(place =>
                    game.OutcomeAt([entry.Sites[0].From, place, .. entry.Sites.Skip(2).Select(site => (Site)site.From)])
                        .Profits[0]
                        .ToDouble()
                ),
        ];
        Assert.That(profits, Is.All.InRange(least.ToDouble() - 1e-9, greatest.ToDouble() + 1e-9));
        if (game.Firms.Count == 2)
        {
            Assert.That(
                new[] { profits.Min(), profits.Max() },
                Is.EqualTo(new[] { least.ToDouble(), greatest.ToDouble() }).Within(0.01)
            );
        }
    }
}
