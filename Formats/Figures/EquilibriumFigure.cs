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
        var sheet = Sheet.Of(
            solution.Market,
            Math.Clamp(entries.Length, 1, MostPanels),
            projection,
            solution.Nash.Take(MostPanels).SelectMany(Corners)
        );
        foreach ((Equilibrium entry, string title, bool isNash) in entries.Take(MostPanels))
            Draw(sheet, entry, title, isNash);
        if (entries.Length == 0)
            sheet.AddPanel("No equilibrium is decided", "", false, sheet.Customers(Ink.Neutral));
        sheet.Key(solution.Game.Distance);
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
        var sheet = Sheet.Of(entry.Market, 1, projection, Corners(entry));
        Draw(sheet, entry, entry.IsNashEntry ? "Nash" : "Local", entry.IsNashEntry);
        sheet.Key(entry.Game.Distance);
        return sheet.Finish(entry.ToString());
    }

    // Under Chebyshev distance a site can leave the customers' bounding box.
    private static IEnumerable<RealPoint> Corners(Equilibrium entry) =>
        entry.Firms.SelectMany(firm => firm.Site.Parts).SelectMany(part => part.Corners);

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
                nash.First.CustomerIndices.Count == local.First.CustomerIndices.Count
                && nash.First.CustomerIndices.SequenceEqual(local.First.CustomerIndices)
                && Same(nash.First.Site, local.First.Site)
                && Same(nash.Second.Site, local.Second.Site)
            );
    }

    private static void Draw(Sheet sheet, Equilibrium entry, string title, bool isNash)
    {
        Func<Pixel, string, XElement> mark = isNash ? Ink.Star : Ink.Triangle;
        Game game = entry.Game;
        bool optimal = entry.SocialOptimum == Verdict.Yes;
        IEnumerable<XElement> customers = sheet.Customers(
            game.IsPapers ? Sheet.PapersCaptions : game.Firms.Select((_, firm) => Sheet.Caption(game, firm)),
            entry.FirmOfEachCustomer()
        );
        sheet.Key(isNash ? "Nash site" : "local site", at => mark(at, Ink.Faint));
        (int Firm, Pixel At)[] active =
        [
            .. from firm in entry.Firms.Index()
            where !firm.Item.IsIdle()
            select (
                firm.Index,
                entry.Witness?[firm.Index] is { } witness ? sheet.View[witness] : sheet.Middle(firm.Item.Site)
            ),
        ];

        // The middle of a local region need not be local, so its bisector would mislead.
        IEnumerable<XElement> boundaries =
            !game.IsPapers ? sheet.MarketBoundaries(game, active)
            : !entry.IsRegion && active is [var first, var second] ? sheet.Bisector(first.At, second.At)
            : [];
        string remark =
            optimal ? ", social optimum"
            : game.IsPapers && entry.IsRegion ? ", some pairs"
            : entry.Witness is not null ? ", some profiles"
            : "";
        XElement[] sites =
        [
            .. entry.Firms.SelectMany(
                (firm, index) => sheet.Site(firm.Site, mark, Ink.Firms[index], markMiddle: entry.Witness is null)
            ),
        ];
        if (entry.Witness is not null)
            sheet.Key("witness of a region", at => Ink.Diamond(at, Ink.Faint));
        sheet.AddPanel(
            title + remark,
            $"cost {entry.SocialCost.ToString(6)}",
            optimal,
            boundaries,
            customers,
            sites,
            active
                .Where(firm => entry.Witness is not null && entry.Firms[firm.Firm].Site.Kind == SiteKind.Segment)
                .Select(firm => Ink.Diamond(firm.At, Ink.Firms[firm.Firm])),
            active.Select(firm => Sheet.Number(game, firm.Firm, firm.At)),
            game.IsPapers ? null : IdleFirms(entry)
        );
    }

    private static XElement? IdleFirms(Equilibrium entry)
    {
        string[] idle =
        [
            .. entry.Firms.Index().Where(firm => firm.Item.IsIdle()).Select(firm => Words.Firm(entry.Game, firm.Index)),
        ];
        return idle.Length == 0
            ? null
            : Ink.Tag(
                new(5, 13),
                idle is [string only] ? $"firm {only} is idle" : $"firms {Words.Series(idle)} are idle"
            );
    }
}
