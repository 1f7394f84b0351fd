namespace LocationGame.Tests;

/// <summary>Exit 0 from solve means that verify accepts, and exit 3 that it refutes nothing.</summary>
public class SolveThenVerifyTests
{
    [TestCase("verify-never-ends", 0, "--method", "pruned")]
    [TestCase("undecided-on-mirror-axis", 0)]
    [TestCase("long-merged-demands", 0)]
    [TestCase("weber-stalls", 0)]
    [TestCase("misordered-budget-64", 0)]
    [TestCase("misordered-budget-64", 3, "--precision-budget", "64")]
    [TestCase("misordered-default-budget", 3)]
    [TestCase("misordered-default-budget", 0, "--precision-budget", "16384")]
    [TestCase("undecided-on-mirror-axis", 3, "--time-limit", "1e-6")]
    public void BothEndAlike(string name, int exit, params string[] options)
    {
        using ScratchFolder folder = new();
        string market = Repository.Fault($"markets/{name}.csv");
        Assert.That(
            CommandLine.Run(["solve", market, "--certificate", folder["proof"], .. options]).Exit,
            Is.EqualTo(exit)
        );
        var run = CommandLine.Run("verify", folder["proof"], "--market", market);
        Assert.That(run.Exit, Is.EqualTo(exit), run.Output + run.Notes);
    }

    [TestCase("equal-profit-off-the-customers", "0,0,0,0,0", "sweep")]
    [TestCase("unit-square", "0,0,0.25,0.25,0.5", "pruned")]
    [TestCase("two-segments", "0,0,0,1,1,4", "sweep")]
    [TestCase("three-point-counterexample", "0,0,0,0,0,0", "pruned")]
    public void FiveAndSixFirmsAreConfirmed(string name, string costs, string method)
    {
        using ScratchFolder folder = new();
        string[] game = [Repository.CasePath(name), "--costs", costs];
        Assert.That(
            CommandLine.Run(["solve", .. game, "--method", method, "--certificate", folder["proof"]]).Exit,
            Is.Zero
        );
        var run = CommandLine.Run(["verify", folder["proof"], "--market", .. game]);
        Assert.That(run.Exit, Is.Zero, run.Output + run.Notes);
    }

    [Test]
    public void TheStressMarketThatHungPasses() =>
        Assert.That(CommandLine.Run("stress", "--seed", "90210", "--start", "179", "--count", "1").Exit, Is.Zero);

    [Test]
    public void VerifyStopsAtItsTimeLimit()
    {
        var run = CommandLine.Run(
            "verify",
            Repository.At("examples/paper-example-1.certificate.json"),
            "--time-limit",
            "1e-7",
            "--format",
            "json"
        );
        Assert.That((run.Exit, (string)run.Json["status"]), Is.EqualTo((3, "partial")));
        Assert.That((string)run.Json["undecided"][0], Does.Contain("time limit"));
    }

    [Test]
    public void ADemandTooLongForACertificateIsRefusedBeforeSolving()
    {
        using ScratchFolder folder = new();
        System.Numerics.BigInteger large = System.Numerics.BigInteger.Pow(10, 190);
        string rows =
            "x,y,demand\n1,0,1\n" + string.Concat(Enumerable.Range(1, 280).Select(k => $"0,0,1/{large + k}\n"));
        var run = CommandLine.Pipe(rows, "solve", "-", "--certificate", folder["proof"]);
        Assert.That((run.Exit, File.Exists(folder["proof"])), Is.EqualTo((2, false)));
        Assert.That(run.Notes, Does.Contain("no certificate can hold"));
    }
}
