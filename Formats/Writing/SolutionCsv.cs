using System.Text;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>One firm of one entry, as the flat formats list it.</summary>
internal sealed record FirmRow(string List, int Number, string Side, Equilibrium Entry, Firm Firm)
{
    public static IEnumerable<FirmRow> AllOf(Solution solution) =>
        from list in new[] { (Name: "nash", Entries: solution.Nash), (Name: "local", Entries: solution.Local) }
        from entry in list.Entries.Index()
        from side in new[] { (Name: "first", Firm: entry.Item.First), (Name: "second", Firm: entry.Item.Second) }
        select new FirmRow(list.Name, entry.Index + 1, side.Name, entry.Item, side.Firm);
}

/// <summary>A solution for a spreadsheet: one row for each firm of each entry, in correctly rounded numbers.</summary>
internal static class SolutionCsv
{
    // A spreadsheet's cell holds about 32,000 characters.
    private const int NameRoom = 30_000;
    private const string ByteOrderMark = "\ufeff";

    public static string Of(Solution solution, Digits digits)
    {
        CustomerLabels labels = new(solution.Market);
        string[] axes = digits.Projection is null ? ["x", "y"] : ["x", "y", "longitude", "latitude"];
        IEnumerable<string> Place(RealPoint? at) =>
            at is null
                ? axes.Select(_ => "")
                : [digits.Coordinate(at.X), digits.Coordinate(at.Y), .. digits.Degrees(at)];
        string[] Cells(FirmRow row, Site site) =>
            [
                row.List,
                Invariant($"{row.Number}"),
                digits.Value(row.Entry.SocialCost),
                Words.Verdict(row.Entry.SocialOptimum),
                YesOrNo(row.Entry.IsRegion),
                row.Side,
                Words.Kind(site.Kind),
                .. Place(site.Kind == SiteKind.Anywhere ? null : site.From),
                .. Place(site.Kind == SiteKind.Segment ? site.To : null),
                .. new[] { site.FromIncluded, site.ToIncluded }.Select(included =>
                    site.Kind == SiteKind.Segment ? YesOrNo(included) : ""
                ),
                row.Firm.Profit is { } profit ? digits.Value(profit) : "",
                Invariant($"{row.Firm.Served.Count}"),
                AsText(string.Join(" | ", labels.Fitting(row.Firm.Served, NameRoom, "..."))),
                YesOrNo(solution.IsComplete),
            ];
        string table = CsvOutput.Table(
            FirmRow
                .AllOf(solution)
                .Select(row => Cells(row, row.Firm.Site))
                .Prepend([
                    "list",
                    "number",
                    "social_cost",
                    "social_optimum",
                    "region",
                    "firm",
                    "kind",
                    .. axes,
                    .. axes.Select(axis => $"to_{axis}"),
                    "from_included",
                    "to_included",
                    "profit",
                    "customer_count",
                    "customers",
                    "list_is_complete",
                ])
        );

        // Without this mark, Excel reads accents in the local code page.
        return Ascii.IsValid(table) ? table : ByteOrderMark + table;
    }

    private static string YesOrNo(bool answer) => Words.Verdict(Verdicts.Of(answer));

    /// <summary>An apostrophe stops a spreadsheet from taking a name for a formula, also where it splits at semicolons.</summary>
    private static string AsText(string names) =>
        string.Join(
            ';',
            names
                .Split(';')
                .Select(part => part.TrimStart(' ', '"') is ['=' or '+' or '-' or '@', ..] ? $"'{part}" : part)
        );
}
