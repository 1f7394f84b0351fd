using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Small multiples, one for each equilibrium, numbered as in the tables.</summary>
internal static class EquilibriumFigure
{
    public const int MostPanels = 12;

    private const string RegionRemark = "a region may hold only some of its profiles";

    public static Figure Of(Solution solution, MapProjection? projection) =>
        new(width =>
        {
            Equilibrium[] shown = [.. solution.Entries.Take(MostPanels)];
            var sheet = Sheet.Of(
                solution.Market,
                (Math.Max(1, shown.Length), width),
                projection,
                shown.SelectMany(Corners)
            );
            foreach ((Equilibrium entry, string cost) in shown.Zip(CostLabels.Of(shown)))
                Draw(sheet, entry, cost);
            if (shown.Length == 0)
                sheet.AddPanel("No equilibrium is decided", "", false, sheet.Customers(Ink.Neutral));
            sheet.Canvas.Key(solution.Game.Distance);
            return sheet.Finish(
                solution.ToString(),
                solution.Entries.Count > MostPanels
                    ? Invariant($"the first {MostPanels} of {solution.Entries.Count} entries")
                    : null,
                shown.Any(entry => entry.IsRegion) ? RegionRemark : null,
                Words.Counting(solution.Game) is null ? null : "like firms may be exchanged",
                solution.IsComplete ? null : "some questions are undecided"
            );
        });

    public static Figure Of(Equilibrium entry, MapProjection? projection) =>
        new(width =>
        {
            var sheet = Sheet.Of(entry.Market, (1, width), projection, Corners(entry));
            Draw(sheet, entry, CostLabels.Of([entry])[0]);
            sheet.Canvas.Key(entry.Game.Distance);
            return sheet.Finish(entry.ToString(), entry.IsRegion ? RegionRemark : null);
        });

    /// <summary>Adds an entry's panel, with any further marks on top.</summary>
    public static void Draw(Sheet sheet, Equilibrium entry, string detail, object? overlay = null)
    {
        IEnumerable<XElement> customers = sheet.Customers(
            FirmNames.Of(entry.Game).CustomerCaptions,
            entry.FirmOfEachCustomer()
        );
        (XElement[] under, XElement[] over) = Marks(sheet.Canvas, entry);
        sheet.AddPanel(
            Invariant($"{entry.Number}: {Words.Kind(entry)}"),
            detail,
            entry is { Nash: Verdict.Yes, SocialOptimum: Verdict.Yes },
            under,
            customers,
            over,
            overlay
        );
    }

    /// <summary>An entry's boundaries, which go under the customers, and its sites, which go over them.</summary>
    public static (XElement[] Under, XElement[] Over) Marks(Canvas canvas, Equilibrium entry)
    {
        (Game game, bool isNash) = (entry.Game, entry.Nash == Verdict.Yes);
        Func<Pixel, string, XElement> mark = isNash ? Ink.Star : Ink.Triangle;
        canvas.Key(isNash ? "Nash site" : "local site", at => mark(at, Ink.Faint));
        (int Firm, Pixel At)[] active = ActiveFirms(canvas, entry);

        // The middle of a local region need not be local, so its bisector would mislead.
        XElement[] boundaries = !isNash && entry.IsRegion ? [] : [.. canvas.Between(game, active)];
        XElement?[] sites =
        [
            .. entry.Firms.SelectMany(
                (firm, index) => canvas.Site(firm.Site, mark, Ink.Firms[index], markMiddle: entry.Witness is null)
            ),
            .. active
                .Where(firm => entry.Witness is not null && entry.Firms[firm.Firm].Site.Kind == SiteKind.Segment)
                .Select(firm => Ink.Diamond(firm.At, Ink.Firms[firm.Firm])),
            .. active.Select(firm => canvas.Number(game, firm.Firm, firm.At)),
            IdleFirms(entry),
        ];
        if (entry.Witness is not null)
            canvas.Key("witness of a region", at => Ink.Diamond(at, Ink.Faint));
        return (boundaries, [.. sites.OfType<XElement>()]);
    }

    /// <summary>Where the firms that are not idle stand in a drawing: at the witness, or else in the middle of their sites.</summary>
    public static (int Firm, Pixel At)[] ActiveFirms(Canvas canvas, Equilibrium entry) =>
        [
            .. from firm in entry.Firms.Index()
            where !firm.Item.IsIdle()
            select (
                firm.Index,
                entry.Witness?[firm.Index] is { } witness ? canvas.View[witness] : canvas.Middle(firm.Item.Site)
            ),
        ];

    // Under Chebyshev distance a site can leave the customers' bounding box.
    public static IEnumerable<RealPoint> Corners(Equilibrium entry) =>
        entry.Firms.SelectMany(firm => firm.Site.Parts).SelectMany(part => part.Corners);

    private static XElement? IdleFirms(Equilibrium entry)
    {
        int[] idle = [.. Enumerable.Range(0, entry.Firms.Count).Where(firm => entry.Firms[firm].IsIdle())];
        return FirmNames.Of(entry.Game).AreIdle(idle) is { } remark ? Ink.Tag(new(5, 13), remark) : null;
    }
}
