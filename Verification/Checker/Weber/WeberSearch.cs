namespace LocationGame.Checker;

/// <summary>A proved Weber point: a customer or, when that is −1, a point in a box that is no customer.</summary>
internal sealed record Located<T>(int Customer, T X, T Y, T Cost);

/// <summary>
/// Looks for the Weber point of customers that are not collinear, at one precision. Damped Newton steps propose it.
/// Only the exact test of a customer, or the enclosure lemma, accepts it.
/// </summary>
internal sealed class WeberSearch<T>(Market market, int[] set, int bits, Func<int, bool> isWeberPoint)
    where T : struct, IEnclosure<T>
{
    private const int MostSteps = 200;

    private readonly (T X, T Y, T Demand)[] customers = [.. set.Select(i =>
        (T.Of(market.Points[i].X, bits), T.Of(market.Points[i].Y, bits), T.Of(market.Demands[i], bits)))];

    private readonly T two = T.Of(2, bits);

    /// <summary>The cost, gradient and Hessian at a point, and the customer nearest to it.</summary>
    private record struct Sample(T X, T Y, T Cost, T Gx, T Gy, T Hxx, T Hxy, T Hyy, int Nearest, T Clearance);

    public Located<T>? FromCentroid()
    {
        var zero = T.Of(0, bits);
        var (x, y, demand) = (zero, zero, zero);
        foreach (var customer in customers)
        {
            (x, y, demand) =
                (x + customer.Demand * customer.X, y + customer.Demand * customer.Y, demand + customer.Demand);
        }
        return From(x / demand, y / demand);
    }

    public Located<T>? From(T x, T y)
    {
        var at = Evaluate(x.Mid, y.Mid);
        var visited = new HashSet<int>();
        for (var count = 0; count < MostSteps; count++)
        {
            var slope = SlopeBound(at);
            var settled = (two * two * (at.Gx.Width + at.Gy.Width) - slope.Mid).IsPositive;
            if (settled && Prove(at) is { } proved)
                return proved;

            // Adding |g|/2 to the Hessian keeps a step within the market, even in a flat valley.
            T xx = (at.Hxx + slope / two).Mid, yy = (at.Hyy + slope / two).Mid, xy = at.Hxy.Mid;
            var determinant = (xx * yy - xy.Square()).Mid;
            var stepX = ((xy * at.Gy - yy * at.Gx) / determinant).Mid;
            var stepY = ((xy * at.Gx - xx * at.Gy) / determinant).Mid;

            // Newton's method is blind to the kink at a customer. So try one that is within reach, and if it is no
            // worse than here, go there and leave it by the steepest way down.
            if (settled || !(at.Clearance - two * Length(stepX, stepY)).IsPositive)
            {
                var nearest = customers[at.Nearest];
                var kink = Evaluate(nearest.X, nearest.Y, at.Nearest);
                var pull = Length(kink.Gx, kink.Gy);
                if (!(pull - nearest.Demand).IsPositive && isWeberPoint(set[at.Nearest]))
                    return new Located<T>(set[at.Nearest], kink.X, kink.Y, kink.Cost);
                if (!(kink.Cost - at.Cost).IsPositive && visited.Add(at.Nearest))
                {
                    T ux = -kink.Gx / pull, uy = -kink.Gy / pull, excess = pull - nearest.Demand;
                    var curvature = kink.Hxx * ux.Square() + two * kink.Hxy * ux * uy + kink.Hyy * uy.Square();
                    var length = excess.Mid / (curvature + excess / two).Mid;
                    (at, stepX, stepY, settled) = (kink, (length * ux).Mid, (length * uy).Mid, false);
                }
            }
            if (settled || !(two * two - Length(stepX, stepY)).IsPositive || Descend(at, stepX, stepY) is not { } next)
                break;
            at = next;
        }
        return Prove(at);
    }

    private static T Length(T x, T y) => (x.Square() + y.Square()).Sqrt();

    // |g_x| + |g_y|, which is at least |g|. Squaring a tiny gradient in fixed point would lose half of its bits.
    private static T SlopeBound(Sample at) => -T.Min(at.Gx, -at.Gx) - T.Min(at.Gy, -at.Gy);

    private Sample? Descend(Sample from, T stepX, T stepY)
    {
        for (var halvings = 0; halvings < bits; halvings++, stepX /= two, stepY /= two)
        {
            var next = Evaluate((from.X + stepX).Mid, (from.Y + stepY).Mid);
            if (!(next.Cost - from.Cost).IsPositive)
                return next;
        }
        return null;
    }

    // The enclosure lemma with ρ half the distance to the nearest customer. Its matrix is then at least half the
    // Hessian, whose lesser eigenvalue is at least its determinant over its trace.
    private Located<T>? Prove(Sample at)
    {
        var determinant = at.Hxx * at.Hyy - at.Hxy.Square();
        var slope = SlopeBound(at);
        var radius = two * slope * (at.Hxx + at.Hyy) / determinant;
        return at.Nearest >= 0 && determinant.IsPositive && (at.Clearance - two * radius).IsPositive
            ? new Located<T>(-1, at.X.Widen(radius), at.Y.Widen(radius), at.Cost.Widen(slope * radius))
            : null;
    }

    // A sample that leaves a customer out has no nearest one, and proves nothing.
    private Sample Evaluate(T x, T y, int leftOut = -1)
    {
        market.Ladder.StopIfCancelled();
        var zero = T.Of(0, bits);
        var sum = new Sample(x, y, zero, zero, zero, zero, zero, zero, 0, two * two);
        for (var i = 0; i < customers.Length; i++)
        {
            if (i == leftOut)
                continue;
            T dx = x - customers[i].X, dy = y - customers[i].Y, distance = Length(dx, dy);
            T ux = dx / distance, uy = dy / distance, demand = customers[i].Demand, weight = demand / distance;
            sum.Cost += demand * distance;
            sum.Gx += demand * ux;
            sum.Gy += demand * uy;
            sum.Hxx += weight * uy.Square();
            sum.Hxy -= weight * (ux * uy);
            sum.Hyy += weight * ux.Square();
            sum.Nearest = (sum.Clearance - distance).IsPositive ? i : sum.Nearest;
            sum.Clearance = T.Min(sum.Clearance, distance);
        }
        return leftOut < 0 ? sum : sum with { Nearest = -1 };
    }
}
