using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// A family of equilibria with one social cost: every pair from the first firm's site and the second's.
/// The firms are alike, so the swapped pairs are equilibria too, and are not listed again.
/// </summary>
public sealed class Equilibrium
{
    private readonly Family? family;

    private Equilibrium(Market market, Family? family, Firm first, Firm second, Real socialCost, Verdict socialOptimum)
    {
        (Market, this.family) = (market, family);
        (First, Second, SocialCost, SocialOptimum) = (first, second, socialCost, socialOptimum);
    }

    /// <summary>The firm that serves the leftmost customer.</summary>
    public Firm First { get; }

    /// <summary>The other firm.</summary>
    public Firm Second { get; }

    /// <summary>The total cost of delivery.</summary>
    public Real SocialCost { get; }

    /// <summary>Whether no pair of sites at all has a lower social cost.</summary>
    public Verdict SocialOptimum { get; }

    /// <summary><see cref="SocialOptimum"/> as a bool.</summary>
    /// <exception cref="InvalidOperationException">It is undecided.</exception>
    public bool IsSocialOptimum => SocialOptimum.Demand("this equilibrium is a social optimum");

    /// <summary>
    /// Whether this is a local entry with two segments. It stands only for those of its pairs that are local equilibria
    /// with this division of the customers, which <see cref="Contains"/> tells; there may be none.
    /// </summary>
    public bool IsRegion => family?.RegionCorners is not null;

    /// <summary>The market.</summary>
    public Market Market { get; }

    /// <summary>Whether the entry is from <see cref="Solution.Nash"/>. A local entry may hold Nash equilibria too.</summary>
    internal bool IsNashEntry => family?.IsNash ?? true;

    /// <summary>Whether this exact pair, in either order, is one of the family.</summary>
    public Verdict Contains(Point first, Point second, int precisionBudget = PrecisionBudget.Default)
    {
        if (family is null)
            return Verdicts.Of(first == Market.Customers[0].Location || second == Market.Customers[0].Location);
        SignLadder ladder = new(precisionBudget);
        Point x = Market.Points.Frame.Enter(first),
            y = Market.Points.Frame.Enter(second);
        Verdict straight = Membership.Of(family, x, y, ladder),
            swapped = Membership.Of(family, y, x, ladder);
        return straight == Verdict.No || swapped == Verdict.Yes ? swapped : straight;
    }

    /// <summary>The sites and the social cost, in proved digits.</summary>
    public override string ToString() => $"{First} against {Second}, social cost {SocialCost}";

    internal static Equilibrium Of(Market market, Family family, Real framedCost, Verdict socialOptimum)
    {
        PointSet points = market.Points;
        (Subset first, Subset second) = (family.First.Set.Members, family.Second.Set.Members);
        if (family.IsPoint && family.CustomerPairs.Any())
        {
            // Several partitions may share this pair. Leaving out the tied customers makes them all give one entry.
            (first, second, _) = Division.By(
                points,
                points.Framed(family.First.Customers.Single()),
                points.Framed(family.Second.Customers.Single())
            );
            if (Subset.Compare(first, second) > 0)
                (first, second, family) = (second, first, family with { First = family.Second, Second = family.First });
        }

        // A customer on the bisector adds the same to both sums, so the whole side can stand for those served.
        Firm FirmAt(Stretch own, Stretch rival, Subset served) =>
            new(market, Site.Of(own), served, () =>
                rival.IsPoint
                    ? points.Frame.LeaveCost(
                        DistanceSum.Of(points, own.Set.Members, rival.FramedFrom) - own.Set.FramedCost
                    )
                    : null
            );
        return new(
            market,
            family,
            FirmAt(family.First, family.Second, first),
            FirmAt(family.Second, family.First, second),
            points.Frame.LeaveCost(framedCost),
            socialOptimum
        );
    }

    internal static Equilibrium OfSingleCustomer(Market market) =>
        new(
            market,
            null,
            new Firm(market, Site.At(market.Customers[0].Location), market.Points.All, () => null),
            new Firm(market, Site.Anywhere, Subset.Empty(1), () => Real.Zero),
            Real.Zero,
            Verdict.Yes
        );
}
