using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A box that is yet to be examined, with the site that each firm's last move was aimed at.</summary>
internal sealed record PendingBox(int Tree, Rectangle[] Box, (double X, double Y)[] Moves, uint Path)
{
    /// <summary>The range of the parameter, if one varies.</summary>
    public DoubleInterval Range { get; init; }
}

/// <summary>One task's depth-first walk through some boxes. It does not depend on the thread that runs it.</summary>
internal sealed class BoxWalk(FramedGame game, Subdivision subdivision, int[] firms, BoxTests tests, VariedGame? varied)
{
    public const int MostWays = 4096;

    private const double Smallest = Subdivision.Smallest;

    // With clusters, a far move costs as much as many boxes, so of the small boxes only one in so many tries one.
    private const int BoxesForAFarMove = 64;
    private const double SmallBox = 1.0 / 8;

    private readonly PointSet points = game.Points;
    private readonly BoxLeaves leaves = new(game, firms, tests, areCostsFixed: varied is null);

    public HashSet<Subset[]> Proposed => leaves.Proposed;

    public Stack<PendingBox> Waiting { get; } = [];

    /// <summary>In preorder, which the waiting boxes continue from the top of their stack.</summary>
    public List<BoxStep> Steps { get; } = [];

    public bool GaveUp { get; private set; }

    /// <summary>Examines so many boxes, and leaves the others waiting.</summary>
    public void Run(PendingBox start, int boxes)
    {
        tests.Forget();
        Waiting.Push(start);
        for (; boxes > 0 && Waiting.TryPop(out PendingBox? next); boxes--)
        {
            Deadline.Check();
            Steps.Add(Visit(next));
        }
    }

    private BoxStep Visit(PendingBox pending)
    {
        (_, Rectangle[] box, _, uint path) = pending;
        (double X, double Y)[] moves = [.. pending.Moves];
        if (varied is not null)
            tests.Vary(varied, pending.Range);
        bool triesFar =
            !tests.HasClusters
            || subdivision.Size(box[0]) > SmallBox
            || (path >> 20) % BoxesForAFarMove == 0
            || HasFirmsTogether(box);
        if (
            (
                OutOfOrder(box)
                ?? tests.Refute(box, triesFar ? null : moves)
                ?? PayingMove(box, moves, triesFar ? path : null)
            ) is
            { } drop
        )
        {
            return drop;
        }

        (int firm, double urgency, double widest) = (0, 0, 0);
        for (int k = 0; k < box.Length; k++)
        {
            double size = subdivision.Size(box[k]),
                own = (tests.Bounds[k].Rate + Smallest) * size * subdivision.Emphasis(box[k]);
            widest = Math.Max(widest, tests.Bounds[k].Rate * size);
            (firm, urgency) = own > urgency ? (k, own) : (firm, urgency);
        }

        double span = varied is not null && tests.BlurOfDoubt() is > Smallest and var wide ? wide : 0;
        widest = Math.Max(widest, span);
        if (urgency == 0 && game.Grid is { } grid)
        {
            leaves.ProposeCentres(grid, box);
            return new(BoxRule.Cells);
        }

        // Boxes along a tie never lose their doubt, so the smaller they are, the more is accepted. On a grid, cells end that.
        double fine = game.Grid is null ? subdivision.Spread / (8 * points.Count * widest + Smallest) : 0,
            accepted = Math.Min(MostWays, Math.Max(6, 256.0 / points.Count) * Math.Max(1, fine));
        if (
            (tests.Ways <= accepted || Array.Exists(box, sites => sites.PinnedAt is not null))
            && leaves.TryProposeAll(box, accepted)
        )
        {
            return new(BoxRule.Leaf);
        }

        if (span > urgency)
        {
            double middle = pending.Range.Middle;
            foreach (
                DoubleInterval half in (DoubleInterval[])
                    [new(middle, pending.Range.Upper), new(pending.Range.Lower, middle)]
            )
            {
                Waiting.Push(pending with { Moves = moves, Range = half, Path = Mixed(path, Waiting.Count) });
            }

            // No certificate has a rule for this, so such a search keeps no proof.
            return new(BoxRule.Open);
        }

        (firm, (BoxRule rule, int? customer, Rectangle[] parts)) =
            fine > 8 && FindPin(box) is (int pinned, int at)
                ? (
                    pinned,
                    (BoxRule.Pin, at, [new Rectangle(points.X[at], points.X[at], points.Y[at], points.Y[at], at)])
                )
                : (firm, urgency > 0 ? subdivision.Split(box[firm]) : (BoxRule.Open, null, []));
        GaveUp |= parts is [];
        for (int part = parts.Length - 1; part >= 0; part--)
        {
            Rectangle[] smaller = [.. box];
            smaller[firm] = parts[part];
            Waiting.Push(pending with { Box = smaller, Moves = moves, Path = Mixed(path, part) });
        }

        return new(
            rule,
            parts is [] ? []
                : customer is int position ? [firms[firm], points.SourceIndex[position]]
                : [firms[firm]]
        );
    }

    /// <summary>Halving settles none of the customers of two firms that stand together, so such boxes multiply until a far move is tried.</summary>
    private static bool HasFirmsTogether(Rectangle[] box)
    {
        const double Radii = 8;
        for (int k = 1; k < box.Length; k++)
        {
            for (int j = 0; j < k; j++)
            {
                (Disc one, Disc other) = (box[j].Disc, box[k].Disc);
                if (Doubles.Length(one.X - other.X, one.Y - other.Y) < Radii * (one.Radius + other.Radius))
                    return true;
            }
        }

        return false;
    }

    private static uint Mixed(uint path, int part) =>
        unchecked((path + (uint)part + 1) * 2654435761) is var mixed ? mixed ^ mixed >> 15 : 0;

    private BoxStep? OutOfOrder(Rectangle[] box)
    {
        for (int k = 1; k < box.Length && varied is null; k++)
        {
            for (int j = 0; j < k; j++)
            {
                if (box[j].Left > box[k].Right + BoxTests.Slack && game.AreLike(firms[j], firms[k]))
                    return new(BoxRule.Order, firms[j], firms[k]);
            }
        }

        return null;
    }

    /// <summary>Each firm tries the site that it inherits, and then any customer that the path picks. Any site is valid.</summary>
    private BoxStep? PayingMove(Rectangle[] box, (double X, double Y)[] moves, uint? path)
    {
        const double Unit = BoxStep.SiteDenominator;
        for (int k = 0; k < firms.Length; k++)
        {
            int pick = (int)((path >> k) % (uint)points.Count ?? 0);
            double best = double.NegativeInfinity;
            ReadOnlySpan<(double, double)> trials =
            [
                tests.Adjusted(k, moves[k]),
                (subdivision.X[pick] + 1.0 / (1 << 12), subdivision.Y[pick]),
            ];
            foreach ((double x, double y) in path is null ? trials[..1] : trials)
            {
                (int east, int north) = ((int)Math.Round(x * Unit), (int)Math.Round(y * Unit));
                (double gain, (double X, double Y) better) = tests.Move(k, box[k], (east / Unit, north / Unit));
                if (gain > 0)
                    return new(BoxRule.Move, firms[k], east, north);
                if (gain > best)
                    (best, moves[k]) = (gain, better);
            }
        }

        return null;
    }

    private (int Firm, int Customer)? FindPin(Rectangle[] box)
    {
        ILookup<int, int> bySupplier = Enumerable.Range(0, points.Count).ToLookup(tests.OnlyPossible);
        foreach (int k in Enumerable.Range(0, box.Length).Where(k => box[k].PinnedAt is null))
        {
            int[] doubtful = [.. bySupplier[-1].Where(position => tests.IsPossible(k, position))];
            if (doubtful.Length > 0 && subdivision.FindPin([.. bySupplier[k]], doubtful) is int customer)
                return (k, customer);
        }

        return null;
    }
}
