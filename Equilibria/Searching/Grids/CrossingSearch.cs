using System.Numerics;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Minimises Σ q·min(d, r) over a grid, where d is a customer's distance and r its own radius. Leaving out the distances along an axis
/// to the customers whose lines pass through a range makes the sum concave there, and no larger. So its corners bound the range.
/// </summary>
internal abstract class CrossingSearch
{
    /// <param name="grid">The customers' lines and weights.</param>
    /// <param name="lines">The lines' even coordinates along each axis.</param>
    /// <param name="radii">From 0 to one more than the grid's diameter.</param>
    public static CrossingSearch Of(Grid grid, BigInteger[][] lines, BigInteger[] radii)
    {
        // No distance or radius is above four times the greatest coordinate, plus one.
        BigInteger longest = 4 * lines.Max(axis => BigInteger.Max(-axis[0], axis[^1])) + 1;
        return (longest * grid.Weights.Aggregate(BigInteger.Add)).GetBitLength() switch
        {
            < 63 => new In<long>(grid, lines, radii),
            < 127 => new In<Int128>(grid, lines, radii),
            _ => new In<BigInteger>(grid, lines, radii),
        };
    }

    /// <summary>The customers won from a crossing where the sum is below a target; null if there is none.</summary>
    public abstract Subset? FindBelow(BigInteger target);

    /// <summary>The customers won outright from each place where the sum is least.</summary>
    public abstract IReadOnlyCollection<Subset> Best();

    private sealed class In<T> : CrossingSearch
        where T : struct, IBinaryInteger<T>
    {
        private readonly Grid grid;
        private readonly T[][] lines;
        private readonly (T U, T V, T Weight, T Radius)[] customers;

        public In(Grid grid, BigInteger[][] lines, BigInteger[] radii)
        {
            this.grid = grid;
            this.lines = Array.ConvertAll(lines, axis => Array.ConvertAll(axis, T.CreateChecked));
            customers =
            [
                .. radii.Select(
                    (radius, i) =>
                        (
                            this.lines[0][grid.Axes[0].LineOf[i]],
                            this.lines[1][grid.Axes[1].LineOf[i]],
                            T.CreateChecked(grid.Weights[i]),
                            T.CreateChecked(radius)
                        )
                ),
            ];
        }

        public override Subset? FindBelow(BigInteger target) =>
            Improvements(T.CreateSaturating(target)).Select(better => Won(better.U, better.V)).FirstOrDefault();

        public override IReadOnlyCollection<Subset> Best()
        {
            T least = Improvements(SumAt(lines[0][0], lines[1][0]) + T.One).Last().Sum;
            HashSet<Subset> best = [];
            Stack<GridRange> waiting = new([grid.Whole]);
            while (waiting.TryPop(out GridRange range))
            {
                if (Bound(range).Sum > least)
                    continue;

                // A best response that is no crossing leaves nobody tied, so its whole face wins the same customers as the centre.
                if (range.IsCell || IsUndisputed(range))
                {
                    best.UnionWith(
                        from u in EndsAndMiddle(0, range.U)
                        from v in EndsAndMiddle(1, range.V)
                        where !range.IsCell || SumAt(u, v) == least
                        select Won(u, v)
                    );
                    continue;
                }

                foreach (GridRange half in range.Halves())
                    waiting.Push(half);
            }

            return best;
        }

        /// <summary>Crossings with ever lower sums, all below the target. The last is the least.</summary>
        private IEnumerable<(T Sum, T U, T V)> Improvements(T target)
        {
            PriorityQueue<GridRange, T> waiting = new([(grid.Whole, T.Zero)]);
            while (waiting.TryDequeue(out GridRange range, out T inherited) && inherited < target)
            {
                (T bound, T u, T v) = Bound(range);
                if (bound >= target)
                    continue;
                if (SumAt(u, v) is var sum && sum < target)
                    yield return (target = sum, u, v);
                if (!range.IsCell)
                    waiting.EnqueueRange(range.Halves(), bound);
            }
        }

        /// <summary>At most the least sum in a range, and the corner that gives this bound.</summary>
        private (T Sum, T U, T V) Bound(GridRange range)
        {
            Deadline.Check();
            (T left, T right, T bottom, T top) = Edges(range);
            (T southWest, T southEast, T northWest, T northEast) = (T.Zero, T.Zero, T.Zero, T.Zero);
            foreach ((T u, T v, T weight, T radius) in customers)
            {
                (T west, T east) = u <= left || u >= right ? (T.Abs(left - u), T.Abs(right - u)) : (T.Zero, T.Zero);
                (T south, T north) = v <= bottom || v >= top ? (T.Abs(bottom - v), T.Abs(top - v)) : (T.Zero, T.Zero);
                southWest += weight * T.Min(south + west, radius);
                southEast += weight * T.Min(south + east, radius);
                northWest += weight * T.Min(north + west, radius);
                northEast += weight * T.Min(north + east, radius);
            }

            return new[]
            {
                (southWest, left, bottom),
                (southEast, right, bottom),
                (northWest, left, top),
                (northEast, right, top),
            }.Min();
        }

        /// <summary>Whether every site in the range wins the same customers outright.</summary>
        private bool IsUndisputed(GridRange range)
        {
            static T Nearest(T at, T from, T to) => T.Max(T.Zero, T.Max(from - at, at - to));

            (T left, T right, T bottom, T top) = Edges(range);
            return Array.TrueForAll(customers, customer =>
                Nearest(customer.U, left, right) + Nearest(customer.V, bottom, top) >= customer.Radius
                || T.Max(customer.U - left, right - customer.U) + T.Max(customer.V - bottom, top - customer.V)
                    < customer.Radius
            );
        }

        private (T Left, T Right, T Bottom, T Top) Edges(GridRange range) =>
            (lines[0][range.U.First], lines[0][range.U.Last], lines[1][range.V.First], lines[1][range.V.Last]);

        private T[] EndsAndMiddle(int axis, LineRange range) =>
            [
                lines[axis][range.First],
                (lines[axis][range.First] + lines[axis][range.Last]) >> 1,
                lines[axis][range.Last],
            ];

        private T SumAt(T siteU, T siteV)
        {
            T sum = T.Zero;
            foreach ((T u, T v, T weight, T radius) in customers)
                sum += weight * T.Min(T.Abs(siteU - u) + T.Abs(siteV - v), radius);
            return sum;
        }

        private Subset Won(T u, T v) =>
            Subset.Of(
                customers.Length,
                Enumerable
                    .Range(0, customers.Length)
                    .Where(i => T.Abs(u - customers[i].U) + T.Abs(v - customers[i].V) < customers[i].Radius)
            );
    }
}
