using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>Where a table's data starts, how wide it is, and which column holds what. Columns count from 0.</summary>
internal sealed record Layout(string[] Titles, List<SampleRow> Data, int X, int Y, int? Demand, int? Name)
{
    public const string ChooseColumns = "Give --x, --y and --demand, each a column's name or number";

    // What R, MATLAB, Excel and pandas call a column that has no name, before its number.
    private static readonly string[] Placeholders = ["", "v", "x", "var", "col", "column", "unnamed"];

    public int FirstLine { get; } = Data[0].Line;

    /// <summary>Where the names of the columns stand, or else the first row.</summary>
    public int HeaderLine { get; private init; }

    /// <summary>Titles and comments, and any rows below the header that precede the numbers.</summary>
    public List<SampleRow> Remarks { get; private init; } = [];

    public IEnumerable<int> UnusedForNumbers => Enumerable.Range(0, Width).Where(column => !HoldsNumbers(column));

    public int Width => Titles.Length;

    /// <summary>Whether one column holds both coordinates, as well-known text.</summary>
    public bool HasPoints => X == Y;

    /// <summary>
    /// Whether the header is the one that this toolkit writes, over planar customers and nothing else.
    /// </summary>
    public bool IsOwnFormat => Titles is ["x", "y", "demand"] || SavedRows is not null;

    /// <summary>The rows that the page saved, if this is a <see cref="SavedMarket"/>.</summary>
    public int? SavedRows { get; private init; }

    /// <summary>Whether the first row's x and y both name a hemisphere, as "83.2W" does.</summary>
    public bool HasHemisphereLetters =>
        new[] { X, Y }.All(column =>
            Hemisphere.Marks(Data[0][column], ofX: true) || Hemisphere.Marks(Data[0][column], ofX: false)
        );

    /// <summary>Whether nothing above the first row shows that it is a customer.</summary>
    public bool MayStartWithCount { get; private init; }

    /// <summary>The columns that were passed over because they began empty, and so must stay empty.</summary>
    public int[] Blank { get; private init; } = [];

    /// <summary>The columns in which a row may be called a total.</summary>
    public int[] Labels { get; private init; } = [];

    public static Layout Of(RowCursor table, RowCollector rows)
    {
        List<SampleRow> sample = table.Sample();
        bool isCounted = !HeaderSearch.MendSolomon(sample, table) && CountLines.Remove(sample, table, rows);
        (SampleRow? header, List<SampleRow> data) = HeaderSearch.Divide(sample, rows);
        string[] titles = header is null
            ? [.. Enumerable.Repeat("", WidthOf(data, table))]
            : RowNames.Titles(header, data, table, rows);
        rows.Outline.Titles = titles;
        int line = (header ?? data[0]).Line;
        bool hasIndex = header is not null && IsIndex(titles[0]) && data.TrueForAll(row => row[0].Length > 0);
        int[] filled =
        [
            .. Enumerable.Range(0, titles.Length).Where(column => data.Exists(row => row[column].Length > 0)),
        ];
        (int X, int Y)? lettered = Hemisphere.Columns(data[0].Cells);
        int[] numeric =
        [
            .. filled.Where(column =>
                column == lettered?.X || column == lettered?.Y || (!(hasIndex && column == 0) && data.IsNumeric(column))
            ),
        ];

        ColumnNames names = new(titles, rows, line);
        bool isUnnamed = titles.Skip(hasIndex ? 1 : 0).All(IsPlaceholder);
        Layout layout;
        if (PointColumn(data, filled, names, line, rows) is int points)
        {
            layout = new(titles, data, points, points, names.Demand(points), names.Name());
        }
        else if (names.X() is int x && names.Y() is int y)
        {
            layout = x == y ? throw Twice() : new(titles, data, x, y, names.Demand(x, y), names.Name());
        }
        else if (isUnnamed && rows.Options is { X: null, Y: null })
        {
            (x, y, int? demand, int? name) = new UnnamedColumns(data, rows).Assign(numeric, names, isCounted);
            (x, y) = lettered == (y, x) ? (y, x) : (x, y);
            layout = new(titles, data, x, y, demand, name)
            {
                Blank = [.. Enumerable.Range(0, titles.Length).Except(filled)],
            };
        }
        else
        {
            throw rows.Refuse(
                line,
                isUnnamed
                    ? "no column is named as a coordinate. Give both --x and --y, as column numbers."
                    : $"it is not clear which of {List(titles)} are x and y. {ChooseColumns}"
                        + (line > 0 ? $"; if this is a title, {rows.SkipFlag(line)}." : ".")
            );
        }

        if (layout.Demand == layout.X || layout.Demand == layout.Y)
            throw Twice();
        layout = layout.WithLabels(filled, rows) with
        {
            MayStartWithCount = header is null or { IsComment: true } && !isCounted,
            HeaderLine = line,
            Remarks =
            [
                .. sample
                    .TakeWhile(row => row.IsComment || row.Line < data[0].Line || row.Numbers + row.Points == 0)
                    .Where(row => row.Line != header?.Line),
            ],
        };
        layout = layout with { SavedRows = SavedMarket.RowsOf(layout.Remarks) };
        layout.Report(names, filled, rows);
        if (layout.Demand is null)
            names.WarnOfUnusedNumbers(numeric.Where(column => !layout.HoldsNumbers(column) && column != layout.Name));
        if (layout.Demand is int weights)
            Qualifier.CheckDemand(titles[weights], line, rows);
        if (!layout.HasPoints)
            rows.ExpectDegrees(layout.HasHemisphereLetters || names.AreDegrees(layout.X, layout.Y));
        return layout;

        MarketFileException Twice() => rows.Refuse(line, $"one column would serve twice. {ChooseColumns}.");
    }

    public static bool IsPlaceholder(string title)
    {
        string key = ColumnNames.Key(title);
        return key != "x" && Placeholders.Contains(key.AsSpan().TrimEnd("0123456789").ToString());
    }

    public string Label(int column) => Phrases.Label(Titles[column], "column", column);

    public bool HoldsNumbers(int column) => column == X || column == Y || column == Demand;

    /// <summary>
    /// The column of points that --x gives, or else the only one, unless other columns are named x and y.
    /// </summary>
    private static int? PointColumn(List<SampleRow> data, int[] filled, ColumnNames names, int line, RowCollector rows)
    {
        int[] points = Array.FindAll(filled, column =>
            data.Exists(row => row.Points > 0 && PointText.In(row[column]) is not null)
        );
        if (points.Length > 0 && rows.Options.X is not null)
            return names.X() is int x && points.Contains(x) && (rows.Options.Y is null || names.Y() == x) ? x : null;
        if (points.Length == 0 || names.HasCoordinates || rows.Options.Y is not null)
            return null;
        return points is [int only]
            ? only
            : throw rows.Refuse(
                line,
                $"both {names.Label(points[0])} and {names.Label(points[1])} hold points. Choose one with --x."
            );
    }

    /// <summary>With no header, the row to blame for a wrong width is the odd one, even if it comes first.</summary>
    private static int WidthOf(List<SampleRow> data, RowCursor table) =>
        data.Count < 3 ? data[0].Width
        : table.Delimiter == ' ' ? data.UsualWidth()
        : Math.Max(data.UsualWidth(), data[0].Width);

    private static bool IsIndex(string title) => ColumnNames.Key(title) is "" or "unnamed0" or "index";

    /// <summary>Words in a column with no name, such as R's row names, are the customers' names.</summary>
    private Layout WithLabels(int[] filled, RowCollector rows)
    {
        if (rows.Options.Name is ReadOptions.None)
            return this;
        int[] others = Array.FindAll(filled, column => !HoldsNumbers(column));
        int? name = Name
            ?? others
                .Where(column => IsPlaceholder(Titles[column]) && !Data.IsNumeric(column))
                .Cast<int?>()
                .FirstOrDefault();
        int[] leading = [.. others.Where(column => column == filled[0] || !Data.IsNumeric(column)).Take(2)];
        return this with { Name = name, Labels = name is int named ? [.. leading.Union([named])] : leading };
    }

    private void Report(ColumnNames names, int[] filled, RowCollector rows)
    {
        int unused = filled.Count(column => !HoldsNumbers(column) && column != Name);
        rows.Note(
            (HasPoints ? $"points = {names.Label(X)}, " : $"x = {names.Label(X)}, y = {names.Label(Y)}, ")
                + (Demand is int demand ? $"demand = {names.Label(demand)}" : "every demand 1")
                + (Name is int name ? $", name = {names.Label(name)}" : "")
                + (unused > 0 ? $", {Counted(unused, "column")} unused" : "")
        );
    }
}
