namespace LocationGame.Tests;

public class MarketTests
{
    [Test]
    public void RowsAtOnePlaceAddUpAndZeroDemandIsLeftOut() =>
        Assert.That(
            Market.Of((1, 2, 1), (5, 5, 0), (3, 3, 2), (1, 2, 4)).Customers,
            Is.EqualTo(new[] { new Customer((1, 2), 5), new Customer((3, 3), 2) })
        );

    [Test]
    public void NegativeDemandAndEmptyMarketsAreRefused()
    {
        Assert.That(() => Market.Of((0, 0, -1)), Throws.ArgumentException);
        Assert.That(() => Market.Of((0, 0, 0)), Throws.ArgumentException);
    }

    [Test]
    public void PricesAreTheFartherFirmsDistance()
    {
        Outcome outcome = Market.Of((0, 0, 2), (3, 4, 1), (7, 0, 3)).OutcomeAt((0, 0), (6, 0));
        Assert.That(
            outcome.Sales.Select(sale => (sale.Supplier, sale.Price.ToString())),
            Is.EqualTo(new[] { (Supplier.First, "6"), (Supplier.Either, "5"), (Supplier.Second, "7") })
        );
        Assert.That(outcome.ToString(), Is.EqualTo("(0, 0) earns 12 and (6, 0) earns 18; social cost 8"));
    }

    [Test]
    public void ExampleOneHasThreeNashAndNineLocalEntries()
    {
        Solution solution = Repository.Case("paper-example-1").Solve();
        Assert.That(solution.ToString(), Is.EqualTo("3 Nash equilibria, 2 of them not social optima; all certified"));
        Assert.That(
            solution.Nash.Select(entry => entry.SocialCost.ToString(6)),
            Is.EqualTo(new[] { "15.5433", "15.6237", "17.3665" })
        );
        Assert.That(solution.Nash[2].Second.Site.ToString(), Is.EqualTo("(4.508, 2.6378) to (4.9149, 2.5595)"));
        Assert.That(solution.Local, Has.Count.EqualTo(9));
        Site ninth = solution.Local[8].Second.Site;
        Assert.That((ninth.Kind, ninth.FromIncluded, ninth.ToIncluded), Is.EqualTo((SiteKind.Segment, true, false)));
    }

    [Test]
    public void AnEquilibriumsProfitsAreThoseOfItsOutcome()
    {
        Market market = Repository.Case("local-but-not-nash");
        Equilibrium entry = market.Solve().Local.Single(local => local.First.Site.Kind == local.Second.Site.Kind);
        Outcome outcome = market.OutcomeAt(entry.First.Site.From.Exact.Value, entry.Second.Site.From.Exact.Value);
        Assert.That(Real.Compare(entry.First.Profit, outcome.FirstProfit), Is.EqualTo(Sign.Zero));
        Assert.That(Real.Compare(entry.Second.Profit, outcome.SecondProfit), Is.EqualTo(Sign.Zero));
    }

    [Test]
    public void ProgressIsReportedAndCancellationIsObeyed([Values(1, 4)] int threads)
    {
        Market market = Repository.Case("paper-example-2");
        using CancellationTokenSource source = new();
        Assert.That(
            () => market.Solve(new() { Threads = threads }, new Listener(_ => source.Cancel()), source.Token),
            Throws.InstanceOf<OperationCanceledException>()
        );

        System.Collections.Concurrent.ConcurrentBag<StageProgress> reports = [];
        market.Solve(new() { Threads = threads }, new Listener(reports.Add));
        Assert.That(reports, Does.Contain(new StageProgress("Certifying", 1)));
    }

    private sealed class Listener(Action<StageProgress> hear) : IProgress<StageProgress>
    {
        public void Report(StageProgress value) => hear(value);
    }
}
