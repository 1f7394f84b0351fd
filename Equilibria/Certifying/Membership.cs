using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Whether an exact pair, given in the frame, belongs to a family.</summary>
internal static class Membership
{
    public static Verdict Of(Family family, Point first, Point second, SignLadder ladder) =>
        Verdicts.All(Conditions(family, first, second, ladder));

    private static IEnumerable<Verdict> Conditions(Family family, Point first, Point second, SignLadder ladder)
    {
        yield return Of(family.First, first, ladder);
        yield return Of(family.Second, second, ladder);
        if (family.RegionCorners is null)
            yield break;

        PointSet points = family.First.Set.Points;
        var division = Division.By(points, first, second);
        yield return Verdicts.Of(
            division.First.Except(family.First.Set.Members).Count
                + division.Second.Except(family.Second.Set.Members).Count
                == 0
        );
        yield return LocalTest.Holds(points, first, second, division, ladder);
    }

    private static Verdict Of(Stretch stretch, Point site, SignLadder ladder)
    {
        WeberSet set = stretch.Set;
        if (set.Kind != WeberKind.Segment)
            return Pull.IsBalanced(set.Points, set.Members, site, ladder);

        Foot foot = new Track(set).FootOf(site);
        Verdict InOrder(Real earlier, Real later, bool mayMeet) =>
            ladder.Compare(later, earlier) switch
            {
                Sign.Undecided => Verdict.Undecided,
                var sign => Verdicts.Of(sign == Sign.Positive || (sign == Sign.Zero && mayMeet)),
            };
        return foot.SquaredOffset.IsZero
            ? Verdicts.All([
                InOrder(stretch.From, foot.Along, stretch.FromIncluded),
                InOrder(foot.Along, stretch.To, stretch.ToIncluded),
            ])
            : Verdict.No;
    }
}
