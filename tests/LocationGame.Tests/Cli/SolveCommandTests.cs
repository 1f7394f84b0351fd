using System.Text.Json.Nodes;

namespace LocationGame.Tests;

public class SolveCommandTests
{
    private static readonly string Example = Repository.At("examples/paper-example-1.csv");

    [Test]
    public void TheTableEndsWithAPlainSummary()
    {
        var run = CommandLine.Run("solve", Example);
        Assert.That(run.Exit, Is.Zero);
        Assert.That(
            run.Output,
            Does.Contain("15.54334503").And.Contain("7.854906310").And.Contain("serves customers 6, 7, 8, 13, 14")
        );
        Assert.That(run.Output, Does.EndWith("\n3 Nash equilibria, 2 of them not social optima; all certified\n"));
    }

    [Test]
    public void BoundsAreAsNarrowAsAskedAndNest([Values(1, 9, 100)] int digits)
    {
        JsonNode First(int count) =>
            CommandLine.Run("solve", Example, "--format", "json", "--digits", $"{count}").Json["nash"][0];
        JsonNode coarse = First(digits),
            fine = First(digits + 20);
        Interval cost = CommandLine.Bounds(coarse["socialCost"]),
            x = CommandLine.Bounds(coarse["first"]["at"]["x"]);
        Assert.That(cost.Width, Is.LessThanOrEqualTo(cost.Lower * Decimals.Scaled(1, digits)));
        Assert.That(x.Width, Is.LessThanOrEqualTo(Seeded.Number("4.887") * Decimals.Scaled(1, digits)));
        Assert.That(
            cost.Contains(CommandLine.Bounds(fine["socialCost"]).Lower)
                && x.Contains(CommandLine.Bounds(fine["first"]["at"]["x"]).Upper)
        );
    }

    [Test]
    public void TheBytesDoNotDependOnTheThreads([Values("grid-4x4", "paper-example-1")] string name)
    {
        string With(string threads) =>
            CommandLine.Run("solve", Repository.CasePath(name), "--format", "json", "--threads", threads).Output;
        Assert.That(With("5"), Is.EqualTo(With("1")).And.Contain("socialCost"));
    }

    [TestCase("x,y\n0,0\n1,abc\n", "line 3", "'abc' is not a finite number")]
    [TestCase("x,y,demand\n0,0,1\n1,1,-2\n", "line 3", "is negative")]
    [TestCase("x,y\n0,0\n1,1e999\n", "line 3", "beyond ±400")]
    [TestCase("x,y,demand\n", "standard input", "no customer")]
    public void BadInputGetsOneMessageAndExitTwo(string input, string place, string cause)
    {
        var run = CommandLine.Pipe(input, "solve", "-");
        Assert.That((run.Exit, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Notes.TrimEnd(), Does.Contain(place).And.Contain(cause).And.Not.Contain("\n"));
    }

    [TestCase("missing.csv: there is no such file", "solve", "missing.csv")]
    [TestCase("--digits must be a whole number from 1 to 1000", "solve", "-", "--digits", "1001")]
    [TestCase("'slove' is not a command", "slove", "market.csv")]
    [TestCase("--format must be one of", "solve", "-", "--format", "xml")]
    [TestCase("folder does not exist", "solve", "-", "--output", "no/such/folder/out.txt")]
    public void BadUsageGetsOneMessageAndExitTwo(string cause, params string[] arguments)
    {
        var run = CommandLine.Run(arguments);
        Assert.That(run.Exit, Is.EqualTo(2));
        Assert.That(run.Notes.TrimEnd(), Does.Contain(cause).And.Not.Contain("\n"));
    }
}
