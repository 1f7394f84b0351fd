using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>One thread's tests of a box for one set of active firms, which it numbers from 0 in their order.</summary>
/// <remarks>
/// Costs are in units of the greatest rate. A term of a slope is at most twice the vectors' longest side, and one of a move at most 16;
/// each passes through at most n/8 + 64 roundings. The margins are those errors, plus twice what a checker is promised.
/// </remarks>
internal sealed class BoxTests
{
    /// <summary>Costs nearer than this count as possibly equal.</summary>
    public const double Slack = 1.0 / (1L << 42);

    // A dearer firm wins nobody in the frame, nor undercuts anybody.
    private const double Dearest = 8;
    private const int LongestVector = 1024;

    private readonly int[] firms;
    private readonly int count;
    private readonly double idleCost,
        slopeMargin,
        moveMargin;
    private readonly double[] xs,
        ys,
        weights,
        live,
        leastLow,
        nextLow,
        leastHigh,
        nextHigh,
        choices,
        measured,
        scratch;

    public BoxTests(FramedGame game, Subdivision subdivision, int[] firms)
    {
        (PointSet points, this.firms, count) = (game.Points, firms, game.Points.Count);
        (xs, ys, weights) = (
            Columns.Padded(subdivision.X, subdivision.X[0]),
            Columns.Padded(subdivision.Y, subdivision.Y[0]),
            Columns.Padded(points.Weights, 0)
        );
        live = Columns.Padded([.. Enumerable.Repeat(1.0, count)], 0);
        double[] Column() => new double[xs.Length];
        (leastLow, nextLow, leastHigh, nextHigh, choices, measured, scratch) = (
            Column(),
            Column(),
            Column(),
            Column(),
            Column(),
            Column(),
            Column()
        );

        Rationals.Rational unit = firms.Max(firm => game.Firms[firm].TransportRate);
        double Cost(int firm) => Math.Min(Dearest, ExactNumber.ToDouble(game.Firms[firm].ProductionCost / unit));
        Bounds =
        [
            .. firms.Select(firm =>
                FirmBounds.Under(
                    game.Distance,
                    xs,
                    ys,
                    Cost(firm),
                    ExactNumber.ToDouble(game.Firms[firm].TransportRate / unit)
                )
            ),
        ];
        idleCost = game.AllFirms.Except(firms).Select(Cost).DefaultIfEmpty(double.PositiveInfinity).Min();
        double weight = weights.Sum(),
            rounding = (count / Columns.Width + 64) * DoubleInterval.Roundoff;
        (slopeMargin, moveMargin) = (
            weight * (1.0 / (1 << 29) + 4 * rounding),
            weight * (1.0 / (1L << 32) + 16 * rounding)
        );
    }

    public FirmBounds[] Bounds { get; }

    /// <summary>The number of possible firms, less one, summed over the customers.</summary>
    public double Doubt { get; private set; }

    /// <summary>Measures the box, and tries the tests that need no site to move to.</summary>
    public bool Refute(Rectangle[] box, BoxNode node)
    {
        for (int k = 0; k < box.Length; k++)
            Bounds[k].Measure(box[k]);
        Rank();
        if (
            idleCost < Dearest
            && leastLow.AsSpan(0, count).IndexOfAnyInRange(idleCost + Slack, double.MaxValue) is >= 0 and var dear
        )
        {
            return node.Take(BoxStep.Idle, [], dear);
        }

        double[] vectors = new double[2 * firms.Length];
        for (int k = 0; k < firms.Length; k++)
        {
            if (!Gradient(Bounds[k], out vectors[2 * k], out vectors[2 * k + 1]))
                return node.Take(BoxStep.Empty, [firms[k]]);
        }

        return RefuteBySlope(vectors, node);
    }

    public int[] Possible(int position) =>
        [.. Enumerable.Range(0, firms.Length).Where(k => Bounds[k].Low[position] <= leastHigh[position] + Slack)];

    /// <summary>The one firm that is possible for a customer; −1 if there are several.</summary>
    public int OnlyPossible(int position)
    {
        if (choices[position] > 1)
            return -1;
        int k = 0;
        while (Bounds[k].Low[position] > leastHigh[position] + Slack)
            k++;
        return k;
    }

    /// <summary>How much more than its margin a move is proved to pay throughout the box, and a better site to try next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Gain, (double X, double Y) Better) Move(int k, (double X, double Y) site)
    {
        FirmBounds firm = Bounds[k];
        firm.DistancesFrom(site.X, site.Y, measured);
        Vector512<double> zero = Vector512<double>.Zero,
            cost = Create(firm.Cost),
            rate = Create(firm.Rate),
            tiny = Create(1.0 / (1 << 30)),
            plain = zero,
            northEast = zero,
            northWest = zero,
            southEast = zero,
            southWest = zero,
            sumX = zero,
            sumY = zero,
            sum = zero;
        for (int i = 0; i < xs.Length; i += Columns.Width)
        {
            Vector512<double> q = weights.Load(i),
                low = firm.Low.Load(i),
                distance = measured.Load(i),
                there = cost + rate * distance,
                rivalLow = ConditionalSelect(
                    Vector512.Equals(low, leastLow.Load(i)),
                    nextLow.Load(i),
                    leastLow.Load(i)
                ),
                rivalHigh = ConditionalSelect(
                    Vector512.Equals(firm.High.Load(i), leastHigh.Load(i)),
                    nextHigh.Load(i),
                    leastHigh.Load(i)
                ),
                after = MinNative(there, rivalHigh),
                won = MaxNative(zero, rivalLow - there);
            Vector512<double> right = firm.Tangent.Right.Load(i),
                up = firm.Tangent.Up.Load(i),
                saved = firm.Tangent.Centre.Load(i) - after,
                rising = right + up,
                falling = right - up,
                pull = q / (distance + tiny) & LessThan(there + there, rivalLow + rivalHigh);
            plain += q * MinNative(low - after, won);
            northEast += q * MinNative(saved + rising, won);
            southWest += q * MinNative(saved - rising, won);
            southEast += q * MinNative(saved + falling, won);
            northWest += q * MinNative(saved - falling, won);
            sumX += pull * xs.Load(i);
            sumY += pull * ys.Load(i);
            sum += pull;
        }

        double corners = Math.Min(
                Math.Min(northEast.Total(), northWest.Total()),
                Math.Min(southEast.Total(), southWest.Total())
            ),
            total = sum.Total();
        return (
            Math.Max(plain.Total(), corners) - moveMargin,
            total > 0 ? (sumX.Total() / total, sumY.Total() / total) : site
        );
    }

    /// <summary>Each customer's two least lower bounds and upper bounds, and its number of possible firms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rank()
    {
        Vector512<double> doubt = Vector512<double>.Zero,
            one = Vector512<double>.One,
            far = Create(2 * Dearest),
            slack = Create(Slack);
        for (int i = 0; i < xs.Length; i += Columns.Width)
        {
            Vector512<double> low = far,
                secondLow = far,
                high = far,
                secondHigh = far,
                possible = Vector512<double>.Zero;
            foreach (FirmBounds firm in Bounds)
            {
                Vector512<double> a = firm.Low.Load(i),
                    b = firm.High.Load(i);
                (secondLow, low) = (MinNative(secondLow, MaxNative(low, a)), MinNative(low, a));
                (secondHigh, high) = (MinNative(secondHigh, MaxNative(high, b)), MinNative(high, b));
            }

            foreach (FirmBounds firm in Bounds)
                possible += one & LessThanOrEqual(firm.Low.Load(i), high + slack);
            leastLow.Store(i, low);
            nextLow.Store(i, secondLow);
            leastHigh.Store(i, high);
            nextHigh.Store(i, secondHigh);
            choices.Store(i, possible);
            scratch.Store(i, weights.Load(i) / possible);
            doubt += live.Load(i) * (possible - one);
        }

        Doubt = doubt.Total();
    }

    /// <summary>The gradient when doubtful customers are shared equally. False if the firm is possible for nobody.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Gradient(FirmBounds firm, out double x, out double y)
    {
        Vector512<double> gx = Vector512<double>.Zero,
            gy = gx,
            any = gx,
            slack = Create(Slack);
        for (int i = 0; i < xs.Length; i += Columns.Width)
        {
            Vector512<double> possible = LessThanOrEqual(firm.Low.Load(i), leastHigh.Load(i) + slack),
                share = scratch.Load(i) & possible;
            (gx, gy, any) = (
                gx + share * firm.Gradient.X.Load(i),
                gy + share * firm.Gradient.Y.Load(i),
                any | possible
            );
        }

        (x, y) = (gx.Total(), gy.Total());
        return any.AsInt64() != Vector512<long>.Zero;
    }

    /// <summary>Tries each firm's gradient alone, steepest first, and then all together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RefuteBySlope(double[] vectors, BoxNode node)
    {
        double longest = vectors.Max(Math.Abs);
        if (!(longest > 0))
            return false;
        for (int j = 0; j < vectors.Length; j++)
            vectors[j] = Math.Round(vectors[j] / longest * LongestVector) + 0.0;
        double margin = slopeMargin * LongestVector;
        Vector512<double> zero = Vector512<double>.Zero,
            one = Vector512<double>.One,
            slack = Create(Slack),
            never = Create(2.0 * LongestVector),
            joint = zero;
        Array.Fill(scratch, 2.0 * LongestVector);
        foreach (
            int k in Enumerable
                .Range(0, firms.Length)
                .OrderByDescending(k => Math.Abs(vectors[2 * k]) + Math.Abs(vectors[2 * k + 1]))
        )
        {
            FirmBounds firm = Bounds[k];
            firm.LeastSlopes(vectors[2 * k], vectors[2 * k + 1], measured);
            Vector512<double> alone = zero;
            joint = zero;
            for (int i = 0; i < xs.Length; i += Columns.Width)
            {
                Vector512<double> q = weights.Load(i),
                    possible = LessThanOrEqual(firm.Low.Load(i), leastHigh.Load(i) + slack),
                    least = scratch.Load(i);
                if (possible.AsInt64() != Vector512<long>.Zero)
                {
                    Vector512<double> slope = measured.Load(i);
                    alone +=
                        q
                        * (
                            ConditionalSelect(GreaterThan(choices.Load(i), one), MinNative(zero, slope), slope)
                            & possible
                        );
                    scratch.Store(i, least = MinNative(least, ConditionalSelect(possible, slope, never)));
                }

                joint += q * least;
            }

            if (alone.Total() > margin)
                return node.Take(BoxStep.Slope, [], null, Only(vectors, k));
        }

        return joint.Total() > margin && node.Take(BoxStep.Slope, [], null, vectors);
    }

    private static double[] Only(double[] vectors, int k) => [.. vectors.Select((value, j) => j / 2 == k ? value : 0)];
}
