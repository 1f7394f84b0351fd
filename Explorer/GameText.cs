using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Explorer;

/// <summary>A game as the page holds it, with every number as exact text.</summary>
/// <param name="Customers">Rows of x, y, demand and name.</param>
/// <param name="Firms">Rows of production cost and transport rate.</param>
/// <param name="Distance">The distance's name.</param>
/// <param name="Centre">For a map, the longitude and latitude of the plane's origin.</param>
internal sealed record GameText(string[][] Customers, string[][] Firms, string Distance, double[]? Centre = null)
{
    public const int MostCustomers = 100_000;

    /// <exception cref="FormatException">The market is too large for the page.</exception>
    public static GameText Of(Game game) =>
        new(
            Cells.Of(Limited(game.Market.Customers)),
            [.. game.Firms.Select(string[] (firm) => [Cells.Of(firm.ProductionCost), Cells.Of(firm.TransportRate)])],
            game.Distance.Name,
            game.Market.Georeference is MapProjection { Centre: var (east, north) } ? [east, north] : null
        );

    public static MapProjection ProjectionAt(double[] centre) =>
        centre is [>= -180 and <= 180 and var east, >= -90 and <= 90 and var north]
            ? MapProjection.Around([(east, north)])
            : throw new JsonException();

    /// <summary>The rows as they are, before a market merges those at one place and leaves out those of no demand.</summary>
    /// <exception cref="FormatException">A cell is wrong; the message names it.</exception>
    public Customer[] ReadCustomers() => Cells.Customers(Limited(Customers));

    /// <exception cref="FormatException">The firms or the distance are wrong, or nobody buys.</exception>
    public Game ToGame(Customer[] rows)
    {
        // A market numbers its customers afresh, so where it has fewer than the table, the rows' numbers become their names.
        bool isAsListed = rows.Where(row => !row.Demand.IsZero).DistinctBy(row => row.Location).Count() == rows.Length;
        Market market = FieldException.Guard("Customer 1, demand", () =>
            Market.Of(
                isAsListed
                    ? rows
                    : rows.Select(
                        (row, index) => new Customer(row.Location, row.Demand, row.Name ?? Invariant($"{index + 1}"))
                    )
            )
        );
        market.Georeference = Centre is null ? null : ProjectionAt(Centre);
        FirmCosts[] firms = [.. Firms.Take(Game.MaxFirms + 1).Select(ReadFirm)];
        Distance distance = FieldException.Guard("p", () => Geometry.Distance.Parse(Distance));
        return FieldException.Guard("Distance", () => new Game(market, firms, distance));
    }

    private static FirmCosts ReadFirm(string[]? row, int index)
    {
        (string costField, string rateField) = (
            Invariant($"Firm {index + 1}, cost"),
            Invariant($"Firm {index + 1}, rate")
        );
        (Rational cost, Rational rate) = (Cells.Number(row, 0, costField), Cells.Number(row, 1, rateField));
        return FieldException.Guard(cost.Sign < 0 ? costField : rateField, () => new FirmCosts(cost, rate));
    }

    private static IReadOnlyList<T> Limited<T>(IReadOnlyList<T> rows) =>
        rows.Count <= MostCustomers
            ? rows
            : throw new FormatException(
                Invariant(
                    $"The page takes at most {MostCustomers:N0} customers, not {rows.Count:N0}. Use location-game solve."
                )
            );
}

/// <summary>A firm's exact site, as the page holds it.</summary>
/// <param name="At">Its x and y. They are rounded if there is a definition.</param>
/// <param name="WeberOf">For an irrational site, the customers whose Weber point it is.</param>
/// <param name="Distance">The distance under which it is.</param>
internal sealed record Place(string[] At, string[][]? WeberOf = null, string Distance = "")
{
    public static Place Of(RealPoint site, Digits digits) =>
        site.Exact is { } point ? new([Cells.Of(point.X), Cells.Of(point.Y)])
        : Market.DefinitionOf(site) is var (part, distance)
            ? new([digits.Coordinate(site.X), digits.Coordinate(site.Y)], Cells.Of(part.Customers), distance.Name)
        : throw new InvalidOperationException("A best response is neither rational nor a Weber point.");

    public RealPoint In(Game game, int firm, CancellationToken cancellation)
    {
        string owner = Invariant($"Firm {firm + 1}");
        return WeberOf is null ? Cells.Point(At, owner)
            : new Digits(game).ArePlacesRational
                ? throw new FieldException(
                    $"{owner}, x",
                    $"{owner} is at a Weber point, but under this distance a site must be rational. Drag it, or type over its digits."
                )
            : game.Market.WeberPointOf(
                Market.Of(Cells.Customers(WeberOf)),
                Geometry.Distance.Parse(Distance),
                cancellation
            );
    }
}
