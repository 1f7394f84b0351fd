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
    ];

    public static string Verdict(Verdict verdict) =>
        verdict switch
        {
            Geometry.Verdict.Yes => "yes",
            Geometry.Verdict.No => "no",
            _ => "undecided",
        };

    public static string Kind(SiteKind kind) =>
        kind switch
        {
            SiteKind.Point => "point",
            SiteKind.Segment => "segment",
            _ => "anywhere",
        };

    public static IEnumerable<string> Arguments(TieArguments arguments) =>
        ArgumentNames
            .Where(entry => arguments.HasFlag(entry.Argument))
            .Select(entry => entry.Name)
            .DefaultIfEmpty("rational arithmetic");
}
