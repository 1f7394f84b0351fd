using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Lines above a list that give its length, often with other parameters, as in OR-Library's files.</summary>
internal static class CountLines
{
    /// <summary>Takes them out of the sample, if they are unlike the list's rows and their count is right.</summary>
    public static bool Remove(List<SampleRow> sample, RowCursor table, RowCollector rows)
    {
        int headerLine = HeaderSearch.Recognised(sample, rows)?.Line ?? 0;
        List<SampleRow> data = sample.FindAll(row => row.LooksLikeData && row.Line > headerLine);
        int width = data.Count > 0 ? data.UsualWidth() : 0;
        if (data.Find(row => row.Width == width && !HasRemark(row)) is not { } first)
            return false;
        List<SampleRow> above = sample.FindAll(row => row.Line < first.Line && !row.IsComment);
        if (headerLine == 0 && above.Find(row => row.Numbers == 0 && row.Width == width) is { } header)
            headerLine = header.Line;

        List<SampleRow> lines = above.FindAll(row =>
            Parameters(row).Length > 0
            // Under a header, two numbers are more likely a row with a cell missing.
            && (headerLine > 0 ? row.Line < headerLine || row.Width == 1 : IsUnlike(row, first, table))
        );
        if (lines.Count == 0 || above.Exists(row => row.LooksLikeData && !lines.Contains(row)))
            return false;

        Extent list = Measure(table, first);
        if (
            lines.Find(row => Counts(row, list.Rows) || (!rows.Skipped.IsEmpty && Counts(row, list.Lines)))
            is not { } counter
        )
        {
            if (lines[^1].Line > headerLine)
                RefuseWrongCount(lines, list, first, table, rows);
            return false;
        }

        string skip = rows.SkipFlag([.. lines.Select(row => row.Line)]);
        if (headerLine == 0 && counter.Numbers == first.Numbers)
            throw rows.Refuse(counter.Line, $"{counter.Quoted} seems to count the rows. Give {skip}, or mend it.");
        if (
            headerLine == 0
            && lines.Find(row => row.LooksLikeData && row.Cells.Length == first.Cells.Length) is { } open
        )
        {
            rows.Warn(
                open.Line,
                $"{open.Quoted} is left out as a count of the rows. If it is one, give {skip}; if not, fill it in."
            );
        }

        rows.Note(Invariant($"{rows.Unit} {counter.Line} counts the {list.Rows} rows"));
        sample.RemoveAll(lines.Contains);
        return true;
    }

    /// <summary>With no header, a first row shaped like the others may be a customer or their count.</summary>
    public static void WarnIfFirstRowCounts(List<SampleRow> data, int following, RowCollector rows)
    {
        SampleRow first = data[0];
        if (first.Numbers != first.Width || following < 2)
            return;
        int?[] numbers = [.. first.Cells.Select(ColumnNames.Number)];

        // Among a few small whole numbers, the looser matches would mostly be chance.
        bool standsOut = following >= 10 || (following >= 3 && data.Skip(1).HasMostlyDecimals(0));
        if (
            numbers[0] == following
            || (
                following >= 4
                && numbers is [> 1 and int customers, > 1 and int sites, ..]
                && customers == following - sites
            )
            || (standsOut && numbers[0] is not null && (numbers.Contains(following) || numbers[0] == following - 1))
        )
        {
            rows.Warn(
                first.Line,
                Invariant($"{first.Quoted} is read as a customer, but may count the {following} rows below it. ")
                    + $"If it does, give {rows.SkipFlag(first.Line)}; if not, put a header above it."
            );
        }
    }

    private static void RefuseWrongCount(
        List<SampleRow> lines,
        Extent list,
        SampleRow first,
        RowCursor table,
        RowCollector rows
    )
    {
        if (list.Break is (int line, int before) && lines.FindLast(row => Counts(row, before)) is { } counter)
        {
            throw rows.Refuse(
                line,
                Invariant($"the {before} rows that {rows.Unit} {counter.Line} counts end here, but more follow, ")
                    + $"as in a file of several instances. For the first give {rows.SkipFlagFrom(line)}; "
                    + "for another, skip all lines but its own."
            );
        }

        SampleRow last = lines[^1];
        if (MayBeTitleOrIncomplete(last, table, rows))
            return;
        int[] skipped = [.. lines.Select(row => row.Line)];
        if (Parameters(last) is [int customers, int sites, ..] && customers == list.Rows - sites && customers > 0)
        {
            throw rows.Refuse(
                last.Line,
                Invariant($"{last.Quoted} seems to count two lists, of {customers} and {sites} rows. For the first ")
                    + $"give {rows.SkipFlagFrom(LineAfter(table, first, customers), skipped)}; "
                    + $"for both, {rows.SkipFlag(skipped)}."
            );
        }

        throw rows.Refuse(
            last.Line,
            $"{last.Quoted} is neither a row like the others nor the count of the {Phrases.Counted(list.Rows, "row")} "
                + $"below it. If none is lost, give {rows.SkipFlag(skipped)} or start it with # to leave it out."
        );
    }

    /// <summary>
    /// Whether a row differs from the list's in how many numbers it has, or by a remark or its delimiter.
    /// </summary>
    private static bool IsUnlike(SampleRow row, SampleRow first, RowCursor table) =>
        Parameters(row).Length != first.Numbers
            ? !Words(row).Any(word => NumberSpelling.IsMissing(word))
            : row.Width != first.Width
                && (row.Width == 1 || (row.Width > first.Numbers && (HasRemark(row) || table.Delimiter == ' ')));

    /// <summary>Such a row is left to the rules for titles and for empty cells, which name its fault better.</summary>
    private static bool MayBeTitleOrIncomplete(SampleRow row, RowCursor table, RowCollector rows) =>
        table.Delimiter != ' '
        && (
            row.Width == 1 ? rows.Options.SkipIncomplete || Parameters(row).Length < Words(row).Length : !HasRemark(row)
        );

    private static bool Counts(SampleRow row, int count) => count > 1 && Parameters(row).Contains(count);

    private static bool HasRemark(SampleRow row) =>
        row.Cells.Any(cell => cell is ['#' or '%' or '!', ..] or ['/', '/', ..] && !NumberSpelling.IsMissing(cell));

    /// <summary>A count line need not use the list's delimiter.</summary>
    private static string[] Words(SampleRow row) =>
        row.Width == 1
            ? row[0].Split([' ', '\t', ',', ';'], StringSplitOptions.RemoveEmptyEntries)
            : row.Cells[..row.Width];

    /// <summary>The numbers that a row starts with, if the first is whole; null for each that is not.</summary>
    private static int?[] Parameters(SampleRow row) =>
        Words(row).TakeWhile(word => NumberSpelling.IsNumber(word)).Select(ColumnNames.Number).ToArray()
            is [not null, ..] numbers
            ? numbers
            : [];

    private static Extent Measure(RowCursor table, SampleRow first)
    {
        Extent list = default;
        foreach (int line in table.DataLines(first.Line))
        {
            (int, int)? firstBreak = list.Break ?? (table.Width == first.Width ? null : (line, list.Rows));
            list = new(list.Rows + 1, line - first.Line + 1, firstBreak);
        }

        return list;
    }

    private static int LineAfter(RowCursor table, SampleRow first, int count) =>
        table.DataLines(first.Line).Take(count).Last() + 1;

    /// <summary>A list's rows, the lines that they span, and where the first row of another width comes.</summary>
    private readonly record struct Extent(int Rows, int Lines, (int Line, int RowsBefore)? Break);
}
