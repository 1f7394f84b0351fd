using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>One firm of one entry, as tables and the flat formats list it. Entries are numbered from 1.</summary>
internal sealed record FirmRow(int Number, Equilibrium Entry, int FirmIndex)
{
    public Firm Firm => Entry.Firms[FirmIndex];

    public string FirmName => new FirmNames(Entry.Game)[FirmIndex];

    public RealPoint? Witness => Entry.Witness?[FirmIndex];

    public static IEnumerable<FirmRow> AllOf(IEnumerable<Equilibrium> entries) =>
        entries.SelectMany((entry, index) => entry.Firms.Select((_, firm) => new FirmRow(index + 1, entry, firm)));

    public static IEnumerable<(string List, FirmRow Row)> AllOf(Solution solution) =>
        AllOf(solution.Nash).Select(row => ("nash", row)).Concat(AllOf(solution.Local).Select(row => ("local", row)));
}
