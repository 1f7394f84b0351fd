using System.Xml.Linq;

namespace LocationGame.Tests;

public class GameFigureTests
{
    private static readonly Market Square = Market.Of(new Point[] { (0, 0), (10, 0), (0, 10), (10, 10), (4, 6) });
    private static readonly Game Unlike = new(Square, [new(1, 2), new(3, 2), new(1, 4)]);
    private static readonly Point[] Sites = [(2, 2), (8, 3), (5, 8)];

    [Test]
    public void BoundariesRunJustWhereTheTwoCheapestFirmsTie()
    {
        Viewport view = new(new Scatter(Square.Customers, Square.Extent), 500, []);
        Pixel[] sites = Array.ConvertAll(Sites, site => view[site]);
        double unit = view[new Point(1, 0)].X - view[new Point(0, 0)].X;
        (int Index, double Cost)[] Offers(Pixel at) =>
            [
                .. Unlike
                    .Firms.Select(
                        (costs, firm) =>
                            (
                                firm,
                                Cost: ExactNumber.ToDouble(costs.ProductionCost)
                                    + ExactNumber.ToDouble(costs.TransportRate) * Apart(at, sites[firm]) / unit
                            )
                    )
                    .OrderBy(offer => offer.Cost),
            ];
        Pixel[] drawn = [.. Boundaries.Between(Unlike, sites.Index(), view).SelectMany(curve => curve)];
        Assert.That(drawn.Select(Offers).Select(offers => offers[1].Cost - offers[0].Cost), Has.All.LessThan(0.1));

        Pixel[] changes =
        [
            .. from x in Enumerable.Range(0, 500)
            from y in Enumerable.Range(1, 24)
            where Offers(new(x, 20 * y))[0].Index != Offers(new(x + 1, 20 * y))[0].Index
            select new Pixel(x, 20 * y),
        ];
        Assert.That(changes.Select(change => drawn.Min(at => Apart(at, change))), Is.Not.Empty.And.All.LessThan(5));
    }

    [Test]
    public void TheLandscapeIsProportionalToTheExactProfit([Range(0, 2)] int firm)
    {
        Scatter scatter = new(Square.Customers, Square.Extent);
        var height = ProfitFigure.ProfitOf(Unlike.RespondTo([.. Sites[..firm], .. Sites[(firm + 1)..]], firm), scatter);
        double[] ratios =
        [
            .. Square.Customers.Select(customer =>
                height(scatter.Locate(customer.Location))
                / ExactNumber.ToDouble(
                    Unlike
                        .OutcomeAt([.. Sites[..firm], customer.Location, .. Sites[(firm + 1)..]])
                        .Profits[firm]
                        .Enclose()
                        .Lower
                )
            ),
        ];
        Assert.That(ratios, Has.All.Positive.And.All.EqualTo(ratios[0]).Within(1e-4).Percent);
    }

    [Test]
    public void CustomersHaveTheirFirmsColour()
    {
        XElement svg = XElement.Parse(GameOutputTests.ThreeTowns.Solve().Nash[0].ToFigure().Svg);
        Assert.That(
            svg.Descendants()
                .Where(mark => mark.Name.LocalName == "circle" && mark.HasElements)
                .Select(dot => (dot.Value, (string)dot.Attribute("fill"))),
            Is.EquivalentTo(new[] { ("<Alder>", Ink.Firms[0]), ("Birch", Ink.Firms[1]), ("=Cedar", Ink.Firms[2]) })
        );
        Assert.That(svg.Value, Does.Contain("firm 3 (cost 2, rate 2)").And.Contain("market boundary"));
    }

    [Test]
    public void IdleFirmsAreNamed()
    {
        Assert.That(GameOutputTests.WithIdleFirm.Solve().ToFigure().Svg, Does.Contain(">firm 1 is idle<"));
        Assert.That(
            new Game(Market.Of(new Point(1, 1)), 4).Solve().ToFigure().Svg,
            Does.Contain(">firms 2, 3 and 4 are idle<")
        );
    }

    [Test]
    public void AWitnessIsMarkedWhereItStands()
    {
        Equilibrium region = GameOutputTests.WithRegion.Solve().Nash.Single(entry => entry.IsRegion);
        Viewport view = Sheet.Of(region.Market, (1, null), null).View;
        Assert.That(
            region.Witness.Select((site, firm) => Ink.Diamond(view[site], Ink.Firms[firm]).ToString()),
            Is.SubsetOf(XElement.Parse(region.ToFigure().Svg).Descendants().Select(mark => mark.ToString()))
        );
    }

    [Test]
    public void SixFirmsPlayInSixColours()
    {
        BestResponsePlay play = new Game(Square, Game.MaxFirms).PlayBestResponses([
            .. Enumerable.Range(1, Game.MaxFirms).Select(k => new Point(k, 1)),
        ]);
        Assert.That(
            XElement
                .Parse(play.ToFigure().Svg)
                .Descendants()
                .Select(mark => (string)mark.Attribute("fill"))
                .Intersect(Ink.Firms)
                .Count(),
            Is.EqualTo(Game.MaxFirms)
        );
    }

    [Test]
    public void ExtremeCostsAndScalesDrawFiniteNumbers([Values("1e-400", "1e400")] string size)
    {
        Rational number = ExactNumber.Parse(size);
        Game game = new(Market.Of((0, 0, 1), (number, 0, 2)), [new(0, 1), new(1, number)]);
        Assert.That(
            game.RespondTo([(0, 0)]).ToFigure().Svg + game.PlayBestResponses([(0, 0), (number, 0)]).ToFigure().Svg,
            Does.Not.Contain("NaN").And.Not.Contain("Infinity")
        );
    }

    private static double Apart(Pixel a, Pixel b) => double.Hypot(a.X - b.X, a.Y - b.Y);
}
