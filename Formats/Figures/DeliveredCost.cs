using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>A firm's cost of delivering a unit, in doubles and between places of a <see cref="Scatter"/>, under the p-norm with some exponent.</summary>
internal readonly record struct DeliveredCost(double ProductionCost, double TransportRate, double Exponent)
{
    // Beyond this, a cost or a rate draws the same picture, and could overflow.
    private const long Dearest = 1_000_000_000_000;

    /// <summary>Only differences of costs and ratios of rates show, so they are counted from the least.</summary>
    public static DeliveredCost Of(Game game, int firm, Scatter scatter)
    {
        static double Capped(Rational value) => ExactNumber.ToDouble(Exact.Min(value, Dearest));
        Rational leastCost = game.Firms.Min(costs => costs.ProductionCost),
            leastRate = game.Firms.Min(costs => costs.TransportRate);
        return new(
            Capped((game.Firms[firm].ProductionCost - leastCost) / (leastRate * scatter.Scale)),
            Capped(game.Firms[firm].TransportRate / leastRate),
            game.Distance switch
            {
                PowerDistance power => ExactNumber.ToDouble(power.P),
                { Name: "manhattan" } => 1,
                { Name: "euclidean" } => 2,
                { Name: "chebyshev" } => double.PositiveInfinity,
                _ => throw new NotSupportedException($"Figures cannot draw the {game.Distance} distance."),
            }
        );
    }

    /// <summary>The cost; or, if that is above a ceiling, possibly a lesser number that is too.</summary>
    public double Between(
        (double X, double Y) site,
        (double X, double Y) place,
        double ceiling = double.PositiveInfinity
    )
    {
        (double x, double y) = (Math.Abs(place.X - site.X), Math.Abs(place.Y - site.Y));
        double longer = Math.Max(x, y);
        return ProductionCost
            + TransportRate
                * Exponent switch
                {
                    1 => x + y,
                    2 => Math.Sqrt(x * x + y * y),
                    _ when double.IsInfinity(Exponent) || ProductionCost + TransportRate * longer > ceiling => longer,
                    _ => Math.Pow(Math.Pow(x, Exponent) + Math.Pow(y, Exponent), 1 / Exponent),
                };
    }
}
