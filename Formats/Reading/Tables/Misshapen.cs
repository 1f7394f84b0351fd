using System.Text.RegularExpressions;

namespace LocationGame.Formats;

/// <summary>Tables with no header whose rows would give numbers, but not those of one customer.</summary>
internal static partial class Misshapen
{
    public const string Transpose = "Transpose it, so that each customer has a row.";

    public static void Check(List<SampleRow> sample, RowCollector rows)
    {
        if (rows.Options is { X: not null, Y: not null })
            return;
        List<SampleRow> filled = sample.FindAll(row => !row.IsComment);
        if (
            filled.Find(row => Shape().IsMatch(string.Join(' ', row.Cells))) is { } shape
            && filled.TrueForAll(row => row.Points == 0)
        )
        {
            throw rows.Refuse(shape.Line, "this row holds a line or an area, not a point. Export centroids.");
        }

        List<SampleRow> pairs = filled.FindAll(row =>
            row.Points == 0 && BracketedPair().IsMatch(string.Join(' ', row.Cells))
        );
        if (pairs.Count > 0 && 2 * pairs.Count >= filled.Count)
        {
            throw rows.Refuse(
                pairs[0].Line,
                $"{pairs[0].Quoted} has numbers in brackets. Remove the brackets, so that x and y each have a column."
            );
        }

        // Beside two numbers, a cell of two whole numbers is more likely part of an address or a telephone number.
        static string? Pair(SampleRow row) =>
            Array.Find(row.Cells, cell =>
                TwoNumbers().IsMatch(cell)
                && !NumberSpelling.IsNumber(cell)
                && (row.Numbers < 2 || cell.AsSpan().Count('.') == 2)
            );
        pairs = filled.FindAll(row => row.Points == 0 && Pair(row) is not null);
        if (pairs.Count > 0 && 2 * pairs.Count >= filled.Count)
        {
            throw rows.Refuse(
                pairs[0].Line,
                $"{Phrases.Quote(Pair(pairs[0]))} is two numbers in one cell. Split it, so that x and y each have a column."
            );
        }

        if (rows.Options.Name is null)
            CheckTransposed(filled.FindAll(row => row.LooksLikeData), rows);
    }

    private static void CheckTransposed(List<SampleRow> data, RowCollector rows)
    {
        ColumnNames labels = new(
            [.. data.Select(row => Array.Find(row.Cells, cell => cell.Length > 0) ?? "")],
            rows,
            null
        );

        // Customers may well be called X and Y, but then others have letters too.
        if (!labels.HasCoordinates || 2 * labels.UsualCount < data.Count)
            return;
        string doubt =
            "the rows are named like columns, so the table seems transposed. "
            + $"{Transpose} If they are customers, give the column of their names as --name.";
        if (data.TrueForAll(row => row[0] is not [>= 'A' and <= 'Z'] or "X" or "Y" or "W" or "Q"))
            throw rows.Refuse(data[0].Line, doubt);
        rows.Warn(data[0].Line, doubt);
    }

    [GeneratedRegex(@"^[-+]?[0-9.]+°? ?[NSEW]?( *[,;/|] *| +)[-+]?[0-9.]+°? ?[NSEW]?$")]
    private static partial Regex TwoNumbers();

    [GeneratedRegex(@"(POLYGON|LINESTRING)[ ZM]*\(")]
    private static partial Regex Shape();

    [GeneratedRegex(@"(?<!(?i:POINT) ?\(*)[(\[{<] *[-+]?[0-9.]+([eE][-+]?[0-9]+)?[ ,;]+[-+]?\.?[0-9]")]
    private static partial Regex BracketedPair();
}
