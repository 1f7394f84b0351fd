namespace LocationGame.Checker;

/// <summary>Which families of a general game are inside which. Null means that the ladder cannot tell.</summary>
internal sealed class Nesting(Market market, CostOrder costs)
{
    /// <summary>The families, less those proved equal to an earlier one. Each learns which it may be inside.</summary>
    public List<Family> Distinct(List<Family> families)
    {
        List<Family> distinct = [];
        foreach (var family in families)
        {
            var relations = distinct.ConvertAll(other =>
                (Other: other, In: IsInside(family, other), Around: IsInside(other, family))
            );
            if (relations.Exists(relation => relation is { In: true, Around: true }))
                continue;
            foreach (var (other, isInside, isAround) in relations)
            {
                if (isInside != false)
                    family.Outer[other] = isInside;
                if (isAround != false)
                    other.Outer[family] = isAround;
            }
            distinct.Add(family);
        }
        return distinct;
    }

    /// <summary>Drops families one by one, each for another that is still there, so all are inside those left.</summary>
    public static List<Family> Outermost(List<Family> distinct)
    {
        var left = distinct.ToHashSet();
        foreach (var family in distinct.Where(family => family.IsInsideAny(left)))
            left.Remove(family);
        return distinct.FindAll(left.Contains);
    }

    private bool? IsInside(Family inner, Family outer)
    {
        market.Ladder.StopIfCancelled();
        if (inner.Cost.Rough.Lo > outer.Cost.Rough.Hi || inner.Cost.Rough.Hi < outer.Cost.Rough.Lo)
            return false;
        var sites = Firms.Any(market.Firms.Orders((k, j) => MayBeSubset(inner.Sites[k], outer.Sites[j])), order =>
            Fit.All(order.Select((j, k) => IsSubset(inner.Sites[k], outer.Sites[j], inner.Region is null)))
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
            : Fit.All(inner.IncludedEnds.Select(end => Holds(outer, end, isOnSameSegment)));
    }

    private bool? Holds(Site site, Point point, bool isOnLine)
    {
        bool? Has(Real value, Func<int, bool> sign) => market.Ladder.TrySign(value) is { } known ? sign(known) : null;
        if (point == site.From || point == site.To)
            return true;
        var back = point - site.From!;
        if (site.To is null)
            return Fit.All(new[] { back.X, back.Y }.Select(offset => Has(offset, sign => sign == 0)));
        Point start = site.Segment!.From,
            along = site.Segment.To - start,
            offset = point - start,
            on = point - site.To;
        return (isOnLine ? true : Has(along.X * offset.Y - along.Y * offset.X, sign => sign == 0))
            & Has(along.X * back.X + along.Y * back.Y, sign => sign >= 0)
            & Has(along.X * on.X + along.Y * on.Y, sign => sign <= 0);
    }
}
