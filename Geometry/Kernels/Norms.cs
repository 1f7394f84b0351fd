using System.Runtime.CompilerServices;

namespace LocationGame.Geometry;

/// <summary>The lengths of some offsets, and the gradients there. The gradient at zero is zero.</summary>
internal readonly record struct Measured<T>(T Length, T Gx, T Gy);

/// <summary>A norm in doubles. It is a struct, so that a kernel is compiled for it.</summary>
internal interface INorm
{
    Measured<T> Measure<T>(T x, T y)
        where T : struct, ILanes<T>;
}

internal readonly struct EuclideanNorm : INorm
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Measured<T> Measure<T>(T x, T y)
        where T : struct, ILanes<T>
    {
        T length = T.Sqrt(x * x + y * y),
            inverse = T.All(1) / (length + T.All(DistanceSums.Underflow));
        return new(length, x * inverse, y * inverse);
    }
}

internal readonly struct ManhattanNorm : INorm
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Measured<T> Measure<T>(T x, T y)
        where T : struct, ILanes<T>
    {
        T one = T.All(1),
            gx = Signs.Copy(one, x),
            gy = Signs.Copy(one, y);
        return new(gx * x + gy * y, gx, gy);
    }
}

internal static class Signs
{
    /// <summary>A size with the sign of another number; zero where that is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Copy<T>(T size, T sign)
        where T : struct, ILanes<T>
    {
        T zero = T.All(0);
        return T.IfLess(zero, sign, size, T.IfLess(sign, zero, zero - size, zero));
    }
}
