using System.Diagnostics;
using LocationGame.Cli;

namespace LocationGame.Tests;

public class OutputSafetyTests
{
    private const string Rows = "x,y\n1,2\n3,4\n";

    private ScratchFolder folder;

    [SetUp]
    public void MakeAMarket()
    {
        folder = new();
        Directory.CreateDirectory(folder["data/inner"]);
        File.WriteAllText(folder["data/m.csv"], Rows);
    }

    [TearDown]
    public void Remove() => folder.Dispose();

    [Test]
    [Platform(Exclude = "Win")]
    public void TheMarketIsSparedUnderAnyName(
        [Values("--output", "--plot", "--certificate")] string option,
        [Values("folder/m.csv", "file", "inner/../m.csv")] string name
    )
    {
        Directory.CreateSymbolicLink(folder["folder"], "data");
        Directory.CreateSymbolicLink(folder["inner"], "data/inner");
        File.CreateSymbolicLink(folder["file"], "folder/m.csv");
        var run = CommandLine.Run("solve", folder["data/m.csv"], option, folder[name]);
        Assert.That((run.Exit, File.ReadAllText(folder["data/m.csv"])), Is.EqualTo((2, Rows)));
        Assert.That(run.Notes, Does.Contain("is the market"));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void TwoResultsCannotShareANewFileThroughALink()
    {
        Directory.CreateSymbolicLink(folder["folder"], "data");
        var run = CommandLine.Pipe(Rows, "solve", "-", "-o", folder["data/new"], "--certificate", folder["folder/new"]);
        Assert.That((run.Exit, run.Notes.Contains("two results")), Is.EqualTo((2, true)));
    }

    [TestCase("solve - -o m.csv < m.csv", "is the market")]
    [TestCase("solve - --certificate m.csv < m.csv", "is the market")]
    [TestCase("solve m.csv >> m.csv", "is the market")]
    [TestCase("verify - -o m.csv < m.csv", "is the certificate")]
    [TestCase("solve m.csv > /dev/full", "No space left")]
    [TestCase("solve m.csv -o /dev/full", "No space left")]
    [TestCase("--help > /dev/full", "No space left")]
    [Platform("Linux")]
    public void WhatTheShellSetsUpGetsExitTwoAndOneMessage(string command, string cause)
    {
        (int exit, string notes) = Shell($"game {command}");
        Assert.That((exit, File.ReadAllText(folder["data/m.csv"])), Is.EqualTo((2, Rows)));
        Assert.That(notes.TrimEnd().Split('\n')[^1], Does.StartWith("location-game: ").And.Contain(cause));
    }

    [Test]
    [Platform("Linux")]
    public void ANamedPipeStaysOne() =>
        Assert.That(
            Shell(
                "mkfifo p; timeout 60 cat p > got & game solve m.csv -o p && wait && test -p p && grep -q certified got"
            ).Exit,
            Is.Zero
        );

    [Test]
    public void ADashIsStandardOutput()
    {
        Assert.That(CommandLine.Pipe(Rows, "solve", "-", "-o", "-"), Is.EqualTo(CommandLine.Pipe(Rows, "solve", "-")));
        Assert.That(
            CommandLine.Pipe(Rows, "solve", "-", "-o", folder["table"], "--certificate", "-").Json["proof"],
            Is.Not.Null
        );
        Assert.That(CommandLine.Pipe(Rows, "solve", "-", "--plot", "-").Notes, Does.Contain("two results"));
    }

    [TestCase("r.json", "json")]
    [TestCase("r.CSV", "csv")]
    [TestCase("r.geojson", "geojson")]
    [TestCase("r.html", "html")]
    [TestCase("r.txt", "table")]
    [TestCase("r.json", "table", "--format", "table")]
    public void TheExtensionChoosesTheFormat(string name, string format, params string[] flags)
    {
        CommandLine.Pipe(Rows, ["solve", "-", "-o", folder[name], .. flags]);
        Assert.That(
            File.ReadAllText(folder[name]),
            Is.EqualTo(CommandLine.Pipe(Rows, "solve", "-", "--format", format).Output)
        );
    }

    [Test]
    public void AnExtensionThatTheCommandCannotWriteGetsAWarning() =>
        Assert.That(
            CommandLine.Pipe(Rows, "weber", "-", "-o", folder["r.html"]).Notes,
            Does.Contain("weber writes no html")
        );

    [TestCase("'--digitz' is not an option. Did you mean --digits?", "solve", "--digitz", "5", "-")]
    [TestCase("'--fromat' is not an option. Did you mean --format?", "solve", "-", "--fromat=json")]
    [TestCase("Did you mean --certificate?", "solve", "-", "--cert", "proof.json")]
    [TestCase("'-output' is not an option. Did you mean --output?", "solve", "-", "-output")]
    [TestCase("'-output' is not an option. Did you mean --output?", "solve", "-", "-output=a.txt")]
    [TestCase("--output needs a value, but '--planar' follows", "solve", "-", "--output", "--planar")]
    [TestCase("'[suggest:x]' is not a command", "[suggest:x]", "weber")]
    [TestCase("Did you mean solve?", "slove", "-")]
    [TestCase("not an option of weber, but of solve, respond", "weber", "-", "--plot", "a.svg")]
    [TestCase("Put the command before '--digits'", "--digits", "5", "solve", "-")]
    [TestCase("'b.csv' is one word too many", "solve", "a.csv", "b.csv")]
    public void TheMistakeItselfIsBlamed(string message, params string[] words)
    {
        var run = CommandLine.Pipe(Rows, words);
        Assert.That((run.Exit, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Notes, Does.Contain(message));
    }

    [Test]
    public void UnusualButRightWordsStillWork()
    {
        Assert.That(
            CommandLine.Pipe(Rows, "check", "-", "--first", "-1,2", "--second=-3,4", "--planar").Exit,
            Is.EqualTo(1)
        );
        Assert.That(CommandLine.Pipe(Rows, "solve", $"-o{folder["r.txt"]}", "--digits:3", "--", "-").Exit, Is.Zero);
        Assert.That(folder["r.txt"], Does.Exist);
        Assert.That(CommandLine.Run("--version").Exit, Is.Zero);
    }

    [Test]
    public void ASecondSearchKeepsTheFirstOnesFindings()
    {
        CommandLine Search(string demand) =>
            CommandLine.Run("counterexample", "--max-demand", demand, "--save", folder.Path);
        Search("1");
        string first = File.ReadAllText(folder["smallest.csv"]);
        Assert.That(Search("1").Notes, Does.Not.Contain("earlier"));
        Assert.That(Search("2").Notes, Does.Contain("The earlier smallest.csv is kept as smallest.1.csv"));
        Assert.That(
            File.ReadAllText(folder["smallest.1.csv"]),
            Is.EqualTo(first).And.Not.EqualTo(File.ReadAllText(folder["smallest.csv"]))
        );
    }

    private (int Exit, string Notes) Shell(string script)
    {
        string program = typeof(Application).Assembly.Location;
        using Process shell = Process.Start(
            new ProcessStartInfo("bash", ["-c", $"game() {{ dotnet '{program}' \"$@\"; }}; {script}"])
            {
                WorkingDirectory = folder["data"],
                RedirectStandardError = true,
            }
        );
        string notes = shell.StandardError.ReadToEnd();
        shell.WaitForExit();
        return (shell.ExitCode, notes);
    }
}
