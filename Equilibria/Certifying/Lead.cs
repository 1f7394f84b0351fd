using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>What it adds to a firm's transport costs to gain some customers and lose others, as it moves along its Weber segment.</summary>
/// <remarks>
/// In units of the rate times the segment's length this is c + k·t + Σ q·d(t), where each root d is a <see cref="SegmentTerm"/>. The customers that it loses are on its
/// line and outside the segment, so their distances are linear in t; only those that it gains can add roots. Hence the lead
/// is convex, and is negative on at most one interval. A customer that it gains may lie inside the segment, and make a kink. The lead
/// is then the greatest of its smooth pieces, each continued past its ends; and a piece is linear or strictly convex.
/// </remarks>
internal sealed record Lead
{
    private readonly Lazy<Real> unit;
    private readonly (SegmentTerm Term, Real Weight)[] roots;

    public Lead(WeberSet segment, Rational rate, Subset gained, Subset lost)
    {
        ParametricSegment parametric = segment.Segment;
        (Rational offset, Rational slope) = (0, 0);
        List<(Rational Along, Rational Weight)> inside = [];
        List<(int, Foot, Rational)> offTheLine = [];
        foreach (int position in gained.Members().Concat(lost.Members()))
        {
            Foot foot = parametric.FootOf(position);
            Rational weight = segment.Points.Weight(position) * (gained.Contains(position) ? 1 : -1);
            if (foot.SquaredOffset.IsZero)
            {
                Rational rise = foot.Along.Sign <= 0 ? weight : -weight;
                (slope, offset) = (Exact.Add(slope, rise), Exact.Add(offset, -rise * foot.Along));
                if (foot.Along.Sign > 0 && foot.Along < 1)
                    inside.Add((foot.Along, weight));
            }
            else
            {
                offTheLine.Add((position, foot, weight));
            }
        }

        roots = [.. parametric.Terms(offTheLine).Select(root => (root.Term, Real.Of(root.Weight)))];
        Kinks = [.. inside.OrderBy(kink => kink.Along).Select(kink => (kink.Along, Real.Of(kink.Weight)))];
        (Constant, Rise, unit) = (offset, slope, new(() => parametric.Length * rate));
    }

    /// <summary>A sum of leads along one segment at one rate, each times a positive factor.</summary>
    public Lead(params (Lead Lead, Real Factor)[] parts)
    {
        // Terms that are the same function make one, which may have closed forms.
        roots =
        [
            .. from part in parts
            from root in part.Lead.roots
            group (root.Term, Weight: root.Weight * part.Factor) by (object?)(root.Term as Hyperbola)?.Foot
                ?? root.Term into same
            select (same.First().Term, Real.Sum(same.Select(root => root.Weight))),
        ];
        Kinks =
        [
            .. from part in parts
            from kink in part.Lead.Kinks
            group kink.Weight * part.Factor by kink.Along into same
            orderby same.Key
            select (same.Key, Real.Sum(same)),
        ];
        (Constant, Rise, unit) = (
            Real.Sum(parts.Select(part => part.Lead.Constant * part.Factor)),
            Real.Sum(parts.Select(part => part.Lead.Rise * part.Factor)),
            parts[0].Lead.unit
        );
    }

    /// <summary>With <see cref="Constant"/>, the linear part of the first piece.</summary>
    private Real Rise { get; init; }

    private Real Constant { get; init; }

    private (Rational Along, Real Weight)[] Kinks { get; init; }

    private Real Unit => unit.Value;

    /// <summary>Where two leads are equal, given that they cross; null unless both are linear.</summary>
    public static Real? Meeting(Lead a, Lead b) =>
        (a.roots, a.Kinks, b.roots, b.Kinks) is ([], [], [], [])
            ? (b.Constant - a.Constant).Over(a.Rise - b.Rise)
            : null;

    /// <summary>The lead with a cost in the frame added to it.</summary>
    public Lead Plus(Real cost) => this with { Constant = Constant + cost.Over(Unit) };

    /// <summary>The lead at a position, in the frame.</summary>
    public Real At(Real t) => Pieces().Select(piece => piece.Value(t)).Aggregate(Real.Max) * Unit;

    /// <summary>Bounds over a range of positions, in the frame. A convex function is greatest at an end, and above its tangent.</summary>
    public DoubleInterval Rough(double from, double to)
    {
        (DoubleInterval Value, DoubleInterval Slope) Tangent(double t)
        {
            (DoubleInterval at, DoubleInterval rise) = (DoubleInterval.Exactly(t), Rise.Rough);
            DoubleInterval value = Constant.Rough + rise * at;
            for (int k = 0; k < roots.Length; k++)
            {
                (DoubleInterval distance, DoubleInterval slope) = roots[k].Term.Rough(at);
                (value, rise) = (value + roots[k].Weight.Rough * distance, rise + roots[k].Weight.Rough * slope);
            }

            foreach ((Rational along, Real weight) in Kinks)
            {
                DoubleInterval past = at - DoubleInterval.Of(along),
                    turn = weight.Rough + weight.Rough;
                value += turn * new DoubleInterval(Math.Max(0, past.Lower), Math.Max(0, past.Upper));
                rise += turn * new DoubleInterval(past.Lower > 0 ? 1 : 0, past.Upper < 0 ? 0 : 1);
            }

            return (value, rise);
        }

        double middle = (from + to) / 2;
        (DoubleInterval value, DoubleInterval rise) = Tangent(middle);
        return Unit.Rough
            * new DoubleInterval(
                (value + rise * (new DoubleInterval(from, to) - DoubleInterval.Exactly(middle))).Lower,
                Math.Max(Tangent(from).Value.Upper, Tangent(to).Value.Upper)
            );
    }

    /// <summary>The position where the lead is least; null if a question is left open.</summary>
    public Real? Lowest(OpenQuestions questions, Func<string> equality)
    {
        string Level() => $"the difference in profit is level at an end, where {equality()}";
        Rational[] ends = [0, .. Kinks.Select(kink => kink.Along), 1];
        foreach ((int index, Lead piece) in Pieces().Index())
        {
            Sign atStart = questions.Compare(piece.Slope(ends[index]), Real.Zero, Level);
            if (atStart != Sign.Negative)
            {
                return atStart == Sign.Undecided ? null
                    : index == 0 ? Real.Zero
                    : ends[index];
            }

            Sign atEnd = questions.Compare(piece.Slope(ends[index + 1]), Real.Zero, Level);
            if (atEnd is Sign.Undecided or Sign.Positive)
                return atEnd == Sign.Undecided ? null : piece.LevelPoint();
        }

        return Real.One;
    }

    /// <summary>Where on the segment the lead is negative: null if nowhere, or if a question is left open.</summary>
    public Cut? FindCut(OpenQuestions questions, Func<string> equality)
    {
        Cut common = new(null, null);
        foreach (Lead piece in Pieces())
        {
            if (piece.CutOfPiece(questions, equality) is not { } cut)
                return null;
            common = new(
                common.From is null || cut.From is null ? common.From ?? cut.From : Cut.Later(common.From, cut.From),
                common.To is null || cut.To is null ? common.To ?? cut.To : Cut.Earlier(common.To, cut.To)
            );
        }

        return
            Kinks is []
            || common.From is null
            || common.To is null
            || questions.Compare(common.To, common.From, () => $"{equality()}, at one place inside it") == Sign.Positive
            ? common
            : null;
    }

    /// <summary>Past a kink, its customer's distance rises rather than falls.</summary>
    private IEnumerable<Lead> Pieces()
    {
        Lead piece = Kinks is [] ? this : this with { Kinks = [] };
        yield return piece;
        foreach ((Rational along, Real weight) in Kinks)
        {
            yield return piece = piece with
            {
                Constant = piece.Constant - 2 * weight * along,
                Rise = piece.Rise + 2 * weight,
            };
        }
    }

    /// <summary>Where a piece's slope is zero, given that it is negative and positive within the segment.</summary>
    private Real LevelPoint() =>
        roots is [(Hyperbola { Foot: var foot }, Real q)]
            ? foot.Along - Real.Of(foot.SquaredOffset).Over(q.Square() - Rise.Square()).Root() * Rise
            : Crossing.Of(Slope, 0, 1);

    private Cut? CutOfPiece(OpenQuestions questions, Func<string> equality)
    {
        Sign atStart = questions.Compare(Value(Real.Zero), Real.Zero, () => $"{equality()}, at its start");
        Sign atEnd = questions.Compare(Value(Real.One), Real.Zero, () => $"{equality()}, at its end");
        if (atStart == Sign.Undecided || atEnd == Sign.Undecided)
            return null;
        Rational? negativeAt =
            atStart == Sign.Negative ? Rational.Zero
            : atEnd == Sign.Negative ? Rational.One
            : FindDip(questions, equality);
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
    private Rational? FindDip(OpenQuestions questions, Func<string> equality)
    {
        if (
            roots is []
            || Lowest(questions, equality) is not { } lowest
            || lowest.Constant is { IsZero: true } or { IsOne: true }
        )
        {
            return null;
        }

        if (questions.Compare(Value(lowest), Real.Zero, () => $"{equality()}, at one place inside it") != Sign.Negative)
            return null;

        foreach (Precision precision in PrecisionBudget.Steps(questions.Ladder.Budget))
        {
            if (
                lowest.Bounds(precision)?.Lower is { Sign: > 0 } near
                && Value(near).At(precision).Sign == Sign.Negative
            )
            {
                return near;
            }
        }

        questions.Leave($"{equality()}, at one place inside it");
        return null;
    }

    /// <summary>The zero between a place where the lead is negative and an end where it is positive.</summary>
    private Real Zero(bool rising, Rational negativeAt)
    {
        if (roots is [])
            return -Constant.Over(Rise);
        if (
            roots is not [(Hyperbola { Foot: var foot }, Real q)]
            || (q.Square() - Rise.Square()) is not { } leading
            || leading is { Constant: null, Rough.Sign: Sign.Undecided }
        )
        {
            return rising ? Crossing.Of(t => Value(t), negativeAt, 1) : Crossing.Of(t => -Value(t), 0, negativeAt);
        }

        // With τ = t − a, squaring q·√(τ² + h) = −(c + kτ) gives (q² − k²)τ² − 2ckτ + q²h − c² = 0. Whichever sign
        // q² − k² has, the root with "+" is the one where the lead rises through zero.
        Real c = Constant + Rise * foot.Along;
        if (leading.Constant is { IsZero: true })
            return foot.Along + (q * q * foot.SquaredOffset - c.Square()).Over(c * (2 * Rise));
        Real root = (c.Square() - leading * foot.SquaredOffset).Root() * (rising ? q : -q);
        return foot.Along + (c * Rise + root).Over(leading);
    }

    private Real Value(Real t) =>
        LinearCombination.Of([
            (1, Constant),
            Product(Rise, t),
            .. roots.Select(root => Product(root.Weight, root.Term.At(t))),
        ]);

    private Real Slope(Rational t) =>
        LinearCombination.Of([(1, Rise), .. roots.Select(root => Product(root.Weight, root.Term.Slope(t)))]);

    private static (Rational Factor, Real Term) Product(Real weight, Real term) =>
        weight.Constant is { } factor ? (factor, term) : (1, weight * term);
}
