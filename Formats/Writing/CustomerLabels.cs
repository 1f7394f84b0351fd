using LocationGame.Equilibria;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Short labels for customers: a name where there is one, else the number in the market, from 1.</summary>
internal sealed class CustomerLabels(Market market)
{
    private const int LongestCell = 64,
        MostSorted = 20_000;

    public string this[int index] =>
        market.Customers[index].Name is { } name
            ? PlainText.Printable(name.ReplaceLineEndings(" ").Replace('\t', ' '))
            : Invariant($"{index + 1}");

    /// <summary>Such as "customers 1, 2, 4" or "Ash, Elm and 97 more". Where not all names fit, those of the greatest demands come first.</summary>
    public string List(IReadOnlyList<int> indices)
    {
        List<string> shown = Fitting(indices, LongestCell);
        if (shown.Count < indices.Count && market.Customers[indices[0]].Name is not null && indices.Count <= MostSorted)
            shown = Fitting(indices.OrderByDescending(index => market.Customers[index].Demand), LongestCell);
        int hidden = indices.Count - shown.Count;
        string noun = indices.Count == 1 ? "customer" : "customers";
        return shown.Count == 0
            ? hidden == 0
                ? "nobody"
                : Invariant($"{hidden:N0} {noun} in all")
            : (market.Customers[indices[0]].Name is null ? $"{noun} " : "")
                + string.Join(", ", shown)
                + (hidden > 0 ? Invariant($" and {hidden:N0} more") : "");
    }

    /// <summary>The first labels that fit into so many characters.</summary>
    public List<string> Fitting(IEnumerable<int> indices, int characters)
    {
        int used = 0;
        return [.. indices.Select(index => this[index]).TakeWhile(label => (used += label.Length + 3) <= characters)];
    }
}
