namespace LocationGame.Checker;

/// <summary>
/// Lists sets of customers so that, wherever on the rival's Weber set some capture pays, one of these does. The empty
/// set and the whole market never pay, since each has one firm serve everybody, and nor does the mover's own side.
/// The search writes to nothing that it shares, so any thread may run it.
/// </summary>
internal sealed class Captures(Market market, int[] ownSide, WeberSet rival, Interval socialCost)
{
    private const int MostCustomersToTryAll = 16;
    private const int FewContested = 4;
    private const int MostContested = 300;
    private const double SmallestHalfWidth = 1.0 / (1L << 34);

    public IEnumerable<int[]> Candidates()
    {
        var count = market.Everybody.Length;
        if (count <= MostCustomersToTryAll)
            return All();
        var (seen, own) = (new HashSet<int[]>(SameItems<int>.Comparer), market.Marks(ownSide));
        return FromSquares()
            .Where(set => set.Length > 0 && set.Length < count)
            .Where(set => set.Length != ownSide.Length || !Array.TrueForAll(set, i => own[i]))
            .Select(set => set.Order().ToArray())
            .Where(seen.Add);
    }

    private IEnumerable<int[]> All() =>
        market.Everybody.Length <= Partitions.MostCustomers
            ? Partitions.Of(market, market.Everybody).SelectMany(sides => new[] { sides.Left, sides.Right })
            : throw new UndecidedException();

    // A best response lies in [−1, 1]². The boxes with the lowest bounds come first, so that a capture that pays is met
    // early. Where doubles are too coarse to finish, every capture is tried.
    private IEnumerable<int[]> FromSquares()
    {
        using var bound = new CaptureBound(market, rival);
        var boxes = new PriorityQueue<(CaptureBox Box, CaptureScope Scope, int Contested), double>();
        var budget = 200L * market.Everybody.Length + 20_000;
        void Enqueue(CaptureBox box)
        {
            market.Ladder.StopIfCancelled();
            budget--;
            if (bound.LowerBound(box) is var (least, count) && !(least > socialCost.Hi))
                boxes.Enqueue((box, bound.Narrow(), count), least);
        }

        Enqueue(new CaptureBox(0, 0, 1, 0.5, rival.Segment is null ? 0 : 0.5));
        while (boxes.TryDequeue(out var next, out _))
        {
            var (box, scope, count) = next;
            bound.Focus(box, scope);

            // Halving stops well before a centre would be rounded.
            var smallest = box.HalfWidth <= SmallestHalfWidth * bound.Magnitude(box);
            if (budget < 0 || (smallest && count > MostContested))
            {
                foreach (var set in All())
                    yield return set;
                yield break;
            }
            if (smallest || count <= FewContested)
            {
                bound.LowerBound(box);
                foreach (var set in market.Ladder.Polling(bound.Captures(socialCost.Hi)))
                    yield return set;
            }
            else
            {
                Array.ForEach(Halves(box, bound.RivalLength), Enqueue);
            }
        }
    }

    private static CaptureBox[] Halves(CaptureBox box, double rivalLength)
    {
        double h = box.HalfWidth / 2,
            r = box.HalfRange / 2;
        if (box.HalfRange * rivalLength > box.HalfWidth)
            return [box with { T = box.T - r, HalfRange = r }, box with { T = box.T + r, HalfRange = r }];
        CaptureBox Quarter(double dx, double dy) => box with { X = box.X + dx, Y = box.Y + dy, HalfWidth = h };
        return [Quarter(-h, -h), Quarter(h, -h), Quarter(-h, h), Quarter(h, h)];
    }
}
