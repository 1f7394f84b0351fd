using LocationGame.Equilibria;

namespace LocationGame.Experiments;

/// <summary>The ways in which a market can be hard for floating point, by their names in a suite's index.</summary>
internal static class Degeneracy
{
    public const string BaselineFails = "baseline-fails";

    // The baseline keeps every partition.
    private const int MostForBaseline = 100;

    public static IReadOnlyList<(string Name, Func<IReadOnlyList<Customer>, Solution, bool> Holds)> Kinds { get; } =
    [
        ("collinear", (_, solution) => solution.Market.Customers.Count > 2 && solution.Market.Points.IsCollinear),
        ("repeated-place", (rows, solution) => rows.Count > solution.Market.Customers.Count),
        ("site-on-customer", (_, solution) =>
            Sites(solution).Any(site => site.Kind == SiteKind.Point && IsCustomer(site.From, solution))
        ),
        ("segment", (_, solution) =>
            Sites(solution).Any(site => site.Kind is not (SiteKind.Point or SiteKind.Anywhere))
        ),
        ("cut-segment", (_, solution) =>
            Sites(solution)
                .Any(site => site.Kind == SiteKind.Segment && !site.Corners.All(end => IsCustomer(end, solution)))
        ),
        ("customer-on-bisector", (_, solution) =>
            solution.Entries.Any(entry => entry.Firms.Sum(firm => firm.Served.Count) < solution.Market.Customers.Count)
        ),
        ("equal-optima", (_, solution) => solution.Nash.Count(entry => entry.IsSocialOptimum) > 1),
        ("exact-tie", (_, solution) => solution.Ties.Count > 0),
        ("near-miss", (_, solution) => solution.Rungs.BigFloats > 0),
        ("extreme-scale", (_, solution) =>
            solution.Market.Extent is { IsZero: false } extent && (extent > 1_000_000_000 || extent * 1_000_000_000 < 1)
        ),
        (BaselineFails, (_, solution) =>
            HasBaseline(solution) && !FloatingPointBaseline.Solve(solution.Market).AgreesWith(solution)
        ),
    ];

    public static bool HasBaseline(Solution solution) =>
        solution.Game.IsPapers && solution.Market.Customers.Count <= MostForBaseline;

    private static IEnumerable<Site> Sites(Solution solution) => solution.Nash.SelectMany(entry => entry.Sites);

    private static bool IsCustomer(Geometry.RealPoint point, Solution solution) =>
        point.Exact is { } place && solution.Market.Customers.Any(customer => customer.Location == place);
}
