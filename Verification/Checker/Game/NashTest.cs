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
        var own = mover.Members.ToHashSet();
        var costs = new Dictionary<int, Real>();
        Real CostOf(int i) => costs.TryGetValue(i, out var known) ? known : costs[i] = market.Cost([i], rival.From);
        Real CostOfAll(int[] set) => Real.Sum(set.Select(CostOf));

        foreach (var capture in new Captures(market, rival, mover.Cost + rival.Cost).Candidates())
        {
            int[] lost = [.. mover.Members.Except(capture)],
                won = [.. capture.Where(i => !own.Contains(i))];
            if (lost.Length + won.Length == 0)
                continue;
            try
            {
                var extra = market.Weber(capture).Cost - mover.Cost;
                if (rival.Segment is { } segment)
                    parts = new Cut(market, segment, extra, lost, won).RemoveFrom(parts);
                else if (market.Ladder.Sign(extra + CostOfAll(lost) - CostOfAll(won)) < 0)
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
