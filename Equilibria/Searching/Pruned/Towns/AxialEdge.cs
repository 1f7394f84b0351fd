using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>
/// An edge rule that keeps the digits which two towns' pulls would cancel. A unit vector's first component is σ − σ·δ, with σ = ±1 and
/// δ = u_y²/(1 + |u_x|). The terms q·σ are summed exactly, and the small terms to a small share of their own size.
/// </summary>
internal static class AxialEdge
{
    // A coordinate's error of 8u turns a unit vector by under 2⁻⁴⁸/d. A checker may need as much again, and the rest is spare.
    private const double Turn = 1.0 / (1L << 46);

    /// <summary>The territory less the far side of a place, if every gradient there points that way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Territory Narrow(
        in Territory territory,
        AlignedMarket market,
        TownPair towns,
        SideLanes lanes,
        (double X, double Y) at
    )
    {
        Vector512<double> zero = Vector512<double>.Zero,
            one = Vector512<double>.One,
            coarse = zero,
            middleX = zero,
            middleY = zero,
            slackX = zero,
            slackY = zero,
            weight = zero,
            closeness = zero;
        while (lanes.MoveNext())
        {
            Vector512<double> isOwn = lanes.IsOwn,
                isOpen = lanes.IsOpen,
                dx = Create(at.X) - market.Buffer.X.Load(lanes.Slot),
                dy = Create(at.Y) - market.Buffer.Y.Load(lanes.Slot),
                q = market.Buffer.Weights.Load(lanes.Slot),
                own = q & isOwn,
                halfOpen = 0.5 * q & isOpen,
                d = Sqrt(dx * dx + dy * dy),
                longer = d + Abs(dx),
                both = one / (d * longer) & (isOwn | isOpen),
                inverse = both * longer,
                sign = CopySign(one, dx),
                ux = dx * inverse,
                uy = dy * inverse,
                shortfall = own * dy * dy * both,
                fine = towns.FineWeights.Load(lanes.Slot) & isOwn,
                turn = Turn * inverse;
            q &= isOwn | isOpen;
            coarse += sign * towns.CoarseWeights.Load(lanes.Slot) & isOwn;
            middleX += sign * (fine - shortfall) + halfOpen * ux;
            middleY += (own + halfOpen) * uy;
            slackX +=
                halfOpen * Abs(ux)
                + PullSums.Relative * (Abs(fine) + shortfall + 2 * halfOpen)
                + q * turn * (Abs(uy) + turn);
            slackY += (halfOpen + PullSums.Relative * q) * Abs(uy) + q * turn;
            (weight, closeness) = (weight + q, Max(closeness, inverse));
        }

        // The comparison also fails for the NaN of a customer at the place.
        if (!(-(-closeness).Least() * Territory.Floor < 1) || double.IsNaN(middleX.Total()))
            return territory;
        double balance = coarse.Total(),
            unseen = Math.ScaleB(weight.Total(), -100) + DistanceSums.Underflow;
        return territory.MoveSideEdges(
            at,
            (balance + middleX.Total(), middleY.Total()),
            (slackX.Total() + PullSums.Relative * Math.Abs(balance) + unseen, slackY.Total() + unseen),
            Territory.Floor * market.Magnitude(at.X, at.Y)
        );
    }
}
