using System.IO.Pipes;
using LocationGame.Cli;

namespace LocationGame.Tests;

/// <summary>Nothing here is timed: a limit has either passed already, or is met by work that waits for it.</summary>
public class TimeLimitTests
{
    private static readonly SolveOptions NoTime = new() { TimeLimit = TimeSpan.Zero };

    [Test]
    public void ASolveWithNoTimeSaysSo([Values(SearchMethod.Sweep, SearchMethod.Pruned)] SearchMethod method)
    {
        Solution solution = PaperExamples.One.Solve(NoTime with { Method = method });
        Assert.That(solution.Undecided, Is.EqualTo(new[] { Deadline.Question }));
        Assert.That(solution.Local, Is.Empty);
    }

    [Test]
    public void WhatIsProvedInTimeIsKeptAndNoOptimumIsClaimed()
    {
        // An inner deadline that has passed stands in for the clock, part of the way through.
        Deadline late = null;
        Solution part = PaperExamples.One.Solve(
            new() { Threads = 1 },
            new Watcher(progress =>
            {
                if (progress is { Stage: "Certifying", Fraction: > 0.7 })
                    late ??= new Deadline(TimeSpan.Zero);
            })
        );
        Solution whole = PaperExamples.One.Solve();
        Assert.That(part.Undecided, Does.Contain(Deadline.Question));
        Assert.That(part.Local, Has.Count.InRange(1, whole.Local.Count - 1));
        Assert.That(part.Local.Select(entry => $"{entry}"), Is.SubsetOf(whole.Local.Select(entry => $"{entry}")));
        Assert.That(part.Nash.Select(entry => entry.SocialOptimum), Is.Not.Empty.And.None.EqualTo(Verdict.Yes));
        Assert.That(part.Verify().Status, Is.EqualTo(Checker.CheckStatus.Partial));
    }

    [TestCase(2)]
    [TestCase(3)]
    public void ASearchThatIsStoppedListsWhatPlayFound(int firms)
    {
        // The first report stands in for the clock: it starts the play, and then ends the time.
        Game game = new(Market.Random(120, 3), firms);
        (Work work, Deadline late) = (null, null);
        Watcher clock = new(_ =>
        {
            if (late is not null)
                return;
            work.WhenSlow();
            late = new Deadline(TimeSpan.Zero);
        });
        Solution part;
        using (work = new(new() { Threads = 1 }, clock, default))
            part = new Solver(new(game.Framed, work), work).Solve();
        Assert.That(part.Undecided, Does.Contain(Deadline.Question));
        Assert.That(part.Nash, Is.Not.Empty);
        Assert.That(part.Nash.Select(entry => game.Check(entry.Sites).Nash), Is.All.EqualTo(Verdict.Yes));
    }

    [Test]
    public void AProofThatDoesNotFitInTheTimeIsLeftOut([Values(2, 3)] int firms)
    {
        Solution solution = new Game(PaperExamples.One, firms).Solve(
            new() { Method = SearchMethod.Pruned, ForCertificate = true }
        );
        solution.ToJson();
        using MemoryStream second = new();
        using (new Deadline(null) { MostPolls = 10 })
        {
            Assert.That(() => solution.WriteCertificate(Stream.Null), Throws.InstanceOf<TimeoutException>());
            solution.WriteCertificate(second);
        }

        second.Position = 0;
        Assert.That(solution.Market.Verify(second).Status, Is.EqualTo(Checker.CheckStatus.Partial));
    }

    [Test]
    public void AResponseThatRanOutOfTimeStillHasTheRightProfit()
    {
        BestResponse late = PaperExamples.One.RespondTo((1, 3), NoTime);
        Assert.That(late.Undecided, Is.EqualTo(new[] { Deadline.Question }));
        Assert.That(late.Sites, Is.Empty);
        Assert.That(late.Profit.ToString(20), Is.EqualTo(PaperExamples.One.RespondTo((1, 3)).Profit.ToString(20)));
    }

    [Test]
    public void EveryOtherQuestionGivesUpHonestly()
    {
        Market valley = Market.Of((0, 0, 1), (1, Seeded.Number("1e-30"), 1), (2, 0, 1), (5, 0, 1));
        Assert.That(valley.Weber(NoTime).Undecided, Does.Contain(Deadline.Question));
        Assert.That(PaperExamples.One.Check((1, 3), (3, 2), NoTime).Undecided, Does.Contain(Deadline.Question));
        Assert.That(
            PaperExamples.One.PlayBestResponses((1, 3), (3, 2), NoTime).Undecided,
            Does.Contain(Deadline.Question)
        );
        Assert.That(() => PaperExamples.One.CandidateSites(NoTime), Throws.InstanceOf<TimeoutException>());
    }

    [Test]
    public void DigitsThatRunOutOfTimeAreLeftOutAndCanBeHadLater()
    {
        WeberSet set = PaperExamples.One.Weber();
        string json,
            table;
        using (new Deadline(TimeSpan.Zero))
            (json, table) = (set.ToJson(100), set.ToReport(100).ToString());
        Interval rough = CommandLine.Bounds(System.Text.Json.Nodes.JsonNode.Parse(json)["cost"]),
            fine = set.Cost.Enclose(100);
        Assert.That(rough.Contains(fine.Lower) && rough.Width > fine.Width && rough.Width < Seeded.Number("1e-9"));
        Assert.That(json, Does.Contain(Deadline.Question));
        Assert.That(table, Does.Contain(Deadline.Question).And.Contain(set.Cost.ToString(30)[..8]));
    }

    [TestCase("solve")]
    [TestCase("check", "--first", "1,3", "--second", "3,2")]
    [TestCase("respond", "--rival", "1,3")]
    public void ACommandOutOfTimeExitsWithThree(params string[] command)
    {
        var run = CommandLine.Run([
            .. command,
            Repository.CasePath("paper-example-1"),
            "--format",
            "json",
            "--time-limit",
            "1e-6",
        ]);
        Assert.That(run.Exit, Is.EqualTo(3), run.Notes);
        Assert.That((string)run.Json["undecided"][0], Is.EqualTo(Deadline.Question));
    }

    [Test]
    public void AGenerousLimitChangesNothing()
    {
        string[] command = ["solve", Repository.CasePath("paper-example-1")];
        Assert.That(CommandLine.Run([.. command, "--time-limit", "1e9"]), Is.EqualTo(CommandLine.Run(command)));
    }

    [Test]
    public void InputThatNeverEndsRunsOutOfTimeToo()
    {
        using AnonymousPipeServerStream writer = new(PipeDirection.Out);
        AnonymousPipeClientStream reader = new(PipeDirection.In, writer.ClientSafePipeHandle);
        using StringWriter output = new();
        ExitCode exit = Application.Run(
            ["solve", "-", "--time-limit", "0.01"],
            new Terminal(reader, output, TextWriter.Null)
        );
        Assert.That(exit, Is.EqualTo(ExitCode.Undecided));
        Assert.That(output.ToString(), Does.Contain(Deadline.Question).And.EndWith("Nothing is proved.\n"));
    }

    [Test]
    public void ALimitThatIsNoPositiveNumberIsRefused([Values("0", "-1", "soon", "NaN", "1e99")] string limit) =>
        Assert.That(
            CommandLine.Pipe("0,0\n", "solve", "-", $"--time-limit={limit}"),
            Has.Property("Exit").EqualTo(2).And.Property("Notes").Contains("--time-limit must be")
        );

    [Test]
    public void StressShrinksAMarketThatRunsOutOfTimeAndGoesOn()
    {
        // This solver never ends on a market of four customers or more.
        Judge judge = new(
            (market, _) =>
            {
                while (market.Customers.Count >= 4)
                {
                    Deadline.Check();
                    Thread.Sleep(5);
                }

                throw new NotSupportedException("quick");
            }
        )
        {
            TimeLimit = TimeSpan.FromSeconds(0.3),
        };
        using Work work = new(null, null, default);
        StressReport report = new StressCampaign { Count = 2, Families = [StressFamily.Rotation] }.Run(
            _ => judge,
            work
        );
        Assert.That((report.Total.Failed, report.Total.TimedOut), Is.EqualTo((2, 2)));
        Assert.That(report.Findings.Select(finding => finding.Rows.Count), Is.All.AtMost(4));
        Assert.That(report.Findings[0].Command, Does.EndWith("--time-limit 0.3"));
    }

    [Test]
    public void AFaultInTheProgramIsOneMessage()
    {
        using StringWriter notes = new();
        MemoryStream closed = new();
        closed.Dispose();
        Assert.That(
            Application.Run(["solve", "-"], new Terminal(closed, TextWriter.Null, notes)),
            Is.EqualTo(ExitCode.BadInput)
        );
        Assert.That(notes.ToString().TrimEnd(), Does.StartWith("location-game: ").And.Not.Contain("\n"));
    }

    private sealed class Watcher(Action<StageProgress> watch) : IProgress<StageProgress>
    {
        public void Report(StageProgress value) => watch(value);
    }
}
