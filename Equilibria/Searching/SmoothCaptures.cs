using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Proposes captures under a smooth distance: from a table of all sets in a small market, and otherwise by a quadtree.</summary>
/// <param name="game">The game.</param>
/// <param name="distance">Its distance.</param>
/// <param name="work">The call.</param>
/// <param name="known">The table, if the search for assignments has one.</param>
internal sealed class SmoothCaptures(FramedGame game, SmoothDistance distance, Work work, Lazy<Share[][]>? known)
    : ICaptureSearch
{
    // Against several segments the quadtree must halve each of them, so a much larger table is still quicker.
    private const int FewCustomers = 9,
        FewSetsAgainstSegments = 1 << 16;

    private readonly Lazy<AlignedMarket> market = new(() => new AlignedMarket(game.Points, distance));
    private readonly Lazy<Share[][]?> table = new(() =>
        known?.Value
        ?? (ServableSets.Of(game, FewSetsAgainstSegments) is { } sets ? Share.Table(game, sets, work) : null)
    );

    public IReadOnlyCollection<Subset> ProposeCaptures(Rivals rivals, DoubleInterval socialCost, bool seekBest)
    {
        if (
            (
                game.Points.Count <= FewCustomers
                || (known is not null && !seekBest)
                || rivals.Sites.Values.Count(site => !site.IsPoint) > 1
            ) && table.Value is { } shares
        )
        {
            return FromTable(shares, rivals, socialCost, seekBest);
        }

        if (Rival.Within(rivals, distance) is not { Length: > 0 } near)
            return [game.Points.All];

        Sign CompareFromCustomer(int site, int customer) =>
            rivals.ArePoints
                ? work.Ladder.Compare(game.UnitCost(rivals.Mover, customer, game.Points[site]), rivals.Price(customer))
                : Sign.Undecided;

        return new DeviationSearch(
            market.Value,
            new AnySubsetCaptures(market.Value, CompareFromCustomer),
            rivals.InMoversUnits(socialCost),
            seekBest
        ).Against(near);
    }

    private Subset[] FromTable(Share[][] shares, Rivals rivals, DoubleInterval socialCost, bool seekBest)
    {
        int[] everybody = game.Points.All.Members();
        DoubleInterval[] prices = Array.ConvertAll(everybody, rivals.RoughPrice),
            paid = Array.ConvertAll(everybody, position => prices[position] * game.RoughWeight(position));
        (ulong Customers, DoubleInterval Cost) Capture(ulong customers, DoubleInterval total) =>
            (
                customers,
                everybody
                    .Where(position => (customers >> position & 1) == 0)
                    .Aggregate(total, (sum, position) => sum + paid[position])
            );

        int kind = Array.FindIndex(shares[0], share => game.AreLike(share.Firm, rivals.Mover));
        List<(ulong Customers, DoubleInterval Cost)> captures = [Capture(0, DoubleInterval.Exactly(0))];
        foreach (Share[] row in shares)
        {
            if (row[kind].MayBeWonAt(prices))
                captures.Add(Capture(row[kind].Customers, row[kind].Total));
        }

        (ulong best, DoubleInterval least) = captures.MinBy(capture => capture.Cost.Upper);
        return least.Upper < socialCost.Lower && !seekBest
            ? [new(prices.Length, [best])]
            :
            [
                .. from capture in captures
                where capture.Cost.Lower <= Math.Min(socialCost.Upper, least.Upper)
                select new Subset(prices.Length, [capture.Customers]),
            ];
    }
}
