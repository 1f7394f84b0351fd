namespace LocationGame.Checker;

/// <summary>The families that the examined partitions yield, as the checker finds them.</summary>
internal sealed class Findings
{
    private readonly Market market;

    public Findings(Market market)
    {
        this.market = market;
        if (market.Everybody.Length > 1)
            return;
        Nash.Add(new Family(new Site(market.Points[0]), new Site(From: null), 0));
        Local.Add(Nash[0]);
    }

    public List<Family> Nash { get; } = [];
    public List<Family> Local { get; } = [];

    /// <summary>Regions that a result may leave out, if it lists their local corners instead.</summary>
    public List<Family> EmptyRegions { get; } = [];

    /// <summary>
    /// The costs of partitions whose families are not known. A cost is null if it is not known either.
    /// </summary>
    public List<Real?> UnsettledNash { get; } = [];

    public List<Real?> UnsettledLocal { get; } = [];
    public List<string> OpenQuestions { get; } = [];

    public void Examine(int[] leftSide, int[] rightSide)
    {
        WeberSet? left = null, right = null;
        Real? cost = null;
        bool Settle(string subject, Action step)
        {
            try
            {
                step();
                return true;
            }
            catch (UndecidedException)
            {
                var side = (leftSide.Length < rightSide.Length ? leftSide : rightSide).Order();
                OpenQuestions.Add($"The checker could not settle the {subject} when one firm serves customers "
                    + $"{string.Join(", ", side.Take(12))}{(side.Count() > 12 ? ", …" : "")}.");
                return false;
            }
        }

        if (!Settle("Weber points", () => (left, right) = (market.Weber(leftSide), market.Weber(rightSide))))
        {
            UnsettledNash.Add(null);
            UnsettledLocal.Add(null);
            return;
        }
        (left, right) = left!.Segment is null ? (left, right!) : (right!, left);
        Real Cost() => cost ??= left.Cost + right.Cost;

        // A Nash equilibrium is local, so a partition with no local pair has none.
        var mayBeNash = true;
        if (!Settle("local equilibria", () => mayBeNash = AddLocal(left, right, Cost)))
            UnsettledLocal.Add(Cost());
        if (mayBeNash && !Settle("Nash equilibria", () => AddNash(left, right, Cost())))
            UnsettledNash.Add(Cost());
    }

    // The left side has a segment only if the right has one too. Returns whether any pair may be local.
    private bool AddLocal(WeberSet left, WeberSet right, Func<Real> cost)
    {
        var test = new LocalTest(market, left, right);
        if (left.Segment is null)
        {
            var sites = right.Segment is not null ? test.LocalParts(right.Segment)
                : test.IsLocal(left.From, right.From) ? [new Site(right.From)] : [];
            Local.AddRange(sites.Select(site => new Family(new Site(left.From), site, cost())));
            return sites.Count > 0;
        }

        var corners = from x in new[] { left.Segment.From, left.Segment.To }
                      from y in new[] { right.Segment!.From, right.Segment.To }
                      where test.IsLocal(x, y)
                      select new Family(new Site(x), new Site(y), cost());
        var region = new Family(left.Segment.Whole, right.Segment!.Whole, cost(), true) { Corners = [.. corners] };
        var empty = test.IsRegionEmpty();
        (empty ? EmptyRegions : Local).Add(region);
        return !empty || region.Corners.Count > 0;
    }

    private void AddNash(WeberSet left, WeberSet right, Real cost)
    {
        List<Site>? SafeSites(WeberSet mover, WeberSet rival)
        {
            try
            {
                return new NashTest(market, mover, rival).SafeSites();
            }
            catch (UndecidedException)
            {
                return null;
            }
        }

        // Doubt about one firm does not matter if the other has no safe site.
        var firsts = SafeSites(right, left);
        var seconds = firsts is [] ? [] : SafeSites(left, right);
        if (seconds is [])
            return;
        if (firsts is null || seconds is null)
            throw new UndecidedException();
        Nash.AddRange(firsts.SelectMany(_ => seconds, (first, second) => new Family(first, second, cost)));
    }
}
