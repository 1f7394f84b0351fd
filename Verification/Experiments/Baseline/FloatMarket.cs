using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>
/// A market in doubles, for methods that prove nothing. It is shifted and scaled exactly to an extent of 1 and a total
/// demand of 1 before it is rounded, so that fixed tolerances mean the same for every market.
/// </summary>
internal sealed class FloatMarket
{
    private const int MostWeiszfeldSteps = 10_000;
    private const double Rounding = 1e-14;

    private readonly Point corner;
    private readonly Rational extent,
        demand;

    public FloatMarket(Market market)
    {
        corner = new(
            market.Customers.Min(customer => customer.Location.X),
            market.Customers.Min(customer => customer.Location.Y)
        );
        (extent, demand) = (market.Extent.IsZero ? 1 : market.Extent, market.TotalDemand);
        Spots = [.. market.Customers.Select(customer => Enter(customer.Location))];
        Demands = [.. market.Customers.Select(customer => ExactNumber.ToDouble(customer.Demand / demand))];
    }

    public Spot[] Spots { get; }

    public double[] Demands { get; }

    public int Count => Spots.Length;

    public Spot Enter(Point point) =>
        new(ExactNumber.ToDouble((point.X - corner.X) / extent), ExactNumber.ToDouble((point.Y - corner.Y) / extent));

    public (double X, double Y) Leave(Spot spot) =>
        (
            ExactNumber.ToDouble(corner.X + extent * ExactNumber.FromDouble(spot.X)),
            ExactNumber.ToDouble(corner.Y + extent * ExactNumber.FromDouble(spot.Y))
        );

    public double LeaveCost(double cost) => ExactNumber.ToDouble(ExactNumber.FromDouble(cost) * extent * demand);

    /// <summary>Rounds an equilibrium of this market, or of a similar one that <paramref name="back"/> maps onto it.</summary>
    public Sketch Sketch(Equilibrium entry, Func<Point, Point> back, Rational lengthScale)
    {
        Run RoundSite(Site site) => site.Kind == SiteKind.Anywhere ? Run.At(default) : Round(site, back, lengthScale);
        Rational unit = extent * lengthScale * entry.Market.TotalDemand;
        return new(
            RoundSite(entry.First.Site),
            RoundSite(entry.Second.Site),
            ExactNumber.ToDouble(entry.SocialCost.Approximate(unit / 1_000_000_000_000) / unit),
            entry.SocialOptimum == Verdict.Yes
        );
    }

    /// <summary>Rounds a point or a segment in the same way.</summary>
    public Run Round(Site site, Func<Point, Point> back, Rational lengthScale)
    {
        Rational width = extent * lengthScale / 1_000_000_000_000;
        Spot End(RealPoint point) => Enter(back(new Point(point.X.Approximate(width), point.Y.Approximate(width))));
        return new(End(site.From), End(site.To), site.FromIncluded, site.ToIncluded, site.Kind == SiteKind.Segment);
    }

    public double Cost(ReadOnlySpan<int> members, Spot site)
    {
        double cost = 0;
        foreach (int i in members)
            cost += Demands[i] * Spots[i].DistanceTo(site);
        return cost;
    }

    public double Profit(Spot own, Spot rival)
    {
        double profit = 0;
        for (int i = 0; i < Count; i++)
            profit += Demands[i] * Math.Max(0, Spots[i].DistanceTo(rival) - Spots[i].DistanceTo(own));
        return profit;
    }

    /// <summary>
    /// Weiszfeld's iteration until a step is within the tolerance. It cannot reach a customer in finite time, nor leave
    /// one, so the nearest is tested as it goes, and Vardi and Zhang's step leaves one that fails.
    /// </summary>
    public Spot Weiszfeld(int[] members, Spot? start, double tolerance)
    {
        Spot site = start ?? 1.0 / members.Length * members.Aggregate(default(Spot), (sum, i) => sum + Spots[i]);
        for (int step = 0; step < MostWeiszfeldSteps; step++)
        {
            if (step % 16 == 0 && Nearest(members, site) is var nearest && Step(members, nearest) == default)
                return nearest;
            Spot move = Step(members, site);
            site += move;

            // Beside a customer the steps are tiny too, though not next to the distance from it.
            if (move.Length <= tolerance && move.Length <= 1e-5 * Nearest(members, site).DistanceTo(site))
                break;
        }

        return site;
    }

    private Spot Nearest(int[] members, Spot site) => Spots[members.MinBy(i => Spots[i].DistanceTo(site))];

    private Spot Step(int[] members, Spot site)
    {
        Spot pull = default;
        double stiffness = 0,
            here = 0;
        foreach (int i in members)
        {
            double distance = Spots[i].DistanceTo(site);
            if (distance < Rounding)
            {
                here += Demands[i];
            }
            else
            {
                (pull, stiffness) = (
                    pull + Demands[i] / distance * (Spots[i] - site),
                    stiffness + Demands[i] / distance
                );
            }
        }

        // Rounding must not hide a pull that exactly equals the demand.
        return pull.Length <= here * (1 + Rounding) ? default : (1 - here / pull.Length) / stiffness * pull;
    }
}
