using System.Text.RegularExpressions;

namespace LocationGame.Tests;

public class RoundedSitesTests
{
    private static readonly string Example = Repository.At("examples/paper-example-1.csv");

    [TestCase("1.316221864,2.886996074", "3.102702439,1.625213120", "entry 2, rounded: a Nash")]
    [TestCase("(3.102702439, 1.625213120)", "(1.316221864, 2.886996074)", "entry 2, rounded: a Nash")]
    [TestCase("0.316174298,2.865787614", "2.997831969,1.925888494", "entry 4, rounded: a local")]
    [TestCase("0.85,2.82", "304e-2,1.78", "entry 1, rounded: a Nash")]
    [TestCase("2.1771,1.9168", "4.7115,2.5987", "entry 3, rounded: a Nash")]
    [TestCase("0.8512,2.8212", "3.0357,1.7817", "entry 1, to within 0.0000794: a Nash")]
    [TestCase("3.2466,2.1792", "1.8695,1.5623", "entry 5, to within 0.000283: a local")]
    public void TheEntryComesBeforeTheExactVerdict(string first, string second, string lead)
    {
        var run = CommandLine.Run("check", Example, "--first", first, "--second", second);
        string[] lines = run.Output.Split('\n');
        Assert.That((run.Exit, lines[0]), Is.EqualTo((1, $"These sites are {lead} equilibrium.")));
        Assert.That(lines[2], Does.StartWith("Neither a Nash nor a local equilibrium: a firm can gain"));
    }

    [TestCase("1,3", "3,2")]
    [TestCase("0.9,2.8", "3.0,1.8")]
    [TestCase("0.8500,2.8200", "3.0400,1.7800")]
    [TestCase("17/20,2.82", "3.04,1.78")]
    [TestCase("2.1771,1.9168", "4.7115,2.6000")]
    public void CoarseOrWrongDigitsAreNoEntry(string first, string second) =>
        Assert.That(
            CommandLine.Run("check", Example, "--first", first, "--second", second).Output,
            Does.StartWith("Neither a Nash nor a local equilibrium")
        );

    [Test]
    public void AMoveToTheSameDigitsHasItsLength() =>
        Assert.That(
            PaperExamples
                .One.Check(Point.Parse("1.316221864,2.886996074"), Point.Parse("3.102702439,1.62521312"))
                .ToReport()
                .ToString(),
            Does.StartWith("These sites are entry 2, rounded").And.Match(@"2\.886996074\)\s+3\.5e-10 away")
        );

    [TestCase("0,0", "1,1", "euclidean")]
    [TestCase("0,0.3", "1,1.2", "euclidean")]
    [TestCase("0,0,0", "1,1,1", "euclidean")]
    [TestCase("0,0.1,0", "1,1,1", "l1.5")]
    [TestCase("0,0.3", "3,4", "manhattan")]
    [TestCase("0,0", "1,1", "chebyshev")]
    public void EveryEntryIsKnownByItsPrintedDigits(string costs, string rates, string distance)
    {
        Game game = new(
            PaperExamples.One,
            costs
                .Split(',')
                .Zip(rates.Split(','), (cost, rate) => new FirmCosts(ExactNumber.Parse(cost), ExactNumber.Parse(rate))),
            Distance.Parse(distance)
        );
        Solution solution = game.Solve();
        Assert.That(solution.Entries, Is.Not.Empty);
        foreach (Equilibrium entry in solution.Entries)
        {
            RealPoint[] exact = [.. entry.Witness ?? entry.Sites.Select(site => site.Parts[0].Along(new(1, 3)))];
            string[] texts = [.. exact.Select(at => FormattableString.Invariant($"{at.X:F9},{at.Y:F9}"))];
            var rounded = RoundedEntry.Of(
                solution,
                [.. texts.Select(Point.Parse)],
                [.. texts.Select(_ => Point.Parse("1e-9,1e-9"))],
                true
            );
            Assert.That((rounded?.Entry.Number, rounded?.IsCorrectlyRounded), Is.EqualTo((entry.Number, true)));
        }
    }

    [Test]
    public void UnlikeFirmsMayNotBeSwapped()
    {
        string Check(string first, string second) =>
            CommandLine.Run("check", Example, "--costs", "0,1.5", "--first", first, "--second", second).Output;
        Assert.That(
            Check("2.177088567,1.916776617", "4.9149,2.5595"),
            Does.Match("^These sites are entry [12], rounded")
        );
        Assert.That(Check("4.9149,2.5595", "2.177088567,1.916776617"), Does.StartWith("Neither"));
    }

    // The first firm is at the Weber point of everybody. At a cost of 1 its rival has a move that pays.
    [TestCase("3", "These sites are entry 1, rounded")]
    [TestCase("1", "Neither")]
    public void AnIdleFirmIsInItsRegionOnlyWhereThatIsAnEquilibrium(string cost, string start) =>
        Assert.That(
            CommandLine
                .Run("check", Example, "--costs", $"0,{cost}", "--first", "2.434315444,2.014129153", "--second", "4,3")
                .Output,
            Does.StartWith(start)
        );

    [Test]
    public void AnExcludedEndIsNotItsEntry() =>
        Assert.That(
            Market.Of((0, 0, 1), (0, 1, 2), (1, 1, 2)).Check((0, 0), (1, 1)).ToReport().ToString(),
            Does.Not.Contain("These sites")
        );

    [Test]
    public void PastedDegreesAreTheirEntryToWithinAProvedDistance()
    {
        const string Towns = "lon,lat\n10,60\n10.4,60.1\n10.1,60.3\n13,60\n13.5,60.1\n13.2,60.3\n";
        string[] sites =
        [
            .. Regex
                .Matches(CommandLine.Pipe(Towns, "solve", "-").Output, @"lon (\S+), lat (\S+)")
                .Select(site => $"{site.Groups[1]},{site.Groups[2]}"),
        ];
        Assert.That(
            CommandLine.Pipe(Towns, "check", "-", "--degrees", "--first", sites[0], "--second", sites[1]).Output,
            Does.Match(@"^These sites are entry 1, to within 0\.000[01]\d* km: a Nash equilibrium")
        );
    }
}
