using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LocationGame.Geometry;

internal readonly struct Lanes128(Vector128<double> value) : ILanes<Lanes128>
{
    private readonly Vector128<double> value = value;

    public static int Width => Vector128<double>.Count;

    public static Lanes128 Indices => new(Vector128<double>.Indices);

    public static Lanes128 All(double value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Load(ReadOnlySpan<double> values) => new(Vector128.Create(values));

    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a.value + b.value);

    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a.value - b.value);

    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a.value * b.value);

    public static Lanes128 operator /(Lanes128 a, Lanes128 b) => new(a.value / b.value);

    public static Lanes128 Sqrt(Lanes128 a) => new(Vector128.Sqrt(a.value));

    public static Lanes128 Min(Lanes128 a, Lanes128 b) => new(Vector128.MinNative(a.value, b.value));

    public static Lanes128 Max(Lanes128 a, Lanes128 b) => new(Vector128.MaxNative(a.value, b.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Exponent(Lanes128 a) =>
        new((a.value >>> 52 | Vector128.Create(Kernel.TwoTo52)) - Vector128.Create(Kernel.TwoTo52 + 1023));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 PowerOfTwo(Lanes128 k) => new((k.value + Vector128.Create(Kernel.TwoTo52 + 1023)) << 52);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 IfLess(Lanes128 a, Lanes128 b, Lanes128 then, Lanes128 otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.LessThan(a.value, b.value), then.value, otherwise.value));

    public static Lanes128 Less(Lanes128 a, Lanes128 b) => new(Vector128.LessThan(a.value, b.value));

    public static Lanes128 LessOrEqual(Lanes128 a, Lanes128 b) => new(Vector128.LessThanOrEqual(a.value, b.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Agree(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b) =>
        new(Vector128.Equals(Vector128.Create(a), Vector128.Create(b)).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Select(Lanes128 mask, Lanes128 then, Lanes128 otherwise) =>
        new(Vector128.ConditionalSelect(mask.value, then.value, otherwise.value));

    public static Lanes128 operator &(Lanes128 a, Lanes128 b) => new(a.value & b.value);

    public static Lanes128 operator |(Lanes128 a, Lanes128 b) => new(a.value | b.value);

    public static Lanes128 operator ~(Lanes128 a) => new(~a.value);

    public ulong Bits() => value.ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum() => value[0] + value[1];

    public double Lane(int index) => value[index];
}
