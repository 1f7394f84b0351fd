using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>A capture's lead: a constant, a slope times a variable s, and a convex function of a rival's position t on its segment.</summary>
internal sealed record Condition(Capture Capture, Real Constant, Real Slope, Lead? Lead);

/// <summary>The values of s for which some position on a segment meets every condition.</summary>
/// <remarks>
/// A condition with a slope bounds s from above by a convex function of t, or from below by a concave one. So the positions at which
/// every lower bound is below every upper one remain once open intervals are cut out, as in the Nash test. Over each range of those,
/// s runs from the least of the greatest lower bound to the greatest of the least upper bound.
/// </remarks>
internal sealed class SegmentShadow(
    WeberSet segment,
    OpenQuestions questions,
    Stretches stretches,
    Func<string> subject
)
{
    private readonly Lead flat = new(
        segment,
        1,
        Subset.Empty(segment.Points.Count),
        Subset.Empty(segment.Points.Count)
    );

    public List<Stretch> Within(Stretch whole, IEnumerable<Condition> conditions)
    {
        // Each bounds s or −s from above.
        List<Bound> uppers = [new(whole.To, flat)],
            lowers = [new(new(-whole.From.Value), flat)];
        List<Deviation> cuts = [];
        foreach ((Capture capture, Real constant, Real slope, Lead? lead) in conditions)
        {
            if ((constant.Rough + slope.Rough * whole.Rough + lead!.Rough(0, 1)).Sign == Sign.Positive)
                continue;
            Sign sign = stretches.SignOfSlope(slope);
            Real size = sign == Sign.Negative ? -slope : slope;
            if (sign == Sign.Zero)
            {
                cuts.Add(Cut(constant, lead));
            }
            else if (sign != Sign.Undecided)
            {
                (sign == Sign.Negative ? uppers : lowers).Add(
                    new(new(constant.Over(size), capture), new((lead, Real.One.Over(size))))
                );
            }
        }

        (uppers, lowers) = (Relevant(uppers), Relevant(lowers));
        cuts.AddRange(
            from upper in uppers
            from lower in lowers
            where (upper.Rough + lower.Rough).Sign != Sign.Positive
            select Cut(upper.Constant.Value + lower.Constant.Value, new((upper.Lead, Real.One), (lower.Lead, Real.One)))
        );
        cuts.RemoveAll(cut => cut.Rough(_ => (0, 1)).Sign == Sign.Positive);
        return cuts.Exists(cut => cut.Rough(_ => (0, 1)).Sign == Sign.Negative)
            ? []
            : stretches.Union(
                from range in NashRanges.Of(segment, cuts, questions)
                let least = GreatestOfLeast(lowers, range)
                select new Stretch(least with { Value = -least.Value }, GreatestOfLeast(uppers, range))
            );
    }

    /// <summary>The bounds that may be the least on some sixteenth of the segment.</summary>
    private static List<Bound> Relevant(List<Bound> bounds)
    {
        DoubleInterval[][] pieces =
        [
            .. bounds.Select(bound =>
                Enumerable.Range(0, 16).Select(k => bound.Over(k / 16.0, (k + 1) / 16.0)).ToArray()
            ),
        ];
        double[] least = [.. Enumerable.Range(0, 16).Select(k => pieces.Min(own => own[k].Upper))];
        return
        [
            .. bounds.Where((_, index) => pieces[index].Zip(least).Any(piece => piece.First.Lower <= piece.Second)),
        ];
    }

    private Deviation Cut(Real constant, Lead lead) =>
        new(0, constant, [(0, lead)], rival => $"{subject()} just reaches {rival}");

    /// <summary>A convex function has no inner maximum, so this is at an end, or where a rising bound crosses a falling one.</summary>
    private Limit GreatestOfLeast(List<Bound> bounds, Subsegment range)
    {
        Limit LeastAt(Real t, Bound? except = null) =>
            bounds
                .Where(bound => !ReferenceEquals(bound, except))
                .Select(bound => bound.Constant with { Value = bound.At(t) })
                .Aggregate(stretches.Earlier);
        bool IsBelow(Real a, Real b) =>
            questions.Compare(a, b, () => $"three deviations tie at an end of {subject()}") == Sign.Negative;

        Limit greatest = LeastAt(range.From);
        if (range.IsPoint)
            return greatest;
        greatest = stretches.Later(greatest, LeastAt(range.To));
        (Bound Bound, Real? Lowest)[] bent =
        [
            .. bounds
                .Where(bound => bound.Constant.Reason is not null && bound.Rough.Upper >= greatest.Value.Rough.Lower)
                .Select(bound => (bound, bound.Lead.Lowest(questions, () => $"{subject()} ends"))),
        ];
        foreach (
            ((Bound rising, Real? from), (Bound falling, Real? to)) in bent.SelectMany(_ => bent, (a, b) => (a, b))
        )
        {
            if (
                from is null
                || to is null
                || !IsBelow(from, to)
                || !IsBelow(rising.At(from), falling.At(from))
                || !IsBelow(falling.At(to), rising.At(to))
            )
            {
                continue;
            }

            // Held level outside the bracket, their difference rises along the whole segment.
            Real crossing = Lead.Meeting(
                rising.Lead.Plus(rising.Constant.Value),
                falling.Lead.Plus(falling.Constant.Value)
            )
                ?? Crossing.Of(
                    t => rising.At(Real.Max(t, from)) - falling.At(Real.Min(t, to)),
                    Rational.Zero,
                    Rational.One
                );
            if (
                LeastAt(crossing, falling) is var there
                && there.Value.Rough.Upper >= greatest.Value.Rough.Lower
                && IsBelow(range.From, crossing)
                && IsBelow(crossing, range.To)
            )
            {
                greatest = stretches.Later(greatest, there);
            }
        }

        return greatest;
    }

    private sealed record Bound(Limit Constant, Lead Lead)
    {
        public DoubleInterval Rough { get; } = Constant.Value.Rough + Lead.Rough(0, 1);

        public DoubleInterval Over(double from, double to) => Constant.Value.Rough + Lead.Rough(from, to);

        public Real At(Real t) => Constant.Value + Lead.At(t);
    }
}
