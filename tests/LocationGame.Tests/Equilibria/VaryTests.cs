namespace LocationGame.Tests;

public class VaryTests
{
    private static readonly Lazy<Variation> ExampleOne = new(() => PaperExamples.One.VaryCost(1, 0, 3));

    [Test]
    public void ExampleOneHasItsKnownThresholds()
    {
        Variation variation = ExampleOne.Value;
        Assert.That(
            $"{variation}",
            Is.EqualTo("17 branches and 26 thresholds for firm 2's production cost from 0 to 3; all certified")
        );
        Assert.That(
            variation.Thresholds.Select(threshold => $"{threshold}"),
            Is.SupersetOf(new[] { "0.00312681695", "0.228658444", "2.61083232" })
        );
        Threshold shared = variation.Thresholds.Single(threshold => $"{threshold}" == "0.228658444");
        Assert.That(
            shared.Appearing.Single().PaysBelow.CustomerIndices,
            Is.EqualTo(shared.Vanishing.Single().CustomerIndices[1])
        );
        Assert.That($"{variation.Branches[^1]}", Does.EndWith("against anywhere, from 2.53982856 to 3"));
    }

    [Test]
    public void TheNamedMoveIsLevelAtItsEndAndPaysBeyond()
    {
        foreach (
            Branch branch in ExampleOne.Value.Branches.Where(branch =>
                branch.PaysAbove is not null && branch.Sites.All(site => site.Kind == SiteKind.Point)
            )
        )
        {
            Interval end = branch.To.Enclose(8);
            Game At(Rational cost) => new(PaperExamples.One, [FirmCosts.Usual, new(cost, 1)]);
            Margins above = At(end.Upper).Check(branch.Sites, false, null, null, default).ClosestDeviations();
            Assert.That(above.Margin.ToDouble(), Is.InRange(-1e-6, -1e-300));
            Assert.That(above.Deviations[0].Move.CustomerIndices, Is.EqualTo(branch.PaysAbove.CustomerIndices));
            Assert.That(At(end.Lower).Check(branch.Sites).IsNash);
        }
    }

    [Test]
    public void TheLinesAreTheCostsAndProfitsOfASolution()
    {
        Real cost = 0.3m;
        string[] Numbers(Real social, IEnumerable<Real> profits) =>
            [$"{social}", .. profits.Select(profit => $"{profit}")];
        Assert.That(
            ExampleOne
                .Value.Branches.Where(branch => branch.From < cost && cost < branch.To)
                .Select(branch =>
                    Numbers(branch.SocialCost.At(cost), branch.Profits.Select(profit => profit?.At(cost)))
                ),
            Is.EquivalentTo(
                GameTests
                    .Of(PaperExamples.One, "0,1 0.3,1")
                    .Solve()
                    .Nash.Select(entry => Numbers(entry.SocialCost, entry.Firms.Select(firm => firm.Profit)))
            )
        );
    }

    [Test]
    public void WithoutAnEndACostRunsUntilTheFirmIsIdle()
    {
        // Each firm stands on one of two customers, 5 apart.
        Variation variation = Market.Of((0, 0, 2), (3, 4, 1)).VaryCost(1);
        Assert.That(variation.Parameter.To, Is.EqualTo(Seeded.Number("5.1")));
        Assert.That(
            variation.Branches.Select(branch => $"{branch}"),
            Is.EquivalentTo(
                new[]
                {
                    "(0, 0) against (3, 4), from 0 to 5",
                    "(3, 4) against (0, 0), from 0 to 2.5",
                    "(0, 0) against anywhere, from 5 to 5.1",
                }
            )
        );
    }

    [Test]
    public void ARangeOfOneValueHasEachEquilibriumInBothOrders() =>
        Assert.That(
            PaperExamples.One.VaryRate(0, 1, 1).Branches,
            Has.Count.EqualTo(6).And.All.Property("IsSingleValue").True
        );

    [Test]
    public void BranchesAgreeWithSolutionsOnDegenerateMarkets()
    {
        StressReport report = new StressCampaign
        {
            Seed = 26,
            Count = 36,
            Games = StressGames.Varied,
            Families = [StressFamily.Lattice, StressFamily.TwoLines, StressFamily.Mirror],
        }.Run();
        Assert.That(report.Findings.Select(finding => finding.Reason), Is.Empty);
    }

    [Test]
    public void TheResultDoesNotDependOnTheThreads() =>
        Assert.That(
            PaperExamples.One.VaryCost(1, 0, 3, new() { Threads = 1 }).ToJson(),
            Is.EqualTo(ExampleOne.Value.ToJson())
        );

    [Test]
    public void AStoppedSearchClaimsNoOptimum()
    {
        using Deadline stop = new(null) { MostPolls = 20_000 };
        Variation part = PaperExamples.One.VaryCost(1, null, null, new() { Threads = 1 });
        Assert.That(part.Undecided, Does.Contain(Deadline.Question));
        Assert.That(part.Branches, Is.Not.Empty.And.None.Property("SocialOptimum").EqualTo(Verdict.Yes));
    }

    [TestCase("--cost 2 --firms 3", "for two firms")]
    [TestCase("--cost 2 --distance manhattan", "Euclidean distance or a p-norm")]
    [TestCase("--cost 2 --from 2 --to 1", "runs backward")]
    [TestCase("--cost 2 --from=-1", "cannot be negative")]
    [TestCase("--rate 1 --from 0 --to 1", "must be positive")]
    [TestCase("--rate 1 --to 1e7", "a million times")]
    [TestCase("--rate 1", "give --to")]
    [TestCase("--rate 1 --cost 1 --to 2", "either --cost K or --rate K")]
    [TestCase("--cost 3", "from 1 to 2")]
    [TestCase("--cost 1 --to x", "exact number")]
    public void BadFlagsAreExplained(string flags, string cause) =>
        Assert.That(
            CommandLine.Pipe("0,0\n3,4\n", ["vary", "-", .. flags.Split(' ')]),
            Has.Property("Exit").EqualTo(2).And.Property("Notes").Contains(cause)
        );

    [Test]
    public void TheCommandWritesEveryFormat()
    {
        using ScratchFolder scratch = new();
        string[] command = ["vary", "-", "--cost", "2", "--to", "6"];
        const string Towns = "name,x,y,demand\n=A_1,0,0,2\n<b>,3,4,1\n";
        var json = CommandLine
            .Pipe(Towns, [.. command, "--format", "json", "--plot", scratch["d.svg"], "--show", "profit2"])
            .Json;
        Assert.That(json["parameter"].ToJsonString(), Is.EqualTo("""{"kind":"cost","firm":2,"from":"0","to":"6"}"""));
        Assert.That(json["branches"][2]["sites"][1]["kind"].ToString(), Is.EqualTo("anywhere"));
        Assert.That(json["branches"][0]["to"].ToJsonString(), Is.EqualTo("""["2.5","2.5"]"""));
        Assert.That((int)json["game"]["firms"].AsArray().Count, Is.EqualTo(2));
        Assert.That(File.ReadAllText(scratch["d.svg"]), Does.Contain("firm 2's profit"));
        Assert.That(
            CommandLine.Pipe(Towns, [.. command, "--format", "csv"]).Output.Split('\n')[2],
            Is.EqualTo("1,0,2.5,yes,0,0,0,2,2,point,0,0,0,0,10,-2,1,yes")
        );
        Assert.That(CommandLine.Pipe(Towns, [.. command, "--format", "latex"]).Output, Does.Contain(@"=A\_1"));
        Assert.That(
            CommandLine.Pipe(Towns, [.. command, "--format", "html"]).Output,
            Does.Contain("&lt;b&gt;").And.Not.Contain("<b>")
        );
    }
}
