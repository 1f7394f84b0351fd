using System.Numerics;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>What the mover pays to serve some customers from one crossing, and the customers that it leaves.</summary>
internal sealed record GridCapture(Fraction Cost, int[] Rest);

/// <summary>
/// Looks for a move that brings the social cost below a target. With the grid's lower bounds for the mover's costs, the
/// social cost is concave over a block, and so is least at a corner. In a cell those bounds are exact.
/// </summary>
/// <param name="game">The game with both firms active, in the coordinates of the market.</param>
/// <param name="mover">The firm that moves.</param>
/// <param name="target">The assignment's cost.</param>
internal sealed class GridCaptures(RoughGame game, int mover, Fraction target)
{
    private readonly Market market = game.Market;
    private readonly Grid grid = game.Market.Grid!;
    private readonly double[] columns = game.Column(i => game.Market.Grid!.Columns[i]),
        rows = game.Column(i => game.Market.Grid!.Rows[i]);

    // The target as the rough game measures it, give or take that game's error.
    private readonly Interval goal = Interval
        .Of(
            (target * game.Market.Grid!.SocialUnit - game.LeastCost / game.Market.Extent * game.Market.TotalDemand)
                / game.GreatestRate
        )
        .Widen(game.SumError);

    /// <summary>A capture that pays against a rival with these costs, if there is one. Low bounds are tried first.</summary>
    public GridCapture? Against(Fraction[] rival)
    {
        // A cost that is capped only lowers the bounds.
        var roughRival = game.Column(i => game.Measured(rival[i] * grid.CostUnit));
        var cleared = new HashSet<(int, int)>();
        var waiting = new PriorityQueue<(Block Block, double[] Bounds), double>();
        void Add(Block block)
        {
            var bounds = RoughBounds(block, roughRival);
            if (!(bounds.Min() > goal.Hi))
                waiting.Enqueue((block, bounds), bounds.Min());
        }
        for (Add(grid.Whole); waiting.TryDequeue(out var next, out var least); market.Ladder.StopIfCancelled())
        {
            var block = next.Block;
            Fraction Own(int i, Place site) => grid.Delivery(mover, i, site, block);
            bool Pays(Place site) =>
                grid.Total(market.Everybody, i => Own(i, site) is var own && own < rival[i] ? own : rival[i]) < target;
            var doubtful = block.Corners.Where((_, corner) => !(next.Bounds[corner] > goal.Hi)).Distinct();
            if (!block.IsCell)
            {
                if (least < goal.Lo || doubtful.Select(grid.At).Any(Pays))
                    Array.ForEach(block.Halves, Add);
            }
            else if (doubtful.Where(cleared.Add).Select(grid.At).FirstOrDefault(Pays) is { } site)
            {
                var wins = market.Ladder.Polling(market.Everybody).ToLookup(i => Own(i, site) < rival[i]);
                return new GridCapture(grid.Total(wins[true], i => Own(i, site)), [.. wins[false]]);
            }
        }
        return null;
    }

    // The same bounds at the four corners, too high by less than the game's SumError.
    private double[] RoughBounds(Block block, double[] rival)
    {
        static Vector<double> Offset(double edge, Vector<double> at, Vector<double> line, int from, int to) =>
            Vector.ConditionalSelect(
                Vector.GreaterThan(line, new Vector<double>(from)) & Vector.LessThan(line, new Vector<double>(to)),
                Vector<double>.Zero,
                Vector.Abs(new Vector<double>(edge) - at)
            );
        Span<Vector<double>> x = Vectors(game.X),
            y = Vectors(game.Y),
            column = Vectors(columns),
            row = Vectors(rows),
            theirs = Vectors(rival),
            least = Vectors(game.Scratch[0]);
        var (area, bounds) = (grid.Area(game, block), new double[4]);
        var (cost, rate) = (new Vector<double>(game.Costs[mover]), game.Rates[mover]);
        for (var corner = 0; corner < 4; corner++)
        {
            var (u, v) = (corner is 1 or 2 ? area.Right : area.Left, corner < 2 ? area.Bottom : area.Top);
            for (var i = 0; i < x.Length; i++)
            {
                var length =
                    Offset(u, x[i], column[i], block.Left, block.Right)
                    + Offset(v, y[i], row[i], block.Bottom, block.Top);
                least[i] = Vector.MinNative(theirs[i], cost + rate * length);
            }
            bounds[corner] = game.Total(game.Scratch[0]);
        }
        return bounds;
    }
}
