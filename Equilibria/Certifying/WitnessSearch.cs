using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>Looks for a profile on several segments at which no deviation pays, or proves that there is none.</summary>
/// <remarks>
/// Each deviation pays on an open set. So if they cover the product, halving ends with each box inside one of them. What they leave
/// may be as thin as a curve or a point, so simple rational points are tried first, and then lines through them, exactly.
/// </remarks>
internal sealed class WitnessSearch
{
    private const int MostBoxes = 4096,
        MostHalvings = 40,
        QuickHalvings = 2,
        HalvingsBeforeLines = 4,
        BoxesForEachRound = 24;

    private readonly WeberSet?[] sets;
    private readonly int[] segments;
    private readonly List<Deviation> deviations;
    private readonly SignLadder ladder;
    private readonly Dictionary<Rational, Real> numbers = new() { [0] = Real.Zero, [1] = Real.One };
    private readonly HashSet<Real?[]> tried = new(
        EqualityComparer<Real?[]>.Create((a, b) => a!.SequenceEqual(b!), at => at.Aggregate(0, HashCode.Combine))
    );
    private readonly Lazy<Real[][]> cutEnds;

    public WitnessSearch(WeberSet?[] sets, int[] segments, List<Deviation> deviations, SignLadder ladder)
    {
        (this.sets, this.segments, this.deviations, this.ladder) = (sets, segments, deviations, ladder);
        cutEnds = new(() => [.. sets.Select((_, firm) => segments.Contains(firm) ? EndsOfOwnCuts(firm) : [])]);
    }

    /// <summary>Whether a few halvings refute the whole product, which spares the ladder every tie.</summary>
    public bool RefutesQuickly() => Rounds().Take(QuickHalvings + 1).Any(boxes => boxes.Count == 0);

    /// <param name="witness">With "yes", each segment's position, by the number of its firm.</param>
    public Verdict Find(out Real?[] witness)
    {
        witness = [];
        foreach ((int halvings, List<Box> boxes) in Rounds().Index())
        {
            if (boxes.Count == 0)
                return Verdict.No;
            IEnumerable<Box> some = boxes.Where((_, index) => index % (boxes.Count / BoxesForEachRound + 1) == 0);
            IEnumerable<Real?[]> candidates = boxes.SelectMany(box => Candidates(box, null, false));
            if (halvings >= HalvingsBeforeLines || boxes.Count << segments.Length > MostBoxes)
            {
                candidates = candidates.Concat(
                    some.SelectMany(_ => segments, (box, free) => Candidates(box, free, true))
                        .SelectMany(lines => lines)
                );
            }

            if (candidates.Where(tried.Add).Select(Complete).FirstOrDefault(found => found is not null) is { } safe)
            {
                witness = safe;
                return Verdict.Yes;
            }
        }

        return Verdict.Undecided;
    }

    /// <summary>The boxes that no deviation refutes, after each round of halving every segment.</summary>
    private IEnumerable<List<Box>> Rounds()
    {
        List<Box> boxes = [new(new double[sets.Length], 1, deviations)];
        for (int halvings = 0; halvings <= MostHalvings && boxes.Count <= MostBoxes; halvings++)
        {
            yield return boxes;
            boxes = [.. boxes.SelectMany(Halves).OfType<Box>()];
        }
    }

    private IEnumerable<Box?> Halves(Box box) =>
        Enumerable
            .Range(0, 1 << segments.Length)
            .Select(upper =>
            {
                Deadline.Check();
                double width = box.Width / 2;
                double[] from = [.. box.From];
                foreach ((int axis, int firm) in segments.Index())
                    from[firm] += (upper >> axis & 1) * width;
                ILookup<Sign, Deviation> signs = box.Threats.ToLookup(deviation =>
                    deviation.Rough(firm => (from[firm], from[firm] + width)).Sign
                );
                return signs.Contains(Sign.Negative) ? null : new Box(from, width, [.. signs[Sign.Undecided]]);
            });

    /// <summary>Positions in a box for every segment but the free one: its simplest inner rational, its ends, and any cut's end.</summary>
    private IEnumerable<Real?[]> Candidates(Box box, int? free, bool withCuts)
    {
        IEnumerable<Real?[]> profiles =
        [
            [],
        ];
        foreach ((int firm, double from) in box.From.Index())
        {
            (Rational low, Rational high) = (ExactNumber.FromDouble(from), ExactNumber.FromDouble(from + box.Width));
            Real?[] choices =
                firm == free || !segments.Contains(firm)
                    ? [null]
                    :
                    [
                        .. new[] { Exact.SimplestBetween(low, high), low, high }.Select(Number),
                        .. withCuts
                            ? cutEnds
                                .Value[firm]
                                .Where(end => end.Rough.Upper >= from && end.Rough.Lower <= from + box.Width)
                            : [],
                    ];
            profiles = profiles.SelectMany(_ => choices, (earlier, next) => (Real?[])[.. earlier, next]);
        }

        return profiles;
    }

    /// <summary>The profile, with a safe position found for any segment that has none; null unless it is proved safe.</summary>
    private Real?[]? Complete(Real?[] at)
    {
        Deadline.Check();
        (double, double) Range(int firm) =>
            at[firm] is { } t ? (Math.Max(0, t.Rough.Lower), Math.Min(1, t.Rough.Upper)) : (0, 1);
        List<Deviation> threats = [];
        foreach (Deviation deviation in deviations)
        {
            Sign sign = deviation.Rough(Range).Sign;
            if (sign == Sign.Negative)
                return null;
            if (sign == Sign.Undecided)
                threats.Add(deviation);
        }

        ILookup<bool, Deviation> isFixed = threats
            .Select(deviation => deviation.Fixing(firm => at[firm]))
            .ToLookup(rest => rest.Terms is []);
        if (!isFixed[true].All(rest => ladder.SignOf(rest.Constant).IsNotNegative() == Verdict.Yes))
            return null;
        if (segments.Where(firm => at[firm] is null).ToArray() is not [int free])
            return at;
        return NashRanges.Of(sets[free]!, isFixed[false], new OpenQuestions(ladder)) is [Subsegment safe, ..]
            ? [.. at.Select((t, firm) => firm == free ? safe.From : t)]
            : null;
    }

    private Real[] EndsOfOwnCuts(int firm) =>
        [
            .. NashRanges
                .Of(
                    sets[firm]!,
                    deviations.Where(deviation => deviation.Terms is [var only] && only.Firm == firm),
                    new OpenQuestions(ladder)
                )
                .SelectMany(range => new[] { range.From, range.To })
                .Distinct(),
        ];

    private Real Number(Rational value) => numbers.TryGetValue(value, out Real? known) ? known : numbers[value] = value;

    /// <summary>A cube of positions, and the deviations that may pay somewhere in it.</summary>
    private sealed record Box(double[] From, double Width, List<Deviation> Threats);
}
