namespace LocationGame.Checker;

/// <summary>
/// Lists sets of customers so that, wherever on the rival's Weber set some capture pays, one of these does. The empty
/// set and the whole market never pay, since each has one firm serve everybody.
/// </summary>
internal sealed class Captures(Market market, WeberSet rival, Real socialCost)
{
    private const int MostCustomersToTryAll = 16;
    private const int FewContested = 4;
    private const int MostContested = 300;
    private const double SmallestHalfWidth = 1.0 / (1L << 34);

    // A distance or tangent below is at most 3, and off by less than 32·2⁻⁵²: its inputs are within a few 2⁻⁵³, and it
    // takes a dozen roundings. A tangent is a lower bound for any direction of length at most 1, however inexact.
    private const double DistanceError = 64 * Interval.Ulp;

    /// <summary>A square of sites for the mover, and a range of t for the rival.</summary>
    private readonly record struct Box(double X, double Y, double HalfWidth, double T, double HalfRange);

    public IEnumerable<int[]> Candidates()
    {
        var count = market.Everybody.Length;
        if (count <= MostCustomersToTryAll)
            return All();
        var seen = new HashSet<int[]>(SameItems<int>.Comparer);
        return FromSquares().Where(set => set.Length > 0 && set.Length < count && seen.Add(set));
    }

    private IEnumerable<int[]> All() =>
        market.Everybody.Length <= Partitions.MostCustomers
            ? Partitions.Of(market, market.Everybody).SelectMany(sides => new[] { sides.Left, sides.Right })
            : throw new UndecidedException();

    // A best response lies in the unit square. The boxes with the lowest bounds come first, so that a capture that
    // pays is met early. Where doubles are too coarse to finish, every capture is tried.
    private IEnumerable<int[]> FromSquares()
    {
        Point start = rival.From,
            end = rival.Segment?.To ?? start;
        var (x, y) = Rough(start);
        var path = (X: x, Y: y, Dx: Rough(end).X - x, Dy: Rough(end).Y - y);
        var rivalError = start.Customer >= 0 ? 0 : (start.X.Rough.Width + start.Y.Rough.Width).Hi * 2;

        // Summing n terms of at most 3·demand, with their inexact demands, adds at most (n + 16)·2⁻⁵¹ of the demand.
        var demand = market.Demands.Aggregate((Interval)0, (sum, q) => sum + q.Rough);
        var sumError = (market.Everybody.Length + 16) * 2 * Interval.Ulp;
        var safe = (socialCost.Rough + demand * ((Interval)DistanceError + rivalError + sumError)).Hi;

        var boxes = new PriorityQueue<Box, double>();
        boxes.Enqueue(new Box(0.5, 0.5, 0.5, 0.5, rival.Segment is null ? 0 : 0.5), 0);
        List<int> sure = [],
            contested = [];
        for (var budget = 200L * market.Everybody.Length + 20_000; boxes.TryDequeue(out var box, out _); budget--)
        {
            market.Ladder.StopIfCancelled();
            var bound = Survey(box, path, rivalError, sure, contested);
            if (bound > safe)
                continue;
            var smallest = box.HalfWidth <= SmallestHalfWidth;
            if (budget < 0 || (smallest && contested.Count > MostContested))
            {
                foreach (var set in All())
                    yield return set;
                yield break;
            }
            if (smallest || contested.Count <= FewContested)
            {
                var shares = Partitions
                    .Of(market, [.. contested])
                    .SelectMany(sides => new[] { sides.Left, sides.Right });
                foreach (var share in shares.Append([]).Append([.. contested]))
                    yield return [.. sure.Concat(share).Order()];
            }
            else
            {
                boxes.EnqueueRange(Halves(box, Math.Abs(path.Dx) + Math.Abs(path.Dy)), bound);
            }
        }
    }

    private (double X, double Y) Rough(Point site) =>
        site.Customer >= 0
            ? (market.Rough[site.Customer].X, market.Rough[site.Customer].Y)
            : (site.X.Rough.Mid.Lo, site.Y.Rough.Mid.Lo);

    private static Box[] Halves(Box box, double rivalLength)
    {
        double h = box.HalfWidth / 2,
            r = box.HalfRange / 2;
        if (box.HalfRange * rivalLength > box.HalfWidth)
            return [box with { T = box.T - r, HalfRange = r }, box with { T = box.T + r, HalfRange = r }];
        Box Quarter(double dx, double dy) => box with { X = box.X + dx, Y = box.Y + dy, HalfWidth = h };
        return [Quarter(-h, -h), Quarter(h, -h), Quarter(-h, h), Quarter(h, h)];
    }

    // Returns the least of the concave bound over the box's eight corners, and sorts out the customers that the mover
    // serves throughout the box, and those that it may serve.
    private double Survey(
        Box box,
        (double X, double Y, double Dx, double Dy) path,
        double rivalError,
        List<int> sure,
        List<int> contested
    )
    {
        sure.Clear();
        contested.Clear();
        double rivalX = path.X + box.T * path.Dx,
            rivalY = path.Y + box.T * path.Dy;
        var doubt =
            1.5 * box.HalfWidth
            + 1.01 * box.HalfRange * (Math.Abs(path.Dx) + Math.Abs(path.Dy))
            + 2 * (DistanceError + rivalError);
        Span<double> sums = stackalloc double[8];
        var corners = box.HalfRange > 0 ? 8 : 4;
        for (var i = 0; i < market.Rough.Length; i++)
        {
            var (x, y, demand) = market.Rough[i];
            double dx = box.X - x,
                dy = box.Y - y,
                near = Math.Sqrt(dx * dx + dy * dy);
            double ex = rivalX - x,
                ey = rivalY - y,
                far = Math.Sqrt(ex * ex + ey * ey);
            var scale = near > Interval.Ulp ? box.HalfWidth / near : 0;
            var shift = far > Interval.Ulp ? box.HalfRange * (ex * path.Dx + ey * path.Dy) / far : 0;
            for (var corner = 0; corner < corners; corner++)
            {
                var toMover = near + scale * (((corner & 1) == 0 ? dx : -dx) + ((corner & 2) == 0 ? dy : -dy));
                sums[corner] += demand * Math.Min(toMover, corner < 4 ? far + shift : far - shift);
            }
            if (far - near > doubt)
                sure.Add(i);
            else if (!(near - far > doubt))
                contested.Add(i);
        }
        return sums[..corners].ToArray().Min();
    }
}
