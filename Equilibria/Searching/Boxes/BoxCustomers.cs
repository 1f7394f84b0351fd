using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// The customers as one thread's box tests see them, in clusters of one vector. A cluster is <em>settled</em> if just one firm is possible
/// for all of it, and is well away from it. The tests need only that firm's sums over it; the other clusters are copied into the columns.
/// </summary>
internal sealed class BoxCustomers
{
    private const int Size = Columns.Width;

    // In a smaller market too few clusters settle to pay for the copying.
    private const int FewestToSettle = 200;

    private readonly int[] slotOf;
    private readonly double[] xs,
        ys,
        weights,
        live,
        centreX,
        centreY,
        radius,
        owner;
    private readonly int[] columnOf;
    private readonly Disc[] discs;
    private readonly double room;
    private readonly List<int>[] settled;

    public BoxCustomers(FramedGame game, Subdivision subdivision, int firms)
    {
        int count = game.Points.Count;
        CanSettle = game.Distance == Distance.Euclidean && count >= FewestToSettle;
        int[] order = CanSettle ? KdOrder.Of([.. subdivision.X.Zip(subdivision.Y)], Size) : game.Points.All.Members();
        slotOf = new int[count];
        foreach ((int slot, int position) in order.Index())
            slotOf[position] = slot;
        double[] InOrder(double[] values, double padding) =>
            Columns.Padded(Array.ConvertAll(order, position => values[position]), padding);
        (xs, ys) = (InOrder(subdivision.X, subdivision.X[order[^1]]), InOrder(subdivision.Y, subdivision.Y[order[^1]]));
        (weights, live) = (
            InOrder(game.Points.Weights, 0),
            Columns.Padded([.. order.Select(position => position + 1.0)], 0)
        );
        (X, Y, Weights, Numbers, Length) = ([.. xs], [.. ys], [.. weights], [.. live], xs.Length);

        double[] Middles(double[] values) =>
            [.. values.Chunk(Size).Select(cluster => (cluster.Min() + cluster.Max()) / 2)];
        (centreX, centreY) = (Columns.Padded(Middles(xs), 0), Columns.Padded(Middles(ys), 0));
        (radius, owner) = (new double[centreX.Length], new double[centreX.Length]);
        for (int slot = 0; slot < xs.Length; slot++)
        {
            radius[slot / Size] = Math.Max(
                radius[slot / Size],
                Doubles.Length(xs[slot] - centreX[slot / Size], ys[slot] - centreY[slot / Size])
            );
        }

        (discs, room) = (new Disc[firms], radius.Order().ElementAt(radius.Length / 2) / 4);
        columnOf = [.. Enumerable.Range(0, xs.Length / Size).Select(cluster => cluster * Size)];
        settled = [.. Enumerable.Range(0, firms).Select(_ => new List<int>())];
    }

    public bool CanSettle { get; }

    public double[] X { get; }

    public double[] Y { get; }

    public double[] Weights { get; }

    /// <summary>Each customer's position plus 1, and 0 for the weightless copies that fill the last vector.</summary>
    public double[] Numbers { get; }

    /// <summary>How much of the columns is in use.</summary>
    public int Length { get; private set; }

    /// <summary>Where a customer is in the columns; or, if it is settled, the complement of its firm.</summary>
    public int IndexOf(int position) =>
        columnOf[slotOf[position] / Size] is var first && first < 0 ? first : first + slotOf[position] % Size;

    /// <summary>Makes the next box settle afresh, so that a task does not depend on its thread's last one.</summary>
    public void Forget() => Array.Clear(discs);

    /// <summary>Makes sure that the settled clusters keep their firms while each firm is anywhere in a disc.</summary>
    /// <returns>Whether the columns have changed. The discs that they are chosen for are a little larger, to serve the next boxes too.</returns>
    public bool Settle(FirmBounds[] firms, ReadOnlySpan<Disc> needed, Blur blur)
    {
        bool serves = true;
        for (int k = 0; k < discs.Length; k++)
        {
            double excess = discs[k].Radius - needed[k].Radius;
            serves &=
                excess <= 2 * room
                && Doubles.Length(discs[k].X - needed[k].X, discs[k].Y - needed[k].Y) + BoxTests.Slack < excess;
        }

        if (serves)
            return false;
        for (int k = 0; k < discs.Length; k++)
            discs[k] = needed[k] with { Radius = needed[k].Radius + room };
        Gather(firms, blur);
        return true;
    }

    /// <summary>For some discs of customers, 1 more than the firm that is the only possible one and is well away; else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<double> Owners(
        FirmBounds[] firms,
        Blur blur,
        Vector512<double> x,
        Vector512<double> y,
        Vector512<double> radii
    )
    {
        Vector512<double> least = Vector512.Create(double.MaxValue),
            next = least,
            high = least,
            cheapest = Vector512<double>.Zero;
        for (int k = 0; k < firms.Length; k++)
        {
            Vector512<double> dx = Vector512.Create(discs[k].X) - x,
                dy = Vector512.Create(discs[k].Y) - y,
                distance = Vector512.Sqrt(dx * dx + dy * dy),
                spread = radii + Vector512.Create(discs[k].Radius),
                cost = Vector512.Create(firms[k].Cost),
                low = cost + firms[k].Rate * (distance - spread),
                isLeast = Vector512.LessThan(low, least),
                isAway = Vector512.GreaterThan(distance, spread + Vector512.Create(discs[k].Radius));
            (next, least) = (
                Vector512.MinNative(next, Vector512.MaxNative(least, low)),
                Vector512.MinNative(least, low)
            );
            high = Vector512.ConditionalSelect(isLeast, cost + firms[k].Rate * (distance + spread), high);
            cheapest = Vector512.ConditionalSelect(isLeast, Vector512.Create(k + 1.0) & isAway, cheapest);
        }

        return cheapest & Vector512.LessThan(blur.Above(high) + Vector512.Create(2 * BoxTests.Slack), next);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(FirmBounds[] firms, Blur blur)
    {
        for (int i = 0; i < centreX.Length; i += Size)
            owner.Store(i, Owners(firms, blur, centreX.Load(i), centreY.Load(i), radius.Load(i)));
        Array.ForEach(settled, slots => slots.Clear());
        int length = 0;
        for (int cluster = 0, slot = 0; cluster < columnOf.Length; cluster++, slot += Size)
        {
            if ((int)owner[cluster] - 1 is >= 0 and var firm)
            {
                settled[firm].Add(slot);
                columnOf[cluster] = ~firm;
                continue;
            }

            X.Store(length, xs.Load(slot));
            Y.Store(length, ys.Load(slot));
            Weights.Store(length, weights.Load(slot));
            Numbers.Store(length, live.Load(slot));
            (columnOf[cluster], length) = (length, length + Size);
        }

        Length = length;
    }

    public bool HasSettled(int firm) => settled[firm].Count > 0;

    /// <summary>The sums over a firm's settled customers from the centre of its rectangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SettledSums SumsFrom(int firm, double x, double y)
    {
        Vector512<double> cost = Vector512<double>.Zero,
            gx = cost,
            gy = cost,
            xx = cost,
            xy = cost,
            yy = cost,
            third = cost,
            weight = cost;
        foreach (int slot in settled[firm])
        {
            Vector512<double> dx = Vector512.Create(x) - xs.Load(slot),
                dy = Vector512.Create(y) - ys.Load(slot),
                q = weights.Load(slot),
                distance = Vector512.Sqrt(dx * dx + dy * dy),
                inverse = Vector512<double>.One / distance,
                ux = dx * inverse,
                uy = dy * inverse,
                bend = q * inverse;
            cost += q * distance;
            gx += q * ux;
            gy += q * uy;
            xx += bend * uy * uy;
            xy -= bend * ux * uy;
            yy += bend * ux * ux;
            third += bend * inverse;
            weight += q;
        }

        return new(
            weight.Total(),
            cost.Total(),
            gx.Total(),
            gy.Total(),
            xx.Total(),
            xy.Total(),
            yy.Total(),
            third.Total()
        );
    }

    /// <summary>The weighted sum of the distances of a firm's settled customers from a site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double CostFrom(int firm, double x, double y)
    {
        Vector512<double> cost = Vector512<double>.Zero;
        foreach (int slot in settled[firm])
        {
            Vector512<double> dx = Vector512.Create(x) - xs.Load(slot),
                dy = Vector512.Create(y) - ys.Load(slot);
            cost += weights.Load(slot) * Vector512.Sqrt(dx * dx + dy * dy);
        }

        return cost.Total();
    }
}

/// <summary>Σ q, and Σ q·d with its gradient and Hessian H, and Σ q/d², over customers at distances d of over twice a rectangle's radius.</summary>
internal readonly record struct SettledSums(
    double Weight,
    double Cost,
    double Gx,
    double Gy,
    double Hxx,
    double Hxy,
    double Hyy,
    double InverseSquares
)
{
    /// <summary>Σ q/d.</summary>
    public double Stiffness => Hxx + Hyy;

    /// <summary>At most the sum of the customers' least slopes along v, over a disc of radius r.</summary>
    /// <remarks>
    /// One in direction u has a slope of at least u·v − |u × v|·r/d − |v|·r²/d². By Cauchy–Schwarz, Σ q·|u × v|/d is at most the root of
    /// the stiffness times vᵀHv. That form is off by under 2⁻³⁰ of the stiffness times |v|², which is added before the root is taken.
    /// </remarks>
    public double LeastSlope(double x, double y, double r)
    {
        double squared = x * x + y * y,
            form = Hxx * x * x + 2 * Hxy * x * y + Hyy * y * y + Stiffness * squared / (1 << 30);
        return Gx * x
            + Gy * y
            - r * Math.Sqrt(Stiffness) * Math.Sqrt(Math.Max(0, form))
            - r * r * InverseSquares * Math.Sqrt(squared);
    }
}
