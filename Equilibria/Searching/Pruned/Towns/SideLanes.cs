using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>One side's customers and the undecided ones, eight slots at a time. Runs of slots that hold neither are passed over.</summary>
internal struct SideLanes(ulong[] own, ulong[] open)
{
    public int Slot { get; private set; } = -Columns.Width;

    /// <summary>All bits are set in the lanes of the side's own customers.</summary>
    public readonly Vector512<double> IsOwn => Expand(own);

    public readonly Vector512<double> IsOpen => Expand(open);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        for (Slot += Columns.Width; Slot < own.Length * Clusters.Size; )
        {
            ulong ahead = (own[Slot >> 6] | open[Slot >> 6]) >> Slot;
            if ((byte)ahead != 0)
                return true;
            Slot = ahead == 0 ? (Slot | (Clusters.Size - 1)) + 1 : Slot + Columns.Width;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vector512<double> Expand(ulong[] masks)
    {
        Vector512<ulong> bits = Create(1UL, 2, 4, 8, 16, 32, 64, 128);
        return Vector512.Equals(Create(masks[Slot >> 6] >> Slot) & bits, bits).AsDouble();
    }
}
