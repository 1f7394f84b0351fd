using System.Numerics;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>A rectangle for each active firm, and what holds for every profile in them.</summary>
internal sealed class Box(RoughGame game, FirmRectangle[] firms)
{
    // Stands for the cost of a rival that does not exist. It is above every other.
    private const double NoRival = 32;

    public int Count => firms.Length;
    public FirmRectangle this[int firm] => firms[firm];

    // A firm whose least cost is above this is not the cheapest.
    private double[] Ceiling => field ??= Least(rectangle => rectangle.High, except: -1, game.NewColumn());

    public Box With(int firm, FirmRectangle rectangle)
    {
        FirmRectangle[] changed = [.. firms];
        changed[firm] = rectangle;
        return new Box(game, changed);
    }

    /// <summary>Every firm that is a customer's cheapest somewhere in the box, and perhaps a near miss.</summary>
    public int[] PossibleFor(int customer) =>
        [.. Enumerable.Range(0, Count).Where(k => firms[k].Low[customer] <= Ceiling[customer] + game.Slack)];

    /// <summary>The customers that a firm wins throughout the box, and the others for which it is possible.</summary>
    public (List<int> Sure, List<int> Contested) CustomersOf(int firm)
    {
        var (rivals, low, ceiling) = (
            Least(rectangle => rectangle.Low, firm, game.Scratch[0]),
            firms[firm].Low,
            Ceiling
        );
        List<int> sure = [],
            contested = [];
        for (var i = 0; i < game.Count; i++)
        {
            if (low[i] <= ceiling[i] + game.Slack)
                (rivals[i] > ceiling[i] + game.Slack ? sure : contested).Add(i);
        }
        return (sure, contested);
    }

    // Fills a column with the least of some costs over the firms, but for one.
    private double[] Least(Func<FirmRectangle, double[]> costs, int except, double[] column)
    {
        column.AsSpan().Fill(NoRival);
        for (var k = 0; k < Count; k++)
        {
            if (k == except)
                continue;
            Span<Vector<double>> least = Vectors(column),
                values = Vectors(costs(firms[k]));
            for (var i = 0; i < least.Length; i++)
                least[i] = Vector.MinNative(least[i], values[i]);
        }

        return column;
    }

    public bool IsUndercutAt(int customer) => firms.All(firm => firm.Low[customer] > game.IdleCost + game.Slack);

    /// <summary>Whether a firm that stands at a Weber point of its customers must stand on this one.</summary>
    public bool Pins(int firm, int customer) =>
        CustomersOf(firm) is var (sure, contested)
        && sure.Contains(customer)
        && PinRule.Holds(game.Market, customer, sure, contested);

    /// <summary>Whether the firms' distances rise in sum along their vectors, whoever serves whom.</summary>
    public bool SlopesUp(double[] vectors)
    {
        var longest = Enumerable.Range(0, Count).Max(k => game.Market.Norm.Length(vectors[2 * k], vectors[2 * k + 1]));
        Span<Vector<double>> least = Vectors(game.Scratch[0]),
            slopes = Vectors(game.Scratch[1]);
        var ceiling = Vectors(Least(rectangle => rectangle.High, except: -1, game.Scratch[2]));
        least.Fill(new Vector<double>(longest));
        for (var k = 0; k < Count; k++)
        {
            if (vectors[2 * k] == 0 && vectors[2 * k + 1] == 0)
                slopes.Clear();
            else
                game.Market.Norm.LeastSlopes(firms[k], vectors[2 * k], vectors[2 * k + 1], game.Scratch[1]);
            var low = Vectors(firms[k].Low);
            for (var i = 0; i < low.Length; i++)
            {
                var isPossible = Vector.LessThanOrEqual(low[i], ceiling[i] + new Vector<double>(game.Slack));
                least[i] = Vector.ConditionalSelect(isPossible, Vector.MinNative(least[i], slopes[i]), least[i]);
            }
        }
        return game.Total(game.Scratch[0]) > game.SumError * longest;
    }

    /// <summary>Whether a firm gains by moving to this site.</summary>
    public bool MovePays(int firm, double x, double y)
    {
        // These become min(e, hi) and max(0, lo − e).
        var after = Least(rectangle => rectangle.High, firm, game.Scratch[0]);
        var cap = Least(rectangle => rectangle.Low, firm, game.Scratch[1]);
        CostColumns.From(firms[firm], x, y, game.Scratch[2]);
        Span<Vector<double>> afters = Vectors(after),
            caps = Vectors(cap),
            moved = Vectors(game.Scratch[2]);
        for (var i = 0; i < moved.Length; i++)
        {
            afters[i] = Vector.MinNative(afters[i], moved[i]);
            caps[i] = Vector.MaxNative(Vector<double>.Zero, caps[i] - moved[i]);
        }

        bool Gains(double[] before)
        {
            Span<Vector<double>> gains = Vectors(game.Scratch[2]),
                from = Vectors(before),
                to = Vectors(after),
                most = Vectors(cap);
            for (var i = 0; i < gains.Length; i++)
                gains[i] = Vector.MinNative(from[i] - to[i], most[i]);
            return game.Total(game.Scratch[2]) > game.SumError;
        }
        var corners = game.Scratch[4..];
        CostColumns.Tangents(firms[firm], corners);
        return Array.TrueForAll(corners, Gains) || Gains(firms[firm].Low);
    }
}
