using System.Collections.Concurrent;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Searches over the sites, since the boundaries between unlike firms, or under other distances, are bent: a rectangle for each active firm, splitting the
/// widest. A box is dropped when it can hold no equilibrium, and proposes its assignments once they are few.
/// </summary>
/// <remarks>If a parameter varies, its range is one more side of each box, and only assignments with both firms active are proposed.</remarks>
internal sealed class BoxSearch(FramedGame game, Work work, VariedGame? varied = null) : ISearch
{
    // Each task examines so many boxes and hands on the rest. Short tasks come first, to give every thread some.
    private const int FirstTask = 16,
        LongestTask = 2048,
        TasksInARound = 256;

    // Unless a certificate was asked for, a longer proof is not kept.
    private const int MostBytesUnasked = 16 << 20;

    public ICaptureSearch Captures { get; } = Searches.ForCaptures(game, work);

    /// <summary>The trees of the last <see cref="ProposeAssignments"/>.</summary>
    public ISearchProof? Proof { get; private set; }

    public IReadOnlyList<string> Open { get; private set; } = [];

    public IEnumerable<(IEnumerable<Subset[]> Batch, bool IsLast)> ProposeAssignments()
    {
        var subdivision = Subdivision.For(game);
        Rectangle root = subdivision.Root;
        (int[] Firms, BoxTree Tree)[] trees =
        [
            .. Enumerable
                .Range(1, (1 << game.Firms.Length) - 1)
                .Select(chosen => game.AllFirms.Where(firm => (chosen >> firm & 1) == 1).ToArray())
                .Where(firms => varied is null ? game.MayBeTheActiveFirms(firms) : firms.Length == 2)
                .Select(firms => (firms, new BoxTree())),
        ];
        Proof = varied is null ? new BoxProof(root, trees) : null;
        ConcurrentBag<BoxTests>[] spare = [.. trees.Select(_ => new ConcurrentBag<BoxTests>())];
        Stack<(PendingBox Box, BoxTree Steps)> waiting = new(
            from tree in trees.Index()
            from range in varied?.RangesToSearch() ?? [default]
            let firms = tree.Item.Firms
            select (
                new PendingBox(tree.Index, [.. firms.Select(_ => root)], new (double, double)[firms.Length], 0)
                {
                    Range = range,
                },
                tree.Item.Tree
            )
        );
        long bytes = 0;
        for (int round = 1, length = FirstTask; waiting.Count > 0; round++, length = Math.Min(2 * length, LongestTask))
        {
            (PendingBox Box, BoxTree Steps)[] tasks =
            [
                .. Enumerable.Range(0, Math.Min(waiting.Count, TasksInARound)).Select(_ => waiting.Pop()),
            ];
            BoxWalk[] walks = work.Map(
                FormattableString.Invariant($"Searching boxes, round {round}"),
                tasks.Length,
                index =>
                {
                    int tree = tasks[index].Box.Tree;
                    BoxTests tests = spare[tree].TryTake(out BoxTests? free)
                        ? free
                        : new(game, subdivision, trees[tree].Firms);
                    BoxWalk walk = new(game, subdivision, trees[tree].Firms, tests, varied);
                    walk.Run(tasks[index].Box, length);
                    spare[tree].Add(tests);
                    return walk;
                }
            );
            foreach ((BoxWalk walk, (_, BoxTree steps)) in walks.Zip(tasks))
            {
                BoxTree[] handedOn = [.. walk.Waiting.Select(_ => new BoxTree())];
                if (Proof is not null)
                    bytes += steps.Fill(walk.Steps, handedOn);

                // The deepest boxes go on top, which keeps the stack short.
                foreach ((PendingBox, BoxTree) next in walk.Waiting.Zip(handedOn).Reverse())
                    waiting.Push(next);
            }

            if (bytes > MostBytesUnasked && !work.Options.ForCertificate)
                Proof = null;
            if (walks.Any(walk => walk.GaveUp))
            {
                Open =
                [
                    "whether there are more equilibria, since too many customers are all but tied for the box search",
                ];
            }

            yield return (walks.SelectMany(walk => walk.Proposed), waiting.Count == 0);
        }
    }
}
