using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A firm's move to a Weber point of a set; null is leaving everybody to its rival.</summary>
internal sealed record Capture(int Mover, WeberSet? Set);

/// <summary>An end of an interval, and the capture that pays beyond it, if that is why it ends.</summary>
internal sealed record Limit(Real Value, Capture? Reason = null)
{
    /// <summary>The capture's lead, if that is a line and this is its zero.</summary>
    public (Real Constant, Real Slope)? Line { get; init; }

    /// <summary>
    /// Whether both are zeros of one firm's leads that are equal or opposite, as when each branch is the other's deviation.
    /// The ladder can prove that of the lines where it cannot of their zeros, which are quotients.
    /// </summary>
    public bool HasTheLineOf(Limit other, SignLadder ladder) =>
        (Value.Rough - other.Value.Rough).Sign == Sign.Undecided
        && Reason?.Mover == other.Reason?.Mover
        && (Line, other.Line) is ({ } own, { } theirs)
        && (own.Slope.Rough.Middle * theirs.Slope.Rough.Middle > 0 ? 1 : -1) is var sign
        && ladder.Compare(own.Slope, theirs.Slope * sign) == Sign.Zero
        && ladder.Compare(own.Constant, theirs.Constant * sign) == Sign.Zero;
}

/// <summary>A closed interval of a variable.</summary>
internal sealed record Stretch(Limit From, Limit To)
{
    public DoubleInterval Rough => new(From.Value.Rough.Lower, To.Value.Rough.Upper);

    public Stretch Map(Func<Real, Real> rising) =>
        new(From with { Value = rising(From.Value) }, To with { Value = rising(To.Value) });
}

/// <summary>Intersects and joins intervals whose ends are real numbers.</summary>
/// <param name="questions">Collects the comparisons that are left open.</param>
/// <param name="subject">What the intervals are of, in words.</param>
internal sealed class Stretches(OpenQuestions questions, Func<string> subject)
{
    // Either of two ends that agree to this many bits will do as the reason; the value is the right one in any case.
    private readonly SignLadder quick = new(4 * PrecisionBudget.Least);

    public Limit Later(Limit a, Limit b) => Choose(a, b, Sign.Positive, Real.Max);

    public Limit Earlier(Limit a, Limit b) => Choose(a, b, Sign.Negative, Real.Min);

    public Sign Compare(Limit a, Limit b, Func<string> equality) =>
        a.HasTheLineOf(b, quick) ? Sign.Zero : questions.Compare(a.Value, b.Value, equality);

    /// <summary>Null if it is empty, or may be. The two ends of a single value are one number.</summary>
    public Stretch? Between(Limit start, Limit end) =>
        Compare(end, start, () => $"{subject()} shrinks to a single value") switch
        {
            Sign.Positive => new(start, end),
            Sign.Zero when (end.Value.Constant is null ? start : end).Value is var only => new(
                start with
                {
                    Value = only,
                },
                end with
                {
                    Value = only,
                }
            ),
            _ => null,
        };

    public Stretch? Common(Stretch a, Stretch b) => Between(Later(a.From, b.From), Earlier(a.To, b.To));

    /// <summary>The part of an interval in which some lines are not negative.</summary>
    public Stretch? Where(Stretch whole, IEnumerable<(Real Constant, Real Slope, Capture? Reason)> lines)
    {
        (Limit from, Limit to) = whole;
        List<(Real Constant, Real Slope, Capture? Reason)> level = [];
        foreach (var line in lines)
        {
            DoubleInterval range = new(from.Value.Rough.Lower, to.Value.Rough.Upper);
            Sign throughout = (line.Constant.Rough + line.Slope.Rough * range).Sign;
            if (throughout == Sign.Negative || from.Value.Rough.Lower > to.Value.Rough.Upper)
                return null;
            if (throughout == Sign.Positive)
                continue;
            Sign slope = SignOfSlope(line.Slope);
            if (slope == Sign.Positive)
                from = Later(from, Zero(line));
            else if (slope == Sign.Negative)
                to = Earlier(to, Zero(line));
            else if (slope == Sign.Zero)
                level.Add(line);
        }

        return
            from.Value.Rough.Lower > to.Value.Rough.Upper
            || level.Exists(line =>
                questions.Compare(line.Constant, Real.Zero, () => $"a tie holds throughout {subject()}")
                == Sign.Negative
            )
            ? null
            : Between(from, to);
    }

    public Sign SignOfSlope(Real slope) =>
        questions.Compare(slope, Real.Zero, () => $"a difference in cost is constant throughout {subject()}");

    /// <summary>The same values, in intervals that do not meet.</summary>
    public List<Stretch> Union(IEnumerable<Stretch> parts)
    {
        bool Precedes(Stretch a, Stretch b) =>
            questions.Compare(b.From.Value, a.To.Value, () => $"two parts of {subject()} meet") == Sign.Positive;

        List<Stretch> apart = [];
        foreach (Stretch part in parts)
        {
            Stretch[] met = [.. apart.Where(other => !Precedes(other, part) && !Precedes(part, other))];
            apart =
            [
                .. apart.Except(met),
                met.Aggregate(part, (a, b) => new(Earlier(a.From, b.From), Later(a.To, b.To))),
            ];
        }

        return apart;
    }

    private static Limit Zero((Real Constant, Real Slope, Capture? Reason) line) =>
        new(-line.Constant.Over(line.Slope), line.Reason) { Line = (line.Constant, line.Slope) };

    private Limit Choose(Limit a, Limit b, Sign wanted, Func<Real, Real, Real> extreme) =>
        quick.Compare(a.Value, b.Value) switch
        {
            Sign.Undecided => new(extreme(a.Value, b.Value), a.Reason ?? b.Reason),
            Sign.Zero => (a.Reason is null ? b : a) with { Value = b.Value.Constant is null ? a.Value : b.Value },
            var sign => sign == wanted ? a : b,
        };
}
