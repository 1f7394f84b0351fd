namespace LocationGame.Checker;

/// <summary>Replays a pruned proof, and yields the partitions that it does not rule out.</summary>
internal sealed class TreeCheck(Market market, Customer[] customers, Tree tree)
{
    private readonly Frame frame = new(market, customers, tree);

    // A cell's L is order[..Start], its U is order[Start..End], and its R is the rest. Its subtree rearranges only U.
    private readonly int[] order = [.. market.Everybody];

    private sealed record Cell(Corner[] Corners, int Start, int End, Territory Left, Territory Right);

    public IEnumerable<(int[] Left, int[] Right)> Leaves()
    {
        if (market.AreCollinear(tree.Triangle) || tree.Triangle.Distinct().Count() < 3)
            throw new RejectionException("The customers of the proof's triangle are collinear.");
        int[][] roots =
        [
            [1, 1, 1],
            [1, 1, -1],
            [1, -1, 1],
            [-1, 1, 1],
        ];
        var waiting = new Stack<Cell>(
            roots.Select(sides => new Cell(
                Corner.Root(market, tree.Triangle, sides),
                0,
                order.Length,
                Territory.Whole,
                Territory.Whole
            ))
        );

        foreach (var (index, step) in tree.Cells.Index())
        {
            RejectionException Failure(string reason) => new($"Cell {index} of the proof {reason}.");
            if (!waiting.TryPop(out var cell))
                throw Failure("comes after the end of the four trees");
            cell = Narrow(Sort(cell), step);
            if (step.Split is { } customer)
            {
                if (!Undecided(cell).Contains(customer))
                    throw Failure($"splits on customer {customer}, who is not undecided");
                waiting.Push(cell with { Corners = Corner.Clip(market, cell.Corners, customer, -1) });
                waiting.Push(cell with { Corners = Corner.Clip(market, cell.Corners, customer, 1) });
            }
            else if (step.Drop is var (across, along))
            {
                if (!market.Ladder.Polling(cell.Corners).All(corner => DropHolds(cell, corner, across, along)))
                    throw Failure("has a drop that does not hold");
            }
            else if (step.Mirror is var (left, at))
            {
                if (!MirrorHolds(cell, left, at))
                    throw Failure("has a mirror that does not hold");
            }
            else if (cell.Start < cell.End)
            {
                throw Failure("is a leaf with undecided customers");
            }
            else if (cell.Start > 0 && cell.End < order.Length)
            {
                yield return (order[..cell.Start], order[cell.End..]);
            }
        }
        if (waiting.Count > 0)
            throw new RejectionException("The proof's cells end before its four trees do.");
    }

    private ReadOnlySpan<int> Undecided(Cell cell) => order.AsSpan(cell.Start..cell.End);

    private ReadOnlySpan<int> Sure(Cell cell, bool left) =>
        left ? order.AsSpan(..cell.Start) : order.AsSpan(cell.End..);

    private Cell Sort(Cell cell)
    {
        market.Ladder.StopIfCancelled();

        // Each pass moves i up or end down.
        var (start, end) = (cell.Start, cell.End);
        for (var i = start; i < end; )
        {
            market.Ladder.StopIfCancelled();
            bool mayBeLeft = false,
                mayBeRight = false;
            foreach (var corner in cell.Corners)
            {
                var side = corner.SideOf(market, order[i]);
                (mayBeLeft, mayBeRight) = (mayBeLeft || side > 0, mayBeRight || side < 0);
            }
            var target =
                !mayBeRight ? start++
                : !mayBeLeft ? --end
                : i;
            (order[i], order[target]) = (order[target], order[i]);
            if (mayBeLeft || !mayBeRight)
                i++;
        }
        return cell with { Start = start, End = end };
    }

    private Cell Narrow(Cell cell, Step step)
    {
        Territory After(Territory start, Probe[] probes, bool left) => probes.Aggregate(start, (territory, probe) =>
            {
                market.Ladder.StopIfCancelled();
                return territory.Narrow(probe, frame, Sure(cell, left), Undecided(cell));
            });
        return cell with { Left = After(cell.Left, step.Left, true), Right = After(cell.Right, step.Right, false) };
    }

    // λ·(ℓ(x) + ℓ(y)) + μ·n × (x − y) = a·x + b·y + 2λc. The hull takes a pass over all customers, so it comes last.
    private bool DropHolds(Cell cell, Corner corner, int across, int along)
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

    private bool MirrorHolds(Cell cell, bool left, Probe at)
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
        var sums = frame.At(at, 0, Sure(cell, left), Undecided(cell));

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
