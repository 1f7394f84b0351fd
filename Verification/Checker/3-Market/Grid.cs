using System.Numerics;

namespace LocationGame.Checker;

/// <summary>
/// The lines through the customers of a Manhattan game, and its exact costs. Places, demands and costs are scaled to
/// whole numbers, since reducing fractions would take most of the time. Firms have their numbers in the whole game.
/// </summary>
internal sealed class Grid
{
    private readonly Market market;
    private readonly Fraction lengthScale;
    private readonly Place[] places;
    private readonly Firm[] firms;

    // A customer on each line, in rising order.
    private readonly int[] onColumn,
        onRow;

    public Grid(Market market)
    {
        this.market = market;
        Fraction Scale(IEnumerable<Fraction> numbers) =>
            new(
                market
                    .Ladder.Polling(numbers)
                    .Aggregate(BigInteger.One, (scale, x) => scale * (x * new Fraction(scale, 1)).Denominator),
                1
            );

        // Doubling keeps the middles of cells whole too.
        lengthScale = 2 * Scale(market.Places.SelectMany(place => new[] { place.X, place.Y }));
        Firm[] given =
        [
            .. market.Firms.Numbers.Select(k => new Firm(
                market.Firms[k].Cost / market.Extent,
                market.Firms[k].Rate / lengthScale
            )),
        ];
        var (costScale, demandScale) = (
            Scale(given.SelectMany(firm => new[] { firm.Cost, firm.Rate })),
            Scale(market.ExactDemands)
        );
        SocialUnit = 1 / (costScale * demandScale);
        firms = Array.ConvertAll(given, firm => new Firm(costScale * firm.Cost, costScale * firm.Rate));
        places = [.. market.Ladder.Polling(market.Places).Select(place => lengthScale * place)];
        Demands = [.. market.Ladder.Polling(market.ExactDemands).Select(demand => demandScale * demand)];
        (onColumn, Columns) = Lines(i => places[i].X);
        (onRow, Rows) = Lines(i => places[i].Y);
    }

    public Fraction[] Demands { get; }

    /// <summary>A social cost of 1, as the market measures them.</summary>
    public Fraction SocialUnit { get; }

    /// <summary>The number of each customer's line.</summary>
    public int[] Columns { get; }
    public int[] Rows { get; }

    private double[] RoughColumns => field ??= Array.ConvertAll(onColumn, i => market.Rough[i].X);

    private double[] RoughRows => field ??= Array.ConvertAll(onRow, i => market.Rough[i].Y);

    public Block Whole => new(0, onColumn.Length - 1, 0, onRow.Length - 1);

    public Place At((int Column, int Row) crossing) =>
        new(places[onColumn[crossing.Column]].X, places[onRow[crossing.Row]].Y);

    public Place[] Corners(Block block) => [.. block.Corners.Distinct().Select(At)];

    /// <summary>The centres of a cell's faces, each of which is the middle of two corners or of one.</summary>
    public IEnumerable<Place> Centres(Block cell)
    {
        var corners = Corners(cell);
        return corners.SelectMany(_ => corners, (a, b) => new Fraction(1, 2) * (a + b)).Distinct();
    }

    /// <summary>The block with its edges rounded as a rough game rounds the customers.</summary>
    public Rectangle Area(RoughGame game, Block block) =>
        new(
            game.X[onColumn[block.Left]],
            game.X[onColumn[block.Right]],
            game.Y[onRow[block.Bottom]],
            game.Y[onRow[block.Top]]
        );

    /// <summary>A site in the coordinates of the market.</summary>
    public Place InMarket(Place site) => 1 / lengthScale * site;

    /// <summary>
    /// What a unit costs a firm at a customer. Given a block around the site, the offset from a line that crosses it is
    /// left out. That makes a lower bound which is linear over the block, and exact in a cell.
    /// </summary>
    public Fraction Delivery(int firm, int customer, Place site, Block block = default)
    {
        Fraction across = block.IsCrossedBy(alongX: true, Columns[customer]) ? 0 : (site.X - places[customer].X).Abs(),
            along = block.IsCrossedBy(alongX: false, Rows[customer]) ? 0 : (site.Y - places[customer].Y).Abs();
        return firms[firm].Cost + firms[firm].Rate * (across + along);
    }

    /// <summary>Σ q·cost over a set.</summary>
    public Fraction Total(IEnumerable<int> set, Func<int, Fraction> cost) =>
        market.Ladder.Polling(set).Aggregate((Fraction)0, (sum, i) => sum + Demands[i] * cost(i));

    /// <summary>The Weber set of a nonempty set: its weighted medians along each axis.</summary>
    public Block Medians(int[] set)
    {
        var (left, right) = new Medians(market, set.OrderBy(i => Columns[i])).OfAll;
        var (bottom, top) = new Medians(market, set.OrderBy(i => Rows[i])).OfAll;
        return new Block(Columns[left], Columns[right], Rows[bottom], Rows[top]);
    }

    /// <summary>What a firm pays to serve a nonempty set from a Weber point.</summary>
    public Fraction LeastCost(int firm, int[] set)
    {
        var site = At(Medians(set).Corners[0]);
        return Total(set, i => Delivery(firm, i, site));
    }

    /// <summary>A firm's production cost, and its cost for a distance of 1 in the market.</summary>
    public Firm Scaled(int firm) => firms[firm] with { Rate = firms[firm].Rate * lengthScale };

    /// <summary>A customer on each line that may meet a square. Rounding keeps the order of the lines.</summary>
    public (int[] Columns, int[] Rows) LinesThrough(Square square)
    {
        int[] Near(int[] lines, double[] at, double centre)
        {
            int Index(double edge) => Array.BinarySearch(at, edge) is var found && found < 0 ? ~found : found;
            return lines[
                Index(Math.BitDecrement(centre - square.HalfWidth))..Index(Math.BitIncrement(centre + square.HalfWidth))
            ];
        }

        return (Near(onColumn, RoughColumns, square.X), Near(onRow, RoughRows, square.Y));
    }

    public WeberSet Weber(int[] set)
    {
        Point Corner(int column, int row) => new(market.Points[onColumn[column]].X, market.Points[onRow[row]].Y);
        var block = Medians(set);
        var from = Corner(block.Left, block.Bottom);
        return new WeberSet(from, null, () => market.Cost(set, from)) { To = Corner(block.Right, block.Top) };
    }

    private (int[] OnLine, int[] LineOf) Lines(Func<int, Fraction> coordinate)
    {
        var lines = market.Ladder.Polling(market.Everybody).GroupBy(coordinate).OrderBy(line => line.Key).ToArray();
        var lineOf = new int[places.Length];
        foreach (var (number, line) in lines.Index())
            line.ToList().ForEach(i => lineOf[i] = number);
        return ([.. lines.Select(line => line.First())], lineOf);
    }
}
