using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Whether an exact profile, given in the frame, belongs to a family.</summary>
internal static class Membership
{
    public static Verdict Of(FramedGame game, Family family, Point[] sites, Work work) =>
        Verdicts.All(Conditions(game, family, sites, work));

    private static IEnumerable<Verdict> Conditions(FramedGame game, Family family, Point[] sites, Work work)
    {
        foreach ((WeberPart? part, Point site) in family.Sites.Zip(sites))
            yield return part?.Contains(site, work.Ladder) ?? Verdict.Yes;
        if (!family.IsRegion)
            yield break;

        // A region's profiles have its assignment among their cheapest, and are equilibria of its kind.
        var division = Division.By(game, [.. sites]);
        yield return Verdicts.Of(
            game.AllFirms.All(firm =>
                (family.Sites[firm]?.Set.Members ?? game.Nobody)
                    .Except(division.Outright[firm])
                    .Except(division.Tied[firm])
                    .Count == 0
            )
        );
        yield return LocalTest.Holds(game, [.. sites], division, work.Ladder);
        if (!family.IsNash)
            yield break;
        var responder = Responder.For(game, work);
        foreach (int firm in game.AllFirms)
        {
            RealPoint[] rivals = [.. sites.Where((_, other) => other != firm).Select(site => (RealPoint)site)];
            yield return responder.IsAmong(responder.Against(firm, rivals, division.Outright[firm]), sites[firm]);
        }
    }
}
