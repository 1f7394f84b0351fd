using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Proposes captures under a smooth distance: from all sets in a small market, and otherwise by a quadtree.</summary>
internal sealed class SmoothCaptures(FramedGame game, SmoothDistance distance, Work work, bool tryAll) : ICaptureSearch
{
    private const int FewCustomers = 9;

    private readonly Lazy<AlignedMarket> market = new(() => new AlignedMarket(game.Points, distance));
    private readonly Lazy<DoubleInterval[][]> servingCosts = new(() => ServingCosts(game, work));

    public IReadOnlyCollection<Subset> ProposeCaptures(Rivals rivals, DoubleInterval socialCost, bool seekBest)
    {
        if (game.Points.Count <= (tryAll ? 2 * FewCustomers : FewCustomers))
            return FromAllSets(rivals, socialCost, seekBest);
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

    private static Subset SetOf(int count, int bits) => new(count, [(ulong)bits]);

    private static DoubleInterval[][] ServingCosts(FramedGame game, Work work) =>
        [
            .. Enumerable
                .Range(0, 1 << game.Points.Count)
                .Select(bits =>
                {
                    Deadline.Check();
                    WeberSet? set =
                        bits == 0
                            ? null
                            : game.Distance.Weber(game.Points, SetOf(game.Points.Count, bits), work.Ladder);
                    return game
                        .AllFirms.Select(firm =>
                            set is null ? DoubleInterval.Exactly(0) : game.Serving(firm, set).Rough
                        )
                        .ToArray();
                }),
        ];

    private Subset[] FromAllSets(Rivals rivals, DoubleInterval socialCost, bool seekBest)
    {
        int count = game.Points.Count,
            all = (1 << count) - 1;
        DoubleInterval[] prices =
        [
            .. Enumerable
                .Range(0, count)
                .Select(position => rivals.RoughPrice(position) * DoubleInterval.Of(game.Points.Weight(position))),
        ];
        var rest = new DoubleInterval[all + 1];
        for (int bits = 1; bits <= all; bits++)
            rest[bits] = rest[bits & (bits - 1)] + prices[int.TrailingZeroCount(bits)];
        DoubleInterval[] costs =
        [
            .. servingCosts.Value.Select((serving, bits) => serving[rivals.Mover] + rest[all - bits]),
        ];
        int best = Enumerable.Range(0, all + 1).MinBy(bits => costs[bits].Upper);
        double ceiling = Math.Min(socialCost.Upper, costs[best].Upper);
        return costs[best].Upper < socialCost.Lower && !seekBest
            ? [SetOf(count, best)]
            :
            [
                .. Enumerable
                    .Range(0, all + 1)
                    .Where(bits => costs[bits].Lower <= ceiling)
                    .Select(bits => SetOf(count, bits)),
            ];
    }
}
