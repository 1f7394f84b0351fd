using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>What remains of a rival's Weber segment once each paying deviation has cut out its open interval.</summary>
internal static class NashRanges
{
    /// <summary>The closed ranges, in order. One is a lone point where two cuts meet.</summary>
    public static List<Subsegment> Of(WeberSet segment, IEnumerable<Deviation> deviations, OpenQuestions questions)
    {
        int asked = questions.Open.Count;
        List<(Real From, Real To)> ranges = [(Real.Zero, Real.One)];
        foreach (Deviation deviation in deviations.TakeWhile(_ => ranges.Count > 0))
        {
            Lead lead = deviation.Terms.Single().Lead.Plus(deviation.Constant);
            if (lead.FindCut(questions, () => deviation.Equality($"a rival on {segment.Segment}")) is { } cut)
            {
                ranges =
                [
                    .. ranges
                        .SelectMany(range => Outside(range, cut))
                        .Where(range => range.From.Rough.Lower <= range.To.Rough.Upper),
                ];
            }
        }

        int cutQuestions = questions.Open.Count;
        List<Subsegment> safe = [];
        foreach ((Real from, Real to) in ranges)
        {
            Sign length = questions.Compare(to, from, () =>
                $"the equilibria on {segment.Segment} shrink to a lone point"
            );
            if (length == Sign.Positive)
                safe.Add(new Subsegment(segment, from, to));
            else if (length == Sign.Zero)
                safe.Add(Subsegment.Point(segment, to.Constant is null ? from : to));
        }

        // An open question about a cut could shorten any range, but cannot bring one back.
        if (safe.Count == 0 && questions.Open.Count == cutQuestions)
            questions.ForgetSince(asked);
        return cutQuestions > asked ? [] : safe;
    }

    private static IEnumerable<(Real From, Real To)> Outside((Real From, Real To) range, Cut cut)
    {
        if (cut.From is not null)
            yield return (range.From, Cut.Earlier(range.To, cut.From));
        if (cut.To is not null)
            yield return (Cut.Later(range.From, cut.To), range.To);
    }
}
