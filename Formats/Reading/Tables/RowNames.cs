using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>
/// Rows that are all longer than their header. R and pandas give the row names no title, but an extra last column or a
/// comma inside a number looks the same.
/// </summary>
internal static class RowNames
{
    /// <summary>The header's cells, with an empty one in front if the rows start with their names.</summary>
    public static string[] Titles(SampleRow header, List<SampleRow> data, RowCursor table, RowCollector rows)
    {
        int named = header.Cells.Length;
        if (header.Width < named && data.TrueForAll(row => row.Width > header.Width) && data.IsNumeric(header.Width))
        {
            rows.Warn(
                data[0].Line,
                Invariant(
                    $"every row has more cells than the header has names, and column {header.Width + 1} is numeric. "
                ) + "The names are taken from the left; if the rows start with row names, move the header right."
            );
        }

        if (!data.TrueForAll(row => row.Cells.Length > named) || !data.Exists(row => row.Width > named))
            return header.Cells;

        ColumnNames names = new(header.Cells, rows, header.Line);
        int[] numeric =
        [
            .. Enumerable
                .Range(0, named)
                .Where(column => names.IsForNumbers(column) || Layout.IsPlaceholder(header[column])),
        ];
        bool fitsShifted =
            data.TrueForAll(row => row.Cells.Length == named + 1)
            && numeric.All(column => !names.IsForNumbers(column) || data.IsNumeric(column + 1));
        bool misfitsUnshifted = numeric.Any(column => !data.IsNumeric(column) && data.IsNumeric(column + 1)),
            counts = data.CountsFromZeroOrOne(0),
            areWords = !data.IsNumeric(0),
            isAligned = table.Delimiter is ' ' or '\t',
            hasOwnTitle = names.IsForLabels(0);

        // R quotes row names even if they are numbers, and a printed frame leaves a gap above them.
        bool isQuoted =
                data.TrueForAll(row => row.StartsWithLabel)
                && (areWords ? isAligned && !hasOwnTitle : isAligned || !hasOwnTitle),
            isPrinted = header.IsIndented && !data[^1].IsIndented && (counts || areWords),
            isProved = misfitsUnshifted || isQuoted || isPrinted,
            isLikely = !hasOwnTitle && (isAligned ? counts || areWords : counts && data.Count >= 3);
        string doubt = Invariant(
                $"the rows have more cells than the header ({data[0].Cells.Length} cells against {named})"
            ),
            cure = "Name every column, that of any row names too, and quote any cell that holds the delimiter.";
        if (!fitsShifted || !(isProved || isLikely))
        {
            // Rows that end in empty cells may well fit, and are judged one by one.
            return data[0].Width <= named
                ? header.Cells
                : throw rows.Refuse(data[0].Line, $"{doubt}, and nothing shows which cell has no name. {cure}");
        }

        if (!isProved)
            rows.Warn(data[0].Line, $"{doubt}, so the first is taken for row names, which may be wrong. {cure}");
        rows.Note("row names in column 1");
        return ["", .. header.Cells];
    }
}
