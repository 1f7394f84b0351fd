using System.Numerics;
using System.Runtime.InteropServices;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>A square of sites for the mover. With a pin, it stands for the one site at the x and y of these customers.</summary>
internal readonly record struct Square(double X, double Y, double HalfWidth, (int X, int Y)? Pin = null)
{
    // Covers underflow.
    private const double LeastMagnitude = 1e-90;

    public double Magnitude => Math.Abs(X) + Math.Abs(Y) + LeastMagnitude;

    public Square[] Quarters => [Quarter(-1, -1), Quarter(1, -1), Quarter(-1, 1), Quarter(1, 1)];

    /// <summary>Holds whatever rounds to a place, with room for the part of a distance's error that is due to its centre.</summary>
    public static Square Around(double x, double y) =>
        new(x, y, CaptureBound.DistanceError * new Square(x, y, 0).Magnitude);

    private Square Quarter(int east, int north) =>
        new(X + east * HalfWidth / 2, Y + north * HalfWidth / 2, HalfWidth / 2);
}

/// <summary>
/// What is settled throughout a square: sets that the mover wins, and a lower bound on what those and the lost
/// customers add to the mover's distances. Only the open customers, in rising order, are looked at one by one.
/// </summary>
internal sealed record CaptureScope(int[][] Won, double Constant, int[] Open);

/// <summary>
/// Bounds from below, over a square, the sum of q·min(d, price) for the mover's own customers and of
/// q·min(d − price, 0) for the others. A move pays exactly where that is below the mover's present Weber cost.
/// </summary>
/// <remarks>
/// Each distance d is replaced by its tangent at the centre, or by 0 if the customer is so near that the tangent might be
/// negative. The sum is then concave, so it is least at a corner. For the sets that the mover has won, the tangent of a
/// paraboloid serves instead, which sibling squares share.
/// </remarks>
internal sealed class CaptureBound(Market market) : IDisposable
{
    /// <summary>
    /// A distance d from a centre c, or its tangent, is off by less than 96·2⁻⁵² of d + |c|₁: its inputs are within a
    /// few 2⁻⁵³ of that, it takes a dozen roundings, and each component of the gradient is within 32·2⁻⁵².
    /// </summary>
    public const double DistanceError = 128 * Interval.Ulp;

    // Who serves a customer throughout a square. The mover's are Near if they are too near for a tangent.
    private const long Contested = 1,
        Lost = 2,
        Near = 4,
        Won = 8;

    private readonly Buffers buffers = market.SpareBuffers.TryPop(out var spare) ? spare : new(market.Everybody.Length);
    private readonly double diagonal = 1.01 * market.Norm.Length(1, 1);
    private CaptureScope scope = new([], 0, market.Everybody);
    private Prices? prices;
    private Square focus;
    private Paraboloid won;
    private double settled;

    // Covers the inexact demands and the additions, as a share of each term of a sum over the open customers.
    private double SumError => (buffers.Open.Count + 32) * Interval.Ulp;

    /// <summary>Prepares for a square, of which this is the scope, and for the squares inside it.</summary>
    public void Focus(Square square, CaptureScope known)
    {
        (focus, prices, scope) = (square, ReferenceEquals(known, scope) ? prices : null, known);
        var count = 0;
        foreach (var set in scope.Won)
        {
            set.CopyTo(buffers.List, count);
            count += set.Length;
        }

        won = MoverCost(buffers.List.AsSpan(..count));
    }

    /// <summary>The bound, and how many customers are contested.</summary>
    public (double Least, int Contested) LowerBound(Square square, Prices against)
    {
        if (prices != against)
            Load(prices = against);
        var (open, norm) = (buffers.Open, market.Norm);
        Span<Vector<double>> x = Vectors(open.X),
            y = Vectors(open.Y),
            q = Vectors(open.Demands),
            low = Vectors(buffers.Low),
            high = Vectors(buffers.High),
            ifWon = Vectors(buffers.IfWon),
            ifLost = Vectors(buffers.IfLost),
            sums = stackalloc Vector<double>[4];
        var kind = MemoryMarshal.Cast<long, Vector<long>>(buffers.Kinds.AsSpan());
        Vector<double> centreX = new(square.X),
            centreY = new(square.Y),
            error = new(DistanceError * square.Magnitude),
            radius = new Vector<double>(diagonal * square.HalfWidth) + 2 * error,
            constant = default;

        // A tangent is at most twice the distance at the centre.
        var share = 1 - DistanceError - 2 * SumError;
        for (var i = 0; i < open.VectorCount; i++)
        {
            var (distance, gx, gy) = norm.Tangent(centreX - x[i], centreY - y[i]);
            Vector<double> isClear = Vector.GreaterThan<double>(distance, radius),
                middle = (isClear & (share * distance - error)) + ifWon[i],
                rising = isClear & (square.HalfWidth * (gx + gy)),
                falling = isClear & (square.HalfWidth * (gx - gy));
            sums[0] += q[i] * Vector.MinNative(middle + rising, ifLost[i]);
            sums[1] += q[i] * Vector.MinNative(middle - rising, ifLost[i]);
            sums[2] += q[i] * Vector.MinNative(middle + falling, ifLost[i]);
            sums[3] += q[i] * Vector.MinNative(middle - falling, ifLost[i]);

            Vector<double> doubt = radius + DistanceError * distance,
                isLost = Vector.GreaterThan<double>(distance - doubt, high[i]),
                isWon = Vector.LessThan<double>(distance + doubt, low[i]);
            constant += q[i] * ((isLost & ifLost[i]) | (isWon & isClear & ifWon[i]));
            kind[i] = Vector.ConditionalSelect(
                Vector.AsVectorInt64(isWon),
                Vector.ConditionalSelect(Vector.AsVectorInt64(isClear), new(Won), new Vector<long>(Near)),
                Vector.ConditionalSelect(Vector.AsVectorInt64(isLost), new(Lost), new Vector<long>(Contested))
            );
        }

        settled = ((Interval)scope.Constant + Vector.Sum(constant)).Lo;
        var (value, slopeX, slopeY) = won.At((Interval)square.X - focus.X, (Interval)square.Y - focus.Y);
        ReadOnlySpan<Interval> slopes = [slopeX + slopeY, -slopeX - slopeY, slopeX - slopeY, slopeY - slopeX];
        var least = double.PositiveInfinity;
        for (var k = 0; k < sums.Length; k++)
            least = Math.Min(least, (value + square.HalfWidth * slopes[k] + scope.Constant + Vector.Sum(sums[k])).Lo);
        return (least, Count(Contested));
    }

    /// <summary>A scope for the last square. A small gain is not worth the memory.</summary>
    public CaptureScope Narrow() =>
        market.Norm is not Euclid || prices!.Corners is not [] || Count(Won) + Count(Lost) <= buffers.Open.Count / 4
            ? scope
            : new([.. scope.Won, OfKinds(Won)], settled, OfKinds(Near | Contested));

    /// <summary>The customers that the mover wins throughout the last square, and those that it may win.</summary>
    public (int[] Sure, int[] Contested) Customers() =>
        ([.. scope.Won.Append(OfKinds(Won | Near)).SelectMany(set => set)], OfKinds(Contested));

    /// <summary>A lower bound over the square in focus, which must be the last, if the mover wins just these of the contested.</summary>
    public Func<int[], double> LowerBoundWinning()
    {
        Interval Total(IEnumerable<int> set, double[] column) =>
            set.Aggregate((Interval)0, (sum, i) =>
                sum + (Interval)market.Rough[i].Demand * column[buffers.Open.Members.BinarySearch(i)]
            );
        var (sure, constant, contested) = (
            won + MoverCost(OfKinds(Won | Near)),
            settled + Total(OfKinds(Near), buffers.IfWon),
            OfKinds(Contested)
        );
        return taken =>
            (
                (sure + MoverCost(taken)).Least
                + constant
                + Total(taken, buffers.IfWon)
                + Total(contested.Except(taken), buffers.IfLost)
            ).Lo;
    }

    public void Dispose() => market.SpareBuffers.Push(buffers);

    // A customer adds IfWon to its distance if it is won, and counts as IfLost if not. Both allow for the SumError.
    private void Load(Prices against)
    {
        against.Fill(buffers.Open.Load(market.Rough, scope.Open), buffers.Low, buffers.High, buffers.IfWon);
        Span<Vector<double>> low = Vectors(buffers.Low),
            high = Vectors(buffers.High),
            ifWon = Vectors(buffers.IfWon),
            ifLost = Vectors(buffers.IfLost);
        for (var i = 0; i < buffers.Open.VectorCount; i++)
        {
            var isOwn = Vector.Equals<double>(ifWon[i], Vector<double>.Zero);
            ifLost[i] = isOwn & (low[i] - SumError * Vector.Abs(low[i]));
            ifWon[i] = Vector.AndNot(-high[i] - SumError * Vector.Abs(high[i]), isOwn);
        }
    }

    // Only a Euclidean cost is above this. Under another norm nobody is settled as won, and nothing is least.
    private Paraboloid MoverCost(ReadOnlySpan<int> set) =>
        Paraboloid.Below(
            buffers.Served.Load(market.Rough, market.Norm is Euclid ? set : []),
            focus.X,
            focus.Y,
            diagonal * focus.HalfWidth
        );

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
        public readonly Columns Open = new(customers),
            Served = new(customers);
        public readonly int[] List = new int[customers];

        // Each has an item for every open customer. The kinds are those in the last square.
        public readonly double[] Low = Column<double>(customers),
            High = Column<double>(customers),
            IfWon = Column<double>(customers),
            IfLost = Column<double>(customers);
        public readonly long[] Kinds = Column<long>(customers);

        private static T[] Column<T>(int customers) => new T[customers + Vector<double>.Count];
    }
}
