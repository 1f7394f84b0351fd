using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>The open interval of t in which a deviation pays. A null end lies beyond the segment.</summary>
internal sealed record Cut(Real? From, Real? To);

/// <summary>What serving one's own side earns over capturing another set, as the rival moves along its segment.</summary>
/// <remarks>
/// In units of the segment's length this is c + k·t + Σ q·√((t − a)² + h). The customers won from the rival are on its
/// line and outside the segment, so their distances are linear in t; only those given up can add roots. Hence the lead
/// is linear or strictly convex, and is negative on at most one interval.
/// </remarks>
internal sealed class Lead
{
    private readonly Real constant;
    private readonly Rational slope = Rational.Zero;
    private readonly (Foot Foot, Rational Weight)[] roots;

    public Lead(WeberSet own, WeberSet captured, Track track)
    {
        Rational offset = Rational.Zero;
        OrderedDictionary<Foot, Rational> weights = [];
        foreach (
            int position in own
                .Members.Except(captured.Members)
                .Members()
                .Concat(captured.Members.Except(own.Members).Members())
        )
        {
            Foot foot = track.FootOf(position);
            Rational weight = own.Points.Weight(position) * (own.Members.Contains(position) ? 1 : -1);
            if (foot.SquaredOffset.IsZero)
            {
                Rational rise = foot.Along.Sign <= 0 ? weight : -weight;
                (slope, offset) = (Exact.Add(slope, rise), Exact.Add(offset, -rise * foot.Along));
            }
            else
            {
                weights[foot] = Exact.Add(weight, weights.GetValueOrDefault(foot, Rational.Zero));
            }
        }

        roots = [.. weights.Select(root => (root.Key, root.Value))];
        constant = (captured.FramedCost - own.FramedCost) * Real.Of(1 / track.SquaredLength).Root() + offset;
    }

    /// <summary>The lead against a rival at one place, in the frame.</summary>
    public static Real At(WeberSet own, WeberSet captured, RealPoint rival)
    {
        Real atRival =
            DistanceSum.Of(own.Points, own.Members.Except(captured.Members), rival)
            - DistanceSum.Of(own.Points, captured.Members.Except(own.Members), rival);
        Real lead = captured.FramedCost - own.FramedCost + atRival;
        return lead.Rough.Sign != Sign.Undecided ? lead : CostDifference.Of(captured, own) + atRival;
    }

    /// <summary>Where on the segment the lead is negative: null if nowhere, or if the inquiry is left with a question.</summary>
    public Cut? FindCut(Inquiry inquiry, Func<string> equality)
    {
        Sign atStart = inquiry.Compare(Value(Real.Zero), Real.Zero, () => $"{equality()}, at its start");
        Sign atEnd = inquiry.Compare(Value(Real.One), Real.Zero, () => $"{equality()}, at its end");
        if (atStart == Sign.Undecided || atEnd == Sign.Undecided)
            return null;
        Rational? negativeAt =
            atStart == Sign.Negative ? Rational.Zero
            : atEnd == Sign.Negative ? Rational.One
            : FindDip(inquiry, equality);
        if (negativeAt is not { } inside)
            return null;
        return new Cut(
            atStart == Sign.Negative ? null
                : atStart == Sign.Zero ? Real.Zero
                : Zero(rising: false, inside),
            atEnd == Sign.Negative ? null
                : atEnd == Sign.Zero ? Real.One
                : Zero(rising: true, inside)
        );
    }

    /// <summary>A place strictly inside the segment where the lead is negative.</summary>
    private Rational? FindDip(Inquiry inquiry, Func<string> equality)
    {
        string Level() => $"the difference in profit is level at an end, where {equality()}";
        if (
            roots is []
            || inquiry.Compare(Slope(Real.Zero), Real.Zero, Level) != Sign.Negative
            || inquiry.Compare(Slope(Real.One), Real.Zero, Level) != Sign.Positive
        )
        {
            return null;
        }

        Real lowest = roots is [(Foot foot, Rational q)]
            ? foot.Along - Real.Of(foot.SquaredOffset / (q * q - slope * slope)).Root() * slope
            : Crossing.Of(Slope, 0, 1);
        if (inquiry.Compare(Value(lowest), Real.Zero, () => $"{equality()}, at one place inside it") != Sign.Negative)
            return null;

        foreach (Precision precision in PrecisionBudget.Steps(inquiry.Ladder.Budget))
        {
            if (
                lowest.Bounds(precision)?.Lower is { Sign: > 0 } near
                && Value(near).At(precision).Sign == Sign.Negative
            )
            {
                return near;
            }
        }

        inquiry.Leave($"{equality()}, at one place inside it");
        return null;
    }

    /// <summary>The zero between a place where the lead is negative and an end where it is positive.</summary>
    private Real Zero(bool rising, Rational negativeAt)
    {
        if (roots is [])
            return constant * (-1 / slope);
        if (roots is not [(Foot foot, Rational q)])
            return rising ? Crossing.Of(Value, negativeAt, 1) : Crossing.Of(t => -Value(t), 0, negativeAt);

        // With τ = t − a, squaring q·√(τ² + h) = −(c + kτ) gives (q² − k²)τ² − 2ckτ + q²h − c² = 0. Whichever sign
        // q² − k² has, the root with "+" is the one where the lead rises through zero.
        Real c = constant + slope * foot.Along;
        Rational leading = q * q - slope * slope;
        if (leading.IsZero)
            return foot.Along + (q * q * foot.SquaredOffset - c.Square()).Over(c * (2 * slope));
        Real root = (c.Square() - leading * foot.SquaredOffset).Root() * (rising ? q : -q);
        return foot.Along + (c * slope + root).Over(leading);
    }

    private Real Value(Real t) =>
        LinearCombination.Of([
            (1, constant),
            (slope, t),
            .. roots.Select(root => (root.Weight, Distance(root.Foot, t))),
        ]);

    private Real Slope(Real t) =>
        LinearCombination.Of([
            (slope, Real.One),
            .. roots.Select(root => (root.Weight, (t - root.Foot.Along).Over(Distance(root.Foot, t)))),
        ]);

    private static Real Distance(Foot foot, Real t) => ((t - foot.Along).Square() + foot.SquaredOffset).Root();
}
