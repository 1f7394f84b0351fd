using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>NumPy and MATLAB write the header as a comment, and not always with the data's delimiter.</summary>
internal static class CommentHeader
{
    /// <summary>The comment above the first row that names each of its columns, wherever it is among others.</summary>
    public static SampleRow? Find(List<SampleRow> sample, SampleRow first, RowCollector rows)
    {
        List<SampleRow> comments = sample.FindAll(row => row.IsComment && row.Line < first.Line);
        bool NamesCoordinates(string[] names) => new ColumnNames(names, rows, null).HasCoordinates;
        SampleRow[] headers =
        [
            .. from comment in comments
            let names = Array.Find([Words(comment), Cells(comment)], names =>
                names.Length == first.Width && NamesCoordinates(names)
            )
            where names is not null
            select new SampleRow(comment.Line, names, names.Length, IsComment: true, StartsWithLabel: false),
        ];
        if (headers is [.., SampleRow header])
        {
            if (Array.Find(headers, other => !other.Cells.SequenceEqual(header.Cells)) is { } rival)
            {
                rows.Warn(
                    rival.Line,
                    Invariant($"this comment names the columns too, but {rows.Unit} {header.Line} is taken as the ")
                        + $"header. Give {rows.SkipFlag(rival.Line)} if that is right, or else skip that one."
                );
            }

            return header;
        }

        // The names may also come one to a line.
        if (rows.Options is not { X: not null, Y: not null } && NamesCoordinates([.. comments.SelectMany(Words)]))
        {
            rows.Warn(
                (comments.FindLast(comment => NamesCoordinates(Words(comment))) ?? comments[0]).Line,
                Invariant($"this comment names coordinates, but not {first.Width} columns, so it is ")
                    + "not taken as the header. Check the order of the columns, or give --x and --y."
            );
        }

        return null;
    }

    private static string[] Cells(SampleRow comment) =>
        [comment[0].TrimStart('#', '%', ' '), .. comment.Cells[1..comment.Width]];

    private static string[] Words(SampleRow comment) =>
        [
            .. string.Join(' ', Cells(comment))
                .Split(':')[^1]
                .Split([' ', ',', ';', '\t'], StringSplitOptions.RemoveEmptyEntries)
                .Where(word => word is not ("and" or ['(', .., ')'] or ['[', .., ']'])),
        ];
}
