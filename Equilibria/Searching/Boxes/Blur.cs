using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LocationGame.Equilibria;

/// <summary>How far a rival's cost may be from that at the middle of a parameter's range, when the firm's own is taken as fixed.</summary>
internal readonly record struct Blur(double Absolute, double Relative)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> Above(Vector512<double> cost) => cost * (1 + Relative) + Vector512.Create(Absolute);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> Below(Vector512<double> cost) => cost * (1 - Relative) - Vector512.Create(Absolute);
}
