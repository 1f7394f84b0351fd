using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// The sets of customers that a firm in a small market might serve, as masks. They are all sets or, for like firms under Euclidean
/// distance, those that hold every customer in their convex hull; docs/reference/games.md proves that those are enough.
/// </summary>
internal sealed class ServableSets
{
    private const int MostCustomers = 40;

    private readonly List<ulong> masks = [];
    private readonly List<int> after = [];

    /// <summary>Each set is followed by those that add later customers to it.</summary>
    public IReadOnlyList<ulong> Masks => masks;

    public static bool AreConvex(FramedGame game) =>
        game.Distance == Distance.Euclidean && game.AllFirms.All(firm => game.AreLike(0, firm));

    /// <summary>Null if there are more than so many.</summary>
    public static ServableSets? Of(FramedGame game, int most)
    {
        int count = game.Points.Count;
        if (count > MostCustomers || (!AreConvex(game) && 1L << count > most))
            return null;
        ServableSets sets = new();
        ulong[,,] triangles = AreConvex(game) ? Triangles(game.Points) : new ulong[count, count, count];

        // For each later customer, needed has those that it would bring into the hull.
        bool Extend(ulong set, int from, ReadOnlySpan<ulong> needed)
        {
            Span<ulong> more = stackalloc ulong[count];
            for (int next = from; next < count; next++)
            {
                ulong grown = set | 1UL << next;
                if ((needed[next] & ~grown) != 0)
                    continue;
                for (int later = next + 1; later < count; later++)
                {
                    more[later] = needed[later];
                    for (ulong rest = grown; rest != 0; rest &= rest - 1)
                        more[later] |= triangles[ulong.TrailingZeroCount(rest), next, later] & ~(1UL << later);
                }

                int index = sets.masks.Count;
                sets.masks.Add(grown);
                sets.after.Add(0);
                if (index >= most || !Extend(grown, next + 1, more))
                    return false;
                sets.after[index] = sets.masks.Count;
            }

            return true;
        }

        return Extend(0, 0, new ulong[count]) ? sets : null;
    }

    /// <summary>The indices of the sets that have none of some customers.</summary>
    public IEnumerable<int> Without(ulong customers)
    {
        for (int index = 0; index < masks.Count; )
        {
            if ((masks[index] & customers) == 0)
                yield return index++;
            else
                index = after[index];
        }
    }

    /// <summary>The customers in the closed triangle of each three positions a ≤ b &lt; c. Positions are in lexicographic order.</summary>
    private static ulong[,,] Triangles(PointSet points)
    {
        int count = points.Count;
        ulong[,] notRight = new ulong[count, count];
        for (int a = 0; a < count; a++)
        {
            for (int b = 0; b < count; b++)
            {
                for (int customer = 0; customer < count && a != b; customer++)
                    notRight[a, b] |= points.Orientation(a, b, customer) >= 0 ? 1UL << customer : 0;
            }
        }

        ulong[,,] triangles = new ulong[count, count, count];
        for (int c = 0; c < count; c++)
        {
            for (int b = 0; b < c; b++)
            {
                for (int a = 0; a <= b; a++)
                {
                    triangles[a, b, c] = points.Orientation(a, b, c) switch
                    {
                        > 0 => notRight[a, b] & notRight[b, c] & notRight[c, a],
                        < 0 => notRight[b, a] & notRight[c, b] & notRight[a, c],
                        _ => notRight[a, c] & notRight[c, a] & (2UL << c) - (1UL << a),
                    };
                }
            }
        }

        return triangles;
    }
}
