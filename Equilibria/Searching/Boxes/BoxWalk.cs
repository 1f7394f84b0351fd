using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A box that is yet to be examined, with the site that each firm's last move was aimed at.</summary>
internal sealed record PendingBox(int Tree, Rectangle[] Box, (double X, double Y)[] Moves, BoxNode Node, uint Path);

/// <summary>One task's depth-first walk through some boxes. It does not depend on the thread that runs it.</summary>
internal sealed class BoxWalk(FramedGame game, Subdivision subdivision, int[] firms, BoxTests tests)
{
    public const int MostWays = 4096;

    private const double Smallest = Subdivision.Smallest;

    private readonly PointSet points = game.Points;
    private readonly BoxLeaves leaves = new(game, firms, tests);

    public HashSet<Subset[]> Proposed => leaves.Proposed;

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
            .MaxBy(k => (tests.Bounds[k].Rate + Smallest) * subdivision.Size(box[k]));
        double size = subdivision.Size(box[widest]);
        if (size == 0 && game.Grid is { } grid)
        {
            leaves.ProposeCentres(grid, box);
            node.Take(BoxStep.Cells, []);
            return;
        }

        // Boxes along a tie never lose their doubt, so the smaller they are, the more is accepted. On a grid, cells end that.
        double fine = game.Grid is null ? 1.0 / (8 * points.Count * tests.Bounds[widest].Rate * size + Smallest) : 0,
            accepted = Math.Min(MostWays, Math.Max(4, 256.0 / points.Count) * Math.Max(1, fine));
        if (
            (tests.Doubt < accepted || box.Any(sites => sites.PinnedAt is not null))
            && leaves.TryProposeAll(box, accepted)
        )
        {
            node.Take(BoxStep.Leaf, []);
            return;
        }

        (int firm, (BoxStep step, int? customer, Rectangle[] parts)) =
            fine > 8 && FindPin(box) is (int pinned, int at)
                ? (
                    pinned,
                    (BoxStep.Pin, at, [new Rectangle(points.X[at], points.X[at], points.Y[at], points.Y[at], at)])
                )
                : (widest, size > 0 ? subdivision.Split(box[widest]) : (BoxStep.Open, null, []));
        if (parts is [])
        {
            GaveUp = true;
            return;
        }

        node.Take(step, [firms[firm]], customer);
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
                    [moves[k], (subdivision.X[pick] + 1.0 / (1 << 12), subdivision.Y[pick])]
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

    private (int Firm, int Customer)? FindPin(Rectangle[] box)
    {
        ILookup<int, int> bySupplier = Enumerable.Range(0, points.Count).ToLookup(tests.OnlyPossible);
        foreach (int k in Enumerable.Range(0, box.Length).Where(k => box[k].PinnedAt is null))
        {
            int[] doubtful = [.. bySupplier[-1].Where(position => tests.Possible(position).Contains(k))];
            if (doubtful.Length > 0 && subdivision.FindPin([.. bySupplier[k]], doubtful) is int customer)
                return (k, customer);
        }

        return null;
    }
}
