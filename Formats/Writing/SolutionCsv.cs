using System.Text;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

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
        Game game = solution.Game;
        bool namesGame = Schema.Of(game).NamesGame;
        string[] gameColumns = namesGame
            ? ["distance", "production_cost", "transport_rate", .. axes.Select(axis => $"witness_{axis}")]
            : [];
        string[] GameCells(FirmRow row) =>
            [
                game.Distance.Name,
                digits.Exactly(game.Firms[row.FirmIndex].ProductionCost),
                digits.Exactly(game.Firms[row.FirmIndex].TransportRate),
                .. Place(row.Witness),
            ];
        string[] Cells(string list, FirmRow row, Site site) =>
            [
                list,
                Invariant($"{row.Number}"),
                digits.Value(row.Entry.SocialCost),
                Words.Verdict(row.Entry.SocialOptimum),
                YesOrNo(row.Entry.IsRegion),
                row.FirmName,
                Words.Kind(site.Kind),
                .. Place(site.Kind == SiteKind.Anywhere ? null : site.From),
                .. Place(site.Kind == SiteKind.Segment ? site.To : null),
                .. new[] { site.FromIncluded, site.ToIncluded }.Select(included =>
                    site.Kind == SiteKind.Segment ? YesOrNo(included) : ""
                ),
                row.Firm.Profit is { } profit ? digits.Value(profit) : "",
                Invariant($"{row.Firm.CustomerIndices.Count}"),
                CsvOutput.AsText(string.Join(" | ", labels.Fitting(row.Firm.CustomerIndices, NameRoom, "..."))),
                YesOrNo(solution.IsComplete),
                .. namesGame ? GameCells(row) : [],
                .. digits.ArePlacesRational ? [WellKnownText(site, digits)] : Array.Empty<string>(),
            ];
        string table = CsvOutput.Table(
            FirmRow
                .AllOf(solution)
                .Select(listed => Cells(listed.List, listed.Row, listed.Row.Firm.Site))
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
                    .. gameColumns,
                    .. digits.ArePlacesRational ? ["site_wkt"] : Array.Empty<string>(),
                ])
        );

        // Without this mark, Excel reads accents in the local code page.
        return Ascii.IsValid(table) ? table : ByteOrderMark + table;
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

    private static string YesOrNo(bool answer) => Words.Verdict(Verdicts.Of(answer));
}
