namespace LocationGame.Tests;

public class HelpTests
{
    [Test]
    public void PipedHelpKeepsToEightyColumns(
        [Values(""), ValueSource(typeof(CommandLine), nameof(CommandLine.Names))] string command
    ) =>
        Assert.That(
            CommandLine.Run($"{command} --help".Trim().Split(' ')).Output.Split('\n'),
            Has.Some.StartWith("Examples").And.All.Length.AtMost(80)
        );
}
