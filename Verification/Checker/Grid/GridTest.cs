namespace LocationGame.Checker;

/// <summary>Finds the families of one assignment of a Manhattan game, exactly.</summary>
/// <remarks>
/// A site is safe when the other firm cannot bring the social cost below the assignment's. That holds for an idle rival
/// too, which can do so exactly when its production cost is below some customer's cost.
/// </remarks>
internal sealed class GridTest
{
    private readonly Assignment assignment;
    private readonly RoughGame both;
    private readonly Market market;
    private readonly Grid grid;
    private readonly Block[] medians;
    private readonly Fraction cost = 0;

    public GridTest(Assignment assignment, RoughGame both)
    {
        (this.assignment, this.both, market, grid) = (assignment, both, both.Market, both.Market.Grid!);
        medians = Array.ConvertAll(assignment.Shares, share => grid.Medians(share.Set));
        foreach (var (share, site) in assignment.Shares.Zip(medians.Select(block => grid.Corners(block)[0])))
            cost += grid.Total(share.Set, i => grid.Delivery(share.Number, i, site));
    }

    public Findings Run()
    {
        var (found, sites) = (new Findings(), new List<List<Site>>());
        foreach (var (share, block) in assignment.Shares.Zip(medians))
        {
            var parts = SafeParts(share.Number, block, new GridCaptures(both, 1 - share.Number, cost), []);
            sites.Add(Figure.Components(parts, market.Ladder).ConvertAll(SiteOf));
            if (sites[^1] is [])
                return found;
        }
        Real socialCost = cost * grid.SocialUnit;
        var choices = Choices.Of(assignment.ForAll(k => sites[k], [new Site(From: null)]));
        found.Nash.AddRange(
            choices.Select(choice => new Family(choice, socialCost, isRegion: sites.Count == 1)
            {
                Assignment = assignment,
            })
        );
        return found;
    }

    // Under lower bounds that are linear over the block, the least social cost is concave in the firm's site. So a
    // convex piece is safe if its corners are. A capture's true cost is convex, so one that pays at all corners pays
    // throughout.
    private IEnumerable<Convex> SafeParts(int firm, Block block, GridCaptures captures, HashSet<Place> safe)
    {
        GridCapture? Against(Place site)
        {
            if (block.IsCell && safe.Contains(site))
                return null;
            var capture = captures.Against([
                .. market.Ladder.Polling(market.Everybody).Select(i => grid.Delivery(firm, i, site, block)),
            ]);
            if (capture is null)
                safe.Add(site);
            return capture;
        }

        // A capture that has cut the piece pays nowhere in what is left, and there are finitely many.
        var piece = new Convex(grid.Corners(block));
        while (piece.Corners.Select(Against).FirstOrDefault(capture => capture is not null) is var (own, rest))
        {
            Fraction Margin(Place site) => own + grid.Total(rest, i => grid.Delivery(firm, i, site)) - cost;
            if (!block.IsCell)
            {
                return piece.Corners.All(corner => Margin(corner).Sign < 0)
                    ? []
                    : block.Halves.SelectMany(half => SafeParts(firm, half, captures, safe));
            }
            piece = piece.Clip(Margin);
        }
        return piece.IsEmpty ? [] : [piece];
    }

    private Site SiteOf(Figure figure) =>
        new(grid.InMarket(figure.Low), figure.Low == figure.High ? null : (Point)grid.InMarket(figure.High))
        {
            Figure = new Figure([
                .. figure.Parts.Select(part => part.Map(site => market.AsGiven(grid.InMarket(site)))),
            ]),
        };
}
