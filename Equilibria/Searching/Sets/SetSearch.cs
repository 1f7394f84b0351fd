using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Builds the assignments of a small market set by set, always for the first customer who is left. A partial one is dropped once two
/// of its Weber sets contradict it, or one of its firms would gain by moving to a customer.
/// </summary>
internal sealed class SetSearch : ISearch
{
    private const int PairsInABatch = 1 << 14,
        FirstSetsInABatch = 1 << 7;

    private readonly FramedGame game;
    private readonly ServableSets sets;
    private readonly Work work;
    private readonly int count;
    private readonly ulong everybody;
    private readonly Lazy<Share[][]> table;

    private readonly CustomerMoves moves;

    public SetSearch(FramedGame game, ServableSets sets, Work work)
    {
        (this.game, this.sets, this.work, count, everybody) = (
            game,
            sets,
            work,
            game.Points.Count,
            (1UL << game.Points.Count) - 1
        );
        table = new(() => Share.Table(game, sets, work));
        Captures = Searches.ForCaptures(game, work, sets.Masks.Count <= Searches.MostShares ? table : null);
        moves = new(game);
    }

    public ICaptureSearch Captures { get; }

    public IEnumerable<(IEnumerable<Subset[]> Batch, bool IsLast)> ProposeAssignments() =>
        (game.Firms.Length == 2 ? Pairs() : Covers()).Select(batch => (batch, false)).Append(([], true));

    /// <summary>With two firms each set is used just twice, so nothing is gained by keeping its costs.</summary>
    private IEnumerable<IEnumerable<Subset[]>> Pairs() =>
        sets
            .Masks.Prepend(0UL)
            .Select(first => AssignmentOf([first, everybody - first]))
            .OfType<Subset[]>()
            .Chunk(PairsInABatch);

    private IEnumerable<IEnumerable<Subset[]>> Covers()
    {
        Share[][] shares = table.Value;
        Share[] firsts = [.. shares.SelectMany(row => row).Where(share => (share.Customers & 1) == 1)];
        foreach ((int round, Share[] batch) in firsts.Chunk(FirstSetsInABatch).Index())
        {
            yield return work.Map(
                    FormattableString.Invariant(
                        $"Joining sets, round {round + 1} of {(firsts.Length - 1) / FirstSetsInABatch + 1}"
                    ),
                    batch.Length,
                    index =>
                    {
                        List<Subset[]> proposed = [];
                        Add(
                            batch[index],
                            new Share?[game.Firms.Length],
                            everybody,
                            [.. sets.Without(batch[index].Customers).SelectMany(set => shares[set])],
                            proposed
                        );
                        return proposed;
                    }
                )
                .SelectMany(proposed => proposed);
        }
    }

    /// <summary>Gives a share to the first free firm of its kind, and goes on with those of the others that fit it.</summary>
    private void Add(Share next, Share?[] placed, ulong left, List<Share> others, List<Subset[]> proposed)
    {
        Deadline.Check();
        (int firm, int freeKinds, int free) = (-1, 0, 0);
        for (int k = 0; k < placed.Length; k++)
        {
            if (placed[k] is null && firm < 0 && game.KindOf(k) == next.Firm)
                firm = k;
            else if (placed[k] is null)
                (freeKinds, free) = (freeKinds | 1 << game.KindOf(k), free + 1);
        }

        left -= next.Customers;
        List<Share> fitting = [];
        ulong covered = 0;
        foreach (Share other in others)
        {
            if (
                (free > 1 ? (other.Customers & next.Customers) == 0 : other.Customers == left)
                && (freeKinds >> other.Firm & 1) == 1
                && other.Fits(next)
            )
            {
                fitting.Add(other);
                covered |= other.Customers;
            }
        }

        placed[firm] = next;
        if (
            covered == left
            && !(left == 0 ? moves.RefuteThroughout(placed) : moves.SomePays(placed, isComplete: false))
        )
        {
            if (left == 0 && AssignmentOf(Array.ConvertAll(placed, share => share?.Customers ?? 0)) is { } assignment)
                proposed.Add(assignment);
            foreach (Share other in fitting)
            {
                if ((other.Customers & left & ~(left - 1)) != 0)
                    Add(other, placed, left, fitting, proposed);
            }
        }

        placed[firm] = null;
    }

    private Subset[]? AssignmentOf(ulong[] masks) =>
        game.MayBeTheActiveFirms([.. game.AllFirms.Where(firm => masks[firm] != 0)])
            ? Array.ConvertAll(masks, mask => new Subset(count, [mask]))
            : null;
}
