namespace LocationGame.Tests;

public class InclusionTests
{
    private static readonly string[] TiedInsideASegment =
    [
        Repository.Fault("markets/point-inside-segment.csv"),
        "--costs",
        "1,0",
        "--rates",
        "0.1,1",
    ];

    [Test]
    public void APointInsideASegmentIsNotListedAgain(
        [Values("euclidean", "l1.5", "l3", "manhattan")] string distance,
        [Values("sweep", "pruned")] string method
    )
    {
        using ScratchFolder folder = new();
        string proof = Path.Combine(folder.Path, "proof.json");
        var run = CommandLine.Run([
            "solve",
            .. TiedInsideASegment,
            .. new[] { "--distance", distance, "--method", method, "--format", "json", "--certificate", proof },
        ]);
        Assert.That((run.Exit, run.Json["nash"].AsArray().Count), Is.EqualTo((0, 1)), run.Output);
        Assert.That((string)run.Json["nash"][0]["sites"][0]["kind"], Is.EqualTo("segment"));
        Assert.That(CommandLine.Run("verify", proof).Exit, Is.Zero);
    }

    [Test]
    public void ABestResponseInsideASegmentIsNotListedAgain()
    {
        var run = CommandLine.Run(["respond", .. TiedInsideASegment, "--rival", "0,1", "--format", "json"]);
        Assert.That(run.Json["responses"].AsArray().Select(site => (string)site["kind"]), Is.EqualTo(["segment"]));
    }

    [Test]
    public void ATiedCustomerAtAnInteriorWeberPointIsNoSecondEntry([Values("euclidean", "l1.5")] string distance)
    {
        // The four corners' Weber point is the origin, whose customer costs 1 from either firm.
        var market = Market.Of((-3, -3, 1), (3, 3, 1), (-3, 3, 1), (3, -3, 1), (0, 0, 1), (0, 1, 100));
        Game game = new(market, [new(1, new Rational(1, 100)), new(0, 1)], Distance.Parse(distance));
        Solution solution = game.Solve();
        Assert.That(solution.Nash.Select(entry => entry.Firms[0].Site.ToString()), Is.EqualTo(["(0, 0)"]));
        Assert.That(solution.Verify().Status, Is.EqualTo(Checker.CheckStatus.Accepted));
        Assert.That(game.RespondTo([new Point(0, 1)]).Sites, Has.Count.EqualTo(1));
    }

    [Test]
    public void NoStopLeavesARepeatInTheList()
    {
        (Solution Solution, long Polls) Solve(long polls)
        {
            Game game = new(
                MarketFile.Read(Repository.Fault("markets/partial-with-repeat.csv")).Market,
                [new(0, 1), new(0, 1), new(1, 1), new(Exact.Half, 2), new(0, 1), new(Exact.Half, 2)],
                Distance.Parse("l1.5")
            );
            using Deadline deadline = new(null) { MostPolls = polls };
            return (game.Solve(new() { Method = SearchMethod.Sweep, Threads = 1 }), deadline.Polls);
        }

        Solution stopped = Solve(Solve(long.MaxValue).Polls - 200).Solution;
        Assert.That(stopped.Verify().Status, Is.EqualTo(Checker.CheckStatus.Partial));
    }

    [Test]
    public void AnItemThatMayLieInsideAnotherIsLeftOpen()
    {
        // Divisibility, except that it is unknown for 3.
        List<int> open = [];
        List<int> kept = Inclusion.Outermost(
            [3, 2, 8, 5, 4, 8, 9],
            (inner, outer) => inner == 3 && outer == 9 ? Verdict.Undecided : Verdicts.Of(outer % inner == 0),
            open.Add
        );
        Assert.That((kept, open), Is.EqualTo((new[] { 8, 5, 9 }, new[] { 3 })));
    }
}
