namespace LocationGame.Checker;

/// <summary>The safe profiles of an assignment with several segments. Null means that an answer is not settled.</summary>
/// <param name="assignment">The assignment.</param>
/// <param name="parts">What the deviations that involve one segment alone leave of each.</param>
/// <param name="joint">The deviations that involve several.</param>
internal sealed class Region(Assignment assignment, List<(Real From, Real To)>[] parts, List<Deviation> joint)
{
    private const int MostBoxes = 20_000,
        MostProfiles = 2000,
        BitsToDrop = 256;

    private readonly Market market = assignment.Market;
    private readonly Ladder ladder = assignment.Market.Ladder;
    private readonly int[] coupled =
    [
        .. joint.SelectMany(deviation => deviation.Terms).Select(term => term.Firm).Distinct(),
    ];
    private readonly Dictionary<ClaimedPoint[], bool?> known = new(
        EqualityComparer<ClaimedPoint[]>.Create((a, b) => a!.SequenceEqual(b!), points => points[0].GetHashCode())
    );

    /// <summary>Whether every profile is safe.</summary>
    public bool? IsWhole()
    {
        bool? IsNotNegative(Func<Real> value)
        {
            try
            {
                return ladder.Sign(value()) >= 0;
            }
            catch (UndecidedException)
            {
                return null;
            }
        }

        var ofParts = parts.Select(list => list is [var (from, to)] ? IsNotNegative(() => to - from - 1) : false);
        var ofJoint = joint.Select(deviation =>
            IsNotNegative(() => deviation.Constant + Real.Sum(deviation.Terms.Select(term => term.Least)))
        );
        return Answers.All(ofParts.Concat(ofJoint));
    }

    public bool? HasSafeProfile() => HasSafeProfile([.. parts.Select(_ => ((Fraction)0, (Fraction)1))]);

    /// <summary>Whether a safe profile is proved to lie within these bounds, in some order of like firms.</summary>
    public bool IsWitnessedBy(ClaimedPoint[] witness) =>
        market
            .Firms.Orders(
                (k, j) =>
                    assignment.ShareOf(k) is not { } share
                    || new UnsettledFit(market).MayLieIn(new(witness[j], null, true, true), share)
            )
            .Any(order => HasSafeProfile([.. order.Select(j => witness[j])]) == true);

    /// <summary>Whether a safe profile lies within these bounds on each firm's site.</summary>
    public bool? HasSafeProfile(ClaimedPoint[] witness)
    {
        if (known.TryGetValue(witness, out var answer))
            return answer;
        var ranges = assignment.ForAll(
            share => share.Segment is null ? (0, 1) : RangeIn(witness[share.Number], share.Segment),
            (0, 1)
        );
        var points = assignment.Shares.Where(share => share.Segment is null);
        answer = ranges.Any(range => range.From > range.To)
            ? false
            : Answers.All(points.Select(share => new Fit(market).IsPoint(witness[share.Number], share.Weber.From)));
        return known[witness] = answer == false ? false : answer & HasSafeProfile(ranges);
    }

    // The positions on a segment that are within some bounds. Its ends are out of order if there are none.
    private (Fraction From, Fraction To) RangeIn(ClaimedPoint claim, Segment segment)
    {
        var (low, high) = market.Corners(claim);
        Place start = market.Places[segment.From.Customer],
            end = market.Places[segment.To.Customer];
        Fraction from = 0,
            to = 1;
        foreach (var axis in new Func<Place, Fraction>[] { place => place.X, place => place.Y })
        {
            Fraction step = axis(end - start),
                below = axis(low - start),
                above = axis(high - start);
            if (step.Sign == 0 && (below > 0 || above < 0))
                return (1, 0);
            if (step.Sign == 0)
                continue;
            var (first, last) = step.Sign > 0 ? (below / step, above / step) : (above / step, below / step);
            (from, to) = (first > from ? first : from, last < to ? last : to);
        }
        return (from, to);
    }

    // Halves the ranges until every box is dropped, or one proposes positions that extend to a safe profile.
    private bool? HasSafeProfile((Fraction From, Fraction To)[] ranges)
    {
        List<(Real From, Real To)>[] allowed;
        try
        {
            allowed =
            [
                .. parts.Select(
                    (list, k) => Cut.Remove(Cut.Remove(list, null, ranges[k].From, ladder), ranges[k].To, null, ladder)
                ),
            ];
        }
        catch (UndecidedException)
        {
            return null;
        }
        if (allowed.Any(list => list.Count == 0) || joint.Count == 0)
            return allowed.All(list => list.Count > 0);

        var proposals = new PositionGuesses(allowed, coupled);
        var waiting = new Queue<(Fraction From, Fraction To)[]>([ranges]);
        for (int boxes = 0, profiles = 0; waiting.TryDequeue(out var box); boxes++)
        {
            if (boxes == MostBoxes)
                return null;
            if (IsDropped(box, allowed))
                continue;
            if (
                proposals
                    .In(box, ladder)
                    .TakeWhile(_ => profiles++ < MostProfiles)
                    .Any(guess => Extends(guess.Positions, guess.Free, allowed))
            )
            {
                return true;
            }

            var widest = coupled.MaxBy(k => box[k].To - box[k].From);
            var (from, to) = box[widest];
            if (from == to)
                return null;
            waiting.Enqueue([.. box[..widest], (from, (from + to) / 2), .. box[(widest + 1)..]]);
            waiting.Enqueue([.. box[..widest], ((from + to) / 2, to), .. box[(widest + 1)..]]);
        }
        return false;
    }

    private bool IsDropped((Fraction From, Fraction To)[] box, List<(Real From, Real To)>[] allowed)
    {
        // A tie keeps the box, so it need not be settled.
        bool IsNegative(Real value) =>
            value.Rough.IsNegative || (!value.Rough.IsPositive && value.Enclose(ladder.At(BitsToDrop)).IsNegative);
        return coupled.Any(k =>
                allowed[k].TrueForAll(part => IsNegative(part.To - box[k].From) || IsNegative(box[k].To - part.From))
            ) || ladder.Polling(joint).Any(deviation => IsNegative(deviation.Greatest(k => box[k])));
    }

    // Whether the cuts leave some of the free firm's segment when the other coupled firms are at these positions.
    private bool Extends(Real[] positions, int free, List<(Real From, Real To)>[] allowed)
    {
        bool IsAllowed(Real t, int k) =>
            allowed[k]
                .Any(part =>
                    t == part.From || t == part.To || (ladder.Sign(t - part.From) >= 0 && ladder.Sign(part.To - t) >= 0)
                );
        try
        {
            if (!coupled.All(k => k == free || IsAllowed(positions[k], k)))
                return false;
            var left = allowed[free];
            foreach (var (constant, terms) in ladder.Polling(joint))
            {
                var rest =
                    constant
                    + Real.Sum(terms.Where(term => term.Firm != free).Select(term => term.At(positions[term.Firm])));
                left = Array.Find(terms, term => term.Firm == free)?.RemoveFrom(left, rest)
                    ?? (ladder.Sign(rest) < 0 ? [] : left);
                if (left.Count == 0)
                    return false;
            }
            return true;
        }
        catch (UndecidedException)
        {
            return false;
        }
    }
}
