using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Divides the first rows of a table into titles, a header and data.</summary>
internal static class HeaderSearch
{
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

    /// <summary>The header, if there is one, and the rows of data in the sample, of which there is at least one.</summary>
    public static (SampleRow? Header, List<SampleRow> Data) Divide(List<SampleRow> sample, RowCollector rows)
    {
        SampleRow? header = Recognised(sample, rows);
        if (header is null)
        {
            SampleRow first = sample.Find(row => row.LooksLikeData) ?? throw NoNumbers(sample, rows);
            SampleRow? above = sample.FindLast(row => row.Line < first.Line && !row.IsComment);
            header =
                IsPandasNumbering(first) ? first
                : above is { Width: > 1 } && above.Width >= first.Width - 1 && !MayBeData(above, first) ? above
                : Commented(sample.FindLast(row => row.Line < first.Line), first, rows);
        }

        int firstLine = header?.Line + 1 ?? sample.First(row => row.LooksLikeData).Line;
        List<SampleRow> data = sample.FindAll(row => row.Line >= firstLine && !row.IsComment);
        if (data.Count == 0)
            throw rows.NoCustomers();

        List<SampleRow> titles = sample.FindAll(row => row.Line < (header?.Line ?? firstLine) && !row.IsComment);
        if (titles.Find(title => MayBeData(title, data[0]) && (header is null || title.Numbers >= 2)) is { } doubtful)
        {
            throw rows.Refuse(
                doubtful.Line,
                $"{doubtful.Quoted} is no full row of data under a header, nor clearly a title. "
                    + "Mend it, or start it with # to leave it out."
            );
        }

        if (titles.Count > 0)
        {
            rows.Note(
                $"{Phrases.Counted(titles.Count, "title line")} skipped ({titles[0].Quoted}{(titles.Count > 1 ? ", …" : "")})"
            );
        }

        return (header, data);
    }

    /// <summary>Whether a row has a number, sound or not, where the data has one, and is not far wider than the data.</summary>
    private static bool MayBeData(SampleRow row, SampleRow data)
    {
        if (row.Width == 1)
            return NumberSpelling.IsMeantAsNumber(row[0]) && row[0].Count(char.IsLetter) < row[0].Count(char.IsDigit);
        return (row.Width <= data.Width + 1 || NumberSpelling.IsMeantAsNumber(row[0]))
            && Enumerable
                .Range(0, row.Width)
                .Any(column => NumberSpelling.IsMeantAsNumber(row[column]) && NumberSpelling.IsNumber(data[column]));
    }

    /// <summary>A frame made from an array has the header ",0,1,2".</summary>
    private static bool IsPandasNumbering(SampleRow row) => row.Cells is ["", "0", "1"] or ["", "0", "1", "2"];

    /// <summary>NumPy and MATLAB write the header as a comment, and not always with the data's delimiter.</summary>
    private static SampleRow? Commented(SampleRow? comment, SampleRow first, RowCollector rows)
    {
        if (comment is not { IsComment: true })
            return null;
        string[] cells = [comment[0].TrimStart('#', '%', ' '), .. comment.Cells[1..comment.Width]];
        string[] words = string.Join(' ', cells)
            .Split(':')[^1]
            .Split([' ', ',', ';', '\t'], StringSplitOptions.RemoveEmptyEntries);
        string[][] readings = Array.FindAll(
            [words, cells],
            names => new ColumnNames(names, rows, comment.Line).HasCoordinates
        );
        if (Array.Find(readings, names => names.Length == first.Width) is { } header)
            return new(comment.Line, header, header.Length, IsComment: true, StartsWithLabel: false);
        if (readings.Length > 0)
        {
            rows.Warn(
                comment.Line,
                Invariant($"this comment names coordinates, but not {first.Width} columns, so it is ")
                    + "not taken as the header. Check the order of the columns, or give --x and --y."
            );
        }

        return null;
    }

    private static MarketFileException NoNumbers(List<SampleRow> sample, RowCollector rows) =>
        sample.Find(row => !row.IsComment) is { } row
            ? rows.Refuse(
                row.Line,
                $"neither {row.Quoted} nor the next rows have two numbers. "
                    + "Give rows of x, y and an optional demand, or name what parts them with --delimiter."
            )
            : rows.NoCustomers();
}
