using System.Numerics;

namespace LocationGame.Checker;

/// <summary>Sums over the customers that a side has (L) and may have (U), at a probe. Errors are allowed for.</summary>
/// <param name="Gx">With Gy, encloses g.</param>
/// <param name="Gy">With Gx, encloses g.</param>
/// <param name="M">At least the true M, as a quadratic form.</param>
/// <param name="H">At most the true H.</param>
/// <param name="Undecided">Q, the demand of U.</param>
/// <param name="Held">The demand of L that stands at the probe.</param>
/// <param name="Slack">2⁻³⁹ times the magnitude and the demand that stands at the probe.</param>
internal sealed record Sums(
    Interval Gx,
    Interval Gy,
    Form M,
    Form H,
    Interval Undecided,
    Interval Held,
    Interval Slack
);

/// <summary>The customers that a side has, and those that it may have.</summary>
internal sealed record SideCustomers(Columns Sure, Columns Undecided)
{
    /// <summary>Demands are in units of 2 to this power.</summary>
    public int Unit { get; init; }
}

/// <summary>A symmetric 2 × 2 matrix.</summary>
internal readonly record struct Form(Interval Xx, Interval Xy, Interval Yy)
{
    public Interval Determinant => Xx * Yy - Xy.Square();
}

/// <summary>The customers in the proof's working coordinates. The loops over all of them use plain doubles.</summary>
internal sealed class Frame
{
    /// <summary>A little under 2⁻⁴⁰, so that a customer that seems to stand at a probe truly does.</summary>
    public const double StandingDistance = 0.999 / (1L << 40);

    private readonly Market market;
    private readonly double? core;
    private readonly Place[] places;
    private readonly RoughCustomer[] rough;
    private readonly Lazy<(Int128[] Numerators, BigInteger Denominator)?> wholeDemands;

    public Frame(Market market, Customer[] customers, Tree tree)
    {
        (this.market, core) = (market, tree.Core);
        wholeDemands = new(WholeDemands);
        var offsets = market.Ladder.Polling(customers).Select(c => c.At - tree.Origin);
        places = [.. offsets.Select(p => new Place(tree.Turn.Dot(p), tree.Turn.Cross(p)))];
        var all = market.Ladder.Polling(places);
        if (tree.Turn.Dot(tree.Turn).Sign == 0 || all.Any(p => p.X.Abs() > 1 || p.Y.Abs() > 1))
            throw new RejectionException("The proof's origin and turn are no similarity into [-1, 1] x [-1, 1].");
        rough = [.. all.Select((p, i) => new RoughCustomer(p.X.ToDouble(), p.Y.ToDouble(), market.Rough[i].Demand))];

        // Widening by nothing still rounds outward, which takes in the true coordinates.
        Interval Range(Func<RoughCustomer, double> axis) =>
            core is null ? new(-1, 1) : new Interval(rough.Min(axis), rough.Max(axis)).Widen(0);
        Whole = new Territory(Range(p => p.X), Range(p => p.Y), []);
    }

    /// <summary>The territory of a root cell.</summary>
    public Territory Whole { get; }

    /// <summary>What the proof's small distances are multiplied by at a probe.</summary>
    public double Magnitude(Probe probe) =>
        core is { } least ? Math.Max(least, Math.Max(Math.Abs(probe.X), Math.Abs(probe.Y))) : 1;

    /// <summary>The form n·p + c that is positive to the left of the line from one customer to another.</summary>
    public (Interval Nx, Interval Ny, Interval C) Line(int from, int to)
    {
        var along = places[to] - places[from];
        return (Interval.Of(-along.Y), Interval.Of(along.X), Interval.Of(places[from].Cross(along)));
    }

    /// <summary>Bounds |n_x/n_y| over a cell. It is infinite unless n_y has one strict sign at all corners.</summary>
    public double GreatestSlope(Corner[] corners)
    {
        static Interval Gap(double from, double to) => ((Interval)to).Widen(0) - ((Interval)from).Widen(0);
        Interval Ny(Corner corner) => Gap(rough[corner.From].X, rough[corner.To].X);
        return corners.All(corner => Ny(corner).IsPositive) || corners.All(corner => Ny(corner).IsNegative)
            ? corners.Max(corner => (Gap(rough[corner.From].Y, rough[corner.To].Y) / Ny(corner)).Abs().Hi)
            : double.PositiveInfinity;
    }

    /// <summary>A lower bound on a·p over all customers.</summary>
    public double Least(Interval ax, Interval ay)
    {
        // A coordinate's error and four roundings come to less than 4·2⁻⁵² of |a_x·x| + |a_y·y|.
        double Doubt(Interval a) => ((a - a.Lo).Abs() + 4 * Interval.Ulp * a.Abs()).Hi * 1.01;
        var (doubtX, doubtY, least) = (Doubt(ax), Doubt(ay), double.PositiveInfinity);
        foreach (var (x, y, _) in rough)
            least = double.MinNative(least, ax.Lo * x + ay.Lo * y - (doubtX * Math.Abs(x) + doubtY * Math.Abs(y)));
        return ((Interval)least).Widen(0).Lo;
    }

    /// <summary>Bounds v/w from above, for a radius. A customer in doubt counts as beyond it, which only raises that.</summary>
    public static double ShareBeyond(double radius, SideCustomers side)
    {
        (Interval Within, Interval Beyond) Split(Columns set)
        {
            double within = 0,
                beyond = 0,
                inner = radius * radius * (1 - 8 * Interval.Ulp) - 1e-290;
            for (var i = 0; i < set.Count; i++)
            {
                var (x, y, demand) = (set.X[i], set.Y[i], set.Demands[i]);
                (within, beyond) = x * x + y * y < inner ? (within + demand, beyond) : (within, beyond + demand);
            }
            var rounding = ((Interval)1).Widen((set.Count + 1) * Interval.Ulp);
            return (within * rounding, beyond * rounding);
        }
        var (own, open) = (Split(side.Sure), Split(side.Undecided));
        return ((own.Beyond + open.Beyond) / own.Within).Hi;
    }

    /// <summary>Lays out a side once, for all of its probes in a cell.</summary>
    public SideCustomers Load(SideCustomers buffer, ReadOnlySpan<int> sure, ReadOnlySpan<int> undecided)
    {
        var (customers, unit) = InUnitOf(sure, undecided);
        return new(buffer.Sure.Load(customers, sure), buffer.Undecided.Load(customers, undecided)) { Unit = unit };
    }

    /// <summary>The demand of L whose rounded abscissa is less than x, less the rest of L's. It is added exactly.</summary>
    public Interval Balance(double x, SideCustomers side)
    {
        var members = side.Sure.Members;
        var xs = side.Sure.X;
        Fraction balance = 0;
        if (wholeDemands.Value is var (numerators, denominator))
        {
            Int128 sum = 0;
            for (var i = 0; i < members.Length; i++)
                sum += xs[i] < x ? numerators[members[i]] : -numerators[members[i]];
            balance = new(sum, denominator);
        }
        else
        {
            for (var i = 0; i < members.Length; i++, market.Ladder.StopIfCancelled())
                balance += xs[i] < x ? market.ExactDemands[members[i]] : -market.ExactDemands[members[i]];
        }
        return ((Interval)balance.ToDouble(-side.Unit)).Widen(0);
    }

    public Sums At(Probe probe, double radius, SideCustomers side)
    {
        // In format 1, a probe whose coordinates are too large for this standing distance is far from every customer.
        var magnitude = Magnitude(probe);
        RoughSums own = RoughSums.At(
                side.Sure,
                (probe.X, probe.Y, 0),
                StandingDistance * magnitude,
                radius,
                isBrief: true
            ),
            open = RoughSums.At(side.Undecided, (probe.X, probe.Y, 0), StandingDistance * magnitude, radius);
        Interval held = own.OfDemand(own.Standing),
            standing = open.OfDemand(open.Standing),
            demand = open.OfDemand(open.Demand) + standing;
        var gradientError = own.Error + (Interval)open.Error / 2;

        // A symmetric matrix whose entries are off by e is off by at most 2e as a form. Q·I − Σ q·nnᵀ is Σ q·uuᵀ, plus
        // the identity for each unit of demand that stands at the probe.
        var diagonal = standing.Hi + 2 * (Interval)open.Error;
        var quarter = (Interval)demand.Hi / 4;
        var m = new Form(quarter * (open.Uxx + diagonal), quarter * open.Uxy, quarter * (open.Uyy + diagonal));
        var loss = 2 * (Interval)own.HError;
        return new Sums(
            (own.Gx + (Interval)open.Gx / 2).Widen(gradientError),
            (own.Gy + (Interval)open.Gy / 2).Widen(gradientError),
            m,
            new Form(own.Hxx - loss, own.Hxy, own.Hyy - loss),
            demand,
            held,
            (held + standing) * magnitude / (1L << 39)
        );
    }

    // No rule depends on the unit of demand. A very light side takes its own greatest, to keep clear of underflow.
    private (RoughCustomer[] Customers, int Unit) InUnitOf(ReadOnlySpan<int> sure, ReadOnlySpan<int> undecided)
    {
        bool IsLight(ReadOnlySpan<int> set)
        {
            foreach (var i in set)
            {
                if (rough[i].Demand > 1e-20)
                    return false;
            }
            return true;
        }
        if (!IsLight(sure) || !IsLight(undecided))
            return (rough, 0);
        int[] side = [.. sure, .. undecided];
        var (all, scaled) = (market.Ladder.Polling(side), new RoughCustomer[rough.Length]);
        var unit = all.Select(i => market.ExactDemands[i].Exponent).DefaultIfEmpty().Max();
        foreach (var i in all)
            scaled[i] = rough[i] with { Demand = market.ExactDemands[i].ToDouble(-unit) };
        return (scaled, unit);
    }

    // No demand is above 1, so over a denominator of 100 bits the sum of two million fits in 128.
    private (Int128[], BigInteger)? WholeDemands()
    {
        var (demands, common) = (market.Ladder.Polling(market.ExactDemands), BigInteger.One);
        foreach (var demand in demands)
        {
            common *= demand.Denominator / BigInteger.GreatestCommonDivisor(common, demand.Denominator);
            if (common.GetBitLength() > 100)
                return null;
        }
        return ([.. demands.Select(demand => (Int128)(demand.Numerator * (common / demand.Denominator)))], common);
    }
}
