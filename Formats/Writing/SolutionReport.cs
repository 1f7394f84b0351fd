using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Lays out a solution.</summary>
internal sealed class SolutionReport(Market market, Digits digits)
{
    private readonly CustomerLabels labels = new(market);

    public Report Of(Solution solution)
    {
        (string kinds, IEnumerable<string> onEntries) = solution.Game.ListsLocal
            ? ("Nash and local", NotesOnPairs(solution.Local))
            : ("Nash", NotesOnProfiles(solution.Nash));
        string anarchy = solution.PriceOfAnarchy is { } ratio ? $"Price of anarchy: {digits.Value(ratio)}\n" : "";
        Report report = new Report()
            .Picture(() => solution.ToFigure(digits.Projection))
            .About(solution.Game)
            .Heading($"{kinds} equilibria{(solution.IsComplete ? "" : " found")}")
            .Table(TableOf(solution.Entries))
            .Paragraph(string.Join('\n', Notes(solution, onEntries)));
        foreach (Equilibrium entry in solution.Nash)
            report.Deviations(Invariant($"Closest deviations from entry {entry.Number}"), entry.Margins, digits);
        return report.Questions(solution.AllQuestions).Paragraph(anarchy + string.Join('\n', Words.Summary(solution)));
    }

    public Report Of(Equilibrium entry) =>
        new Report()
            .Picture(() => entry.ToFigure(digits.Projection))
            .About(entry.Game)
            .Table(TableOf([entry]))
            .Paragraph(entry.Game.ListsLocal ? "" : string.Join('\n', NotesOnProfiles([entry])))
            .Paragraph(Words.Counting(entry.Game) ?? "");

    public string ToLatex(Solution solution)
    {
        // Its digits may run out of time, which must be known before the summary is written.
        Table table = TableOf(solution.Entries);
        return Latex.File(
            Latex.Tabular(
                table,
                [
                    .. FirmNames.Of(solution.Game).Introduction,
                    .. Words.Summary(solution).Select(line => $"{line.TrimEnd('.')}."),
                ]
            )
        );
    }

    public Table TableOf(IReadOnlyList<Equilibrium> entries)
    {
        FirmRow[] rows = [.. FirmRow.AllOf(entries)];
        (string Name, bool IsShown, Func<FirmRow, string> Cell)[] columns =
        [
            ("#", true, Once(entry => Invariant($"{entry.Number}"))),
            ("Kind", true, Once(Kind)),
            ("Social cost", true, Once(entry => digits.Value(entry.SocialCost))),
            ("Firm", rows.Any(row => Number(row).Length > 0), Number),
            ("Site", true, row => digits.Site(row.Firm.Site) + (row.Firm.IsIdle() ? row.Names.IdleSuffix : "")),
            ("Witness", rows.Any(row => row.Witness is not null), row => row.Witness is { } at ? digits.Point(at) : ""),
            ("Profit", true, row => digits.Profit(row.Firm, "\n")),
            ("Serves", true, row => labels.List(row.Firm.CustomerIndices)),
        ];
        columns = Array.FindAll(columns, column => column.IsShown);
        return new(
            Array.ConvertAll(columns, column => column.Name),
            Array.ConvertAll(rows, row => Array.ConvertAll(columns, column => column.Cell(row)))
        )
        {
            FoldsUnder = Array.FindIndex(columns, column => column.Name == "Site"),
        };

        static string Number(FirmRow row) => row.Names.Number(row.FirmIndex);

        static Func<FirmRow, string> Once(Func<Equilibrium, string> cell) =>
            row => row.FirmIndex == 0 ? cell(row.Entry) : "";
    }

    private static string Kind(Equilibrium entry) =>
        Words.Kind(entry).Replace(", optimality", "\noptimality", StringComparison.Ordinal)
        + (
            entry.Nash == Verdict.Yes || entry.NashParts.Count == 0
                ? ""
                : $"\nsee {string.Join(", ", entry.NashParts.Select(part => Invariant($"{part.Number}")))}"
        );

    private static IEnumerable<string> NotesOnPairs(IReadOnlyList<Equilibrium> local)
    {
        if (local.Any(entry => entry.Nash == Verdict.No))
            yield return "At a local equilibrium that is not Nash, only a long move pays.";
        if (local.Any(entry => entry.Nash != Verdict.Yes && entry.NashParts.Count > 0))
            yield return "A partly Nash entry is local throughout, and Nash in the entries that it names.";
        if (local.Any(entry => entry.First.Profit is null || entry.Second.Profit is null))
            yield return "A firm may stand anywhere on its segment; its rival's profit varies with where.";
        if (local.Any(entry => entry.IsRegion))
            yield return "Of a region, only the pairs that meet Proposition 10 are local equilibria.";
        yield return "Local equilibria in which one firm serves nobody are not listed.";
    }

    private static IEnumerable<string> NotesOnProfiles(IReadOnlyList<Equilibrium> entries)
    {
        Firm[] firms = [.. entries.SelectMany(entry => entry.Firms)];
        if (firms.Any(firm => firm.Site.Kind == SiteKind.Segment))
            yield return "Where a firm has a segment, its rivals' profits vary with where on it the firm stands.";
        if (firms.Any(firm => firm.Site.Kind is SiteKind.Polygon or SiteKind.Union))
            yield return "A firm may stand anywhere in its polygons, edges included; its rival's profit varies with where.";
        if (firms.Any(firm => firm.IsIdle()))
            yield return "An idle firm serves nobody. Its entry is a region: it holds at least when that firm is far enough away.\nA nearer site changes its rivals' profits, and may tempt one of them to move.";
        if (entries.Any(entry => entry.Witness is not null))
            yield return "Of a region with a witness, only some profiles from the segments are Nash equilibria. The witness is proved to be one.";
    }

    private IEnumerable<string> Notes(Solution solution, IEnumerable<string> onEntries)
    {
        yield return "Each entry has a site for each firm. Numbers are exact or correctly rounded.";
        if (market.Customers[0].Name is null)
            yield return "Customers are numbered in the order of the market, from 1.";
        if (digits.Projection is not null)
            yield return "Degrees are approximate. Under them are the projected kilometres, which are what is certified.";
        foreach (string note in onEntries)
            yield return note;

        if (solution.Ties.Count > 0)
        {
            yield return "Ties settled exactly: "
                + string.Join(
                    "; ",
                    solution
                        .Ties.CountBy(tie => tie.Arguments)
                        .OrderBy(kind => kind.Key)
                        .Select(kind => Invariant($"{kind.Value} by {string.Join(" and ", Words.Arguments(kind.Key))}"))
                )
                + ".";
        }
    }
}
