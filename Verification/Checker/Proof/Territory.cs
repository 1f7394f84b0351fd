using System.Collections.Immutable;

namespace LocationGame.Checker;

internal sealed record Disc(double X, double Y, double Radius);

/// <summary>A rectangle X × Y and some discs, each of which holds every Weber point that a side may have.</summary>
internal sealed record Territory(Interval X, Interval Y, ImmutableStack<Disc> Discs)
{
    // In units of a probe's magnitude: beyond this distance from it, the slope |h| − 2⁻³⁹ of a customer that stands
    // there is above 0.999·|h|. So the hold and ellipse rules are exact there.
    private const double Allowance = 1.0 / (1 << 28);

    /// <summary>A lower bound on a·p over the territory.</summary>
    public double Least(Interval ax, Interval ay)
    {
        var length = Interval.Length(ax, ay);
        return Discs.Aggregate((ax * X + ay * Y).Lo, (least, disc) =>
            Math.Max(least, (ax * disc.X + ay * disc.Y - length * disc.Radius).Lo)
        );
    }

    public Territory Narrow(Probe probe, Frame frame, Roll side)
    {
        if (probe is { IsCrowd: true, Radius: { } crowd })
        {
            var room = 1 - ((Interval)Frame.ShareBeyond(crowd, side)).Square();
            return room.IsPositive && (crowd / room.Sqrt()).Hi is var far ? Within(probe, far, far, far, 0) : this;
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
                -Cut(-sums.Gx, spreadX, sums.Gy, spreadY, hy, sums.Slack),
                Cut(sums.Gx, spreadX, sums.Gy, spreadY, hy, sums.Slack)
            ),
            new Interval(
                -Cut(-sums.Gy, spreadY, sums.Gx, spreadX, hx, sums.Slack),
                Cut(sums.Gy, spreadY, sums.Gx, spreadX, hx, sums.Slack)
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
        var reach = (size * widest.Sqrt()).Hi;
        return Math.Max(reach, allowance) < (probe.Radius ?? double.PositiveInfinity)
            ? narrowed.Within(probe, (size * inverse.Xx.Sqrt()).Hi, (size * inverse.Yy.Sqrt()).Hi, reach, allowance)
            : narrowed;
    }

    // The cut rule: how far a Weber point may lie from the probe along one axis, given its range along the other.
    private static double Cut(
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

    private Territory Within(Probe probe, double x, double y, double radius, double allowance)
    {
        (x, y, radius) = (Math.Max(x, allowance), Math.Max(y, allowance), Math.Max(radius, allowance));
        var discs = Discs.Push(new Disc(probe.X, probe.Y, radius));
        return Clip(probe, new Interval(-x, x), new Interval(-y, y)) with { Discs = discs };
    }

    // A bound that is NaN fails its comparison, and changes nothing.
    private Territory Clip(Probe probe, Interval hx, Interval hy)
    {
        static Interval Meet(Interval old, Interval bound) =>
            new(bound.Lo > old.Lo ? bound.Lo : old.Lo, bound.Hi < old.Hi ? bound.Hi : old.Hi);
        return this with { X = Meet(X, probe.X + hx), Y = Meet(Y, probe.Y + hy) };
    }
}
