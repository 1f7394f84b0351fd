using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>
/// Proposition 11 for one assignment of two firms under a grid distance: the sites of one firm's Weber set against which the other
/// cannot lower the social cost. docs/reference/distances.md proves each step. Places are in the grid's axes.
/// </summary>
internal sealed class GridNashTest(FramedGame game, Grid grid, int mover, Rational cost)
{
    private readonly GridCaptures captures = new(game, grid, mover);
    private readonly List<Func<Point, Rational>> leads = [];
    private readonly HashSet<Point> safe = [];

    public static List<Family> Families(FramedGame game, Grid grid, WeberSet?[] sets)
    {
        Rational cost = Exact.Sum(
            sets.Select((set, firm) => set is null ? Rational.Zero : LeastCost(game, grid, firm, set.Members))
        );
        var sites = new List<WeberPart?>[2];
        for (int firm = 0; firm < 2; firm++)
        {
            if (sets[firm] is not { } set)
            {
                sites[firm] = [null];
                continue;
            }

            IEnumerable<ConvexPolygon> pieces = new GridNashTest(game, grid, 1 - firm, cost)
                .SafeParts(grid.Medians(set.Members))
                .Select(piece => ConvexPolygon.Around(piece.Corners.Select(grid.Distance.FromAxes)));
            sites[firm] = [.. PolygonUnion.Components(pieces).Select(union => new PolygonalPart(set, union))];
            if (sites[firm].Count == 0)
                return [];
        }

        return [.. sites[0].SelectMany(_ => sites[1], (first, second) => new Family(first, second) { IsNash = true })];
    }

    private static Rational Serving(FramedGame game, Grid grid, int firm, Subset customers, Point site) =>
        game.Firms[firm].ProductionCost * grid.Demand(customers)
        + game.Firms[firm].TransportRate * grid.Sum(customers, site);

    private static Rational LeastCost(FramedGame game, Grid grid, int firm, Subset customers) =>
        customers.Count == 0
            ? Rational.Zero
            : Serving(game, grid, firm, customers, grid.Corners(grid.Medians(customers))[0]).CanonicalForm;

    private IEnumerable<ConvexPolygon> SafeParts(GridRange range)
    {
        Deadline.Check();
        Point[] corners = grid.Corners(range);
        if (range.IsCell)
            return SafePartOfCell(ConvexPolygon.Around(corners)) is { } part ? [part] : [];

        // A lead is convex, so one that is negative at the corners is so throughout.
        PayingAt(corners[0]);
        if (leads.Exists(lead => Array.TrueForAll(corners, corner => lead(corner).Sign < 0)))
            return [];

        // Against linear bounds below the rival's costs, the least social cost is concave, and so is least at a corner.
        return Array.TrueForAll(corners, corner => captures.FindBelow(cost, corner, range) is null)
            ? [ConvexPolygon.Around(corners)]
            : range.Halves().SelectMany(SafeParts);
    }

    /// <summary>In a cell every lead is linear. Each of finitely many captures clips at most once.</summary>
    private ConvexPolygon? SafePartOfCell(ConvexPolygon? part)
    {
        while (part?.Corners.Select(PayingAt).FirstOrDefault(lead => lead is not null) is { } lead)
            part = part.Clip(lead);
        return part;
    }

    /// <summary>What a capture that pays against this site adds to the social cost, by the rival's site; null if none pays.</summary>
    private Func<Point, Rational>? PayingAt(Point rival)
    {
        if (safe.Contains(rival))
            return null;
        if (leads.Find(lead => lead(rival).Sign < 0) is { } known)
            return known;
        if (captures.FindBelow(cost, rival) is not { } captured)
        {
            safe.Add(rival);
            return null;
        }

        (Rational own, Subset rest) = (LeastCost(game, grid, mover, captured) - cost, captured.Complement());
        leads.Add(site => (own + Serving(game, grid, 1 - mover, rest, site)).CanonicalForm);
        return leads[^1];
    }
}
