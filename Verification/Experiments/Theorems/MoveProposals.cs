using System.Numerics;
using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>Proposes, in doubles, where a firm should move. Lengths are in steps of the grid, from its south-west corner.</summary>
internal sealed class MoveProposals(RoundedGame game)
{
    private const int Rounds = 4;

    private readonly Spot[] places = Array.ConvertAll(game.Places, place => SpotOf(game, place));

    private readonly double[] demands = Array.ConvertAll(game.Demands, demand =>
        ExactNumber.ToDouble(new(demand, game.Demands.Max()))
    );

    /// <summary>The site that serves most cheaply, of those that descents from a few starts radii.</summary>
    /// <param name="firm">The mover.</param>
    /// <param name="rivalPrices">What each customer costs its rival, at least.</param>
    /// <param name="starts">Where to descend from, besides the best customer.</param>
    public GridPoint Best(int firm, BigInteger[] rivalPrices, params GridPoint[] starts)
    {
        // How near the firm must come to win each customer.
        double[] radii = Array.ConvertAll(rivalPrices, price =>
            (double)((price - game.Costs[firm]) / game.Rates[firm])
        );
        Spot best = starts
            .Select(start => SpotOf(game, start))
            .Append(places.MaxBy(place => Profit(place, radii)))
            .Select(start => Descend(start, radii))
            .MaxBy(site => Profit(site, radii));
        return Array.IndexOf(places, best) is >= 0 and int customer
            ? game.Places[customer]
            : new(game.Extent.West + new BigInteger(best.X), game.Extent.South + new BigInteger(best.Y));
    }

    private static Spot SpotOf(RoundedGame game, GridPoint point) =>
        new((double)(point.X - game.Extent.West), (double)(point.Y - game.Extent.South));

    private double Profit(Spot site, double[] radii)
    {
        double profit = 0;
        for (int customer = 0; customer < places.Length; customer++)
            profit += demands[customer] * Math.Max(0, radii[customer] - site.DistanceTo(places[customer]));
        return profit;
    }

    /// <summary>Weiszfeld's steps for the customers won, each stretched while that helps, or onto the one that pulls most.</summary>
    private Spot Descend(Spot site, double[] radii)
    {
        double profit = Profit(site, radii);
        for (int round = 0; round < Rounds; round++)
        {
            (Spot pull, double weights, double heaviest, Spot anchor) = (default, 0, 0, site);
            foreach ((int customer, Spot place) in places.Index())
            {
                double distance = site.DistanceTo(place),
                    weight = distance > 0 && distance < radii[customer] ? demands[customer] / distance : 0;
                (pull, weights) = (pull + weight * (place - site), weights + weight);
                if (weight > heaviest)
                    (heaviest, anchor) = (weight, place);
            }

            bool Improves(Spot next)
            {
                double there = Profit(next, radii);
                if (!(there > profit))
                    return false;
                (site, profit) = (next, there);
                return true;
            }

            Spot from = site;
            Spot Stretched(double factor) => from + factor / weights * pull;
            double stretch = 1;
            while (Improves(Stretched(stretch)))
                stretch *= 3;
            if (!Improves(anchor) && site == from && !Improves(Stretched(0.25)))
                break;
        }

        return site;
    }
}
