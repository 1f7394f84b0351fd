using System.Text.RegularExpressions;

namespace LocationGame.Tests;

/// <summary>Files that were once misread or refused, with the outcomes that EXPECTED.tsv accepts for each.</summary>
public partial class ExpectedOutcomeTests
{
    [TestCaseSource(nameof(Expectations))]
    public void TheOutcomeIsAcceptable(string name, string flags, string acceptable)
    {
        string path = Repository.Fault("files/" + name);
        string[] arguments = [.. Argument().Matches(flags).Select(match => match.Value.Trim('\''))];
        var run = CommandLine.Run(["solve", path, .. arguments]);
        string notes = run.Notes.Replace(path, ""),
            warnings = string.Join('\n', notes.Split('\n').Where(line => line.Contains("warning")));
        Match market = CustomersAndDemand().Match(notes);
        string read = $"{market.Groups[1]} {market.Groups[2]}" + (notes.Contains("azimuthal") ? " degrees" : "");

        bool Holds(string outcome) =>
            outcome.Split(' ', 2) switch
            {
                ["read", string expected] => run.Exit == 0 && read == expected,
                ["first", string place] => run.Exit == 0 && notes.Contains($"at ({place.Replace(" ", ", ")})"),
                ["warn", string pattern] => run.Exit == 0 && Regex.IsMatch(warnings, pattern, RegexOptions.IgnoreCase),
                ["refuse", string pattern] => run.Exit == 2 && Regex.IsMatch(notes, pattern, RegexOptions.IgnoreCase),
                _ => throw new FormatException(outcome),
            };
        Assert.That(acceptable.Split(" | ").Any(Holds), $"wanted {acceptable}; got exit {run.Exit}: {notes}");
    }

    // The table also lists published instances, which are not ours to include.
    private static IEnumerable<string[]> Expectations() =>
        File.ReadLines(Repository.Fault("files/EXPECTED.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Where(row => row[0] is not ("solomon-C101.txt" or "pmedcap1-1.txt" or "SJC1.dat" or "bayg29.tsp"));

    [GeneratedRegex("'[^']*'|[^ ]+")]
    private static partial Regex Argument();

    [GeneratedRegex(@"; (\d+) customers?\b[^;]*; total demand ([^;]+);")]
    private static partial Regex CustomersAndDemand();
}
