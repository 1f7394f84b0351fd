using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Turns findings into the entries of a solution's two lists.</summary>
/// <param name="certifier">Names assignments.</param>
/// <param name="ladder">Decides whether one family lies in another.</param>
/// <param name="compareCosts">The sign of the difference of two findings' costs.</param>
/// <param name="open">Collects the questions that are left open.</param>
internal sealed class Listing(
    Certifier certifier,
    SignLadder ladder,
    Func<Findings, Findings, Sign> compareCosts,
    List<string> open
)
{
    private readonly FramedGame game = certifier.Game;

    /// <param name="findings">Those that have families, in order of cost.</param>
    /// <param name="optimal">For those with a Nash family, whether it is a social optimum.</param>
    public (List<Equilibrium> Nash, List<Equilibrium> Local) Of(
        Findings[] findings,
        Dictionary<Findings, Verdict> optimal
    )
    {
        Dictionary<Findings, int> ranks = [];
        foreach ((int index, Findings found) in findings.Index())
        {
            ranks[found] =
                index == 0
                    ? 0
                    : ranks[findings[index - 1]] + (compareCosts(found, findings[index - 1]) == Sign.Positive ? 1 : 0);
        }

        Equilibrium Entry(Findings found, Family family, NashShare? share) =>
            Equilibrium.Of(
                game,
                family,
                (found.Cost, ranks[found]),
                optimal.GetValueOrDefault(found, found.Open.Count == 0 ? Verdict.No : Verdict.Undecided),
                share
            );

        OrderedDictionary<Family, Equilibrium> nash = new(ReferenceEqualityComparer.Instance);
        foreach ((Findings found, Family family) in Needed(findings, found => found.Nash))
            nash[family] = Entry(found, family, null);
        ILookup<(int, int), Equilibrium> withPair = nash.Where(_ => game.Game.ListsLocal)
            .SelectMany(entry => entry.Key.CustomerPairs, (entry, pair) => (Pair: pair, Entry: entry.Value))
            .ToLookup(held => held.Pair, held => held.Entry);

        // Its own ladder keeps these questions out of the solution's ties and counts.
        SignLadder aside = new(ladder.Budget);
        Equilibrium LocalEntry(Findings found, Family family) =>
            NashShare.Of(family, found, nash.GetValueOrDefault, withPair, aside) is var share
            && share is (Verdict.Yes, [Equilibrium same])
            && !family.IsRegion
                ? same
                : Entry(found, family, share);

        return (
            [.. nash.Values],
            Needed(findings, found => found.Local).ConvertAll(entry => LocalEntry(entry.Found, entry.Family))
        );
    }

    /// <summary>Each family once, and not at all if it lies inside another.</summary>
    private List<(Findings Found, Family Family)> Needed(Findings[] findings, Func<Findings, List<Family>> families)
    {
        (Findings Found, Family Family)[] all = [.. findings.SelectMany(families, (found, family) => (found, family))];

        // In the paper's game only a pair of customers can come from several partitions, or end a longer family.
        if (game.Game.ListsLocal)
        {
            HashSet<(int, int)> covered =
            [
                .. all.Where(entry => !entry.Family.IsPoint).SelectMany(entry => entry.Family.CustomerPairs),
            ];
            return [.. all.Where(entry => !entry.Family.IsPoint || entry.Family.CustomerPairs.All(covered.Add))];
        }

        return Inclusion.Outermost(all, IsInside, entry =>
            open.Add(
                $"whether an equilibrium that serves {certifier.Describe(entry.Found.Sets)} apart lies inside another"
            )
        );
    }

    private Verdict IsInside((Findings Found, Family Family) inner, (Findings Found, Family Family) outer)
    {
        if (inner.Found == outer.Found || (inner.Found.Cost.Rough - outer.Found.Cost.Rough).Sign != Sign.Undecided)
            return Verdict.No;
        Verdict inside = inner.Family.LiesWithin(outer.Family, game.Game, ladder);
        return inside != Verdict.No && outer.Family.IsRegion
            ? Verdicts.All([inside, compareCosts(inner.Found, outer.Found).IsZero()])
            : inside;
    }
}
