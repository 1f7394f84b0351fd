namespace LocationGame.Tests;

public class HelpTests
{
    [Test]
    public void PipedHelpKeepsToEightyColumns(
        [Values(
            "",
            "solve",
            "check",
            "respond",
            "weber",
            "explore",
            "verify",
            "prove",
            "paper",
            "stress",
            "counterexample"
        )]
            string command
    ) =>
        Assert.That(
            CommandLine.Run($"{command} --help".Trim().Split(' ')).Output.Split('\n'),
            Has.Some.StartWith("Examples").And.All.Length.AtMost(80)
        );
}
