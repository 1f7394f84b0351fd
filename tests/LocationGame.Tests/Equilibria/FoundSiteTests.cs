namespace LocationGame.Tests;

/// <summary>What a solution finds can be asked about again, exactly.</summary>
public class FoundSiteTests
{
    private static readonly Market ExampleOne = MarketFile.Read(Repository.At("examples/paper-example-1.csv")).Market;

    private static IEnumerable<string> SmallCases =>
        Repository.CaseNames.Where(name => Repository.Case(name).Customers.Count is >= 2 and <= 12);

    [Test]
    public void SixOfExampleOnesLocalEquilibriaAreNotNash()
    {
        Solution solution = ExampleOne.Solve();
        Assert.That(
            solution.Local.Except(solution.Nash),
            Is.EqualTo(solution.Local.Where(entry => !entry.IsNash)).And.Exactly(6).Items
        );
        Assert.That(solution.Entries, Is.EqualTo(solution.Nash.Union(solution.Local)));
    }

    [Test]
    public void EveryEntryChecksAsWhatItIsListedAs()
    {
        foreach (Equilibrium entry in ExampleOne.Solve().Local)
        {
            PairCheck check = ExampleOne.Check(entry.First.Site.Along(new(1, 2)), entry.Second.Site.Along(new(1, 2)));
            Assert.That((check.Nash, check.Local, check.Undecided.Count), Is.EqualTo((entry.Nash, Verdict.Yes, 0)));
            Assert.That(check.Epsilon == 0, Is.EqualTo(entry.IsNash));
            Assert.That(
                check.Outcome.SocialCost == entry.SocialCost
                    && (entry.First.Profit is null || check.Outcome.FirstProfit == entry.First.Profit),
                Is.True
            );
            Assert.That(check.ToJson(), Does.Contain("\"epsilon\""));
        }
    }

    [Test]
    public void AFoundSiteCanBeARivalOrAStart()
    {
        Equilibrium best = ExampleOne.Solve().Nash[0];
        BestResponse response = ExampleOne.RespondTo(best.First.Site);
        Assert.That(response.Sites.Single().ToString(), Is.EqualTo(best.Second.Site.ToString()));
        Assert.That($"{response.Profit:F20}", Is.EqualTo($"{best.Second.Profit:F20}"));
        Assert.That(response.ToReport().ToHtml(), Does.Contain("<svg"));
        Assert.That(() => response.Rival, Throws.InvalidOperationException.With.Message.Contains("Rivals"));
        Assert.That(ExampleOne.PlayBestResponses(best.First.Site, best.Second.Site).Steps, Has.Count.EqualTo(1));
        Assert.That(ExampleOne.Check(best.First.Site, (3, 1)).Local, Is.EqualTo(Verdict.No));
        Assert.That(ExampleOne.WithDemand(0, 2).Check(best.First.Site, best.Second.Site).IsNash, Is.False);
        Assert.That(ExampleOne.OutcomeAt(best.First.Site, best.First.Site).FirstProfit == 0, Is.True);
    }

    [TestCase("euclidean", 3)]
    [TestCase("l1.5", 2)]
    [TestCase("manhattan", 2)]
    public void SoCanTheSitesOfOtherGames(string distance, int firms)
    {
        Game game = new(
            Market.Random(9, seed: firms),
            Enumerable.Range(0, firms).Select(firm => new FirmCosts(new(firm, 50), 1)),
            Distance.Parse(distance)
        );
        foreach (Equilibrium entry in game.Solve().Nash.Where(entry => !entry.IsRegion))
        {
            Assert.That(
                game.Check([.. entry.Sites.Select(site => site.Parts[0].Along(new(1, 2)))]).Nash,
                Is.EqualTo(Verdict.Yes)
            );
        }
    }

    [Test]
    public void ASegmentIsNoOneSite()
    {
        var market = Market.Of((0, 0, 1), (1, 0, 1), (9, 9, 5));
        Equilibrium entry = market.Solve().Nash[0];
        Assert.That(() => market.RespondTo(entry.First.Site), Throws.ArgumentException.With.Message.Contains("Along"));
        Assert.That(market.Check(entry.First.Site.Along(new(1, 3)), entry.Second.Site).IsNash, Is.True);
    }

    // Points of each local entry are checked one by one, which is independent of how entries are matched.
    [Test]
    public void AnEntryIsNashPartlyOrNotAsItsPairsAre([ValueSource(nameof(SmallCases))] string name)
    {
        Market market = Repository.Case(name);
        Solution solution = market.Solve();
        foreach (Equilibrium entry in solution.Local)
        {
            Verdict[] verdicts =
            [
                .. from share in (Rational[])[new(1, 1000), new(1, 2), new(999, 1000)]
                select market.Check(entry.First.Site.Along(share), entry.Second.Site.Along(share)).Nash,
            ];
            Assert.That(
                verdicts,
                entry.IsNash ? Has.None.EqualTo(Verdict.No)
                    : entry.NashParts.Count == 0 ? Has.None.EqualTo(Verdict.Yes)
                    : Is.Not.Empty
            );
            Assert.That(entry.NashParts, Is.SubsetOf(solution.Nash));
        }

        Assert.That(solution.Local.SelectMany(entry => entry.NashParts).Distinct(), Is.EquivalentTo(solution.Nash));
    }
}
