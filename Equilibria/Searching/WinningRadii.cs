using System.Runtime.Intrinsics;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// For each customer, how near the mover must be to win it, when each rival is at the middle of its piece of a segment. These are
/// in the turned market, and kept small: a radius that covers the whole frame is cut, and a negative one is raised, which adds a constant.
/// </summary>
internal sealed class WinningRadii
{
    private const double U = DoubleInterval.Roundoff,
        Farthest = 4;

    // A hopeless customer stays this far out of reach, so that no square counts it as doubtful.
    private const double Margin = 3;

    /// <exception cref="TooManyTiesException">The costs are beyond the range of doubles.</exception>
    public WinningRadii(AlignedMarket market, Rival[] rivals)
    {
        int count = market.Points.Count,
            length = market.Buffer.X.Length;
        AtMiddle = new double[length];
        AtMiddle.AsSpan(0, count).Fill(double.PositiveInfinity);
        double[] rise = new double[length];
        foreach ((int index, Rival rival) in rivals.Index())
        {
            ((double x, double y), (double stepX, double stepY)) = (
                market.Turn(rival.MiddleX, rival.MiddleY),
                market.Turn((rival.X1 - rival.X0) / 2, (rival.Y1 - rival.Y0) / 2)
            );
            DoubleInterval surcharge = rival.Surcharge * market.Scale;
            double ratio = rival.Ratio.Middle,
                halfLength = ratio * market.Length(stepX, stepY);

            // Turning a rival, measuring from it and scaling by the ratio lose under the distance's rounding times its own length, plus 2.
            Slack = Math.Max(
                Slack,
                rival.Ratio.Upper * (rival.Slack + market.Distance.Rounding * (2 + market.Length(x, y)))
                    + 4 * surcharge.Radius
            );
            if (halfLength > HalfLength)
                (HalfLength, Longest) = (halfLength, index);
            for (int i = 0; i < count; i += Columns.Width)
            {
                (Lanes512 distance, Lanes512 gx, Lanes512 gy) = market.Measure(x, y, i);
                AtMiddle.Store(
                    i,
                    Vector512.Min(AtMiddle.Load(i), Vector512.Create(surcharge.Middle) + ratio * distance.Value)
                );
                rise.Store(i, ratio * (gx.Value * stepX + gy.Value * stepY));
            }
        }

        AtMiddle.AsSpan(count).Clear();

        // The sums' own bound is for radii within 8, and a long piece can carry them beyond.
        Slack += SquareSums.ErrorPerWeight * Math.Max(0, HalfLength - 2);
        if (!(Slack < 1 && HalfLength < 1L << 40))
            throw new TooManyTiesException();

        // A customer whom the mover cannot win costs that much less than one at radius 0.
        double[] start = new double[length],
            end = new double[length];
        double below = 0;
        for (int i = 0; i < count; i++)
        {
            double floor = Math.Min(0, AtMiddle[i] + Reach + Margin);
            (AtMiddle[i], below) = (AtMiddle[i] - floor, below - market.Points.Weights[i] * floor);

            // One rival's cost is above its tangent. Of several, only how far each can fall is used.
            (start[i], end[i]) =
                rivals.Length == 1
                    ? (AtMiddle[i] - rise[i], AtMiddle[i] + rise[i])
                    : (AtMiddle[i] - HalfLength, AtMiddle[i] - HalfLength);
            (AtMiddle[i], start[i], end[i]) = (
                Math.Min(AtMiddle[i], Farthest + Reach),
                Math.Min(start[i], Farthest),
                Math.Min(end[i], Farthest)
            );
        }

        Shortfall = DoubleInterval.Around(below, 2 * (count + 8) * U * below);
        Tangents = HalfLength > 0 ? (start, end) : null;
    }

    public double[] AtMiddle { get; }

    /// <summary>Lower bounds whose sums bound the social cost from below at one end or the other; null if the rivals are points.</summary>
    public (double[] Start, double[] End)? Tangents { get; }

    /// <summary>What raising the radii of hopeless customers has added to the social cost.</summary>
    public DoubleInterval Shortfall { get; }

    /// <summary>The rounding error of a radius.</summary>
    public double Slack { get; }

    /// <summary>The most that a radius changes as the rivals leave their middles.</summary>
    public double HalfLength { get; }

    /// <summary>The rival whose piece changes the radii most.</summary>
    public int Longest { get; }

    public double Reach => HalfLength + Slack;
}
