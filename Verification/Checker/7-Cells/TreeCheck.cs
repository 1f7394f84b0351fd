using System.Collections;

namespace LocationGame.Checker;

/// <summary>Replays a pruned proof, and yields the partitions that it does not rule out.</summary>
internal sealed class TreeCheck(Market market, Customer[] customers, Tree tree)
{
    // The cells are checked in runs, which are the same for any number of threads.
    private const int LongestRun = 2048;
    private const int LargestBatch = 32;

    private static readonly int[][] RootSides =
    [
        [1, 1, 1],
        [1, 1, -1],
        [1, -1, 1],
        [-1, 1, 1],
    ];

    private readonly Frame frame = new(market, customers, tree);

    // A cell's L is Order[..Start], its U is Order[Start..End], and its R is the rest. Its subtree rearranges only U.
    // Backward has R from the end, so that each side begins as in the cell before, and is quick to lay out.
    private sealed record Cell(
        Corner[] Corners,
        int[] Order,
        int[] Backward,
        int Start,
        int End,
        Territory Left,
        Territory Right
    )
    {
        public bool HasNoBisector => Left.IsEmpty || Right.IsEmpty;

        public ReadOnlySpan<int> Undecided => Order.AsSpan(Start..End);

        public ReadOnlySpan<int> Sure(bool left) => left ? Order.AsSpan(..Start) : Backward.AsSpan(..^End);
    }

    /// <summary>The partitions, in batches that are the same for any number of threads.</summary>
    public IEnumerable<(int[] Left, int[] Right)[]> Leaves(Workers workers, Action<double> progress)
    {
        if (market.AreCollinear(tree.Triangle) || tree.Triangle.Distinct().Count() < 3)
            throw new RejectionException("The customers of the proof's triangle are collinear.");
        var ends = SubtreeEnds();
        var length = Math.Clamp(ends.Length / 16, 1, LongestRun);
        var runs = Enumerable.Range(0, (ends.Length - 1) / length + 1).Select(run => run * length);
        foreach (var (from, leaves) in workers.Map(runs, from => (from, Replay(from, from + length, ends))))
        {
            progress((double)from / ends.Length);
            foreach (var batch in leaves.Select(Sides).Chunk(LargestBatch))
                yield return batch;
        }
    }

    private (int[] Left, int[] Right) Sides(BitArray isLeft) =>
        (Array.FindAll(market.Everybody, isLeft.Get), Array.FindAll(market.Everybody, i => !isLeft[i]));

    // For each cell, the index after its subtree.
    private int[] SubtreeEnds()
    {
        var waiting = RootSides.Length;
        foreach (var (index, step) in tree.Cells.Index())
        {
            if (waiting == 0)
                throw Failure(index, "comes after the end of the four trees");
            waiting += step.Split is null ? -1 : 1;
        }
        if (waiting > 0)
            throw new RejectionException("The proof's cells end before its four trees do.");
        var ends = new int[tree.Cells.Length];
        for (var index = ends.Length - 1; index >= 0; index--)
            ends[index] = tree.Cells[index].Split is null ? index + 1 : ends[ends[index + 1]];
        return ends;
    }

    // Checks a run of cells, and on the way their ancestors. Returns who is on the left in each of its leaves.
    private List<BitArray> Replay(int from, int to, int[] ends)
    {
        int[] order = [.. market.Everybody],
            backward = new int[order.Length];
        Columns undecided = new(order.Length);
        (SideCustomers Left, SideCustomers Right) buffers = (
            new(new(order.Length), undecided),
            new(new(order.Length), undecided)
        );
        List<BitArray> leaves = [];
        var waiting = new Stack<Cell>(
            RootSides.Select(sides => new Cell(
                Corner.Root(market, tree.Triangle, sides),
                order,
                backward,
                0,
                order.Length,
                frame.Whole,
                frame.Whole
            ))
        );
        for (var index = 0; index < to && waiting.TryPop(out var cell); index++)
        {
            if (ends[index] <= from)
            {
                index = ends[index] - 1;
                continue;
            }
            var step = tree.Cells[index];
            cell = Narrow(Sort(cell), step, buffers);
            if (step.Split is { } customer)
            {
                if (!cell.Undecided.Contains(customer))
                    throw Failure(index, $"splits on customer {customer}, who is not undecided");
                waiting.Push(cell with { Corners = Corner.Clip(market, cell.Corners, customer, -1) });
                waiting.Push(cell with { Corners = Corner.Clip(market, cell.Corners, customer, 1) });
            }
            else if (step.Drop is var (across, along))
            {
                var corners = market.Ladder.Polling(cell.Corners);
                if (!cell.HasNoBisector && !corners.All(corner => DropHolds(cell, corner, across, along)))
                    throw Failure(index, "has a drop that does not hold");
            }
            else if (step.Mirror is var (left, at))
            {
                if (!cell.HasNoBisector && !MirrorHolds(cell, left, at, left ? buffers.Left : buffers.Right))
                    throw Failure(index, "has a mirror that does not hold");
            }
            else if (cell.Start < cell.End)
            {
                throw Failure(index, "is a leaf with undecided customers");
            }
            else if (cell.Start > 0 && cell.End < order.Length)
            {
                leaves.Add(new BitArray(order.Length));
                foreach (var i in cell.Sure(left: true))
                    leaves[^1][i] = true;
            }
        }
        return leaves;
    }

    private static RejectionException Failure(int index, string reason) => new($"Cell {index} of the proof {reason}.");

    private Cell Sort(Cell cell)
    {
        market.Ladder.StopIfCancelled();

        // Each pass moves i up or end down.
        var (order, start, end) = (cell.Order, cell.Start, cell.End);
        for (var i = start; i < end; )
        {
            market.Ladder.StopIfCancelled();
            bool mayBeLeft = false,
                mayBeRight = false;
            foreach (var corner in cell.Corners)
            {
                var side = corner.SideOf(market, order[i]);
                (mayBeLeft, mayBeRight) = (mayBeLeft || side > 0, mayBeRight || side < 0);
                if (mayBeLeft && mayBeRight)
                    break;
            }
            var target =
                !mayBeRight ? start++
                : !mayBeLeft ? --end
                : i;
            (order[i], order[target]) = (order[target], order[i]);
            if (mayBeLeft || !mayBeRight)
                i++;
        }
        for (var i = end; i < cell.End; i++)
            cell.Backward[^(i + 1)] = order[i];
        return cell with { Start = start, End = end };
    }

    private Cell Narrow(Cell cell, Step step, (SideCustomers Left, SideCustomers Right) buffers)
    {
        if (tree.Core is not null && frame.GreatestSlope(cell.Corners) is var slope && double.IsFinite(slope))
        {
            var (left, right) = (cell.Left, cell.Right);
            cell = cell with { Left = left.Abreast(right, slope), Right = right.Abreast(left, slope) };
        }
        if (cell.HasNoBisector)
            return cell;

        Territory After(Territory start, Probe[] probes, bool left)
        {
            var buffer = left ? buffers.Left : buffers.Right;
            var side = probes is [] ? buffer : frame.Load(buffer, cell.Sure(left), cell.Undecided);
            return market
                .Ladder.Polling(probes)
                .Aggregate(start, (territory, probe) => territory.Narrow(probe, frame, side));
        }
        return cell with { Left = After(cell.Left, step.Left, true), Right = After(cell.Right, step.Right, false) };
    }

    // λ·(ℓ(x) + ℓ(y)) + μ·n × (x − y) = a·x + b·y + 2λc. The hull takes a pass over all customers, so it comes last.
    private bool DropHolds(Cell cell, Corner corner, double across, double along)
    {
        var (nx, ny, c) = frame.Line(corner.From, corner.To);
        Interval ax = across * nx - along * ny,
            ay = across * ny + along * nx;
        Interval bx = across * nx + along * ny,
            by = across * ny - along * nx;
        double left = cell.Left.Least(ax, ay),
            right = cell.Right.Least(bx, by);
        return (2 * across * c + left + right).IsPositive
            || (2 * across * c + Math.Max(left, frame.Least(ax, ay)) + Math.Max(right, frame.Least(bx, by))).IsPositive;
    }

    private bool MirrorHolds(Cell cell, bool left, Probe at, SideCustomers buffer)
    {
        var lines = Array.ConvertAll(cell.Corners, corner =>
        {
            market.Ladder.StopIfCancelled();
            var (nx, ny, c) = frame.Line(corner.From, corner.To);
            var length = Interval.Length(nx, ny);
            return (Nx: nx / length, Ny: ny / length, C: c / length);
        });
        var (sumX, sumY) = lines.Aggregate((X: (Interval)0, Y: (Interval)0), (sum, l) => (sum.X + l.Nx, sum.Y + l.Ny));
        Interval mx = sumX / Interval.Length(sumX, sumY),
            my = sumY / Interval.Length(sumX, sumY);
        var tilt = lines.Select(line => Interval.Length(line.Nx - mx, line.Ny - my)).Aggregate(Interval.Max);
        var sums = frame.At(at, 0, frame.Load(buffer, cell.Sure(left), cell.Undecided));

        return (1 - tilt).IsPositive
            && market
                .Ladder.Polling((left ? cell.Right : cell.Left).Discs)
                .Any(disc =>
                {
                    var values = Array.ConvertAll(lines, line => line.Nx * disc.X + line.Ny * disc.Y + line.C);
                    Interval least = values.Aggregate(Interval.Min).Lo,
                        greatest = values.Aggregate(Interval.Max).Hi;
                    Interval middle = (least + greatest) / 2,
                        spread = (greatest - least) / 2;
                    var radius = disc.Radius + 2 * (spread + middle.Abs() * tilt) / (1 - tilt.Square() / 2);
                    Interval hx = disc.X - 2 * middle * mx - at.X,
                        hy = disc.Y - 2 * middle * my - at.Y;
                    var rise = sums.Gx * hx + sums.Gy * hy - Interval.Length(sums.Gx, sums.Gy) * radius;
                    return (rise - sums.Undecided / 2 * (Interval.Length(hx, hy) + radius) - sums.Slack).IsPositive;
                });
    }
}
