using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LocationGame.Geometry;

internal readonly struct Lanes256(Vector256<double> value) : ILanes<Lanes256>
{
    private readonly Vector256<double> value = value;

    public static int Width => Vector256<double>.Count;

    public static Lanes256 Indices => new(Vector256<double>.Indices);

    public static Lanes256 All(double value) => new(Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Load(ReadOnlySpan<double> values) => new(Vector256.Create(values));

    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a.value + b.value);

    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a.value - b.value);

    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a.value * b.value);

    public static Lanes256 operator /(Lanes256 a, Lanes256 b) => new(a.value / b.value);

    public static Lanes256 Sqrt(Lanes256 a) => new(Vector256.Sqrt(a.value));

    public static Lanes256 Min(Lanes256 a, Lanes256 b) => new(Vector256.MinNative(a.value, b.value));

    public static Lanes256 Max(Lanes256 a, Lanes256 b) => new(Vector256.MaxNative(a.value, b.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Exponent(Lanes256 a) =>
        new((a.value >>> 52 | Vector256.Create(Kernel.TwoTo52)) - Vector256.Create(Kernel.TwoTo52 + 1023));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 PowerOfTwo(Lanes256 k) => new((k.value + Vector256.Create(Kernel.TwoTo52 + 1023)) << 52);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 IfLess(Lanes256 a, Lanes256 b, Lanes256 then, Lanes256 otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(a.value, b.value), then.value, otherwise.value));

    public static Lanes256 Less(Lanes256 a, Lanes256 b) => new(Vector256.LessThan(a.value, b.value));

    public static Lanes256 LessOrEqual(Lanes256 a, Lanes256 b) => new(Vector256.LessThanOrEqual(a.value, b.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Agree(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b) =>
        new(Vector256.Equals(Vector256.Create(a), Vector256.Create(b)).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 then, Lanes256 otherwise) =>
        new(Vector256.ConditionalSelect(mask.value, then.value, otherwise.value));

    public static Lanes256 operator &(Lanes256 a, Lanes256 b) => new(a.value & b.value);

    public static Lanes256 operator |(Lanes256 a, Lanes256 b) => new(a.value | b.value);

    public static Lanes256 operator ~(Lanes256 a) => new(~a.value);

    public ulong Bits() => value.ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum() => new Lanes128(value.GetLower()).Sum() + new Lanes128(value.GetUpper()).Sum();

    public double Lane(int index) => value[index];
}
