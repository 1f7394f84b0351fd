namespace LocationGame.Checker;

/// <summary>Sums over the customers that a side has (L) and may have (U), at a probe. Errors are allowed for.</summary>
/// <param name="Gx">With Gy, encloses g.</param>
/// <param name="Gy">With Gx, encloses g.</param>
/// <param name="M">At least the true M, as a quadratic form.</param>
/// <param name="H">At most the true H.</param>
/// <param name="Undecided">Q, the demand of U.</param>
/// <param name="Held">The demand of L that stands at the probe.</param>
/// <param name="Slack">2⁻³⁹ times the demand that stands at the probe.</param>
internal sealed record Sums(
    Interval Gx,
    Interval Gy,
    Form M,
    Form H,
    Interval Undecided,
    Interval Held,
    Interval Slack
);

/// <summary>A symmetric 2 × 2 matrix.</summary>
internal readonly record struct Form(Interval Xx, Interval Xy, Interval Yy)
{
    public Interval Determinant => Xx * Yy - Xy.Square();
}

/// <summary>The customers in the proof's working coordinates. The loops over all of them use plain doubles.</summary>
internal sealed class Frame
{
    // A little under 2⁻⁴⁰, so that a customer that seems to stand at a probe truly does.
    private const double StandingDistance = 0.999 / (1L << 40);

    private readonly Place[] places;
    private readonly (double X, double Y)[] rough;

    // Each demand is Mantissa·2^Exponent, within 2⁻⁵¹ of itself however small it is.
    private readonly (double Mantissa, int Exponent)[] demands;

    public Frame(Market market, Customer[] customers, Tree tree)
    {
        var offsets = market.Ladder.Polling(customers).Select(c => c.At - tree.Origin);
        places = [.. offsets.Select(p => new Place(tree.Turn.Dot(p), tree.Turn.Cross(p)))];
        var all = market.Ladder.Polling(places);
        if (tree.Turn.Dot(tree.Turn).Sign == 0 || all.Any(p => p.X.Abs() > 1 || p.Y.Abs() > 1))
            throw new RejectionException("The proof's origin and turn are no similarity into [-1, 1] x [-1, 1].");
        rough = [.. all.Select(p => (p.X.ToGrid(), p.Y.ToGrid()))];
        demands =
        [
            .. market
                .Ladder.Polling(market.ExactDemands)
                .Select(q => (Math.ScaleB((long)q.Floor(52 - q.Exponent), -52), q.Exponent)),
        ];
    }

    /// <summary>The form n·p + c that is positive to the left of the line from one customer to another.</summary>
    public (Interval Nx, Interval Ny, Interval C) Line(int from, int to)
    {
        var along = places[to] - places[from];
        return (Interval.Of(-along.Y), Interval.Of(along.X), Interval.Of(places[from].Cross(along)));
    }

    /// <summary>A lower bound on a·p over all customers.</summary>
    public double Least(Interval ax, Interval ay)
    {
        var least = double.PositiveInfinity;
        foreach (var (x, y) in rough)
            least = Math.Min(least, ax.Lo * x + ay.Lo * y);

        // Coordinates are at most 1. Their errors and three roundings come to less than 2·2⁻⁵² of |a_x| + |a_y|.
        return (least - (ax - ax.Lo).Abs() - (ay - ay.Lo).Abs() - 2 * Interval.Ulp * (ax.Abs() + ay.Abs())).Lo;
    }

    public Sums At(Probe probe, double radius, ReadOnlySpan<int> sure, ReadOnlySpan<int> undecided)
    {
        // No rule depends on the unit of demand. One near the side's greatest keeps a light side clear of underflow.
        var unit = Math.Max(GreatestExponent(sure), GreatestExponent(undecided));
        Totals own = Add(probe, radius, sure, unit),
            open = Add(probe, radius, undecided, unit);
        var demand = ((Interval)open.Demand).Widen(open.Error);
        var gradientError = own.Error + (Interval)open.Error / 2;

        // A symmetric matrix whose entries are off by e is off by at most 2e as a form. Q·I − Σ q·nnᵀ is Σ q·uuᵀ, plus
        // the identity for each unit of demand that stands at the probe.
        var diagonal = open.Standing + 3 * (Interval)open.Error;
        var quarter = (Interval)demand.Hi / 4;
        var m = new Form(quarter * (open.Uxx + diagonal), quarter * open.Uxy, quarter * (open.Uyy + diagonal));
        var loss = 2 * (Interval)own.HError;
        return new Sums(
            (own.Gx + (Interval)open.Gx / 2).Widen(gradientError),
            (own.Gy + (Interval)open.Gy / 2).Widen(gradientError),
            m,
            new Form(own.Hxx - loss, own.Hxy, own.Hyy - loss),
            demand,
            (Interval)own.Standing * (1 - own.Rounding) - 1e-100,
            (((Interval)own.Standing + open.Standing) * (1 + own.Rounding + open.Rounding) + 1e-100) / (1L << 39)
        );
    }

    private int GreatestExponent(ReadOnlySpan<int> set)
    {
        var greatest = int.MinValue;
        foreach (var i in set)
            greatest = Math.Max(greatest, demands[i].Exponent);
        return greatest;
    }

    private struct Totals
    {
        public double Demand,
            Standing,
            Gx,
            Gy,
            Uxx,
            Uxy,
            Uyy,
            Hxx,
            Hxy,
            Hyy,
            Rounding,
            Error,
            HError;
    }

    // A customer is misplaced by at most √2·2⁻⁵³, which turns u by less than 2⁻⁵²/d. That bounds the change in an entry
    // of u or uuᵀ, and the relative change in d. A term's own roundings and inexact demand come to under 32·2⁻⁵² of its
    // weight, and summing n terms adds n·2⁻⁵³ of all weights. The constant 10⁻¹⁰⁰ covers underflow and tiny demands.
    private Totals Add(Probe probe, double radius, ReadOnlySpan<int> set, int unit)
    {
        var sum = new Totals { Rounding = (set.Length + 64) * Interval.Ulp };
        double turning = 0,
            weights = 0,
            weightedTurning = 0;
        foreach (var i in set)
        {
            var (x, y) = rough[i];
            var demand = Math.ScaleB(demands[i].Mantissa, demands[i].Exponent - unit);
            double dx = probe.X - x,
                dy = probe.Y - y,
                distance = Math.Sqrt(dx * dx + dy * dy);
            sum.Demand += demand;
            if (distance <= StandingDistance)
            {
                sum.Standing += demand;
                continue;
            }
            double inverse = 1 / distance,
                ux = dx * inverse,
                uy = dy * inverse,
                weight = demand / (distance + 2 * radius);
            sum.Gx += demand * ux;
            sum.Gy += demand * uy;
            sum.Uxx += demand * ux * ux;
            sum.Uxy += demand * ux * uy;
            sum.Uyy += demand * uy * uy;
            sum.Hxx += weight * uy * uy;
            sum.Hxy -= weight * ux * uy;
            sum.Hyy += weight * ux * ux;
            turning += demand * inverse;
            weights += weight;
            weightedTurning += weight * inverse;
        }
        sum.Error = sum.Rounding * sum.Demand + Interval.Ulp * turning + 1e-100;
        sum.HError = sum.Rounding * weights + 2 * Interval.Ulp * weightedTurning + 1e-100;
        return sum;
    }
}
