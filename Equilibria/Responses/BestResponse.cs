using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>All the sites that earn most against one rival.</summary>
public sealed class BestResponse
{
    internal BestResponse(Market market, Point rival, Captures captures)
    {
        (Market, Rival, Undecided) = (market, rival, captures.Open);
        PointSet points = market.Points;
        Point framed = points.Frame.Enter(rival);
        if (points.Count == 1 && points.Original(0) == rival)
        {
            (Sites, Profit) = ([Site.Anywhere], Real.Zero);
            return;
        }

        // Taking the difference over the captured customers alone avoids cancellation.
        WeberSet any = captures.Best[0];
        Profit = points.Frame.LeaveCost(
            IsComplete
                ? DistanceSum.Of(points, any.Members, framed) - any.FramedCost
                : DistanceSum.Of(points, points.All, framed) - captures.Cost
        );

        // Captures that differ only in customers on the bisector share a site, which is then a customer's.
        HashSet<int> listed =
        [
            .. captures
                .Best.Where(set => set.Kind == WeberKind.Segment)
                .SelectMany(set => Stretch.Whole(set).Customers),
        ];
        Sites = IsComplete
            ?
            [
                .. captures
                    .Best.Where(set => set.Kind != WeberKind.Customer || listed.Add(set.StartPosition))
                    .Select(set => Site.Of(Stretch.Whole(set))),
            ]
            : [];
    }

    /// <summary>The market.</summary>
    public Market Market { get; }

    /// <summary>The rival's site.</summary>
    public Point Rival { get; }

    /// <summary>The best responses, each once; none when a question is undecided.</summary>
    public IReadOnlyList<Site> Sites { get; }

    /// <summary>The greatest profit that can be had. It is right even when a question is undecided.</summary>
    public Real Profit { get; }

    /// <summary>The questions, in words, that the precision budget or the time limit left open.</summary>
    public IReadOnlyList<string> Undecided { get; }

    /// <summary>Whether no question is open.</summary>
    public bool IsComplete => Undecided.Count == 0;

    /// <summary>The sites and the profit, in proved digits.</summary>
    public override string ToString() =>
        $"{(IsComplete ? string.Join(" or ", Sites) : "An undecided site")} earns {Profit} against {Rival}";
}
