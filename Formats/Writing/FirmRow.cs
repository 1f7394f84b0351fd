using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>One firm of one entry, as tables and the flat formats list it. Its number counts the entries of its list from 1.</summary>
internal sealed record FirmRow(string List, int Number, Equilibrium Entry, int FirmIndex)
{
    public Firm Firm => Entry.Firms[FirmIndex];

    public FirmNames Names => FirmNames.Of(Entry.Game);

    public RealPoint? Witness => Entry.Witness?[FirmIndex];

    public static IEnumerable<FirmRow> AllOf(IEnumerable<Equilibrium> entries, string list = "") =>
        entries.SelectMany(
            (entry, index) => entry.Firms.Select((_, firm) => new FirmRow(list, index + 1, entry, firm))
        );

    public static IEnumerable<FirmRow> AllOf(Solution solution) =>
        [.. AllOf(solution.Nash, "nash"), .. AllOf(solution.Local, "local")];
}
