using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>The certified Nash equilibrium nearest to some sites.</summary>
public sealed class NearestEquilibrium
{
    internal NearestEquilibrium(Equilibrium equilibrium, int index, Real distance, IReadOnlyList<string> undecided) =>
        (Equilibrium, Index, Distance, Undecided) = (equilibrium, index, distance, undecided);

    /// <summary>The equilibrium.</summary>
    public Equilibrium Equilibrium { get; }

    /// <summary>Its index in <see cref="Solution.Nash"/>.</summary>
    public int Index { get; }

    /// <summary>How far the firm that has farthest to go must move to reach it, in a straight line whatever the game's distance.</summary>
    public Real Distance { get; }

    /// <summary>The questions, in words, that leave open whether another equilibrium is nearer.</summary>
    public IReadOnlyList<string> Undecided { get; }

    /// <summary>The first of the nearest; null if no Nash equilibrium is listed.</summary>
    internal static NearestEquilibrium? Of(Solution solution, IReadOnlyList<RealPoint> sites, SignLadder ladder)
    {
        if (solution.Nash.Count == 0)
            return null;
        Real[] distances = [.. solution.Nash.Select(entry => entry.DistanceTo(sites))];

        // An entry that is proved no nearer than one leader is no nearer than a later one, so only the doubtful are kept.
        int nearest = 0;
        List<int> doubtful = [];
        for (int index = 1; index < distances.Length; index++)
        {
            Sign sign = ladder.Compare(distances[index], distances[nearest]);
            if (sign == Sign.Undecided)
                doubtful.Add(index);
            if (sign != Sign.Negative)
                continue;
            nearest = index;
            doubtful.RemoveAll(other =>
                ladder.Compare(distances[other], distances[nearest]).IsNotNegative() == Verdict.Yes
            );
        }

        IEnumerable<string> open = doubtful.Select(other =>
            FormattableString.Invariant($"whether entry {other + 1} is nearer than entry {nearest + 1}")
        );
        if (!solution.IsComplete)
            open = open.Append("whether there is a nearer equilibrium, since the market's solution is incomplete");
        return new(solution.Nash[nearest], nearest, distances[nearest], Deadline.WithQuestion(open));
    }
}
