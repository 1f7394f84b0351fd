using System.Numerics;
using LocationGame.Equilibria;
using Rationals;

namespace LocationGame.Formats;

/// <summary>
/// Weighs a row's agreement with sums or means against chance. A cell that agrees to one part in 2ᵇ gives b bits, where
/// a part is never finer than the column's own step: (1, 1) beside (0, 1) and (1, 0) gives none, at any scale.
/// </summary>
internal sealed class TotalEvidence(Layout layout, IReadOnlyList<Customer> rows)
{
    // How far rounding may have moved a total, as a part of it.
    private const double Slack = 0.02;

    // Seven bits are more than lattices of a few steps give. Each weakness of the evidence asks for more.
    private const int Enough = 7,
        ForLabels = -3,
        ForTwoRows = 2,
        ForRounding = 6,
        ForDemandAlone = 2,
        ForOneGroup = 4;

    // Where coordinates are not summed, a total row tends to have zeros or their means.
    private const int FromFillerPlace = 3;

    private const int Neighbours = 16;

    private readonly bool hasDemand = layout.Demand is not null;

    // A table with labels was made for people, and so is likelier to have totals.
    private readonly int needed = Enough + (layout.Labels.Length > 0 ? ForLabels : 0);

    /// <summary>A quick test that nearly every customer fails.</summary>
    public bool MayBeSum(RowSum row, RowSum others) =>
        hasDemand ? row.Demand > 0 && Near(row.Demand, others.Demand) : Near(row.X, others.X) && Near(row.Y, others.Y);

    public bool IsSum(int index, RowSum others, bool isLabelled, bool ofAll)
    {
        var row = RowSum.Of(rows[index]);
        bool placeAgrees = Near(row.X, others.X) && Near(row.Y, others.Y);
        if (isLabelled && (placeAgrees || (others.Count > 1 && (ofAll || Same(row.Demand, others.Demand)))))
            return others.Count > 0;
        if (others.Count < 2)
            return false;

        double bits = hasDemand ? Bits(index, DemandOf, row.Demand, row.Demand - others.Demand) : 0;
        bool isExact = !hasDemand || Same(row.Demand, others.Demand);
        if (!placeAgrees)
        {
            bool isFillerPlace =
                IsAtOrigin(rows[index])
                || (Near(row.X, others.X / others.Count) && Near(row.Y, others.Y / others.Count));
            bits += isFillerPlace ? FromFillerPlace : 0;

            // A region's row has its centre. But a customer with half of all demand is a case that researchers build.
            return !layout.IsOwnFormat
                && others.Count > 2
                && bits >= needed + ForDemandAlone + (isExact ? 0 : ForRounding) + (ofAll ? 0 : ForOneGroup);
        }

        // The fourth corner of a parallelogram at the origin is the sum of the other three.
        if (!hasDemand && others.Count < 4 && (others.Count == 2 || rows.Take(4).Any(IsAtOrigin)))
            return false;
        isExact &= Same(row.X, others.X) && Same(row.Y, others.Y);
        bits += Bits(index, XOf, row.X, row.X - others.X) + Bits(index, YOf, row.Y, row.Y - others.Y);
        return bits >= needed + (others.Count == 2 ? ForTwoRows : 0) + (isExact ? 0 : ForRounding);
    }

    /// <summary>
    /// The centre of a symmetric market is its mean, so with no label the demands must vary and agree.
    /// </summary>
    public bool IsMean(int index, RowSum others, bool isLabelled)
    {
        if (others.Count < 2)
            return false;
        double bits = 0;
        (Func<Customer, Rational> Column, double Sum)[] columns =
        [
            (DemandOf, others.Demand),
            (XOf, others.X),
            (YOf, others.Y),
        ];
        foreach ((Func<Customer, Rational> column, double sum) in columns)
        {
            double[] near = [.. Around(index).Select(row => RowSum.Rough(column(row)))];
            double spread = near.Max() - near.Min(),
                error = RowSum.Rough(column(rows[index])) - sum / others.Count;
            if (!(Math.Abs(error) <= Slack * spread) || (spread == 0 && !isLabelled))
                return false;
            bits += Bits(index, column, spread, error);
        }

        return isLabelled || (!layout.IsOwnFormat && bits >= needed + ForRounding);
    }

    private static Rational XOf(Customer row) => row.Location.X;

    private static Rational YOf(Customer row) => row.Location.Y;

    private static Rational DemandOf(Customer row) => row.Demand;

    private static bool IsAtOrigin(Customer row) => row.Location.X.IsZero && row.Location.Y.IsZero;

    private static bool Near(double value, double sum) => Math.Abs(value - sum) <= Slack * Math.Abs(value);

    private static bool Same(double value, double sum) => Math.Abs(value - sum) <= 1e-13 * Math.Abs(value);

    private IEnumerable<Customer> Around(int index) => rows.Skip(index - Neighbours).Take(2 * Neighbours + 1);

    private double Bits(int index, Func<Customer, Rational> column, double size, double error)
    {
        BigInteger top = 0,
            bottom = 1;
        foreach (Rational value in Around(index).Select(column))
        {
            top = BigInteger.GreatestCommonDivisor(top, value.Numerator);
            bottom *= value.Denominator / BigInteger.GreatestCommonDivisor(bottom, value.Denominator);
        }

        double step = RowSum.Rough(new Rational(top, bottom));
        return size == 0 ? 0 : Math.Max(0, Math.Log2(Math.Abs(size) / (step + 2 * Math.Abs(error))));
    }
}
