namespace LocationGame.Checker;

/// <summary>What the Weber sets and the cost of an assignment rule out, though its families are not known.</summary>
internal sealed class UnsettledFit(Market market)
{
    private readonly Fit fit = new(market);

    /// <summary>Whether an entry might describe some family of an assignment whose families are not known.</summary>
    public bool MayDescribe(Entry entry, Assignment assignment) =>
        (assignment.Shares is [] || market.Firms.Orders((k, place) => MayStandFor(entry, place, assignment, k)).Any())
        && market.Ladder.TrySign(assignment.Cost.Greatest - entry.Cost.Lo / market.CostUnit) is not < 0
        && market.Ladder.TrySign(assignment.Cost.Least - entry.Cost.Hi / market.CostUnit) is not > 0;

    public bool MayLieIn(ClaimedSite claim, Share share) =>
        claim.From is not null
        && (claim.To is null || share.Segment is not null)
        && (
            share is { IsSettled: true, Segment: null }
                ? fit.IsPoint(claim.From, share.Weber.From) != false
                : claim.Ends.Select(market.Corners).All(end => MayMeet(share, end.Low, end.High))
        );

    // Whether the entry's firm in this place may be the assignment's firm k. A profit is known only against points.
    private bool MayStandFor(Entry entry, int place, Assignment assignment, int k)
    {
        var sites = assignment.ForAll(
            share => share.IsSettled ? share.Segment?.Whole ?? new(share.Weber.From) : new Site(From: null),
            new Site(From: null)
        );
        var isKnown = assignment.IsSettled && sites.Where((_, j) => j != k).All(site => site.IsPoint);
        return assignment.ShareOf(k) is not { } own
            ? entry.Sites[place].From is null
            : MayLieIn(entry.Sites[place], own)
                && (!isKnown || fit.IsProfit(entry.Profits[place], assignment, sites, k) != false);
    }

    /// <summary>Whether a box meets the Weber segment or, without one, the bounding box of the customers.</summary>
    private bool MayMeet(Share share, Place low, Place high)
    {
        var places = (share.Segment?.Whole.Customers ?? share.Set).Select(i => market.Places[i]).ToArray();
        if (
            places.All(p => p.X < low.X)
            || places.All(p => p.X > high.X)
            || places.All(p => p.Y < low.Y)
            || places.All(p => p.Y > high.Y)
        )
        {
            return false;
        }

        // Only the segment's own line can still separate the two.
        Place[] corners = [low, high, new(low.X, high.Y), new(high.X, low.Y)];
        return share.Segment is null
            || Math.Abs(corners.Sum(corner => (places[1] - places[0]).Cross(corner - places[0]).Sign)) < 4;
    }
}
