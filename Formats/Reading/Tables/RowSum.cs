using System.Numerics;
using System.Runtime.CompilerServices;
using LocationGame.Equilibria;
using Rationals;

namespace LocationGame.Formats;

/// <summary>The column sums of some rows, in doubles, and how many rows add to them.</summary>
internal readonly record struct RowSum(double X, double Y, double Demand, int Count)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static RowSum Of(Customer row) => new(Rough(row.Location.X), Rough(row.Location.Y), Rough(row.Demand), 1);

    /// <summary>Beyond the range of doubles this is infinite or NaN, and so agrees with nothing.</summary>
    public static double Rough(Rational value) => Rough(value.Numerator) / Rough(value.Denominator);

    public static RowSum operator +(RowSum a, RowSum b) =>
        new(a.X + b.X, a.Y + b.Y, a.Demand + b.Demand, a.Count + b.Count);

    public static RowSum operator -(RowSum a, RowSum b) =>
        new(a.X - b.X, a.Y - b.Y, a.Demand - b.Demand, a.Count - b.Count);

    // The conversion through a long is several times quicker.
    private static double Rough(BigInteger value) =>
        value >= long.MinValue && value <= long.MaxValue ? (long)value : (double)value;
}
