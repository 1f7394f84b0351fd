using System.Numerics;

namespace LocationGame.Checker;

/// <summary>A customer in doubles. Each number is the nearest double, so within 2⁻⁵³ of itself plus 10⁻³⁰⁰.</summary>
internal readonly record struct RoughCustomer(double X, double Y, double Demand)
{
    public double Size => Math.Abs(X) + Math.Abs(Y);
}

/// <summary>A buffer for one set after another, laid out for vectors. Far customers of no demand fill the last one.</summary>
internal sealed class Columns(int capacity)
{
    private readonly int[] members = new int[capacity];
    private RoughCustomer[]? source;

    public ReadOnlySpan<int> Members => members.AsSpan(0, Count);
    public double[] X { get; } = new double[capacity + Vector<double>.Count];
    public double[] Y { get; } = new double[capacity + Vector<double>.Count];
    public double[] Demands { get; } = new double[capacity + Vector<double>.Count];
    public int Count { get; private set; }
    public int VectorCount => (Count + Vector<double>.Count - 1) / Vector<double>.Count;

    /// <summary>As much as the set begins like the last one stays in place. So the customers must never change.</summary>
    public Columns Load(RoughCustomer[] customers, ReadOnlySpan<int> set)
    {
        var (x, y, q) = (X, Y, Demands);
        var kept = customers == source ? set.CommonPrefixLength(Members) : 0;
        source = customers;
        set[kept..].CopyTo(members.AsSpan(kept));
        for (var i = kept; i < set.Length; i++)
            (x[i], y[i], q[i]) = customers[set[i]];
        for (var i = Count = set.Length; i % Vector<double>.Count != 0; i++)
            (x[i], y[i], q[i]) = (64, 64, 0);
        return this;
    }
}
