namespace LocationGame.Formats;

/// <summary>Divides the first rows of a table into titles, a header and data.</summary>
internal static class HeaderSearch
{
    public const string CommentMarks = "starting with # or % (a first cell in quotes starts no comment)";

    private static readonly string[] SolomonColumns =
    [
        "CUST NO.",
        "XCOORD.",
        "YCOORD.",
        "DEMAND",
        "READY TIME",
        "DUE DATE",
        "SERVICE TIME",
    ];

    /// <summary>
    /// Solomon's and Homberger's files have a block about vehicles, then a header with spaces inside its names. If the
    /// sample is one of them, this drops the block and parts the header rightly.
    /// </summary>
    public static bool MendSolomon(List<SampleRow> sample, RowCursor table)
    {
        string key = ColumnNames.Key(string.Concat(SolomonColumns));
        int at = sample.FindIndex(row => ColumnNames.Key(string.Concat(row.Cells)) == key);
        if (at < 0 || table.Delimiter != ' ')
            return false;
        sample[at] = new(
            sample[at].Line,
            SolomonColumns,
            SolomonColumns.Length,
            IsComment: false,
            StartsWithLabel: false
        );
        if (sample[..at].Count(row => row.LooksLikeData) == 1)
            sample.RemoveRange(0, at);
        return true;
    }

    /// <summary>The last row that names both coordinates before the numbers begin. A title may name them too.</summary>
    public static SampleRow? Recognised(List<SampleRow> sample, RowCollector rows)
    {
        SampleRow? header = null;
        foreach (SampleRow row in sample)
        {
            if (header is not null && row.Numbers > 0 && !row.IsComment)
                break;
            if (
                !row.IsComment
                && row.Numbers < row.Width - 1
                && new ColumnNames(row.Cells, rows, row.Line).HasCoordinates
            )
            {
                header = row;
            }
        }

        return header;
    }

    /// <summary>
    /// The header, if there is one, and the rows of data in the sample, of which there is at least one.
    /// </summary>
    public static (SampleRow? Header, List<SampleRow> Data) Divide(List<SampleRow> sample, RowCollector rows)
    {
        SampleRow? header = Recognised(sample, rows);
        if (header is null)
        {
            Misshapen.Check(sample, rows);
            SampleRow first = sample.Find(row => row.LooksLikeData) ?? throw NoNumbers(sample, rows);
            SampleRow? above = sample.FindLast(row => row.Line < first.Line && !row.IsComment);

            // No name marks the header over a column of points, so a row of units must not pass for it.
            if (first is { Points: > 0, Width: > 1 })
            {
                above = sample.Find(row => row.Line < first.Line && !row.IsComment && row.Width >= first.Width)
                    ?? above;
            }

            header =
                IsPandasNumbering(first) ? first
                : above is not null
                && (above.Width > 1 || first is { Width: 1 })
                && above.Width >= first.Width - 1
                && !MayBeData(above, first)
                    ? above
                : CommentHeader.Find(sample, first, rows);
            if (header is null)
                WarnIfNumbering(sample.FindAll(row => row.LooksLikeData), rows);
        }

        int firstLine = header?.Line + 1 ?? FirstLine(sample, rows);
        List<SampleRow> data = sample.FindAll(row => row.Line >= firstLine && !row.IsComment);
        if (data.Count == 0)
            throw NoRows(sample.Where(row => row.Line >= firstLine), rows);

        List<SampleRow> titles = sample.FindAll(row => row.Line < (header?.Line ?? firstLine) && !row.IsComment);
        if (titles.Find(title => MayBeData(title, data[0]) && (header is null || title.Numbers >= 2)) is { } doubtful)
        {
            throw rows.Refuse(
                doubtful.Line,
                $"{doubtful.Quoted} is no full row of data under a header, nor clearly a title. "
                    + $"Mend it, or give {rows.SkipFlag(doubtful.Line)} or start it with # to leave it out."
            );
        }

        if (titles.Count > 0)
        {
            rows.Note(
                $"{Phrases.Counted(titles.Count, "title line")} skipped "
                    + $"({titles[0].Quoted}{(titles.Count > 1 ? ", …" : "")})"
            );
        }

        return (header, data);
    }

    /// <summary>
    /// Whether a row has a number, sound or not, where the data has one, and is not far wider than the data.
    /// </summary>
    private static bool MayBeData(SampleRow row, SampleRow data)
    {
        if (row.Width == 1)
            return NumberSpelling.IsMeantAsNumber(row[0]) && row[0].Count(char.IsLetter) < row[0].Count(char.IsDigit);
        return (row.Width <= data.Width + 1 || NumberSpelling.IsMeantAsNumber(row[0]))
            && Enumerable
                .Range(0, row.Width)
                .Any(column => NumberSpelling.IsMeantAsNumber(row[column]) && NumberSpelling.IsNumber(data[column]));
    }

    /// <summary>With no header the data starts at two numbers, or at incomplete rows that are to be counted.</summary>
    private static int FirstLine(List<SampleRow> sample, RowCollector rows) =>
        sample
            .First(row =>
                row.LooksLikeData
                || (
                    rows.Options.SkipIncomplete
                    && !row.IsComment
                    && row.Cells.Any(cell => NumberSpelling.IsMissing(cell))
                    && row.Cells.Any(NumberSpelling.IsMeantAsNumber)
                )
            )
            .Line;

    /// <summary>A frame made from an array has the header ",0,1,2", or with no index "0,1,2,3".</summary>
    private static bool IsPandasNumbering(SampleRow row) =>
        row[0].Length == 0 ? CountsFrom(0, row.Cells[1..]) : row.Width > 3 && CountsFrom(0, row.Cells);

    /// <summary>Two or three such numbers could as well be a customer.</summary>
    private static void WarnIfNumbering(List<SampleRow> data, RowCollector rows)
    {
        string[] cells = data[0].Cells[..data[0].Width];
        if (
            data.Count > 1
            && (CountsFrom(0, cells) || (CountsFrom(1, cells) && data.Count > 3 && data.Skip(1).HasMostlyDecimals(0)))
        )
        {
            rows.Warn(
                data[0].Line,
                $"{data[0].Quoted} is read as a customer, but may be a header that numbers the columns. "
                    + $"If it is, give {rows.SkipFlag(data[0].Line)}; if not, put a header above it."
            );
        }
    }

    private static bool CountsFrom(int start, string[] cells) =>
        cells.Index().All(cell => ColumnNames.Number(cell.Item) == start + cell.Index);

    private static MarketFileException NoRows(IEnumerable<SampleRow> sample, RowCollector rows) =>
        sample.FirstOrDefault(row => row.IsComment) is { } comment
            ? rows.Refuse(comment.Line, $"there is no customer, as all rows are comments, {CommentMarks}.")
            : rows.NoCustomers();

    private static MarketFileException NoNumbers(List<SampleRow> sample, RowCollector rows) =>
        sample.Find(row => !row.IsComment) is { } row
        && !sample.Exists(below => below.Line > row.Line && below is { IsComment: true, Numbers: > 1 })
            ? rows.Refuse(
                row.Line,
                $"neither {row.Quoted} nor the next rows have two numbers. "
                    + "Give rows of x, y and an optional demand, or name what parts them with --delimiter."
            )
            : NoRows(sample, rows);
}
