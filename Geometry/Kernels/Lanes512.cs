using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LocationGame.Geometry;

internal readonly struct Lanes512(Vector512<double> value) : ILanes<Lanes512>
{
    private readonly Vector512<double> value = value;

    public static int Width => Vector512<double>.Count;

    public Vector512<double> Value => value;

    public static Lanes512 Indices => new(Vector512<double>.Indices);

    public static Lanes512 All(double value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Load(ReadOnlySpan<double> values) => new(Vector512.Create(values));

    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.value + b.value);

    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.value - b.value);

    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.value * b.value);

    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a.value / b.value);

    public static Lanes512 Sqrt(Lanes512 a) => new(Vector512.Sqrt(a.value));

    public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.MinNative(a.value, b.value));

    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a.value, b.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Exponent(Lanes512 a) =>
        new((a.value >>> 52 | Vector512.Create(Kernel.TwoTo52)) - Vector512.Create(Kernel.TwoTo52 + 1023));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 PowerOfTwo(Lanes512 k) => new((k.value + Vector512.Create(Kernel.TwoTo52 + 1023)) << 52);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 IfLess(Lanes512 a, Lanes512 b, Lanes512 then, Lanes512 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.value, b.value), then.value, otherwise.value));

    public static Lanes512 Less(Lanes512 a, Lanes512 b) => new(Vector512.LessThan(a.value, b.value));

    public static Lanes512 LessOrEqual(Lanes512 a, Lanes512 b) => new(Vector512.LessThanOrEqual(a.value, b.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Agree(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b) =>
        new(Vector512.Equals(Vector512.Create(a), Vector512.Create(b)).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 then, Lanes512 otherwise) =>
        new(Vector512.ConditionalSelect(mask.value, then.value, otherwise.value));

    public static Lanes512 operator &(Lanes512 a, Lanes512 b) => new(a.value & b.value);

    public static Lanes512 operator |(Lanes512 a, Lanes512 b) => new(a.value | b.value);

    public static Lanes512 operator ~(Lanes512 a) => new(~a.value);

    public ulong Bits() => value.ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum() => new Lanes256(value.GetLower()).Sum() + new Lanes256(value.GetUpper()).Sum();

    public double Lane(int index) => value[index];
}
