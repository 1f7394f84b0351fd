namespace LocationGame.Checker;

/// <summary>Which families of one list are inside which. Null means that the ladder cannot tell.</summary>
internal sealed class Nesting
{
    private readonly Market market;
    private readonly CostOrder costs;

    // For each distinct family, the others that it is inside or may be inside.
    private readonly Dictionary<Family, Dictionary<Family, bool?>> around = [];

    public Nesting(Market market, CostOrder costs, IEnumerable<Family> families, bool isOfPaper)
    {
        (this.market, this.costs, IsOfPaper) = (market, costs, isOfPaper);
        foreach (var family in families.Distinct())
        {
            var relations = Distinct
                .Select(other => (Other: other, In: IsInside(family, other), Around: IsInside(other, family)))
                .Where(relation => relation is not { In: false, Around: false })
                .ToList();
            if (relations.Exists(relation => relation is { In: true, Around: true }))
                continue;
            around[family] = relations
                .Where(relation => relation.In != false)
                .ToDictionary(relation => relation.Other, relation => relation.In);
            foreach (var (other, _, isAround) in relations.Where(relation => relation.Around != false))
                around[other][family] = isAround;
            Distinct.Add(family);
        }
    }

    public bool IsOfPaper { get; }

    /// <summary>The families, less those proved equal to an earlier one.</summary>
    public List<Family> Distinct { get; } = [];

    /// <summary>The families that a distinct one is inside, or may be inside.</summary>
    public IEnumerable<Family> Around(Family family) => around[family].Keys;

    public bool IsInsideAny(Family family, HashSet<Family> others) =>
        around[family].Any(pair => pair.Value == true && others.Contains(pair.Key));

    /// <summary>Drops families one by one, each for another that is still there, so all are inside those left.</summary>
    public List<Family> Outermost(IEnumerable<Family> families)
    {
        var left = families.Where(around.ContainsKey).ToHashSet();
        foreach (var family in Distinct.Where(family => IsInsideAny(family, left)))
            left.Remove(family);
        return Distinct.FindAll(left.Contains);
    }

    // Only a pair of customers can come from several partitions. Several local families of one partition are disjoint
    // parts of one segment, against one point. A Nash family is connected and local, so it lies in the part that holds
    // its middle, as does an end.
    private bool? IsInsideInPaper(Family inner, Family outer)
    {
        if (inner is { IsProfile: true, CustomerPairs: [var pair] })
            return outer.CustomerPairs.Contains(pair);
        var (local, (from, to, _, _)) = (inner.Assignment.Local, inner.Sites[1]);
        return !local.Contains(outer) || local.Contains(inner) ? false
            : local.Count == 1 ? true
            : Holds(outer.Sites[1], to is null ? from! : new Fraction(1, 2) * (from! + to), isOnLine: true);
    }

    private bool? IsInside(Family inner, Family outer)
    {
        market.Ladder.StopIfCancelled();
        if (inner.Cost.Rough.Lo > outer.Cost.Rough.Hi || inner.Cost.Rough.Hi < outer.Cost.Rough.Lo)
            return false;
        if (IsOfPaper)
            return IsInsideInPaper(inner, outer);
        var sites = Answers.Any(market.Firms.Orders((k, j) => MayBeSubset(inner.Sites[k], outer.Sites[j])), order =>
            Answers.All(order.Select((j, k) => IsSubset(inner.Sites[k], outer.Sites[j], inner.Region is null)))
        );
        return sites == false ? false : sites & (costs.Compare(inner.Cost, outer.Cost) is { } sign ? sign == 0 : null);
    }

    private static bool MayBeSubset(Site inner, Site outer)
    {
        static bool MayBeBetween(Real t, Real a, Real b) =>
            !(t.Rough.Hi < Math.Min(a.Rough.Lo, b.Rough.Lo) || t.Rough.Lo > Math.Max(a.Rough.Hi, b.Rough.Hi));
        if (outer.From is not { } from)
            return true;
        var to = outer.To ?? from;
        return inner.From is not null
            && (inner.To is null || outer.To is not null)
            && inner.IncludedEnds.All(end => MayBeBetween(end.X, from.X, to.X) && MayBeBetween(end.Y, from.Y, to.Y));
    }

    // A family with no witness is connected and Nash throughout. If it lies in the Weber sets of an assignment of the
    // same cost, it is safe for that too, and so is inside the family that holds its middle. That spares a tie of ends.
    private bool? IsSubset(Site inner, Site outer, bool isSafeThroughout)
    {
        if (outer.From is null)
            return true;
        if (outer.Figure is { } figure)
            return figure.Covers(inner.Figure!, market.Ladder);
        var isOnSameSegment = inner.Segment is { } a && outer.Segment is { } b && a.From == b.From && a.To == b.To;
        return isSafeThroughout && isOnSameSegment && inner.To is not null
            ? Holds(outer, new Fraction(1, 2) * (inner.From! + inner.To), isOnLine: true)
            : Answers.All(inner.IncludedEnds.Select(end => Holds(outer, end, isOnSameSegment)));
    }

    private bool? Holds(Site site, Point point, bool isOnLine)
    {
        bool? Has(Real value, Func<int, bool> sign) => market.Ladder.TrySign(value) is { } known ? sign(known) : null;
        if (point == site.From || point == site.To)
            return true;
        var back = point - site.From!;
        if (site.To is null)
            return Answers.All(new[] { back.X, back.Y }.Select(offset => Has(offset, sign => sign == 0)));
        Point start = site.Segment?.From ?? site.From!,
            along = (site.Segment?.To ?? site.To) - start,
            offset = point - start,
            on = point - site.To;
        return (isOnLine ? true : Has(along.X * offset.Y - along.Y * offset.X, sign => sign == 0))
            & Has(along.X * back.X + along.Y * back.Y, sign => sign >= 0)
            & Has(along.X * on.X + along.Y * on.Y, sign => sign <= 0);
    }
}
