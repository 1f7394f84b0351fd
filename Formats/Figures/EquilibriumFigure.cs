using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Small multiples, one for each equilibrium, numbered as in the tables.</summary>
internal static class EquilibriumFigure
{
    private const int MostPanels = 12;

    public static Figure Of(Solution solution, MapProjection? projection, bool withLocal = true)
    {
        (Equilibrium Entry, string Title, bool IsNash)[] entries =
        [
            .. solution.Nash.Select((entry, index) => (entry, Invariant($"Nash {index + 1}"), true)),
            .. solution
                .Local.Select((entry, index) => (entry, Invariant($"Local {index + 1}"), false))
                .Where(local => withLocal && !IsAllNash(local.entry, solution)),
        ];
        var sheet = Sheet.Of(solution.Market, Math.Clamp(entries.Length, 1, MostPanels), projection);
        foreach ((Equilibrium entry, string title, bool isNash) in entries.Take(MostPanels))
            Draw(sheet, entry, title, isNash);
        if (entries.Length == 0)
            sheet.AddPanel("No equilibrium is decided", "", false, sheet.Customers(Ink.Neutral));
        return sheet.Finish(
            solution.ToString(),
            [
                .. entries.Length > MostPanels
                    ? [Invariant($"the first {MostPanels} of {entries.Length} entries")]
                    : Array.Empty<string>(),
                .. solution.IsComplete ? Array.Empty<string>() : ["some questions are undecided"],
            ]
        );
    }

    public static Figure Of(Equilibrium entry, MapProjection? projection)
    {
        var sheet = Sheet.Of(entry.Market, 1, projection);
        Draw(sheet, entry, entry.IsNashEntry ? "Nash" : "Local", entry.IsNashEntry);
        return sheet.Finish(entry.ToString());
    }

    private static bool IsAllNash(Equilibrium local, Solution solution)
    {
        static bool Same(Site a, Site b) =>
            a.Kind == b.Kind
            && (
                a.Kind != SiteKind.Segment
                || new[] { a.From.X - b.From.X, a.From.Y - b.From.Y, a.To.X - b.To.X, a.To.Y - b.To.Y }.All(gap =>
                    Real.Compare(gap, Real.Zero, PrecisionBudget.Least) is Sign.Zero or Sign.Undecided
                )
            );
        return local.SocialOptimum == Verdict.Yes
            || solution.Nash.Any(nash =>
                nash.First.Served.Equals(local.First.Served)
                && Same(nash.First.Site, local.First.Site)
                && Same(nash.Second.Site, local.Second.Site)
            );
    }

    private static void Draw(Sheet sheet, Equilibrium entry, string title, bool isNash)
    {
        Func<Pixel, string, XElement> mark = isNash ? Ink.Star : Ink.Triangle;
        (Site first, Site second) = (entry.First.Site, entry.Second.Site);
        bool optimal = entry.SocialOptimum == Verdict.Yes;
        IEnumerable<XElement> customers = sheet.Customers(entry.First.Served, entry.Second.Served);
        sheet.Key(isNash ? "Nash site" : "local site", at => mark(at, Ink.Faint));

        // The middle of a region need not be local, so its bisector would mislead.
        XElement? bisector =
            entry.IsRegion || second.Kind == SiteKind.Anywhere
                ? null
                : sheet.Bisector(sheet.Middle(first), sheet.Middle(second));
        sheet.AddPanel(
            title
                + (
                    optimal ? ", social optimum"
                    : entry.IsRegion ? ", some pairs"
                    : ""
                ),
            $"cost {entry.SocialCost.ToString(6)}",
            optimal,
            bisector,
            customers,
            sheet.Site(first, mark, Ink.First),
            sheet.Site(second, mark, Ink.Second)
        );
    }
}
