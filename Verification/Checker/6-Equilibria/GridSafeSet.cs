namespace LocationGame.Checker;

/// <summary>The safe sites of one firm in a Manhattan game, exactly.</summary>
/// <remarks>
/// A site is safe when the other firm cannot bring the social cost below the assignment's. That holds for an idle rival
/// too, which can do so exactly when its production cost is below some customer's cost.
/// </remarks>
internal sealed class GridSafeSet(Market market, int firm, Fraction socialCost)
{
    // No two places of [−1, 1]² are so far apart, so a higher price changes nothing.
    private const int HighestPrice = 8;

    private readonly Grid grid = market.Grid!;
    private readonly int mover = 1 - firm;
    private readonly HashSet<Place> safe = [];

    /// <summary>The connected parts of each firm's safe set, or null if one is empty.</summary>
    public static Func<Share, List<Site>>? OfEachFirm(Assignment assignment)
    {
        var (market, sites) = (assignment.Market, new Dictionary<Share, List<Site>>());
        var cost = assignment.Shares.Aggregate((Fraction)0, (sum, share) =>
            sum + market.Grid!.LeastCost(share.Number, share.Set)
        );
        assignment.Cost = new(cost * market.Grid!.SocialUnit);
        foreach (var share in assignment.Shares)
        {
            var set = new GridSafeSet(market, share.Number, cost);
            var parts = set.PartsIn(market.Grid.Medians(share.Set));
            if ((sites[share] = Figure.Components(parts, market.Ladder).ConvertAll(set.SiteOf)) is [])
                return null;
        }

        return share => sites[share];
    }

    // Under lower bounds that are linear over the block, the least social cost is concave in the firm's site. So a
    // convex piece is safe if its corners are. A capture's true cost is convex, so one that pays at all corners pays
    // throughout.
    private IEnumerable<Convex> PartsIn(Block block)
    {
        // A capture that has cut the piece pays nowhere in what is left, and there are finitely many.
        var piece = new Convex(grid.Corners(block));
        while (piece.Corners.Select(at => CaptureAgainst(at, block)).FirstOrDefault(x => x != null) is var (own, rest))
        {
            Fraction Margin(Place site) => own + grid.Total(rest, i => grid.Delivery(firm, i, site)) - socialCost;
            if (!block.IsCell)
                return piece.Corners.All(corner => Margin(corner).Sign < 0) ? [] : block.Halves.SelectMany(PartsIn);
            piece = piece.Clip(Margin);
        }

        return piece.IsEmpty ? [] : [piece];
    }

    // For a capture that pays: what it costs the mover, and the customers that it leaves.
    private (Fraction Cost, int[] Others)? CaptureAgainst(Place site, Block block)
    {
        if (block.IsCell && safe.Contains(site))
            return null;
        var costs = market.Ladder.Polling(market.Everybody).Select(i => grid.Delivery(firm, i, site, block)).ToArray();

        // All customers count as the mover's own, and each pays the lesser of the two firms' production costs first.
        var (production, rate) = grid.Scaled(mover);
        var limit = socialCost - grid.Total(market.Everybody, i => costs[i] < production ? costs[i] : production);
        Interval[] prices = [.. market.Ladder.Polling(costs).Select(cost => Interval.Of((cost - production) / rate))];
        var distances = Interval.Of(limit * grid.SocialUnit / market.Firms[mover].Rate);
        var cover = new CaptureCover(market, new GridPrices(grid, mover, costs, prices), distances.Hi);
        foreach (var capture in cover.Captures().Select(set => set.Order().ToArray()).Distinct(SameItems<int>.Comparer))
        {
            var (own, taken) = (capture is [] ? 0 : grid.LeastCost(mover, capture), market.Marks(capture));
            var rest = Array.FindAll(market.Everybody, i => !taken[i]);
            if (own + grid.Total(rest, i => costs[i]) < socialCost)
                return (own, rest);
        }

        safe.Add(site);
        return cover.IsComplete ? null : throw new UndecidedException();
    }

    private Site SiteOf(Figure figure) =>
        new(grid.InMarket(figure.Low), figure.Low == figure.High ? null : (Point)grid.InMarket(figure.High))
        {
            Figure = new Figure([
                .. figure.Parts.Select(part => part.Map(site => market.AsGiven(grid.InMarket(site)))),
            ]),
        };

    private sealed class GridPrices(Grid grid, int mover, Fraction[] costs, Interval[] prices) : Prices
    {
        public override void Fill(Columns customers, double[] low, double[] high, double[] owners)
        {
            // An end that is NaN has overflowed, and the other end then has the sign.
            static double Clamped(double end, double other) =>
                Math.Clamp(double.IsNaN(end) ? other : end, 0, HighestPrice);
            Array.Clear(owners);
            foreach (var (i, (least, greatest)) in customers.Members.ToArray().Select(i => prices[i]).Index())
                (low[i], high[i]) = (Clamped(least, greatest), Clamped(greatest, least));
        }

        public override int? Compare(int customer, (int X, int Y) site) =>
            (grid.Delivery(mover, customer, grid.At((grid.Columns[site.X], grid.Rows[site.Y]))) - costs[customer]).Sign;
    }
}
