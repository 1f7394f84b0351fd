namespace LocationGame.Checker;

/// <summary>
/// The cost, gradient and Hessian at a point. No customer is closer than Clearance, and Nearest is about the closest.
/// </summary>
internal readonly record struct Sample<T>(T X, T Y, T Cost, T Gx, T Gy, T Hxx, T Hxy, T Hyy, int Nearest, T Clearance)
    where T : struct, IEnclosure<T>
{
    /// <summary>|g_x| + |g_y|, which is at least |g|.</summary>
    public T SlopeBound => -T.Min(Gx, -Gx) - T.Min(Gy, -Gy);
}

/// <summary>The cost of serving a set from one site, in intervals of one precision.</summary>
internal sealed class WeberObjective<T>(Market market, int[] set, Precision precision)
    where T : struct, IEnclosure<T>
{
    private readonly SmoothNorm norm = market.Smooth;
    private readonly T zero = T.Of(0, precision),
        beyondMarket = T.Of(4, precision);

    private Sample<T>? last;

    public Precision Precision => precision;
    public int Count => set.Length;
    public (T X, T Y, T Demand) this[int index] =>
        (
            T.Of(market.Points[set[index]].X, precision),
            T.Of(market.Points[set[index]].Y, precision),
            T.Of(market.Demands[set[index]], precision)
        );

    private (T X, T Y, T Demand)[] Customers => field ??= [.. Enumerable.Range(0, Count).Select(i => this[i])];

    /// <summary>The last sample is kept, since a descent ends where its proof begins.</summary>
    public Sample<T> At(T x, T y) =>
        last is { } known && known.X.Equals(x) && known.Y.Equals(y)
            ? known
            : (last = Evaluate(x, y, leftOut: -1)).Value;

    /// <summary>The sums over the others, at one customer.</summary>
    public Sample<T> AtCustomer(int index) => Evaluate(this[index].X, this[index].Y, index);

    private Sample<T> Evaluate(T x, T y, int leftOut)
    {
        if (
            x is Interval roughX
            && y is Interval roughY
            && market.RoughSample(set, roughX, roughY, leftOut >= 0) is Sample<T> quick
        )
        {
            return quick;
        }

        var customers = Customers;
        T cost = zero,
            gx = zero,
            gy = zero,
            hxx = zero,
            hxy = zero,
            hyy = zero,
            clearance = beyondMarket;
        var nearest = 0;
        for (var i = 0; i < customers.Length; i++)
        {
            precision.StopIfCancelled();
            if (i == leftOut)
                continue;
            var (atX, atY, demand) = customers[i];
            var term = norm.At(x - atX, y - atY, demand, precision);
            var distance = term.Distance;
            (cost, gx, gy) = (cost + demand * distance, gx + term.Gx, gy + term.Gy);
            (hxx, hxy, hyy) = (hxx + term.Hxx, hxy + term.Hxy, hyy + term.Hyy);
            nearest = (clearance - distance).IsPositive ? i : nearest;
            clearance = T.Min(clearance, distance);
        }
        return new(x, y, cost, gx, gy, hxx, hxy, hyy, nearest, clearance);
    }
}
