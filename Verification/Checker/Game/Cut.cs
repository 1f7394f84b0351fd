namespace LocationGame.Checker;

/// <summary>
/// The open range of a rival's segment against which one capture pays. That is where the convex function
/// constant + slope·t + Σ weight·√((t − Foot)² + SquaredHeight) is negative. Customers on the segment's line, which
/// include all that are won, make up the linear part.
/// </summary>
internal sealed class Cut
{
    private readonly Ladder ladder;
    private readonly Real constant,
        slope;
    private readonly (Real Weight, Real Foot, Real SquaredHeight)[] curves;
    private readonly Fraction[] bends;

    public Cut(Market market, Segment segment, Real extraCost, int[] lost, int[] won)
    {
        ladder = market.Ladder;
        Fraction level = 0,
            rise = 0;
        var weights = new Dictionary<Offset, Fraction>();
        foreach (var (i, sign) in ladder.Polling(lost.Select(i => (i, 1)).Concat(won.Select(i => (i, -1)))))
        {
            var (offset, demand) = (segment.OffsetOf(i), sign * market.ExactDemands[i]);
            if (offset.SquaredHeight.Sign != 0)
                weights[offset] = weights.GetValueOrDefault(offset, 0) + demand;
            else if (offset.Foot.Sign <= 0)
                (level, rise) = (level - demand * offset.Foot, rise + demand);
            else
                (level, rise) = (level + demand * offset.Foot, rise - demand);
        }
        (constant, slope) = (extraCost / segment.Length + level, rise);
        curves = [.. weights.Select(pair => ((Real)pair.Value, (Real)pair.Key.Foot, (Real)pair.Key.SquaredHeight))];
        bends = [0, 1, .. weights.Keys.Select(offset => offset.Foot)];
    }

    /// <summary>What is left of closed parts of [0, 1].</summary>
    public List<(Real From, Real To)> RemoveFrom(List<(Real From, Real To)> parts)
    {
        // Most cuts are clearly empty: the tangent at the middle is positive throughout.
        Real middle = new Fraction(1, 2);
        if ((Value(middle).Rough - Slope(middle).Rough.Abs() / 2).IsPositive)
            return parts;
        int first = ladder.Sign(Value(0)),
            last = ladder.Sign(Value(1));
        if (
            (
                first < 0 ? 0
                : last < 0 ? 1
                : NegativePoint()
            )
            is not { } inside
        )
        {
            return parts;
        }

        var from =
            first < 0 ? null
            : first == 0 ? 0
            : End(inside, 0);
        var to =
            last < 0 ? null
            : last == 0 ? 1
            : End(inside, 1);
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

    private Real Value(Real t) =>
        constant
        + slope * t
        + Real.Sum(curves.Select(c => c.Weight * ((t - c.Foot).Square() + c.SquaredHeight).Sqrt()));

    private Real Slope(Real t) =>
        slope
        + Real.Sum(curves.Select(c => c.Weight * (t - c.Foot) / ((t - c.Foot).Square() + c.SquaredHeight).Sqrt()));

    /// <summary>A point where the function is negative, if there is one, given that it is not at either end.</summary>
    private Fraction? NegativePoint()
    {
        if (curves.Length == 0 || ladder.Sign(Slope(0)) >= 0 || ladder.Sign(Slope(1)) <= 0)
            return null;
        var lowest = curves is [var (weight, foot, squaredHeight)]
            ? foot - slope * (squaredHeight / (weight.Square() - slope.Square())).Sqrt()
            : Crossing.Between(Slope, 0, 1, bends, ladder);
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

    /// <summary>The zero between a point where the function is negative and an end where it is positive.</summary>
    private Real End(Fraction inside, int end)
    {
        var direction = 2 * end - 1;
        if (curves.Length == 0)
            return -constant / slope;
        if (curves is [var only])
            return QuadraticEnd(constant, slope, only, direction);
        if (curves is not [var a, var b] || ladder.Sign(slope) != 0 || ladder.Sign(a.Weight - b.Weight) != 0)
            return Crossing.Between(Value, inside, end, bends, ladder);

        // An ellipse, √A + √B = c. As A − B is linear, so is √A = (c + (A − B)/c)/2.
        var c = -constant / a.Weight;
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
