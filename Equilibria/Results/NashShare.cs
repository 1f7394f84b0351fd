using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>How much of a local family of the paper's game is Nash.</summary>
/// <param name="IsWhole">Whether all of it is.</param>
/// <param name="Parts">The Nash entries that are proved to share a pair with it.</param>
internal sealed record NashShare(Verdict IsWhole, IReadOnlyList<Equilibrium> Parts)
{
    /// <param name="local">The family.</param>
    /// <param name="found">Its partition's findings.</param>
    /// <param name="listed">The entries of that partition's Nash families; null for a pair of customers that another partition lists.</param>
    /// <param name="withPair">The Nash entries that hold each pair of customers.</param>
    /// <param name="ladder">Compares the ends of ranges.</param>
    public static NashShare Of(
        Family local,
        Findings found,
        Func<Family, Equilibrium?> listed,
        ILookup<(int, int), Equilibrium> withPair,
        SignLadder ladder
    )
    {
        Verdict Within(Family inner, Family outer) =>
            Verdicts.All(inner.Sites.Zip(outer.Sites, (own, other) => own!.LiesWithin(other!, ladder)));

        // A Nash range is closed and lies in a local one, so it is all of that if it reaches both ends.
        Verdict isWhole = Verdicts.Any(found.Nash.Select(nash => Within(local, nash)));
        Equilibrium[] shared = [.. local.CustomerPairs.SelectMany(pair => withPair[pair])];
        return new(
            local.IsPoint && shared.Length > 0 ? Verdict.Yes
                : isWhole == Verdict.No && found.Open.Count > 0 ? Verdict.Undecided
                : isWhole,
            [
                .. found
                    .Nash.Where(nash => Within(nash, local) == Verdict.Yes)
                    .Select(listed)
                    .OfType<Equilibrium>()
                    .Union(shared),
            ]
        );
    }
}
