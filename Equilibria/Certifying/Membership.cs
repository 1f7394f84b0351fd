using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Whether an exact profile, given in the frame, belongs to a family.</summary>
internal static class Membership
{
    public static Verdict Of(FramedGame game, Family family, Point[] sites, Work work) =>
        Verdicts.All(Conditions(game, family, sites, work));

    private static IEnumerable<Verdict> Conditions(FramedGame game, Family family, Point[] sites, Work work)
    {
        foreach ((Stretch? stretch, Point site) in family.Sites.Zip(sites))
            yield return stretch is null ? Verdict.Yes : Of(stretch, site, work.Ladder);
        if (!family.IsRegion)
            yield break;

        // A region's profiles have its assignment among their cheapest, and are equilibria of its kind.
        var division = Division.By(game, sites);
        yield return Verdicts.Of(
            game.AllFirms.All(firm =>
                (family.Sites[firm]?.Set.Members ?? game.Nobody)
                    .Except(division.Outright[firm])
                    .Except(division.Tied[firm])
                    .Count == 0
            )
        );
        yield return LocalTest.Holds(game, sites, division, work.Ladder);
        if (!family.IsNash)
            yield break;
        var responder = Responder.For(game, work);
        foreach (int firm in game.AllFirms)
        {
            RealPoint[] rivals = [.. sites.Where((_, other) => other != firm).Select(site => (RealPoint)site)];
            yield return responder.IsAmong(responder.Against(firm, rivals, division.Outright[firm]), sites[firm]);
        }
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
