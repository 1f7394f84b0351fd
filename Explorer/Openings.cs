using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;

namespace LocationGame.Explorer;

/// <summary>The games that the page can open: its examples, and files.</summary>
internal static class Openings
{
    private const int FirstRows = 12,
        MostColumns = 40,
        LongestCell = 60;

    public static Opening[] Examples =>
        [
            Example(
                PaperExamples.One,
                "The paper's Example 1",
                "Its fifteen customers refute the converse of Proposition 4."
            ),
            Example(PaperExamples.Two, "The paper's Example 2", "Twenty customers stand in three clusters."),
            Example(PaperExamples.Three, "The paper's Example 3", "It is Example 2 without its last five customers."),
            Example(
                Market.Of((1m, 2m, 1m), (2m, 2m, 2m), (2m, 1m, 2m)),
                "The three-customer counterexample",
                "Three customers are enough for a Nash equilibrium that is not a social optimum."
            ),
            Example(
                Market.Of(
                    from x in Enumerable.Range(0, 3)
                    from y in Enumerable.Range(0, 2)
                    select new Customer((x, y), 1)
                ),
                "A degenerate lattice",
                "Its customers are collinear, costs tie exactly, and firms can stand anywhere on segments."
            ),
        ];

    /// <summary>The first example, for these firms. </summary>
    public static Opening First(FirmCosts[] firms, Geometry.Distance distance) =>
        Examples[0] with
        {
            Game = GameText.Of(new(PaperExamples.One, firms, distance)),
        };

    /// <exception cref="FormatException">The market is too large for the page.</exception>
    public static Opening Of(Game game, MarketFile file, string name) =>
        new(GameText.Of(game), name, file.Summary, file.Warnings);

    public static FileReading Read(Stream bytes, string name, ReadOptions options)
    {
        RowCollector rows = new(name, options);
        (Opening? opening, Exception? refusal) = (null, null);
        try
        {
            var file = MarketFile.Read(bytes, name, rows);
            opening = Of(new(file.Market), file, name);
        }
        catch (Exception fault) when (fault is MarketFileException or FormatException)
        {
            refusal = fault;
        }

        FileOutline outline = rows.Outline;
        return new(
            opening,
            refusal?.Message,
            outline.Sheets,
            [.. outline.Titles.Take(MostColumns).Select(Clipped)],
            outline.Layout is { } layout ? [layout.X, layout.Y, layout.Demand, layout.Name] : [],
            outline.Table is { } table
                ? [.. Preview(table, LineSet.Parse(options.SkipLines ?? ""), (refusal as MarketFileException)?.Line)]
                :
                [
                    .. Cells
                        .Of(rows.AsRead.Take(FirstRows))
                        .Select(cells => new PreviewRow(null, Array.ConvertAll(cells, Clipped))),
                ]
        );
    }

    private static Opening Example(Market market, string title, string summary) =>
        new(GameText.Of(new(market)), title, summary, []);

    private static string Clipped(string cell) =>
        PlainText.Printable(cell.Length > LongestCell ? cell[..LongestCell] + "…" : cell);

    /// <summary>The first rows, and those around the one at fault.</summary>
    private static List<PreviewRow> Preview(RowCursor table, LineSet? skipped, int? fault)
    {
        List<PreviewRow> rows = [];
        try
        {
            for (table.Restart(); table.Next() && (rows.Count < FirstRows || table.Line <= fault + 1); )
            {
                if (rows.Count >= FirstRows && table.Line < fault - 1)
                    continue;
                string[] cells =
                [
                    .. Enumerable.Range(0, Math.Min(table.Width, MostColumns)).Select(table.Text).Select(Clipped),
                ];
                rows.Add(new(table.Line, cells, skipped?.Contains(table.Line) == true, table.Line == fault));
            }
        }
        catch (MarketFileException)
        {
            // The rows before one that cannot be split are still worth seeing.
        }

        // Text that is left out is never split into cells, but its line can be taken in again.
        IEnumerable<PreviewRow> unsplit = Enumerable
            .Range(1, FirstRows)
            .Where(line => skipped?.Contains(line) == true && !rows.Exists(row => row.Line == line))
            .Select(line => new PreviewRow(line, ["left out"], IsSkipped: true));
        return [.. rows.Concat(unsplit).OrderBy(row => row.Line)];
    }
}
