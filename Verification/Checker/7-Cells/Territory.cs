using System.Collections.Immutable;

namespace LocationGame.Checker;

internal sealed record Disc(double X, double Y, double Radius);

/// <summary>
/// A rectangle X × Y and some discs. Each holds every Weber point of a side that a line of the cell bisects with one of
/// the other side.
/// </summary>
internal sealed record Territory(Interval X, Interval Y, ImmutableStack<Disc> Discs)
{
    // In units of a probe's magnitude: beyond this distance from it, the slope |h| − 2⁻³⁹ of a customer that stands
    // there is above 0.999·|h|. So the hold and ellipse rules are exact there.
    private const double Allowance = 1.0 / (1 << 28);

    /// <summary>Sets of boxes. The convex hull of each set holds those Weber points too.</summary>
    public ImmutableStack<(Interval X, Interval Y)[]> Hulls { get; private init; } = [];

    /// <summary>A rectangle only shrinks, so an empty one stays so.</summary>
    public bool IsEmpty => X.Lo > X.Hi || Y.Lo > Y.Hi;

    /// <summary>The firms differ along the normal of their bisector, whose |n_x/n_y| is at most the slope.</summary>
    public Territory Abreast(Territory other, double slope) =>
        this with
        {
            X = Meet(X, other.X.Widen(slope * (Y - other.Y).Abs())),
        };

    /// <summary>A lower bound on a·p over the territory.</summary>
    public double Least(Interval ax, Interval ay)
    {
        var length = Interval.Length(ax, ay);
        var overBoxes = Hulls.Aggregate((ax * X + ay * Y).Lo, (least, boxes) =>
            Math.Max(least, boxes.Select(box => ax * box.X + ay * box.Y).Aggregate(Interval.Min).Lo)
        );
        return Discs.Aggregate(overBoxes, (least, disc) =>
            Math.Max(least, (ax * disc.X + ay * disc.Y - length * disc.Radius).Lo)
        );
    }

    public Territory Narrow(Probe probe, Frame frame, SideCustomers side)
    {
        if (probe is AxialProbe)
            return AlongAxis(probe, AxialEdge.Gradient(probe, frame, side));
        if (probe is CentroidsProbe(var first, var second))
        {
            return Avoids(first) && Avoids(second) && Centroids.Boxes(first, second, side) is { } boxes
                ? Within(boxes)
                : this;
        }
        if (probe is { IsMajority: true, Radius: { } crowd })
        {
            var squaredCosine = 1 - ((Interval)Frame.ShareBeyond(crowd, side)).Square();
            return squaredCosine.IsPositive && (crowd / squaredCosine.Sqrt()).Hi is var far
                ? Within(probe, far, far, far, 0)
                : this;
        }

        var allowance = Allowance * frame.Magnitude(probe);
        Interval hx = X - probe.X,
            hy = Y - probe.Y;
        var radius = probe.Radius
            ?? Discs.Aggregate(Interval.Length(hx.Abs(), hy.Abs()).Hi, (least, disc) =>
                Math.Min(
                    least,
                    (Interval.Length((Interval)disc.X - probe.X, (Interval)disc.Y - probe.Y) + disc.Radius).Hi
                )
            );
        var sums = frame.At(probe, radius, side);

        Interval spreadX = sums.M.Xx.Sqrt(),
            spreadY = sums.M.Yy.Sqrt();
        var narrowed = Clip(
            probe,
            new Interval(
                -Edge(-sums.Gx, spreadX, sums.Gy, spreadY, hy, sums.Slack),
                Edge(sums.Gx, spreadX, sums.Gy, spreadY, hy, sums.Slack)
            ),
            new Interval(
                -Edge(-sums.Gy, spreadY, sums.Gx, spreadX, hx, sums.Slack),
                Edge(sums.Gy, spreadY, sums.Gx, spreadX, hx, sums.Slack)
            )
        );

        Interval slope = Interval.Length(sums.Gx, sums.Gy).Hi,
            held = 0.999 * Interval.Max(sums.Held, 0);
        if ((held - slope - sums.Undecided / 2).IsPositive)
            return narrowed.Within(probe, 0, 0, 0, allowance);

        var (h, m, determinant) = (sums.H, sums.M, sums.H.Determinant);
        if (!h.Xx.IsPositive || !determinant.IsPositive)
            return narrowed;
        var inverse = new Form(h.Yy / determinant, -h.Xy / determinant, h.Xx / determinant);
        var pull = inverse.Xx * sums.Gx.Square() + 2 * inverse.Xy * sums.Gx * sums.Gy + inverse.Yy * sums.Gy.Square();
        var halfTrace = (inverse.Xx * m.Xx + inverse.Yy * m.Yy) / 2 + inverse.Xy * m.Xy;
        var spread = halfTrace + (halfTrace.Square() - m.Determinant / determinant).Sqrt();
        var size = Interval.Max(0, 1 - held / slope) * pull.Sqrt() + spread.Sqrt();
        var widest = (inverse.Xx + inverse.Yy) / 2 + Interval.Length((inverse.Xx - inverse.Yy) / 2, inverse.Xy);
        var farthest = (size * widest.Sqrt()).Hi;
        return Math.Max(farthest, allowance) < (probe.Radius ?? double.PositiveInfinity)
            ? narrowed.Within(probe, (size * inverse.Xx.Sqrt()).Hi, (size * inverse.Yy.Sqrt()).Hi, farthest, allowance)
            : narrowed;
    }

    // The edge rule: how far a Weber point may lie from the probe along one axis, given its range along the other.
    private static double Edge(
        Interval g,
        Interval spread,
        Interval otherG,
        Interval otherSpread,
        Interval range,
        Interval slack
    )
    {
        Interval Gain(Interval h) => otherSpread * h.Abs() - otherG * h;
        var gain = Interval.Max(0, Interval.Max(Gain(range.Lo), Gain(range.Hi))) + slack;
        return (g - spread).IsPositive ? (gain / (g - spread)).Hi : double.PositiveInfinity;
    }

    private Territory AlongAxis(Probe probe, (Interval X, Interval Y) gradient)
    {
        var gain = Interval.Max(0, -gradient.Y * (Y - probe.Y));
        double Farthest(Interval slope) => slope.IsPositive ? (gain / slope).Hi : double.PositiveInfinity;
        return this with { X = Meet(X, probe.X + new Interval(-Farthest(-gradient.X), Farthest(gradient.X))) };
    }

    private bool Avoids(Disc disc) =>
        (Interval.Length((X - disc.X).Abs(), (Y - disc.Y).Abs()) - disc.Radius).IsPositive;

    private Territory Within((Interval X, Interval Y)[] boxes) =>
        this with
        {
            X = Meet(X, boxes.Select(box => box.X).Aggregate(Interval.Hull)),
            Y = Meet(Y, boxes.Select(box => box.Y).Aggregate(Interval.Hull)),
            Hulls = Hulls.Push(boxes),
        };

    private Territory Within(Probe probe, double x, double y, double radius, double allowance)
    {
        (x, y, radius) = (Math.Max(x, allowance), Math.Max(y, allowance), Math.Max(radius, allowance));
        var discs = Discs.Push(new Disc(probe.X, probe.Y, radius));
        return Clip(probe, new Interval(-x, x), new Interval(-y, y)) with { Discs = discs };
    }

    private Territory Clip(Probe probe, Interval hx, Interval hy) =>
        this with
        {
            X = Meet(X, probe.X + hx),
            Y = Meet(Y, probe.Y + hy),
        };

    // A bound that is NaN fails its comparison, and changes nothing.
    private static Interval Meet(Interval old, Interval bound) =>
        new(bound.Lo > old.Lo ? bound.Lo : old.Lo, bound.Hi < old.Hi ? bound.Hi : old.Hi);
}
