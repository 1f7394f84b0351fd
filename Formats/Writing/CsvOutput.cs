using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>Comma-separated output.</summary>
internal static class CsvOutput
{
    public static string Table(IEnumerable<IEnumerable<string>> rows)
    {
        using StringWriter text = new();
        using CsvWriter csv = new(text, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" });
        foreach (IEnumerable<string> row in rows)
        {
            foreach (string cell in row)
                csv.WriteField(cell);
            csv.NextRecord();
        }

        csv.Flush();
        return text.ToString();
    }

    /// <summary>Exact rows of x, y and demand, under comment lines.</summary>
    public static string Market(IEnumerable<Customer> rows, params string[] comments) =>
        string.Concat(comments.Select(comment => $"# {PlainText.Printable(comment)}\n"))
        + Table(rows.Select(Numbers).Prepend(["x", "y", "demand"]));

    /// <summary>An apostrophe stops a spreadsheet from taking a name for a formula, also where it splits at semicolons.</summary>
    public static string AsText(string names) =>
        string.Join(
            ';',
            names
                .Split(';')
                .Select(part => part.TrimStart(' ', '"') is ['=' or '+' or '-' or '@', ..] ? $"'{part}" : part)
        );

    private static IEnumerable<string> Numbers(Customer row) =>
        new[] { row.Location.X, row.Location.Y, row.Demand }.Select(ExactNumber.Format);
}
