using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>The parts of a Weber segment that are a local equilibrium with the other side's Weber point.</summary>
/// <remarks>
/// Strictly inside the segment the bisector must separate the sides strictly. So the site lies inside the circle
/// through the rival around each of its own customers, and outside that around each of the rival's. This leaves open
/// ranges; the segment's ends are customers, and are tested on their own.
/// </remarks>
internal static class LocalRanges
{
    public static List<Subsegment> Of(FramedGame game, WeberSet segment, Subsegment rival, OpenQuestions questions)
    {
        string Where() => $"on {segment.Segment} against {LocalTest.Describe(rival)}";
        List<Subsegment> ranges = OpenRanges(segment, rival, questions, Where);

        foreach (Subsegment end in Subsegment.Ends(segment).Where(end => LocalTest.Holds(game, end, rival, questions)))
        {
            bool isStart = ReferenceEquals(end.From, Real.Zero);
            int outer = isStart ? 0 : ranges.Count - 1;
            bool touches =
                ranges.Count > 0
                && !ranges[outer].IsPoint
                && Sign.Zero
                    == questions.Compare(isStart ? ranges[outer].From : ranges[outer].To, end.From, () =>
                        $"a local range {Where()} reaches its end"
                    );
            if (!touches)
                ranges.Insert(isStart ? 0 : ranges.Count, end);
            else if (isStart)
                ranges[outer] = ranges[outer] with { From = Real.Zero, FromIncluded = true };
            else
                ranges[outer] = ranges[outer] with { To = Real.One, ToIncluded = true };
        }

        return ranges;
    }

    private static List<Subsegment> OpenRanges(
        WeberSet segment,
        Subsegment rival,
        OpenQuestions questions,
        Func<string> where
    )
    {
        PointSet points = segment.Points;
        ParametricSegment parametric = segment.Segment;
        int asked = questions.Open.Count;
        List<(Real From, Real To)> ranges = [(Real.Zero, Real.One)];
        foreach (int position in segment.Hull.Concat(rival.Set.Hull))
        {
            Foot foot = parametric.FootOf(position);
            Real squaredRadius = points[position].SquaredDistanceTo(rival.FramedFrom);
            bool mustBeInside = segment.Members.Contains(position);
            Sign meets = questions.Compare(squaredRadius, parametric.Nearest(foot, 0, 1), () =>
                $"the bisector just touches the customer at {points.Original(position)} {where()}"
            );
            if (meets == Sign.Undecided || (meets == Sign.Negative && !mustBeInside))
                continue;

            if (meets == Sign.Positive || (meets == Sign.Zero && !mustBeInside))
            {
                Real halfChord = (squaredRadius.Over(parametric.SquaredLength) - foot.SquaredOffset).Root();
                Real enters = foot.Along - halfChord,
                    leaves = foot.Along + halfChord;
                ranges =
                [
                    .. ranges
                        .SelectMany(range =>
                            mustBeInside
                                ? [(Real.Max(range.From, enters), Real.Min(range.To, leaves))]
                                : new[]
                                {
                                    (From: range.From, To: Real.Min(range.To, enters)),
                                    (From: Real.Max(range.From, leaves), To: range.To),
                                }
                        )
                        .Where(range => range.From.Rough.Lower < range.To.Rough.Upper),
                ];
            }
            else
            {
                ranges.Clear();
            }

            if (ranges.Count == 0)
                break;
        }

        // An open question about a circle could change any range, but cannot bring one back.
        int circleQuestions = questions.Open.Count;
        ranges.RemoveAll(range =>
            questions.Compare(range.To, range.From, () => $"a local range {where()} shrinks to nothing")
            != Sign.Positive
        );
        if (ranges.Count == 0 && questions.Open.Count == circleQuestions)
            questions.ForgetSince(asked);
        return circleQuestions > asked
            ? []
            : ranges.ConvertAll(range => new Subsegment(segment, range.From, range.To, false, false));
    }
}
