namespace LocationGame.Formats;

/// <summary>Fits a table into so many columns of text: as it is, with its last column folded, with cells wrapped, or as a list.</summary>
internal static class TextTable
{
    private const int Gap = 2,
        NarrowestWrapped = 12;

    public static IEnumerable<string> Lines(Table table, int width)
    {
        bool folds = table.FoldsUnder is not null && Total(Widths(table, line => [line])) > width;
        Table shown = folds ? table.WithoutLast() : table;
        if (Fit(shown, width) is not { } widths)
            return AsList(table, width);

        int indent = folds ? widths[..table.FoldsUnder!.Value].Sum(column => column + Gap) : 0;
        IEnumerable<string> Row(string[] cells, string? folded)
        {
            string[][] wrapped =
            [
                .. cells.Select(
                    string[] (cell, column) =>
                        [.. cell.Split('\n').SelectMany(line => Wrapping.Lines(line, widths[column]))]
                ),
            ];
            string Line(int line) =>
                string.Join(
                    new string(' ', Gap),
                    wrapped.Select((cell, column) => Pad(cell.ElementAtOrDefault(line) ?? "", widths[column]))
                );

            // The folded cell starts on the first line that the columns above it leave free.
            List<string> below = folded is null
                ? []
                : Wrapping.Lines(folded, Math.Max(NarrowestWrapped, width - indent));
            int free = folded is null ? 0 : wrapped[table.FoldsUnder!.Value..].Max(cell => cell.Length);
            return Enumerable
                .Range(0, Math.Max(wrapped.Max(cell => cell.Length), free + below.Count))
                .Select(line =>
                    line >= free && line - free < below.Count
                        ? Pad(Line(line).TrimEnd(), indent) + below[line - free]
                        : Line(line)
                );
        }

        // Where a row's label wraps, only a blank line shows where the next row starts.
        bool isSpaced = shown.Rows.Any(row => row[0].Split('\n').Any(line => Wrapping.Width(line) > widths[0]));
        return
        [
            .. Row(shown.Columns, null),
            string.Join(new string(' ', Gap), widths.Select(column => new string('-', column))),
            .. shown.Rows.SelectMany(
                (row, index) =>
                    Row(row, folds ? table.Folded(table.Rows[index]) : null)
                        .Prepend("")
                        .Skip(isSpaced && index > 0 ? 0 : 1)
            ),
        ];
    }

    /// <summary>Narrows whichever column has most to spare; null if that cannot be enough.</summary>
    private static int[]? Fit(Table table, int width)
    {
        int[] widths = Widths(table, line => [line]);

        // A heading may wrap down to its words, but a cell that narrow would be hard to read.
        int[] cells = Widths(table with { Columns = Array.ConvertAll(table.Columns, _ => "") }, line => [line]),
            least =

            [
                .. Widths(table, Wrapping.Phrases)
                    .Zip(cells, (phrase, cell) => Math.Max(phrase, Math.Min(cell, NarrowestWrapped))),
            ];
        if (Total(least) > width)
            return null;
        while (Total(widths) > width)
            widths[Enumerable.Range(0, widths.Length).MaxBy(column => widths[column] - least[column])]--;
        return widths;
    }

    private static IEnumerable<string> AsList(Table table, int width)
    {
        int label = table.Columns.Max(Wrapping.Width);
        return table
            .Rows.SelectMany(row =>
                row.SelectMany(
                        (cell, column) =>
                            cell.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                                .SelectMany(line =>
                                    Wrapping.Lines(line, Math.Max(NarrowestWrapped, width - label - Gap))
                                )
                                .Select((line, i) => Pad(i == 0 ? table.Columns[column] : "", label + Gap) + line)
                    )
                    .Prepend("")
            )
            .Skip(1);
    }

    /// <summary>For each column, the widest of the pieces that its lines are cut into.</summary>
    private static int[] Widths(Table table, Func<string, IEnumerable<string>> pieces) =>
        [
            .. table.Columns.Select(
                (heading, column) =>
                    table
                        .Rows.Select(row => row[column])
                        .Append(heading)
                        .SelectMany(cell => cell.Split('\n'))
                        .SelectMany(pieces)
                        .Append("")
                        .Max(Wrapping.Width)
            ),
        ];

    private static int Total(int[] widths) => widths.Sum() + Gap * (widths.Length - 1);

    private static string Pad(string text, int width) =>
        text + new string(' ', Math.Max(0, width - Wrapping.Width(text)));
}
