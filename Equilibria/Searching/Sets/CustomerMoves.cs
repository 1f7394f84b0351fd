using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Refutes most assignments of a small market in doubles, by a firm's move to a customer's place. A firm with no share has none yet, or is idle.</summary>
internal sealed class CustomerMoves(FramedGame game)
{
    // Sums of at most 40 products that are not negative are off by far less.
    private const double Up = 1 + 1.0 / (1L << 40);

    private const int MostPieces = 4096;

    private readonly double[] weights = game.Points.Weights;

    // Each firm's unit costs from each customer's place.
    private readonly DoubleInterval[][][] atCustomers =
    [
        .. game.AllFirms.Select(firm =>
            Array.ConvertAll(game.Points.All.Members(), position =>
                Share.CostsFrom(game, firm, Whereabouts.At(game.Points[position]))
            )
        ),
    ];

    /// <summary>Whether a complete assignment is refuted on each product of pieces of its segments.</summary>
    public bool RefuteThroughout(Share?[] shares)
    {
        int pieces = 0;
        bool IsRefuted()
        {
            if (SomePays(shares, isComplete: true))
                return true;
            if (
                shares.Where(share => share?.Halves is not null).MinBy(share => share!.Halvings) is not { } whole
                || ++pieces > MostPieces
            )
            {
                return false;
            }

            int firm = Array.IndexOf(shares, whole);
            bool isRefuted = Array.TrueForAll(whole.Halves!, half =>
            {
                shares[firm] = half;
                return Array.Exists(shares, rival => rival is not null && !half.Fits(rival)) || IsRefuted();
            });
            shares[firm] = whole;
            return isRefuted;
        }

        return IsRefuted();
    }

    /// <summary>Whether a move lowers the cost of those served so far. More firms and customers can only add to that saving.</summary>
    public bool SomePays(Share?[] shares, bool isComplete)
    {
        Span<double> without = stackalloc double[weights.Length];
        for (int mover = 0; mover < shares.Length; mover++)
        {
            if (shares[mover] is null && !isComplete)
                continue;
            double before = CostWithout(mover, shares, without);
            foreach (DoubleInterval[] moved in atCustomers[mover])
            {
                double after = 0;
                for (int position = 0; position < weights.Length; position++)
                    after += weights[position] * double.MinNative(without[position], moved[position].Upper);
                if (after * Up + DistanceSums.Underflow < Math.Min(before, double.MaxValue))
                    return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Bounds each customer's cost without the mover: from above if it is the mover's own, and else from below, since the mover
    /// then saves at least that much. It returns the present cost, with those lower bounds.
    /// </summary>
    private double CostWithout(int mover, Share?[] shares, Span<double> without)
    {
        double before = shares[mover]?.Total.Lower ?? 0;
        without.Clear();
        for (int firm = 0; firm < shares.Length; firm++)
        {
            for (ulong rest = shares[firm]?.Customers ?? 0; rest != 0; rest &= rest - 1)
            {
                int position = (int)ulong.TrailingZeroCount(rest);
                if (firm != mover)
                {
                    before +=
                        weights[position]
                        * (without[position] = Math.Clamp(shares[firm]!.Costs[position].Lower, 0, 1L << 60));
                    continue;
                }

                without[position] = double.PositiveInfinity;
                for (int rival = 0; rival < shares.Length; rival++)
                {
                    if (rival != mover && shares[rival] is { } share)
                        without[position] = Math.Min(without[position], share.Costs[position].Upper);
                }
            }
        }

        return before;
    }
}
