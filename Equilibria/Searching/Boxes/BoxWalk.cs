using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A box that is yet to be examined, with the site that each firm's last move was aimed at.</summary>
internal sealed record PendingBox(int Tree, Rectangle[] Box, (double X, double Y)[] Moves, BoxNode Node, uint Path);

/// <summary>One task's depth-first walk through some boxes. It does not depend on the thread that runs it.</summary>
internal sealed class BoxWalk(FramedGame game, int[] firms, BoxTests tests)
{
    public const int MostWays = 4096;

    // Below this, rounding hides more than halving shows.
    private const double Smallest = 1.0 / (1L << 36);

    private readonly PointSet points = game.Points;

    public HashSet<Subset[]> Proposed { get; } = new(Assignments.Equality);

    public Stack<PendingBox> Waiting { get; } = [];

    public bool GaveUp { get; private set; }

    /// <summary>Examines so many boxes, and leaves the others waiting.</summary>
    public void Run(PendingBox start, int boxes)
    {
        Waiting.Push(start);
        for (; boxes > 0 && Waiting.TryPop(out PendingBox? next); boxes--)
        {
            Deadline.Check();
            Visit(next);
        }
    }

    private void Visit(PendingBox pending)
    {
        (_, Rectangle[] box, _, BoxNode node, _) = pending;
        (double X, double Y)[] moves = [.. pending.Moves];
        if (IsOutOfOrder(box, node) || tests.Refute(box, node) || MoveRefutes(moves, pending.Path, node))
            return;

        int widest = Enumerable
            .Range(0, box.Length)
            .MaxBy(k => box[k].Size > Smallest ? (tests.Bounds[k].Rate + Smallest) * box[k].Size : 0);
        bool canHalve = box[widest].Size > Smallest;

        // Boxes along a tie never lose their doubt, so the smaller they are, the more is accepted.
        double fine = 1.0 / (8 * points.Count * tests.Bounds[widest].Rate * box[widest].Size + Smallest),
            accepted = canHalve ? Math.Min(MostWays, Math.Max(4, 256.0 / points.Count) * Math.Max(1, fine)) : MostWays;
        if ((tests.Doubt < accepted || box.Any(sites => sites.PinnedAt is not null)) && TryLeaf(box, accepted))
        {
            node.Take(BoxStep.Leaf, []);
            return;
        }

        (int firm, Rectangle[] parts) =
            fine > 8 && FindPin(box) is (int pinned, int at)
                ? (pinned, [new Rectangle(points.X[at], points.X[at], points.Y[at], points.Y[at], at)])
                : (widest, canHalve ? box[widest].Halves() : []);
        if (parts is [])
        {
            GaveUp = true;
            return;
        }

        node.Take(
            parts is [_] ? BoxStep.Pin
                : box[firm].IsWide ? BoxStep.X
                : BoxStep.Y,
            [firms[firm]],
            parts[0].PinnedAt
        );
        node.Children = [.. parts.Select(_ => new BoxNode())];
        for (int part = parts.Length - 1; part >= 0; part--)
        {
            uint path = unchecked((pending.Path + (uint)part + 1) * 2654435761);
            Waiting.Push(
                new(
                    pending.Tree,
                    [.. box[..firm], parts[part], .. box[(firm + 1)..]],
                    moves,
                    node.Children[part],
                    path ^ path >> 15
                )
            );
        }
    }

    private bool IsOutOfOrder(Rectangle[] box, BoxNode node)
    {
        for (int k = 1; k < box.Length; k++)
        {
            for (int j = 0; j < k; j++)
            {
                if (box[j].Left > box[k].Right + BoxTests.Slack && game.AreLike(firms[j], firms[k]))
                    return node.Take(BoxStep.Order, [firms[j], firms[k]]);
            }
        }

        return false;
    }

    /// <summary>Each firm tries the site that it inherits, and then a customer that the path picks. Any site is valid.</summary>
    private bool MoveRefutes((double X, double Y)[] moves, uint path, BoxNode node)
    {
        for (int k = 0; k < firms.Length; k++)
        {
            int pick = (int)((path >> k) % (uint)points.Count);
            double best = double.NegativeInfinity;
            foreach (
                (double x, double y) in (ReadOnlySpan<(double, double)>)
                    [moves[k], (points.X[pick] + 1.0 / (1 << 12), points.Y[pick])]
            )
            {
                (double X, double Y) site = (Math.Round(x, 7), Math.Round(y, 7));
                (double gain, (double X, double Y) better) = tests.Move(k, site);
                if (gain > 0)
                    return node.Take(BoxStep.Move, [firms[k]], null, [site.X, site.Y]);
                if (gain > best)
                    (best, moves[k]) = (gain, better);
            }
        }

        return false;
    }

    private bool TryLeaf(Rectangle[] box, double accepted)
    {
        ulong[][] sure = [.. game.AllFirms.Select(_ => Subset.Words(points.Count))];
        List<(int Position, int[] Firms)> doubtful = [];
        double ways = 1;
        for (int position = 0; position < points.Count && ways <= accepted; position++)
        {
            int only = tests.OnlyPossible(position);
            if (only < 0 && tests.Possible(position) is var possible)
            {
                if (Array.TrueForAll(possible, k => box[k].PinnedAt is not null))
                {
                    only = Cheapest(position, possible, box);
                }
                else
                {
                    doubtful.Add((position, Array.ConvertAll(possible, k => firms[k])));
                    ways *= possible.Length;
                    continue;
                }
            }

            sure[firms[only]][position >> 6] |= 1UL << position;
        }

        if (ways > accepted)
            return false;
        Proposed.UnionWith(
            Assignments
                .Completing([.. sure.Select(words => new Subset(points.Count, words))], doubtful)
                .Where(sets => firms.All(firm => sets[firm].Count > 0))
        );
        return true;
    }

    private int Cheapest(int position, int[] pinned, Rectangle[] box)
    {
        Point Site(int k) => points.Framed(box[k].PinnedAt!.Value);
        return pinned.Aggregate(
            (best, k) => game.CompareCosts(position, firms[k], Site(k), firms[best], Site(best)) < 0 ? k : best
        );
    }

    private (int Firm, int Customer)? FindPin(Rectangle[] box)
    {
        ILookup<int, int> bySupplier = Enumerable.Range(0, points.Count).ToLookup(tests.OnlyPossible);
        foreach (int k in Enumerable.Range(0, box.Length).Where(k => box[k].PinnedAt is null))
        {
            int[] doubtful = [.. bySupplier[-1].Where(position => tests.Possible(position).Contains(k))];
            if (doubtful.Length > 0 && Pin.Find(points, [.. bySupplier[k]], doubtful) is int customer)
                return (k, customer);
        }

        return null;
    }
}
