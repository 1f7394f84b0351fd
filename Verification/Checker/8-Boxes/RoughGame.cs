using System.Numerics;
using System.Runtime.InteropServices;

namespace LocationGame.Checker;

/// <summary>
/// A game with some firms active, in doubles, with all customers in [−2, 2]². Costs are measured from the least
/// production cost, in units of the scale times the greatest active rate. Here and in boxes, firms are numbered among
/// the active ones. A column has a number for each customer, and is padded with copies of no demand to fill vectors.
/// </summary>
internal sealed class RoughGame
{
    // The cheapest firm costs at most 8. So a firm this dear wins and undercuts nobody, however much dearer it is.
    private const int DearestCost = 16;
    private const int BlockLength = 1024;

    public RoughGame(Market market, int[] active, Place[] places, Fraction scale)
    {
        (Market, Active) = (market, active);
        Firm[] firms = [.. active.Select(k => market.Firms[k])];
        var (leastCost, greatestRate) = (firms.Min(firm => firm.Cost)!, firms.Max(firm => firm.Rate)!);

        // This rounds down by less than 2⁻⁴⁹.
        double Measured(Fraction cost) =>
            (cost - leastCost) / (scale * greatestRate) is var excess && excess < DearestCost
                ? excess.ToGrid(49)
                : DearestCost;
        Slack = 3 * market.Norm.CostError;
        Costs = [.. firms.Select(firm => Measured(firm.Cost))];
        Rates = [.. firms.Select(firm => (firm.Rate / greatestRate).ToGrid(53))];
        IdleCost = market
            .Firms.Numbers.Except(active)
            .Select(k => Measured(market.Firms[k].Cost))
            .Append(double.PositiveInfinity)
            .Min();

        var length = (Count + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;
        (X, Y, Demands) = (new double[length], new double[length], new double[length]);
        for (var i = 0; i < length; i++)
        {
            market.Ladder.StopIfCancelled();
            var place = places[i < Count ? i : 0];
            (X[i], Y[i]) = (place.X.ToGrid(52), place.Y.ToGrid(52));
            Demands[i] = i < Count ? market.Rough[i].Demand : 0;
        }
        SumError = Demands.Sum() / (1L << 35);
        Scratch = [.. Enumerable.Range(0, 8).Select(_ => NewColumn())];
    }

    public Market Market { get; }
    public int[] Active { get; }
    public int Count => Market.Everybody.Length;
    public double[] Costs { get; }
    public double[] Rates { get; }

    /// <summary>A cost that exceeds another by this much is truly greater. It covers both errors and one more rounding.</summary>
    public double Slack { get; }

    /// <summary>The least production cost of an idle firm, or infinity.</summary>
    public double IdleCost { get; }

    /// <summary>Each coordinate is within 2⁻⁵².</summary>
    public double[] X { get; }
    public double[] Y { get; }
    public double[] Demands { get; }

    /// <summary>
    /// Bounds the error of a <see cref="Total"/> whose terms are at most 32 in size and within 2⁻⁴⁰ of the truth. With
    /// 2,000,000 customers a term meets fewer than 2¹² roundings, its demand's included. That makes 2⁻³⁶ of the demand.
    /// </summary>
    public double SumError { get; }

    /// <summary>Columns that any rule may overwrite, since a large tree would spend its time allocating them.</summary>
    public double[][] Scratch { get; }

    public static Span<Vector<double>> Vectors(double[] column) =>
        MemoryMarshal.Cast<double, Vector<double>>(column.AsSpan());

    public double[] NewColumn() => GC.AllocateUninitializedArray<double>(X.Length);

    /// <summary>Σ q·term. It is summed in blocks, which keeps the error bound small.</summary>
    public double Total(double[] column)
    {
        Span<Vector<double>> terms = Vectors(column),
            demands = Vectors(Demands);
        var total = 0.0;
        for (var start = 0; start < terms.Length; start += BlockLength)
        {
            var block = Vector<double>.Zero;
            for (var i = start; i < Math.Min(start + BlockLength, terms.Length); i++)
                block += demands[i] * terms[i];
            total += Vector.Sum(block);
        }
        return total;
    }
}
