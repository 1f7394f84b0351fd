using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// For each customer, how near the mover must be to win it, when each rival is at the middle of its piece of a segment. These are
/// in the turned market, and kept small: a radius that covers the whole frame is capped, and a negative one is raised, which adds a constant.
/// </summary>
internal sealed class WinningRadii
{
    private const double U = DoubleInterval.Roundoff,
        Farthest = 4;

    // A hopeless customer keeps a radius this far below zero, so that no square counts it as doubtful.
    private const double Margin = 3;

    private readonly AlignedMarket market;
    private readonly Offer[] offers;

    /// <exception cref="TooManyTiesException">The costs are beyond the range of doubles.</exception>
    public WinningRadii(AlignedMarket market, Rival[] rivals)
    {
        (this.market, offers) = (market, new Offer[rivals.Length]);
        foreach ((int index, Rival rival) in rivals.Index())
        {
            ((double x, double y), (double stepX, double stepY)) = (
                market.Place(rival.MiddleX, rival.MiddleY),
                market.Turn((rival.X1 - rival.X0) / 2, (rival.Y1 - rival.Y0) / 2)
            );
            DoubleInterval surcharge = rival.Surcharge * market.Scale;
            offers[index] = new(x, y, stepX, stepY, surcharge.Middle, rival.Ratio.Middle);

            // Turning a rival, measuring from it and scaling by the ratio lose under the distance's rounding times its own length, plus 2.
            Slack = Math.Max(
                Slack,
                rival.Ratio.Upper * (rival.Slack + market.Distance.Rounding * (2 + market.Length(x, y)))
                    + 4 * surcharge.Radius
                    + rival.Blur * market.Scale.Upper
            );
            if (rival.Ratio.Middle * market.Length(stepX, stepY) is var halfLength && halfLength > HalfLength)
                (HalfLength, Longest) = (halfLength, index);
        }

        if (!(Slack < 1 && HalfLength < 1L << 40))
            throw new TooManyTiesException();

        // Under a rival that produces as cheaply as anybody, a customer costs exactly 0. However heavy it is, it then adds no error.
        int[] apart =
        [
            .. rivals
                .Select(rival => rival.Customer)
                .OfType<int>()
                .Distinct()
                .Select(position => market.Clusters.SlotOf[position]),
        ];
        (double[] middle, double[]? start, double[]? end, double below) = Radii();
        CappedCosts Costs(double[] radii)
        {
            foreach (int slot in apart)
                radii[slot] = 0;
            return new(market, radii, Tilt, apart);
        }

        (AtMiddle, Tangents) = (Costs(middle), start is null || end is null ? null : (Costs(start), Costs(end)));
        Shortfall = DoubleInterval.Around(below, 2 * (market.Points.Count + 8) * U * below);
        Weight = WeightWithout(apart) * (1 + PullSums.Relative);
    }

    public CappedCosts AtMiddle { get; }

    /// <summary>Lower bounds whose sums bound the social cost from below at one end or the other; null if the rivals are points.</summary>
    public (CappedCosts Start, CappedCosts End)? Tangents { get; }

    /// <summary>What raising the radii of hopeless customers has added to the social cost.</summary>
    public DoubleInterval Shortfall { get; }

    /// <summary>At least the weight of the customers whose radii are not exact.</summary>
    public double Weight { get; }

    /// <summary>The rounding error of a radius.</summary>
    public double Slack { get; }

    /// <summary>The most that a radius changes as the rivals leave their middles.</summary>
    public double HalfLength { get; }

    /// <summary>The rival whose piece changes the radii most.</summary>
    public int Longest { get; }

    public double Uncertainty => HalfLength + Slack;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double[] Middle, double[]? Start, double[]? End, double Below) Radii()
    {
        int length = market.Clusters.Count * Clusters.Size;
        double[] middle = new double[market.Buffer.X.Length];
        (double[]? start, double[]? end) =
            HalfLength > 0 ? (new double[middle.Length], new double[middle.Length]) : (null, null);
        Vector512<double> below = Vector512<double>.Zero,
            farthest = Vector512.Create(Farthest);
        for (int i = 0; i < length; i += Columns.Width)
        {
            Vector512<double> radius = Vector512.Create(double.PositiveInfinity),
                rise = Vector512<double>.Zero;
            foreach (Offer offer in offers)
            {
                (Lanes512 distance, Lanes512 gx, Lanes512 gy) = market.Measure(offer.X, offer.Y, i);
                radius = Vector512.MinNative(radius, Vector512.Create(offer.Surcharge) + offer.Ratio * distance.Value);
                rise = offer.Ratio * (gx.Value * offer.StepX + gy.Value * offer.StepY);
            }

            // A customer whom the mover cannot win costs that much less than one at radius 0.
            Vector512<double> floor = Vector512.MinNative(
                Vector512<double>.Zero,
                radius + Vector512.Create(Uncertainty + Margin)
            );
            (radius, below) = (radius - floor, below - market.Buffer.Weights.Load(i) * floor);
            middle.Store(i, Vector512.MinNative(radius, farthest + Vector512.Create(Uncertainty)));

            // One rival's cost is above its tangent. Of several, only how far each can fall is used.
            start?.Store(
                i,
                Vector512.MinNative(
                    farthest,
                    offers.Length == 1 ? radius - rise : radius - Vector512.Create(HalfLength)
                )
            );
            end?.Store(
                i,
                Vector512.MinNative(
                    farthest,
                    offers.Length == 1 ? radius + rise : radius - Vector512.Create(HalfLength)
                )
            );
        }

        return (middle, start, end, below.Total());
    }

    /// <summary>The gradient of the cheapest rival's cost at a place, were distances Euclidean. Any vector would be valid.</summary>
    private (double X, double Y) Tilt(double x, double y)
    {
        ((double, double) tilt, double least) = (default, double.PositiveInfinity);
        foreach (Offer offer in offers)
        {
            double distance = Doubles.Length(x - offer.X, y - offer.Y),
                cost = offer.Surcharge + offer.Ratio * distance,
                scale = Math.Min(offer.Ratio, 1 << 20) / (distance + DistanceSums.Underflow);
            if (cost < least)
                (tilt, least) = ((scale * (x - offer.X), scale * (y - offer.Y)), cost);
        }

        return tilt;
    }

    private double WeightWithout(int[] slots)
    {
        Clusters clusters = market.Clusters;
        int[] opened = [.. slots.Select(slot => slot / Clusters.Size).Distinct()];
        return clusters.Weight.Where((_, cluster) => !opened.Contains(cluster)).Sum()
            + opened
                .SelectMany(cluster => Clusters.Slots(cluster, clusters.Whole[cluster]))
                .Except(slots)
                .Sum(slot => market.Buffer.Weights[slot]);
    }

    /// <summary>A rival in the turned market: its middle, the step from there to an end, and its costs relative to the mover's.</summary>
    private readonly record struct Offer(
        double X,
        double Y,
        double StepX,
        double StepY,
        double Surcharge,
        double Ratio
    );
}
