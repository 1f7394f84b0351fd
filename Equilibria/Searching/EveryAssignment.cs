using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Proposes every assignment of a small market, up to the order of like firms.</summary>
internal sealed class EveryAssignment(FramedGame game, Work work) : ISearch
{
    public const int Most = 1 << 22;
    private const int BatchSize = 1 << 14;

    public ICaptureSearch Captures { get; } = Searches.ForCaptures(game, work, tryAll: true);

    public IEnumerable<(IEnumerable<Subset[]> Batch, bool IsLast)> ProposeAssignments() =>
        Extend([.. game.AllFirms.Select(_ => 0UL)], 0)
            .Select(sets => Array.ConvertAll(sets, bits => new Subset(game.Points.Count, [bits])))
            .Where(sets => game.MayBeTheActiveFirms([.. game.AllFirms.Where(firm => sets[firm].Count > 0)]))
            .Chunk(BatchSize)
            .Select(batch => ((IEnumerable<Subset[]>)batch, false))
            .Append(([], true));

    /// <summary>A firm gets its first customer only after the like firms before it have had theirs.</summary>
    private IEnumerable<ulong[]> Extend(ulong[] sets, int position) =>
        position == game.Points.Count
            ? [sets]
            : game
                .AllFirms.Where(firm =>
                    !Enumerable.Range(0, firm).Any(earlier => sets[earlier] == 0 && game.AreLike(earlier, firm))
                )
                .SelectMany(firm =>
                    Extend([.. sets[..firm], sets[firm] | 1UL << position, .. sets[(firm + 1)..]], position + 1)
                );
}
