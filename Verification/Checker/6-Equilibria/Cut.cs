namespace LocationGame.Checker;

/// <summary>
/// The open range of a rival's segment against which one capture pays. That is where the convex function
/// constant + slope·t + Σ weight·(distance from t)/length is negative. Customers on the segment's line, which
/// include all that are won, make up the linear part. Those up to the position start count as behind the rival.
/// </summary>
internal sealed record Cut
{
    private readonly Ladder ladder;
    private readonly Real slope;
    private readonly Segment segment;
    private readonly (Real Weight, Offset At)[] curves;
    private readonly Fraction[] bends;

    public Cut(Market market, Segment segment, int[] lost, int[] won, Fraction start)
    {
        (ladder, this.segment) = (market.Ladder, segment);
        Fraction level = 0,
            rise = 0;
        var weights = new Dictionary<Offset, Fraction>();
        foreach (var (i, sign) in ladder.Polling(lost.Select(i => (i, 1)).Concat(won.Select(i => (i, -1)))))
        {
            var (offset, demand) = (segment.OffsetOf(i), sign * market.ExactDemands[i]);
            if (offset.SquaredHeight.Sign != 0)
                weights[offset] = weights.GetValueOrDefault(offset, 0) + demand;
            else if (!(offset.Foot > start))
                (level, rise) = (level - demand * offset.Foot, rise + demand);
            else
                (level, rise) = (level + demand * offset.Foot, rise - demand);
        }
        (Constant, slope) = (level, rise);
        IsConstant = rise.Sign == 0 && weights.Count == 0;
        curves = [.. weights.Select(pair => ((Real)pair.Value, pair.Key))];
        bends = [0, 1, .. weights.Keys.SelectMany(segment.Bends)];
    }

    public bool IsConstant { get; }

    private Real Constant { get; init; }

    /// <summary>The least value of the tangent at the middle, which is below the function.</summary>
    public Interval Floor => Value(new Fraction(1, 2)).Rough - Slope(new Fraction(1, 2)).Rough.Abs() / 2;

    // Only Euclidean curves have closed forms.
    private (Real Weight, Real Foot, Real SquaredHeight)[] RoundCurves =>
        [.. curves.Where(c => c.At.Back is null).Select(c => (c.Weight, (Real)c.At.Foot, (Real)c.At.SquaredHeight))];

    public Cut Plus(Real more) => this with { Constant = Constant + more };

    /// <summary>The open range where the function is negative, if any. A null end is beyond that of the segment.</summary>
    public (Real? From, Real? To)? NegativeRange()
    {
        // Most cuts are clearly empty.
        if (Floor.IsPositive)
            return null;
        int first = ladder.Sign(Value(0)),
            last = ladder.Sign(Value(1));
        Fraction? negativeEnd =
            first < 0 ? 0
            : last < 0 ? (Fraction)1
            : null;
        if ((negativeEnd ?? NegativePoint()) is not { } inside)
            return null;

        var from =
            first < 0 ? null
            : first == 0 ? 0
            : End(inside, 0);
        var to =
            last < 0 ? null
            : last == 0 ? 1
            : End(inside, 1);
        return (from, to);
    }

    /// <summary>What is left of closed parts without a nonempty open range. A null end is infinite.</summary>
    public static List<(Real From, Real To)> Remove(
        List<(Real From, Real To)> parts,
        Real? from,
        Real? to,
        Ladder ladder
    )
    {
        var kept = new List<(Real, Real)>();
        foreach (var part in ladder.Polling(parts))
        {
            if (from is not null && ladder.Sign(from - part.From) >= 0)
                kept.Add((part.From, ladder.Min(part.To, from)));
            if (to is not null && ladder.Sign(part.To - to) >= 0)
                kept.Add((ladder.Max(part.From, to), part.To));
        }
        return kept;
    }

    /// <summary>The least value between two positions.</summary>
    public Real Least(Fraction from, Fraction to) =>
        Value(
            ladder.Sign(Slope(from)) >= 0 ? from
            : ladder.Sign(Slope(to)) <= 0 ? to
            : Lowest(from, to)
        );

    public Real Value(Real t) =>
        Constant + slope * t + Real.Sum(curves.Select(c => c.Weight * segment.Distance(c.At, t)));

    private Real Slope(Real t) => slope + Real.Sum(curves.Select(c => c.Weight * segment.Slope(c.At, t)));

    /// <summary>A point where the function is negative, if there is one, given that it is not at either end.</summary>
    private Fraction? NegativePoint()
    {
        if (curves.Length == 0 || ladder.Sign(Slope(0)) >= 0 || ladder.Sign(Slope(1)) <= 0)
            return null;
        var lowest = Lowest(0, 1);
        if (ladder.Sign(Value(lowest)) >= 0)
            return null;
        foreach (var rung in ladder.Rungs)
        {
            var near = lowest.Enclose(rung).Mid.Lower;
            if (near > 0 && near < 1 && Value(near).Enclose(rung).IsNegative)
                return near;
        }
        throw new UndecidedException();
    }

    /// <summary>The zero of the slope, between a position where it is negative and one where it is positive.</summary>
    private Real Lowest(Fraction from, Fraction to) =>
        RoundCurves is [var (weight, foot, squaredHeight)]
            ? foot - slope * (squaredHeight / (weight.Square() - slope.Square())).Sqrt()
            : Crossing.Between(Slope, from, to, bends, ladder);

    /// <summary>The zero between a point where the function is negative and an end where it is positive.</summary>
    private Real End(Fraction inside, int end)
    {
        var direction = 2 * end - 1;
        if (curves.Length == 0)
            return -Constant / slope;
        if (RoundCurves is [var only])
            return QuadraticEnd(Constant, slope, only, direction);
        if (RoundCurves is not [var a, var b] || ladder.Sign(slope) != 0 || ladder.Sign(a.Weight - b.Weight) != 0)
            return Crossing.Between(Value, inside, end, bends, ladder);

        // An ellipse, √A + √B = c. As A − B is linear, so is √A = (c + (A − B)/c)/2.
        var c = -Constant / a.Weight;
        var gap = a.Foot.Square() + a.SquaredHeight - b.Foot.Square() - b.SquaredHeight;
        return QuadraticEnd(-(c + gap / c) / 2, (a.Foot - b.Foot) / c, (1, a.Foot, a.SquaredHeight), direction);
    }

    // With u = t − Foot, squaring a + b·u = −w·√(u² + h²) gives (w² − b²)u² − 2ab·u + w²h² − a² = 0. At a true zero the
    // function's slope has the sign of (w² − b²)u − ab, which picks the root.
    private Real QuadraticEnd(Real level, Real b, (Real Weight, Real Foot, Real SquaredHeight) curve, int direction)
    {
        var (w, foot, squaredHeight) = curve;
        Real a = level + b * foot,
            leading = w.Square() - b.Square();
        return foot
            + (
                ladder.Sign(leading) == 0
                    ? (w.Square() * squaredHeight - a.Square()) / (2 * a * b)
                    : (a * b + direction * w * (a.Square() - leading * squaredHeight).Sqrt()) / leading
            );
    }
}
