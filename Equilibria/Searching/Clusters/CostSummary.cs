using System.Runtime.CompilerServices;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>The part of <see cref="CappedCosts"/> that needs no visit to a cluster's members. It marks the clusters that it leaves out.</summary>
/// <remarks>
/// A lost cluster costs its caps. A won one costs at least its centroid's distance, by convexity. Near an
/// <see cref="Expansion"/> it costs at least the quadratic whose curvature is scaled by D/(D + h), and at most that with D/(D − h), where D is the
/// anchor's distance from the cluster and h the step. A doubtful cluster that is smaller than the square counts as two halves at its
/// centroid, with caps as far above and below the mean as any member's difference strays; min is concave, so that is the worst case.
/// </remarks>
internal readonly struct CostSummary(
    Clusters clusters,
    CapPlanes planes,
    Square square,
    double circumradius,
    Expansion? near,
    bool[] toVisit
) : IKernel<SquareSums>
{
    public static SquareSums Add(in SquareSums a, in SquareSums b) => a + b;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SquareSums OneBlock<T>(PointRange points, int firstLane)
        where T : struct, ILanes<T>
    {
        (double eastward, double northward) = near is null ? (0, 0) : (square.X - near.X, square.Y - near.Y);
        double length = Doubles.Length(eastward, northward);
        T zero = T.All(0),
            oneHalf = T.All(0.5),
            x = T.All(square.X),
            y = T.All(square.Y),
            band = T.All(circumradius),
            half = T.All(square.Half),
            tolerance = T.All(2 * square.Half * square.Half),
            stepX = T.All(eastward),
            stepY = T.All(northward),
            step = T.All(length),
            farthest = T.All(length + 1.5 * square.Half);
        T centre = zero,
            northEast = zero,
            northWest = zero,
            southEast = zero,
            southWest = zero,
            lost = zero;
        DoubtfulSums<T> doubtful = default;
        for (int first = points.Start + firstLane; first < points.End; first += Kernel.Lanes)
        {
            CapPlanes.View<T> view = planes.ViewOf(first, x, y, band);
            T cap = planes.Total.Load<T>(first),
                isOpen = ~view.IsLost & T.Less(T.Indices, T.All(points.End - first));
            lost += cap & view.IsLost;
            if (isOpen.Bits() == 0)
                continue;
            T w = clusters.Weight.Load<T>(first),
                r = planes.Radius.Load<T>(first),
                v = clusters.Variance.Load<T>(first),
                isDoubtful = isOpen & ~view.IsWon & T.LessOrEqual(r, half),
                isWon = view.IsWon & T.LessOrEqual(v, tolerance),
                least = w * view.Distance,
                most = least + w * T.Min(r, oneHalf * v * view.Inverse),
                gx = w * view.UnitX,
                gy = w * view.UnitY,
                closest = view.Distance - r - step,
                isExpanded =
                    view.IsWon
                    & ~isWon
                    & T.Less(farthest + farthest, closest)
                    & T.LessOrEqual(step * step * farthest, tolerance * closest);
            if (near is not null && isExpanded.Bits() != 0)
            {
                (T atX, T atY) = near.Gradient<T>(first);
                (T moreX, T moreY) = near.Bend(first, stepX, stepY);
                T linear = near.Cost.Load<T>(first) + atX * stepX + atY * stepY,
                    quadratic = oneHalf * (moreX * stepX + moreY * stepY),
                    flatter = closest / (closest + farthest);
                least = T.Select(isExpanded, linear + flatter * quadratic, least);
                most = T.Select(isExpanded, linear + closest / (closest - step) * quadratic, most);
                gx = T.Select(isExpanded, atX + flatter * moreX, gx);
                gy = T.Select(isExpanded, atY + flatter * moreY, gy);
                isWon |= isExpanded;
            }

            T rising = (gx + gy) * half,
                falling = (gx - gy) * half;
            centre += most & isWon;
            northEast += (least + rising) & isWon;
            southWest += (least - rising) & isWon;
            southEast += (least + falling) & isWon;
            northWest += (least - falling) & isWon;
            if (isDoubtful.Bits() != 0)
            {
                T stray = T.All(1.001) * w * (view.Swing + planes.Ripple.Load<T>(first));
                doubtful.Add(isDoubtful, cap, stray, most, least, rising, falling);
            }

            Clusters.Mark(toVisit, first, (isOpen & ~(isWon | isDoubtful)).Bits());
        }

        return new(
            (centre + doubtful.Centre + lost).Sum(),
            (northEast + doubtful.NorthEast + lost).Sum(),
            (northWest + doubtful.NorthWest + lost).Sum(),
            (southEast + doubtful.SouthEast + lost).Sum(),
            (southWest + doubtful.SouthWest + lost).Sum(),
            doubtful.Close.Sum()
        );
    }

    /// <summary>The doubtful clusters' sums. With these outside it, the loop is small enough for the compiler to inline every operation.</summary>
    private struct DoubtfulSums<T>
        where T : struct, ILanes<T>
    {
        public T Centre,
            NorthEast,
            NorthWest,
            SouthEast,
            SouthWest,
            Close;

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public void Add(T mask, T cap, T stray, T most, T least, T rising, T falling)
        {
            T low = cap - stray,
                high = cap + stray;
            Centre += T.Min(most, cap) & mask;
            NorthEast += Halves(least + rising, low, high) & mask;
            SouthWest += Halves(least - rising, low, high) & mask;
            SouthEast += Halves(least + falling, low, high) & mask;
            NorthWest += Halves(least - falling, low, high) & mask;
            Close += T.All(Clusters.Size) & mask;
        }

        /// <summary>What the clusters cost at least, given a plane below what they would if they were won.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T Halves(T plane, T lowCap, T highCap) =>
            T.All(0.5) * (T.Min(plane, lowCap) + T.Min(plane, highCap));
    }
}
