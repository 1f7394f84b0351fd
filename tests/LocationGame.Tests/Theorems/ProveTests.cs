namespace LocationGame.Tests;

/// <summary>What prove claims and writes. These need no Coq.</summary>
public class ProveTests
{
    [TestCase("paper-example-1", 0)]
    [TestCase("three-customers", 3)]
    public void TheStoredStatementIsWhatProveWrites(string name, int exit)
    {
        using ScratchFolder folder = new();
        var run = CommandLine.Run("prove", Repository.At($"examples/{name}.csv"), "--output", folder["new/theorem"]);
        string stored = File.ReadAllText(Repository.At($"examples/theorems/{name}/Statement.v"));
        Assert.That((run.Exit, File.ReadAllText(folder["new/theorem/Statement.v"])), Is.EqualTo((exit, stored)));
        Assert.That(stored, Does.EndWith("converse_of_proposition_4_is_false.\n"));
    }

    [TestCaseSource(typeof(Repository), nameof(Repository.CaseNames))]
    public void EachEntryOfSolveIsClaimedWithinItsBounds(string name)
    {
        Market market = Repository.Case(name);
        Solution solution = market.Solve();
        TheoremDraft draft = market.Prove().Draft;
        ListedSites[] outermost =
        [
            .. draft.Ranges.Concat(draft.Families).DistinctBy(sites => sites.Number).OrderBy(sites => sites.Number),
        ];
        Assert.That(outermost.Select(sites => sites.Number), Is.EqualTo(solution.Nash.Select(entry => entry.Number)));
        Rational tolerance = market.Extent / 1_000_000;
        foreach (var (sites, entry) in outermost.Zip(solution.Nash))
        {
            Assert.That(entry.SocialCost >= sites.Cost.Lower && entry.SocialCost <= sites.Cost.Upper);
            Assert.That(sites.Cost.Width <= sites.Cost.Lower / 1_000_000);
            foreach (var (region, site) in sites.Regions.Zip(entry.Sites))
            {
                Assert.That(site.From.DistanceTo(region.From) <= tolerance, $"{site} against {region}");
                Assert.That(site.To.DistanceTo(region.To) <= tolerance, $"{site} against {region}");
            }
        }

        Assert.That(
            draft.Families.Select(family => family.IsOptimal),
            Is.EqualTo(draft.Families.Select(family => solution.Nash[family.Number - 1].SocialOptimum))
        );
    }

    [TestCase("paper-example-2", true)]
    [TestCase("paper-example-3", true)]
    [TestCase("demands-1e-9-to-1e9", true)]
    [TestCase("customer-on-bisector", true)]
    [TestCase("two-segments", true)]
    [TestCase("two-segments-both-cut", false)]
    public void OnlyCutsKeepTheseFromTheFullTheorem(string name, bool isFull)
    {
        Theorem theorem = Repository.Case(name).Prove();
        Assert.That((theorem.IsFull, theorem.LeftOut.Count == 0), Is.EqualTo((isFull, isFull)));
        Assert.That(theorem.Statement.Contains("nash market x y <->"), Is.EqualTo(isFull));
    }

    [Test]
    public void AnIdleFirmIsLeftOutInWords()
    {
        using ScratchFolder folder = new();
        var run = CommandLine.Run(
            "prove",
            Repository.CasePath("unit-square"),
            "--costs",
            "0,5",
            "-o",
            folder.Path,
            "--format",
            "json"
        );
        Assert.That((run.Exit, (bool)run.Json["full"]), Is.EqualTo((3, false)));
        Assert.That((string)run.Json["undecided"][0], Does.Contain("serves nobody"));
        Assert.That(
            File.ReadAllText(folder["Statement.v"]),
            Does.Contain("Not claimed").And.Contain("profit2 market x y = 0")
        );
    }

    [Test]
    public void TheFilesDoNotDependOnTheThreads() =>
        Assert.That(
            Repository.Case("grid-3x3").Prove(options: new() { Threads = 4 }).Files,
            Is.EqualTo(Repository.Case("grid-3x3").Prove(options: new() { Threads = 1 }).Files)
        );

    [TestCase("--firms", "3")]
    [TestCase("--distance", "manhattan")]
    public void OtherGamesAreRefused(string flag, string value)
    {
        using ScratchFolder folder = new();
        var run = CommandLine.Run("prove", Repository.CasePath("unit-square"), flag, value, "-o", folder["theorem"]);
        Assert.That((run.Exit, Path.Exists(folder["theorem"])), Is.EqualTo((2, false)));
        Assert.That(run.Notes, Does.Contain("two firms under Euclidean distance"));
    }

    [Test]
    public void TooManyCustomersAreRefused() =>
        Assert.That(
            () =>
                Market
                    .Of(Enumerable.Range(0, Prover.MaxCustomers + 1).Select(k => new Point(k, (Rational)k * k)))
                    .Prove(),
            Throws.TypeOf<NotSupportedException>().With.Message.Contains("at most 200")
        );

    [Test]
    public void AFileThatMayNotBeWrittenIsNoFaultOfTheProgram()
    {
        using ScratchFolder folder = new();
        Market.Of((0, 0, 1)).Prove().Save(folder.Path);
        File.Delete(folder["Main.v"]);
        Directory.CreateDirectory(folder["Main.v"]);
        var run = CommandLine.Run("prove", Repository.CasePath("two-points"), "-o", folder.Path);
        Assert.That(run.Exit, Is.EqualTo(2));
        Assert.That(run.Notes, Does.Contain("the output could not be written").And.Contain("Main.v"));
    }

    [Test]
    public void AnotherMakefileIsNotOverwrittenButAnEarlierTheoremIs()
    {
        using ScratchFolder folder = new();
        int Prove(string name) => CommandLine.Run("prove", Repository.CasePath(name), "-o", folder.Path).Exit;
        File.WriteAllText(folder["Makefile"], "mine");
        Assert.That((Prove("two-points"), File.ReadAllText(folder["Makefile"])), Is.EqualTo((2, "mine")));
        File.Delete(folder["Makefile"]);
        Assert.That((Prove("two-points"), Prove("line-of-four")), Is.EqualTo((0, 0)));
        Assert.That(File.ReadAllText(folder["Statement.v"]), Does.Contain("p4"));
    }
}
