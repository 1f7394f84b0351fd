namespace LocationGame.Tests;

public class MarketMakingTests
{
    [Test]
    public void DecimalsTextAndDoublesGiveOneMarket()
    {
        Customer[] expected = [new(new(new Rational(1, 10), 1), 2), new((3, -4), new Rational(1, 4))];
        Assert.That(Market.Of((0.1m, 1m, 2m), (3, -4, 0.25m)).Customers, Is.EqualTo(expected));
        Assert.That(Market.Of(("0.1", "1", "2"), ("3e0", "-4", "1/4")).Customers, Is.EqualTo(expected));
        Assert.That(Market.FromDoubles((0.1, 1, 2), (3, -4, 0.25)).Customers, Is.EqualTo(expected));
        Assert.That(
            Market.Of([new(new Point(0.1m, 1), 2), new((3, -4), new Rational(1, 4))]).Customers,
            Is.EqualTo(expected)
        );
        Assert.That(Point.FromDoubles(1e-300, 0.1 + 0.2), Is.EqualTo(Point.Parse("1e-300, 0.30000000000000004")));
        Assert.That(() => Market.FromDoubles((double.NaN, 0, 1)), Throws.InstanceOf<ArgumentException>());
        Assert.That(
            () => Market.Of(("1", "one", "1")),
            Throws.TypeOf<FormatException>().With.Message.Contains("'one'")
        );
    }

    [Test]
    public void ACopyChangesOneCustomerAndLeavesTheOriginal()
    {
        var market = Market.Of(new Customer((0, 0), 1, "Ash"), new Customer((4, 0), 2, "Elm"));
        Assert.That(
            market.WithDemand(1, 2.5m).Customers[1],
            Is.EqualTo(new Customer((4, 0), new Rational(5, 2), "Elm"))
        );
        Assert.That(market.WithPlace(0, (1, 1)).Customers[0], Is.EqualTo(new Customer((1, 1), 1, "Ash")));
        Assert.That(market.WithPlace(1, (0, 0)).Customers, Is.EqualTo((Customer[])[new((0, 0), 3, "Ash")]));
        Assert.That(market.WithDemand(0, 0).Customers, Has.Count.EqualTo(1));
        Assert.That(market.TotalDemand, Is.EqualTo((Rational)3));
        Assert.That(() => market.WithDemand(2, 1), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void ASeedFixesARandomMarket()
    {
        var market = Market.Random(500, seed: 7, mostDemand: 3);
        Assert.That(market.Customers, Has.Count.EqualTo(500).And.EqualTo(Market.Random(500, 7, 3).Customers));
        Assert.That(market.Customers[0].Location, Is.EqualTo(Point.Parse("0.38322, 0.871256")));
        Assert.That(
            market.Customers.Select(customer => (int)customer.Demand.Numerator).Distinct(),
            Is.EquivalentTo((int[])[1, 2, 3])
        );
        Assert.That(Market.Random(5, 8).Customers[0].Location, Is.Not.EqualTo(market.Customers[0].Location));
    }
}
