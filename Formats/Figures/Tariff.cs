using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>A firm's cost of delivering a unit, in doubles and between places of a <see cref="Scatter"/>.</summary>
internal readonly record struct Tariff(double ProductionCost, double TransportRate)
{
    // Beyond this, a cost or a rate draws the same picture, and could overflow.
    private const long Dearest = 1_000_000_000_000;

    /// <summary>Only differences of costs and ratios of rates show, so they are counted from the least.</summary>
    public static Tariff Of(Game game, int firm, Scatter scatter)
    {
        static double Capped(Rational value) => ExactNumber.ToDouble(Exact.Min(value, Dearest));
        Rational leastCost = game.Firms.Min(costs => costs.ProductionCost),
            leastRate = game.Firms.Min(costs => costs.TransportRate);
        return new(
            Capped((game.Firms[firm].ProductionCost - leastCost) / (leastRate * scatter.Scale)),
            Capped(game.Firms[firm].TransportRate / leastRate)
        );
    }

    public double Between((double X, double Y) site, (double X, double Y) place) =>
        ProductionCost
        + TransportRate * Math.Sqrt((place.X - site.X) * (place.X - site.X) + (place.Y - site.Y) * (place.Y - site.Y));
}
