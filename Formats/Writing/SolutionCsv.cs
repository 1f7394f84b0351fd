using System.Text;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>A solution for a spreadsheet: one row for each firm of each entry, in correctly rounded numbers.</summary>
internal static class SolutionCsv
{
    // A spreadsheet's cell holds about 32,000 characters.
    private const int LongestCell = 30_000;
    private const string ByteOrderMark = "\ufeff";

    public static string Of(Solution solution, Digits digits)
    {
        CustomerLabels labels = new(solution.Market);
        Game game = solution.Game;
        List<Column> columns =
        [
            new("list", row => row.List),
            new("number", row => Invariant($"{row.Number}")),
            new("social_cost", row => digits.Value(row.Entry.SocialCost)),
            new("social_optimum", row => Words.Verdict(row.Entry.SocialOptimum)),
            new("region", row => YesOrNo(row.Entry.IsRegion)),
            new("firm", row => row.Names[row.FirmIndex]),
            new("kind", row => Words.Kind(row.Firm.Site.Kind)),
            .. Coordinates("", row => row.Firm.IsIdle() ? null : row.Firm.Site.From, digits),
            .. Coordinates("to_", row => Segment(row)?.To, digits),
            new("from_included", row => YesOrNo(Segment(row)?.FromIncluded)),
            new("to_included", row => YesOrNo(Segment(row)?.ToIncluded)),
            new("profit", row => row.Firm.Profit is { } profit ? digits.Value(profit) : ""),
            new("customer_count", row => Invariant($"{row.Firm.CustomerIndices.Count}")),
            new("customers", row => CustomerNames(row.Firm.CustomerIndices, labels)),
            new("list_is_complete", _ => YesOrNo(solution.IsComplete)),
        ];
        if (Schema.Of(game).NamesGame)
        {
            columns.AddRange([
                new("distance", _ => game.Distance.Name),
                new("production_cost", row => digits.Exactly(game.Firms[row.FirmIndex].ProductionCost)),
                new("transport_rate", row => digits.Exactly(game.Firms[row.FirmIndex].TransportRate)),
                .. Coordinates("witness_", row => row.Witness, digits),
            ]);
        }

        if (digits.ArePlacesRational)
            columns.Add(new("site_wkt", row => WellKnownText(row.Firm.Site, digits)));
        columns.Add(new("profit_least", row => row.Firm.ProfitRange is var (least, _) ? digits.Value(least) : ""));
        columns.Add(
            new("profit_greatest", row => row.Firm.ProfitRange is var (_, greatest) ? digits.Value(greatest) : "")
        );
        string table = CsvOutput.Table([
            columns.Select(column => column.Name),
            .. FirmRow.AllOf(solution).Select(row => columns.Select(column => column.Cell(row))),
        ]);

        // Without this mark, Excel reads accents in the local code page.
        return Ascii.IsValid(table) ? table : ByteOrderMark + table;
    }

    private static Site? Segment(FirmRow row) => row.Firm.Site.Kind == SiteKind.Segment ? row.Firm.Site : null;

    private static Column[] Coordinates(string prefix, Func<FirmRow, RealPoint?> point, Digits digits)
    {
        Column Axis(string name, Func<RealPoint, string> write) =>
            new(prefix + name, row => point(row) is { } at ? write(at) : "");
        Column Degrees(string name, int axis) => Axis(name, at => digits.Degrees(at).ElementAtOrDefault(axis) ?? "");

        Column[] planar = [Axis("x", at => digits.Coordinate(at.X)), Axis("y", at => digits.Coordinate(at.Y))];
        return digits.Projection is null ? planar : [.. planar, Degrees("longitude", 0), Degrees("latitude", 1)];
    }

    private static string CustomerNames(IReadOnlyList<int> indices, CustomerLabels labels)
    {
        List<string> shown = labels.Fitting(indices, LongestCell);
        return CsvOutput.AsText(string.Join(" | ", shown.Count < indices.Count ? [.. shown, "..."] : shown));
    }

    /// <summary>A whole site in one cell, in the market's plane, as a GIS reads it.</summary>
    private static string WellKnownText(Site site, Digits digits)
    {
        string Course(IEnumerable<RealPoint> places) =>
            string.Join(", ", places.Select(at => $"{digits.Coordinate(at.X)} {digits.Coordinate(at.Y)}"));

        return site.Kind switch
        {
            SiteKind.Point => $"POINT ({Course(site.Corners)})",
            SiteKind.Segment => $"LINESTRING ({Course(site.Corners)})",
            SiteKind.Polygon => $"POLYGON (({Course([.. site.Corners, site.From])}))",
            SiteKind.Union =>
                $"GEOMETRYCOLLECTION ({string.Join(", ", site.Parts.Select(part => WellKnownText(part, digits)))})",
            _ => "",
        };
    }

    private static string YesOrNo(bool? answer) =>
        answer is null ? ""
        : answer.Value ? "yes"
        : "no";

    private sealed record Column(string Name, Func<FirmRow, string> Cell);
}
