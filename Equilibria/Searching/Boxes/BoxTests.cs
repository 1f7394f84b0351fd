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
    public const double Dearest = 8;

    // Weiszfeld's step is about half of Newton's.
    private const double Overshoot = 1.8;

    private const int LongestVector = 1024;

    private readonly int[] firms;
    private readonly BoxCustomers customers;
    private readonly SettledSums[] settled;
    private readonly Disc[] discs;
    private readonly Rectangle root;
    private DoubleInterval? varied;
    private Blur blur;
    private readonly double[] gradients = new double[2 * Game.MaxFirms];
    private readonly int[] sourceIndex;
    private readonly double idleCost,
        slopeMargin,
        moveMargin;
    private readonly double[] leastLow,
        nextLow,
        leastHigh,
        nextHigh,
        highest,
        choices,
        measured,
        scratch;

    public BoxTests(FramedGame game, Subdivision subdivision, int[] firms)
    {
        (this.firms, customers, sourceIndex) = (firms, new(game, subdivision, firms.Length), game.Points.SourceIndex);
        (settled, discs, root) = (new SettledSums[firms.Length], new Disc[firms.Length], subdivision.Root);
        double[] Column() => new double[customers.X.Length];
        (leastLow, nextLow, leastHigh, nextHigh, highest, choices, measured, scratch) = (
            Column(),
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
                    customers,
                    Cost(firm),
                    ExactNumber.ToDouble(game.Firms[firm].TransportRate / unit)
                )
            ),
        ];
        idleCost = game.AllFirms.Except(firms).Select(Cost).DefaultIfEmpty(double.PositiveInfinity).Min();
        double weight = game.Points.Weights.Sum(),
            rounding = (game.Points.Count / Columns.Width + 64) * DoubleInterval.Roundoff;
        (slopeMargin, moveMargin) = (
            weight * (1.0 / (1 << 29) + 4 * rounding),
            weight * (1.0 / (1L << 32) + 16 * rounding)
        );
    }

    public FirmBounds[] Bounds { get; }

    /// <summary>The number of ways to give each customer to a possible firm; infinite if it is beyond doubles.</summary>
    public double Ways { get; private set; }

    /// <summary>Whether a trial of a move costs a pass over only those customers that are near a boundary.</summary>
    public bool HasClusters => customers.CanSettle;

    /// <summary>Measures the box, and tries the tests that need no site to move to.</summary>
    /// <param name="box">Each firm's rectangle.</param>
    /// <param name="moves">About where each firm's move will go; null for anywhere. It affects only how sharp that test is.</param>
    public BoxStep? Refute(Rectangle[] box, (double X, double Y)[]? moves)
    {
        if (customers.CanSettle)
            Settle(box, moves);
        for (int k = 0; k < box.Length; k++)
            Bounds[k].Measure(box[k]);
        Rank();
        for (int i = 0; idleCost < Dearest && i < customers.Length; i++)
        {
            if (leastLow[i] >= idleCost + Slack && customers.Numbers[i] > 0)
                return new(BoxRule.Idle, sourceIndex[(int)customers.Numbers[i] - 1]);
        }

        for (int k = 0; k < firms.Length; k++)
        {
            if (!Gradient(k, out gradients[2 * k], out gradients[2 * k + 1]))
                return new(BoxRule.Empty, firms[k]);
        }

        return RefuteBySlope([.. gradients.AsSpan(0, 2 * firms.Length)]);
    }

    /// <summary>A site to try, drawn part of the way to where the firm's customers pull it from its centre in this box.</summary>
    public (double X, double Y) Adjusted(int k, (double X, double Y) site)
    {
        const double Share = 0.4;
        if (!(settled[k].Stiffness > 0))
            return site;
        double step = Overshoot / settled[k].Stiffness;
        return WithinRoot(
            site.X + Share * (discs[k].X - step * gradients[2 * k] - site.X),
            site.Y + Share * (discs[k].Y - step * gradients[2 * k + 1] - site.Y)
        );
    }

    /// <summary>The most that the parameter's range blurs the cost of a customer who is in doubt, to compare with the sides of the box.</summary>
    public double BlurOfDoubt()
    {
        double cost = 0;
        for (int i = 0; i < customers.Length; i++)
            cost = choices[i] > 1 && leastHigh[i] > cost ? leastHigh[i] : cost;
        return 2 * (blur.Absolute + blur.Relative * cost);
    }

    public void Forget() => customers.Forget();

    /// <summary>Makes the tests of two firms hold throughout a range of a parameter.</summary>
    public void Vary(VariedGame game, DoubleInterval range)
    {
        if (varied is { } last && (last.Lower, last.Upper) == (range.Lower, range.Upper))
            return;
        ((double Cost, double Rate)[] middle, blur) = game.Around(range);
        foreach ((FirmBounds firm, (double cost, double rate)) in Bounds.Zip(middle))
            firm.Reprice(cost, rate);
        varied = range;
        customers.Forget();
    }

    public bool IsPossible(int k, int position) =>
        customers.IndexOf(position) is var i && i < 0 ? k == ~i : Bounds[k].Low[i] <= highest[i];

    /// <summary>The one firm that is possible for a customer; −1 if there are several.</summary>
    public int OnlyPossible(int position)
    {
        int i = customers.IndexOf(position),
            k = 0;
        if (i < 0 || choices[i] > 1)
            return i < 0 ? ~i : -1;
        while (Bounds[k].Low[i] > highest[i])
            k++;
        return k;
    }

    /// <summary>How much more than its margin a move is proved to pay throughout the box, and a better site to try next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Gain, (double X, double Y) Better) Move(int k, Rectangle sites, (double X, double Y) site)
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
        for (int i = 0; i < customers.Length; i += Columns.Width)
        {
            Vector512<double> q = customers.Weights.Load(i),
                low = firm.Low.Load(i),
                distance = measured.Load(i),
                there = cost + rate * distance,
                rivalLow = blur.Below(
                    ConditionalSelect(Vector512.Equals(low, leastLow.Load(i)), nextLow.Load(i), leastLow.Load(i))
                ),
                rivalHigh = blur.Above(
                    ConditionalSelect(
                        Vector512.Equals(firm.High.Load(i), leastHigh.Load(i)),
                        nextHigh.Load(i),
                        leastHigh.Load(i)
                    )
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
            sumX += pull * customers.X.Load(i);
            sumY += pull * customers.Y.Load(i);
            sum += pull;
        }

        // A settled customer adds at least what the move saves on it if it is the mover's own, and else at least nothing.
        (SettledSums own, Disc disc) = (settled[k], discs[k]);
        double nearer = firm.Rate * (own.Cost - customers.CostFrom(k, site.X, site.Y)),
            east = firm.Rate * own.Gx * sites.Width / 2,
            north = firm.Rate * own.Gy * sites.Height / 2,
            corners = Math.Min(
                Math.Min(northEast.Total() + east + north, northWest.Total() - east + north),
                Math.Min(southEast.Total() + east - north, southWest.Total() - east - north)
            ),
            gain = nearer + Math.Max(plain.Total() - firm.Rate * own.Weight * disc.Radius, corners) - moveMargin;

        double open = sum.Total(),
            step = open + own.Stiffness > 0 ? Overshoot / (open + own.Stiffness) : 0,
            dx = site.X - disc.X,
            dy = site.Y - disc.Y;
        return (
            gain,
            WithinRoot(
                site.X - step * (open * site.X - sumX.Total() + own.Gx + own.Hxx * dx + own.Hxy * dy),
                site.Y - step * (open * site.Y - sumY.Total() + own.Gy + own.Hxy * dx + own.Hyy * dy)
            )
        );
    }

    private (double X, double Y) WithinRoot(double x, double y) =>
        (Math.Clamp(x, root.Left, root.Right), Math.Clamp(y, root.Bottom, root.Top));

    private void Settle(Rectangle[] box, (double X, double Y)[]? moves)
    {
        Span<Disc> withMoves = stackalloc Disc[box.Length];
        for (int k = 0; k < box.Length; k++)
        {
            discs[k] = box[k].Disc;
            double step = moves is null
                ? Dearest
                : Doubles.Length(moves[k].X - discs[k].X, moves[k].Y - discs[k].Y) / 2;
            withMoves[k] = discs[k] with { Radius = step > discs[k].Radius ? step : discs[k].Radius };
        }

        if (customers.Settle(Bounds, withMoves, blur))
            Array.ForEach(Bounds, firm => firm.Forget());
        for (int k = 0; k < box.Length; k++)
        {
            if (!Bounds[k].Knows(box[k]))
                settled[k] = customers.SumsFrom(k, discs[k].X, discs[k].Y);
        }
    }

    /// <summary>Each customer's two least lower bounds and upper bounds, and its number of possible firms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rank()
    {
        Vector512<double> ways = Vector512<double>.One,
            one = Vector512<double>.One,
            far = Create(2 * Dearest),
            slack = Create(Slack);
        for (int i = 0; i < customers.Length; i += Columns.Width)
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

            Vector512<double> most = blur.Above(high) + slack;
            highest.Store(i, most);
            foreach (FirmBounds firm in Bounds)
                possible += one & LessThanOrEqual(firm.Low.Load(i), most);
            leastLow.Store(i, low);
            nextLow.Store(i, secondLow);
            leastHigh.Store(i, high);
            nextHigh.Store(i, secondHigh);
            choices.Store(i, possible);
            scratch.Store(i, customers.Weights.Load(i) / possible);
            ways *= ConditionalSelect(GreaterThan(customers.Numbers.Load(i), Vector512<double>.Zero), possible, one);
        }

        Ways = 1;
        for (int lane = 0; lane < Columns.Width; lane++)
            Ways *= ways[lane];
    }

    /// <summary>The gradient when doubtful customers are shared equally. False if the firm is possible for nobody.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Gradient(int k, out double x, out double y)
    {
        FirmBounds firm = Bounds[k];
        Vector512<double> gx = Vector512<double>.Zero,
            gy = gx,
            any = gx;
        for (int i = 0; i < customers.Length; i += Columns.Width)
        {
            Vector512<double> possible = LessThanOrEqual(firm.Low.Load(i), highest.Load(i)),
                share = scratch.Load(i) & possible;
            (gx, gy, any) = (
                gx + share * firm.Gradient.X.Load(i),
                gy + share * firm.Gradient.Y.Load(i),
                any | possible
            );
        }

        (x, y) = (gx.Total() + settled[k].Gx, gy.Total() + settled[k].Gy);
        return any.AsInt64() != Vector512<long>.Zero || customers.HasSettled(k);
    }

    /// <summary>Tries each firm's gradient alone, steepest first, and then all together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BoxStep? RefuteBySlope(Span<double> vectors)
    {
        double longest = 0,
            margin = slopeMargin * LongestVector,
            allSettled = 0;
        foreach (double component in vectors)
            longest = Math.Max(longest, Math.Abs(component));
        if (!(longest > 0))
            return null;
        Span<int> steepestFirst = stackalloc int[firms.Length];
        for (int k = 0; k < firms.Length; k++)
        {
            vectors[2 * k] = Math.Round(vectors[2 * k] / longest * LongestVector);
            vectors[2 * k + 1] = Math.Round(vectors[2 * k + 1] / longest * LongestVector);
            steepestFirst[k] =
                (2 * LongestVector - (int)(Math.Abs(vectors[2 * k]) + Math.Abs(vectors[2 * k + 1]))) * Game.MaxFirms
                + k;
        }

        steepestFirst.Sort();
        Vector512<double> zero = Vector512<double>.Zero,
            one = Vector512<double>.One,
            never = Create(2.0 * LongestVector),
            joint = zero;
        Array.Fill(scratch, 2.0 * LongestVector, 0, customers.Length);
        foreach (int key in steepestFirst)
        {
            int k = key % Game.MaxFirms;
            FirmBounds firm = Bounds[k];
            firm.LeastSlopes(vectors[2 * k], vectors[2 * k + 1], measured);
            Vector512<double> alone = zero;
            joint = zero;
            for (int i = 0; i < customers.Length; i += Columns.Width)
            {
                Vector512<double> q = customers.Weights.Load(i),
                    possible = LessThanOrEqual(firm.Low.Load(i), highest.Load(i)),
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

            double ownSettled = settled[k].LeastSlope(vectors[2 * k], vectors[2 * k + 1], discs[k].Radius);
            if (alone.Total() + ownSettled > margin)
                return Slope(vectors, k);
            allSettled += ownSettled;
        }

        return joint.Total() + allSettled > margin ? Slope(vectors, null) : null;
    }

    private static BoxStep Slope(Span<double> vectors, int? only)
    {
        int[] numbers = new int[vectors.Length];
        for (int j = 0; j < numbers.Length; j++)
            numbers[j] = (only ?? j / 2) == j / 2 ? (int)vectors[j] : 0;
        return new(BoxRule.Slope, numbers);
    }
}
