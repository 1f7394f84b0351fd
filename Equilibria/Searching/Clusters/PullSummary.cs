using System.Runtime.CompilerServices;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>The part of <see cref="ClusterPulls"/> that needs no visit to a cluster's members. It marks the whole clusters that it leaves out.</summary>
/// <remarks>
/// Let a whole cluster of weight W, radius r and variance v have its centroid at distance d. A unit vector's second derivative is at most
/// 2/(√3·D²) at distance D. So the centroid's pull is off by under 0.58·W·v/(d − r)², and that of an expansion δ away by under
/// 0.58·W·δ²/(d − r − δ)². For H, a member adds q·c²/w, where c is linear in its place and w = D²(D + 2ρ). By Cauchy–Schwarz the cluster
/// adds at least the centroid's c² times W over the mean of w, which is at most d³ + 3(d + r)·v + 2ρ(d² + v).
/// </remarks>
internal readonly struct PullSummary(
    AlignedMarket market,
    ulong[] masks,
    (double X, double Y) place,
    double radius,
    double tolerance,
    Expansion? near,
    bool[] toVisit
) : IKernel<PullSums>
{
    public static PullSums Add(in PullSums a, in PullSums b) => a + b;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PullSums OneBlock<T>(PointRange points, int firstLane)
        where T : struct, ILanes<T>
    {
        Clusters clusters = market.Clusters;
        (double eastward, double northward) = near is null ? (0, 0) : (place.X - near.X, place.Y - near.Y);
        double magnitude = market.Magnitude(place.X, place.Y);
        T zero = T.All(0),
            one = T.All(1),
            three = T.All(3),
            curving = T.All(0.58),
            x = T.All(place.X),
            y = T.All(place.Y),
            diameter = T.All(2 * radius),
            allowed = T.All(tolerance),
            stepX = T.All(eastward),
            stepY = T.All(northward),
            step = T.All(Doubles.Length(eastward, northward)),
            clear = T.All(4 * PullSums.HereRadius * magnitude);
        T cost = zero,
            gx = zero,
            gy = zero,
            hxx = zero,
            hxy = zero,
            hyy = zero,
            weight = zero,
            stiffness = zero,
            error = zero;
        for (int first = points.Start + firstLane; first < points.End; first += Kernel.Lanes)
        {
            T isWhole = T.Agree(new(masks, first, T.Width), new(clusters.Whole, first, T.Width));
            if (isWhole.Bits() == 0)
                continue;
            isWhole &= T.Less(T.Indices, T.All(points.End - first));
            T r = clusters.Radius.Load<T>(first),
                v = clusters.Variance.Load<T>(first),
                dx = x - clusters.X.Load<T>(first),
                dy = y - clusters.Y.Load<T>(first),
                d = T.Sqrt(dx * dx + dy * dy),
                isFar = isWhole & T.Less(three * r + clear, d),
                gap = d - r,
                moment = v,
                inverse = one / d & isFar,
                ux = dx * inverse,
                uy = dy * inverse,
                w = clusters.Weight.Load<T>(first),
                pullX = w * ux,
                pullY = w * uy;

            // Either stand-in is valid, so the choice need not be exact.
            T closest = gap - step,
                isExpanded =
                    isFar & T.Less(three * (r + step), d) & T.Less(step * step * gap * gap, v * closest * closest);
            if (near is not null && isExpanded.Bits() != 0)
            {
                (T atX, T atY) = near.Gradient<T>(first);
                (T moreX, T moreY) = near.Bend(first, stepX, stepY);
                pullX = T.Select(isExpanded, atX + moreX, pullX);
                pullY = T.Select(isExpanded, atY + moreY, pullY);
                (moment, gap) = (T.Select(isExpanded, step * step, v), T.Select(isExpanded, closest, gap));
            }

            T off = curving * moment / (gap * gap),
                taken = isFar & T.LessOrEqual(off, allowed),
                spread = v * inverse * inverse,
                bend = w / (d + three * (d + r) * spread + diameter * (one + spread)) & taken;
            w &= taken;
            cost += w * d * (one + T.All(0.25) * spread);
            gx += pullX & taken;
            gy += pullY & taken;
            hxx += bend * uy * uy;
            hxy -= bend * ux * uy;
            hyy += bend * ux * ux;
            weight += w;
            stiffness += w * inverse;
            error += w * off & taken;
            Clusters.Mark(toVisit, first, (isWhole & ~taken).Bits());
        }

        return new(
            cost.Sum(),
            gx.Sum(),
            gy.Sum(),
            hxx.Sum(),
            hxy.Sum(),
            hyy.Sum(),
            0,
            weight.Sum(),
            stiffness.Sum(),
            magnitude,
            error.Sum()
        );
    }
}
