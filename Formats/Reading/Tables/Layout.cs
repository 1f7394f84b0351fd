using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>Where a table's data starts, how wide it is, and which column holds what. Columns count from 0.</summary>
internal sealed record Layout(int FirstLine, int Width, int X, int Y, int? Demand, int? Name)
{
    private const string ChooseColumns = "Give --x, --y and --demand, each a column's name or number";

    // What R, MATLAB, Excel and pandas call a column that has no name, before its number.
    private static readonly string[] Placeholders = ["", "v", "x", "var", "col", "column", "unnamed"];

    /// <summary>The columns that were passed over because they began empty, and so must stay empty.</summary>
    public int[] Blank { get; private init; } = [];

    public static Layout Of(RowCursor table, RowCollector rows)
    {
        (SampleRow? header, List<SampleRow> data) = HeaderSearch.Divide(table.Sample(), rows);
        string[] titles = header is null ? [.. Enumerable.Repeat("", data[0].Width)] : Titles(header, data, table);
        int line = (header ?? data[0]).Line;
        bool hasIndex = header is not null && IsIndex(titles[0]) && data.TrueForAll(row => row[0].Length > 0);
        int[] filled =
        [
            .. Enumerable.Range(0, titles.Length).Where(column => data.Exists(row => row[column].Length > 0)),
        ];
        int[] numeric = [.. filled.Where(column => !(hasIndex && column == 0) && IsNumeric(data, column))];

        ColumnNames names = new(titles, rows, line);
        bool isUnnamed = titles.Skip(hasIndex ? 1 : 0).All(IsPlaceholder);
        Layout layout;
        if (names.X() is int x && names.Y() is int y)
        {
            layout = new(data[0].Line, titles.Length, x, y, names.Demand(x, y), names.Name());
        }
        else if (isUnnamed && rows.Options is { X: null, Y: null })
        {
            layout = ByPosition(numeric, names, data, rows) with
            {
                Width = titles.Length,
                Blank = [.. Enumerable.Range(0, titles.Length).Except(filled)],
            };
        }
        else
        {
            throw rows.Refuse(
                line,
                isUnnamed
                    ? "no column is named as a coordinate. Give both --x and --y, as column numbers."
                    : $"it is not clear which of {List(titles)} are x and y. {ChooseColumns}; start a title with #."
            );
        }

        // Words in a column with no name, such as R's row names, are the customers' names.
        int[] words = Array.FindAll(filled, column => IsPlaceholder(titles[column]) && !IsNumeric(data, column));
        if (layout.Name is null && rows.Options.Name is null && words is [int first, ..] && !layout.HoldsNumbers(first))
            layout = layout with { Name = first };

        if (layout.X == layout.Y || layout.Demand == layout.X || layout.Demand == layout.Y)
            throw rows.Refuse(line, $"one column would serve twice. {ChooseColumns}.");
        layout.Report(names, filled, rows);
        if (layout.Demand is null)
            names.WarnOfUnusedNumbers(numeric.Where(column => !layout.HoldsNumbers(column) && column != layout.Name));
        rows.ExpectDegrees(names.AreDegrees(layout.X, layout.Y));
        return layout;
    }

    public bool HoldsNumbers(int column) => column == X || column == Y || column == Demand;

    /// <summary>The header's cells, with an empty one in front where R or pandas left none for the row names.</summary>
    private static string[] Titles(SampleRow header, List<SampleRow> data, RowCursor table)
    {
        bool oneShort =
            data.TrueForAll(row => row.Cells.Length == header.Cells.Length + 1)
            && data.Exists(row => row.Width > header.Cells.Length);
        bool labelled = Counts(data, 0) || data.TrueForAll(row => row.StartsWithLabel) || !IsNumeric(data, 0);

        // Under the header of a comma-separated file, a lone "1,2,5" is more likely to have a decimal comma.
        bool tooFew = data.Count < 3 && table.Delimiter != ' ' && !data[0].StartsWithLabel;
        return oneShort && labelled && !tooFew ? ["", .. header.Cells] : header.Cells;
    }

    private static Layout ByPosition(int[] numeric, ColumnNames names, List<SampleRow> data, RowCollector rows)
    {
        int? demand = names.Demand(),
            name = names.Name();
        int[] free = [.. numeric.Where(column => column != demand && column != name)];
        if (free.Length < 2 || free.Length > (demand is null ? 3 : 2))
        {
            throw rows.Refuse(
                data[0].Line,
                $"no header names the {Counted(free.Length, "numeric column")}. {ChooseColumns}."
            );
        }

        if (free.Length == 3 && data.Count > 3 && Counts(data, free[0]))
            rows.Warn(null, "the first column counts the rows, but is read as x. If it is an index, give --x 2 --y 3.");
        bool decimalsFollow = data.Count > 1 && data.Skip(1).All(row => row[0].Contains('.', StringComparison.Ordinal));
        if (data[0].Cells is ["0", "1"] or ["0", "1", "2"] && decimalsFollow)
            rows.Warn(data[0].Line, "this row is read as a customer. If it only numbers the columns, remove it.");
        if (free.Length == 3 && rows.Options.Demand is null)
            demand = free[2];
        return new(data[0].Line, 0, free[0], free[1], demand, name);
    }

    private static bool IsIndex(string title) => ColumnNames.Key(title) is "" or "unnamed0" or "index";

    private static bool IsPlaceholder(string title)
    {
        string key = ColumnNames.Key(title);
        return key != "x" && Placeholders.Contains(key.AsSpan().TrimEnd("0123456789").ToString());
    }

    private static bool IsNumeric(List<SampleRow> data, int column) =>
        data.Exists(row => NumberSpelling.IsNumber(row[column]))
        || data.TrueForAll(row => NumberSpelling.IsMeantAsNumber(row[column]));

    /// <summary>Whether a column counts up from 0 or 1.</summary>
    private static bool Counts(List<SampleRow> data, int column) =>
        ColumnNames.Number(data[0][column]) is int first and <= 1
        && Enumerable.Range(0, data.Count).All(index => ColumnNames.Number(data[index][column]) == first + index);

    private void Report(ColumnNames names, int[] filled, RowCollector rows)
    {
        int unused = filled.Count(column => !HoldsNumbers(column) && column != Name);
        rows.Note(
            $"x = {names.Label(X)}, y = {names.Label(Y)}, "
                + (Demand is int demand ? $"demand = {names.Label(demand)}" : "every demand 1")
                + (Name is int name ? $", name = {names.Label(name)}" : "")
                + (unused > 0 ? $", {Counted(unused, "column")} unused" : "")
        );
    }
}
