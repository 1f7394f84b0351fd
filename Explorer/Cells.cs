using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Explorer;

/// <summary>Reads and writes the numbers in the page's tables.</summary>
internal static class Cells
{
    public static string Of(Rational value) =>
        ExactNumber.Format(value) is { Length: <= ExactNumber.MaxLength } text
            ? text
            : throw new FormatException(
                "A number of this market, or a sum of demands at one place, is too long for the page. Use location-game solve."
            );

    public static string[][] Of(IEnumerable<Customer> rows) =>
        [.. rows.Select(string[] (row) => [Of(row.Location.X), Of(row.Location.Y), Of(row.Demand), row.Name ?? ""])];

    public static Customer[] Customers(IEnumerable<string[]?> rows) =>
        [
            .. from row in rows.Index()
            let owner = Invariant($"Customer {row.Index + 1}")
            let place = Point(row.Item, owner)
            let demand = Number(row.Item, 2, $"{owner}, demand")
            select demand.Sign >= 0
                ? new Customer(
                    place,
                    demand,
                    row.Item?.ElementAtOrDefault(3)?.Trim() is { Length: > 0 } name ? name : null
                )
                : throw new FieldException($"{owner}, demand", $"{owner}: a demand cannot be negative."),
        ];

    public static Point Point(string[]? row, string owner) =>
        new(Number(row, 0, $"{owner}, x"), Number(row, 1, $"{owner}, y"));

    public static Rational Number(string[]? row, int column, string field)
    {
        string text = row?.ElementAtOrDefault(column) ?? "";
        try
        {
            return ExactNumber.Parse(text);
        }
        catch (FormatException fault)
        {
            string cause = string.IsNullOrWhiteSpace(text) ? " is empty." : $": {fault.Message}";
            throw new FieldException(field, $"{field}{cause} Write a decimal or a fraction, such as 2.5 or 1/3.");
        }
    }
}

/// <summary>A fault in the page's field that has this label.</summary>
internal sealed class FieldException(string label, string message) : FormatException(message)
{
    public string Field => label;

    /// <summary>Blames a field for whatever a library refuses.</summary>
    public static T Guard<T>(string label, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException)
        {
            throw new FieldException(label, fault.Message.Split(" (Parameter")[0]);
        }
    }
}
