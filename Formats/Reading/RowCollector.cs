using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>The rules that every reader shares: exact numbers, demands, and the limit on rows.</summary>
internal sealed class RowCollector(string file)
{
    private readonly List<Customer> rows = [];

    public MarketFileException Refuse(int? line, string cause) => new(file, line, cause);

    public Rational Number(ReadOnlySpan<char> text, string what, int line) => ExactNumber.Read(text, out Rational value) is { } fault
        ? throw Refuse(line, $"{what} '{text[..Math.Min(40, text.Length)]}' {fault}. Write it like 2.5, -1e-3 or 1/3.")
        : value;

    public void Add(Point location, Rational demand, string? name, int line)
    {
        if (demand.Sign < 0)
            throw Refuse(line, $"the demand {ExactNumber.Format(demand)} is negative. Make it zero or more, or remove the row.");
        if (rows.Count == MarketFile.MaxRows)
            throw Refuse(line, "there are more than 2,000,000 rows. Merge nearby customers first.");
        rows.Add(new Customer(location, demand, name));
    }

    public (Market Market, int Merged, int LeftOut) Finish()
    {
        int leftOut = rows.Count(row => row.Demand.IsZero);
        if (leftOut == rows.Count)
            throw Refuse(null, "there is no customer with a positive demand. Give rows of x, y and an optional demand.");
        var market = Market.Of(rows);
        return (market, rows.Count - leftOut - market.Customers.Count, leftOut);
    }
}
