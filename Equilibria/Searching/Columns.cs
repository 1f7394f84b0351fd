using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Arrays with a number for each customer, eight at a time. Narrower processors split the vectors, and round the same sums in the
/// same order.
/// </summary>
internal static class Columns
{
    public const int Width = Kernel.Lanes;

    /// <summary>A column padded to whole vectors with copies of a value.</summary>
    public static double[] Padded(double[] values, double padding) =>
        [.. values, .. Enumerable.Repeat(padding, (Width - values.Length % Width) % Width)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Load(this double[] column, int at) => Vector512.Create(column, at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Load<T>(this double[] column, int at)
        where T : struct, ILanes<T> => T.Load(new(column, at, T.Width));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(this double[] column, int at, Vector512<double> values) => values.CopyTo(column, at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Least(this Vector512<double> values)
    {
        var four = Vector256.MinNative(values.GetLower(), values.GetUpper());
        var two = Vector128.MinNative(four.GetLower(), four.GetUpper());
        return double.MinNative(two[0], two[1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Total(this Vector512<double> values) => new Lanes512(values).Sum();
}
