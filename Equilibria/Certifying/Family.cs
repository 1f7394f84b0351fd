using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Equilibria of one assignment: all profiles from parts of its Weber sets or, for a region, some of those.</summary>
/// <param name="Sites">Each firm's sites; null for an idle firm, which may be anywhere.</param>
internal sealed record Family(params WeberPart?[] Sites)
{
    public bool IsNash { get; init; }

    /// <summary>For a local region of the paper's game, the pairs of customers that belong to it; else null.</summary>
    public IReadOnlyList<(int, int)>? RegionCorners { get; init; }

    /// <summary>For a product that is only partly Nash, one profile that is; else null.</summary>
    public Subsegment?[]? Witness { get; init; }

    public bool IsRegion => RegionCorners is not null || Witness is not null || Sites.Contains(null);

    public bool IsPoint => Sites.All(site => site?.IsPoint ?? false);

    /// <summary>In the paper's game, the unordered pairs of customers in the family. No other pair can belong to two partitions.</summary>
    public IEnumerable<(int, int)> CustomerPairs =>
        RegionCorners
        ?? ((Subsegment)Sites[0]!).Customers.SelectMany(a =>
            ((Subsegment)Sites[1]!).Customers.Select(b => (Math.Min(a, b), Math.Max(a, b)))
        );

    /// <summary>Whether each firm's sites are among another Nash family's, in some order of like firms.</summary>
    public Verdict LiesWithin(Family outer, Game game, SignLadder ladder) =>
        Verdicts.Any(
            game.Reorderings()
                .Select(order =>
                    Verdicts.All(Sites.Select((site, firm) => Within(site, outer.Sites[order[firm]], ladder)))
                )
        );

    private static Verdict Within(WeberPart? inner, WeberPart? outer, SignLadder ladder) =>
        outer is null || inner is null ? Verdicts.Of(outer is null) : inner.LiesWithin(outer, ladder);
}
