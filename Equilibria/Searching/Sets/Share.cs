using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A set of customers for a firm, or for any like it.</summary>
/// <param name="Firm">The first such firm.</param>
/// <param name="Customers">A mask of positions.</param>
/// <param name="Total">What it costs the firm to serve the set.</param>
/// <param name="Costs">Its unit cost at every customer of the market, from anywhere in the set's Weber set.</param>
internal sealed record Share(int Firm, ulong Customers, DoubleInterval Total, DoubleInterval[] Costs)
{
    private const int MostHalvings = 4;

    private Lazy<Share[]>? halves;

    /// <summary>How often the Weber segment was halved to give the piece that the costs are from.</summary>
    public int Halvings { get; private init; }

    /// <summary>The same share on each half of its piece; null for a point, or a short piece.</summary>
    public Share[]? Halves => halves?.Value;

    /// <summary>For each set, the share of each kind of firm.</summary>
    public static Share[][] Table(FramedGame game, ServableSets sets, Work work)
    {
        // Its own ladder keeps these questions out of the solution's counts.
        SignLadder aside = new(work.Ladder.Budget);
        int[] kinds = [.. game.AllFirms.Select(game.KindOf).Distinct()];
        return work.Map("Finding Weber sets", sets.Masks.Count, index =>
        {
            WeberSet set = game.Distance.Weber(game.Points, new(game.Points.Count, [sets.Masks[index]]), aside);
            return Array.ConvertAll(kinds, firm =>
                On(Whereabouts.Of(set)!, game, firm, sets.Masks[index], game.Serving(firm, set).Rough, 0)
            );
        });
    }

    public static DoubleInterval[] CostsFrom(FramedGame game, int firm, Whereabouts sites)
    {
        var costs = new DoubleInterval[game.Points.Count];
        for (int position = 0; position < costs.Length; position++)
            costs[position] = game.RoughUnitCost(firm, position, sites);
        return costs;
    }

    private static Share On(
        Whereabouts piece,
        FramedGame game,
        int firm,
        ulong customers,
        DoubleInterval total,
        int halvings
    )
    {
        Share[] Halve()
        {
            RealPoint middle = piece.From.Exact!.Value.Toward(piece.To.Exact!.Value, Exact.Half);
            return Array.ConvertAll([piece with { To = middle }, piece with { From = middle }], half =>
                On(half, game, firm, customers, total, halvings + 1)
            );
        }

        return new(firm, customers, total, CostsFrom(game, firm, piece))
        {
            Halvings = halvings,
            halves = piece.IsPoint || halvings == MostHalvings ? null : new(Halve),
        };
    }

    /// <summary>False if, against rivals at these prices, the firm is sure to win another customer, or to lose one of these.</summary>
    public bool MayBeWonAt(DoubleInterval[] prices)
    {
        for (int position = 0; position < prices.Length; position++)
        {
            if (
                (Customers >> position & 1) == 1
                    ? Costs[position].Lower > prices[position].Upper
                    : Costs[position].Upper < prices[position].Lower
            )
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>False if either firm is sure to be cheaper for one of the other's customers.</summary>
    public bool Fits(Share rival) => MayKeepItsOwnFrom(rival) && rival.MayKeepItsOwnFrom(this);

    private bool MayKeepItsOwnFrom(Share rival)
    {
        for (ulong rest = Customers; rest != 0; rest &= rest - 1)
        {
            int position = (int)ulong.TrailingZeroCount(rest);
            if (Costs[position].Lower > rival.Costs[position].Upper)
                return false;
        }

        return true;
    }
}
