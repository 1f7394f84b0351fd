using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Explorer;

/// <summary>What the page asks about a game, and what it shows of it.</summary>
/// <param name="Game">A <see cref="GameText"/>, left unread until it differs from the last.</param>
/// <param name="View">The part of the plane on the screen.</param>
/// <param name="Entry">The index of the chosen entry.</param>
/// <param name="Sites">Where the user has put the firms, as exact text.</param>
/// <param name="Step">How many moves of best-response play follow from there.</param>
/// <param name="Mover">The firm whose landscape is drawn.</param>
/// <param name="FirstRow">The first row whose price is shown.</param>
internal sealed record Question(
    JsonElement Game,
    View View,
    int Entry = 0,
    string[][]? Sites = null,
    int Step = 0,
    int Mover = 0,
    int FirstRow = 0
);

/// <summary>A rectangle of the plane: its middle, the pixels in a unit, and its size in pixels.</summary>
internal sealed record View(double X, double Y, double Scale, double Width, double Height)
{
    private const double MostPixels = 4096;

    /// <summary>Null where doubles cannot draw it.</summary>
    public Canvas? CanvasFor(Scatter scatter) =>
        Width is >= 1 and <= MostPixels
        && Height is >= 1 and <= MostPixels
        && double.IsFinite(X + Y)
        && Scale * ExactNumber.ToDouble(scatter.Scale) is > 1e-6 and < 1e9 and var pixels
            ? new(new Viewport(scatter, scatter.Locate(Point.FromDoubles(X, Y)), pixels, (Width, Height)))
            : null;
}

/// <summary>A game as the page holds it, with every number as exact text.</summary>
/// <param name="Customers">Rows of x, y, demand and name.</param>
/// <param name="Firms">Rows of production cost and transport rate.</param>
/// <param name="Distance">The distance's name.</param>
internal sealed record GameText(string[][] Customers, string[][] Firms, string Distance)
{
    public const int MostCustomers = 100_000;

    /// <exception cref="FormatException">The market is too large for the page.</exception>
    public static GameText Of(Game game) =>
        new(
            [
                .. Limited(game.Market.Customers)
                    .Select(
                        string[] (row) =>
                            [.. new[] { row.Location.X, row.Location.Y, row.Demand }.Select(Short), row.Name ?? ""]
                    ),
            ],
            [.. game.Firms.Select(string[] (firm) => [Short(firm.ProductionCost), Short(firm.TransportRate)])],
            game.Distance.Name
        );

    public static Point PointOf(string[]? row, string owner) =>
        new(Number(row, 0, owner, "x"), Number(row, 1, owner, "y"));

    /// <summary>The rows as they are, before a market merges those at one place and leaves out those of no demand.</summary>
    /// <exception cref="FormatException">A cell is wrong; the message names it.</exception>
    public Customer[] ReadCustomers() =>
        [
            .. from row in Limited(Customers).Index()
            let owner = Invariant($"Customer {row.Index + 1}")
            let place = PointOf(row.Item, owner)
            let demand = Number(row.Item, 2, owner, "demand")
            select demand.Sign >= 0
                ? new Customer(place, demand, row.Item is [_, _, _, { Length: > 0 } name] ? name : null)
                : throw new FormatException($"{owner}: a demand cannot be negative."),
        ];

    /// <exception cref="FormatException">The firms or the distance are wrong, or nobody buys.</exception>
    public Game ToGame(Customer[] rows)
    {
        // A market numbers its customers afresh, so where it has fewer than the table, the rows' numbers become their names.
        bool isAsListed = rows.Where(row => !row.Demand.IsZero).DistinctBy(row => row.Location).Count() == rows.Length;
        try
        {
            return new(
                Market.Of(
                    isAsListed
                        ? rows
                        : rows.Select(
                            (row, index) =>
                                new Customer(row.Location, row.Demand, row.Name ?? Invariant($"{index + 1}"))
                        )
                ),
                from firm in Firms.Take(Game.MaxFirms + 1).Index()
                let owner = Invariant($"Firm {firm.Index + 1}")
                select new FirmCosts(Number(firm.Item, 0, owner, "cost"), Number(firm.Item, 1, owner, "rate")),
                Geometry.Distance.Parse(Distance)
            );
        }
        catch (ArgumentException fault)
        {
            throw new FormatException(fault.Message.Split(" (Parameter")[0], fault);
        }
    }

    private static IReadOnlyList<T> Limited<T>(IReadOnlyList<T> rows) =>
        rows.Count <= MostCustomers
            ? rows
            : throw new FormatException(
                Invariant(
                    $"The page takes at most {MostCustomers:N0} customers, not {rows.Count:N0}. Use location-game solve."
                )
            );

    private static string Short(Rational value) =>
        ExactNumber.Format(value) is { Length: <= ExactNumber.MaxLength } text
            ? text
            : throw new FormatException(
                "A number of this market, or a sum of demands at one place, is too long for the page. Use location-game solve."
            );

    private static Rational Number(string[]? row, int column, string owner, string name)
    {
        try
        {
            return ExactNumber.Parse(row?.ElementAtOrDefault(column) ?? "");
        }
        catch (FormatException fault)
        {
            throw new FormatException(
                $"{owner}, {name}: {fault.Message} Write a decimal or a fraction, such as 2.5 or 1/3.",
                fault
            );
        }
    }
}
