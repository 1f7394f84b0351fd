using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>What remains of a rival's Weber segment once each paying deviation has cut out its open interval.</summary>
internal static class NashRanges
{
    /// <summary>The closed ranges, in order. One is a lone point where two cuts meet.</summary>
    public static List<Stretch> Of(WeberSet segment, IEnumerable<Deviation> deviations, Inquiry inquiry)
    {
        int asked = inquiry.Open.Count;
        List<(Real From, Real To)> ranges = [(Real.Zero, Real.One)];
        foreach (Deviation deviation in deviations.TakeWhile(_ => ranges.Count > 0))
        {
            Lead lead = deviation.Terms.Single().Lead.Plus(deviation.Constant);
            if (lead.FindCut(inquiry, () => deviation.Equality($"a rival on {Track.Describe(segment)}")) is { } cut)
            {
                ranges =
                [
                    .. ranges
                        .SelectMany(range => Outside(range, cut))
                        .Where(range => range.From.Rough.Lower <= range.To.Rough.Upper),
                ];
            }
        }

        int cutQuestions = inquiry.Open.Count;
        List<Stretch> safe = [];
        foreach ((Real from, Real to) in ranges)
        {
            Sign length = inquiry.Compare(to, from, () =>
                $"the equilibria on {Track.Describe(segment)} shrink to a lone point"
            );
            if (length == Sign.Positive)
                safe.Add(new Stretch(segment, from, to));
            else if (length == Sign.Zero)
                safe.Add(Stretch.Point(segment, to.Constant is null ? from : to));
        }

        // An open question about a cut could shorten any range, but cannot bring one back.
        if (safe.Count == 0 && inquiry.Open.Count == cutQuestions)
            inquiry.ForgetSince(asked);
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
