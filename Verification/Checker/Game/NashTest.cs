namespace LocationGame.Checker;

/// <summary>
/// Finds the rival's sites against which no capture pays. Capturing J instead of its own L costs the mover's side
/// W_J − W_L + f_{L∖J}(y) − f_{J∖L}(y) more, and pays when that is negative.
/// </summary>
internal sealed class NashTest(Market market, WeberSet mover, WeberSet rival)
{
    private bool doubtful;

    public List<Site> SafeSites()
    {
        List<(Real From, Real To)> parts = [(0, 1)];
        var own = Marks(mover.Members);
        foreach (var capture in new Captures(market, rival, mover.Cost + rival.Cost).Candidates())
        {
            var taken = Marks(capture);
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

    private bool[] Marks(int[] set)
    {
        var marks = new bool[market.Everybody.Length];
        Array.ForEach(set, i => marks[i] = true);
        return marks;
    }
}
