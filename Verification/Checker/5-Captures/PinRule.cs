namespace LocationGame.Checker;

/// <summary>Shows that a customer is the only Weber point of itself, some sure customers, and any of some others.</summary>
internal static class PinRule
{
    private const int MostHalvings = 14;

    /// <summary>Whether the pull along every u is below the customer's demand times ‖u‖.</summary>
    /// <remarks>
    /// That pull is convex and homogeneous in u, and ‖u‖ is at least g·u for any gradient g. So two directions answer
    /// for all between them, if the gradient at their middle does for both. Otherwise that angle is halved.
    /// </remarks>
    public static bool Holds(Market market, int customer, IEnumerable<int> sure, IEnumerable<int> others)
    {
        var (norm, precision) = (market.Smooth, market.Ladder.At(53));

        // Near an axis a gradient is far more sensitive than its offset, so directions are taken exactly.
        Term<Interval> Pull(int j)
        {
            var (line, sign) = (market.Places[j] - market.Places[customer]).Direction();
            return norm.At(sign * Interval.Of(line.X), sign * Interval.Of(line.Y), market.Demands[j].Rough, precision);
        }
        Term<Interval>[] Pulls(IEnumerable<int> set) =>
            [.. market.Ladder.Polling(set).Where(j => j != customer).Select(Pull)];
        var doubtful = Pulls(others);
        var certain = Pulls(sure)
            .Aggregate((X: (Interval)0, Y: (Interval)0), (sum, pull) => (sum.X + pull.Gx, sum.Y + pull.Gy));

        bool IsHeld((double X, double Y) u, Term<Interval> hold) =>
            doubtful
                .Aggregate((hold.Gx - certain.X) * u.X + (hold.Gy - certain.Y) * u.Y, (spare, pull) =>
                    spare - Interval.Max(0, pull.Gx * u.X + pull.Gy * u.Y)
                )
                .IsPositive;
        bool IsHeldBetween((double X, double Y) a, (double X, double Y) b, int halvings)
        {
            precision.StopIfCancelled();
            var middle = (X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2);
            var hold = norm.At<Interval>(middle.X, middle.Y, market.Demands[customer].Rough, precision);
            return (IsHeld(a, hold) && IsHeld(b, hold))
                || (halvings > 0 && IsHeldBetween(a, middle, halvings - 1) && IsHeldBetween(middle, b, halvings - 1));
        }
        (double, double)[] axes = [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 0)];
        return axes.Zip(axes[1..]).All(pair => IsHeldBetween(pair.First, pair.Second, MostHalvings));
    }
}
