using System.Numerics;
using System.Runtime.InteropServices;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>A square of sites for the mover, and a range of t for the rival.</summary>
internal readonly record struct CaptureBox(double X, double Y, double HalfWidth, double T, double HalfRange);

/// <summary>
/// What is settled throughout a box: sets that the mover serves, and a lower bound on the cost of those that the rival
/// serves. Only the open customers are looked at one by one.
/// </summary>
internal sealed record CaptureScope(int[][] Won, double RivalCost, int[] Open);

/// <summary>
/// Bounds the social cost over a box from below. Each distance is replaced by its tangent at the centre, or by 0 if the
/// customer is so near that the tangent might be negative. The sum is then concave, so it is least at a corner. For
/// the sets that the mover has won, the tangent of a paraboloid serves instead, which sibling boxes share.
/// </summary>
internal sealed class CaptureBound : IDisposable
{
    // A distance d from a centre c, or its tangent, is off by less than 32·2⁻⁵² of d + |c|₁: its inputs are within a few
    // 2⁻⁵³ of that, and it takes a dozen roundings. A tangent is a lower bound for any direction of length at most 1.
    private const double DistanceError = 64 * Interval.Ulp;

    // Covers underflow, as a magnitude.
    private const double LeastMagnitude = 1e-90;

    // Who serves a customer throughout a box. The mover's are Near if they are too near for a tangent.
    private const long Contested = 1,
        Lost = 2,
        Near = 4,
        Won = 8;

    private readonly Market market;
    private readonly WeberSet rival;
    private readonly (double X, double Y, double Dx, double Dy) path;
    private readonly double rivalSize,
        rivalError;

    private readonly Buffers buffers;

    private CaptureScope scope;
    private CaptureBox focus;
    private Paraboloid won;
    private double lostCost;

    public CaptureBound(Market market, WeberSet rival)
    {
        (this.market, this.rival, scope) = (market, rival, new([], 0, market.Everybody));
        buffers = market.SpareBuffers.TryPop(out var spare) ? spare : new(scope.Open.Length);
        buffers.Open.Load(market.Rough, scope.Open);
        var (x, y) = (rival.From.X.Rough, rival.From.Y.Rough);
        var (dx, dy) = rival.Segment is { To: var end } ? (end.X.Rough - x, end.Y.Rough - y) : (0, 0);
        path = (x.Lo, y.Lo, dx.Lo, dy.Lo);
        RivalLength = Math.Abs(path.Dx) + Math.Abs(path.Dy);
        rivalSize = Math.Abs(path.X) + Math.Abs(path.Y) + RivalLength + LeastMagnitude;
        rivalError = 2 * (x.Width + y.Width + dx.Width + dy.Width).Hi + DistanceError * rivalSize;
    }

    public double RivalLength { get; }

    public double Magnitude(CaptureBox box) => Math.Abs(box.X) + Math.Abs(box.Y) + rivalSize;

    /// <summary>Prepares for a box, of which this is the scope, and for the boxes inside it.</summary>
    public void Focus(CaptureBox box, CaptureScope known)
    {
        (focus, scope) = (box, known);
        buffers.Open.Load(market.Rough, scope.Open);
        var count = 0;
        foreach (var set in scope.Won)
        {
            set.CopyTo(buffers.List, count);
            count += set.Length;
        }
        won = MoverCost(buffers.List.AsSpan(..count));
    }

    /// <summary>The bound, and how many customers are contested.</summary>
    public (double Least, int Contested) LowerBound(CaptureBox box)
    {
        var open = buffers.Open;
        Span<Vector<double>> x = Vectors(open.X),
            y = Vectors(open.Y),
            q = Vectors(open.Demands),
            sums = stackalloc Vector<double>[box.HalfRange > 0 ? 8 : 4];
        var kind = MemoryMarshal.Cast<long, Vector<long>>(buffers.Kinds.AsSpan());
        Vector<double> centreX = new(box.X),
            centreY = new(box.Y),
            rivalX = new(path.X + box.T * path.Dx),
            rivalY = new(path.Y + box.T * path.Dy),
            ownError = new(DistanceError * (Math.Abs(box.X) + Math.Abs(box.Y) + LeastMagnitude)),
            otherError = new(rivalError),
            ownReach = new Vector<double>(1.5 * box.HalfWidth) + 2 * ownError,
            otherReach = new(1.01 * box.HalfRange * RivalLength + 2 * rivalError),
            lost = default;
        for (var i = 0; i < open.VectorCount; i++)
        {
            Vector<double> dx = centreX - x[i],
                dy = centreY - y[i],
                near = Vector.SquareRoot(dx * dx + dy * dy);
            Vector<double> ex = rivalX - x[i],
                ey = rivalY - y[i],
                far = Vector.SquareRoot(ex * ex + ey * ey);
            Vector<double> ownIsClear = Vector.GreaterThan<double>(near, ownReach),
                own = ownIsClear & ((1 - DistanceError) * near - ownError),
                scale = ownIsClear & (new Vector<double>(box.HalfWidth) / near),
                rising = scale * (dx + dy),
                falling = scale * (dx - dy);
            Vector<double> otherIsClear = Vector.GreaterThan<double>(far, otherReach),
                other = otherIsClear & ((1 - DistanceError) * far - otherError),
                shift = box.HalfRange > 0
                    ? otherIsClear & (box.HalfRange * (ex * path.Dx + ey * path.Dy) / far)
                    : default;
            for (var corner = 0; corner < sums.Length; corner += 4)
            {
                var toRival = corner == 0 ? other + shift : other - shift;
                sums[corner] += q[i] * Vector.MinNative(own + rising, toRival);
                sums[corner + 1] += q[i] * Vector.MinNative(own - rising, toRival);
                sums[corner + 2] += q[i] * Vector.MinNative(own + falling, toRival);
                sums[corner + 3] += q[i] * Vector.MinNative(own - falling, toRival);
            }
            var doubt = ownReach + otherReach + DistanceError * (near + far);
            var isLost = Vector.GreaterThan(near - far, doubt);
            lost += Vector.AsVectorDouble(isLost) & (q[i] * other);
            kind[i] = Vector.ConditionalSelect(
                Vector.GreaterThan(far - near, doubt),
                Vector.ConditionalSelect(Vector.AsVectorInt64(ownIsClear), new(Won), new Vector<long>(Near)),
                Vector.ConditionalSelect(isLost, new(Lost), new Vector<long>(Contested))
            );
        }

        // No term is negative, so the inexact demands and the additions are off by a share of the sum itself.
        Interval Total(Vector<double> sum) =>
            (Interval)scope.RivalCost + Vector.Sum(sum) * (1 - (open.Count + 32) * Interval.Ulp);
        lostCost = Total(lost).Lo;
        var (value, gx, gy) = won.At((Interval)box.X - focus.X, (Interval)box.Y - focus.Y);
        ReadOnlySpan<Interval> slopes = [gx + gy, -gx - gy, gx - gy, gy - gx];
        var least = double.PositiveInfinity;
        for (var corner = 0; corner < sums.Length; corner++)
            least = Math.Min(least, (value + box.HalfWidth * slopes[corner % 4] + Total(sums[corner])).Lo);
        return (least, Count(Contested));
    }

    /// <summary>A scope for the last box. Against a segment, the cost of the rival's customers is never settled.</summary>
    public CaptureScope Narrow()
    {
        // A small gain is not worth the memory.
        var lost = rival.Segment is null ? Lost : 0;
        return Count(Won) + Count(lost) <= buffers.Open.Count / 4
            ? scope
            : new([.. scope.Won, OfKinds(Won)], lost == 0 ? 0 : lostCost, OfKinds(~(Won | lost)));
    }

    /// <summary>
    /// Of the captures from the box in focus, those whose social cost there might not be above a limit. It must also be
    /// the last box surveyed.
    /// </summary>
    public IEnumerable<int[]> Captures(double limit)
    {
        int[] sure = OfKinds(Won | Near),
            contested = OfKinds(Contested);
        var mover = won + MoverCost(sure);
        var shares = Partitions.Of(market, contested).SelectMany(sides => new[] { sides, (sides.Right, sides.Left) });
        foreach (var (taken, left) in shares.Append(([], contested)).Append((contested, [])))
        {
            var least = (Interval)(mover + MoverCost(taken)).Least + lostCost + RivalCost(left);
            if (rival.Segment is not null || !(least.Lo > limit))
                yield return [.. scope.Won.Append(sure).Append(taken).SelectMany(set => set)];
        }
    }

    public void Dispose() => market.SpareBuffers.Push(buffers);

    private Paraboloid MoverCost(ReadOnlySpan<int> set) =>
        Paraboloid.Below(buffers.Served.Load(market.Rough, set), focus.X, focus.Y, 1.5 * focus.HalfWidth);

    // Only the lower end is a bound, since those who stand at the rival are left out.
    private Interval RivalCost(int[] set)
    {
        var sums = RoughSums.At(buffers.Served.Load(market.Rough, set), rival.From.X.Rough, rival.From.Y.Rough);
        return sums.OfLength(sums.Cost, sums.Demand);
    }

    private int Count(long kind) => buffers.Kinds.AsSpan(0, buffers.Open.Count).Count(kind);

    private int[] OfKinds(long wanted)
    {
        var (kind, list, count) = (buffers.Kinds, buffers.List, 0);
        var members = buffers.Open.Members;
        for (var i = 0; i < members.Length; i++)
        {
            // A branch here would be mispredicted half of the time.
            list[count] = members[i];
            count += (int)(-(kind[i] & wanted) >>> 63);
        }
        return list[..count];
    }

    public sealed class Buffers(int customers)
    {
        public Columns Open { get; } = new(customers);
        public Columns Served { get; } = new(customers);
        public int[] List { get; } = new int[customers];

        /// <summary>The kind of each open customer in the last box.</summary>
        public long[] Kinds { get; } = new long[customers + Vector<long>.Count];
    }
}
