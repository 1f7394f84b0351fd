namespace LocationGame.Checker;

/// <summary>
/// What a firm's transport costs gain, at the position t of its segment, when it receives some customers and others
/// are taken from it. A rival's customer may lie inside the segment, and then puts a kink in this convex function. So
/// it is the greatest of some smooth ones, each of which equals it between two kinks.
/// </summary>
internal sealed class SegmentTerm
{
    private readonly Ladder ladder;
    private readonly Real unit;
    private readonly Fraction[] kinks;
    private readonly Cut[] pieces;
    private readonly Dictionary<Fraction, Real> values = [];

    public SegmentTerm(Market market, Share share, int[] received, int[] taken)
    {
        var segment = share.Segment!;
        (ladder, Firm, unit) = (market.Ladder, share.Number, share.Firm.Rate * segment.Length);
        var inside = ladder
            .Polling(received)
            .Select(segment.OffsetOf)
            .Where(at => at.SquaredHeight.Sign == 0 && at.Foot > 0 && at.Foot < 1);
        kinks = [0, .. inside.Select(at => at.Foot).Order(), 1];
        pieces = [.. kinks[..^1].Select(start => new Cut(market, segment, received, taken, start))];
    }

    public int Firm { get; }
    public bool IsConstant => pieces is [{ IsConstant: true }];

    /// <summary>Its lower end is below every value.</summary>
    public Interval Floor => unit.Rough * pieces.Select(piece => piece.Floor).Aggregate(Interval.Max);

    public Real Least =>
        field ??= unit * pieces.Select((piece, i) => piece.Least(kinks[i], kinks[i + 1])).Aggregate(ladder.Min);

    public Real At(Fraction t) => values.TryGetValue(t, out var known) ? known : values[t] = At((Real)t);

    public Real At(int end) => At((Fraction)end);

    public Real At(Real t) => unit * pieces.Select(piece => piece.Value(t)).Aggregate(ladder.Max);

    /// <summary>What is left of closed parts of [0, 1] without the range where this plus a constant is negative.</summary>
    public List<(Real From, Real To)> RemoveFrom(List<(Real From, Real To)> parts, Real constant)
    {
        Real? from = null,
            to = null;
        foreach (var piece in ladder.Polling(pieces))
        {
            if (piece.Plus(constant / unit).NegativeRange() is not var (start, end))
                return parts;
            from = from is null || start is null ? from ?? start : ladder.Max(from, start);
            to = to is null || end is null ? to ?? end : ladder.Min(to, end);
        }
        var isEmpty = pieces.Length > 1 && from is not null && to is not null && ladder.Sign(to - from) <= 0;
        return isEmpty ? parts : Cut.Remove(parts, from, to, ladder);
    }
}
