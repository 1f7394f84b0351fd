using LocationGame.Equilibria;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Short labels for customers: a name where there is one, else the number in the market, from 1.</summary>
internal sealed class CustomerLabels(Market market)
{
    private const int CellRoom = 48;

    public string this[int index] =>
        market.Customers[index].Name is { } name
            ? PlainText.Printable(name.ReplaceLineEndings(" ").Replace('\t', ' '))
            : Invariant($"{index + 1}");

    /// <summary>The count, and as many labels as fit, as in "5: 1, 2, 4, …".</summary>
    public string List(IReadOnlyList<int> indices) =>
        indices.Count == 0 ? "none" : Invariant($"{indices.Count}: {string.Join(", ", Fitting(indices, CellRoom))}");

    /// <summary>The first labels that fit into so many characters, and an ellipsis for any others.</summary>
    public List<string> Fitting(IReadOnlyList<int> indices, int room, string ellipsis = "…")
    {
        List<string> shown = [];
        int used = 0;
        foreach (int index in indices)
        {
            used += this[index].Length + 3;
            if (used > room)
                break;
            shown.Add(this[index]);
        }

        if (shown.Count < indices.Count)
            shown.Add(ellipsis);
        return shown;
    }
}
