namespace LocationGame.Checker;

/// <summary>
/// The Nash test on a line. A best response to a rival at y wins a prefix or a suffix J of the customers, all on one
/// side of y, and earns f_J(y) − W_J. There that is linear in y, and elsewhere the linear form is too low. So the best
/// profit is the upper envelope of these forms, and y is safe exactly where the mover's own form is on it.
/// </summary>
internal sealed class LineCaptures
{
    private readonly Dictionary<(int From, int To), (Fraction From, Fraction To)> safe = [];

    private sealed record Profit((int From, int To) Run, Fraction Slope, Fraction Level, Fraction BestFrom);

    public LineCaptures(Line line, Ladder ladder)
    {
        // Slopes rise along this order. A form that is best at a single position stays, since a tie does not pay.
        var splits = Enumerable.Range(1, line.Count - 1);
        var envelope = new List<Profit>();
        foreach (var (from, to) in splits.Select(k => (k, line.Count)).Concat(splits.Select(k => (0, k))))
        {
            ladder.StopIfCancelled();
            var sign = from == 0 ? 1 : -1;
            var slope = sign * line.Demand(from, to);
            var level = -sign * line.Moment(from, to) - line.WeberCost(from, to);
            Fraction Overtakes(Profit last) => (last.Level - level) / (slope - last.Slope);
            while (envelope.Count > 0 && Overtakes(envelope[^1]) < envelope[^1].BestFrom)
                envelope.RemoveAt(envelope.Count - 1);
            envelope.Add(new Profit((from, to), slope, level, envelope.Count == 0 ? 0 : Overtakes(envelope[^1])));
        }
        foreach (var (index, profit) in envelope.Index())
            safe[profit.Run] = (profit.BestFrom, index + 1 < envelope.Count ? envelope[index + 1].BestFrom : 1);
    }

    /// <summary>The rival's positions against which no capture beats serving this run, if there are any.</summary>
    public (Fraction From, Fraction To)? SafeRange(int from, int to) =>
        safe.TryGetValue((from, to), out var range) ? range : null;
}
