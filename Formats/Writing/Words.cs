using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>The words that every output uses for the same things.</summary>
internal static class Words
{
    private static readonly (TieArguments Argument, string Name)[] ArgumentNames =
    [
        (TieArguments.SumOfSquareRoots, "sums of square roots"),
        (TieArguments.RationalPoint, "a rational point"),
        (TieArguments.Congruence, "congruence"),
        (TieArguments.NestedSquareRoots, "nested square roots"),
        (TieArguments.Identity, "an identity in a Weber point"),
        (TieArguments.EqualPowers, "equal powers"),
    ];

    public static string Verdict(Verdict verdict) => verdict.ToString().ToLowerInvariant();

    /// <summary>Such as "a", "a and b" or "a, b and c".</summary>
    public static string Series(IEnumerable<string> items) =>
        items.ToArray() is var all && all.Length > 1
            ? $"{string.Join(", ", all[..^1])} and {all[^1]}"
            : string.Concat(all);

    /// <summary>What is proved of an entry. No word names what is undecided as if it held, so a line may break anywhere.</summary>
    public static string Kind(Equilibrium entry) =>
        (
            entry.Nash == Geometry.Verdict.Yes ? "Nash"
            : entry.NashParts.Count > 0 ? "partly Nash"
            : "local"
        )
        + (entry.IsRegion ? " (region)" : "")
        + (entry.Nash, entry.SocialOptimum) switch
        {
            (Geometry.Verdict.Undecided, _) => ", the rest undecided",
            (Geometry.Verdict.Yes, Geometry.Verdict.Yes) => ", optimum",
            (Geometry.Verdict.Yes, Geometry.Verdict.Undecided) => ", optimality undecided",
            _ => "",
        };

    /// <summary>What belongs beside a count of a game's equilibria; null if no two firms are alike.</summary>
    public static string? Counting(Game game) =>
        game.Firms.Distinct().Count() < game.Firms.Count
            ? "Like firms may be exchanged; that is not counted as another equilibrium."
            : null;

    /// <summary>The lines that sum a solution up: how its equilibria are counted, and then the count.</summary>
    public static IEnumerable<string> Summary(Solution solution) =>
        new[] { Counting(solution.Game), $"{solution}" }.OfType<string>();

    public static string Kind(SiteKind kind) => kind.ToString().ToLowerInvariant();

    public static IEnumerable<string> Arguments(TieArguments arguments) =>
        ArgumentNames
            .Where(entry => arguments.HasFlag(entry.Argument))
            .Select(entry => entry.Name)
            .DefaultIfEmpty("rational arithmetic");
}
