using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>
/// Bounds on Σ q·min(d, cap) over squares of sites, as <see cref="SquareSums"/> gives them, that visit only the clusters that are near or
/// in doubt.
/// </summary>
/// <remarks>
/// Across a cluster the caps are a plane, give or take a ripple, and so is the distance from a square's centre. That sorts most clusters into
/// the lost, which cost their caps, and the won. A won cluster costs at least its centroid's distance, by convexity. Near an
/// <see cref="Expansion"/> it costs at least the quadratic whose curvature is scaled by D/(D + h), and at most that with D/(D − h), where D is the
/// anchor's distance from the cluster and h the step. A doubtful cluster that is smaller than the square counts as two halves at its
/// centroid, with caps as far above and below the mean as any member's difference strays; min is concave, so that is the worst case.
/// </remarks>
internal sealed class CappedCosts
{
    private const double U = DoubleInterval.Roundoff;

    // A cluster of this radius is never summarised.
    private const double Opaque = 64;

    private readonly AlignedMarket market;
    private readonly Clusters clusters;
    private readonly double[] caps,
        radius,
        tiltX,
        tiltY,
        middle,
        ripple,
        total;
    private readonly int[] stops;
    private readonly double belowZero;
    private readonly List<int> toVisit = [];

    /// <param name="market">The customers.</param>
    /// <param name="caps">Each slot's cap.</param>
    /// <param name="tilt">About the caps' gradient at a place.</param>
    /// <param name="apart">Slots whose caps are 0, and which the sums leave out.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CappedCosts(
        AlignedMarket market,
        double[] caps,
        Func<double, double, (double X, double Y)> tilt,
        int[] apart
    )
    {
        (this.market, clusters, this.caps) = (market, market.Clusters, caps);
        stops = [.. apart.Order(), market.Points.Count];
        double[] Column() => new double[clusters.X.Length];
        (tiltX, tiltY, middle, ripple, total) = (Column(), Column(), Column(), Column(), Column());
        radius = market.Distance.IsIsotropic ? [.. clusters.Radius] : Array.ConvertAll(clusters.Radius, _ => Opaque);
        foreach (int slot in apart)
            radius[slot / Clusters.Size] = Opaque;
        PointBuffer members = clusters.Members;
        Vector512<double> negative = Vector512<double>.Zero;
        for (int cluster = 0; cluster < clusters.Count; cluster++)
        {
            (double gx, double gy) = (tiltX[cluster], tiltY[cluster]) = tilt(clusters.X[cluster], clusters.Y[cluster]);
            Vector512<double> low = Create(double.PositiveInfinity),
                high = -low,
                sum = Vector512<double>.Zero;
            for (int slot = cluster * Clusters.Size; slot < (cluster + 1) * Clusters.Size; slot += Columns.Width)
            {
                Vector512<double> cap = caps.Load(slot),
                    q = members.Weights.Load(slot),
                    rest =
                        cap
                        - gx * (members.X.Load(slot) - Create(clusters.X[cluster]))
                        - gy * (members.Y.Load(slot) - Create(clusters.Y[cluster]));
                (low, high, sum, negative) = (
                    MinNative(low, rest),
                    MaxNative(high, rest),
                    sum + q * cap,
                    negative - q * MinNative(cap, Vector512<double>.Zero)
                );
            }

            (double least, double most) = (low.Least(), -(-high).Least());
            (middle[cluster], total[cluster]) = ((least + most) / 2, sum.Total());
            ripple[cluster] =
                (most - least) / 2
                + 64 * U * (2 + Math.Abs(least) + Math.Abs(most) + (Math.Abs(gx) + Math.Abs(gy)) * radius[cluster]);
        }

        belowZero = negative.Total();
    }

    /// <summary>The sums, of which Centre is from above, and a bound on their error beyond the distance's rounding of each term.</summary>
    /// <param name="square">The square.</param>
    /// <param name="reach">More than the distance from its centre to a corner.</param>
    /// <param name="weight">At least the weight of the customers that are not apart.</param>
    public (SquareSums Sums, double Error) Over(Square square, double reach, double weight)
    {
        // An expansion's error is about the cube of the step over the distance, and should stay below the square's own.
        Expansion? near =
            market.Distance.IsIsotropic && square.Half * square.Half < clusters.TypicalVariance
                ? clusters.ExpansionNear(
                    square.X,
                    square.Y,
                    (2 * Math.ILogB(square.Half) + Math.ILogB(clusters.TypicalDistance + double.Epsilon) - 1) / 3
                )
                : null;
        SquareSums sums = Summarised(square, reach, near);
        int runs = 0;
        for (int from = 0, to; from < toVisit.Count; from = to, runs++)
        {
            for (to = from + 1; to < toVisit.Count && toVisit[to] == toVisit[to - 1] + 1; )
                to++;
            (int start, int end) = (
                toVisit[from] * Clusters.Size,
                Math.Min(market.Points.Count, (toVisit[to - 1] + 1) * Clusters.Size)
            );
            foreach (int stop in stops)
            {
                if (stop < start || start >= end)
                    continue;
                sums += market.Distance.SquareSums(
                    new(clusters.Members, start, Math.Min(stop, end)),
                    caps,
                    square.X,
                    square.Y,
                    square.Half,
                    reach
                );
                start = stop + 1;
            }
        }

        // No term is larger than its value at the centre by more than a few reaches, and each passes through so many roundings.
        return (
            sums,
            (clusters.Count / Columns.Width + runs + 256)
                * U
                * (Math.Abs(sums.Centre) + 2 * belowZero + 4 * reach * weight)
        );
    }

    /// <summary>The masks of those whose distance from a place is more than a reach below their caps, and of those within it.</summary>
    public (ulong[] Won, ulong[] Doubtful) Sort(double x, double y, double reach)
    {
        (ulong[] won, ulong[] doubtful) = (new ulong[clusters.Whole.Length], new ulong[clusters.Whole.Length]);
        for (int first = 0; first < clusters.Count; first += Columns.Width)
        {
            View view = ViewOf(first, x, y, reach);
            (Create(clusters.Whole, first) & view.IsWon.AsUInt64()).CopyTo(won, first);
            for (ulong rest = (~(view.IsWon | view.IsLost)).ExtractMostSignificantBits(); rest != 0; rest &= rest - 1)
            {
                int cluster = first + BitOperations.TrailingZeroCount(rest);
                for (int member = 0; member < Clusters.Size && cluster < clusters.Count; member += Columns.Width)
                {
                    int slot = cluster * Clusters.Size + member;
                    Vector512<double> gap = market.Measure(x, y, slot).Length.Value - caps.Load(slot);
                    won[cluster] |=
                        LessThan(gap, Create(-reach)).ExtractMostSignificantBits() << member & clusters.Whole[cluster];
                    doubtful[cluster] |=
                        LessThanOrEqual(Abs(gap), Create(reach)).ExtractMostSignificantBits() << member
                        & clusters.Whole[cluster];
                }
            }
        }

        return (won, doubtful);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private View ViewOf(int first, double x, double y, double reach)
    {
        Vector512<double> r = radius.Load(first),
            dx = Create(x) - clusters.X.Load(first),
            dy = Create(y) - clusters.Y.Load(first),
            d = Sqrt(dx * dx + dy * dy),
            inverse = Vector512<double>.One / (d + Create(DistanceSums.Underflow)),
            ux = dx * inverse,
            uy = dy * inverse,
            acrossX = ux + tiltX.Load(first),
            acrossY = uy + tiltY.Load(first),
            swing = Sqrt(acrossX * acrossX + acrossY * acrossY) * r + ripple.Load(first);

        // A distance is above its tangent plane by at most r²/(2(d − r)), which is under r²/d when d > 2r, and always by at most 2r.
        Vector512<double> gap = d - middle.Load(first),
            bend = ConditionalSelect(GreaterThan(d, r + r), r * r * inverse, r + r),
            isClear = LessThan(r, Create(Opaque));
        return new(
            d,
            inverse,
            ux,
            uy,
            swing,
            LessThan(gap + swing + bend, Create(-reach)) & isClear,
            GreaterThan(gap - swing, Create(reach)) & isClear
        );
    }

    /// <summary>Sums the clusters that need no visit, and lists the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SquareSums Summarised(Square square, double reach, Expansion? near)
    {
        toVisit.Clear();
        (double stepX, double stepY) = near is null ? (0, 0) : (square.X - near.X, square.Y - near.Y);
        double step = Doubles.Length(stepX, stepY),
            farthest = step + 1.5 * square.Half;
        Vector512<double> zero = Vector512<double>.Zero,
            half = Create(square.Half),
            centre = zero,
            northEast = zero,
            northWest = zero,
            southEast = zero,
            southWest = zero,
            close = zero,
            lost = zero;
        for (int first = 0; first < clusters.Count; first += Columns.Width)
        {
            View view = ViewOf(first, square.X, square.Y, reach);
            lost += total.Load(first) & view.IsLost;
            if (view.IsLost.AsInt64() == Vector512<long>.AllBitsSet)
                continue;
            Vector512<double> w = clusters.Weight.Load(first),
                r = radius.Load(first),
                v = clusters.Variance.Load(first),
                cap = total.Load(first),
                isPresent = ~Vector512.Equals(Create(clusters.Whole, first), Vector512<ulong>.Zero).AsDouble(),
                isDoubtful = ~(view.IsWon | view.IsLost) & isPresent & LessThanOrEqual(r, half),
                isWon = view.IsWon & LessThanOrEqual(v, 2 * half * half),
                least = w * view.Distance,
                most = least + w * MinNative(r, 0.5 * v * view.Inverse),
                gx = w * view.UnitX,
                gy = w * view.UnitY;
            if (near is not null)
            {
                Vector512<double> closest = view.Distance - r - Create(step),
                    isExpanded =
                        view.IsWon
                        & ~isWon
                        & GreaterThan(closest, Create(2 * farthest))
                        & LessThanOrEqual(Create(step * step * farthest), 2 * half * half * closest);
                ((Vector512<double> atX, Vector512<double> atY), (Vector512<double> moreX, Vector512<double> moreY)) = (
                    near.Gradient(first),
                    near.Bend(first, Create(stepX), Create(stepY))
                );
                Vector512<double> linear = near.Cost.Load(first) + atX * stepX + atY * stepY,
                    quadratic = 0.5 * (moreX * stepX + moreY * stepY),
                    flatter = closest / (closest + Create(farthest));
                least = ConditionalSelect(isExpanded, linear + flatter * quadratic, least);
                most = ConditionalSelect(isExpanded, linear + closest / (closest - Create(step)) * quadratic, most);
                (gx, gy, isWon) = (
                    ConditionalSelect(isExpanded, atX + flatter * moreX, gx),
                    ConditionalSelect(isExpanded, atY + flatter * moreY, gy),
                    isWon | isExpanded
                );
            }

            Vector512<double> rising = (gx + gy) * half,
                falling = (gx - gy) * half,
                stray = 1.001 * w * (view.Swing + ripple.Load(first));
            Terms terms = new(isWon, isDoubtful, cap - stray, cap + stray);
            centre += (most & isWon) + (MinNative(most, cap) & isDoubtful);
            (northEast, southWest) = (northEast + terms.At(least + rising), southWest + terms.At(least - rising));
            (southEast, northWest) = (southEast + terms.At(least + falling), northWest + terms.At(least - falling));
            close += Create((double)Clusters.Size) & isDoubtful;
            for (
                ulong rest = (isPresent & ~(view.IsLost | isWon | isDoubtful)).ExtractMostSignificantBits();
                rest != 0;
                rest &= rest - 1
            )
            {
                toVisit.Add(first + BitOperations.TrailingZeroCount(rest));
            }
        }

        return new(
            (centre + lost).Total(),
            (northEast + lost).Total(),
            (northWest + lost).Total(),
            (southEast + lost).Total(),
            (southWest + lost).Total(),
            close.Total()
        );
    }

    /// <summary>Eight clusters from a place. The swing bounds how far a member's tangent plane less its cap is from the centroid's.</summary>
    private readonly record struct View(
        Vector512<double> Distance,
        Vector512<double> Inverse,
        Vector512<double> UnitX,
        Vector512<double> UnitY,
        Vector512<double> Swing,
        Vector512<double> IsWon,
        Vector512<double> IsLost
    );

    /// <summary>What eight clusters cost at least, given a plane below what they would if they were won.</summary>
    private readonly record struct Terms(
        Vector512<double> IsWon,
        Vector512<double> IsDoubtful,
        Vector512<double> LowCap,
        Vector512<double> HighCap
    )
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector512<double> At(Vector512<double> plane) =>
            (plane & IsWon) + (0.5 * (MinNative(plane, LowCap) + MinNative(plane, HighCap)) & IsDoubtful);
    }
}
