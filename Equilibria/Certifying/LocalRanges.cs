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
    public static List<Stretch> Of(FramedGame game, WeberSet segment, Stretch rival, Inquiry inquiry)
    {
        string Where() => $"on {Track.Describe(segment)} against {LocalTest.Describe(rival)}";
        List<Stretch> ranges = OpenRanges(segment, rival, inquiry, Where);

        foreach (Stretch end in Stretch.Ends(segment).Where(end => LocalTest.Holds(game, end, rival, inquiry)))
        {
            bool isStart = ReferenceEquals(end.From, Real.Zero);
            int outer = isStart ? 0 : ranges.Count - 1;
            bool touches =
                ranges.Count > 0
                && !ranges[outer].IsPoint
                && Sign.Zero
                    == inquiry.Compare(isStart ? ranges[outer].From : ranges[outer].To, end.From, () =>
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

    private static List<Stretch> OpenRanges(WeberSet segment, Stretch rival, Inquiry inquiry, Func<string> where)
    {
        PointSet points = segment.Points;
        Track track = new(segment);
        int asked = inquiry.Open.Count;
        List<(Real From, Real To)> ranges = [(Real.Zero, Real.One)];
        foreach (int position in segment.Hull.Concat(rival.Set.Hull))
        {
            Foot foot = track.FootOf(position);
            Real squaredRadius = points[position].SquaredDistanceTo(rival.FramedFrom);
            bool mustBeInside = segment.Members.Contains(position);
            Sign reach = inquiry.Compare(squaredRadius, track.Nearest(foot, 0, 1), () =>
                $"the bisector just touches the customer at {points.Original(position)} {where()}"
            );
            if (reach == Sign.Undecided || (reach == Sign.Negative && !mustBeInside))
                continue;

            if (reach == Sign.Positive || (reach == Sign.Zero && !mustBeInside))
            {
                Real halfChord = (squaredRadius.Over(track.SquaredLength) - foot.SquaredOffset).Root();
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
        int circleQuestions = inquiry.Open.Count;
        ranges.RemoveAll(range =>
            inquiry.Compare(range.To, range.From, () => $"a local range {where()} shrinks to nothing") != Sign.Positive
        );
        if (ranges.Count == 0 && inquiry.Open.Count == circleQuestions)
            inquiry.ForgetSince(asked);
        return circleQuestions > asked
            ? []
            : ranges.ConvertAll(range => new Stretch(segment, range.From, range.To, false, false));
    }
}
