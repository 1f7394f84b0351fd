using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace LocationGame.Tests;

public partial class DocumentationTests
{
    private static IEnumerable<string> Pages =>
        [
            .. Directory.GetFiles(Repository.At("docs"), "*.md", SearchOption.AllDirectories),
            Repository.At("README.md"),
            Repository.At("CONTRIBUTING.md"),
        ];

    private static IEnumerable<TestCaseData> Snippets =>
        from page in Pages
        from snippet in CSharpBlock().Matches(File.ReadAllText(page)).Index()
        select new TestCaseData(
            snippet.Item.Groups["code"].Value,
            snippet.Item.Groups["output"].Value
        ).SetArgDisplayNames($"{Path.GetFileName(page)} {snippet.Index + 1}");

    // The page runs until it is stopped, and what a time limit leaves depends on the machine.
    private static IEnumerable<TestCaseData> GuideCommands =>
        from block in ShellBlock().Matches(File.ReadAllText(Repository.At("docs/guide.md")))
        let commands = block.Groups["commands"].Value
        where !commands.Contains("location-game explore") && !commands.Contains("--time-limit")
        select new TestCaseData(commands, block.Groups["output"].Value).SetArgDisplayNames(commands.Split('\n')[0]);

    [TestCaseSource(nameof(Snippets))]
    public async Task EverySnippetPrintsWhatItsPageSays(string code, string output)
    {
        Assert.That(output, Is.Not.Empty, "A csharp block must be followed by a text block with its output.");
        Environment.CurrentDirectory = Repository.Root;
        ScriptOptions options = ScriptOptions
            .Default.WithReferences(
                new[]
                {
                    typeof(Rational),
                    typeof(Real),
                    typeof(Market),
                    typeof(Report),
                    typeof(PaperAudit),
                    typeof(Enumerable),
                    typeof(System.Numerics.Complex),
                }.Select(type => type.Assembly)
            )
            .WithImports("System", "System.IO", "System.Linq");
        using StringWriter console = new() { NewLine = "\n" };
        await CSharpScript.RunAsync(code, options, new Globals(console));
        Assert.That(console.ToString(), Is.EqualTo(output));
    }

    [TestCaseSource(nameof(GuideCommands))]
    public void EveryCommandPrintsWhatTheGuideSays(string commands, string output)
    {
        Assert.That(output, Is.Not.Empty, "An sh block of the guide must be followed by a text block with its output.");
        using ScratchFolder folder = new();
        string printed = string.Concat(commands.TrimEnd().Split('\n').Select(command => Printed(command, folder)));

        // A line of three dots stands for any lines. All the others must come exactly as they are, and in order.
        string pattern = string.Concat(
            output.TrimEnd().Split('\n').Select(line => line == "..." ? @"(.*\n)*?" : Regex.Escape(line) + @"\n")
        );
        Assert.That(printed, Does.Match($@"\A{pattern}\z"));
    }

    [Test]
    public void EveryLinkToAFileLeadsToOne()
    {
        string[] targets =
        [
            .. from page in Pages
            from link in Link().Matches(File.ReadAllText(page))
            select Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value),
        ];
        Assert.That(targets, Is.Not.Empty.And.All.Exist);
    }

    [Test]
    public void EveryLinkToASectionLeadsToOne()
    {
        static IEnumerable<string> Anchors(string page) =>
            from line in File.ReadLines(page)
            where line.StartsWith('#')
            select Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-');
        IEnumerable<string> broken =
            from page in Pages
            from link in SectionLink().Matches(File.ReadAllText(page))
            let file = link.Groups["file"].Value
            let target = file == "" ? page : Path.Combine(Path.GetDirectoryName(page), file)
            where !Anchors(target).Contains(link.Groups["anchor"].Value)
            select $"{Path.GetFileName(page)}: {link.Value}";
        Assert.That(broken, Is.Empty);
    }

    [Test]
    public void TheCheckersLinesAreCountedRight()
    {
        string page = File.ReadAllText(Repository.At("docs/reference/certificates.md")),
            checker = Repository.At("Verification/Checker");
        static string Hundreds(int lines) => FormattableString.Invariant($"{(lines + 50) / 100 * 100:N0}");
        int trusted = 0;
        foreach (
            string folder in Directory
                .GetDirectories(checker)
                .Select(Path.GetFileName)
                .Except(["bin", "obj"])
                .Append(".")
        )
        {
            int lines = Directory
                .GetFiles(Path.Combine(checker, folder), "*.cs")
                .Sum(file => File.ReadLines(file).Count());
            Assert.That(page, Does.Contain($"| `{folder}` | {Hundreds(lines)} |"));
            trusted += page.Contains($"| `{folder}` | {Hundreds(lines)} | yes") ? lines : 0;
        }

        Assert.That(page, Does.Contain($"about {Hundreds(trusted)} lines"));
    }

    [Test]
    public void EachValueOfANotebookShowsAsATableOrAFigure()
    {
        Market market = Repository.Case("three-point-counterexample");
        Solution solution = market.Solve();
        foreach (
            object value in new object[]
            {
                market,
                solution,
                solution.Nash[1],
                market.Weber(),
                BaselineComparison.Of(market),
            }
        )
        {
            Assert.That(RichDisplay.ToHtml(value), Does.Contain("<svg").And.Contain("<table"));
        }

        Assert.That(RichDisplay.ToHtml(new Interval(1, new Rational(4, 3))), Does.Contain("<td>1/3</td>"));
        Assert.That(RichDisplay.ToHtml(new StressCampaign { Count = 1 }.Run()), Does.Contain("<td>lattice</td>"));
        Assert.That(() => RichDisplay.ToHtml("text"), Throws.ArgumentException);
    }

    /// <summary>What a terminal shows for one line of the guide. Files outside <c>examples</c> are kept in the folder.</summary>
    private static string Printed(string command, ScratchFolder folder)
    {
        string[] words = command.Split(' ');
        string Located(string word, int index) =>
            word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.At(word)
            : words[index] is "--output" or "--save" or "--export"
            || Path.GetExtension(word) is ".json" or ".svg" or ".tex"
                ? folder[word]
            : word;
        string[] arguments = [.. words.Skip(1).Select(Located)];
        if (words[0] == "cat")
            return File.ReadAllText(arguments.Single()).ReplaceLineEndings("\n");

        Assert.That(words[0], Is.EqualTo("location-game"));
        var run = CommandLine.Run(arguments);
        return (run.Notes + run.Output)
            .Replace(Repository.Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)
            .ReplaceLineEndings("\n");
    }

    [GeneratedRegex("```sh\n(?<commands>.*?)```\n(\\s*```text\n(?<output>.*?)```)?", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex("```csharp\n(?<code>.*?)```\n(\\s*```text\n(?<output>.*?)```)?", RegexOptions.Singleline)]
    private static partial Regex CSharpBlock();

    [GeneratedRegex(@"\]\((?!https:)([^)#]+)[^)]*\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\]\((?!https:)(?<file>[^)#]*)#(?<anchor>[^)]+)\)")]
    private static partial Regex SectionLink();

    /// <summary>Its property hides System.Console from a snippet, so that parallel tests do not mix their output.</summary>
    public sealed record Globals(TextWriter Console);
}
