namespace LocationGame.Checker;

/// <summary>
/// Finds the rival's sites against which no capture pays. Capturing J instead of its own L costs the mover's side
/// W_J − W_L + f_{L∖J}(y) − f_{J∖L}(y) more, and pays when that is negative.
/// </summary>
internal sealed class NashTest(Market market, WeberSet mover, WeberSet rival)
{
    private readonly Interval socialCost = (mover.Cost + rival.Cost).Rough;
    private IEnumerable<int[]>? foundAhead;
    private bool doubtful;

    private IEnumerable<int[]> Candidates => new Captures(market, mover.Members, rival, socialCost).Candidates();

    /// <summary>
    /// Searches ahead, on any thread, and tells whether there is any candidate. The first nearly always pays. If it does
    /// not, the search is repeated for the rest.
    /// </summary>
    public bool SearchAhead()
    {
        try
        {
            var first = Candidates.FirstOrDefault();
            foundAhead = first is null ? [] : Candidates.Skip(1).Prepend(first);
            return first is not null;
        }
        catch (UndecidedException)
        {
            // The test itself will meet this again.
            return true;
        }
    }

    public List<Site> SafeSites()
    {
        List<(Real From, Real To)> parts = [(0, 1)];
        var own = market.Marks(mover.Members);
        foreach (var capture in foundAhead ?? Candidates)
        {
            var taken = market.Marks(capture);
            int[] lost = Array.FindAll(mover.Members, i => !taken[i]),
                won = Array.FindAll(capture, i => !own[i]);
            if (lost.Length + won.Length == 0)
                continue;
            try
            {
                var extra = market.Weber(capture).Cost - mover.Cost;
                if (rival.Segment is { } segment)
                    parts = new Cut(market, segment, extra, lost, won).RemoveFrom(parts);
                else if (market.Ladder.Sign(extra + market.Cost(lost, rival.From) - market.Cost(won, rival.From)) < 0)
                    return [];
            }
            catch (UndecidedException)
            {
                // This does not matter if other captures remove everything.
                doubtful = true;
            }
            if (parts.Count == 0)
                return [];
        }
        if (doubtful)
            throw new UndecidedException();
        return rival.Segment is null
            ? [new Site(rival.From)]
            : parts.ConvertAll(part => rival.Segment.Part(part.From, part.To));
    }
}
