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

    public static string Verdict(Verdict verdict) =>
        verdict switch
        {
            Geometry.Verdict.Yes => "yes",
            Geometry.Verdict.No => "no",
            _ => "undecided",
        };

    /// <summary>The paper's firms are the first and the second. Any other game's are numbered from 1.</summary>
    public static string Firm(Game game, int firm) =>
        !game.IsPapers ? FormattableString.Invariant($"{firm + 1}")
        : firm == 0 ? "first"
        : "second";

    /// <summary>Such as "a", "a and b" or "a, b and c".</summary>
    public static string Series(IEnumerable<string> items) =>
        items.ToArray() is var all && all.Length > 1
            ? $"{string.Join(", ", all[..^1])} and {all[^1]}"
            : string.Concat(all);

    /// <summary>How much of an entry is Nash.</summary>
    public static string Kind(Equilibrium entry) =>
        entry.Nash == Geometry.Verdict.Yes ? "Nash"
        : entry.NashParts.Count > 0 ? (entry.Nash == Geometry.Verdict.No ? "partly Nash" : "at least partly Nash")
        : entry.Nash == Geometry.Verdict.No ? "local"
        : "local, Nash undecided";

    public static string Kind(SiteKind kind) =>
        kind switch
        {
            SiteKind.Point => "point",
            SiteKind.Segment => "segment",
            SiteKind.Polygon => "polygon",
            SiteKind.Union => "union",
            _ => "anywhere",
        };

    public static IEnumerable<string> Arguments(TieArguments arguments) =>
        ArgumentNames
            .Where(entry => arguments.HasFlag(entry.Argument))
            .Select(entry => entry.Name)
            .DefaultIfEmpty("rational arithmetic");
}
